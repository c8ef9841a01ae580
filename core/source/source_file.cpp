#include "core/source/source_file.h"

#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{

SourceFile::SourceFile(QString path, QString text, Encoding encoding)
    : m_path(std::move(path)), m_text(std::move(text)), m_encoding(std::move(encoding))
{
}

SourcePtr SourceFile::make(QString path, QString text, Encoding encoding)
{
    return std::make_shared<const SourceFile>(std::move(path), std::move(text), std::move(encoding));
}

SourcePtr SourceFile::missing(QString path, Encoding encoding)
{
    auto source = std::make_shared<SourceFile>(std::move(path), QString(), std::move(encoding));
    source->m_exists = false;
    return source;
}

Result<SourcePtr> SourceFile::read(const QString& root, const QString& path, const QByteArray& codePage,
                                   qint64 mostMegabytes)
{
    const auto bytes = readFile(QDir(root).filePath(path), mostMegabytes);
    if (!bytes)
        return Error{bytes.error().message, path};
    // What Fixtura writes is UTF-8, also among files in a code page.
    QByteArray encoding;
    if (!codePage.isEmpty() && !isUtf8Text(*bytes))
        encoding = codePage;
    auto decoded = decode(*bytes, encoding);
    if (!decoded)
        return Error{decoded.error().message + u' ' + Tr::tr("Save the file as UTF-8."), path, decoded.error().line};
    return make(path, std::move(decoded->text), decoded->encoding);
}

Result<SourcePtr> SourceFile::readAgain(const QString& root) const
{
    if (!QFileInfo::exists(QDir(root).filePath(m_path)))
        return missing(m_path, m_encoding);
    return read(root, m_path, codePage(), Limits::mostMegabytes);
}

QByteArray SourceFile::codePage() const
{
    if (m_encoding.name == Encoding().name)
        return {};
    return m_encoding.name;
}

const std::vector<int>& SourceFile::lineStarts() const
{
    std::call_once(m_linesIndexed, [this] {
        m_lineStarts.push_back(0);
        for (int end = lineEnd(0); end < size(); end = lineEnd(m_lineStarts.back()))
            m_lineStarts.push_back(nextLineStart(end));
    });
    return m_lineStarts;
}

Position SourceFile::positionOf(int offset) const
{
    const auto& starts = lineStarts();
    const auto next = std::upper_bound(starts.begin(), starts.end(), std::max(offset, 0));
    return {int(next - starts.begin()), offset - *(next - 1) + 1};
}

int SourceFile::offsetOf(Position position) const
{
    const auto& starts = lineStarts();
    if (position.line > std::ssize(starts))
        return size();
    const int start = starts[size_t(std::max(position.line, 1) - 1)];
    return std::min(start + position.column - 1, lineEnd(start));
}

int SourceFile::lineStart(int offset) const
{
    while (offset > 0 && !isLineBreak(m_text[offset - 1]))
        --offset;
    return offset;
}

int SourceFile::lineEnd(int offset) const
{
    while (offset < size() && !isLineBreak(m_text[offset]))
        ++offset;
    return offset;
}

int SourceFile::nextLineStart(int offset) const
{
    const int end = lineEnd(offset);
    if (QStringView(m_text).mid(end).startsWith(u"\r\n"))
        return end + 2;
    return std::min(size(), end + 1);
}

QString SourceFile::lineBreak() const
{
    const int end = lineEnd(0);
    if (end == size())
        return u"\n"_s;
    return m_text.mid(end, nextLineStart(end) - end);
}

} // namespace fixtura
