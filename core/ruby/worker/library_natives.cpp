#include "core/base/identify.h"
#include "core/base/json.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_text.h"
#include "core/ruby/worker/channel.h"
#include "core/ruby/worker/natives.h"

#include <QCryptographicHash>
#include <QRandomGenerator>

#include <crypt.h>

namespace fixtura::worker
{
namespace
{

Result<Value> digest(const Arguments& a)
{
    static const QHash<QString, QCryptographicHash::Algorithm> algorithms = {
        {u"MD5"_s, QCryptographicHash::Md5},       {u"SHA1"_s, QCryptographicHash::Sha1},
        {u"SHA224"_s, QCryptographicHash::Sha224}, {u"SHA256"_s, QCryptographicHash::Sha256},
        {u"SHA384"_s, QCryptographicHash::Sha384}, {u"SHA512"_s, QCryptographicHash::Sha512}};
    const auto algorithm = algorithms.constFind(a[0].toString().toUpper());
    if (algorithm == algorithms.cend())
        return Error{u"the digest %1 is unknown"_s.arg(a[0].toString())};
    return Value(QCryptographicHash::hash(a[1].toBytes(), *algorithm));
}

QByteArray randomBytes(qint64 count)
{
    QByteArray bytes(std::max<qint64>(count, 0), 0);
    std::ranges::generate(bytes, [] { return char(QRandomGenerator::global()->generate()); });
    return bytes;
}

Result<Value> bcryptSalt(const Arguments& a)
{
    const QByteArray seed = randomBytes(16);
    std::array<char, CRYPT_GENSALT_OUTPUT_SIZE> salt{};
    if (!crypt_gensalt_rn("$2a$", ulong(a[0].integer()), seed.constData(), int(seed.size()), salt.data(),
                          int(salt.size())))
        return Error{u"invalid cost"_s};
    return Value(QString::fromLatin1(salt.data()));
}

Result<Value> bcrypt(const Arguments& a)
{
    constexpr qsizetype longestSecret = 72;
    const auto scratch = std::make_unique<crypt_data>();
    const char* hash = crypt_rn(a[0].toBytes().left(longestSecret).constData(), a[1].toBytes().constData(),
                                scratch.get(), sizeof(crypt_data));
    if (!hash)
        return Error{u"invalid salt"_s};
    return Value(QString::fromLatin1(hash));
}

} // namespace

std::vector<Native> libraryNatives()
{
    return {
        {"ask", [](const Arguments& a) { return ask(a[0], a[1]); }},
        {"digest", digest, Strings::Bytes},
        {"crc32", [](const Arguments& a) { return Value(checksumOf(a[0].toBytes())); }, Strings::Bytes},
        {"bcrypt", bcrypt},
        {"bcrypt_salt", bcryptSalt},
        {"random_bytes", [](const Arguments& a) { return Value(randomBytes(a[0].integer())); }},
        {"random_below",
         [](const Arguments& a) {
             return Value(QRandomGenerator::global()->bounded(std::max<qint64>(a[0].integer(), 1)));
         }},
        {"identify", [](const Arguments& a) { return idOfLabel(a[0].toString(), a[1].isTruthy()); }},
        {"composite_part",
         [](const Arguments& a) { return Value(compositePart(a[0].integer(), a[1].smallInteger())); }},
        {"json_write",
         [](const Arguments& a) {
             const QString style = a[1].toString();
             return Value(toJson(a[0], style == u"rails"    ? JsonStyle::Rails
                                       : style == u"pretty" ? JsonStyle::Indented
                                                            : JsonStyle::Compact));
         }},
        {"json_read", [](const Arguments& a) { return parseJson(a[0].toBytes()); }, Strings::Bytes},
        {"yaml_write", [](const Arguments& a) { return Value(dumpLikePsych(a[0])); }},
        {"yaml_read", [](const Arguments& a) { return readYaml(a[0].toString()); }},
    };
}

} // namespace fixtura::worker
