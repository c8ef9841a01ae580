#include "core/dump/dump_fields.h"

#include "core/edit/linking.h"
#include "core/export/row_export.h"
#include "core/formats/psych_scalar.h"
#include "core/resolve/cast.h"
#include "core/resolve/resolver.h"

namespace fixtura
{
namespace
{

/// Whether the column gets this value if the record says nothing.
bool isImplied(const DumpTable& table, qsizetype row, const Column& column)
{
    if (column.isFilledByDatabase())
        return false;
    if (table.model && (isTimestampColumn(column.name) || table.table->primaryKey.contains(column.name)))
        return false;
    // MySQL's catalog has a question mark for an emoji, so such a default is not known.
    if (column.defaultValue.toString().contains(u'?'))
        return false;
    return table.value(row, column.name) == typedValue(column.defaultValue, column);
}

} // namespace

std::optional<DumpField> FieldSpeller::linkOf(const DumpTable& table, qsizetype row, const DumpLink& link) const
{
    const Column& column = *table.table->column(link.column);
    const QString label =
        m_labels.forKey(m_selection.targetOf(table, row, link), makeKey({table.value(row, link.column)}), column);
    if (label.isEmpty() || m_options.hides(*table.table, link.column))
        return std::nullopt;
    if (!link.association)
        return DumpField{{link.column, {}, identifyTag(label, column)}, {link.column}};
    if (link.association->kind != Association::Kind::Polymorphic)
        return DumpField{{link.association->name, label}, {link.column}};
    const QString& typeColumn = link.association->typeColumn;
    return DumpField{{link.association->name, joinPolymorphic(label, table.value(row, typeColumn).toString())},
                     {link.column, typeColumn}};
}

QList<DumpField> FieldSpeller::fieldsOf(const DumpTable& table, qsizetype row) const
{
    QStringList done;
    if (m_labels.takesIdFromLabel(table, row))
        done = table.table->primaryKey;
    QHash<QString, DumpField> links;
    for (const DumpLink& link : table.links) {
        if (const auto field = linkOf(table, row, link)) {
            links.insert(link.column, *field);
            done += field->columns.mid(1);
        }
    }
    QList<DumpField> fields;
    for (const QString& name : table.stored.columns) {
        if (done.contains(name) || m_options.leavesOut(*table.table, name))
            continue;
        const Column& column = *table.table->column(name);
        if (links.contains(name))
            fields.append(links.value(name));
        else
            fields.append({{name, valueOf(table, row, column)}, {name}, isImplied(table, row, column)});
    }
    return fields;
}

Value FieldSpeller::valueOf(const DumpTable& table, qsizetype row, const Column& column) const
{
    Value typed = table.value(row, column.name);
    if (m_options.masks(*table.table, column.name))
        return m_masks.valueOf(table, row, column);
    Value values;
    if (table.model)
        values = table.model->enums.value(column.name);
    if (const QString name = enumName(values, typed, column); !name.isEmpty())
        return name;
    if (table.model && typed.isText())
        return withoutLabelExpansion(typed);
    if (typed.is(Value::Kind::Time)) {
        // SQLite keeps a bare date in a datetime column as it is, and a zone other than UTC applies to text alone.
        Value plain = readPlainScalar(table.stored.at(row, table.stored.columns.indexOf(column.name)).toString());
        if (plain.is(Value::Kind::Date))
            return plain;
        if (m_project.app->casting.storageZone.isValid())
            return displayText(typed, column);
    }
    if (column.type == ColumnType::Json)
        return typed;
    return fixtureValue(typed, column);
}

} // namespace fixtura
