#pragma once

#include "core/base/result.h"

#include <QHash>
#include <QMap>
#include <QStringList>
#include <QTemporaryDir>

#include <optional>

namespace fixtura
{

/// The git repository that a project lies in. It is only read, by running git itself.
class GitRepository
{
public:
    struct Blob {
        QByteArray hash;
        /// From the repository's root.
        QString path;
        bool isLink = false;
    };
    /// By their paths from the project's root.
    using Blobs = QHash<QString, Blob>;

    static Result<GitRepository> around(const QString& projectRoot);

    /// The hash of the commit that a revision such as "HEAD~1" names.
    Result<QString> commitOf(const QString& revision) const;
    /// The file that changes whenever HEAD moves.
    [[nodiscard]] QString logOfHead() const { return m_gitFolder + u"/logs/HEAD"_s; }
    /// Of paths from the project's root, those that git ignores or that belong to a submodule.
    Result<QStringList> unknownAmong(QStringList paths) const;
    /// The commit's files, if the working tree has just the same ones and none is a link.
    [[nodiscard]] std::optional<Blobs> blobsIfSameFiles(const QString& commit) const;
    /// For those of the paths that differ in the working tree, what the blobs hold.
    Result<QMap<QString, QByteArray>> contentsWhereChanged(const Blobs& blobs, const QStringList& paths) const;
    /// Writes the project's files as the commit has them, and gives the root of that copy. No filter or hook runs.
    Result<QString> extract(const QString& commit, const QTemporaryDir& folder) const;

private:
    Result<QStringList> filesInWorkingTree() const;
    Result<QByteArray> run(const QStringList& arguments, const QByteArray& input = {}) const;
    Result<QList<Blob>> blobsOf(const QString& commit, const QStringList& paths) const;
    Result<QByteArrayList> contentsOf(const QList<Blob>& blobs) const;
    Result<QStringList> write(const QList<Blob>& blobs, const QString& folder, QMap<QString, QString>& links) const;

    QString m_root;
    QString m_gitFolder;
    /// The project's folder within the repository, or ".".
    QString m_prefix;
};

} // namespace fixtura
