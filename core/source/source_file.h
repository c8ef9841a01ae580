#pragma once

#include "core/base/limits.h"
#include "core/source/encoding.h"
#include "core/source/span.h"

#include <QHash>

#include <memory>
#include <mutex>
#include <vector>

namespace fixtura
{

class SourceFile;
using SourcePtr = std::shared_ptr<const SourceFile>;
/// Texts by their path in the project.
using Sources = QHash<QString, SourcePtr>;

/// One version of a file's text, with its line ends as they are on disk. Immutable, and safe to share between threads.
class SourceFile
{
public:
    SourceFile(QString path, QString text, Encoding encoding = {});

    [[nodiscard]] static SourcePtr make(QString path, QString text, Encoding encoding = {});
    /// Stands for no file at this path. Its text is empty.
    [[nodiscard]] static SourcePtr missing(QString path, Encoding encoding = {});
    /// Reads `path`, which is relative to `root` or absolute. `codePage` is the encoding of a file that is not UTF-8.
    static Result<SourcePtr> read(const QString& root, const QString& path, const QByteArray& codePage = {},
                                  qint64 mostMegabytes = Limits().fileMegabytes);
    /// What the disk has now under this one's path, which may be missing.
    Result<SourcePtr> readAgain(const QString& root) const;

    [[nodiscard]] bool exists() const { return m_exists; }
    [[nodiscard]] bool isSameAs(const SourceFile& other) const
    {
        return this == &other || (m_exists == other.m_exists && m_text == other.m_text);
    }
    /// Empty for UTF-8.
    [[nodiscard]] QByteArray codePage() const;
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const QString& text() const { return m_text; }
    [[nodiscard]] const Encoding& encoding() const { return m_encoding; }
    [[nodiscard]] int size() const { return int(m_text.size()); }
    [[nodiscard]] QStringView at(Span span) const { return span.in(m_text); }

    [[nodiscard]] Position positionOf(int offset) const;
    [[nodiscard]] int offsetOf(Position position) const;
    [[nodiscard]] Error errorAt(int offset, const QString& message) const
    {
        return {message, m_path, positionOf(offset).line};
    }
    [[nodiscard]] int lineStart(int offset) const;
    /// Where the line's text ends, before its line break.
    [[nodiscard]] int lineEnd(int offset) const;
    [[nodiscard]] int nextLineStart(int offset) const;
    /// The line break that the file uses first, which new lines get too.
    [[nodiscard]] QString lineBreak() const;

private:
    [[nodiscard]] const std::vector<int>& lineStarts() const;

    QString m_path;
    QString m_text;
    Encoding m_encoding;
    bool m_exists = true;
    mutable std::once_flag m_linesIndexed;
    mutable std::vector<int> m_lineStarts;
};

} // namespace fixtura
