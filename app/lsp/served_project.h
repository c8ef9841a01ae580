#pragma once

#include "core/ide/input_watcher.h"
#include "core/project/project.h"
#include "core/source/change_set.h"

namespace fixtura::lsp
{

/// One project with the texts that the editor has open. It publishes its diagnostics whenever it is evaluated.
class ServedProject
{
public:
    explicit ServedProject(const QString& root);

    /// The path by which the project reads a fixture file, which may lead through a link. Empty for any other file.
    [[nodiscard]] QString pathOfFixture(const QString& file);
    /// As the editor has spelt it, if the file is open.
    [[nodiscard]] QString uriOf(const QString& path) const;

    void open(const QString& uri, const SourcePtr& source);
    void close(const QString& path);
    [[nodiscard]] const Sources& openTexts() const { return m_texts; }
    /// The open text, or else the file's. Null if there is neither.
    [[nodiscard]] SourcePtr textOf(const QString& path) const;

    void noteChange(Project::Rescan rescan);
    /// Evaluates at once if anything has changed.
    const Snapshot& snapshot();
    /// Fails for changes that the editor must not be asked to make: they do more than they intend, or reach a file
    /// outside the repository, in a folder where the user has none open.
    Result<> approve(const ChangeSet& changes);
    void withdrawDiagnostics() { publish({}); }

private:
    void publish(const Findings& findings);

    QString m_root;
    Project m_project;
    InputWatcher m_watcher;
    QTimer m_typingPause;
    Sources m_texts;
    QHash<QString, QString> m_uris;
    SnapshotPtr m_snapshot;
    /// How the next evaluation has to read the project. Nothing while the snapshot is current.
    std::optional<Project::Rescan> m_pendingRescan;
    /// By path, the URI that they went to and the diagnostics.
    QMap<QString, std::pair<QString, Value::List>> m_published;
};

} // namespace fixtura::lsp
