#pragma once

#include <algorithm>
#include <functional>
#include <memory>

/// Searches that give a plain answer, and not an iterator.
namespace fixtura
{

/// The first item for which the predicate holds; null if there is none.
template <class Range, class Predicate>
[[nodiscard]] auto* findItemIf(Range& items, Predicate predicate)
{
    const auto found = std::ranges::find_if(items, std::move(predicate));
    return found == std::ranges::end(items) ? nullptr : std::addressof(*found);
}

/// The first item whose member is equal to the value, as in `findItem(columns, name, &Column::name)`; or null.
template <class Range, class Wanted, class Member>
[[nodiscard]] auto* findItem(Range& items, const Wanted& value, Member member)
{
    return findItemIf(items, [&](const auto& item) { return std::invoke(member, item) == value; });
}

/// Whether an item, or its member, is equal to the value.
template <class Range, class Wanted, class Member = std::identity>
[[nodiscard]] bool hasItem(const Range& items, const Wanted& value, Member member = {})
{
    return std::ranges::any_of(items, [&](const auto& item) { return std::invoke(member, item) == value; });
}

/// The value that a QHash or a QMap has under the key; null if it has none.
template <class Map>
[[nodiscard]] const typename Map::mapped_type* findValue(const Map& map, const typename Map::key_type& key)
{
    const auto found = map.constFind(key);
    return found == map.cend() ? nullptr : std::addressof(*found);
}

template <class Subject, class... Choices>
[[nodiscard]] constexpr bool isOneOf(const Subject& value, const Choices&... choices)
{
    return ((value == choices) || ...);
}

} // namespace fixtura
