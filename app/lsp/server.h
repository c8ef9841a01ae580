#pragma once

#include "app/lsp/served_project.h"

#include <QEventLoop>
#include <QMutex>

#include <map>

namespace fixtura::lsp
{

/// The language server: it keeps to the protocol's order, and hands each message to the project that it is about.
class Server
{
public:
    /// Serves until `exit` or the end of the input. Tells whether `shutdown` came before.
    [[nodiscard]] bool run();

private:
    enum class State { New, Serving, ShutDown };
    enum class Code {
        ParseError = -32700,
        InvalidRequest = -32600,
        MethodNotFound = -32601,
        NotInitialized = -32002,
        Cancelled = -32800,
        Failed = -32803
    };
    struct Refusal {
        Code code = Code::Failed;
        QString message;
    };

    struct Document {
        /// Of its project. Empty for a file that is in none.
        QString root;
        QString path;
    };

    /// On a thread of its own, so that a cancellation overtakes the request that waits.
    void listen();
    void take(const Result<Value>& message);
    Result<Value, Refusal> answer(const QString& method, const Value& params);
    Result<Value, Refusal> answerAboutFile(const QString& method, const Value& params);
    void notice(const QString& method, const Value& params);
    void noticeOfFile(const QString& method, const Value& params);
    void addFolder(const Value& uri);
    void removeFolder(const Value& uri);
    [[nodiscard]] Document documentOf(const Value& uri);
    /// Null for an empty root.
    ServedProject* projectAt(const QString& root);
    [[nodiscard]] bool takeCancellation(const Value& id);

    QEventLoop m_loop;
    State m_state = State::New;
    std::map<QString, ServedProject> m_projects;
    /// By URI. An open file stays what it was, whatever becomes of its folder.
    QHash<QString, Document> m_openDocuments;
    QMutex m_guard;
    /// For each request that is read and not yet answered, whether it is cancelled.
    QHash<Value, bool> m_waiting;
};

} // namespace fixtura::lsp
