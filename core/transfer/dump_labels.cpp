#include "core/transfer/dump_labels.h"

#include "core/base/identify.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/yaml_text.h"
#include "core/transfer/label_maker.h"

#include <QRegularExpression>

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

std::set<qsizetype> rowsOfInterest(const DumpTable& table)
{
    std::set<qsizetype> rows = table.chosen;
    rows.insert(table.referred.begin(), table.referred.end());
    return rows;
}

/// The columns that describe a row, as against its key and timestamps.
QStringList contentColumns(const DumpTable& table)
{
    QStringList columns = table.stored.columns;
    columns.removeIf(
        [&](const QString& name) { return isTimestampColumn(name) || table.table->primaryKey == QStringList{name}; });
    return columns;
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
        chooseLabels(table);
    }
}

/// Labels can replace only a key that has no meaning of its own.
bool DumpLabels::dropsIds(const DumpTable& table) const
{
    static const QRegularExpression narrow(u"small|tiny|medium"_s);
    const Column* key = table.table->primaryKey.size() == 1 ? table.table->column(table.table->primaryKey[0]) : nullptr;
    const bool isWideEnough =
        key && (key->type == ColumnType::Uuid || (key->type == ColumnType::Integer && !key->sqlType.contains(narrow)));
    return !m_options.keepsIds && !m_setsWithIds.contains(table.set) && table.model && isWideEnough &&
           std::ranges::count(table.links, key->name, &DumpLink::column) == 0;
}

QStringList DumpLabels::tellingColumns(const DumpTable& table) const
{
    QStringList columns =
        u"slug handle login username name title subject label code key email email_address filename"_s.split(u' ');
    columns.removeIf([&](const QString& name) {
        return !table.stored.columns.contains(name) || m_options.hides(*table.table, name);
    });
    return columns;
}

/// A record that an earlier dump has made of a row may have another id than the row, or none.
void DumpLabels::recognizeByValues(const DumpTable& table, const QStringList& columns, LabelMaker& maker)
{
    QHash<qsizetype, Named>& named = m_rows[table.table->name];
    QSet<std::pair<const FixtureSet*, int>> taken;
    for (const Named& one : std::as_const(named))
        taken.insert({one.record.set, one.record.row});
    QHash<Value, QList<RowRef>> candidates;
    for (const SetPtr& set : m_project.setsOfTable(table.table->name)) {
        const QList<int> indexes = set->columnIndexes(columns);
        for (int row = 0; row < set->rowCount() && !indexes.isEmpty(); ++row) {
            const Value key = set->primaryKeyOf(row);
            const bool isFree = key.isNull() || (dropsIds(table) && !table.rowsByKey.contains(key));
            if (!isFree || taken.contains({set.get(), row}))
                continue;
            Value::List values;
            for (const int index : indexes)
                values.push_back(valueInDatabase(table, *set, row, index));
            candidates[values].append({set.get(), row});
        }
    }
    const KeyReader valuesOf(table.stored, *table.table, columns);
    for (const qsizetype row : rowsOfInterest(table)) {
        const Value::List values = valuesOf.parts(row);
        if (named.contains(row) || std::ranges::all_of(values, &Value::isNull))
            continue;
        if (QList<RowRef>& alike = candidates[values]; !alike.isEmpty()) {
            const RowRef record = alike.takeFirst();
            if (maker.reserve(record.label()) || m_options.merges)
                named.insert(row, {record.label(), record});
        }
    }
}

void DumpLabels::chooseLabels(const DumpTable& table)
{
    const KeyReader keyOf(table.stored, *table.table, table.table->primaryKey);
    const QStringList telling = tellingColumns(table);
    LabelMaker maker;
    for (const qsizetype row : rowsOfInterest(table)) {
        const RowRef known = m_project.findKey(table.table->name, keyOf(row));
        if (known && (maker.reserve(known.label()) || m_options.merges))
            m_rows[table.table->name].insert(row, {known.label(), known});
    }
    recognizeByValues(table, contentColumns(table), maker);
    if (!table.table->primaryKey.isEmpty())
        recognizeByValues(table, telling.mid(0, 1), maker);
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
        const auto column = std::ranges::find_if(
            telling, [&](const QString& name) { return !slugOf(table.value(row, name).toString()).isEmpty(); });
        QString text = column == telling.end() ? QString() : table.value(row, *column).toString().section(u'@', 0, 0);
        // A label that YAML takes for a number or a boolean would need quotes wherever it is used.
        if (!text.isEmpty() && !isPlainSafe(slugOf(text)))
            text.prepend(singular + u' ');
        ++number;
        if (!named.contains(row))
            named.insert(row, {maker.make(text, singular + u'_' + QString::number(number))});
    }
}

QString DumpLabels::forKey(const QString& targetTable, const Value& key, const Column& column) const
{
    QString label;
    if (const auto target = m_selection.tables.find(targetTable); target != m_selection.tables.end()) {
        label = of(target->second, target->second.rowsByKey.value(key, -1));
        if (!label.isEmpty() && dropsIds(target->second))
            return label;
    }
    if (const RowRef known = m_project.findKey(targetTable, key); known && label.isEmpty())
        label = known.label();
    return !label.isEmpty() && idOfLabel(label, column.type == ColumnType::Uuid) == key ? label : QString();
}

std::vector<qsizetype> DumpLabels::orderedRows(const DumpTable& table) const
{
    std::vector<qsizetype> rows = inStoredOrder(table);
    if (const SetPtr old = m_project.set(table.set)) {
        std::ranges::stable_sort(rows, {}, [&](qsizetype row) {
            const int place = old->findLabel(of(table, row));
            return place < 0 ? old->rowCount() : place;
        });
    }
    return rows;
}

} // namespace fixtura
