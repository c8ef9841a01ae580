#include "core/database/postgresql/postgresql_copy.h"

#include "core/database/dialect.h"

#include <QLibrary>

#include <libpq-fe.h>

namespace fixtura
{
namespace
{

/// The libpq that Qt's driver has loaded. Linking it would slow the start of every program, whatever its database.
struct Libpq {
    template <typename Function>
    Function* find(const char* name)
    {
        const QFunctionPointer function = library.resolve(name);
        if (!function)
            isComplete = false;
        return reinterpret_cast<Function*>(function);
    }

    QLibrary library{u"pq"_s, 5};
    bool isComplete = true;
    decltype(&PQexec) execute = find<decltype(PQexec)>("PQexec");
    decltype(&PQputCopyData) putData = find<decltype(PQputCopyData)>("PQputCopyData");
    decltype(&PQputCopyEnd) putEnd = find<decltype(PQputCopyEnd)>("PQputCopyEnd");
    decltype(&PQgetResult) nextResult = find<decltype(PQgetResult)>("PQgetResult");
    decltype(&PQresultStatus) statusOf = find<decltype(PQresultStatus)>("PQresultStatus");
    decltype(&PQclear) clear = find<decltype(PQclear)>("PQclear");
    decltype(&PQerrorMessage) errorOf = find<decltype(PQerrorMessage)>("PQerrorMessage");
};

const Libpq& libpq()
{
    static const Libpq functions;
    return functions;
}

Result<> copyIn(PGconn* server, const QByteArray& command, const QByteArray& lines)
{
    const Libpq& pq = libpq();
    const auto takeStatus = [&](PGresult* result) {
        const ExecStatusType status = pq.statusOf(result);
        pq.clear(result);
        return status;
    };
    bool isStored = takeStatus(pq.execute(server, command.constData())) == PGRES_COPY_IN;
    if (isStored) {
        const bool isSent = pq.putData(server, lines.constData(), int(lines.size())) == 1;
        isStored = pq.putEnd(server, isSent ? nullptr : "not sent") == 1;
        if (isStored)
            isStored = takeStatus(pq.nextResult(server)) == PGRES_COMMAND_OK;
        // The connection takes no other command before its last result has been read.
        while (takeStatus(pq.nextResult(server)) == PGRES_COMMAND_OK) {
        }
    }
    if (!isStored)
        return Error{QString::fromUtf8(pq.errorOf(server)).simplified()};
    return {};
}

} // namespace

std::optional<BulkCommand> copyCommand(Connection& connection, const Table& table)
{
    auto* const server = static_cast<PGconn*>(connection.nativeHandle("pg_conn*"));
    // COPY bypasses the table's rules, which Rails' INSERT obeys.
    const Dialect& dialect = connection.dialect();
    const QString name = dialect.quoteTable(table);
    const auto rules =
        connection.select(u"SELECT 1 FROM pg_rewrite WHERE ev_class = %1::regclass"_s.arg(dialect.literal(name)));
    if (!server || !libpq().isComplete)
        return std::nullopt;
    if (!rules || !rules->empty())
        return std::nullopt;
    return BulkCommand{nullptr, [server, name](const QString& columns, const QByteArray& lines) {
                           const QByteArray command = u"COPY %1 (%2) FROM STDIN"_s.arg(name, columns).toUtf8();
                           return [server, command, lines] { return copyIn(server, command, lines); };
                       }};
}

} // namespace fixtura
