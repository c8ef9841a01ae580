#include "core/dump/dump_fields.h"

#include "core/edit/linking.h"
#include "core/export/row_export.h"
#include "core/formats/psych_scalar.h"
#include "core/resolve/cast.h"

namespace fixtura
{
namespace
{

/// Whether the column gets this value if the record says nothing.
bool isImplied(const DumpTable& table, qsizetype row, const Column& column)
{
    const bool isFilled =
        column.isFilledByDatabase() ||
        (table.model && (isTimestampColumn(column.name) || table.table->primaryKey.contains(column.name)));
    // MySQL's catalog has a question mark for an emoji.
    const bool isDefaultKnown = !column.defaultValue.toString().contains(u'?');
    return !isFilled && isDefaultKnown && table.value(row, column.name) == typedValue(column.defaultValue, column);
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
    return DumpField{{link.association->name, u"%1 (%2)"_s.arg(label, table.value(row, typeColumn).toString())},
                     {link.column, typeColumn}};
}

QList<DumpField> FieldSpeller::fieldsOf(const DumpTable& table, qsizetype row) const
{
    QStringList done = m_labels.takesIdFromLabel(table, row) ? table.table->primaryKey : QStringList();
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
    const Value typed = table.value(row, column.name);
    if (m_options.masks(*table.table, column.name))
        return m_masks.valueOf(table, row, column);
    const Value values = table.model ? table.model->enums.value(column.name) : Value();
    if (const QString name = enumName(values, typed, column); !name.isEmpty())
        return name;
    if (table.model && typed.isText())
        return withoutLabelExpansion(typed);
    if (typed.is(Value::Kind::Time)) {
        // SQLite keeps a bare date in a datetime column as it is, and a zone other than UTC applies to text alone.
        const Value plain = readPlainScalar(table.stored.at(row, table.stored.columns.indexOf(column.name)).toString());
        if (plain.is(Value::Kind::Date) || m_project.app->casting.storageZone.isValid())
            return plain.is(Value::Kind::Date) ? plain : Value(displayText(typed, column));
    }
    return column.type == ColumnType::Json ? typed : fixtureValue(typed, column);
}

} // namespace fixtura
