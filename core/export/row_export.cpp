#include "core/export/row_export.h"

#include "core/base/json.h"
#include "core/formats/csv.h"
#include "core/formats/yaml_writer.h"
#include "core/resolve/cast.h"

#include <numeric>

namespace fixtura
{
namespace
{

/// The rows of a join set share their owners' labels.
QString uniqueLabel(const FixtureSet& set, int row)
{
    if (set.isJoin)
        return set.labelOf(row) + u'_' + QString::number(row + 1);
    return set.labelOf(row);
}

bool isUnknown(const FixtureSet& set, int row, int column)
{
    const Origin origin = set.cell(row, column).origin;
    return origin == Origin::Unknown || (origin == Origin::Absent && set.columns[column].isFilledByDatabase());
}

QString tableCell(const FixtureSet& set, int row, int column)
{
    const Cell& cell = set.cell(row, column);
    if (isUnknown(set, row, column))
        return u"?"_s;
    QString text = u"NULL"_s;
    if (!cell.value.isNull())
        text = abridged(displayText(cell.value, set.columns[column]), 80);
    for (const Link& link : set.linksOf(row)) {
        if (link.column == column && link.isByLabel)
            return link.label + u" → "_s + text;
    }
    return text;
}

QString asTable(const FixtureSet& set, const QList<int>& rows)
{
    QList<QStringList> lines{{u"label"_s}};
    for (const Column& column : set.columns)
        lines.first().append(column.name);
    for (const int row : rows) {
        QStringList& line = lines.emplace_back(QStringList{set.labelOf(row)});
        for (int column = 0; column < set.columnCount(); ++column)
            line.append(tableCell(set, row, column));
    }
    return alignColumns(lines);
}

QString asCsv(const FixtureSet& set, const QList<int>& rows)
{
    QString text = set.titleOfLabels();
    for (const Column& column : set.columns)
        text += u',' + spreadsheetCell(column.name, u',');
    for (const int row : rows) {
        text += u'\n' + spreadsheetCell(set.labelOf(row), u',');
        for (int column = 0; column < set.columnCount(); ++column) {
            const Value& value = set.cell(row, column).value;
            text += u',';
            if (!value.isNull())
                text += spreadsheetCell(displayText(value, set.columns[column]), u',');
        }
    }
    return text + u'\n';
}

QList<YamlRecord> asRecords(const FixtureSet& set, const QList<int>& rows, RowFormat format)
{
    QList<YamlRecord> records;
    for (const int row : rows) {
        YamlRecord& record = records.emplace_back(YamlRecord{uniqueLabel(set, row)});
        for (int column = 0; column < set.columnCount(); ++column) {
            const Column& definition = set.columns[column];
            Value value = fixtureValue(set.cell(row, column).value, definition);
            if (format == RowFormat::Json && (value.is(Value::Kind::Time) || value.is(Value::Kind::Binary)))
                value = displayText(value, definition);
            if (!isUnknown(set, row, column))
                record.fields.append({definition.name, value});
        }
    }
    return records;
}

QString asJson(const QList<YamlRecord>& records)
{
    Value::Map document;
    for (const YamlRecord& record : records) {
        Value::Map fields;
        for (const YamlField& field : record.fields)
            fields.emplace_back(field.key, field.value);
        document.emplace_back(record.label, std::move(fields));
    }
    return toJson(document, JsonStyle::Indented) + u'\n';
}

} // namespace

std::optional<RowFormat> rowFormatNamed(const QString& name)
{
    const qsizetype index = QStringList{u"table"_s, u"json"_s, u"yaml"_s, u"csv"_s}.indexOf(name);
    if (index < 0)
        return std::nullopt;
    return RowFormat(index);
}

Value fixtureValue(const Value& stored, const Column& column)
{
    if (column.type == ColumnType::Json && !column.isArray && stored.isText()) {
        if (const auto parsed = parseJson(stored.toBytes()))
            return *parsed;
    }
    if (column.type == ColumnType::Time && stored.is(Value::Kind::Time))
        return displayText(stored, column);
    return stored;
}

QString alignColumns(const QList<QStringList>& rows)
{
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    QString text;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            // A control character in a value must not steer the terminal.
            QString cell = row[column];
            std::ranges::replace_if(
                cell, [](QChar c) { return c.category() == QChar::Other_Control; }, u'·');
            if (column + 1 == row.size())
                text += cell;
            else
                text += cell.leftJustified(widths[column] + 2);
        }
        text += u'\n';
    }
    return text;
}

QString exportRows(const FixtureSet& set, RowFormat format, QList<int> rows)
{
    if (rows.isEmpty()) {
        rows.resize(set.rowCount());
        std::iota(rows.begin(), rows.end(), 0);
    }
    switch (format) {
    case RowFormat::Table: return asTable(set, rows);
    case RowFormat::Csv: return asCsv(set, rows);
    case RowFormat::Json: return asJson(asRecords(set, rows, format));
    case RowFormat::Yaml: return writeYamlRecords(asRecords(set, rows, format));
    }
    return {};
}

} // namespace fixtura
