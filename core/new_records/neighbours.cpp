#include "core/new_records/neighbours.h"

#include "core/base/ranges.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

/// Of a large set, the last records tell enough about its habits.
constexpr size_t sampledRecords = 200;

QString anchorOf(const FixtureFile& file, const Record& record)
{
    static const QRegularExpression anchor(uR"(^(?:!\S*\s+)?&([\w-]+))"_s);
    if (!record.traits.testFlag(Trait::Anchored))
        return {};
    return anchor.match(file.source->at(record.body).toString()).captured(1);
}

QString commonMerge(const FixtureSet& set, const FixtureFile& file)
{
    static const QRegularExpression merge(uR"(<<: +(\*[\w-]+|\[\*[\w *,-]+\]))"_s);
    QMap<QString, int> counts;
    QString unusedTemplate;
    int rows = 0;
    for (const Record& record : std::span(file.records).last(std::min(file.records.size(), sampledRecords))) {
        const QString anchor = anchorOf(file, record);
        if (set.findLabel(record.label) < 0) {
            if (record.label == u"DEFAULTS" && !anchor.isEmpty())
                unusedTemplate = u'*' + anchor;
            continue;
        }
        if (const auto match = merge.match(file.source->at(record.body).toString()); match.hasMatch())
            ++counts[match.captured(1)];
        if (anchor.isEmpty())
            ++rows;
    }
    if (counts.isEmpty() && rows == 0)
        return unusedTemplate;
    const auto commonest = std::max_element(counts.cbegin(), counts.cend());
    if (commonest == counts.cend() || *commonest * 2 < rows)
        return {};
    return commonest.key();
}

/// Nothing if one of the anchors is not a record's, for then the merge is of some value within a record.
std::optional<FieldChanges> fieldsMergedBy(const FixtureFile& file, const QString& merge)
{
    static const QRegularExpression alias(uR"(\*([\w-]+))"_s);
    FieldChanges fields;
    for (const auto& match : alias.globalMatch(merge)) {
        const auto record = std::ranges::find(file.records, match.captured(1),
                                              [&](const Record& other) { return anchorOf(file, other); });
        if (record == file.records.end())
            return std::nullopt;
        for (const Field& field : file.fieldsOf(*record)) {
            if (!hasItem(fields, file.keys[field.key], &FieldChange::key))
                fields.append({file.keys[field.key], field.value});
        }
    }
    return fields;
}

/// Nothing for a field that cannot be written into another record as it is.
std::optional<FieldChange> copyOf(const FixtureSet& set, int row, const QString& key)
{
    const FixtureFile& file = set.fileOf(row);
    const Field* field = file.field(set.recordOf(row), key);
    if (!field)
        return std::nullopt;
    if (!field->traits.testFlag(Trait::Erb))
        return FieldChange{key, field->value};
    const QStringView source = file.source->at(field->valueSpan);
    if (set.row(row).file != 0 || std::ranges::any_of(source, isLineBreak))
        return std::nullopt;
    if (field->traits.testAnyFlags(Trait::Repeated | Trait::Anchored))
        return std::nullopt;
    return FieldChange{key, source.toString(), FieldChange::Kind::Verbatim};
}

FieldChanges sharedFields(const FixtureSet& set)
{
    FieldChanges shared;
    if (set.rowCount() < 2)
        return shared;
    for (const Field& field : set.fileOf(0).fieldsOf(set.recordOf(0))) {
        const QString& key = set.fileOf(0).keys[field.key];
        const Slot slot = slotNamed(set, key);
        const auto first = copyOf(set, 0, key);
        if (!slot.isKnown() || set.primaryKey.contains(slot.name))
            continue;
        bool isShared = first && !first->value.isNull();
        for (int row = 1; isShared && row < set.rowCount(); ++row)
            isShared = copyOf(set, row, key) == first;
        if (isShared)
            shared.append(*first);
    }
    return shared;
}

} // namespace

Neighbours Neighbours::of(const FixtureSet& set)
{
    Neighbours neighbours{.shared = sharedFields(set)};
    if (set.files.isEmpty() || set.files.first()->format != Format::Yaml)
        return neighbours;
    const FixtureFile& file = *set.files.first();
    const QString merge = commonMerge(set, file);
    const auto inherited = fieldsMergedBy(file, merge);
    if (!inherited)
        return neighbours;
    neighbours.merge = merge;
    neighbours.inherited = *inherited;
    neighbours.shared.removeIf([&](const FieldChange& field) {
        const FieldChange* merged = findItem(*inherited, field.key, &FieldChange::key);
        return merged && merged->value == set.fileOf(0).field(set.recordOf(0), field.key)->value;
    });
    return neighbours;
}

} // namespace fixtura
