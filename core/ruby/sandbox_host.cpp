#include "core/ruby/sandbox_host.h"

#include "core/ruby/content_type.h"
#include "core/source/files.h"
#include "core/source/finding.h"

#include <QDir>
#include <QSysInfo>
#include <QTimeZone>

namespace fixtura
{
namespace
{

/// [[from, offset, abbreviation, is summer time]…], which lets the worker convert times without asking again.
Value zonePeriods(const QString& name)
{
    const QTimeZone zone = name.isEmpty() ? QTimeZone::systemTimeZone() : QTimeZone(name.toUtf8());
    if (!zone.isValid())
        return {};
    const QDateTime first = QDate(1850, 1, 1).startOfDay(QTimeZone::utc());
    QTimeZone::OffsetDataList periods = zone.transitions(first, first.addYears(250));
    // Qt takes any unknown name for a POSIX rule, and then for UTC.
    if (periods.isEmpty() && !name.isEmpty() && !QTimeZone::isTimeZoneIdAvailable(name.toUtf8()) &&
        !name.startsWith(u"Etc/"))
        return {};
    periods.prepend(zone.offsetData(first));
    Value::List list;
    for (const QTimeZone::OffsetData& period : periods) {
        const bool known = period.atUtc.isValid();
        list.emplace_back(Value::List{known ? period.atUtc.toSecsSinceEpoch() : first.toSecsSinceEpoch(),
                                      known ? period.offsetFromUtc : 0, period.abbreviation,
                                      period.daylightTimeOffset > 0});
    }
    return list;
}

Result<Value> textOf(const Result<QByteArray>& bytes)
{
    FIXTURA_TRY(bytes);
    return Value(QString::fromUtf8(*bytes));
}

} // namespace

SandboxHost::SandboxHost(const QString& root, Limits limits, std::shared_ptr<PasswordHashes> hashes)
    : m_root(root), m_limits(limits), m_code(root), m_hashes(std::move(hashes))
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
    if (kind == u"zone")
        return zonePeriods(subject.toString());
    if (kind == u"hostname")
        return Value(QSysInfo::machineHostName());
    if (kind == u"env") {
        const QByteArray name = subject.toBytes();
        return qEnvironmentVariableIsSet(name.constData()) ? Value(qEnvironmentVariable(name.constData())) : Value();
    }
    if (kind.startsWith(u"bcrypt"))
        return answerAboutPassword(kind, subject);
    if (kind == u"first_file")
        return firstFileOf(subject.toStrings());
    if (kind == u"text") {
        const QStringList parts = subject.toStrings();
        const QString key = m_code.addText(parts.value(0).toUtf8(), inProject(parts.value(1)), parts.value(2).toInt());
        return Value(QDir(m_root).filePath(key));
    }
    return answerAboutFile(kind, subject);
}

/// The subject is a path, or a list that starts with one.
Result<Value> SandboxHost::answerAboutFile(const QString& kind, const Value& subject)
{
    const QString given = subject.toStrings().value(0);
    const Value detail = subject.items().size() > 1 ? subject.items()[1] : Value();
    if (!isInside(m_root, given))
        return Error{Tr::tr("The sandbox reads only inside the project, and \"%1\" is outside").arg(given)};
    const QString path = QDir::cleanPath(QDir(m_root).absoluteFilePath(given));
    const QFileInfo info(path);
    if (kind == u"kind") {
        if (!info.exists())
            return Value();
        return Value(info.isDir() ? u"directory"_s : u"file"_s);
    }
    if (kind == u"list") {
        constexpr qint64 deepestFolder = 32;
        QStringList paths;
        list(path, detail.integer(deepestFolder), paths);
        return Value::fromStrings(paths);
    }
    FIXTURA_TRY(admit(path));
    if (kind == u"code")
        return textOf(m_code.code(inProject(path)));
    if (kind == u"code_without")
        return textOf(m_code.codeWithout(inProject(path), detail.smallInteger()));
    if (kind == u"content_type")
        return Value(contentTypeOf(path));
    if (!info.isFile())
        return Value();
    const auto bytes = readFile(path);
    FIXTURA_TRY(bytes);
    return Value(QString::fromLatin1(bytes->toBase64()));
}

/// The subject is a cost, or a list of the secret in Base64 and a cost, a salt or a hash.
Result<Value> SandboxHost::answerAboutPassword(const QString& kind, const Value& subject)
{
    if (subject.items().size() != 2)
        return textOf(PasswordHashes::salt(subject.smallInteger()));
    const QByteArray secret = QByteArray::fromBase64(subject.items()[0].toBytes());
    const Value& other = subject.items()[1];
    if (kind == u"bcrypt_matches")
        return Value(PasswordHashes::matches(secret, other.toBytes()));
    const auto hash =
        other.isText() ? m_hashes->withSalt(secret, other.toBytes()) : m_hashes->withCost(secret, other.smallInteger());
    FIXTURA_TRY(hash);
    return Value(Value::List{QString::fromLatin1(hash->text), hash->isStandIn});
}

Result<> SandboxHost::admit(const QString& path)
{
    m_filesRead.insert(inProject(path));
    if (QFileInfo(path).size() > m_limits.fileMegabytes * Limits::megabyte)
        return Error{limitMessage(Tr::tr("The file is too large."), u"file_megabytes", m_limits.fileMegabytes)};
    return {};
}

Value SandboxHost::firstFileOf(const QStringList& paths) const
{
    for (const QString& path : paths) {
        if (QFileInfo(QDir(m_root).filePath(path)).isFile() && isInside(m_root, path))
            return path;
    }
    return {};
}

void SandboxHost::list(const QString& folder, qint64 depth, QStringList& paths) const
{
    for (const QFileInfo& entry :
         QDir(folder).entryInfoList(QDir::Dirs | QDir::Files | QDir::NoDotAndDotDot, QDir::Name)) {
        paths.append(entry.filePath());
        // As in Ruby, a wildcard for any depth follows no link.
        if (entry.isDir() && depth > 1 && !entry.isSymLink())
            list(entry.filePath(), depth - 1, paths);
    }
}

} // namespace fixtura
