#pragma once

#include "core/base/json.h"
#include "tests/support/test_project.h"

#include <QProcess>
#include <QUrl>

namespace fixtura::test
{

/// Talks to a real `fixtura-cli lsp`. In the JSON that it is given, single quotes stand for double ones.
class LspClient
{
public:
    explicit LspClient(const QString& root)
    {
        server.start(cliPath(), {u"lsp"_s});
        ask("initialize", "{'rootUri': '" + uriOf(root) + "'}");
    }

    [[nodiscard]] static QByteArray uriOf(const QString& path) { return QUrl::fromLocalFile(path).toEncoded(); }
    [[nodiscard]] static QByteArray framed(QByteArray json)
    {
        return "Content-Length: " + QByteArray::number(json.size()) + "\r\n\r\n" + json.replace('\'', '"');
    }

    void tell(const QByteArray& method, const QByteArray& params)
    {
        server.write(framed("{'method': '" + method + "', 'params': " + params + '}'));
    }

    void open(const QString& path, const QByteArray& text)
    {
        tell("textDocument/didOpen", "{'textDocument': {'uri': '" + uriOf(path) +
                                         "', 'text': " + toJson(QString::fromUtf8(text)).toUtf8() + "}}");
    }

    /// Gives the whole response.
    Value ask(const QByteArray& method, const QByteArray& params)
    {
        server.write(framed("{'id': 1, 'method': '" + method + "', 'params': " + params + '}'));
        return await([](const Value& message) { return message[u"id"] == Value(1); });
    }

    /// The result of a request at a place.
    Value askAt(const QByteArray& method, const QString& path, int line, int character, const QByteArray& more = {})
    {
        const QByteArray place =
            "{'line': " + QByteArray::number(line) + ", 'character': " + QByteArray::number(character) + '}';
        return ask("textDocument/" + method, "{'textDocument': {'uri': '" + uriOf(path) + "'}, 'position': " + place +
                                                 ", 'range': {'start': " + place + ", 'end': " + place + '}' + more +
                                                 '}')[u"result"];
    }

    Value::List nextDiagnosticsOf(const QString& path)
    {
        const auto isOfFile = [&](const Value& message) { return message[u"params"][u"uri"].toBytes() == uriOf(path); };
        return await(isOfFile)[u"params"][u"diagnostics"].items();
    }

    Value await(const std::function<bool(const Value&)>& isWanted)
    {
        for (;;) {
            const qsizetype start = m_received.indexOf("\r\n\r\n") + 4;
            const qsizetype length = m_received.left(start).split(':').value(1).trimmed().toInt();
            if (start < 4 || m_received.size() < start + length) {
                if (!server.waitForReadyRead(60'000))
                    qFatal("The server says no more. %s", server.readAllStandardError().constData());
                m_received += server.readAllStandardOutput();
                continue;
            }
            Value message = *parseJson(m_received.mid(start, length));
            m_received.remove(0, start + length);
            if (isWanted(message))
                return message;
        }
    }

    ~LspClient()
    {
        server.closeWriteChannel();
        server.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(LspClient)

    QProcess server;

private:
    QByteArray m_received;
};

} // namespace fixtura::test
