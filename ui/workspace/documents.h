#pragma once

#include "core/source/text_edit.h"

#include <QObject>
#include <QUndoStack>

namespace fixtura::ui
{

/// The texts that are open or edited, and the one undo history that every change to them goes through.
class Documents : public QObject
{
    Q_OBJECT

public:
    /// Keystrokes in a row become one step.
    enum class Kind { Command, Typing };

    explicit Documents(QString root, QObject* parent = nullptr);

    [[nodiscard]] QUndoStack* undoStack() { return &m_undo; }

    /// The present text of a file, which from now on is kept in step with the disk.
    Result<SourcePtr> open(const QString& path, const Sources& onDisk);
    /// Fails, changing nothing, if a file is no longer as the edits have seen it.
    Result<> apply(const QString& title, const EditSet& edits, Kind kind = Kind::Command);

    [[nodiscard]] bool isModified(const QString& path) const;
    [[nodiscard]] Sources unsaved() const;
    /// Each unsaved file as it is on disk and as it is now.
    [[nodiscard]] QList<std::pair<SourcePtr, SourcePtr>> versions() const;
    [[nodiscard]] QStringList paths() const { return m_entries.keys(); }

    /// Writes what it can. What it cannot write stays unsaved.
    Result<> save();
    /// Takes in what has changed on disk. A file that is not among `onDisk` is read afresh.
    void reconcile(const Sources& onDisk);
    /// Ends a conflict. Taking the disk's text can be undone.
    void settleConflict(const QString& path, bool takesDisk);

signals:
    void changed(const fixtura::FileEdits& edits, const fixtura::SourcePtr& result);
    void modificationChanged();
    /// The file has changed on disk, and has unsaved edits here.
    void conflicted(const QString& path);

private:
    class Step;

    struct Entry {
        SourcePtr saved;
        SourcePtr current;
        bool isModified = false;
        bool hasHistory = false;
        /// What the disk has instead of `saved`, while the user has not decided.
        SourcePtr conflicting;
    };

    void change(const QString& path, const QList<TextEdit>& edits);
    void adoptDisk(const QString& path, const SourcePtr& disk);
    void updateModified(Entry& entry);
    [[nodiscard]] Result<SourcePtr> readDisk(const QString& path) const;

    QString m_root;
    QMap<QString, Entry> m_entries;
    QUndoStack m_undo;
};

} // namespace fixtura::ui
