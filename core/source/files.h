#pragma once

#include "core/base/result.h"

#include <QMap>
#include <QStringList>

namespace fixtura
{

Result<QByteArray> readFile(const QString& path);

enum class FileAccess { Usual, OwnerOnly };

/// Writes all the bytes or leaves the old file as it was. Makes missing folders.
Result<> writeFile(const QString& path, const QByteArray& bytes, FileAccess access = FileAccess::Usual);

/// Writes texts by their paths as UTF-8, and stops at the first failure.
Result<> writeFiles(const QMap<QString, QString>& texts);

/// Removes the file at `path`, which is relative to `root` or absolute, if it is there.
Result<> removeFile(const QString& root, const QString& path);

/// The absolute path with the links among its folders followed. The file itself may be a link, and stays one.
[[nodiscard]] QString inRealFolder(const QString& path);

/// The paths at which writing these texts would overwrite different content.
[[nodiscard]] QStringList filesWithOtherText(const QMap<QString, QString>& texts);

/// The files at any depth below `folder`, sorted. `folder` and the results are relative to `root`.
[[nodiscard]] QStringList filesBelow(const QString& root, const QString& folder, const QStringList& patterns = {});

/// The existing paths that a pattern with `*` in some segments matches, relative to `root`.
[[nodiscard]] QStringList expandPattern(const QString& root, const QString& pattern);

/// Whether `path`, with its symbolic links followed, lies in `root`.
[[nodiscard]] bool isInside(const QString& root, const QString& path);

/// Of paths from `root`, those that lead out of its repository, each as the real path that it leads to.
/// A project that is in no repository is its own.
[[nodiscard]] QStringList outsideRepository(const QString& root, const QStringList& paths);

/// A folder of this name among the user's Fixtura data, open to the user alone.
Result<QString> privateFolder(const QString& name);

/// Enough to tell that a file has changed: its size, and the times of its text and of its metadata. Zeros if it is
/// missing.
using FileStamp = std::tuple<qint64, qint64, qint64>;
[[nodiscard]] FileStamp stampOfFile(const QString& path);

/// A short file name that stands for the text.
[[nodiscard]] QString fingerprint(const QString& text);

} // namespace fixtura
