#include "core/query/fixture_query.h"

#include "core/base/ranges.h"
#include "core/database/dialect.h"
#include "core/database/sqlite/sqlite_native.h"

#include <QSet>

#include <sqlite3.h>

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr QStringView labelColumn = u"_label";

using Statement = std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)>;

QString affinityOf(const Column& column)
{
    if (column.isArray)
        return u"TEXT"_s;
    switch (column.type) {
    case ColumnType::Float: return u"REAL"_s;
    case ColumnType::Integer:
    case ColumnType::Boolean: return u"NUMERIC"_s;
    // Without an affinity, SQLite keeps a value as it is given.
    case ColumnType::Decimal:
    case ColumnType::Binary:
    case ColumnType::Other: return {};
    default: return u"TEXT"_s;
    }
}

/// A decimal is a number, unless SQLite would round it.
Value storedFormOf(const Value& value, const Column& column)
{
    constexpr int exactDigits = 15;
    Value wire = sqliteDialect().toWire(value, column);
    if (column.type != ColumnType::Decimal || column.isArray || !wire.isText())
        return wire;
    const QString digits = wire.toString();
    if (std::ranges::count_if(digits, isDigit) > exactDigits)
        return wire;
    return digits.toDouble();
}

void bind(sqlite3_stmt* statement, int place, const Value& wire)
{
    if (wire.isNull()) {
        sqlite3_bind_null(statement, place);
    } else if (wire.is(Value::Kind::Integer)) {
        sqlite3_bind_int64(statement, place, wire.integer());
    } else if (wire.is(Value::Kind::Float)) {
        sqlite3_bind_double(statement, place, wire.real());
    } else {
        const QByteArray bytes = bytesOf(wire);
        if (wire.is(Value::Kind::Binary))
            sqlite3_bind_blob(statement, place, bytes.constData(), int(bytes.size()), SQLITE_TRANSIENT);
        else
            sqlite3_bind_text(statement, place, bytes.constData(), int(bytes.size()), SQLITE_TRANSIENT);
    }
}

/// All tables are made empty, and only those that the query reads are filled.
class FixtureDatabase
{
public:
    FixtureDatabase(const Snapshot& snapshot, const QueryOptions& options) : m_snapshot(snapshot), m_options(options)
    {
        sqlite3_open(":memory:", &m_database);
        // Or a misspelt name in double quotes would pass for text.
        sqlite3_db_config(m_database, SQLITE_DBCONFIG_DQS_DML, 0, nullptr);
    }
    ~FixtureDatabase() { sqlite3_close(m_database); }
    Q_DISABLE_COPY_MOVE(FixtureDatabase)

    Result<QueryResult> run(const QString& sql)
    {
        FIXTURA_TRY(createTables());
        const auto statement = prepareQuery(sql);
        FIXTURA_TRY(statement);
        for (auto table = m_columns.cbegin(); table != m_columns.cend(); ++table) {
            if (m_tablesRead.contains(table.key().toLower()))
                FIXTURA_TRY(fill(table.key(), *table));
        }
        return read(statement->get());
    }

private:
    [[nodiscard]] Error lastError() const { return {QString::fromUtf8(sqlite3_errmsg(m_database))}; }

    Result<> execute(const QString& sql)
    {
        if (sqlite3_exec(m_database, sql.toUtf8().constData(), nullptr, nullptr, nullptr) != SQLITE_OK)
            return lastError();
        return {};
    }

    /// `rest` gets what follows the first statement.
    Result<Statement> prepare(const QString& sql, QString* rest = nullptr)
    {
        const QByteArray bytes = sql.toUtf8();
        sqlite3_stmt* statement = nullptr;
        const char* tail = nullptr;
        if (sqlite3_prepare_v2(m_database, bytes.constData(), -1, &statement, &tail) != SQLITE_OK)
            return lastError();
        if (rest)
            *rest = QString::fromUtf8(tail);
        return Statement(statement, sqlite3_finalize);
    }

    void addColumns(const QString& table, const QList<Column>& columns)
    {
        QList<Column>& known = m_columns[table];
        if (known.isEmpty())
            known.append({labelColumn.toString(), ColumnType::Text});
        for (const Column& column : columns) {
            const auto isNamesake = [&](const Column& other) {
                return other.name.compare(column.name, Qt::CaseInsensitive) == 0;
            };
            if (std::ranges::none_of(known, isNamesake))
                known.append(column);
        }
    }

    Result<> createTables()
    {
        for (const Table& table : m_snapshot.app->schema.tables)
            addColumns(table.name, table.columns);
        for (const SetPtr& owner : m_snapshot.sets) {
            for (const SetPtr& set : QList{owner} + owner->joins)
                addColumns(set->tableName, set->columns);
        }
        FIXTURA_TRY(execute(u"BEGIN"_s));
        for (auto table = m_columns.cbegin(); table != m_columns.cend(); ++table) {
            QStringList definitions;
            for (const Column& column : *table)
                definitions.append(m_dialect.quoteName(column.name) + u' ' + affinityOf(column));
            if (!table.key().startsWith(u"sqlite_")) {
                FIXTURA_TRY(execute(u"CREATE TABLE IF NOT EXISTS %1 (%2)"_s.arg(m_dialect.quoteName(table.key()),
                                                                                definitions.join(u", "_s))));
            }
        }
        return {};
    }

    static int authorize(void* database, int action, const char* table, const char* /*column*/, const char* /*schema*/,
                         const char* /*trigger*/)
    {
        if (action == SQLITE_READ)
            static_cast<FixtureDatabase*>(database)->m_tablesRead.insert(QString::fromUtf8(table).toLower());
        // A function such as json_each() declares its table by an update of the schema.
        const bool declaresFunction = action == SQLITE_UPDATE && qstrcmp(table, "sqlite_master") == 0;
        if (declaresFunction || isOneOf(action, SQLITE_READ, SQLITE_SELECT, SQLITE_FUNCTION, SQLITE_RECURSIVE))
            return SQLITE_OK;
        return SQLITE_DENY;
    }

    Result<Statement> prepareQuery(const QString& sql)
    {
        const Error onlySelect{Tr::tr("A query can only read. Give one SELECT statement.")};
        sqlite3_set_authorizer(m_database, authorize, this);
        QString rest;
        auto statement = prepare(sql, &rest);
        if (!statement && sqlite3_errcode(m_database) == SQLITE_AUTH)
            return onlySelect;
        FIXTURA_TRY(statement);
        const auto second = prepare(rest);
        sqlite3_set_authorizer(m_database, nullptr, nullptr);
        const bool hasMoreText = !second || *second;
        if (!*statement || hasMoreText || sqlite3_stmt_readonly(statement->get()) == 0)
            return onlySelect;
        // SQLite names no table to the authorizer that is only joined by USING, so any that is mentioned counts too.
        for (auto table = m_columns.keyBegin(); table != m_columns.keyEnd(); ++table) {
            if (sql.contains(*table, Qt::CaseInsensitive) && sql.contains(u"join", Qt::CaseInsensitive))
                m_tablesRead.insert(table->toLower());
        }
        return statement;
    }

    Result<> fill(const QString& table, const QList<Column>& columns)
    {
        const QString places = u"?,"_s.repeated(columns.size()).chopped(1);
        const auto insert = prepare(u"INSERT INTO %1 VALUES (%2)"_s.arg(m_dialect.quoteName(table), places));
        FIXTURA_TRY(insert);
        for (const SetPtr& set : m_snapshot.setsOfTable(table)) {
            FIXTURA_TRY(set->requireReadable());
            m_setsRead.append(set);
            QList<int> indexes;
            for (const Column& column : columns)
                indexes.append(set->columnIndex(column.name));
            for (int row = 0; row < set->rowCount(); ++row) {
                bind(insert->get(), 1, set->labelOf(row));
                for (int place = 1; place < columns.size(); ++place) {
                    Value value;
                    if (indexes[place] >= 0)
                        value = set->cell(row, indexes[place]).value;
                    bind(insert->get(), place + 1, storedFormOf(value, columns[place]));
                }
                if (sqlite3_step(insert->get()) != SQLITE_DONE)
                    return lastError();
                sqlite3_reset(insert->get());
            }
        }
        return {};
    }

    Result<QueryResult> read(sqlite3_stmt* statement)
    {
        constexpr int stepsBetweenQuestions = 10'000;
        if (m_options.isCancelled) {
            const auto isCancelled = [](void* self) {
                return int(static_cast<FixtureDatabase*>(self)->m_options.isCancelled());
            };
            sqlite3_progress_handler(m_database, stepsBetweenQuestions, isCancelled, this);
        }
        QueryResult result{.setsRead = m_setsRead};
        for (int column = 0; column < sqlite3_column_count(statement); ++column) {
            result.headings.append({QString::fromUtf8(sqlite3_column_name(statement, column)),
                                    QString::fromUtf8(sqlite3_column_table_name(statement, column)),
                                    QString::fromUtf8(sqlite3_column_origin_name(statement, column))});
        }
        for (int status = sqlite3_step(statement); status != SQLITE_DONE; status = sqlite3_step(statement)) {
            if (status != SQLITE_ROW)
                return lastError();
            result.isCut = m_options.mostRows > 0 && result.rows.size() == m_options.mostRows;
            if (result.isCut)
                break;
            Value::List& row = result.rows.emplace_back();
            for (int column = 0; column < result.headings.size(); ++column)
                row.push_back(cellOf(statement, column));
        }
        return result;
    }

    const Snapshot& m_snapshot;
    const QueryOptions& m_options;
    const Dialect& m_dialect = sqliteDialect();
    sqlite3* m_database = nullptr;
    /// By table. The label's comes first.
    QMap<QString, QList<Column>> m_columns;
    /// In lower case.
    QSet<QString> m_tablesRead;
    QList<SetPtr> m_setsRead;
};

RowRef recordNamedBy(const Snapshot& snapshot, const QueryResult::Heading& heading, const Value& value)
{
    if (heading.column == labelColumn)
        return snapshot.findLabel(heading.table, value.toString());
    const SetPtr set = snapshot.setsOfTable(heading.table).value(0);
    if (!set || set->primaryKey != QStringList{heading.column})
        return {};
    return snapshot.findKey(heading.table, makeKey({value}));
}

} // namespace

RowRef QueryResult::recordAt(const Snapshot& snapshot, size_t row, qsizetype column) const
{
    const QString& table = headings[column].table;
    // A table that is joined to itself names two records, so the search starts at the cell and goes left.
    for (qsizetype step = 0; step < headings.size(); ++step) {
        const qsizetype other = step <= column ? column - step : step;
        if (!table.isEmpty() && headings[other].table != table)
            continue;
        if (const RowRef record = recordNamedBy(snapshot, headings[other], rows[row][size_t(other)]))
            return record;
    }
    return {};
}

Result<QueryResult> queryFixtures(const Snapshot& snapshot, const QString& sql, const QueryOptions& options)
{
    return FixtureDatabase(snapshot, options).run(sql);
}

} // namespace fixtura
