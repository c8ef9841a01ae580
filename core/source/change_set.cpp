#include "core/source/change_set.h"

namespace fixtura
{

void ChangeSet::replace(const SourcePtr& source, Span span, const QString& text)
{
    if (source->at(span) == text)
        return;
    FileEdits& file = m_files[source->path()];
    // What is edited in a file that is deleted too makes no difference.
    if (file.replacement)
        return;
    file.source = source;
    file.edits.append({span, text});
}

void ChangeSet::rewrite(const SourcePtr& before, const SourcePtr& after)
{
    if (before->isSameAs(*after) && before->encoding() == after->encoding())
        m_files.remove(before->path());
    else
        m_files.insert(before->path(), {before, {difference(before->text(), after->text())}, after});
}

void ChangeSet::create(const QString& path, const QString& text, const Encoding& encoding)
{
    rewrite(SourceFile::missing(path, encoding), SourceFile::make(path, text, encoding));
}

Sources ChangeSet::appliedTo(Sources texts) const
{
    for (const FileEdits& file : m_files)
        texts.insert(file.source->path(), file.applied());
    return texts;
}

void ChangeSet::add(const ChangeSet& other)
{
    intent.add(other.intent);
    for (const FileEdits& file : other.files()) {
        if (file.replacement) {
            m_files.insert(file.source->path(), file);
            continue;
        }
        for (const TextEdit& edit : file.edits)
            replace(file.source, edit.span, edit.text);
    }
}

QList<LineChange> lineChanges(const ChangeSet& changes)
{
    QList<LineChange> lines;
    for (const FileEdits& file : changes.files()) {
        const SourcePtr after = file.applied();
        const QList<TextEdit> forward = file.sorted();
        const QList<TextEdit> backward = file.inverse();
        const auto linesAt = [](const SourceFile& source, Span span) {
            return abridged(source.at({source.lineStart(span.begin), source.lineEnd(span.end)}).trimmed(), 160);
        };
        for (qsizetype index = 0; index < forward.size(); ++index) {
            const int line = file.source->positionOf(forward[index].span.begin).line;
            if (index > 0 && lines.last().line == line)
                continue;
            const Span span = forward[index].span;
            const bool removesLines = forward[index].text.isEmpty() &&
                                      file.source->lineStart(span.begin) == span.begin &&
                                      file.source->lineStart(span.end) == span.end;
            if (removesLines)
                lines.append({after->path(), line, abridged(file.source->at(span).trimmed(), 160)});
            else
                lines.append({after->path(), line, linesAt(*file.source, span), linesAt(*after, backward[index].span)});
        }
    }
    return lines;
}

} // namespace fixtura
