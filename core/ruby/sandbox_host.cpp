#include "core/ruby/sandbox_host.h"

#include "core/source/files.h"
#include "core/source/finding.h"

#include <QDir>
#include <QMimeDatabase>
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

} // namespace

SandboxHost::SandboxHost(QString root, Limits limits) : m_root(std::move(root)), m_limits(limits) {}

Result<Value> SandboxHost::answer(const Value& question)
{
    const QString kind = question[u"ask"].toString();
    const QString subject = question[u"about"].toString();
    if (kind == u"zone")
        return zonePeriods(subject);
    if (kind == u"env") {
        const QByteArray name = subject.toUtf8();
        return qEnvironmentVariableIsSet(name.constData()) ? Value(qEnvironmentVariable(name.constData())) : Value();
    }

    if (!isInside(m_root, subject))
        return Error{Tr::tr("The sandbox reads only inside the project, and \"%1\" is outside").arg(subject)};
    const QDir root(m_root);
    const QString path = QDir::cleanPath(root.absoluteFilePath(subject));
    const QFileInfo info(path);
    if (kind == u"kind")
        return info.exists() ? Value(info.isDir() ? u"directory"_s : u"file"_s) : Value();
    if (kind == u"list")
        return Value::fromStrings(filesBelow(m_root, path));
    if (kind == u"content_type")
        return Value(QMimeDatabase().mimeTypeForFile(info).name());
    return read(path);
}

Result<Value> SandboxHost::read(const QString& path)
{
    m_filesRead.insert(QDir(m_root).relativeFilePath(path));
    const QFileInfo info(path);
    if (!info.isFile())
        return Value();
    if (info.size() > m_limits.fileMegabytes * Limits::megabyte)
        return Error{limitMessage(Tr::tr("The file is too large."), u"file_megabytes", m_limits.fileMegabytes)};
    const auto bytes = readFile(path);
    FIXTURA_TRY(bytes);
    return Value(QString::fromLatin1(bytes->toBase64()));
}

} // namespace fixtura
