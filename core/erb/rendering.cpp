#include "core/erb/rendering.h"

#include "core/base/assertion.h"

#include <algorithm>

namespace fixtura
{

Rendering::Rendering(SourcePtr source) : m_source(std::move(source)), m_text(m_source->text()) {}

void Rendering::start()
{
    m_text = QString();
    m_text.reserve(m_source->size());
}

void Rendering::append(QStringView text, Traced from)
{
    FIXTURA_ASSERT(Span{0, m_source->size()}.contains(from.span));
    m_pieces.push_back({int(m_text.size()), from});
    m_text.append(text);
}

Traced Rendering::trace(Span rendered) const
{
    if (m_pieces.empty())
        return {rendered, {}};
    const auto isTag = [](auto piece) { return piece->from.traits.testFlag(Trait::Erb); };
    const auto endOf = [this](auto piece) {
        if (piece + 1 == m_pieces.end())
            return int(m_text.size());
        return (piece + 1)->begin;
    };
    const auto sourceOffset = [](auto piece, int offset) { return piece->from.span.begin + offset - piece->begin; };

    // An empty value sits at the end of its key, so it belongs to the piece before it.
    const int probe = rendered.isEmpty() ? std::max(rendered.begin - 1, 0) : rendered.begin;
    auto first = std::ranges::upper_bound(m_pieces, probe, {}, &Piece::begin) - 1;
    auto last = first;
    Traced traced{{}, first->from.traits};
    while (endOf(last) < rendered.end && last + 1 != m_pieces.end()) {
        ++last;
        traced.traits |= last->from.traits;
    }
    // What a tag printed comes from the whole tag, and plain text from its own characters.
    traced.span = {first->from.span.begin, last->from.span.end};
    if (!isTag(first))
        traced.span.begin = sourceOffset(first, rendered.begin);
    if (!isTag(last))
        traced.span.end = sourceOffset(last, rendered.end);

    // Tags that printed nothing, just before or after, are part of the value too.
    const auto startsTheValue = [&](auto piece) {
        if (piece->begin == rendered.begin)
            return true;
        const bool hasFailed = piece->from.traits.testFlag(Trait::Failed);
        return hasFailed && std::ranges::all_of(Span{piece->begin, rendered.begin}.in(m_text), isBlank);
    };
    while (!rendered.isEmpty() && first != m_pieces.begin() && startsTheValue(first - 1)) {
        --first;
        traced.span.begin = first->from.span.begin;
        traced.traits |= first->from.traits;
    }
    const auto onlyBlanksUpTo = [&](int offset) {
        return std::ranges::all_of(Span{rendered.end, offset}.in(m_text), isBlank);
    };
    const auto printedNothing = [&](auto piece) { return isTag(piece) && endOf(piece) == piece->begin; };
    for (++last; last != m_pieces.end() && printedNothing(last) && onlyBlanksUpTo(last->begin); ++last) {
        if (traced.span.isEmpty())
            traced.span.begin = last->from.span.begin;
        traced.span.end = last->from.span.end;
        traced.traits |= last->from.traits;
    }
    // A loop can make a stretch end before it starts.
    traced.span.end = std::max(traced.span.end, traced.span.begin);
    return traced;
}

bool Rendering::isExact() const
{
    const auto isInDoubt = [](const Piece& piece) {
        return piece.from.traits.testAnyFlags(Trait::Failed | Trait::MadeUp | Trait::Doubtful);
    };
    return !isBroken && std::ranges::none_of(m_pieces, isInDoubt);
}

} // namespace fixtura
