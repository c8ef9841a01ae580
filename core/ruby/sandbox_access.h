#pragma once

#include "core/base/limits.h"
#include "core/base/result.h"

#include <QSet>

#include <atomic>
#include <mutex>

namespace fixtura
{

enum class Secrets {
    Given,
    /// For verbs that only report, perhaps into a public log: the sandbox gets no variable, key or setting of git.
    Withheld,
};

/// Decides which files and variables the sandbox gets, and remembers the files that it has read. It is thread-safe.
class SandboxAccess
{
public:
    SandboxAccess(const QString& root, const Limits& limits, Secrets secrets);

    /// No part of a real path is a link, while one of `askedPath` may be. The error tells the user why not.
    Result<> admitReading(const QString& realPath, const QString& askedPath);
    /// Whether it may learn that the path exists, and of what kind and size it is.
    Result<> admitLooking(const QString& realPath);
    Result<> admitVariable(const QString& name);

    [[nodiscard]] const QString& root() const { return m_root; }
    [[nodiscard]] bool isLibrary(const QString& realPath) const;
    /// For a secret that has reached the sandbox in another way.
    void noteSecret() { m_hasGivenSecret = true; }
    [[nodiscard]] bool hasGivenSecret() const { return m_hasGivenSecret; }
    [[nodiscard]] Error lastRefusal() const;
    /// Relative to the root. A change to one of them outdates the sandbox's answers.
    [[nodiscard]] QStringList filesRead() const;

private:
    Result<> admitSecret(const QString& name);
    void noteRead(const QString& path);
    Error refuse(const QString& message);
    Error refuseAsOutside(const QString& path);

    const QString m_root;
    const qint64 m_fileMegabytes;
    const Secrets m_secrets;
    QStringList m_libraryPaths;
    std::atomic<bool> m_hasGivenSecret = false;
    mutable std::mutex m_guard;
    QSet<QString> m_filesRead;
    Error m_lastRefusal;
};

} // namespace fixtura
