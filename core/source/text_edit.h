#pragma once

#include "core/source/source_file.h"

#include <QMap>

namespace fixtura
{

struct TextEdit {
    Span span;
    QString text;

    bool operator==(const TextEdit&) const = default;
};

/// Edits to one version of one file. They do not overlap, and their spans all refer to that version.
struct FileEdits {
    SourcePtr source;
    QList<TextEdit> edits;

    /// The edits by position. Insertions at one place keep their order.
    [[nodiscard]] QList<TextEdit> sorted() const;
    [[nodiscard]] SourcePtr applied() const;
    /// The edits that turn applied() back into the source.
    [[nodiscard]] QList<TextEdit> inverse() const;
};

/// One change to a project, which may reach over many files.
class EditSet
{
public:
    /// An edit that repeats, or lies within, the one before it is dropped: an anchor serves many records.
    void replace(const SourcePtr& source, Span span, const QString& text);
    void insert(const SourcePtr& source, int offset, const QString& text) { replace(source, {offset, offset}, text); }
    void add(const EditSet& other);
    /// Withdraws the edits to one file.
    FileEdits take(const QString& path) { return m_files.take(path); }

    [[nodiscard]] bool isEmpty() const { return m_files.isEmpty(); }
    [[nodiscard]] const QMap<QString, FileEdits>& files() const { return m_files; }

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

[[nodiscard]] QList<LineChange> lineChanges(const EditSet& edits);

/// The one edit that turns `before` into `after` and touches least.
[[nodiscard]] TextEdit difference(QStringView before, QStringView after);

} // namespace fixtura
