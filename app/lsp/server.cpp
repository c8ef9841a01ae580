#include "app/lsp/server.h"

#include "app/lsp/features.h"
#include "app/lsp/protocol.h"
#include "app/lsp/transport.h"

#include <QDir>
#include <QThread>
#include <QUrl>

namespace fixtura::lsp
{
namespace
{

QString folderOfUri(const Value& uri)
{
    return QFileInfo(QUrl(uri.toString()).toLocalFile()).canonicalFilePath();
}

} // namespace

bool Server::run()
{
    const std::unique_ptr<QThread> listener(QThread::create([this] { listen(); }));
    listener->start();
    m_loop.exec();
    listener->wait();
    return m_state == State::ShutDown;
}

void Server::listen()
{
    for (auto message = readMessage(); message; message = readMessage()) {
        Value content;
        if (*message)
            content = **message;
        const QString method = content[u"method"].toString();
        if (method == u"exit")
            break;
        const QMutexLocker lock(&m_guard);
        if (method == u"$/cancelRequest" && m_waiting.contains(content[u"params"][u"id"]))
            m_waiting.insert(content[u"params"][u"id"], true);
        else if (!method.isEmpty() && !content[u"id"].isNull())
            m_waiting.insert(content[u"id"], false);
        QMetaObject::invokeMethod(
            &m_loop, [this, read = *message] { take(read); }, Qt::QueuedConnection);
    }
    QMetaObject::invokeMethod(&m_loop, &QEventLoop::quit, Qt::QueuedConnection);
}

bool Server::takeCancellation(const Value& id)
{
    const QMutexLocker lock(&m_guard);
    return m_waiting.take(id);
}

void Server::take(const Result<Value>& message)
{
    const auto refuse = [](const Value& id, const Refusal& refusal) {
        writeMessage(
            {{u"id"_s, id}, {u"error"_s, Value::Map{{u"code"_s, int(refusal.code)}, {u"message"_s, refusal.message}}}});
    };
    if (!message)
        return refuse({}, {Code::ParseError, message.error().message});
    const Value& id = (*message)[u"id"];
    const Value& method = (*message)[u"method"];
    if (!method.isText())
        return refuse(id, {Code::InvalidRequest, u"no method"_s});
    if (id.isNull())
        return notice(method.toString(), (*message)[u"params"]);
    if (takeCancellation(id))
        return refuse(id, {Code::Cancelled, u"cancelled"_s});
    if (const auto result = answer(method.toString(), (*message)[u"params"]))
        writeMessage({{u"id"_s, id}, {u"result"_s, *result}});
    else
        refuse(id, result.error());
}

Result<Value, Server::Refusal> Server::answer(const QString& method, const Value& params)
{
    if (m_state == State::New && method == u"initialize") {
        m_state = State::Serving;
        addFolder(params[u"rootUri"]);
        for (const Value& folder : params[u"workspaceFolders"].items())
            addFolder(folder[u"uri"]);
        const Value about = Value::Map{{u"name"_s, u"fixtura"_s}, {u"version"_s, QString::fromUtf8(FIXTURA_VERSION)}};
        return Value(Value::Map{{u"capabilities"_s, capabilities()}, {u"serverInfo"_s, about}});
    }
    if (m_state == State::New)
        return Refusal{Code::NotInitialized, method};
    if (m_state == State::ShutDown)
        return Refusal{Code::InvalidRequest, method};
    if (method == u"shutdown") {
        m_state = State::ShutDown;
        m_projects.clear();
        return Value();
    }
    if (method != u"workspace/symbol")
        return answerAboutFile(method, params);
    Value::List symbols;
    for (auto& [root, project] : m_projects)
        std::ranges::move(workspaceSymbols(project, params[u"query"].toString()), std::back_inserter(symbols));
    return Value(symbols);
}

Result<Value, Server::Refusal> Server::answerAboutFile(const QString& method, const Value& params)
{
    const Feature feature = featureFor(method);
    if (!feature)
        return Refusal{Code::MethodNotFound, method};
    const auto [root, path] = documentOf(params[u"textDocument"][u"uri"]);
    ServedProject* project = projectAt(root);
    if (!project)
        return Value();
    const SourcePtr source = project->textOf(path);
    if (!source)
        return Value();
    // Its edits must fit files that have changed too recently for the watcher to have said so.
    if (method == u"textDocument/rename")
        project->noteChange(Project::Rescan::Yes);
    const Result<Value> result = feature({*project, project->snapshot(), source, params});
    if (!result)
        return Refusal{Code::Failed, result.error().toString()};
    return *result;
}

void Server::notice(const QString& method, const Value& params)
{
    if (m_state != State::Serving)
        return;
    if (method.startsWith(u"textDocument/")) {
        noticeOfFile(method.section(u'/', 1), params);
    } else if (method == u"workspace/didChangeWatchedFiles") {
        for (auto& [root, project] : m_projects)
            project.noteChange(Project::Rescan::Yes);
    } else if (method == u"workspace/didChangeWorkspaceFolders") {
        for (const Value& folder : params[u"event"][u"removed"].items())
            removeFolder(folder[u"uri"]);
        for (const Value& folder : params[u"event"][u"added"].items())
            addFolder(folder[u"uri"]);
    }
}

void Server::noticeOfFile(const QString& method, const Value& params)
{
    const Value& uri = params[u"textDocument"][u"uri"];
    const auto [root, path] = documentOf(uri);
    ServedProject* project = projectAt(root);
    if (!project)
        return;
    if (method == u"didOpen") {
        m_openDocuments.insert(uri.toString(), {root, path});
        project->open(uri.toString(), SourceFile::make(path, params[u"textDocument"][u"text"].toString()));
    } else if (method == u"didChange" && project->openTexts().contains(path)) {
        SourcePtr source = project->textOf(path);
        for (const Value& change : params[u"contentChanges"].items())
            source = withChange(source, change);
        project->open(uri.toString(), source);
    } else if (method == u"didClose") {
        m_openDocuments.remove(uri.toString());
        project->close(path);
    } else if (method == u"didSave") {
        project->noteChange(Project::Rescan::Yes);
    }
}

void Server::addFolder(const Value& uri)
{
    projectAt(findAppAbove(folderOfUri(uri)));
}

void Server::removeFolder(const Value& uri)
{
    const auto project = m_projects.find(folderOfUri(uri));
    if (project == m_projects.end() || !project->second.openTexts().isEmpty())
        return;
    project->second.withdrawDiagnostics();
    m_projects.erase(project);
}

Server::Document Server::documentOf(const Value& uri)
{
    if (const auto open = m_openDocuments.constFind(uri.toString()); open != m_openDocuments.cend())
        return *open;
    const QString file = QDir::cleanPath(QUrl(uri.toString()).toLocalFile());
    if (file.isEmpty())
        return {};
    // The project knows its files by paths that lead through links, and the editor may spell either.
    const QString app = findAppAbove(file.section(u'/', 0, -2));
    Document asSpelt{QFileInfo(app).canonicalFilePath(), QDir(app).relativeFilePath(file)};
    ServedProject* own = projectAt(asSpelt.root);
    if (file.endsWith(u".rb") || (own && own->snapshot().onDisk.contains(asSpelt.path)))
        return asSpelt;
    for (auto& [root, project] : m_projects) {
        if (const QString path = project.pathOfFixture(file); !path.isEmpty())
            return {root, path};
    }
    return asSpelt;
}

ServedProject* Server::projectAt(const QString& root)
{
    if (root.isEmpty())
        return nullptr;
    return &m_projects.try_emplace(root, root).first->second;
}

} // namespace fixtura::lsp
