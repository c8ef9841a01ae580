#include "core/ruby/app_code.h"

#include "core/base/logging.h"
#include "core/ruby/declarations.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura::ruby
{

AppCode::File& AppCode::entryAt(const QString& key)
{
    const std::scoped_lock lock(m_guard);
    std::shared_ptr<File>& entry = m_files[key];
    if (!entry)
        entry = std::make_shared<File>();
    return *entry;
}

AppCode::File& AppCode::fileAt(const QString& path)
{
    File& file = entryAt(path);
    std::call_once(file.isRead, [&] {
        file.path = path;
        const auto bytes = readFile(QDir(m_root).filePath(path));
        if (!bytes) {
            file.problem = bytes.error().message;
            return;
        }
        constexpr QByteArrayView byteOrderMark = "\xEF\xBB\xBF";
        file.source = *bytes;
        if (file.source.startsWith(byteOrderMark))
            file.source.remove(0, byteOrderMark.size());
        file.source.replace("\r\n", "\n");
        file.translation = m_cache->parsed<Translation>(path, file.source, [&] { return translate(file.source); });
        file.problem = file.translation.problem;
    });
    return file;
}

void AppCode::prepare(const QString& path)
{
    std::ignore = fileAt(path);
}

Result<QByteArray> AppCode::code(const QString& path)
{
    const File& file = fileAt(path);
    if (!file.problem.isEmpty())
        return Error{file.problem};
    return file.translation.code;
}

Result<QByteArray> AppCode::codeWithout(const QString& path, int line)
{
    constexpr qsizetype mostAttempts = 100;
    File& file = fileAt(path);
    const Span statement = file.translation.innermostAt(line, file.unparsable);
    if (statement.isEmpty() || file.unparsable.size() == mostAttempts)
        return Error{Tr::tr("Ruby cannot parse line %1").arg(line)};
    qCDebug(fallbackLog) << path << "is translated again, since Ruby cannot parse line" << line;
    file.unparsable.append(statement);
    file.translation = translate(file.source, {}, file.unparsable);
    return file.translation.code;
}

QByteArray AppCode::textCode(const QByteArray& source, const QString& path, int line)
{
    const QString key = path + u'#' + fingerprint(QString::number(line) + QString::fromUtf8(source));
    File& file = entryAt(key);
    std::call_once(file.isRead, [&] {
        file.path = path;
        file.linesBefore = std::max(line - 1, 0);
        file.source = source;
        file.translation = translate(source, QDir(m_root).filePath(key).toUtf8());
    });
    return file.translation.code;
}

void AppCode::leaveOut(const QString& path, const QString& reason)
{
    fileAt(path).problem = reason;
}

Loss AppCode::describeLoss(const QString& path, int statement, const QString& reason)
{
    const File& file = fileAt(path);
    const auto size = int(file.source.size());
    const Statement lost = file.translation.statements.value(statement, {{0, size}, size, 1});
    const QByteArray code = file.source.mid(lost.span.begin, lost.lostUpTo - lost.span.begin);
    Loss loss{file.path, file.linesBefore + lost.firstLine, QString::fromUtf8(code).section(u'\n', 0, 0).trimmed(),
              reason};
    readDeclarations(code, loss);
    return loss;
}

} // namespace fixtura::ruby
