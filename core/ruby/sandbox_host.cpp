#include "core/ruby/sandbox_host.h"

#include "core/source/files.h"

#include <QDir>
#include <QProcessEnvironment>

namespace fixtura
{

SandboxHost::SandboxHost(const QString& root, const Limits& limits, Secrets secrets,
                         std::shared_ptr<PasswordHashes> hashes, std::shared_ptr<ParseCache> translations)
    : m_root(root), m_access(std::make_shared<SandboxAccess>(root, limits, secrets)),
      m_code(root, std::move(translations)), m_hashes(std::move(hashes))
{
}

QString SandboxHost::inProject(const QString& path) const
{
    const QDir root(m_root);
    return root.relativeFilePath(QDir::cleanPath(root.absoluteFilePath(path)));
}

Result<Value> SandboxHost::answer(const Value& question)
{
    const QString kind = question[u"ask"].toString();
    const Value& subject = question[u"about"];
    const QStringList parts = subject.toStrings();
    if (kind == u"code")
        return codeOf(parts.value(0), parts.value(1).toInt());
    if (kind == u"text")
        return Value(QString::fromUtf8(
            m_code.textCode(parts.value(0).toUtf8(), inProject(parts.value(1)), parts.value(2).toInt())));
    if (kind == u"first_file")
        return firstFileOf(parts);
    if (kind == u"variable")
        return variable(subject.toString());
    if (kind == u"variable_names")
        return Value::fromStrings(QProcessEnvironment::systemEnvironment().keys());
    if (kind == u"bcrypt")
        return passwordHash(subject.items());
    if (kind == u"refusal")
        return m_access->lastRefusal();
    return Error{u"unknown question"_s};
}

Result<Value> SandboxHost::variable(const QString& name)
{
    const QByteArray key = name.toLocal8Bit();
    if (!qEnvironmentVariableIsSet(key.constData()))
        return Value();
    FIXTURA_TRY(m_access->admitVariable(name));
    return Value(qEnvironmentVariable(key.constData()));
}

/// Unless `unparsableLine` is 0, the code is without the statement there.
Result<Value> SandboxHost::codeOf(const QString& path, int unparsableLine)
{
    const QString relative = inProject(path);
    const QFileInfo file(QDir(m_root).filePath(relative));
    if (!file.isFile())
        return Error{Tr::tr("There is no file %1").arg(relative)};
    FIXTURA_TRY(m_access->admitReading(file.canonicalFilePath(), file.filePath()));
    const auto code = unparsableLine == 0 ? m_code.code(relative) : m_code.codeWithout(relative, unparsableLine);
    FIXTURA_TRY(code);
    if (!code->isValidUtf8())
        return Error{Tr::tr("The sandbox reads Ruby only in UTF-8, and %1 is in another encoding").arg(relative)};
    return Value(QString::fromUtf8(*code));
}

/// The subject is the secret in Base64, and a cost or a salt.
Result<Value> SandboxHost::passwordHash(const Value::List& subject)
{
    if (subject.size() != 2)
        return Error{u"unknown question"_s};
    const QByteArray secret = QByteArray::fromBase64(subject[0].toBytes());
    const Value& other = subject[1];
    Result<PasswordHashes::Hash> hash;
    if (other.isText())
        hash = m_hashes->withSalt(secret, other.toBytes());
    else
        hash = m_hashes->withCost(secret, other.smallInteger());
    FIXTURA_TRY(hash);
    return Value(Value::List{QString::fromLatin1(hash->text), hash->isStandIn});
}

Value SandboxHost::firstFileOf(const QStringList& paths) const
{
    for (const QString& path : paths) {
        if (QFileInfo(QDir(m_root).filePath(path)).isFile() && isInside(m_root, path))
            return path;
    }
    return {};
}

} // namespace fixtura
