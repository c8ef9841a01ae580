#pragma once

#include "core/base/limits.h"
#include "core/base/value.h"
#include "core/ruby/app_code.h"
#include "core/ruby/password_hashes.h"

#include <QSet>

namespace fixtura
{

/// The sandbox's only window on the world: files and code inside the project, time zones, the environment and BCrypt.
class SandboxHost
{
public:
    SandboxHost(const QString& root, Limits limits,
                std::shared_ptr<PasswordHashes> hashes = std::make_shared<PasswordHashes>());

    Result<Value> answer(const Value& question);

    [[nodiscard]] ruby::AppCode& code() { return m_code; }
    /// The path from the root, for one that the sandbox has named.
    [[nodiscard]] QString inProject(const QString& path) const;

    /// The project files that Ruby has read, relative to the root. A change to one of them outdates its answers.
    [[nodiscard]] const QSet<QString>& filesRead() const { return m_filesRead; }

private:
    Result<Value> answerAboutFile(const QString& kind, const Value& subject);
    Result<Value> answerAboutPassword(const QString& kind, const Value& subject);
    Result<> admit(const QString& path);
    [[nodiscard]] Value firstFileOf(const QStringList& paths) const;
    void list(const QString& folder, qint64 depth, QStringList& paths) const;

    QString m_root;
    Limits m_limits;
    ruby::AppCode m_code;
    std::shared_ptr<PasswordHashes> m_hashes;
    QSet<QString> m_filesRead;
};

} // namespace fixtura
