#pragma once

#include "core/database/connection.h"

namespace fixtura
{

/// Whether the connection's settings allow no connection without TLS.
[[nodiscard]] bool demandsMysqlTls(const ConnectionSpec& spec);

/// Whether the server may have refused a connection for its lack of TLS, and the settings allow a second try with it.
[[nodiscard]] bool callsForMysqlTls(const QSqlError& refusal, const ConnectionSpec& spec);
[[nodiscard]] bool isMysqlTlsFailure(const QSqlError& error);

/// The option that makes the driver start TLS. Options that follow it override it.
[[nodiscard]] QString mysqlTlsOption();

/// Qt's driver can ask for TLS but not insist on it, so it is looked for once the connection stands.
Result<> requireMysqlTls(Connection& connection);

} // namespace fixtura
