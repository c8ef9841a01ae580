#pragma once

#include "core/database/connection_spec.h"

#include <QSqlDatabase>

class QSqlError;

namespace fixtura
{

class Dialect;

/// Rows hold wire values: the few kinds that pass to and from a driver, which are NULL, text, bytes and numbers.
using SqlRows = std::vector<Value::List>;
/// Gets one row at a time, and may move its values away. An error stops the reading.
using RowVisitor = std::function<Result<>(Value::List& row)>;

/// An open database. It belongs to the thread that opened it.
class Connection
{
public:
    /// A missing SQLite file is an error; it is never created here.
    static Result<std::unique_ptr<Connection>> open(const ConnectionSpec& spec);
    /// Loads the engine's driver and its libraries, so that open() has less to do. It connects to nothing.
    static void loadDriver(Engine engine);

    /// Works through a connection that stays the caller's, with its settings as they are.
    static Result<std::unique_ptr<Connection>> borrow(const QSqlDatabase& database);
    ~Connection();
    Q_DISABLE_COPY_MOVE(Connection)

    Result<> execute(const QString& sql);
    Result<> execute(const QStringList& statements);
    Result<SqlRows> select(const QString& sql);
    /// The connection takes no other statement meanwhile.
    Result<> forEachRow(const QString& sql, const RowVisitor& visit);

    [[nodiscard]] const ConnectionSpec& spec() const { return m_spec; }
    [[nodiscard]] const Dialect& dialect() const;
    [[nodiscard]] QSqlDatabase& database() { return m_database; }
    /// The client library's own connection, if the driver has one of this type.
    [[nodiscard]] void* nativeHandle(const char* typeName) const;

private:
    Connection(ConnectionSpec spec, const QSqlDatabase& database, bool isOwned);

    ConnectionSpec m_spec;
    QSqlDatabase m_database;
    bool m_isOwned;
};

/// The wire value for text that is not valid UTF-8, which SQLite stores as it is given.
[[nodiscard]] Value rawText(const QByteArray& bytes);
[[nodiscard]] bool isRawText(const Value& wire);
/// The bytes of a wire value that is text, raw text or binary data.
[[nodiscard]] QByteArray bytesOf(const Value& wire);

[[nodiscard]] Error toError(const QSqlError& error);

/// Only NULL, text, bytes, booleans, integers and doubles are ever bound, since the drivers disagree on the rest.
[[nodiscard]] QVariant toVariant(const Value& value);

} // namespace fixtura
