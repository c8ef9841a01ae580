#include "core/base/ranges.h"
#include "core/database/dialect.h"
#include "core/database/mysql/mysql_catalog.h"
#include "core/database/mysql/mysql_load_data.h"
#include "core/database/mysql/mysql_stored_code.h"
#include "core/database/mysql/mysql_tls.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

bool holdsBytes(const Column& column)
{
    static const QRegularExpression opaque(u"^(bit|geometry|point|linestring|polygon|multi|geomcollection|vector)"_s);
    return column.type == ColumnType::Binary || opaque.match(column.sqlType).hasMatch();
}

/// The driver returns a blob's bytes unchanged. Other binary types must be read as hexadecimal, at twice the length.
bool isBlob(const Column& column)
{
    return column.sqlType.contains(u"blob");
}

Error tooLarge()
{
    return {Tr::tr("A value is larger than the server's max_allowed_packet.")};
}

/// SQL for the sql_mode that Rails sets for a value of `strict`.
QString railsMode(const QString& strict)
{
    if (strict.endsWith(u"default"))
        return u"@@sql_mode"_s;
    if (strict != u"false")
        return u"CONCAT(@@sql_mode, ',STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')"_s;
    return u"CONCAT(REPLACE(REPLACE(REPLACE(@@sql_mode, 'STRICT_TRANS_TABLES', ''), 'STRICT_ALL_TABLES', ''), 'TRADITIONAL', ''), ',NO_AUTO_VALUE_ON_ZERO')"_s;
}

class MysqlDialect final : public Dialect
{
public:
    [[nodiscard]] QString driver() const override { return u"QMYSQL"_s; }
    [[nodiscard]] QString driverPackage() const override { return u"libqt6sql6-mysql"_s; }

    [[nodiscard]] QStringList connectOptions(const ConnectionSpec& spec) const override
    {
        // mysql2 and Trilogy differ by an underscore.
        static const QHash<QString, QString> names = {
            {u"socket"_s, u"UNIX_SOCKET"_s}, {u"sslca"_s, u"SSL_CA"_s},   {u"sslcapath"_s, u"SSL_CAPATH"_s},
            {u"sslcert"_s, u"SSL_CERT"_s},   {u"sslkey"_s, u"SSL_KEY"_s}, {u"sslcipher"_s, u"SSL_CIPHER"_s}};
        QStringList options{u"MYSQL_OPT_CONNECT_TIMEOUT=10"_s, u"MYSQL_OPT_READ_TIMEOUT=600"_s};
        if (demandsMysqlTls(spec))
            options.append(mysqlTlsOption());
        for (auto option = spec.options.cbegin(); option != spec.options.cend(); ++option) {
            if (const QString name = names.value(QString(option.key()).remove(u'_')); !name.isEmpty())
                options.append(name + u'=' + *option);
        }
        return options;
    }

    [[nodiscard]] QStringList sessionSettings(const ConnectionSpec& spec) const override
    {
        QStringList settings;
        if (spec.options.contains(u"init_command"_s))
            settings.append(spec.options.value(u"init_command"_s));
        // MySQL 8 would otherwise tell a table's AUTO_INCREMENT as it was up to a day ago.
        settings.append(
            u"SET NAMES utf8mb4, innodb_lock_wait_timeout = %1, lock_wait_timeout = %1 /*!80003 , information_schema_stats_expiry = 0 */"_s
                .arg((spec.lockMilliseconds() + 999) / 1000));
        QMap<QString, QString> variables = spec.variables();
        if (!variables.contains(u"sql_mode"_s))
            settings.append(u"SET sql_mode = "_s + railsMode(spec.options.value(u"strict"_s)));
        // Rails then leaves the server's own mode.
        if (variables.value(u"sql_mode"_s) == u"false")
            variables.remove(u"sql_mode"_s);
        for (auto variable = variables.cbegin(); variable != variables.cend(); ++variable)
            settings.append(u"SET @@SESSION.%1 = %2"_s.arg(quoteName(variable.key()), settingValue(*variable)));
        return settings;
    }

    [[nodiscard]] SqlSyntax syntax() const override { return {.backslashEscapes = true}; }
    [[nodiscard]] bool spellsBooleansAsDigits() const override { return true; }
    [[nodiscard]] bool hasDefaultValuesClause() const override { return false; }
    [[nodiscard]] bool isVerifiedByRails() const override { return false; }

    [[nodiscard]] bool followsSessionZone(const Column& column) const override
    {
        return column.sqlType.startsWith(u"timestamp");
    }

    [[nodiscard]] QStringList zoneSettings(const ConnectionSpec& spec) const override
    {
        const QString zone = spec.variables().value(u"time_zone"_s);
        if (zone.isEmpty())
            return {};
        return {u"SET time_zone = "_s + settingValue(zone)};
    }

    [[nodiscard]] QString quoteName(const QString& name) const override
    {
        return u'`' + QString(name).replace(u'`', u"``"_s) + u'`';
    }

    [[nodiscard]] QString quoteTable(const Table& table) const override
    {
        if (!table.qualifiedName.isEmpty())
            return table.qualifiedName;
        return quoteName(table.name).replace(u'.', u"`.`"_s);
    }

    [[nodiscard]] Value toWire(const Value& value, const Column& column) const override
    {
        // A column without a precision holds no fraction of a second.
        if (value.is(Value::Kind::Time) && column.precision < 0 && column.type != ColumnType::Other)
            return Dialect::toWire(Timestamp{.seconds = value.time().seconds, .offset = value.time().offset}, column);
        return Dialect::toWire(value, column);
    }

    [[nodiscard]] QString literal(const Value& wire) const override
    {
        if (wire.is(Value::Kind::Binary))
            return u"X'%1'"_s.arg(QString::fromLatin1(wire.toBytes().toHex()));
        if (wire.isNull())
            return u"NULL"_s;
        if (!wire.isText())
            return wire.toString();
        // What a backslash means depends on sql_mode, and the client that runs a script drops NUL and carriage return.
        const QString text = wire.toString();
        if (text.contains(u'\\') || text.contains(QChar(0)) || text.contains(u'\r'))
            return u"_utf8mb4 "_s + literal(wire.toBytes());
        return quoteText(text);
    }

    /// A value can fill a packet, and its literal takes twice as much, so it goes into a variable piece by piece.
    Result<QString> longLiteral(Connection& connection, const Value& wire, qsizetype slot) const override
    {
        const auto piece = statementLength(connection);
        FIXTURA_TRY(piece);
        const QByteArray bytes = wire.toBytes();
        if (bytes.size() <= *piece / 16)
            return literal(wire);
        const QString variable = u"@fixtura_value_%1"_s.arg(slot);
        FIXTURA_TRY(connection.execute(u"SET %1 = X''"_s.arg(variable)));
        for (qsizetype start = 0; start < bytes.size(); start += *piece)
            FIXTURA_TRY(
                connection.execute(u"SET %1 = CONCAT(%1, %2)"_s.arg(variable, literal(bytes.mid(start, *piece)))));
        // Past the limit, CONCAT gives NULL and only warns.
        const auto lost = connection.select(u"SELECT 1 FROM DUAL WHERE %1 IS NULL"_s.arg(variable));
        FIXTURA_TRY(lost);
        if (!lost->empty())
            return tooLarge();
        if (wire.isText())
            return u"CONVERT(%1 USING utf8mb4)"_s.arg(variable);
        return variable;
    }

    /// Under NO_AUTO_VALUE_ON_ZERO, DEFAULT would store an id of 0.
    [[nodiscard]] QString absentLiteral(const Column& column) const override
    {
        if (column.isAutoIncrement)
            return u"NULL"_s;
        return u"DEFAULT"_s;
    }

    /// InnoDB looks each uncommitted entry of any other index up in the primary one.
    [[nodiscard]] QString freshRowsHint(const Table& table) const override
    {
        if (table.primaryKey.isEmpty())
            return {};
        return u" USE INDEX (PRIMARY)"_s;
    }

    [[nodiscard]] QString asText(const QString& expression) const override
    {
        return u"CAST(%1 AS CHAR)"_s.arg(expression);
    }

    [[nodiscard]] QString readExpression(const Column& column) const override
    {
        QString name = quoteName(column.name);
        if (isBlob(column))
            return name;
        if (holdsBytes(column))
            return u"HEX(CAST(%1 AS BINARY))"_s.arg(name);
        // A FLOAT prints with six digits unless it is widened first.
        if (column.type == ColumnType::Float)
            return u"CAST(%1 + 0e0 AS CHAR)"_s.arg(name);
        // The driver would drop a byte order mark from the start.
        if (column.type == ColumnType::Text)
            return u"CONCAT('.', CAST(%1 AS CHAR))"_s.arg(name);
        return u"CAST(%1 AS CHAR)"_s.arg(name);
    }

    [[nodiscard]] Value fromRead(Value read, const Column& column) const override
    {
        if (read.isNull())
            return read;
        if (isBlob(column))
            return read.toBytes();
        if (holdsBytes(column))
            return QByteArray::fromHex(read.toBytes());
        if (column.type == ColumnType::Text)
            return read.toString().mid(1);
        return read.toString();
    }

    /// An expression whose value would not fit into a packet gives NULL, and only warns.
    Result<> stream(Connection& connection, const QString& sql, const RowVisitor& visit) const override
    {
        constexpr QStringView packetOverflow = u"1301";
        FIXTURA_TRY(connection.forEachRow(sql, visit));
        return connection.forEachRow(u"SHOW WARNINGS"_s, [&](const Value::List& warning) -> Result<> {
            if (warning[1].toString() == packetOverflow)
                return tooLarge();
            return {};
        });
    }

    [[nodiscard]] qsizetype pageLength() const override { return 50'000; }

    /// Whether case matters is the server's choice, which only its catalog tells.
    [[nodiscard]] TableNaming tableNaming() const override { return {.ignoresCase = true}; }
    Result<Schema> readCatalog(Connection& connection) const override { return readMysqlCatalog(connection); }
    Result<> addDatabaseOf(Connection& connection, const QString& table, Schema& catalog) const override
    {
        if (!table.contains(u'.'))
            return {};
        return addMysqlDatabase(connection, table.section(u'.', 0, 0), catalog);
    }
    Result<StoredCode> readStoredCode(Connection& connection) const override { return readMysqlStoredCode(connection); }

    Result<qsizetype> statementLength(Connection& connection) const override
    {
        // A character can take three bytes, and a statement ends one row past this length.
        const auto packet = connection.select(u"SELECT @@max_allowed_packet"_s);
        FIXTURA_TRY(packet);
        return std::min<qsizetype>(packet->at(0)[0].toString().toLongLong() / 4, qsizetype(256) * 1024);
    }

    [[nodiscard]] std::optional<BulkCommand> bulkCommand(Connection& connection, const Table& table) const override
    {
        return loadDataCommand(connection, table);
    }

    /// In a zone with summer time, two values of a TIMESTAMP can read the same.
    Result<QStringList> useExactValues(Connection& connection) const override
    {
        const auto before = connection.select(
            u"SELECT @@sql_mode, @@time_zone /*M! , CAST(@@check_constraint_checks + 0 AS CHAR) */"_s);
        FIXTURA_TRY(before);
        const Value::List& row = before->at(0);
        QStringList back{
            u"SET sql_mode = %1, time_zone = %2"_s.arg(quoteText(row[0].toString()), quoteText(row[1].toString()))};
        if (row.size() > 2)
            back.append(u"SET check_constraint_checks = "_s + row[2].toString());
        FIXTURA_TRY(connection.execute(
            u"SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES', time_zone = '+00:00' /*M! , check_constraint_checks = 0 */"_s));
        return back;
    }

    /// At any lower level the app could commit a row that the load deletes, but that the backup has not seen.
    Result<QStringList> begin(Connection& connection) const override
    {
        const auto enforced = connection.select(u"SELECT CAST(@@foreign_key_checks + 0 AS CHAR)"_s);
        FIXTURA_TRY(enforced);
        FIXTURA_TRY(connection.execute({u"SET foreign_key_checks = 0"_s,
                                        u"SET TRANSACTION ISOLATION LEVEL SERIALIZABLE"_s, u"START TRANSACTION"_s}));
        return QStringList{u"SET foreign_key_checks = "_s + enforced->at(0)[0].toString()};
    }

    [[nodiscard]] QStringList lockStatements(const Table& table) const override
    {
        return {u"SELECT COUNT(*) FROM %1 FOR UPDATE"_s.arg(quoteTable(table))};
    }

    Result<NextIds> readNextIds(Connection& connection, const Table& table) const override
    {
        const Column* numbered = findItemIf(table.columns, &Column::isAutoIncrement);
        if (!numbered)
            return NextIds();
        QString database = u"DATABASE()"_s;
        QString name = table.name;
        const bool isInOtherDatabase = quoteTable(table) != quoteName(table.name);
        if (isInOtherDatabase) {
            database = literal(table.name.section(u'.', 0, 0));
            name = table.name.section(u'.', 1);
        }
        const auto next = connection.select(
            u"SELECT CAST(auto_increment AS CHAR) FROM information_schema.tables WHERE table_schema = %1 AND table_name = %2"_s
                .arg(database, literal(name)));
        FIXTURA_TRY(next);
        if (next->empty() || next->front()[0].isNull())
            return NextIds();
        return NextIds{{numbered->name, next->front()[0].toString()}};
    }

    Result<> writeNextIds(Connection& connection, const Table& table, const NextIds& nextIds) const override
    {
        const auto present = readNextIds(connection, table);
        FIXTURA_TRY(present);
        if (nextIds.isEmpty() || present->isEmpty() || *present == nextIds)
            return {};
        return connection.execute(u"ALTER TABLE %1 AUTO_INCREMENT = %2"_s.arg(
            quoteTable(table), QString::number(nextIds.first().toULongLong())));
    }

    [[nodiscard]] bool hasTransactionalNextIds() const override { return false; }

    [[nodiscard]] std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& /*tables*/) const override
    {
        return {sessionSettings({}) << u"SET foreign_key_checks = 0"_s << u"START TRANSACTION"_s,
                {u"COMMIT"_s, u"SET foreign_key_checks = 1"_s}};
    }

private:
    /// A variable that takes a number refuses one in quotes.
    [[nodiscard]] QString settingValue(const QString& text) const
    {
        static const QRegularExpression bare(uR"(\A(-?\d+(\.\d+)?|true|false)\z)"_s);
        if (text == u":default")
            return u"DEFAULT"_s;
        if (bare.match(text).hasMatch())
            return text;
        return literal(text);
    }
};

} // namespace

const Dialect& mysqlDialect()
{
    static const MysqlDialect dialect;
    return dialect;
}

} // namespace fixtura
