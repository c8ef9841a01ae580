#include "core/source/text_merge.h"

#include <QStringList>

#include <dtl/dtl.hpp>

#include <algorithm>

namespace fixtura
{
namespace
{

using Lines = std::vector<QStringView>;

/// With their line breaks.
Lines linesOf(QStringView text)
{
    Lines lines;
    while (!text.isEmpty()) {
        const qsizetype end = text.indexOf(u'\n');
        if (end < 0)
            lines.push_back(text);
        else
            lines.push_back(text.first(end + 1));
        text = text.sliced(lines.back().size());
    }
    return lines;
}

/// What a version has made of each line of the base.
struct Changes {
    Changes(const Lines& base, const Lines& version) : isKept(base.size(), true), insertedBefore(base.size() + 1)
    {
        dtl::Diff<QStringView> diff(base, version);
        diff.compose();
        size_t line = 0;
        // A line that replaces others counts as inserted before the first of them.
        size_t start = 0;
        for (const auto& [text, step] : diff.getSes().getSequence()) {
            if (step.type == dtl::SES_ADD)
                insertedBefore[start] += text;
            else if (step.type == dtl::SES_DELETE)
                isKept[line++] = false;
            else
                start = ++line;
        }
    }

    [[nodiscard]] bool drops(size_t line) const { return line < isKept.size() && !isKept[line]; }

    /// What is only inserted before the line, and does not replace it.
    [[nodiscard]] QString insertionAt(size_t line) const
    {
        if (drops(line))
            return {};
        return insertedBefore[line];
    }

    /// What stands for the lines from `begin` up to `end`.
    [[nodiscard]] QString textOf(const Lines& base, size_t begin, size_t end) const
    {
        QString text = insertedBefore[begin];
        for (size_t line = begin; line < end; ++line) {
            if (line > begin)
                text += insertedBefore[line];
            if (isKept[line])
                text += base[line];
        }
        return text;
    }

    std::vector<bool> isKept;
    std::vector<QString> insertedBefore;
};

void addPart(TextMerge& merge, const QString& base, const QString& mine, const QString& theirs)
{
    if (mine == base || theirs == base || mine == theirs) {
        const QString& changed = mine == base ? theirs : mine;
        merge.preferringMine += changed;
        merge.preferringTheirs += changed;
        return;
    }
    merge.conflicts.append({int(merge.preferringMine.count(u'\n')) + 1, mine, theirs});
    merge.preferringMine += mine;
    merge.preferringTheirs += theirs;
}

} // namespace

TextMerge TextMerge::of(const QString& base, const QString& mine, const QString& theirs)
{
    const Lines lines = linesOf(base);
    const Changes myChanges(lines, linesOf(mine));
    const Changes theirChanges(lines, linesOf(theirs));
    const auto goesOnAt = [](const Changes& changes, size_t line) {
        return changes.drops(line - 1) && changes.drops(line);
    };
    TextMerge merge;
    for (size_t begin = 0; begin <= lines.size();) {
        // A run of lines that one side has replaced is decided as a whole.
        size_t end = std::min(begin + 1, lines.size());
        while (end < lines.size() && (goesOnAt(myChanges, end) || goesOnAt(theirChanges, end)))
            ++end;
        QString original;
        for (size_t line = begin; line < end; ++line)
            original += lines[line];
        const QString myText = myChanges.textOf(lines, begin, end);
        const QString theirText = theirChanges.textOf(lines, begin, end);
        // What is only inserted before the run does not overlap with a change to it.
        const QString myInsertion = myChanges.insertionAt(begin);
        const QString theirInsertion = theirChanges.insertionAt(begin);
        addPart(merge, {}, myInsertion, theirInsertion);
        addPart(merge, original, myText.mid(myInsertion.size()), theirText.mid(theirInsertion.size()));
        begin = std::max(end, begin + 1);
    }
    return merge;
}

QString commonLines(const QString& one, const QString& other)
{
    const Lines lines = linesOf(one);
    const Changes changes(lines, linesOf(other));
    QString common;
    for (size_t line = 0; line < lines.size(); ++line) {
        if (!changes.drops(line))
            common += lines[line];
    }
    return common;
}

} // namespace fixtura
