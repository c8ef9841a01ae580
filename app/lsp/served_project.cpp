#include "app/lsp/served_project.h"

#include "app/lsp/protocol.h"
#include "app/lsp/transport.h"
#include "core/changes/trial.h"
#include "core/check/folding.h"
#include "core/settings/user_settings.h"
#include "core/source/commit.h"

#include <QDir>
#include <QUrl>

namespace fixtura::lsp
{

ServedProject::ServedProject(const QString& root)
    : m_root(root), m_project(root, {.appCommand = trustedAppCommandOf(root), .cachesParsing = true}),
      m_watcher(
          root, [this] { noteChange(Project::Rescan::Yes); }, showWarning)
{
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(10);
    QObject::connect(&m_typingPause, &QTimer::timeout, &m_typingPause, [this] { snapshot(); });
    noteChange(Project::Rescan::Yes);
}

QString ServedProject::pathOfFixture(const QString& file)
{
    const QDir root(m_root);
    const QString real = QFileInfo(file).canonicalFilePath();
    for (const SourcePtr& source : snapshot().onDisk) {
        if (!real.isEmpty() && QFileInfo(root.filePath(source->path())).canonicalFilePath() == real)
            return source->path();
    }
    return {};
}

QString ServedProject::uriOf(const QString& path) const
{
    return m_uris.value(path,
                        QUrl::fromLocalFile(QDir::cleanPath(QDir(m_root).filePath(path))).toString(QUrl::FullyEncoded));
}

void ServedProject::open(const QString& uri, const SourcePtr& source)
{
    m_uris.insert(source->path(), uri);
    m_texts.insert(source->path(), source);
    noteChange(Project::Rescan::No);
}

void ServedProject::close(const QString& path)
{
    m_texts.remove(path);
    noteChange(Project::Rescan::Yes);
}

SourcePtr ServedProject::textOf(const QString& path) const
{
    if (m_texts.contains(path))
        return m_texts.value(path);
    const auto source = SourceFile::read(m_root, path);
    if (!source)
        return nullptr;
    return *source;
}

void ServedProject::noteChange(Project::Rescan rescan)
{
    m_pendingRescan = std::max(m_pendingRescan.value_or(rescan), rescan);
    m_typingPause.start();
}

const Snapshot& ServedProject::snapshot()
{
    if (!m_pendingRescan)
        return *m_snapshot;
    const Project::Rescan rescan = *m_pendingRescan;
    m_pendingRescan.reset();
    m_snapshot = m_project.evaluate(m_texts, rescan, Project::Purpose::Preview);
    publish(withoutRepeats(m_snapshot->allFindings));
    if (rescan == Project::Rescan::Yes)
        m_watcher.watch(m_snapshot->inputs);
    return *m_snapshot;
}

Result<> ServedProject::approve(const ChangeSet& changes)
{
    QStringList closed = changes.files().keys();
    closed.removeIf([this](const QString& path) { return m_texts.contains(path); });
    QStringList outside = outsideRepository(m_root, closed);
    // Whoever edits a file in a linked folder works in that folder.
    for (const QString& open : outsideRepository(m_root, m_texts.keys()))
        outside.removeIf([&](const QString& path) { return QFileInfo(path).path() == QFileInfo(open).path(); });
    if (!outside.isEmpty())
        return Error{Tr::tr("%1 lies outside the project's repository.").arg(outside.first()) + u' ' +
                     Tr::tr("Open it to have it changed too.")};
    for (const QString& path : std::as_const(closed))
        FIXTURA_TRY(requireUnchanged(m_root, *changes.files()[path].source));
    FIXTURA_TRY(tryOut(changes, m_project, *m_snapshot, m_texts));
    return {};
}

void ServedProject::publish(const Findings& findings)
{
    const auto send = [](const QString& uri, const Value::List& diagnostics) {
        writeMessage({{u"method"_s, u"textDocument/publishDiagnostics"_s},
                      {u"params"_s, Value::Map{{u"uri"_s, uri}, {u"diagnostics"_s, diagnostics}}}});
    };
    QMap<QString, Value::List> byPath;
    for (const QString& path : m_published.keys())
        byPath.insert(path, {});
    for (const Finding& finding : findings)
        byPath[finding.file()].push_back(diagnosticOf(finding));
    for (auto file = byPath.cbegin(); file != byPath.cend(); ++file) {
        auto& [uri, diagnostics] = m_published[file.key()];
        // An editor may take both spellings of a URI for one file, so the old one is cleared first.
        if (uri != uriOf(file.key()) && !diagnostics.empty()) {
            diagnostics.clear();
            send(uri, diagnostics);
        }
        uri = uriOf(file.key());
        if (diagnostics != *file) {
            diagnostics = *file;
            send(uri, diagnostics);
        }
    }
}

} // namespace fixtura::lsp
