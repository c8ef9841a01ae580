#include "core/ruby/app_code.h"

#include "core/base/logging.h"
#include "core/ruby/declarations.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura::ruby
{

AppCode::File& AppCode::fileAt(const QString& path)
{
    std::unique_lock lock(m_guard);
    std::shared_ptr<File>& entry = m_files[path];
    if (!entry)
        entry = std::make_shared<File>();
    File& file = *entry;
    lock.unlock();

    std::call_once(file.isRead, [&] {
        file.path = path;
        const auto bytes = readFile(QDir(m_root).filePath(path));
        if (!bytes) {
            file.problem = bytes.error().message;
            return;
        }
        constexpr QByteArrayView byteOrderMark = "\xEF\xBB\xBF";
        file.source = bytes->mid(bytes->startsWith(byteOrderMark) ? byteOrderMark.size() : 0).replace("\r\n", "\n");
        file.translation = translate(file.source, m_constants);
    });
    return file;
}

void AppCode::setAutoloadPaths(const QStringList& paths)
{
    for (const QString& path : paths) {
        // Each folder is a module.
        for (QByteArray name = path.toUtf8().chopped(3); name.contains('/'); name.truncate(name.lastIndexOf('/')))
            m_constants.insert(constantKey(name));
    }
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
        return Error{Tr::tr("mruby cannot parse line %1").arg(line)};
    qCDebug(fallbackLog) << path << "is translated again, since mruby cannot parse line" << line;
    file.unparsable.append(statement);
    file.translation = translate(file.source, m_constants, file.unparsable);
    return file.translation.code;
}

QString AppCode::addText(const QByteArray& source, const QString& path, int line)
{
    QString key = path + u'#' + fingerprint(QString::number(line) + QString::fromUtf8(source));
    const std::scoped_lock lock(m_guard);
    if (m_files.contains(key))
        return key;
    File& file = **m_files.insert(key, std::make_shared<File>());
    std::call_once(file.isRead, [&] {
        file.path = path;
        file.linesBefore = std::max(line - 1, 0);
        file.source = source;
        file.translation = translate(source);
    });
    return key;
}

void AppCode::shun(const QString& path, const QString& reason)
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
