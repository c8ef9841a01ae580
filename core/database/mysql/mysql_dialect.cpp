#include "core/database/dialect.h"
#include "core/database/mysql/mysql_load_data.h"

namespace fixtura
{
namespace
{

bool holdsBytes(const Column& column)
{
    static const QRegularExpression opaque(u"^(bit|geometry|point|linestring|polygon|multi|geomcollection|vector)"_s);
    return column.type == ColumnType::Binary || opaque.match(column.sqlType).hasMatch();
}

class MysqlDialect final : public Dialect
{
public:
    [[nodiscard]] QString driver() const override { return u"QMYSQL"_s; }
    [[nodiscard]] QString driverPackage() const override { return u"libqt6sql6-mysql"_s; }

    [[nodiscard]] QStringList connectOptions(const ConnectionSpec& spec) const override
    {
        static const QHash<QString, QString> names = {{u"socket"_s, u"UNIX_SOCKET"_s},
                                                      {u"sslca"_s, u"SSL_CA"_s},
                                                      {u"sslcert"_s, u"SSL_CERT"_s},
                                                      {u"sslkey"_s, u"SSL_KEY"_s}};
        QStringList options{u"MYSQL_OPT_CONNECT_TIMEOUT=10"_s, u"MYSQL_OPT_READ_TIMEOUT=600"_s};
        for (auto option = spec.options.cbegin(); option != spec.options.cend(); ++option) {
            if (names.contains(option.key()))
                options.append(names.value(option.key()) + u'=' + *option);
        }
        return options;
    }

    [[nodiscard]] QStringList sessionSettings(const ConnectionSpec& spec) const override
    {
        const QString mode = spec.options.value(u"strict"_s) == u"false"
                                 ? u"'NO_AUTO_VALUE_ON_ZERO'"_s
                                 : u"CONCAT(@@sql_mode, ',STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO')"_s;
        QStringList settings{
            u"SET NAMES utf8mb4, time_zone = '+00:00', sql_mode = %1, innodb_lock_wait_timeout = %2, lock_wait_timeout = %2"_s
                .arg(mode, QString::number((spec.lockMilliseconds() + 999) / 1000))};
        const QMap<QString, QString> variables = spec.variables();
        for (auto variable = variables.cbegin(); variable != variables.cend(); ++variable)
            settings.append(u"SET @@SESSION.%1 = %2"_s.arg(quoteName(variable.key()), settingValue(*variable)));
        // Without it, a saved row whose id is 0 would come back under another.
        if (variables.contains(u"sql_mode"_s))
            settings.append(u"SET sql_mode = CONCAT(@@sql_mode, ',NO_AUTO_VALUE_ON_ZERO')"_s);
        return settings;
    }

    [[nodiscard]] QString quoteName(const QString& name) const override
    {
        return u'`' + QString(name).replace(u'`', u"``"_s) + u'`';
    }

    [[nodiscard]] Value toWire(const Value& value, const Column& column) const override
    {
        const bool hasNoFraction =
            value.is(Value::Kind::Time) && column.precision < 0 && column.type != ColumnType::Other;
        return Dialect::toWire(hasNoFraction ? Value(Timestamp{value.time().seconds, 0, value.time().offset}) : value,
                               column);
    }

    [[nodiscard]] QString literal(const Value& wire) const override
    {
        if (wire.is(Value::Kind::Binary))
            return u"X'%1'"_s.arg(QString::fromLatin1(wire.toBytes().toHex()));
        if (!wire.isText())
            return wire.isNull() ? u"NULL"_s : wire.toString();
        // What a backslash means depends on sql_mode, and the client that runs a script drops the other two.
        const QString text = wire.toString();
        return text.contains(u'\\') || text.contains(QChar(0)) || text.contains(u'\r')
                   ? u"_utf8mb4 "_s + literal(wire.toBytes())
                   : quoteText(text);
    }

    /// Under NO_AUTO_VALUE_ON_ZERO, DEFAULT would store an id of 0.
    [[nodiscard]] QString absentLiteral(const Column& column) const override
    {
        return column.isAutoIncrement ? u"NULL"_s : u"DEFAULT"_s;
    }

    /// InnoDB looks each uncommitted entry of any other index up in the primary one.
    [[nodiscard]] QString freshRowsHint(const Table& table) const override
    {
        return table.primaryKey.isEmpty() ? QString() : u" USE INDEX (PRIMARY)"_s;
    }

    [[nodiscard]] QString readExpression(const Column& column) const override
    {
        // A FLOAT prints with six digits unless it is widened first.
        const QString name = quoteName(column.name);
        return holdsBytes(column)
                   ? u"HEX(CAST(%1 AS BINARY))"_s.arg(name)
                   : u"CAST(%1 AS CHAR)"_s.arg(column.type == ColumnType::Float ? name + u" + 0e0"_s : name);
    }

    [[nodiscard]] Value fromRead(Value read, const Column& column) const override
    {
        if (read.isNull())
            return read;
        return holdsBytes(column) ? Value(QByteArray::fromHex(read.toBytes())) : Value(read.toString());
    }

    Result<Schema> readCatalog(Connection& connection) const override
    {
        const auto tables =
            connection.select(uR"(SELECT t.table_name, e.transactions, VERSION() FROM information_schema.tables t
            LEFT JOIN information_schema.engines e ON e.engine = t.engine WHERE t.table_schema = DATABASE() AND t.table_type <> 'VIEW')"_s);
        const auto columns = connection.select(
            uR"(SELECT table_name, column_name, column_type, is_nullable, column_default, extra, generation_expression
            FROM information_schema.columns WHERE table_schema = DATABASE() ORDER BY table_name, ordinal_position)"_s);
        const auto keys = connection.select(
            uR"(SELECT k.table_name, k.constraint_name, k.column_name, k.referenced_table_name, k.referenced_column_name, r.delete_rule
            FROM information_schema.key_column_usage k JOIN information_schema.referential_constraints r
                ON r.constraint_name = k.constraint_name AND r.table_name = k.table_name
            WHERE k.table_schema = DATABASE() AND r.constraint_schema = DATABASE() AND k.referenced_table_schema = DATABASE()
            ORDER BY k.table_name, k.constraint_name, k.ordinal_position)"_s);
        const auto indexes = connection.select(
            uR"(SELECT table_name, index_name, column_name, index_name = 'PRIMARY' FROM information_schema.statistics
            WHERE table_schema = DATABASE() AND non_unique = 0 ORDER BY table_name, index_name, seq_in_index)"_s);
        for (const auto* result : {&tables, &columns, &keys, &indexes})
            FIXTURA_TRY(*result);

        Schema catalog{.origin = connection.spec().shortName()};
        for (const Value::List& row : *tables)
            catalog.tables.insert(row[0].toString(),
                                  {.name = row[0].toString(), .canRollBack = row[1].toString() == u"YES"});
        const bool quotesDefaults = !tables->empty() && tables->front()[2].toString().contains(u"MariaDB");
        for (const Value::List& row : *columns) {
            if (const auto table = catalog.tables.find(row[0].toString()); table != catalog.tables.end())
                table->columns.append(readColumn(row, quotesDefaults));
        }
        addForeignKeys(*keys, catalog);
        addUniqueKeys(*indexes, catalog);
        return catalog;
    }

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

    [[nodiscard]] QString triggerQuery() const override
    {
        return u"SELECT event_object_table, action_statement, trigger_name, 0 FROM information_schema.triggers WHERE trigger_schema = database()"_s;
    }

    Result<QStringList> acceptOldRows(Connection& connection) const override
    {
        FIXTURA_TRY(connection.execute(
            u"SET @fixtura_mode = @@sql_mode, sql_mode = 'NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES'"_s));
        return QStringList{u"SET sql_mode = @fixtura_mode"_s};
    }

    Result<QStringList> begin(Connection& connection) const override
    {
        const auto enforced = connection.select(u"SELECT CAST(@@foreign_key_checks + 0 AS CHAR)"_s);
        FIXTURA_TRY(enforced);
        FIXTURA_TRY(connection.execute({u"SET foreign_key_checks = 0"_s, u"START TRANSACTION"_s}));
        return QStringList{u"SET foreign_key_checks = "_s + enforced->at(0)[0].toString()};
    }

    [[nodiscard]] QStringList lockStatements(const Table& table) const override
    {
        return {u"SELECT COUNT(*) FROM %1 FOR UPDATE"_s.arg(quoteTable(table))};
    }

    [[nodiscard]] std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& /*tables*/) const override
    {
        return {sessionSettings({}) << u"SET foreign_key_checks = 0"_s << u"START TRANSACTION"_s,
                {u"COMMIT"_s, u"SET foreign_key_checks = 1"_s}};
    }

private:
    static Column readColumn(const Value::List& row, bool quotesDefaults)
    {
        Column column{row[1].toString()};
        column.declare(row[2].toString());
        column.isNullable = row[3].toString() == u"YES";
        const QString extra = row[5].toString();
        const bool isSql = quotesDefaults || row[4].isNull() || extra.contains(u"DEFAULT_GENERATED");
        column.declareDefault(isSql ? row[4].toString() : quoteText(row[4].toString()));
        column.isAutoIncrement = extra.contains(u"auto_increment");
        column.generatedAs = row[6].toString();
        return column;
    }

    /// A variable that takes a number refuses one in quotes.
    [[nodiscard]] QString settingValue(const QString& text) const
    {
        static const QRegularExpression bare(uR"(\A(-?\d+(\.\d+)?|true|false)\z)"_s);
        if (text == u":default")
            return u"DEFAULT"_s;
        return bare.match(text).hasMatch() ? text : literal(text);
    }
};

} // namespace

const Dialect& mysqlDialect()
{
    static const MysqlDialect dialect;
    return dialect;
}

} // namespace fixtura
