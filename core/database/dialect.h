#pragma once

#include "core/database/bulk_command.h"
#include "core/database/connection.h"
#include "core/database/next_ids.h"
#include "core/database/stored_code.h"
#include "core/schema/schema.h"
#include "core/schema/sql_syntax.h"

namespace fixtura
{

/// What it took for a transaction to see the rows that policies would keep from it.
struct LiftedPolicies {
    /// The statements that put them back in force, before the commit.
    QStringList resume;
    /// The tables in which they did hide rows.
    QStringList hidingTables;
};

/// All that differs between the engines. A dialect has no state.
class Dialect
{
public:
    [[nodiscard]] static const Dialect& of(Engine engine);

    Dialect() = default;
    virtual ~Dialect() = default;
    Q_DISABLE_COPY_MOVE(Dialect)

    [[nodiscard]] virtual QString driver() const = 0;
    [[nodiscard]] virtual QString driverPackage() const = 0;
    [[nodiscard]] virtual QStringList connectOptions(const ConnectionSpec& spec) const = 0;
    [[nodiscard]] virtual QStringList sessionSettings(const ConnectionSpec& spec) const = 0;
    /// Tunes a connection for a load of this many records.
    [[nodiscard]] virtual QStringList settingsForWriting(qint64 /*records*/) const { return {}; }
    [[nodiscard]] virtual bool hasSchemas() const { return false; }
    /// Where a bare table name is looked for, with commas between them. Empty for an engine without schemas.
    virtual Result<QString> currentSchemas(Connection& /*connection*/) const { return QString(); }

    [[nodiscard]] virtual SqlSyntax syntax() const = 0;
    [[nodiscard]] virtual QString quoteName(const QString& name) const;
    [[nodiscard]] QString quoteNames(const QStringList& names) const;
    [[nodiscard]] virtual QString quoteTable(const Table& table) const { return quoteName(table.name); }
    /// For reading or deleting only the table's own rows, and not those of its child tables.
    [[nodiscard]] QString quoteOnly(const Table& table) const;
    /// A cast value as this engine takes it: NULL, text, bytes, an integer or a float.
    [[nodiscard]] virtual Value toWire(const Value& value, const Column& column) const;
    /// Whether Rails stores true in a text column as 1, and not as t.
    [[nodiscard]] virtual bool spellsBooleansAsDigits() const { return false; }
    /// SQL for a wire value, whatever the session's settings.
    [[nodiscard]] virtual QString literal(const Value& wire) const = 0;
    /// The same for a value that may be too long for one statement. It holds until the slot is used again.
    virtual Result<QString> longLiteral(Connection& /*connection*/, const Value& wire, qsizetype /*slot*/) const
    {
        return literal(wire);
    }
    /// An expression that reads a column back without loss, and the wire value for what it gives.
    [[nodiscard]] virtual QString readExpression(const Column& column) const { return quoteName(column.name); }
    [[nodiscard]] virtual Value fromRead(Value read, const Column& /*column*/) const { return read; }
    /// Whether the column reads otherwise after useExactValues().
    [[nodiscard]] virtual bool followsSessionZone(const Column& /*column*/) const { return false; }
    /// The statements that give such columns the connection's own zone again.
    [[nodiscard]] virtual QStringList zoneSettings(const ConnectionSpec& /*spec*/) const { return {}; }
    /// SQL for the text of any value.
    [[nodiscard]] virtual QString asText(const QString& expression) const
    {
        return u"CAST(%1 AS text)"_s.arg(expression);
    }
    /// Hands over the rows of a query of such expressions.
    virtual Result<> stream(Connection& connection, const QString& sql, const RowVisitor& visit) const
    {
        return connection.forEachRow(sql, visit);
    }
    /// How many rows to ask for at a time, if the driver holds all of a result in memory. Otherwise zero.
    [[nodiscard]] virtual qsizetype pageLength() const { return 0; }
    /// What stands in a tuple for a value that is left to the database.
    [[nodiscard]] virtual QString absentLiteral(const Column& /*column*/) const { return u"DEFAULT"_s; }
    /// SQL to put after a table's name in a query that reads all of its newly written rows.
    [[nodiscard]] virtual QString freshRowsHint(const Table& /*table*/) const { return {}; }

    /// Whether a row without values is spelt DEFAULT VALUES, and not as empty lists.
    [[nodiscard]] virtual bool hasDefaultValuesClause() const { return true; }
    /// Stands between the column list and VALUES.
    [[nodiscard]] virtual QString insertOptions() const { return {}; }

    [[nodiscard]] virtual TableNaming tableNaming() const = 0;
    virtual Result<Schema> readCatalog(Connection& connection) const = 0;
    /// Adds the tables of another database of the server, if the name leads into one and this engine can reach it.
    virtual Result<> addDatabaseOf(Connection& /*connection*/, const QString& /*table*/, Schema& /*catalog*/) const
    {
        return {};
    }
    virtual Result<StoredCode> readStoredCode(Connection& connection) const = 0;
    /// The longest statement to send, in characters. Zero for one row at a time.
    virtual Result<qsizetype> statementLength(Connection& connection) const = 0;

    [[nodiscard]] virtual std::optional<BulkCommand> bulkCommand(Connection& /*connection*/,
                                                                 const Table& /*table*/) const
    {
        return std::nullopt;
    }

    /// Whether the order in which rows with ids are inserted leaves no trace in the table.
    [[nodiscard]] virtual bool keepsRowsById(const Table& table) const { return table.canRollBack; }

    /// Starts a transaction in which foreign keys neither refuse nor cascade, where that is a setting of the session.
    /// Gives the statements that put the session back once the transaction has ended.
    virtual Result<QStringList> begin(Connection& connection) const = 0;
    /// Whether Rails can verify foreign keys here after it has loaded fixtures.
    [[nodiscard]] virtual bool isVerifiedByRails() const { return true; }
    /// Makes it so that this transaction can commit a key that points at nothing, if the engine lets this user.
    [[nodiscard]] virtual bool letKeysDangle(Connection& /*connection*/) const { return true; }
    /// Makes the session read and write values just as they are stored, even those that only a laxer one would have
    /// taken. Gives the statements that put it back.
    virtual Result<QStringList> useExactValues(Connection& /*connection*/) const { return QStringList(); }
    /// Suspends the checks that the tables' old rows were never held to. Gives the statements that bring them back
    /// before the commit.
    virtual Result<QStringList> acceptOldRows(Connection& /*connection*/, const QList<const Table*>& /*tables*/) const
    {
        return QStringList();
    }
    /// From here on, the transaction sees each row of a table or fails to read it.
    virtual Result<LiftedPolicies> seeAllRows(Connection& /*connection*/, const Schema& /*catalog*/) const
    {
        return LiftedPolicies();
    }
    /// Keeps other writers from the table until the transaction ends.
    [[nodiscard]] virtual QStringList lockStatements(const Table& /*table*/) const { return {}; }
    /// The same as begin(), where it takes changes to the tables. Gives the statements that undo them before the
    /// commit.
    virtual Result<QStringList> suspendConstraints(Connection& /*connection*/,
                                                   const QList<const Table*>& /*tables*/) const
    {
        return QStringList();
    }

    /// Makes the next generated id follow the highest one.
    virtual Result<> resetSequences(Connection& /*connection*/, const Table& /*table*/) const { return {}; }
    virtual Result<NextIds> readNextIds(Connection& connection, const Table& table) const = 0;
    /// Never sets one back to an id that a row has taken since.
    virtual Result<> writeNextIds(Connection& connection, const Table& table, const NextIds& nextIds) const = 0;
    /// If not, a rollback leaves them as they are, and they can only be written outside a transaction.
    [[nodiscard]] virtual bool hasTransactionalNextIds() const { return true; }
    /// Makes a rollback also take back the ids that this transaction draws for the table.
    virtual Result<> makeNextIdsTransactional(Connection& /*connection*/, const Table& /*table*/) const { return {}; }

    /// What a script needs before and after its statements to do as a load does.
    [[nodiscard]] virtual std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& tables) const = 0;
    /// For a client that goes on after an error: rolls a script back unless these tables have that many rows.
    [[nodiscard]] virtual QStringList scriptRowCheck(const QList<std::pair<const Table*, qsizetype>>& /*counts*/) const
    {
        return {};
    }
};

[[nodiscard]] const Dialect& sqliteDialect();
[[nodiscard]] const Dialect& postgresqlDialect();
[[nodiscard]] const Dialect& mysqlDialect();

/// That of the adapter's engine. For an app that names no adapter, that of the tool which has written the dump.
[[nodiscard]] SqlSyntax syntaxOfDump(QStringView dump, const QString& adapter);

/// That of the adapter's engine. For an app that names no adapter, any spelling that some engine would take.
[[nodiscard]] TableNaming tableNamingOf(const QString& adapter);

/// The catalog, with those of the other databases that these names lead into.
Result<Schema> readCatalogWith(Connection& connection, const QStringList& tables);

/// Text in single quotes, as standard SQL has it.
[[nodiscard]] QString quoteText(QString text);

/// The kinds of write among the words, such as "INSERT OR UPDATE".
[[nodiscard]] Writes writesNamed(QStringView words);
/// Adds the results of a query whose rows are: name, text, whether it is a view, schema.
void addRoutines(const SqlRows& rows, StoredCode& code);

/// Adds the keys of a catalog query whose rows are: table, key, column, target table, target column, action on delete.
/// Two more may follow: whether the key spares old rows, and whether SET NULL keeps the column.
void addForeignKeys(const SqlRows& rows, Schema& catalog);
/// The same for rows of: table, index, column, whether it is the primary key.
void addUniqueKeys(const SqlRows& rows, Schema& catalog);

} // namespace fixtura
