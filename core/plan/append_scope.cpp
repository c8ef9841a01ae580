#include "core/plan/append_scope.h"

#include "core/database/dialect.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Whether the database stores the value as it is, and finds it again by =.
bool isComparable(const Value& wire, const Column& column)
{
    constexpr qsizetype longest = 255;
    static const QRegularExpression plainText(u"(?i)char|text"_s);
    if (column.isArray)
        return false;
    if (column.type == ColumnType::Integer)
        return wire.is(Value::Kind::Integer);
    const bool isText =
        column.type == ColumnType::Text && column.allowedValues.isEmpty() && column.sqlType.contains(plainText);
    if (!isText && column.type != ColumnType::Uuid)
        return false;
    const qsizetype mostCharacters = column.precision > 0 ? column.precision : longest;
    return wire.isText() && wire.text().size() <= mostCharacters;
}

/// By those of the columns in which all the rows have a comparable value.
RowScope::Choice choiceOf(const TableRows& rows, const std::vector<qsizetype>& positions, const QStringList& columns)
{
    RowScope::Choice choice;
    for (const QString& name : columns) {
        const Column& column = *rows.table().column(name);
        QStringList values;
        for (const qsizetype row : positions) {
            const auto wire = rows.value(row, &column - rows.table().columns.constData());
            if (!wire || !isComparable(*wire, column))
                break;
            values.append(wire->toString());
        }
        if (values.size() == std::ssize(positions))
            choice.insert(name, values);
    }
    // PostgreSQL nests a comparison for each row of several columns.
    constexpr size_t mostTuples = 2000;
    if (choice.size() > 1 && positions.size() > mostTuples)
        return RowScope::Choice();
    return choice;
}

} // namespace

Result<RowScope> scopeOfAppend(Connection& connection, const TableRows& rows, const Triggers& triggers)
{
    constexpr qsizetype mostRows = 50'000;
    const Table& table = rows.table();
    if (rows.size() > mostRows)
        return RowScope();
    // In these tables, writing one row can change others.
    if (table.replacesOnConflict || triggers.involve(table.name))
        return RowScope();
    if (!table.childTables.isEmpty() || !table.virtualModule.isEmpty())
        return RowScope();
    if (rows.size() == 0)
        return RowScope{{RowScope::Choice()}};

    std::vector<qsizetype> withKey;
    std::vector<qsizetype> withoutKey;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (makeKey(rows.typedValues(row, table.primaryKey)).isNull())
            withoutKey.push_back(row);
        else
            withKey.push_back(row);
    }
    RowScope scope;
    if (!withKey.empty())
        scope.choices.append(choiceOf(rows, withKey, table.primaryKey));
    if (!withoutKey.empty())
        scope.choices.append(choiceOf(rows, withoutKey, rows.identityColumns()));
    const auto longest = connection.dialect().statementLength(connection);
    FIXTURA_TRY(longest);
    const bool isTooLong = *longest > 0 && scope.condition(connection.dialect(), table).size() > *longest;
    if (isTooLong || scope.choices.contains(RowScope::Choice()))
        return RowScope();
    return scope;
}

} // namespace fixtura
