#include "core/source/encoding.h"

#include <QStringConverter>

#include <uchardet.h>

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr QChar byteOrderMark = QChar::ByteOrderMark;
constexpr auto wholeText = QStringConverter::Flag::Stateless | QStringConverter::Flag::ConvertInitialBom;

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
    return QStringDecoder(encoding.constData(), wholeText).decode(bytes);
}

/// How far the two agree.
template <typename Sequence>
qsizetype commonLength(const Sequence& a, const Sequence& b)
{
    return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

bool isHigh(char byte)
{
    return static_cast<uchar>(byte) >= 0x80;
}

/// Without a mark, UTF-16 shows by the zero half of its ASCII characters.
QByteArray unmarkedUtf16(QByteArrayView sample)
{
    qsizetype zeros[2] = {0, 0};
    for (qsizetype index = 0; index < sample.size(); ++index)
        zeros[index % 2] += sample[index] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 8 <= sample.size())
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

QByteArray guessCodePage(const QByteArray& bytes)
{
    // Detectors are poor at telling Latin code pages apart. Other scripts show as long runs of high bytes.
    const auto allHigh = [](char a, char b) { return isHigh(a) && isHigh(b); };
    const qsizetype high = std::count_if(bytes.begin(), bytes.end(), isHigh);
    qsizetype paired = 0;
    for (qsizetype index = 1; index < bytes.size(); ++index)
        paired += allHigh(bytes[index - 1], bytes[index]) ? 1 : 0;
    if (paired < 2 || paired * 3 < high)
        return "windows-1252";
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.constData(), size_t(bytes.size()));
    uchardet_data_end(detector.get());
    const QByteArray name = uchardet_get_charset(detector.get());
    // Qt knows this one by Microsoft's name alone.
    if (name == "UHC")
        return "windows-949";
    const bool usable =
        !name.isEmpty() && name != "UTF-8" && name != "ISO-8859-1" && QStringDecoder(name.constData()).isValid();
    return usable ? name : "windows-1252";
}

/// UTF-8 with a few stray bytes, which any code page would turn into nonsense.
bool isDamagedUtf8(const QString& asUtf8)
{
    const qsizetype broken = asUtf8.count(QChar(QChar::ReplacementCharacter));
    const qsizetype wide = std::count_if(asUtf8.begin(), asUtf8.end(), [](QChar c) { return c.unicode() >= 0x80; });
    return wide - broken >= broken;
}

} // namespace

Result<DecodedText> decodeAs(const QByteArray& bytes, const QByteArray& name)
{
    QStringDecoder decoder(name.constData(), wholeText);
    if (!decoder.isValid())
        return Error{Tr::tr("The encoding \"%1\" is unknown.").arg(QString::fromUtf8(name))};
    DecodedText decoded{decoder.decode(bytes), {name}};
    // Decoders pass over half a character and read some in two spellings, and saving would then change those bytes.
    const bool isTrusted = name == "UTF-8" || name == "UTF-16" || name == "UTF-32";
    const QByteArray again = isTrusted ? bytes : toBytes(decoded.text, name);
    const bool isDamaged = !isTrusted && again != bytes;
    if (isDamaged && !decoder.hasError())
        decoded.text = toText(bytes.first(commonLength(bytes, again)), name) + QChar::ReplacementCharacter;
    if (decoder.hasError() || isDamaged) {
        return Error{.message = Tr::tr("This line is not valid %1. Save the file in one encoding, best UTF-8.")
                                    .arg(QString::fromUtf8(name)),
                     .line = lineOfOffset(decoded.text, decoded.text.indexOf(QChar(QChar::ReplacementCharacter)))};
    }
    if (const qsizetype zero = decoded.text.indexOf(QChar(0)); zero >= 0)
        return Error{.message = Tr::tr("The file holds NUL bytes, so it is not text. Save a spreadsheet as CSV first."),
                     .line = lineOfOffset(decoded.text, zero)};
    decoded.encoding.hasByteOrderMark = decoded.text.startsWith(byteOrderMark);
    if (decoded.encoding.hasByteOrderMark)
        decoded.text.remove(0, 1);
    return decoded;
}

Result<DecodedText> decode(const QByteArray& bytes, const QByteArray& codePage)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return decodeAs(bytes, QStringConverter::nameForEncoding(*marked));
    if (const QByteArray wide = unmarkedUtf16(QByteArrayView(bytes).first(std::min<qsizetype>(bytes.size(), 4096)));
        !wide.isEmpty())
        return decodeAs(bytes, wide);
    auto utf8 = decodeAs(bytes, "UTF-8");
    if (utf8)
        return utf8;
    if (!codePage.isEmpty())
        return decodeAs(bytes, codePage);
    if (isDamagedUtf8(QString::fromUtf8(bytes.constData(), bytes.size())))
        return utf8;
    auto guessed = decodeAs(bytes, guessCodePage(bytes));
    if (guessed)
        guessed->encoding.isGuessed = true;
    return guessed;
}

Result<QByteArray> encode(const QString& text, const Encoding& encoding)
{
    const QString marked = encoding.hasByteOrderMark ? byteOrderMark + text : text;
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
