#include "core/edit/lines.h"

#include <algorithm>

namespace fixtura
{
namespace
{

struct FilledLine {
    int start = 0;
    int indentation = 0;

    [[nodiscard]] int textStart() const { return start + indentation; }
};

QList<FilledLine> filledLines(const SourceFile& source, Span span)
{
    QList<FilledLine> lines;
    const int last = source.positionOf(std::max(span.end - 1, span.begin)).line;
    for (int line = source.positionOf(span.begin).line; line <= last; ++line) {
        const int start = source.offsetOf({line});
        const QStringView text = source.at({start, source.lineEnd(start)});
        if (!text.trimmed().isEmpty())
            lines.append({start, int(std::ranges::find_if_not(text, isBlank) - text.begin())});
    }
    return lines;
}

} // namespace

ChangeSet indentLines(const SourcePtr& source, Span span)
{
    ChangeSet edits;
    for (const FilledLine& line : filledLines(*source, span))
        edits.insert(source, line.start, u"  "_s);
    return edits;
}

ChangeSet outdentLines(const SourcePtr& source, Span span)
{
    ChangeSet edits;
    for (const FilledLine& line : filledLines(*source, span))
        edits.replace(source, {line.start, line.start + std::min(line.indentation, 2)}, {});
    return edits;
}

ChangeSet toggleComments(const SourcePtr& source, Span span)
{
    const QList<FilledLine> lines = filledLines(*source, span);
    const auto isComment = [&](const FilledLine& line) { return source->text()[line.textStart()] == u'#'; };
    ChangeSet edits;
    if (std::ranges::all_of(lines, isComment)) {
        for (const FilledLine& line : lines) {
            Span mark{line.textStart(), line.textStart() + 1};
            if (source->at({mark.end, mark.end + 1}) == u" ")
                ++mark.end;
            edits.replace(source, mark, {});
        }
        return edits;
    }
    const int column = std::ranges::min(lines, {}, &FilledLine::indentation).indentation;
    for (const FilledLine& line : lines)
        edits.insert(source, line.start + column, u"# "_s);
    return edits;
}

} // namespace fixtura
