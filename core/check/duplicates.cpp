#include "core/base/assertion.h"
#include "core/check/checks.h"
#include "core/check/index_expression.h"
#include "core/check/rules.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Reads what a unique index holds of the rows of one set.
class IndexEntries
{
public:
    IndexEntries(const Index& index, const FixtureSet& set)
        : m_set(set), m_columns(set.columnIndexes(index.columns)), m_nullsAreDistinct(index.nullsAreDistinct)
    {
        for (const int column : std::as_const(m_columns)) {
            if (set.columns[column].typeName() == u"citext")
                m_ignoringCase.append(column);
        }
        if (!index.expression.isEmpty())
            m_expression = IndexExpression::read(index.expression, set);
        if (!index.condition.isEmpty())
            m_condition = IndexExpression::read(index.condition, set);
        const bool knowsEntries = m_expression || !m_columns.isEmpty();
        const bool knowsCondition = m_condition || index.condition.isEmpty();
        m_isKnown = !set.isStale() && knowsEntries && knowsCondition;
    }

    /// NULL if the row has no entry that could collide, or if that is not known.
    [[nodiscard]] Value of(int row) const
    {
        if (!m_isKnown || (m_condition && !m_condition->holdsFor(row)))
            return {};
        if (m_expression)
            return m_expression->valueOf(row).value_or(Value());
        if (m_columns.size() == 1)
            return valueIn(row, m_columns[0]);
        Value::List parts;
        for (const int column : m_columns) {
            if (parts.emplace_back(valueIn(row, column)).isNull())
                return {};
        }
        return parts;
    }

    [[nodiscard]] int fieldOf(int row) const
    {
        const int column = m_expression ? m_expression->column() : m_columns.last();
        if (column < 0)
            return -1;
        return m_set.cell(row, column).field;
    }

private:
    /// Unlike in a key, "7" and 7 are left as they are.
    [[nodiscard]] Value valueIn(int row, int column) const
    {
        const Cell& cell = m_set.cell(row, column);
        if (!cell.value.isNull()) {
            if (m_ignoringCase.contains(column))
                return cell.value.toString().toLower();
            return cell.value;
        }
        const bool isFilled = cell.origin == Origin::Absent && m_set.columns[column].isFilledByDatabase();
        if (m_nullsAreDistinct || isFilled || cell.certainty == Certainty::Unknown)
            return {};
        return Symbol{u"NULL"_s};
    }

    const FixtureSet& m_set;
    QList<int> m_columns;
    QList<int> m_ignoringCase;
    bool m_nullsAreDistinct;
    std::optional<IndexExpression> m_expression;
    std::optional<IndexExpression> m_condition;
    bool m_isKnown = false;
};

/// Calls `report` for each row whose entry in the index an earlier row has too.
template <typename Report>
void findRepeats(const QList<SetPtr>& sets, const Index& index, Report report)
{
    QHash<Value, RowRef> seen;
    for (const SetPtr& set : sets) {
        const IndexEntries entries(index, *set);
        seen.reserve(seen.size() + set->rowCount());
        for (int row = 0; row < set->rowCount(); ++row) {
            const Value value = entries.of(row);
            if (value.isNull())
                continue;
            RowRef& first = seen[value];
            if (first)
                report(RowRef{set.get(), row}, entries.fieldOf(row), first, abridged(value.toString()));
            else
                first = {set.get(), row};
        }
    }
}

QString describeIndex(const Index& index)
{
    QString text = index.expression;
    if (text.isEmpty())
        text = index.columns.join(u", "_s);
    if (!index.condition.isEmpty())
        text += u" WHERE "_s + index.condition;
    return text;
}

QString placeOfRow(RowRef ref)
{
    return placeOf(*ref.set->fileOf(ref.row).source, ref.set->recordOf(ref.row).span.begin);
}

/// Sets that the tests choose one by one may be alternatives. Then only a load of them all fails.
void reportRepeat(RowRef ref, int field, RowRef first, Rule rule, QString message, Findings& findings)
{
    const AppFacts& app = *ref.set->app;
    const QString set = ref.set->ownerName();
    const QString other = first.set->ownerName();
    const bool areAlwaysLoaded = app.namedSets.contains(set) && app.namedSets.contains(other);
    Reporter reporter(*ref.set, findings);
    if (set == other || !app.testsChooseSets() || areAlwaysLoaded) {
        reporter.atValue(ref.row, field, Severity::Error, rule, message);
        return;
    }
    message = Tr::tr("%1 and %2 cannot be loaded together.").arg(set, other) + u' ' + message;
    reporter.atValue(ref.row, field, Severity::Note, rule, message).cause = other;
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

void reportRepeatedIds(const QList<SetPtr>& sets, const QStringList& key, Findings& findings)
{
    findRepeats(sets, {.columns = key}, [&](RowRef ref, int field, RowRef first, const QString& id) {
        QString message = Tr::tr("The id %1 already belongs to \"%2\" at %3.");
        if (field < 0)
            message = Tr::tr("This label gives the id %1, which \"%2\" at %3 has too. Rename one of them.");
        reportRepeat(ref, field, first, Rule::DuplicateId, message.arg(id, first.label(), placeOfRow(first)), findings);
    });
}

Findings checkTable(const QList<SetPtr>& sets)
{
    FIXTURA_ASSERT(!sets.isEmpty());
    Findings findings;
    const Table* table = sets.first()->table;
    const QStringList key = table ? table->primaryKey : sets.first()->primaryKey;
    // A single set has an index of its keys already, which saves building another.
    const bool isSurelyUnique = sets.size() == 1 && sets.first()->hasDistinctKeys(key);
    if (!isSurelyUnique)
        reportRepeatedIds(sets, key, findings);
    if (!table)
        return findings;
    for (const Index& index : table->indexes) {
        if (!index.isUnique || (index.columns == key && index.expression.isEmpty()))
            continue;
        findRepeats(sets, index, [&](RowRef ref, int field, RowRef first, const QString& value) {
            const QString message =
                Tr::tr("%1 must be unique in %2, and \"%3\" at %4 has \"%5\" too.")
                    .arg(describeIndex(index), ref.set->tableName, first.label(), placeOfRow(first), value);
            reportRepeat(ref, field, first, Rule::Unique, message, findings);
        });
    }
    return findings;
}

} // namespace fixtura
