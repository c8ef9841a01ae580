#include "core/ide/recovery.h"

#include "core/base/json.h"
#include "core/source/files.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace fixtura
{
namespace
{

Result<QList<RecoveredText>> readRecovery(const QString& path)
{
    const auto bytes = readFile(path, anySize);
    FIXTURA_TRY(bytes);
    const auto document = parseJson(*bytes);
    if (!document || (*document)[u"version"].integer() != Recovery::formatVersion)
        return Error{Tr::tr("Unsaved work was found that this Fixtura cannot read."), path};
    QList<RecoveredText> texts;
    for (const Value& file : (*document)[u"files"].items()) {
        const Encoding encoding{file[u"encoding"].toBytes(), file[u"byte_order_mark"].isTruthy()};
        texts.append({SourceFile::make(file[u"path"].toString(), file[u"text"].toString(), encoding),
                      file[u"basis"].toString()});
        if (file[u"base"].isText())
            texts.last().base = file[u"base"].toString();
    }
    return texts;
}

} // namespace

Recovery::Recovery(const QString& root) : m_root(root)
{
    const auto folder = privateFolder(u"recovery/"_s + fingerprint(root));
    if (!folder) {
        m_leftBehind = folder.error();
        return;
    }
    const auto claim = [&](const QString& name) {
        m_path = QDir(*folder).filePath(name);
        m_lock = std::make_unique<QLockFile>(m_path + u".lock"_s);
        // A lock is stale only once its process has gone, however old it is.
        m_lock->setStaleLockTime(0);
        return m_lock->tryLock();
    };
    for (const QString& name : QDir(*folder).entryList({u"*.json"_s}, QDir::Files, QDir::Time)) {
        if (!claim(name))
            continue;
        m_leftBehind = readRecovery(m_path);
        if (m_leftBehind)
            return;
    }
    claim(QUuid::createUuid().toString(QUuid::Id128) + u".json"_s);
}

Recovery::~Recovery() = default;

Result<> Recovery::write(const QList<std::pair<SourcePtr, SourcePtr>>& versions) const
{
    if (versions.isEmpty()) {
        if (!m_path.isEmpty())
            QFile::remove(m_path);
        return {};
    }
    Value::List files;
    for (const auto& [saved, current] : versions) {
        files.emplace_back(Value::Map{{u"path"_s, current->path()},
                                      {u"basis"_s, fingerprint(saved->text())},
                                      {u"base"_s, saved->text()},
                                      {u"encoding"_s, QString::fromUtf8(current->encoding().name)},
                                      {u"byte_order_mark"_s, current->encoding().hasByteOrderMark},
                                      {u"text"_s, current->text()}});
    }
    return writeFile(
        m_path, toJson(Value::Map{{u"version"_s, formatVersion}, {u"root"_s, m_root}, {u"files"_s, files}}).toUtf8(),
        FileAccess::OwnerOnly);
}

} // namespace fixtura
