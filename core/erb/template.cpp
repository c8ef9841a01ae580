#include "core/erb/template.h"

#include "core/base/text.h"
#include "core/erb/ruby_text.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

qsizetype closingBracket(QStringView text, qsizetype from)
{
    qsizetype close = findRare(text, u"%>", from);
    while (close > from && text[close - 1] == u'%')
        close = findRare(text, u"%>", close + 2);
    return close;
}

Segment readTag(QStringView text, qsizetype open)
{
    Segment tag{.kind = Segment::Kind::Code};
    qsizetype begin = open + 2;
    const QStringView opening = text.mid(open, 3);
    if (opening == u"<%=")
        tag.kind = Segment::Kind::Output;
    else if (opening == u"<%#")
        tag.kind = Segment::Kind::Comment;
    else if (opening == u"<%-")
        tag.trims = true;
    if (tag.kind != Segment::Kind::Code || tag.trims)
        ++begin;
    const qsizetype close = closingBracket(text, begin);
    if (close < 0) {
        tag.isClosed = false;
        tag.span = Span::between(open, text.size());
        tag.code = Span::between(begin, text.size());
        return tag;
    }
    tag.span = Span::between(open, close + 2);
    tag.code = Span::between(begin, close);
    if (close > begin && text[close - 1] == u'-') {
        tag.trims = true;
        --tag.code.end;
    }
    return tag;
}

/// Where the text before a `<%-` ends: indentation goes if nothing else is on the line.
qsizetype withoutIndentation(QStringView text, qsizetype from, qsizetype open)
{
    qsizetype end = open;
    while (end > from && isBlank(text[end - 1]))
        --end;
    if (end == 0 || isLineBreak(text[end - 1]))
        return end;
    return open;
}

QString rubyOf(QStringView code)
{
    return code.toString().replace(u"%%>"_s, u"%>"_s).replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
}

bool mayAssign(QStringView code)
{
    static const QRegularExpression assignment(u"(?<![=!<>])=(?![=~>])"_s);
    return code.contains(u'=') && assignment.match(code.toString()).hasMatch();
}

/// Whether the code is made of numbers, symbols and Active Support's words for times, as `2.days.ago.to_fs(:db)` is.
/// It then has one value for a whole file, since the clock stands still.
bool tellsFixedTime(QStringView code)
{
    static const QRegularExpression fixedTime(uR"(^(?: [-+\s\d.()] | :\w+
               | \b (?: Time | Date | zone | now | current | today | utc | ago | from_now | to_date | to_fs | to_s
                      | iso8601 | (?:second|minute|hour|day|week|month|year)s? ) \b )*+$)"_s,
                                              QRegularExpression::ExtendedPatternSyntaxOption);
    return fixedTime.match(code.toString()).hasMatch();
}

} // namespace

std::vector<Segment> splitTemplate(QStringView text)
{
    std::vector<Segment> segments;
    const auto addText = [&](qsizetype begin, qsizetype end) {
        if (end > begin)
            segments.push_back({.span = Span::between(begin, end)});
    };
    qsizetype at = 0;
    for (qsizetype open = findRare(text, u"<%"); open >= 0; open = findRare(text, u"<%", at)) {
        if (text.mid(open).startsWith(u"<%%")) {
            // Of the two percent signs the last is kept, so that a value which ends here ends after both.
            addText(at, open + 1);
            at = open + 2;
            continue;
        }
        if (text.mid(open).startsWith(u"<%-"))
            addText(at, withoutIndentation(text, at, open));
        else
            addText(at, open);
        const Segment tag = segments.emplace_back(readTag(text, open));
        at = tag.span.end;
        const bool trimsLineBreak = text.first(at).sliced(tag.code.end) == u"-%>";
        if (trimsLineBreak && text.mid(at).startsWith(u"\r\n"))
            at += 2;
        else if (trimsLineBreak && at < text.size() && isLineBreak(text[at]))
            ++at;
    }
    addText(at, text.size());
    return segments;
}

Program::Program(QStringView text, const std::vector<Segment>& segments, OnError onError, qsizetype failedSegment)
{
    if (onError == OnError::CarryOn || !writeRepeatedTagsOnce(text, segments))
        writeInOrder(text, segments, onError, failedSegment);
}

void Program::noteLines(QStringView text, const Segment& tag)
{
    const QStringView code = tag.code.in(text);
    lineOffsets.push_back(tag.span.begin);
    for (qsizetype at = code.indexOf(u'\n'); at >= 0; at = code.indexOf(u'\n', at + 1))
        lineOffsets.push_back(tag.code.begin + int(at) + 1);
}

// Compiling a tag takes longer than running it. Where no tag can see another's variables, tags of the same code share
// one block, which still runs once for each of them unless it tells a fixed time.
bool Program::writeRepeatedTagsOnce(QStringView text, const std::vector<Segment>& segments)
{
    constexpr qsizetype fewestTags = 200;
    if (std::ranges::count(segments, Segment::Kind::Code, &Segment::kind) > 0)
        return false;
    QHash<QStringView, qsizetype> numbers;
    std::vector<const Segment*> distinct;
    qsizetype tags = 0;
    QString order;
    for (const Segment& segment : segments) {
        if (segment.kind != Segment::Kind::Output) {
            if (segment.kind == Segment::Kind::Text)
                order += u"t "_s;
            else
                order += u"c "_s;
            continue;
        }
        if (!numbers.contains(segment.code.in(text))) {
            numbers.insert(segment.code.in(text), std::ssize(distinct));
            distinct.push_back(&segment);
        }
        order += QString::number(numbers.value(segment.code.in(text))) + u' ';
        ++tags;
    }
    const auto dependsOnItsPlace = [&](const Segment* tag) {
        return mayAssign(tag->code.in(text)) || tag->code.in(text).contains(lineKeyword);
    };
    if (tags < fewestTags || numbers.size() * 2 > tags || std::ranges::any_of(distinct, dependsOnItsPlace))
        return false;

    for (const Segment* tag : distinct) {
        const QStringView code = tag->code.in(text);
        if (tellsFixedTime(code))
            ruby += u"__fixed_tag"_s;
        else
            ruby += u"__tag"_s;
        ruby += u"{("_s + rubyOf(code) + u"\n)};"_s;
        noteLines(text, *tag);
    }
    ruby += u"__play('"_s + order + u"');"_s;
    return true;
}

void Program::writeInOrder(QStringView text, const std::vector<Segment>& segments, OnError onError,
                           qsizetype failedSegment)
{
    constexpr qsizetype guardedSegments = 20'000;
    auto lineAt = [text, line = qsizetype(1), counted = 0](int offset) mutable {
        line += Span{counted, offset}.in(text).count(u'\n');
        counted = offset;
        return line;
    };

    for (size_t index = 0; index < segments.size(); ++index) {
        const Segment& segment = segments[index];
        const QString number = QString::number(index);
        if (segment.kind == Segment::Kind::Comment)
            continue;
        if (segment.kind == Segment::Kind::Text) {
            ruby += u"__txt("_s + number + u");"_s;
            continue;
        }
        QString code = rubyOf(segment.code.in(text));
        if (code.contains(lineKeyword))
            code = withLineNumbers(code, lineAt(segment.code.begin));
        if (segment.kind == Segment::Kind::Output)
            code = u"__val("_s + number + u",("_s + code + u"\n));"_s;
        else
            code += u'\n';
        const bool isGuarded =
            onError == OnError::CarryOn && std::abs(qsizetype(index) - failedSegment) < guardedSegments;
        if (segment.kind == Segment::Kind::Output && isGuarded)
            code = u"begin;"_s + code + u"rescue ::StandardError, ::ScriptError => __error;__failed("_s + number +
                   u",__error);end;"_s;
        ruby += code;
        noteLines(text, segment);
    }
}

std::optional<int> Program::offsetOfLine(int line) const
{
    if (line < 1 || lineOffsets.empty())
        return std::nullopt;
    return lineOffsets[std::min(size_t(line), lineOffsets.size()) - 1];
}

} // namespace fixtura
