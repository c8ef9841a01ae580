#include "core/database/dialect.h"
#include "core/database/sqlite/sqlite_catalog.h"
#include "core/database/sqlite/sqlite_native.h"

#include <cmath>

namespace fixtura
{
namespace
{

class SqliteDialect final : public Dialect
{
public:
    [[nodiscard]] QString driver() const override { return u"QSQLITE"_s; }
    [[nodiscard]] QString driverPackage() const override { return u"libqt6sql6-sqlite"_s; }
    [[nodiscard]] QStringList connectOptions(const ConnectionSpec& spec) const override
    {
        return {u"QSQLITE_BUSY_TIMEOUT=%1"_s.arg(spec.lockMilliseconds())};
    }
    [[nodiscard]] QStringList sessionSettings(const ConnectionSpec& spec) const override
    {
        QStringList settings;
        if (spec.options.value(u"readonly"_s) == u"true")
            settings.append(u"PRAGMA query_only = ON"_s);
        // Only these pragmas change what is stored. The others are about speed and files.
        for (const QStringView pragma :
             {u"recursive_triggers", u"ignore_check_constraints", u"case_sensitive_like", u"query_only"}) {
            if (const QString value = spec.options.value(u"pragmas."_s + pragma.toString()); !value.isEmpty())
                settings.append(u"PRAGMA %1 = %2"_s.arg(pragma, quoteText(value)));
        }
        return settings;
    }

    [[nodiscard]] QStringList settingsForWriting(qint64 records) const override
    {
        constexpr qint64 many = 1000;
        if (records < many)
            return {};
        // Once changed pages fill the cache, each check of a foreign key reads the file. SQLite then also writes before
        // the commit, for which even a dry run would have to wait until no one reads.
        // A statement of many rows journals the pages that it changes, by default in a temporary file.
        const qint64 kilobytes = std::clamp<qint64>(records, 16'384, 524'288);
        return {u"PRAGMA cache_size = -%1"_s.arg(kilobytes), u"PRAGMA temp_store = MEMORY"_s};
    }

    [[nodiscard]] Value toWire(const Value& value, const Column& column) const override
    {
        // Rails gives a time of day its dummy date here, and keeps whatever digits the cast has left.
        if (value.is(Value::Kind::Time))
            return value.toString();
        return Dialect::toWire(value, column);
    }

    [[nodiscard]] QString literal(const Value& wire) const override
    {
        if (wire.is(Value::Kind::Binary))
            return u"x'%1'"_s.arg(QString::fromLatin1(wire.toBytes().toHex()));
        // The shell that runs a script would lose a NUL and a carriage return.
        if (isRawText(wire) || wire.text().contains(QChar(0)) || wire.text().contains(u'\r'))
            return u"CAST(%1 AS TEXT)"_s.arg(literal(bytesOf(wire)));
        if (wire.isInfinite())
            return wire.real() > 0 ? u"9e999"_s : u"-9e999"_s;
        if (wire.isNull())
            return u"NULL"_s;
        if (wire.isText())
            return quoteText(wire.toString());
        return wire.toString();
    }

    Result<> stream(Connection& connection, const QString& sql, const RowVisitor& visit) const override
    {
        if (sqlite3* database = sqliteHandle(connection))
            return streamNatively(database, sql, visit);
        return connection.forEachRow(sql, visit);
    }

    [[nodiscard]] TableNaming tableNaming() const override { return {.ignoresCase = true, .qualifier = u"main."_s}; }
    Result<Schema> readCatalog(Connection& connection) const override { return readSqliteCatalog(connection); }
    [[nodiscard]] SqlSyntax syntax() const override { return {.bracketsQuoteNames = true}; }
    Result<StoredCode> readStoredCode(Connection& connection) const override { return readSqliteTriggers(connection); }

    Result<qsizetype> statementLength(Connection& /*connection*/) const override { return 0; }

    /// Under ON CONFLICT, the order decides which of two rows with one unique value stays.
    [[nodiscard]] bool keepsRowsById(const Table& table) const override { return table.indexes.isEmpty(); }

    Result<QStringList> useExactValues(Connection& connection) const override
    {
        const QString pragma = u"PRAGMA ignore_check_constraints"_s;
        const auto before = connection.select(pragma);
        FIXTURA_TRY(before);
        FIXTURA_TRY(connection.execute(pragma + u" = ON"_s));
        return QStringList{pragma + u" = "_s + before->at(0)[0].toString()};
    }

    Result<QStringList> begin(Connection& connection) const override
    {
        // The pragma is ignored inside a transaction, so it comes first.
        const auto enforced = connection.select(u"PRAGMA foreign_keys"_s);
        FIXTURA_TRY(enforced);
        const QString restore = u"PRAGMA foreign_keys = "_s + enforced->at(0)[0].toString();
        if (const auto begun = connection.execute(scriptFrame({}).first); !begun) {
            std::ignore = connection.execute(restore);
            return begun.error();
        }
        return QStringList{restore};
    }

    /// Only a table with AUTOINCREMENT has a counter, and only from its first row on.
    Result<NextIds> readNextIds(Connection& connection, const Table& table) const override
    {
        if (!table.hasSequenceRow)
            return NextIds();
        const auto last =
            connection.select(u"SELECT max(seq) FROM sqlite_sequence WHERE name = "_s + quoteText(table.name));
        FIXTURA_TRY(last);
        return NextIds{{table.primaryKey.value(0), last->at(0)[0].toString()}};
    }

    Result<> writeNextIds(Connection& connection, const Table& table, const NextIds& nextIds) const override
    {
        if (nextIds.isEmpty() || !table.hasSequenceRow)
            return {};
        const QString ofTable = u" WHERE name = "_s + quoteText(table.name);
        if (nextIds.first().isEmpty())
            return connection.execute(u"DELETE FROM sqlite_sequence"_s + ofTable);
        return connection.execute(u"UPDATE sqlite_sequence SET seq = %1"_s.arg(nextIds.first().toLongLong()) + ofTable);
    }

    [[nodiscard]] std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& /*tables*/) const override
    {
        return {{u"PRAGMA foreign_keys = OFF"_s, u"BEGIN IMMEDIATE"_s}, {u"COMMIT"_s}};
    }

    [[nodiscard]] QStringList scriptRowCheck(const QList<std::pair<const Table*, qsizetype>>& counts) const override
    {
        QStringList statements{u"CREATE TEMPORARY TABLE fixtura_check (every_row_was_taken NOT NULL)"_s};
        for (const auto& [table, count] : counts) {
            statements.append(u"INSERT INTO fixtura_check SELECT 1 WHERE (SELECT count(*) FROM %1) >= %2"_s.arg(
                quoteTable(*table), QString::number(count)));
        }
        statements.append(
            u"INSERT OR ROLLBACK INTO fixtura_check SELECT NULL WHERE (SELECT count(*) FROM fixtura_check) < %1"_s.arg(
                counts.size()));
        statements.append(u"DROP TABLE IF EXISTS temp.fixtura_check"_s);
        return statements;
    }
};

} // namespace

const Dialect& sqliteDialect()
{
    static const SqliteDialect dialect;
    return dialect;
}

} // namespace fixtura
