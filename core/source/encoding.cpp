#include "core/source/encoding.h"

#include "core/base/ranges.h"

#include <QStringConverter>

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr QChar byteOrderMark = QChar::ByteOrderMark;
constexpr auto keepingMark = QStringConverter::Flag::Stateless | QStringConverter::Flag::ConvertInitialBom;

int lineOfOffset(QStringView text, qsizetype offset)
{
    return int(text.left(std::max<qsizetype>(offset, 0)).count(u'\n')) + 1;
}

QByteArray toBytes(const QString& text, const QByteArray& encoding)
{
    return QStringEncoder(encoding.constData(), QStringConverter::Flag::Stateless).encode(text);
}

QString toText(const QByteArray& bytes, const QByteArray& encoding)
{
    return QStringDecoder(encoding.constData(), keepingMark).decode(bytes);
}

/// How far the two agree.
template <typename Sequence>
qsizetype commonLength(const Sequence& a, const Sequence& b)
{
    return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

} // namespace

Result<DecodedText> decode(const QByteArray& bytes, const QByteArray& named)
{
    QByteArray name = named.isEmpty() ? Encoding().name : named;
    if (const auto marked = QStringConverter::encodingForData(bytes))
        name = QStringConverter::nameForEncoding(*marked);
    QStringDecoder decoder(name.constData(), keepingMark);
    if (!decoder.isValid())
        return Error{Tr::tr("The encoding \"%1\" is unknown.").arg(QString::fromUtf8(name))};
    DecodedText decoded{decoder.decode(bytes), {name}};
    // Some decoders skip half a character, or read two spellings as one, and saving would then change those bytes.
    const bool reportsAllErrors = isOneOf(name, "UTF-8", "UTF-16", "UTF-32");
    QByteArray again = bytes;
    if (!reportsAllErrors)
        again = toBytes(decoded.text, name);
    const bool isDamaged = again != bytes;
    if (isDamaged && !decoder.hasError())
        decoded.text = toText(bytes.first(commonLength(bytes, again)), name) + QChar::ReplacementCharacter;
    if (decoder.hasError() || isDamaged) {
        return Error{.message = Tr::tr("This line is not valid %1.").arg(QString::fromUtf8(name)),
                     .line = lineOfOffset(decoded.text, decoded.text.indexOf(QChar(QChar::ReplacementCharacter)))};
    }
    if (const qsizetype zero = decoded.text.indexOf(QChar(0)); zero >= 0)
        return Error{.message =
                         Tr::tr("The file holds NUL bytes, so it is not text in %1.").arg(QString::fromUtf8(name)),
                     .line = lineOfOffset(decoded.text, zero)};
    decoded.encoding.hasByteOrderMark = decoded.text.startsWith(byteOrderMark);
    if (decoded.encoding.hasByteOrderMark)
        decoded.text.remove(0, 1);
    return decoded;
}

bool isUtf8Text(const QByteArray& bytes)
{
    return bytes.isValidUtf8() && !bytes.contains('\0');
}

QStringList commonEncodings()
{
    return u"windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 "
           "ISO-8859-15 macintosh IBM850 Shift_JIS GB18030 Big5 windows-949 UTF-16LE UTF-16BE"_s.split(u' ');
}

Result<QByteArray> encode(const QString& text, const Encoding& encoding)
{
    QString marked = text;
    if (encoding.hasByteOrderMark)
        marked = byteOrderMark + text;
    const QByteArray bytes = toBytes(marked, encoding.name);
    const QString back = toText(bytes, encoding.name);
    if (back == marked)
        return bytes;
    const qsizetype at = commonLength(marked, back);
    return Error{
        .message = Tr::tr("The file's encoding, %1, has no \"%2\". Remove the character, or convert the file to UTF-8.")
                       .arg(QString::fromUtf8(encoding.name), marked.mid(at, 1)),
        .line = lineOfOffset(marked, at)};
}

} // namespace fixtura
