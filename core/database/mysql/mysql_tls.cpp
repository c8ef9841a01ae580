#include "core/database/mysql/mysql_tls.h"

#include <QRegularExpression>
#include <QSqlError>

namespace fixtura
{
namespace
{

/// Trilogy also takes its modes by their numbers.
bool hasSslMode(const ConnectionSpec& spec, const QString& pattern)
{
    const QRegularExpression mode(uR"(\A(ssl_mode_)?(%1)\z)"_s.arg(pattern), QRegularExpression::CaseInsensitiveOption);
    return spec.options.value(u"ssl_mode"_s).contains(mode);
}

/// The setting that demands TLS, if any does.
QString demandingSetting(const ConnectionSpec& spec)
{
    if (spec.engine != Engine::Mysql)
        return {};
    if (spec.options.value(u"sslverify"_s) == u"true")
        return u"sslverify"_s;
    if (hasSslMode(spec, u"|disabled|0|preferred.*|4"_s))
        return {};
    return u"ssl_mode"_s;
}

} // namespace

bool demandsMysqlTls(const ConnectionSpec& spec)
{
    return !demandingSetting(spec).isEmpty();
}

bool callsForMysqlTls(const QSqlError& refusal, const ConnectionSpec& spec)
{
    // An account with REQUIRE SSL is refused in the same words as a wrong password.
    constexpr QStringView accessDenied = u"1045";
    constexpr QStringView secureTransportRequired = u"3159";
    const QString code = refusal.nativeErrorCode();
    if (spec.engine != Engine::Mysql || demandsMysqlTls(spec) || hasSslMode(spec, u"disabled|0"_s))
        return false;
    return code == accessDenied || code == secureTransportRequired;
}

bool isMysqlTlsFailure(const QSqlError& error)
{
    return error.nativeErrorCode() == u"2026";
}

QString mysqlTlsOption()
{
    // The driver has no switch for it, but any of its TLS options will do. This one names OpenSSL's usual ciphers.
    return u"SSL_CIPHER=DEFAULT"_s;
}

Result<> requireMysqlTls(Connection& connection)
{
    const ConnectionSpec& spec = connection.spec();
    const QString key = demandingSetting(spec);
    if (key.isEmpty())
        return {};
    const auto cipher = connection.select(u"SHOW SESSION STATUS LIKE 'Ssl_cipher'"_s);
    FIXTURA_TRY(cipher);
    const bool isEncrypted = !cipher->empty() && !cipher->front()[1].toString().isEmpty();
    const bool verifiesServer = key == u"sslverify" || hasSslMode(spec, u".*verify_.*|1|2"_s);
    if (isEncrypted && !verifiesServer)
        return {};
    const QString setting = key + u": "_s + spec.options.value(key);
    return Error{Tr::tr("The connection to %1 cannot provide what %2 requires.").arg(spec.shortName(), setting)};
}

} // namespace fixtura
