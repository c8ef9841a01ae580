#pragma once

#include "core/base/result.h"

#include <optional>

class QDataStream;

namespace fixtura
{

/// Replaces one file's bytes in a way that can be undone. The old and the new bytes are first written to hidden files
/// beside it, so that a full disk shows before anything has changed. All that revert() needs can be stored in a
/// journal.
class FileSwap
{
public:
    /// No value if the file does not exist.
    using Bytes = std::optional<QByteArray>;

    FileSwap() = default;
    /// `path` is absolute. Touches no file.
    FileSwap(const QString& path, Bytes before, Bytes after);

    /// With links followed, unless the file is to be deleted.
    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] bool hasSameResultAs(const FileSwap& other) const { return m_newHash == other.m_newHash; }

    /// For a new file.
    void takeModeFrom(const QString& path) { m_predecessor = path; }

    Result<> stage();
    /// After stage(): whether apply() takes one step that cannot be interrupted.
    [[nodiscard]] bool isAtomic() const { return !m_writesInPlace; }
    Result<> requireUnchanged() const;
    Result<> apply() const;
    /// Brings the old bytes back, whether or not apply() has run. It fails, and keeps its copy of them, if someone else
    /// has changed the file.
    Result<> revert() const;
    /// Removes the hidden files, and a folder that they leave empty.
    void cleanUp() const;

    friend QDataStream& operator<<(QDataStream& stream, const FileSwap& swap);
    friend QDataStream& operator>>(QDataStream& stream, FileSwap& swap);

private:
    [[nodiscard]] QString newCopy() const { return m_hiddenPath + u".new"_s; }
    [[nodiscard]] QString oldCopy() const { return m_hiddenPath + u".old"_s; }
    Result<> writeCopy(const QString& copy, const QByteArray& bytes);
    Result<> replaceBy(const QString& copy) const;

    QString m_path;
    QString m_hiddenPath;
    QString m_predecessor;
    /// Empty for no file.
    QByteArray m_oldHash;
    QByteArray m_newHash;
    Bytes m_before;
    Bytes m_after;
    /// Renaming another file over it would lose its owner or its hard links.
    bool m_writesInPlace = false;
};

} // namespace fixtura
