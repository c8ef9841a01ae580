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
    : m_root(root), m_project(root, {.appCommand = trustedAppCommandOf(root)}),
      m_watcher(root, [this] { noteChange(Project::Rescan::Yes); })
{
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(10);
    QObject::connect(&m_typingPause, &QTimer::timeout, &m_typingPause, [this] { snapshot(); });
    noteChange(Project::Rescan::Yes);
}

QString ServedProject::pathOf(const QString& file) const
{
    return QDir(m_root).relativeFilePath(file);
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
    return source ? *source : nullptr;
}

void ServedProject::noteChange(Project::Rescan rescan)
{
    m_owed = std::max(m_owed.value_or(rescan), rescan);
    m_typingPause.start();
}

const Snapshot& ServedProject::snapshot()
{
    if (!m_owed)
        return *m_snapshot;
    const Project::Rescan rescan = *m_owed;
    m_owed.reset();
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
    if (const QStringList outside = outsideRepository(m_root, closed); !outside.isEmpty())
        return Error{Tr::tr("%1 lies outside the project's repository.").arg(outside.first()) + u' ' +
                     Tr::tr("Open it to have it changed too.")};
    for (const QString& path : std::as_const(closed))
        FIXTURA_TRY(requireUnchanged(m_root, *changes.files()[path].source));
    FIXTURA_TRY(tryOut(changes, m_project, *m_snapshot, m_texts));
    return {};
}

void ServedProject::publish(const Findings& findings)
{
    QMap<QString, Value::List> byPath;
    for (const Finding& finding : findings)
        byPath[finding.file()].push_back(diagnosticOf(finding));
    QMap<QString, Value::List> byUri;
    for (const QString& uri : m_published.keys())
        byUri.insert(uri, {});
    for (auto file = byPath.cbegin(); file != byPath.cend(); ++file)
        byUri.insert(uriOf(file.key()), *file);
    for (auto file = byUri.cbegin(); file != byUri.cend(); ++file) {
        if (*file == m_published.value(file.key()))
            continue;
        writeMessage({{u"method"_s, u"textDocument/publishDiagnostics"_s},
                      {u"params"_s, Value::Map{{u"uri"_s, file.key()}, {u"diagnostics"_s, *file}}}});
    }
    m_published = byUri;
}

} // namespace fixtura::lsp
