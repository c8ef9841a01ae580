#include "core/base/identify.h"
#include "core/base/json.h"
#include "core/erb/template.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_text.h"
#include "core/ruby/worker/channel.h"
#include "core/ruby/worker/natives.h"

#include <QCryptographicHash>
#include <QRandomGenerator>

#include <nettle/gcm.h>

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

/// (key, nonce, text) gives the ciphertext and its tag.
Result<Value> encryptWithAesGcm(const Arguments& a)
{
    const auto octets = [](const QByteArray& bytes) { return reinterpret_cast<const uint8_t*>(bytes.constData()); };
    const QByteArray key = a[0].toBytes();
    const QByteArray nonce = a[1].toBytes();
    const QByteArray text = a[2].toBytes();
    if (key.size() != AES256_KEY_SIZE)
        return Error{u"key must be 32 bytes"_s};
    QByteArray ciphertext(text.size(), 0);
    QByteArray tag(GCM_DIGEST_SIZE, 0);
    gcm_aes256_ctx cipher{};
    gcm_aes256_set_key(&cipher, octets(key));
    gcm_aes256_set_iv(&cipher, size_t(nonce.size()), octets(nonce));
    gcm_aes256_encrypt(&cipher, size_t(text.size()), reinterpret_cast<uint8_t*>(ciphertext.data()), octets(text));
    gcm_aes256_digest(&cipher, size_t(tag.size()), reinterpret_cast<uint8_t*>(tag.data()));
    return Value(Value::List{ciphertext, tag});
}

/// [[kind, text]…], without the comments.
Value segmentsOf(const QString& erb)
{
    Value::List parts;
    for (const Segment& segment : splitTemplate(erb)) {
        if (segment.kind == Segment::Kind::Text)
            parts.emplace_back(Value::List{u"text"_s, segment.span.in(erb).toString()});
        else if (segment.kind == Segment::Kind::Output)
            parts.emplace_back(Value::List{u"output"_s, segment.code.in(erb).toString()});
        else if (segment.kind == Segment::Kind::Code)
            parts.emplace_back(Value::List{u"code"_s, segment.code.in(erb).toString()});
    }
    return parts;
}

} // namespace

std::vector<Native> libraryNatives()
{
    return {
        {"ask", [](const Arguments& a) { return ask(a[0], a[1]); }},
        {"digest", digest, Strings::Bytes},
        {"crc32", [](const Arguments& a) { return Value(checksumOf(a[0].toBytes())); }, Strings::Bytes},
        {"tell_reading",
         [](const Arguments& a) {
             send(Value::Map{{u"reading"_s, a[0].toString()}});
             return Value();
         }},
        {"aes_gcm", encryptWithAesGcm, Strings::Bytes},
        {"split_template", [](const Arguments& a) { return segmentsOf(a[0].toString()); }},
        {"random_bytes", [](const Arguments& a) { return Value(randomBytes(a[0].integer())); }},
        {"identify", [](const Arguments& a) { return idOfLabel(a[0].toString(), a[1].isTruthy()); }},
        {"composite_part",
         [](const Arguments& a) { return Value(compositePart(a[0].integer(), a[1].smallInteger())); }},
        {"json_write",
         [](const Arguments& a) {
             return Value(toJson(a[0], a[1].toString() == u"pretty" ? JsonStyle::Indented : JsonStyle::Compact));
         }},
        {"json_read", [](const Arguments& a) { return parseJson(a[0].toBytes()); }, Strings::Bytes},
        {"yaml_write", [](const Arguments& a) { return Value(dumpLikePsych(a[0])); }},
        {"yaml_read", [](const Arguments& a) { return readYaml(a[0].toString()); }},
    };
}

} // namespace fixtura::worker
