#include "app/lsp/transport.h"

#include "core/base/json.h"

#include <cstdio>

namespace fixtura::lsp
{
namespace
{

std::optional<QByteArray> readLine()
{
    QByteArray line;
    for (int byte = std::getchar(); byte != '\n'; byte = std::getchar()) {
        if (byte == EOF)
            return std::nullopt;
        line += char(byte);
    }
    return line.trimmed();
}

/// Reads in parts, so that a wrong Content-Length cannot allocate more than was sent.
std::optional<QByteArray> readBody(qint64 length)
{
    constexpr qint64 partSize = 65'536;
    QByteArray body;
    while (body.size() < length) {
        QByteArray part(std::min(partSize, length - body.size()), Qt::Uninitialized);
        if (std::fread(part.data(), 1, size_t(part.size()), stdin) != size_t(part.size()))
            return std::nullopt;
        body += part;
    }
    return body;
}

} // namespace

std::optional<Result<Value>> readMessage()
{
    constexpr QByteArrayView lengthHeader = "content-length:";
    qint64 length = -1;
    for (;;) {
        const std::optional<QByteArray> line = readLine();
        if (!line)
            return std::nullopt;
        // Searches the whole line, since the rest of a body that was longer than announced may precede the header.
        if (const qsizetype at = line->toLower().lastIndexOf(lengthHeader); at >= 0)
            length = line->mid(at + lengthHeader.size()).trimmed().toLongLong();
        if (line->isEmpty() && length >= 0)
            break;
    }
    const std::optional<QByteArray> body = readBody(length);
    if (!body)
        return std::nullopt;
    return parseJson(*body);
}

void writeMessage(Value::Map message)
{
    message.emplace_back(u"jsonrpc"_s, u"2.0"_s);
    const QByteArray body = toJson(message).toUtf8();
    const QByteArray bytes = "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
    std::fwrite(bytes.constData(), 1, size_t(bytes.size()), stdout);
    std::fflush(stdout);
}

} // namespace fixtura::lsp
