#include "core/dump/dump_labels.h"

#include "core/base/identify.h"
#include "core/base/ranges.h"
#include "core/new_records/label_maker.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// A table without a key has no order of its own.
std::vector<qsizetype> inStoredOrder(const DumpTable& table)
{
    std::vector<qsizetype> rows(table.chosen.begin(), table.chosen.end());
    const KeyReader whole(table.stored, *table.table, table.stored.columns);
    if (table.table->primaryKey.isEmpty())
        std::ranges::stable_sort(rows, {}, [&](qsizetype row) { return Value(whole.parts(row)).toString(); });
    return rows;
}

} // namespace

DumpLabels::DumpLabels(const DumpSelection& selection, const Snapshot& project, const DumpOptions& options)
    : m_selection(selection), m_project(project), m_options(options)
{
    for (const auto& [name, table] : selection.tables) {
        if (const SetPtr old = project.set(table.set)) {
            for (int row = 0; row < old->rowCount(); ++row) {
                if (!old->hasGeneratedId(row))
                    m_setsWithIds.insert(table.set);
            }
        }
    }
    for (const SetPtr& set : project.sets) {
        for (const Link& link : set->links) {
            if (options.merges && !link.isByLabel)
                m_numbersInUse[set->targetOf(link).table].insert(link.key);
        }
    }
    const QHash<QString, RecordsByRow> records = recognizeRows(selection, project, options);
    for (const auto& [name, table] : selection.tables)
        chooseLabels(table, records.value(name));
}

bool DumpLabels::dropsIds(const DumpTable& table) const
{
    return !m_options.keepsIds && !m_setsWithIds.contains(table.set) && canDropIds(table);
}

bool DumpLabels::takesIdFromLabel(const DumpTable& table, qsizetype row) const
{
    // A merge leaves a record its id, since others may refer to it.
    if (const RowRef record = recordOf(table, row); record && m_options.merges)
        return record.set->hasGeneratedId(record.row) && canDropIds(table);
    if (!dropsIds(table))
        return false;
    return !m_numbersInUse.value(table.table->name)
                .contains(makeKey({table.value(row, table.table->primaryKey.first())}));
}

void DumpLabels::chooseLabels(const DumpTable& table, const RecordsByRow& records)
{
    const QStringList telling = tellingColumns(table, m_options);
    LabelMaker maker;
    for (auto record = records.cbegin(); record != records.cend(); ++record) {
        if (maker.reserve(record->label()) || m_options.merges)
            m_rows[table.table->name].insert(record.key(), {record->label(), *record});
    }
    if (m_options.merges) {
        for (const SetPtr& set : m_project.setsOfTable(table.table->name)) {
            for (int row = 0; row < set->rowCount(); ++row)
                maker.reserve(set->labelOf(row));
            for (const FilePtr& file : set->files) {
                for (const QString& label : file->ignoredLabels)
                    maker.reserve(label);
            }
        }
    }

    const QString singular = m_project.app->inflector.singularize(table.set.section(u'/', -1));
    QHash<qsizetype, Named>& named = m_rows[table.table->name];
    qsizetype number = 0;
    for (const qsizetype row : inStoredOrder(table)) {
        const QString* column = findItemIf(
            telling, [&](const QString& name) { return !slugOf(table.value(row, name).toString()).isEmpty(); });
        QString text;
        if (column)
            text = labelStemOf(table.value(row, *column).toString(), singular);
        ++number;
        if (!named.contains(row))
            named.insert(row, {maker.make(text, singular + u'_' + QString::number(number))});
    }
}

QString DumpLabels::forKey(const QString& targetTable, const Value& key, const Column& column) const
{
    QString label;
    if (const auto target = m_selection.tables.find(targetTable); target != m_selection.tables.end()) {
        const qsizetype row = target->second.rowsByKey.value(key, -1);
        label = of(target->second, row);
        if (!label.isEmpty() && takesIdFromLabel(target->second, row))
            return label;
    }
    if (const RowRef known = m_project.findKey(targetTable, key); known && label.isEmpty())
        label = known.label();
    if (label.isEmpty() || idOfLabel(label, column.type == ColumnType::Uuid) != key)
        return {};
    return label;
}

std::vector<qsizetype> DumpLabels::orderedRows(const DumpTable& table) const
{
    std::vector<qsizetype> rows = inStoredOrder(table);
    if (const SetPtr old = m_project.set(table.set)) {
        std::ranges::stable_sort(rows, {}, [&](qsizetype row) {
            if (const int place = old->findLabel(of(table, row)); place >= 0)
                return place;
            return old->rowCount();
        });
    }
    return rows;
}

} // namespace fixtura
