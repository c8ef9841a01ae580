#include "core/export/query_export.h"

#include "core/base/json.h"
#include "core/formats/csv.h"
#include "core/resolve/cast.h"

namespace fixtura
{
namespace
{

Value printable(const Value& value)
{
    if (value.is(Value::Kind::Binary))
        return displayText(value, {});
    return value;
}

QString asJson(const QueryResult& result)
{
    QStringList keys;
    for (const QueryResult::Heading& heading : result.headings) {
        QString key = heading.name;
        for (int number = 2; keys.contains(key); ++number)
            key = heading.name + u'_' + QString::number(number);
        keys.append(key);
    }
    Value::List objects;
    for (const Value::List& row : result.rows) {
        Value::Map object;
        for (qsizetype column = 0; column < keys.size(); ++column)
            object.emplace_back(keys[column], printable(row[size_t(column)]));
        objects.emplace_back(std::move(object));
    }
    return toJson(objects, JsonStyle::Indented) + u'\n';
}

QString cellIn(RowFormat format, const Value& value)
{
    if (value.isNull())
        return format == RowFormat::Csv ? QString() : u"NULL"_s;
    const QString text = printable(value).toString();
    if (format == RowFormat::Csv)
        return spreadsheetCell(text, u',');
    return abridged(text, 80);
}

} // namespace

QString exportQueryResult(const QueryResult& result, RowFormat format)
{
    if (format == RowFormat::Json)
        return asJson(result);
    QList<QStringList> lines(1);
    for (const QueryResult::Heading& heading : result.headings)
        lines.first().append(cellIn(format, heading.name));
    for (const Value::List& row : result.rows) {
        QStringList& line = lines.emplace_back();
        for (const Value& value : row)
            line.append(cellIn(format, value));
    }
    if (format != RowFormat::Csv)
        return alignColumns(lines);
    QString text;
    for (const QStringList& line : std::as_const(lines))
        text += line.join(u',') + u'\n';
    return text;
}

} // namespace fixtura
