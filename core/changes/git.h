#pragma once

#include "core/base/result.h"

#include <QMap>
#include <QStringList>
#include <QTemporaryDir>

namespace fixtura
{

/// The git repository that a project lies in. It is only read, by running git itself.
class GitRepository
{
public:
    static Result<GitRepository> around(const QString& projectRoot);

    /// The hash of the commit that a revision such as "HEAD~1" names.
    Result<QString> commitOf(const QString& revision) const;
    /// The file that changes whenever HEAD moves.
    [[nodiscard]] QString logOfHead() const { return m_gitFolder + u"/logs/HEAD"_s; }
    /// Of paths from the project's root, those that git ignores or that belong to a submodule.
    Result<QStringList> unknownAmong(QStringList paths) const;
    /// Writes the project's files as the commit has them, and gives the root of that copy. No filter or hook runs.
    Result<QString> extract(const QString& commit, const QTemporaryDir& folder) const;

private:
    struct Blob {
        QByteArray hash;
        /// From the repository's root.
        QString path;
        bool isLink = false;
    };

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
