#include "core/backup/row_scope.h"

#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

QString conditionOf(const RowScope::Choice& choice, const Dialect& dialect, const Table& table)
{
    if (choice.isEmpty())
        return u"1 = 0"_s;
    QList<QStringList> tuples(choice.first().size());
    for (auto entry = choice.cbegin(); entry != choice.cend(); ++entry) {
        const Column* column = table.column(entry.key());
        const bool isInteger = column && column->type == ColumnType::Integer;
        for (qsizetype row = 0; row < tuples.size(); ++row) {
            if (isInteger)
                tuples[row].append(dialect.literal(entry->value(row).toLongLong()));
            else
                tuples[row].append(dialect.literal(entry->value(row)));
        }
    }
    QStringList rows;
    for (const QStringList& tuple : std::as_const(tuples))
        rows.append(u'(' + tuple.join(u',') + u')');
    return u"(%1) IN (%2)"_s.arg(dialect.quoteNames(choice.keys()), rows.join(u','));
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
