#pragma once

#include "core/ide/recovery.h"
#include "core/source/text_merge.h"
#include "ui/workspace/edit_history.h"

#include <QObject>

namespace fixtura::ui
{

/// The texts that are open or edited, and the one undo history that every change to them goes through.
class Documents : public QObject
{
    Q_OBJECT

public:
    using Kind = EditHistory::Kind;

    explicit Documents(QString root, QObject* parent = nullptr);

    [[nodiscard]] EditHistory& history() { return m_history; }
    [[nodiscard]] QUndoStack* undoStack() { return m_history.stack(); }

    /// The present text of a file, which from now on is kept in step with the disk.
    Result<SourcePtr> open(const QString& path, const Sources& onDisk);
    /// Fails, changing nothing, if a file is no longer as the edits have seen it.
    Result<> apply(const QString& title, const ChangeSet& edits, Kind kind = Kind::Command);
    /// Takes in what a crashed window has left, merged with what has happened on disk since. Tells how many files that
    /// changed.
    Result<int> recover(const QList<RecoveredText>& texts, const Sources& onDisk);

    [[nodiscard]] bool isModified(const QString& path) const;
    [[nodiscard]] Sources unsaved() const;
    /// Each unsaved file as it is on disk and as it is now.
    [[nodiscard]] QList<std::pair<SourcePtr, SourcePtr>> versions() const;
    [[nodiscard]] QStringList paths() const { return m_entries.keys(); }

    /// Writes all of them or none.
    Result<> save() { return save(paths()); }
    Result<> save(const QStringList& chosen);
    /// Takes in what has changed on disk. A file that is not among `onDisk` is read afresh.
    void reconcile(const Sources& onDisk);
    /// Ends a conflict, for the lines that both sides have changed. Taking the disk's can be undone.
    void settleConflict(const QString& path, bool takesDisk);

signals:
    void changed(const fixtura::FileEdits& edits, const fixtura::SourcePtr& result);
    void modificationChanged();
    /// The file has changed on disk, in other lines than the unsaved edits here, and now has both.
    void merged(const QString& path);
    /// Some lines are changed on disk and here.
    void conflicted(const QString& path, const QList<fixtura::TextConflict>& conflicts);

private:
    struct Entry {
        SourcePtr saved;
        SourcePtr current;
        bool isModified = false;
        /// What the disk has instead of `saved`, while the user has not decided.
        SourcePtr conflicting;
    };

    void change(const QString& path, const QList<TextEdit>& edits, bool exists);
    void adoptDisk(const QString& path, const SourcePtr& disk);
    void pushText(const QString& title, const QString& path, const QString& text);
    void updateModified(Entry& entry);
    [[nodiscard]] Result<SourcePtr> readDisk(const QString& path) const;
    /// The file as the last evaluation has read it, or else as it is now.
    [[nodiscard]] Result<SourcePtr> diskVersion(const QString& path, const Sources& onDisk) const;

    QString m_root;
    QMap<QString, Entry> m_entries;
    EditHistory m_history;
};

} // namespace fixtura::ui
