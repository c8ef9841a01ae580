#include "core/load/row_scope.h"

#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

QString conditionOf(const RowScope::Choice& choice, const Dialect& dialect, const Table& table)
{
    if (choice.isEmpty())
        return u"1 = 0"_s;
    QStringList tests;
    for (auto entry = choice.cbegin(); entry != choice.cend(); ++entry) {
        const Column* column = table.column(entry.key());
        const bool isInteger = column && column->type == ColumnType::Integer;
        QStringList literals;
        for (const QString& text : *entry)
            literals.append(dialect.literal(isInteger ? Value(text.toLongLong()) : Value(text)));
        tests.append(dialect.quoteName(entry.key()) + u" IN ("_s + literals.join(u',') + u')');
    }
    return tests.join(u" AND "_s);
}

} // namespace

QStringList RowScope::columns() const
{
    QStringList names;
    for (const Choice& choice : choices)
        names += choice.keys();
    names.removeDuplicates();
    return names;
}

QString RowScope::condition(const Dialect& dialect, const Table& table) const
{
    QStringList alternatives;
    for (const Choice& choice : choices)
        alternatives.append(conditionOf(choice, dialect, table));
    return alternatives.join(u" OR "_s);
}

RowScope RowScope::united(const RowScope& other) const
{
    if (isWhole() || other.isWhole())
        return {};
    return {choices + other.choices};
}

} // namespace fixtura
