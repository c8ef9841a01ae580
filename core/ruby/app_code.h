#pragma once

#include "core/base/result.h"
#include "core/ruby/translation.h"
#include "core/schema/loss.h"
#include "core/source/cache.h"

#include <QHash>

#include <mutex>

namespace fixtura::ruby
{

/// The app's Ruby files as the sandbox gets them, each translated once. Paths are relative to the root.
/// prepare() may run on other threads; all else belongs to one.
class AppCode
{
public:
    AppCode(QString root, std::shared_ptr<ParseCache> cache) : m_root(std::move(root)), m_cache(std::move(cache)) {}

    /// Translates a file before it is asked for.
    void prepare(const QString& path);
    [[nodiscard]] QList<Subclass> subclassesIn(const QString& path) { return fileAt(path).translation.subclasses; }
    Result<QByteArray> code(const QString& path);
    /// The code again, without the statement at a line that Ruby cannot parse.
    Result<QByteArray> codeWithout(const QString& path, int line);

    /// The translation of a string that the app evaluates, which stands at that line of the file.
    [[nodiscard]] QByteArray textCode(const QByteArray& source, const QString& path, int line);

    /// From now on the whole file counts as lost, since it has stopped the sandbox.
    void leaveOut(const QString& path, const QString& reason);

    /// For a statement of -1, the whole file is lost.
    [[nodiscard]] Loss describeLoss(const QString& path, int statement, const QString& reason);

private:
    struct File {
        std::once_flag isRead;
        /// Where the source stands, which for a string is not its own path.
        QString path;
        int linesBefore = 0;
        QByteArray source;
        QList<Span> unparsable;
        Translation translation;
        QString problem;
    };

    [[nodiscard]] File& entryAt(const QString& key);
    [[nodiscard]] File& fileAt(const QString& path);

    QString m_root;
    std::shared_ptr<ParseCache> m_cache;
    std::mutex m_guard;
    QHash<QString, std::shared_ptr<File>> m_files;
};

} // namespace fixtura::ruby
