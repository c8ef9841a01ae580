#include "core/dump/dump_masks.h"

#include "core/base/identify.h"
#include "core/base/ranges.h"

namespace fixtura
{
namespace
{

Value maskedValue(const Value& value, const Column& column, const QString& label)
{
    switch (value.kind()) {
    case Value::Kind::Null: return value;
    case Value::Kind::Bool: return false;
    case Value::Kind::Integer:
    case Value::Kind::Float:
    case Value::Kind::Decimal: return 0;
    case Value::Kind::Date:
    case Value::Kind::Time:
        if (column.type == ColumnType::Time)
            return u"00:00:00"_s;
        return QDate(2000, 1, 1);
    case Value::Kind::List: return Value::List();
    case Value::Kind::Map: return Value::Map();
    default: break;
    }
    if (column.isArray)
        return Value::List();
    if (column.type == ColumnType::Uuid)
        return identifyUuid(label + column.name);
    QString text = column.name + u'_' + label;
    if (value.toString().contains(u'@'))
        text = label + u"@example.com"_s;
    if (column.type == ColumnType::Text && column.precision > 0)
        return text.right(column.precision);
    return text;
}

struct ColumnReference {
    QString column;
    QString targetTable;
    QString targetColumn;
};

/// By foreign keys and by associations, whichever column of the target they go by.
QList<ColumnReference> referencesOf(const DumpTable& from, const AppFacts& app)
{
    QList<ColumnReference> references;
    const auto add = [&](const QStringList& columns, const QString& table, const QStringList& targetColumns) {
        for (qsizetype part = 0; part < std::min(columns.size(), targetColumns.size()); ++part) {
            if (from.table->column(columns[part]))
                references.append({columns[part], table, targetColumns[part]});
        }
    };
    for (const ForeignKey& key : from.table->foreignKeys)
        add(key.columns, key.targetTable, from.catalog->targetColumnsOf(key));
    for (const Model& model : app.models) {
        if (model.table != from.table->name)
            continue;
        for (const Association& association : model.associations) {
            const Model* target = app.model(association.target);
            if (!target || association.kind == Association::Kind::List)
                continue;
            if (association.targetKey.isEmpty())
                add(association.foreignKey, target->table, app.primaryKeyOf(*target));
            else
                add(association.foreignKey, target->table, association.targetKey);
        }
    }
    return references;
}

bool refersToMasked(const ColumnReference& reference, const DumpOptions& options)
{
    return options.masks({.name = reference.targetTable}, reference.targetColumn);
}

} // namespace

Result<DumpOptions> withReferringColumnsMasked(DumpOptions options, const DumpSelection& selection, const AppFacts& app)
{
    // A column that refers may be referred to in turn.
    for (qsizetype before = 0; before != options.masked.size();) {
        before = options.masked.size();
        for (const auto& [name, table] : selection.tables) {
            for (const ColumnReference& reference : referencesOf(table, app)) {
                if (table.isContext || !refersToMasked(reference, options))
                    continue;
                const ColumnType type = table.table->column(reference.column)->type;
                if (!isOneOf(type, ColumnType::Text, ColumnType::Uuid)) {
                    return Error{
                        Tr::tr(
                            "%1 refers to %2, whose made-up values would all be alike. Take its mask off, or leave both columns out.")
                            .arg(name + u'.' + reference.column,
                                 reference.targetTable + u'.' + reference.targetColumn)};
                }
                if (!options.masks(*table.table, reference.column))
                    options.masked.append(name + u'.' + reference.column);
            }
        }
    }
    return options;
}

Masks::Masks(const DumpSelection& selection, const DumpLabels& labels, const AppFacts& app, const DumpOptions& options)
    : m_labels(labels)
{
    for (const auto& [name, table] : selection.tables) {
        for (const ColumnReference& reference : referencesOf(table, app)) {
            const auto found = selection.tables.find(reference.targetTable);
            if (!refersToMasked(reference, options) || found == selection.tables.end())
                continue;
            const DumpTable& other = found->second;
            Target target{&other, other.table->column(reference.targetColumn)};
            for (const qsizetype row : other.chosen)
                target.rows.insert(other.value(row, reference.targetColumn), row);
            if (target.column)
                m_targets.insert({name, reference.column}, target);
        }
    }
}

Value Masks::valueOf(const DumpTable& table, qsizetype row, const Column& column) const
{
    const Value value = table.value(row, column.name);
    const DumpTable* owner = &table;
    const Column* ownersColumn = &column;
    // The bound ends a circle of references.
    for (qsizetype steps = 0; steps < m_targets.size(); ++steps) {
        const auto target = m_targets.constFind({owner->table->name, ownersColumn->name});
        if (target == m_targets.cend() || !target->rows.contains(value))
            break;
        owner = target->table;
        ownersColumn = target->column;
        row = target->rows.value(value);
    }
    return maskedValue(value, *ownersColumn, m_labels.of(*owner, row));
}

} // namespace fixtura
