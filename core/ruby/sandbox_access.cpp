#include "core/ruby/sandbox_access.h"

#include "core/ruby/worker_files.h"
#include "core/schema/loss.h"
#include "core/source/finding.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

bool isAtOrBelow(const QString& path, const QString& folder)
{
    if (!path.startsWith(folder))
        return false;
    return path.size() == folder.size() || folder.endsWith(u'/') || path[folder.size()] == u'/';
}

bool holdsSecrets(const QString& pathInProject)
{
    static const QRegularExpression secretFile(
        uR"( (^|/) \.(git|bundle|kamal|ssh|aws) (/|$)     # the settings of git and other tools
           | (^|/) \.(env[^/]*|netrc|npmrc|git-credentials) $
           | \.(env|key|pem) $
           | (^|/) config/(database|application)\.yml $   # passwords, and Figaro's variables
           | (^|/) tmp/(local|development)_secret\.txt $  # secret_key_base
        )"_s,
        QRegularExpression::ExtendedPatternSyntaxOption | QRegularExpression::CaseInsensitiveOption);
    return secretFile.match(pathInProject).hasMatch();
}

} // namespace

SandboxAccess::SandboxAccess(const QString& root, const Limits& limits, Secrets secrets)
    : m_root(QFileInfo(root).canonicalFilePath()), m_fileMegabytes(limits.fileMegabytes), m_secrets(secrets)
{
    if (const auto& worker = WorkerFiles::find())
        m_libraryPaths = worker->readablePaths;
}

bool SandboxAccess::isLibrary(const QString& realPath) const
{
    return std::ranges::any_of(m_libraryPaths, [&](const QString& library) { return isAtOrBelow(realPath, library); });
}

Result<> SandboxAccess::admitSecret(const QString& name)
{
    if (m_secrets == Secrets::Withheld)
        return refuse(reasonOfWithholding(name));
    noteSecret();
    return {};
}

Result<> SandboxAccess::admitReading(const QString& realPath, const QString& askedPath)
{
    if (isLibrary(realPath))
        return {};
    if (m_root.isEmpty() || !isAtOrBelow(realPath, m_root))
        return refuseAsOutside(realPath);
    const QFileInfo file(realPath);
    if (file.isDir())
        return {};
    for (const QString& name : {askedPath, realPath}) {
        const QString path = QDir(m_root).relativeFilePath(name);
        if (file.exists() && holdsSecrets(path))
            FIXTURA_TRY(admitSecret(path));
        noteRead(name);
    }
    if (file.size() > m_fileMegabytes * Limits::megabyte)
        return refuse(limitMessage(Tr::tr("The file is too large."), u"file_megabytes", m_fileMegabytes));
    return {};
}

Result<> SandboxAccess::admitLooking(const QString& realPath)
{
    // To resolve a path, Ruby looks at each folder on the way to it.
    const auto isOnTheWay = [&](const QString& allowed) {
        return !allowed.isEmpty() && (isAtOrBelow(realPath, allowed) || isAtOrBelow(allowed, realPath));
    };
    // Its size may go into a row.
    if (isAtOrBelow(realPath, m_root) && QFileInfo(realPath).isFile())
        noteRead(realPath);
    if (isOnTheWay(m_root) || std::ranges::any_of(m_libraryPaths, isOnTheWay))
        return {};
    return refuseAsOutside(realPath);
}

Result<> SandboxAccess::admitVariable(const QString& name)
{
    static const QStringList harmless{u"RAILS_ENV"_s, u"RACK_ENV"_s,       u"TZ"_s, u"CI"_s, u"LANG"_s,
                                      u"LC_ALL"_s,    u"TEST_ENV_NUMBER"_s};
    if (harmless.contains(name))
        return {};
    return admitSecret(u"ENV[\"%1\"]"_s.arg(name));
}

Error SandboxAccess::lastRefusal() const
{
    const std::scoped_lock lock(m_guard);
    return m_lastRefusal;
}

QStringList SandboxAccess::filesRead() const
{
    const std::scoped_lock lock(m_guard);
    return m_filesRead.values();
}

void SandboxAccess::noteRead(const QString& path)
{
    if (!isAtOrBelow(path, m_root))
        return;
    const std::scoped_lock lock(m_guard);
    m_filesRead.insert(QDir(m_root).relativeFilePath(path));
}

Error SandboxAccess::refuse(const QString& message)
{
    const std::scoped_lock lock(m_guard);
    m_lastRefusal = {message};
    return m_lastRefusal;
}

Error SandboxAccess::refuseAsOutside(const QString& path)
{
    return refuse(Tr::tr("The sandbox reads only inside the project, and \"%1\" is outside").arg(path));
}

} // namespace fixtura
