#include "core/database/mysql/mysql_load_data.h"

#include "core/base/platform.h"
#include "core/database/dialect.h"

#include <QTemporaryFile>

namespace fixtura
{
namespace
{

Result<> loadData(Connection& connection, const Table& table, const QString& columns, const QString& path,
                  qsizetype rowCount)
{
    FIXTURA_TRY(connection.execute(
        u"LOAD DATA LOCAL INFILE %1 INTO TABLE %2 CHARACTER SET utf8mb4 FIELDS TERMINATED BY 0x09 ESCAPED BY 0x5c LINES TERMINATED BY 0x0a (%3)"_s
            .arg(quoteText(path), connection.dialect().quoteTable(table), columns)));
    // Where an INSERT would refuse a row, LOAD DATA skips or alters it, and only warns.
    const auto outcome = connection.select(u"SELECT CAST(ROW_COUNT() AS CHAR), CAST(@@warning_count AS CHAR)"_s);
    FIXTURA_TRY(outcome);
    const bool isExact = outcome->at(0)[0].toString().toLongLong() == rowCount && outcome->at(0)[1].toString() == u"0";
    if (!isExact)
        return Error{};
    return {};
}

bool writeLines(QTemporaryFile& file, const QByteArray& lines)
{
    if (!file.open())
        return false;
    if (file.write(lines) != lines.size())
        return false;
    return file.flush();
}

std::function<Result<>()> prepareLoad(Connection& connection, const Table& table, const QString& columns,
                                      const QByteArray& lines)
{
    // Qt's driver has no other way to hand the client library data. Only the user can read the file.
    const auto file = std::make_shared<QTemporaryFile>();
    const bool isWritten = writeLines(*file, lines);
    return [&connection, &table, columns, file, isWritten, rowCount = lines.count('\n')]() -> Result<> {
        if (!isWritten)
            return Error{file->errorString()};
        return loadData(connection, table, columns, platform::pathOfOpenFile(*file), rowCount);
    };
}

bool loadsAsInserted(const Column& column, const std::optional<Value>& wire)
{
    // LOAD DATA leaves gaps between the ids that it assigns, and computes defaults at another moment.
    if (!wire)
        return !column.isAutoIncrement && !column.isRequired() && column.defaultExpression.isEmpty();
    if (wire->isNull())
        return !column.isAutoIncrement;
    if (wire->isText())
        return column.type != ColumnType::Other;
    // LOAD DATA passes a number as text, and YEAR, ENUM and text columns treat the two differently.
    if (wire->is(Value::Kind::Binary) || column.sqlType.startsWith(u"year"))
        return false;
    return column.isNumeric() || column.type == ColumnType::Boolean;
}

} // namespace

std::optional<BulkCommand> loadDataCommand(Connection& connection, const Table& table)
{
    if (!table.canRollBack)
        return std::nullopt;
    // The client or the server may forbid LOAD DATA LOCAL, as Oracle's MySQL does by default.
    const auto loadNothing = prepareLoad(connection, table, {}, {});
    if (!loadNothing())
        return std::nullopt;
    return BulkCommand{loadsAsInserted, [&connection, &table](const QString& columns, const QByteArray& lines) {
                           return prepareLoad(connection, table, columns, lines);
                       }};
}

} // namespace fixtura
