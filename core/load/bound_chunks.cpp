#include "core/base/logging.h"
#include "core/database/dialect.h"
#include "core/database/sqlite/sqlite_native.h"
#include "core/load/chunks.h"

#include <QStringEncoder>

#include <sqlite3.h>

#include <map>

namespace fixtura
{
namespace
{

constexpr size_t rowsPerBoundChunk = 512;
/// Each statement reads and writes the table's AUTOINCREMENT counter, which costs more than a row does.
constexpr size_t rowsPerStatement = 32;
constexpr size_t mostParameters = 999;

/// A wire value in the form that SQLite binds. Text and bytes lie in the chunk's buffer.
struct Parameter {
    Value::Kind kind = Value::Kind::Null;
    int size = 0;
    qint64 integerOrOffset = 0;
    double real = 0;
};

/// The rows of one statement.
struct Tuples {
    RowPositions positions;
    QBitArray columns;
    size_t firstParameter = 0;
};

struct BoundRows {
    void add(const Value& wire)
    {
        Parameter& parameter = parameters.emplace_back(Parameter{wire.kind()});
        if (wire.is(Value::Kind::Integer)) {
            parameter.integerOrOffset = wire.integer();
        } else if (wire.is(Value::Kind::Float)) {
            parameter.real = wire.real();
        } else if (!wire.isNull()) {
            const qsizetype offset = buffer.size();
            if (wire.isText()) {
                buffer.resize(offset + encoder.requiredSpace(wire.text().size()));
                buffer.resize(encoder.appendToBuffer(buffer.data() + offset, wire.text()) - buffer.data());
            } else {
                buffer += bytesOf(wire);
            }
            parameter.integerOrOffset = offset;
            parameter.size = int(buffer.size() - offset);
        }
    }

    std::vector<Tuples> statements;
    std::vector<Parameter> parameters;
    QByteArray buffer;
    QStringEncoder encoder{QStringEncoder::Utf8, QStringEncoder::Flag::Stateless};
};

/// The prepared statements of one table.
class Binder
{
public:
    Binder(sqlite3* database, const TableRows& rows) : m_database(database), m_rows(rows) {}

    Result<> send(const BoundRows& bound)
    {
        // After a failed write SQLite may roll back by itself, and would then commit each statement.
        if (sqlite3_get_autocommit(m_database) != 0)
            return Error{Tr::tr("The database has ended the transaction, as it does when the disk is full.")};
        for (const Tuples& tuples : bound.statements) {
            const auto stored = run(bound, tuples);
            if (stored)
                continue;
            if (tuples.positions.size() == 1 || sqlite3_get_autocommit(m_database) != 0)
                return m_rows.blame(tuples.positions.front(), stored.error().message);
            return findRefused(bound, tuples, stored.error());
        }
        return {};
    }

private:
    [[nodiscard]] Error lastError() const { return {QString::fromUtf8(sqlite3_errmsg(m_database))}; }

    Error findRefused(const BoundRows& bound, const Tuples& tuples, const Error& cause)
    {
        const auto width = size_t(tuples.columns.count(true));
        for (size_t index = 0; index < tuples.positions.size(); ++index) {
            const Tuples one{tuples.positions.subspan(index, 1), tuples.columns, tuples.firstParameter + index * width};
            if (const auto alone = run(bound, one); !alone)
                return m_rows.blame(one.positions.front(), alone.error().message);
        }
        return m_rows.blame(tuples.positions.front(), cause.message);
    }

    Result<sqlite3_stmt*> statementFor(const Tuples& tuples)
    {
        auto& known = m_statements[tuples.positions.size()];
        if (const auto found = known.constFind(tuples.columns); found != known.cend())
            return found->get();
        const qsizetype width = tuples.columns.count(true);
        QString marks;
        if (width != 0)
            marks = u'(' + QStringList(width, u"?"_s).join(u',') + u')';
        const QString sql = insertHead(sqliteDialect(), m_rows.table(), tuples.columns) +
                            QStringList(std::ssize(tuples.positions), marks).join(u',');
        sqlite3_stmt* statement = nullptr;
        if (sqlite3_prepare_v2(m_database, sql.toUtf8().constData(), -1, &statement, nullptr) != SQLITE_OK)
            return lastError();
        known.insert(tuples.columns, {statement, sqlite3_finalize});
        return statement;
    }

    Result<> run(const BoundRows& bound, const Tuples& tuples)
    {
        const auto statement = statementFor(tuples);
        FIXTURA_TRY(statement);
        const int count = sqlite3_bind_parameter_count(*statement);
        for (int index = 0; index < count; ++index) {
            if (bind(*statement, index + 1, bound.parameters[tuples.firstParameter + size_t(index)], bound.buffer) !=
                SQLITE_OK)
                return lastError();
        }
        Result<> outcome;
        if (sqlite3_step(*statement) != SQLITE_DONE)
            outcome = lastError();
        sqlite3_reset(*statement);
        return outcome;
    }

    static int bind(sqlite3_stmt* statement, int place, const Parameter& parameter, const QByteArray& buffer)
    {
        switch (parameter.kind) {
        case Value::Kind::Null: return sqlite3_bind_null(statement, place);
        case Value::Kind::Integer: return sqlite3_bind_int64(statement, place, parameter.integerOrOffset);
        case Value::Kind::Float: return sqlite3_bind_double(statement, place, parameter.real);
        case Value::Kind::Binary:
            return sqlite3_bind_blob(statement, place, buffer.constData() + parameter.integerOrOffset, parameter.size,
                                     nullptr);
        default:
            return sqlite3_bind_text(statement, place, buffer.constData() + parameter.integerOrOffset, parameter.size,
                                     nullptr);
        }
    }

    sqlite3* m_database;
    const TableRows& m_rows;
    /// By the number of their rows, and by their columns.
    std::map<size_t, QHash<QBitArray, std::shared_ptr<sqlite3_stmt>>> m_statements;
};

BoundRows bindRows(const TableRows& rows, RowPositions positions, size_t mostInAStatement)
{
    rows.prefetch(positions);
    BoundRows bound;
    bound.parameters.reserve(positions.size() * size_t(rows.table().columns.size()));
    while (!positions.empty()) {
        const QBitArray columns = givenColumns(rows, positions.front());
        const auto width = size_t(columns.count(true));
        size_t fullCount = 1;
        if (width > 0)
            fullCount = std::clamp<size_t>(mostParameters / width, 1, mostInAStatement);
        // Each length of a statement has to be prepared, so there are just three: full, the rest, and one row.
        size_t count = runLength(rows, positions, columns, fullCount);
        if (count != fullCount && count != positions.size())
            count = 1;
        bound.statements.push_back({positions.first(count), columns, bound.parameters.size()});
        for (const qsizetype row : positions.first(count)) {
            for (qsizetype column = 0; column < columns.size(); ++column) {
                if (const auto value = rows.value(row, column))
                    bound.add(*value);
            }
        }
        positions = positions.subspan(count);
    }
    return bound;
}

} // namespace

ChunkMaker boundChunks(Connection& connection, const TableRows& rows)
{
    sqlite3* database = sqliteHandle(connection);
    if (!database)
        return {};
    // To find the row that was refused, those of a failed statement are tried again.
    size_t most = rowsPerStatement;
    if (rows.table().mayFailHalfway) {
        most = 1;
        qCDebug(fallbackLog) << rows.table().name << "gets one row at a time, for its triggers or conflict clauses";
    }
    return [&rows, most, binder = std::make_shared<Binder>(database, rows)](RowPositions positions) {
        const RowPositions taken = positions.first(std::min(positions.size(), rowsPerBoundChunk));
        const auto bound = std::make_shared<const BoundRows>(bindRows(rows, taken, most));
        return Chunk{taken.size(), [sender = binder.get(), bound] { return sender->send(*bound); }};
    };
}

} // namespace fixtura
