#include "core/check/checks.h"
#include "core/check/rules.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// The values that a unique index compares. Unlike in a key, "7" and 7 are left as they are.
Value indexedValue(const FixtureSet& set, int row, const QList<int>& columns)
{
    if (columns.size() == 1)
        return set.cell(row, columns[0]).value;
    Value::List parts;
    for (const int column : columns) {
        if (set.cell(row, column).value.isNull())
            return {};
        parts.push_back(set.cell(row, column).value);
    }
    return parts;
}

/// Calls `report` for each row whose values in the columns an earlier row has too.
template <typename Report>
void findRepeats(const QList<SetPtr>& sets, const QStringList& names, Report report)
{
    QHash<Value, RowRef> seen;
    for (const SetPtr& set : sets) {
        const QList<int> columns = set->columnIndexes(names);
        seen.reserve(seen.size() + set->rowCount());
        for (int row = 0; !set->isStale() && !columns.isEmpty() && row < set->rowCount(); ++row) {
            const Value value = indexedValue(*set, row, columns);
            if (value.isNull())
                continue;
            RowRef& first = seen[value];
            if (first)
                report(RowRef{set.get(), row}, set->cell(row, columns.last()).field, first, abridged(value.toString()));
            else
                first = {set.get(), row};
        }
    }
}

QString placeOfRow(RowRef ref)
{
    return placeOf(*ref.set->fileOf(ref.row).source, ref.set->recordOf(ref.row).span.begin);
}

} // namespace

void checkDuplicateLabels(const FixtureSet& set, Reporter& reporter)
{
    for (const auto& [earlier, later] : set.replacedRecords) {
        const FixtureFile& firstFile = *set.files[earlier.file];
        const FixtureFile& file = *set.files[later.file];
        const Record& first = firstFile.records[size_t(earlier.record)];
        const Record& record = file.records[size_t(later.record)];
        Finding& finding =
            reporter.atValue(set.findLabel(record.label), -1, Severity::Warning, Rule::DuplicateLabel,
                             Tr::tr("The label \"%1\" is already used at %2. Rails keeps only the last record.")
                                 .arg(record.label, placeOf(*firstFile.source, first.labelSpan.begin)));
        finding.source = file.source;
        finding.span = record.labelSpan;
        if (&firstFile == &file && !first.traits.testAnyFlags(Trait::Repeated | Trait::Anchored))
            finding.fixes.append({Fix::Kind::Remove, Tr::tr("Drop the earlier one"), first.span});
        if (!record.traits.testAnyFlags(Trait::Repeated | Trait::Anchored))
            finding.fixes.append({Fix::Kind::Remove, Tr::tr("Drop this one"), record.span});
    }
}

Findings checkTable(const QList<SetPtr>& sets)
{
    Findings findings;
    const Table* table = sets.first()->table;
    const QStringList key = table ? table->primaryKey : sets.first()->primaryKey;
    // The index that references need anyway spares a second one.
    const bool isSurelyUnique = sets.size() == 1 && sets.first()->hasDistinctKeys(key);
    findRepeats(
        isSurelyUnique ? QList<SetPtr>() : sets, key, [&](RowRef ref, int field, RowRef first, const QString& id) {
            Reporter(*ref.set, findings)
                .atValue(ref.row, field, Severity::Error, Rule::DuplicateId,
                         (field < 0
                              ? Tr::tr("This label gives the id %1, which \"%2\" at %3 has too. Rename one of them.")
                              : Tr::tr("The id %1 already belongs to \"%2\" at %3."))
                             .arg(id, first.label(), placeOfRow(first)));
        });
    for (const Index& index : table ? table->indexes : QList<Index>()) {
        if (!index.isUnique || !index.condition.isEmpty() || index.columns == key)
            continue;
        findRepeats(sets, index.columns, [&](RowRef ref, int field, RowRef first, const QString& value) {
            Reporter(*ref.set, findings)
                .atValue(
                    ref.row, field, Severity::Error, Rule::Unique,
                    Tr::tr("%1 must be unique in %2, and \"%3\" at %4 has \"%5\" too.")
                        .arg(index.columns.join(u", "_s), ref.set->tableName, first.label(), placeOfRow(first), value));
        });
    }
    return findings;
}

} // namespace fixtura
