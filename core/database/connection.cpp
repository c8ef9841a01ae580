#include "core/database/connection.h"

#include "core/base/controls.h"
#include "core/database/dialect.h"
#include "core/database/mysql/mysql_tls.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace fixtura
{
namespace
{

Value fromVariant(const QVariant& variant)
{
    if (variant.isNull())
        return {};
    switch (variant.typeId()) {
    case QMetaType::Bool: return variant.toBool();
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::LongLong:
    case QMetaType::ULongLong: return qint64(variant.toLongLong());
    case QMetaType::Double: return variant.toDouble();
    case QMetaType::QByteArray: return variant.toByteArray();
    default: return variant.toString();
    }
}

Result<> signIn(QSqlDatabase& database, const ConnectionSpec& spec)
{
    const QStringList options = Dialect::of(spec.engine).connectOptions(spec);
    database.setConnectOptions(options.join(u';'));
    // Given here, the password is not kept in the QSqlDatabase.
    if (database.open(spec.user, spec.password))
        return {};
    const QSqlError refusal = database.lastError();
    if (!callsForMysqlTls(refusal, spec))
        return toError(refusal);
    database.setConnectOptions(mysqlTlsOption() + u';' + options.join(u';'));
    if (database.open(spec.user, spec.password))
        return {};
    // Where the server has no TLS, the first refusal is the one that tells the cause.
    if (isMysqlTlsFailure(database.lastError()))
        return toError(refusal);
    return toError(database.lastError());
}

} // namespace

Connection::Connection(ConnectionSpec spec, const QSqlDatabase& database, bool isOwned)
    : m_spec(std::move(spec)), m_database(database), m_isOwned(isOwned)
{
}

Connection::~Connection()
{
    const QString name = m_database.connectionName();
    m_database = {};
    if (m_isOwned)
        QSqlDatabase::removeDatabase(name);
}

Result<std::unique_ptr<Connection>> Connection::open(const ConnectionSpec& spec)
{
    if (spec.refusal)
        return *spec.refusal;
    const Dialect& dialect = Dialect::of(spec.engine);
    if (!QSqlDatabase::isDriverAvailable(dialect.driver()))
        return Error{Tr::tr("Qt's driver %1 is missing. Install the package %2.")
                         .arg(dialect.driver(), dialect.driverPackage())};
    if (spec.engine == Engine::Sqlite && !QFileInfo(spec.database).isFile())
        return Error{
            Tr::tr("The database file does not exist. %1 makes it from the schema.").arg(nameOf(Control::Create)),
            spec.database};

    std::unique_ptr<Connection> connection(
        new Connection(spec, QSqlDatabase::addDatabase(dialect.driver(), QUuid::createUuid().toString()), true));
    QSqlDatabase& database = connection->m_database;
    const ConnectionSpec reached = spec.asReached();
    database.setDatabaseName(spec.database);
    database.setHostName(reached.host);
    if (reached.port > 0)
        database.setPort(reached.port);
    if (const auto signedIn = signIn(database, reached); !signedIn)
        return Error{Tr::tr("Cannot connect to %1: %2").arg(spec.toUrl(), signedIn.error().message)};
    FIXTURA_TRY(requireMysqlTls(*connection));
    FIXTURA_TRY(connection->execute(dialect.sessionSettings(spec)));
    return connection;
}

void Connection::loadDriver(Engine engine)
{
    if (const QString driver = Dialect::of(engine).driver(); QSqlDatabase::isDriverAvailable(driver))
        const Connection unopened({}, QSqlDatabase::addDatabase(driver, QUuid::createUuid().toString()), true);
}

Result<std::unique_ptr<Connection>> Connection::borrow(const QSqlDatabase& database)
{
    QString driver = database.driverName();
    if (driver == u"QMARIADB")
        driver = u"QMYSQL"_s;
    for (const Engine engine : {Engine::Sqlite, Engine::Postgresql, Engine::Mysql}) {
        if (Dialect::of(engine).driver() == driver && database.isOpen()) {
            const ConnectionSpec spec{engine, database.databaseName(), database.hostName(), database.port(),
                                      database.userName()};
            return std::unique_ptr<Connection>(new Connection(spec, database, false));
        }
    }
    return Error{Tr::tr("The connection must be open, and use QSQLITE, QPSQL or QMYSQL.")};
}

const Dialect& Connection::dialect() const
{
    return Dialect::of(m_spec.engine);
}

void* Connection::nativeHandle(const char* typeName) const
{
    const QVariant handle = m_database.driver()->handle();
    if (qstrcmp(handle.typeName(), typeName) != 0)
        return nullptr;
    return *static_cast<void* const*>(handle.constData());
}

Result<> Connection::execute(const QString& sql)
{
    QSqlQuery query(m_database);
    if (!query.exec(sql))
        return toError(query.lastError());
    return {};
}

Result<> Connection::execute(const QStringList& statements)
{
    for (const QString& sql : statements)
        FIXTURA_TRY(execute(sql));
    return {};
}

Result<> Connection::forEachRow(const QString& sql, const RowVisitor& visit)
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    if (!query.exec(sql))
        return toError(query.lastError());
    const int columns = query.record().count();
    Value::List row;
    while (query.next()) {
        row.clear();
        for (int column = 0; column < columns; ++column)
            row.push_back(fromVariant(query.value(column)));
        FIXTURA_TRY(visit(row));
    }
    if (query.lastError().isValid())
        return toError(query.lastError());
    return {};
}

Result<SqlRows> Connection::select(const QString& sql)
{
    SqlRows rows;
    FIXTURA_TRY(forEachRow(sql, [&](const Value::List& row) {
        rows.push_back(row);
        return Result<>();
    }));
    return rows;
}

Value rawText(const QByteArray& bytes)
{
    return Value::List{Value(bytes)};
}

bool isRawText(const Value& wire)
{
    return wire.is(Value::Kind::List) && wire.items().size() == 1 && wire.items().front().is(Value::Kind::Binary);
}

QByteArray bytesOf(const Value& wire)
{
    if (isRawText(wire))
        return wire.items().front().toBytes();
    return wire.toBytes();
}

Error toError(const QSqlError& error)
{
    // PostgreSQL echoes the statement, with a marker under it, and adds its error code.
    static const QRegularExpression noise(uR"(^ERROR:\s*|\nLINE \d+:.*\n\s*\^|\n\(\w*\)\s*$)"_s);
    QString text = error.driverText();
    if (!error.databaseText().trimmed().isEmpty())
        text = error.databaseText();
    // Qt 6.4 reads MySQL's messages as Latin-1.
    if (QtPrivate::isLatin1(text) && QByteArrayView(text.toLatin1()).isValidUtf8())
        text = QString::fromUtf8(text.toLatin1());
    return {abridged(text.remove(noise).simplified(), 500)};
}

QVariant toVariant(const Value& value)
{
    switch (value.kind()) {
    case Value::Kind::Null: return {};
    case Value::Kind::Bool: return value.isTruthy();
    case Value::Kind::Integer: return value.integer();
    case Value::Kind::Float: return value.real();
    // A null QByteArray or QString would bind as NULL.
    case Value::Kind::Binary: return value.toBytes().isEmpty() ? QByteArray("") : value.toBytes();
    default: break;
    }
    const QString text = value.toString();
    if (text.isEmpty())
        return u""_s;
    return text;
}

} // namespace fixtura
