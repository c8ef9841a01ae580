#include "core/edit/intents.h"

#include <algorithm>

namespace fixtura
{
namespace
{

bool hasAnyTrait(const FixtureSet& set, int row, Traits traits)
{
    const Record& record = set.recordOf(row);
    const auto hasOne = [&](const Field& field) { return field.traits.testAnyFlags(traits); };
    return record.traits.testAnyFlags(traits) || std::ranges::any_of(set.fileOf(row).fieldsOf(record), hasOne);
}

} // namespace

void intendChangeAt(const FixtureSet& set, const SourceFile& source, Span span, Intent& intent)
{
    const auto holdsIt = [&](const Field& field) {
        return Span{field.keySpan.begin, field.valueSpan.end}.contains(span);
    };
    const auto isItsAnchor = [&](const Field& field) {
        return field.traits.testFlag(Trait::Anchored) && holdsIt(field);
    };
    for (int row = 0; row < set.rowCount(); ++row) {
        const FixtureFile& file = set.fileOf(row);
        const Record& record = set.recordOf(row);
        if (file.source->path() != source.path())
            continue;
        const bool mayBeAlias = hasAnyTrait(set, row, Trait::Alias) && std::ranges::any_of(file.fields, isItsAnchor);
        if (mayBeAlias || record.span.contains(span) || std::ranges::any_of(file.fieldsOf(record), holdsIt))
            intent.changed.insert({set.name, record.label});
    }
}

void intendChangeWithAliases(const FixtureSet& set, const QList<int>& rows, Intent& intent)
{
    for (const int row : rows)
        intent.changed.insert({set.name, set.labelOf(row)});
    if (std::ranges::none_of(rows, [&](int row) { return hasAnyTrait(set, row, Trait::Anchored); }))
        return;
    for (int row = 0; row < set.rowCount(); ++row) {
        if (hasAnyTrait(set, row, Trait::Merged | Trait::Alias))
            intent.changed.insert({set.name, set.labelOf(row)});
    }
}

} // namespace fixtura
