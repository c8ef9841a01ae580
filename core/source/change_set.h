#pragma once

#include "core/source/intent.h"
#include "core/source/text_edit.h"

#include <QMap>

namespace fixtura
{

/// One change to a project: files that are created, edited and deleted, and the rows that this is meant to affect.
/// It is only a description. tryOut() checks it against its intent, and commit() writes it.
class ChangeSet
{
public:
    /// An edit that repeats, or lies within, the one before it is dropped: an anchor serves many records.
    void replace(const SourcePtr& source, Span span, const QString& text);
    void insert(const SourcePtr& source, int offset, const QString& text) { replace(source, {offset, offset}, text); }
    /// Puts a whole new version in the place of a file, and of any edits to it. Either version may be missing.
    void rewrite(const SourcePtr& before, const SourcePtr& after);
    /// The file must not exist.
    void create(const QString& path, const QString& text, const Encoding& encoding = {});
    void remove(const SourcePtr& source) { rewrite(source, SourceFile::missing(source->path(), source->encoding())); }

    /// The new file at `path` gets the owner and mode of the file that it replaces.
    void takeModeFrom(const QString& path, const QString& predecessor) { m_files[path].predecessor = predecessor; }

    void add(const ChangeSet& other);
    /// Withdraws the edits to one file.
    FileEdits take(const QString& path) { return m_files.take(path); }

    [[nodiscard]] bool isEmpty() const { return m_files.isEmpty(); }
    /// By path.
    [[nodiscard]] const QMap<QString, FileEdits>& files() const { return m_files; }
    /// The texts, with the new version of each file that this changes.
    [[nodiscard]] Sources appliedTo(Sources texts) const;

    Intent intent;

private:
    QMap<QString, FileEdits> m_files;
};

/// A line before and after its edits, for a preview.
struct LineChange {
    QString path;
    int line = 0;
    QString before;
    QString after;
};

[[nodiscard]] QList<LineChange> lineChanges(const ChangeSet& changes);

} // namespace fixtura
