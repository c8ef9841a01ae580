#include "core/source/conflict_markers.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace fixtura
{

QString markedConflict(const QString& ours, const QString& theirs, const QString& lineBreak)
{
    return u"<<<<<<< ours"_s + lineBreak + ours + u"======="_s + lineBreak + theirs + u">>>>>>> theirs"_s + lineBreak;
}

Findings findConflicts(const SourcePtr& source)
{
    // With merge.conflictStyle set to diff3, the base stands between the two versions.
    static const QRegularExpression conflict(
        uR"(^(?<marker><{7,})(?: [^\r\n]*)?\r?\n(?<ours>.*?)(?:^\|{7,}.*?)?^={7,}\r?\n(?<theirs>.*?)^>{7,}[^\n]*\n?)"_s,
        QRegularExpression::MultilineOption | QRegularExpression::DotMatchesEverythingOption);
    Findings findings;
    if (findRare(source->text(), u"<<<<<<<") < 0)
        return findings;
    for (const auto& match : conflict.globalMatch(source->text())) {
        const Span whole = Span::between(match.capturedStart(), match.capturedEnd());
        const QString ours = match.captured(u"ours");
        const QString theirs = match.captured(u"theirs");
        findings.append({.rule = Rule::Conflict,
                         .source = source,
                         .span = Span::between(match.capturedStart(), match.capturedEnd(u"marker")),
                         .message = Tr::tr("A merge has left a conflict here. Keep our lines, theirs or both."),
                         .fixes = {{.title = Tr::tr("Keep ours"), .span = whole, .text = ours},
                                   {.title = Tr::tr("Keep theirs"), .span = whole, .text = theirs},
                                   {.title = Tr::tr("Keep both"), .span = whole, .text = ours + theirs}}});
    }
    return findings;
}

} // namespace fixtura
