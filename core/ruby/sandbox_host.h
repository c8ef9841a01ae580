#pragma once

#include "core/base/value.h"
#include "core/ruby/app_code.h"
#include "core/ruby/password_hashes.h"
#include "core/ruby/sandbox_access.h"

namespace fixtura
{

/// Answers the sandbox's questions about the world outside: the project's code, the environment and BCrypt.
class SandboxHost
{
public:
    SandboxHost(const QString& root, const Limits& limits, Secrets secrets = Secrets::Given,
                std::shared_ptr<PasswordHashes> hashes = std::make_shared<PasswordHashes>(),
                std::shared_ptr<ParseCache> translations = std::make_shared<ParseCache>());

    Result<Value> answer(const Value& question);

    [[nodiscard]] const std::shared_ptr<SandboxAccess>& access() const { return m_access; }
    [[nodiscard]] ruby::AppCode& code() { return m_code; }
    /// The path from the root, for one that the sandbox has named.
    [[nodiscard]] QString inProject(const QString& path) const;

private:
    Result<Value> variable(const QString& name);
    Result<Value> codeOf(const QString& path, int unparsableLine);
    Result<Value> passwordHash(const Value::List& subject);
    [[nodiscard]] Value firstFileOf(const QStringList& paths) const;

    QString m_root;
    std::shared_ptr<SandboxAccess> m_access;
    ruby::AppCode m_code;
    std::shared_ptr<PasswordHashes> m_hashes;
};

} // namespace fixtura
