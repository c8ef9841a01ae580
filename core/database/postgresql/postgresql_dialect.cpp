#include "core/database/dialect.h"
#include "core/database/postgresql/postgresql_catalog.h"
#include "core/database/postgresql/postgresql_constraints.h"
#include "core/database/postgresql/postgresql_copy.h"
#include "core/database/postgresql/postgresql_sequences.h"

namespace fixtura
{
namespace
{

/// The driver would drop a byte order mark from the start of such a value.
bool isReadAfterADot(const Column& column)
{
    return !column.isArray && (column.type == ColumnType::Text || column.type == ColumnType::Other);
}

class PostgresqlDialect final : public Dialect
{
public:
    [[nodiscard]] QString driver() const override { return u"QPSQL"_s; }
    [[nodiscard]] QString driverPackage() const override { return u"libqt6sql6-psql"_s; }

    [[nodiscard]] QStringList connectOptions(const ConnectionSpec& spec) const override
    {
        static const QStringList notForLibpq =
            u"timeout strict schema_search_path ssl ssl_mode ssl_ca ssl_capath ssl_cert ssl_key ssl_cipher sslca sslcapath sslcipher "
            u"sslverify init_command readonly adapter"_s.split(u' ');
        QStringList options{u"connect_timeout=10"_s, u"application_name=fixtura"_s, u"tcp_user_timeout=30000"_s};
        for (auto option = spec.options.cbegin(); option != spec.options.cend(); ++option) {
            QString key = option.key();
            if (option.key() == u"socket")
                key = u"host"_s;
            if (!notForLibpq.contains(key) && !key.contains(u'.'))
                options.append(
                    u"%1='%2'"_s.arg(key, QString(*option).replace(u'\\', u"\\\\"_s).replace(u'\'', u"\\'"_s)));
        }
        return options;
    }

    [[nodiscard]] QStringList sessionSettings(const ConnectionSpec& spec) const override
    {
        QStringList settings{u"SET TIME ZONE 'UTC'; SET lock_timeout = %1"_s.arg(spec.lockMilliseconds())};
        // Rails hands it to SET, which also takes names in single quotes.
        if (const QString path = spec.options.value(u"schema_search_path"_s).replace(u'\'', u'"'); !path.isEmpty())
            settings.append(u"SELECT set_config('search_path', %1, false)"_s.arg(literal(path)));
        const QMap<QString, QString> variables = spec.variables();
        for (auto variable = variables.cbegin(); variable != variables.cend(); ++variable) {
            QString value = u"DEFAULT"_s;
            if (*variable != u":default")
                value = literal(*variable);
            settings.append(u"SET SESSION %1 TO %2"_s.arg(quoteName(variable.key()), value));
        }
        // These come last so that they win: saving rows without loss depends on them.
        settings.append(u"SET client_min_messages = error; SET extra_float_digits = 3; SET intervalstyle = iso_8601"_s);
        return settings;
    }

    Result<QString> currentSchemas(Connection& connection) const override
    {
        const auto schema = connection.select(u"SELECT array_to_string(current_schemas(false), ', ')"_s);
        FIXTURA_TRY(schema);
        return schema->at(0)[0].toString();
    }

    [[nodiscard]] QString quoteTable(const Table& table) const override
    {
        if (!table.qualifiedName.isEmpty())
            return table.qualifiedName;
        const qsizetype dot = table.name.indexOf(u'.');
        if (dot < 0)
            return quoteName(table.name);
        return quoteName(table.name.left(dot)) + u'.' + quoteName(table.name.mid(dot + 1));
    }

    [[nodiscard]] Value toWire(const Value& value, const Column& column) const override
    {
        if (value.is(Value::Kind::Bool))
            return value.toString();
        return Dialect::toWire(value, column);
    }

    /// Even a number is quoted: a literal of no type fits a column of any.
    [[nodiscard]] QString literal(const Value& wire) const override
    {
        if (wire.isNull())
            return u"NULL"_s;
        QString text;
        if (wire.is(Value::Kind::Binary))
            text = u"\\x"_s + QString::fromLatin1(wire.toBytes().toHex());
        else
            text = wire.toString();
        if (!text.contains(u'\\') && !text.contains(QChar(0)))
            return quoteText(text);
        // The server refuses an escaped NUL, where a raw one would silently end the statement.
        return u'E' + quoteText(text.replace(u'\\', u"\\\\"_s).replace(QChar(0), u"\\000"_s));
    }

    [[nodiscard]] QString readExpression(const Column& column) const override
    {
        QString name = quoteName(column.name);
        if (column.type == ColumnType::Binary && !column.isArray)
            return name;
        if (isReadAfterADot(column))
            return u"'.' || %1::text"_s.arg(name);
        return name + u"::text"_s;
    }

    [[nodiscard]] Value fromRead(Value read, const Column& column) const override
    {
        if (read.isNull() || !isReadAfterADot(column))
            return read;
        return read.toString().mid(1);
    }

    [[nodiscard]] QString insertOptions() const override { return u" OVERRIDING SYSTEM VALUE"_s; }

    [[nodiscard]] TableNaming tableNaming() const override { return {.mostBytes = 63}; }
    Result<Schema> readCatalog(Connection& connection) const override { return postgresql::readCatalog(connection); }
    [[nodiscard]] bool hasSchemas() const override { return true; }
    [[nodiscard]] SqlSyntax syntax() const override { return {.commentsNest = true}; }

    Result<StoredCode> readStoredCode(Connection& connection) const override
    {
        return postgresql::readStoredCode(connection);
    }

    Result<qsizetype> statementLength(Connection& /*connection*/) const override { return qsizetype(256) * 1024; }

    [[nodiscard]] std::optional<BulkCommand> bulkCommand(Connection& connection, const Table& table) const override
    {
        return copyCommand(connection, table);
    }

    [[nodiscard]] bool keepsRowsById(const Table& /*table*/) const override { return false; }

    Result<QStringList> begin(Connection& connection) const override
    {
        FIXTURA_TRY(connection.execute(u"BEGIN"_s));
        return QStringList();
    }

    [[nodiscard]] bool letKeysDangle(Connection& connection) const override
    {
        if (connection.execute({u"SAVEPOINT fixtura_role"_s, u"SET LOCAL session_replication_role = replica"_s}))
            return true;
        std::ignore = connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_role"_s);
        return false;
    }

    [[nodiscard]] QStringList lockStatements(const Table& table) const override
    {
        return {u"LOCK TABLE %1 IN EXCLUSIVE MODE"_s.arg(quoteTable(table))};
    }

    Result<QStringList> suspendConstraints(Connection& connection, const QList<const Table*>& tables) const override
    {
        return postgresql::suspendKeysAndTriggers(connection, tables);
    }

    Result<QStringList> acceptOldRows(Connection& connection, const QList<const Table*>& tables) const override
    {
        return postgresql::suspendUnvalidatedChecks(connection, tables);
    }

    Result<LiftedPolicies> seeAllRows(Connection& connection, const Schema& catalog) const override
    {
        return postgresql::liftRowSecurity(connection, catalog);
    }

    Result<> resetSequences(Connection& connection, const Table& table) const override
    {
        return postgresql::resetSequences(connection, table);
    }

    Result<NextIds> readNextIds(Connection& connection, const Table& table) const override
    {
        return postgresql::readSequences(connection, table);
    }

    Result<> writeNextIds(Connection& connection, const Table& table, const NextIds& nextIds) const override
    {
        return postgresql::writeSequences(connection, table, nextIds);
    }

    Result<> makeNextIdsTransactional(Connection& connection, const Table& table) const override
    {
        return postgresql::shieldSequences(connection, table);
    }

    [[nodiscard]] std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& tables) const override
    {
        const auto [suspend, resume] = postgresql::scriptAroundKeysAndTriggers(tables);
        const QStringList before{u"SET client_encoding = 'UTF8'"_s, u"BEGIN"_s, u"SET LOCAL TIME ZONE 'UTC'"_s};
        QStringList after = resume;
        for (const Table* table : tables)
            after += postgresql::scriptForSequences(*table);
        return {before + suspend, after << u"COMMIT"_s};
    }
};

} // namespace

const Dialect& postgresqlDialect()
{
    static const PostgresqlDialect dialect;
    return dialect;
}

} // namespace fixtura
