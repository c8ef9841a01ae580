#include "core/database/browsing.h"

#include "core/base/ranges.h"
#include "core/database/dialect.h"

namespace fixtura
{

SelectOptions BrowseOptions::toSelectOptions(const Dialect& dialect, const Table& table) const
{
    SelectOptions options{.readsGenerated = true};
    if (const Column* column = table.column(sortColumn)) {
        options.order = u"t."_s + dialect.quoteName(column->name);
        // PostgreSQL knows no order for some of these.
        if (isOneOf(column->type, ColumnType::Json, ColumnType::Point, ColumnType::Other))
            options.order = dialect.asText(options.order);
        if (sortOrder == Qt::DescendingOrder)
            options.order += u" DESC"_s;
    }
    if (!exactColumn.isEmpty())
        options.condition = u"t.%1 = %2"_s.arg(dialect.quoteName(exactColumn), dialect.literal(exactValue));
    if (filter.isEmpty() || !exactColumn.isEmpty())
        return options;
    const QString escaped = QString(filter).replace(u'!', u"!!"_s).replace(u'%', u"!%"_s).replace(u'_', u"!_"_s);
    const QString pattern = dialect.literal(QString(u'%' + escaped + u'%'));
    QStringList tests;
    for (const Column& column : table.columns) {
        if (column.type == ColumnType::Binary)
            continue;
        const QString text = dialect.asText(u"t."_s + dialect.quoteName(column.name));
        tests.append(u"lower(%1) LIKE lower(%2) ESCAPE '!'"_s.arg(text, pattern));
        for (const QString& key : keys)
            tests.append(text + u" = "_s + dialect.literal(key));
    }
    options.condition = tests.join(u" OR "_s);
    return options;
}

Result<qint64> countMatchingRows(Connection& connection, const Table& table, const QString& condition)
{
    QString sql = u"SELECT count(*) FROM %1 t"_s.arg(connection.dialect().quoteTable(table));
    if (!condition.isEmpty())
        sql += u" WHERE "_s + condition;
    const auto rows = connection.select(sql);
    FIXTURA_TRY(rows);
    return rows->at(0).at(0).toString().toLongLong();
}

} // namespace fixtura
