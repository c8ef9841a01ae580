#pragma once

#include "core/base/result.h"

namespace fixtura
{

struct Encoding {
    QByteArray name = "UTF-8";
    bool hasByteOrderMark = false;
    /// The bytes do not say which code page they are in, so the name is our best reading.
    bool isGuessed = false;

    bool operator==(const Encoding&) const = default;
};

struct DecodedText {
    QString text;
    Encoding encoding;
};

/// Reads bytes as text. A byte-order mark or valid UTF-8 decides; otherwise `codePage` does, or else a guess.
Result<DecodedText> decode(const QByteArray& bytes, const QByteArray& codePage = {});

/// Reads bytes in the named encoding, whatever they look like.
Result<DecodedText> decodeAs(const QByteArray& bytes, const QByteArray& name);

/// Fails, naming the line, if the encoding lacks one of the characters.
Result<QByteArray> encode(const QString& text, const Encoding& encoding);

} // namespace fixtura
