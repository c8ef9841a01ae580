#include "core/database/dialect.h"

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
    [[nodiscard]] QStringList sessionSettings(const ConnectionSpec& /*spec*/) const override
    {
        // The cache grows only as it is used. Once changed pages fill it, each check of a foreign key reads the file.
        // A statement of many rows journals the pages that it changes, by default in a temporary file.
        return {u"PRAGMA cache_size = -524288"_s, u"PRAGMA temp_store = MEMORY"_s};
    }

    [[nodiscard]] Value toWire(const Value& value, const Column& column) const override
    {
        // Rails gives a time of day its dummy date here, and keeps whatever digits the cast has left.
        return value.is(Value::Kind::Time) ? Value(value.toString()) : Dialect::toWire(value, column);
    }

    [[nodiscard]] QString literal(const Value& wire) const override
    {
        if (wire.is(Value::Kind::Binary))
            return u"x'%1'"_s.arg(QString::fromLatin1(wire.toBytes().toHex()));
        // The shell that runs a script would lose both of these.
        if (wire.isText() && (wire.toString().contains(QChar(0)) || wire.toString().contains(u'\r')))
            return u"CAST(%1 AS TEXT)"_s.arg(literal(wire.toBytes()));
        return wire.isNull() ? u"NULL"_s : wire.isText() ? quoteText(wire.toString()) : wire.toString();
    }

    Result<Schema> readCatalog(Connection& connection) const override
    {
        const auto tables = connection.select(
            u"SELECT name, rootpage = 0, sql LIKE 'create virtual table%using fts%' FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite!_%' ESCAPE '!'"_s);
        FIXTURA_TRY(tables);
        Schema catalog{.origin = connection.spec().shortName()};
        for (const Value::List& row : *tables) {
            auto table = readTable(connection, row[0].toString());
            if (table && row[1].integer() != 0)
                table->virtualModule = u"?"_s;
            // Other tables know the rows of a full-text table by this.
            if (table && row[2].integer() != 0) {
                Column& rowId = table->columns.emplace_back(Column{u"rowid"_s});
                rowId.declare(u"integer"_s);
                rowId.isAutoIncrement = true;
            }
            // A virtual table may need a module that only the app loads.
            if (table)
                catalog.tables.insert(table->name, *table);
            else if (row[1].integer() == 0)
                return table.error();
        }
        const QString ordinary = u"m.type = 'table' AND m.rootpage > 0"_s;
        const auto keys = connection.select(uR"(SELECT m.name, k.id, k."from",
                coalesce((SELECT name FROM sqlite_master WHERE name = k."table" COLLATE NOCASE), k."table"), k."to", k.on_delete
            FROM sqlite_master m, pragma_foreign_key_list(m.name) k WHERE %1 ORDER BY m.name, k.id, k.seq)"_s.arg(
            ordinary));
        const auto indexes = connection.select(uR"(SELECT m.name, i.name, c.name, 0
            FROM sqlite_master m, pragma_index_list(m.name) i, pragma_index_info(i.name) c
            WHERE %1 AND i."unique" AND NOT i.partial AND i.origin <> 'pk' ORDER BY m.name, i.name, c.seqno)"_s.arg(
            ordinary));
        FIXTURA_TRY(keys);
        FIXTURA_TRY(indexes);
        addForeignKeys(*keys, catalog);
        addUniqueKeys(*indexes, catalog);
        return catalog;
    }

    Result<qsizetype> statementLength(Connection& /*connection*/) const override { return 0; }

    /// Under ON CONFLICT, the order decides which of two rows with one unique value stays.
    [[nodiscard]] bool keepsRowsById(const Table& table) const override { return table.indexes.isEmpty(); }

    [[nodiscard]] QString triggerQuery() const override
    {
        return u"SELECT tbl_name, sql, name, 1 FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid"_s;
    }

    Result<QStringList> acceptOldRows(Connection& connection) const override
    {
        FIXTURA_TRY(connection.execute(u"PRAGMA ignore_check_constraints = ON"_s));
        return QStringList{u"PRAGMA ignore_check_constraints = OFF"_s};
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

    [[nodiscard]] std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& /*tables*/) const override
    {
        return {{u"PRAGMA foreign_keys = OFF"_s, u"BEGIN IMMEDIATE"_s}, {u"COMMIT"_s}};
    }

private:
    static Result<Table> readTable(Connection& connection, const QString& name)
    {
        const auto columns = connection.select(
            uR"(SELECT name, type, "notnull", dflt_value, pk, hidden FROM pragma_table_xinfo(%1) WHERE hidden <> 1)"_s
                .arg(quoteText(name)));
        FIXTURA_TRY(columns);
        Table table{name};
        QMap<qint64, QString> keyParts;
        for (const Value::List& row : *columns) {
            Column& column = table.columns.emplace_back(Column{row[0].toString()});
            column.declare(row[1].toString());
            column.isNullable = row[2].integer() == 0;
            column.declareDefault(row[3].toString());
            column.generatedAs = row[5].integer() != 0 ? u"?"_s : QString();
            if (row[4].integer() > 0)
                keyParts.insert(row[4].integer(), column.name);
        }
        table.primaryKey = keyParts.values();
        if (Column* key = keyParts.size() == 1 ? table.column(keyParts.first()) : nullptr)
            key->isAutoIncrement = key->sqlType.compare(u"integer", Qt::CaseInsensitive) == 0;
        return table;
    }
};

} // namespace

const Dialect& sqliteDialect()
{
    static const SqliteDialect dialect;
    return dialect;
}

} // namespace fixtura
