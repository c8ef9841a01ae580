#include "core/dump/dump_recognition.h"

#include "core/base/ranges.h"
#include "core/new_records/label_maker.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

/// How much of a record has to agree with a row.
enum class Likeness : quint8 {
    AllValues,
    WithoutTimestamps,
    /// For a record without a fixed id, whose other computed values may be new at each load too.
    WithoutComputedValues,
    /// For rows that refer to each other, so that neither can be recognised first.
    WithoutOpenLinks,
    NameAlone,
};

class Recognizer
{
public:
    Recognizer(const DumpSelection& selection, const Snapshot& project, const DumpOptions& options)
        : m_selection(selection), m_project(project), m_options(options)
    {
    }

    QHash<QString, RecordsByRow> run()
    {
        for (const auto& [name, table] : m_selection.tables)
            recognizeByKeys(table);
        // Each row that is recognised may tell what others refer to, so the closer likenesses are then tried again.
        while (recognizeSome()) {
        }
        return m_records;
    }

private:
    /// Records that are compared in the same columns, by their values there.
    using Candidates = QMap<QStringList, QHash<Value, QList<RowRef>>>;

    void recognizeByKeys(const DumpTable& table)
    {
        const QString& name = table.table->name;
        const KeyReader keyOf(table.stored, *table.table, table.table->primaryKey);
        // A row that is not dumped may be the one that a record was made from, and then keeps it from the others.
        for (qsizetype row = 0; row < table.stored.rowCount(); ++row) {
            if (!isWanted(table, row) && !m_options.merges)
                continue;
            if (const RowRef record = m_project.findKey(name, keyOf(row), table.table->primaryKey))
                m_records[name].insert(row, record);
            else
                m_openRows[name].insert(row);
        }
        for (const SetPtr& set : m_project.setsOfTable(name)) {
            for (int row = 0; row < set->rowCount(); ++row) {
                const bool mayHaveOtherId =
                    !hasFixedId(table, {set.get(), row}) || (set->hasGeneratedId(row) && canDropIds(table));
                if (mayHaveOtherId &&
                    !table.rowsByKey.contains(set->keyIn(row, set->columnIndexes(table.table->primaryKey))))
                    m_openRecords.insert({set.get(), row});
            }
        }
    }

    static bool isWanted(const DumpTable& table, qsizetype row)
    {
        return table.chosen.contains(row) || table.referred.contains(row);
    }

    /// By the table's primary key, which a model may have replaced by another.
    [[nodiscard]] bool hasFixedId(const DumpTable& table, RowRef record) const
    {
        const auto isMasked = [&](const QString& column) { return m_options.masks(*table.table, column); };
        if (std::ranges::any_of(table.table->primaryKey, isMasked))
            return false;
        const QList<int> key = record.set->columnIndexes(table.table->primaryKey);
        const auto isComputed = [&](int column) { return isComputedAnew(record, column); };
        return !record.set->keyIn(record.row, key).isNull() && std::ranges::none_of(key, isComputed);
    }

    static bool isComputedAnew(RowRef record, int column)
    {
        const Field* field = record.set->fieldAt(record.row, record.set->cell(record.row, column).field);
        const bool isLink = std::ranges::count(record.set->linksOf(record.row), column, &Link::column) > 0;
        return field && field->traits.testFlag(Trait::Erb) && !isLink;
    }

    bool recognizeSome()
    {
        for (const Likeness likeness :
             {Likeness::AllValues, Likeness::WithoutTimestamps, Likeness::WithoutComputedValues,
              Likeness::WithoutOpenLinks, Likeness::NameAlone}) {
            const qsizetype before = m_openRecords.size();
            for (const auto& [name, table] : m_selection.tables)
                recognize(table, likeness);
            if (m_openRecords.size() < before)
                return true;
        }
        return false;
    }

    void recognize(const DumpTable& table, Likeness likeness)
    {
        if (m_openRows[table.table->name].empty())
            return;
        Candidates candidates = candidatesFor(table, likeness);
        // Among rows of equal values the wanted one is likeliest. A name alone is too little to overwrite a record for.
        const bool wantedGoFirst = likeness != Likeness::NameAlone;
        pairUp(table, likeness, wantedGoFirst, candidates);
        pairUp(table, likeness, !wantedGoFirst, candidates);
    }

    void pairUp(const DumpTable& table, Likeness likeness, bool takesWanted, Candidates& candidates)
    {
        std::set<qsizetype>& openRows = m_openRows[table.table->name];
        for (auto group = candidates.begin(); group != candidates.end(); ++group) {
            std::erase_if(openRows, [&](qsizetype row) {
                if (isWanted(table, row) != takesWanted)
                    return false;
                const Value::List values = valuesOfRow(table, row, group.key(), likeness);
                const auto alike = group->find(values);
                if (alike == group->end() || alike->isEmpty())
                    return false;
                const RowRef record = alike->takeFirst();
                m_records[table.table->name].insert(row, record);
                m_openRecords.remove({record.set, record.row});
                return true;
            });
        }
    }

    [[nodiscard]] Candidates candidatesFor(const DumpTable& table, Likeness likeness) const
    {
        Candidates candidates;
        const QStringList columns = columnsToCompare(table, likeness);
        for (const SetPtr& set : m_project.setsOfTable(table.table->name)) {
            for (int row = 0; row < set->rowCount(); ++row) {
                const RowRef record{set.get(), row};
                if (!m_openRecords.contains({set.get(), row}))
                    continue;
                QStringList own = columns;
                own.removeIf([&](const QString& column) { return !isComparable(table, record, column, likeness); });
                const Value::List values = valuesOfRecord(table, record, own, likeness);
                if (likeness != Likeness::NameAlone || !std::ranges::all_of(values, &Value::isNull))
                    candidates[own][values].append(record);
            }
        }
        return candidates;
    }

    [[nodiscard]] QStringList columnsToCompare(const DumpTable& table, Likeness likeness) const
    {
        const QStringList& key = table.table->primaryKey;
        if (likeness == Likeness::NameAlone && key.isEmpty())
            return {};
        if (likeness == Likeness::NameAlone)
            return tellingColumns(table, m_options).mid(0, 1);
        QStringList columns = table.stored.columns;
        columns.removeIf(
            [&](const QString& name) { return key == QStringList{name} || m_options.hides(*table.table, name); });
        if (likeness != Likeness::AllValues)
            columns.removeIf([](const QString& name) { return isTimestampColumn(name); });
        return columns;
    }

    [[nodiscard]] bool isComparable(const DumpTable& table, RowRef record, const QString& name, Likeness likeness) const
    {
        const int column = record.set->columnIndex(name);
        if (column < 0)
            return false;
        const Origin origin = record.set->cell(record.row, column).origin;
        if (origin == Origin::Absent && table.table->column(name)->isFilledByDatabase())
            return false;
        if (likeness != Likeness::WithoutComputedValues || hasFixedId(table, record))
            return true;
        return !isComputedAnew(record, column);
    }

    /// Stands for a link to a row or a record that is not recognised yet.
    static Value openLink() { return Symbol{u"open"_s}; }

    [[nodiscard]] Value::List valuesOfRecord(const DumpTable& table, RowRef record, const QStringList& columns,
                                             Likeness likeness) const
    {
        Value::List values;
        for (const QString& name : columns) {
            Value value = valueInDatabase(table, *record.set, record.row, record.set->columnIndex(name));
            const bool isLink = hasItem(table.links, name, &DumpLink::column);
            if (likeness == Likeness::WithoutOpenLinks && isLink && leadsToOpenRecord(record, name))
                value = openLink();
            values.push_back(value);
        }
        return values;
    }

    [[nodiscard]] bool leadsToOpenRecord(RowRef record, const QString& column) const
    {
        return std::ranges::any_of(record.set->linksOf(record.row), [&](const Link& link) {
            const RowRef target = m_project.follow(*record.set, link);
            return link.column == record.set->columnIndex(column) && m_openRecords.contains({target.set, target.row});
        });
    }

    /// A link has the id that its target has in the fixtures.
    [[nodiscard]] Value::List valuesOfRow(const DumpTable& table, qsizetype row, const QStringList& columns,
                                          Likeness likeness) const
    {
        Value::List values;
        for (const QString& name : columns) {
            Value& value = values.emplace_back(table.value(row, name));
            const DumpLink* link = findItem(table.links, name, &DumpLink::column);
            if (!link)
                continue;
            const auto target = m_selection.tables.find(m_selection.targetOf(table, row, *link));
            if (target == m_selection.tables.end())
                continue;
            const qsizetype targetRow = target->second.rowsByKey.value(makeKey({value}), -1);
            const RowRef record = m_records.value(target->first).value(targetRow);
            if (record && record.set->hasGeneratedId(record.row))
                value = typedValue(record.set->primaryKeyOf(record.row).toString(), *table.table->column(name));
            else if (!record && targetRow >= 0 && likeness == Likeness::WithoutOpenLinks)
                value = openLink();
        }
        return values;
    }

    const DumpSelection& m_selection;
    const Snapshot& m_project;
    const DumpOptions& m_options;
    QHash<QString, RecordsByRow> m_records;
    /// The rows and the records that have no partner yet, and may have one under another id.
    std::map<QString, std::set<qsizetype>> m_openRows;
    QSet<std::pair<const FixtureSet*, int>> m_openRecords;
};

} // namespace

QHash<QString, RecordsByRow> recognizeRows(const DumpSelection& selection, const Snapshot& project,
                                           const DumpOptions& options)
{
    return Recognizer(selection, project, options).run();
}

bool canDropIds(const DumpTable& table)
{
    static const QRegularExpression narrow(u"small|tiny|medium"_s);
    if (!table.model || table.table->primaryKey.size() != 1)
        return false;
    const Column& key = *table.table->column(table.table->primaryKey.first());
    if (hasItem(table.links, key.name, &DumpLink::column))
        return false;
    return key.type == ColumnType::Uuid || (key.type == ColumnType::Integer && !key.sqlType.contains(narrow));
}

QStringList tellingColumns(const DumpTable& table, const DumpOptions& options)
{
    QStringList columns = namingColumns();
    columns.removeIf(
        [&](const QString& name) { return !table.stored.columns.contains(name) || options.hides(*table.table, name); });
    return columns;
}

} // namespace fixtura
