#pragma once

#include "core/base/limits.h"
#include "core/base/result.h"

#include <QFile>
#include <QStringList>

namespace fixtura
{

/// For what Fixtura has written itself, and for bytes that it only passes on.
constexpr qint64 anySize = 1 << 20;

/// Refuses a larger file without reading it.
Result<QByteArray> readFile(const QString& path, qint64 mostMegabytes = Limits().fileMegabytes);
/// The same for a file that is open, which may be a pipe.
Result<QByteArray> readAll(QFile& file, qint64 mostMegabytes);

[[nodiscard]] Error writeFailure(const QString& path, const QString& systemsReason);
[[nodiscard]] Error changedMeanwhile(const QString& path);

/// For a file that is open and unbuffered. After a write that stops short, it goes on until the system tells why.
Result<> writeAll(QFileDevice& file, QByteArrayView bytes);

enum class FileAccess { Usual, OwnerOnly };

/// Writes all the bytes or leaves the old file as it was, and makes missing folders. It is for exports and for
/// Fixtura's own data; a project's files are changed by commit().
Result<> writeFile(const QString& path, const QByteArray& bytes, FileAccess access = FileAccess::Usual);

/// The absolute path with the links among its folders followed. The file itself may be a link, and stays one.
[[nodiscard]] QString inRealFolder(const QString& path);

/// The files at any depth below `folder`, sorted. `folder` and the results are relative to `root`.
[[nodiscard]] QStringList filesBelow(const QString& root, const QString& folder, const QStringList& patterns = {});

/// The existing paths that a pattern with `*` in some segments matches, relative to `root`.
[[nodiscard]] QStringList expandPattern(const QString& root, const QString& pattern);

/// Whether `path`, with its symbolic links followed, lies in `root`.
[[nodiscard]] bool isInside(const QString& root, const QString& path);

/// The folder at or above `root` that is under version control. Empty if there is none.
[[nodiscard]] QString repositoryOf(const QString& root);

/// Of paths from `root`, those that lead out of its repository, each as the real path that it leads to.
/// A project that is in no repository is its own.
[[nodiscard]] QStringList outsideRepository(const QString& root, const QStringList& paths);

/// A folder of this name among the user's Fixtura data, open to the user alone.
Result<QString> privateFolder(const QString& name);
/// Where that folder is, if it has been made.
[[nodiscard]] QString pathOfPrivateFolder(const QString& name);

/// Enough to tell that a file has changed: its size, and the times of its text and of its metadata. Zeros if it is
/// missing.
using FileStamp = std::tuple<qint64, qint64, qint64>;
[[nodiscard]] FileStamp stampOfFile(const QString& path);
[[nodiscard]] QString describeStamp(const FileStamp& stamp);

/// A short file name that stands for the text.
[[nodiscard]] QString fingerprint(const QString& text);

} // namespace fixtura
