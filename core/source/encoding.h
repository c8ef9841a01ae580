#pragma once

#include "core/base/result.h"

namespace fixtura
{

struct Encoding {
    QByteArray name = "UTF-8";
    bool hasByteOrderMark = false;

    bool operator==(const Encoding&) const = default;
};

struct DecodedText {
    QString text;
    Encoding encoding;
};

/// Reads bytes in the encoding of their byte-order mark, or else in the named one, or else as UTF-8. It never guesses,
/// since the same bytes are other letters in each code page.
Result<DecodedText> decode(const QByteArray& bytes, const QByteArray& named = {});

[[nodiscard]] bool isUtf8Text(const QByteArray& bytes);

/// Those to offer in a list. decode() knows many more.
[[nodiscard]] QStringList commonEncodings();

/// Fails, naming the line, if the encoding lacks one of the characters.
Result<QByteArray> encode(const QString& text, const Encoding& encoding);

} // namespace fixtura
