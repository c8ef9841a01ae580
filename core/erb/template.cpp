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
    const QChar marker = begin < text.size() ? text[begin] : QChar();
    if (marker == u'=' || marker == u'#')
        tag.kind = marker == u'=' ? Segment::Kind::Output : Segment::Kind::Comment;
    if (marker == u'=' || marker == u'#' || marker == u'-')
        ++begin;
    const qsizetype close = closingBracket(text, begin);
    tag.isClosed = close >= 0;
    const bool trimsAfter = close > begin && text[close - 1] == u'-';
    tag.trims = trimsAfter || marker == u'-';
    tag.span = Span::between(open, tag.isClosed ? close + 2 : text.size());
    const qsizetype codeEnd = trimsAfter ? close - 1 : close;
    tag.code = Span::between(begin, tag.isClosed ? codeEnd : text.size());
    return tag;
}

/// Where the text before a `<%-` ends: indentation goes if nothing else is on the line.
qsizetype withoutIndentation(QStringView text, qsizetype from, qsizetype open)
{
    qsizetype end = open;
    while (end > from && isBlank(text[end - 1]))
        --end;
    return end == 0 || isLineBreak(text[end - 1]) ? end : open;
}

// mruby allows one block only so many literals and finds each by a linear search, so long runs go into blocks of their
// own.
constexpr int tagsPerBlock = 200;

QString rubyOf(QStringView code)
{
    return code.toString().replace(u"%%>"_s, u"%>"_s).replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
}

bool mayAssign(QStringView code)
{
    static const QRegularExpression assignment(u"(?<![=!<>])=(?![=~>])"_s);
    return code.contains(u'=') && assignment.match(code.toString()).hasMatch();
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
        addText(at, text.mid(open).startsWith(u"<%-") ? withoutIndentation(text, at, open) : open);
        const Segment tag = segments.emplace_back(readTag(text, open));
        at = tag.span.end;
        if (tag.span.end - tag.code.end == 3 && at < text.size() && isLineBreak(text[at]))
            at += text.mid(at).startsWith(u"\r\n") ? 2 : 1;
    }
    addText(at, text.size());
    return segments;
}

Program::Program(QStringView text, const std::vector<Segment>& segments, OnError onError)
{
    if (onError == OnError::CarryOn || !writeRepeatedTagsOnce(text, segments))
        writeInOrder(text, segments, onError);
}

void Program::noteLines(QStringView text, const Segment& tag)
{
    const QStringView code = tag.code.in(text);
    lineOffsets.push_back(tag.span.begin);
    for (qsizetype at = code.indexOf(u'\n'); at >= 0; at = code.indexOf(u'\n', at + 1))
        lineOffsets.push_back(tag.code.begin + int(at) + 1);
}

// Compiling a tag takes longer than running it. Where no tag can see another's variables, tags of the same code share
// one block, which still runs once for each of them.
bool Program::writeRepeatedTagsOnce(QStringView text, const std::vector<Segment>& segments)
{
    constexpr size_t stepsPerLiteral = 5000;
    if (std::ranges::count(segments, Segment::Kind::Code, &Segment::kind) > 0)
        return false;
    QHash<QStringView, qsizetype> numbers;
    std::vector<const Segment*> distinct;
    qsizetype tags = 0;
    QString plays;
    for (size_t index = 0; index < segments.size(); ++index) {
        const Segment& segment = segments[index];
        if (index % stepsPerLiteral == 0)
            plays += (index == 0 ? QString() : u"');"_s) + u"__play(%1,'"_s.arg(index);
        if (segment.kind != Segment::Kind::Output) {
            plays += segment.kind == Segment::Kind::Text ? u"t "_s : u"c "_s;
            continue;
        }
        if (!numbers.contains(segment.code.in(text))) {
            numbers.insert(segment.code.in(text), std::ssize(distinct));
            distinct.push_back(&segment);
        }
        plays += QString::number(numbers.value(segment.code.in(text))) + u' ';
        ++tags;
    }
    const auto dependsOnItsPlace = [&](const Segment* tag) {
        return mayAssign(tag->code.in(text)) || tag->code.in(text).contains(lineKeyword);
    };
    if (tags < tagsPerBlock || numbers.size() * 2 > std::min<qsizetype>(tags, 100'000) ||
        std::ranges::any_of(distinct, dependsOnItsPlace))
        return false;

    for (size_t index = 0; index < distinct.size(); ++index) {
        if (index % tagsPerBlock == 0)
            ruby += index == 0 ? u"__run{"_s : u"};__run{"_s;
        ruby += u"__tag{("_s + rubyOf(distinct[index]->code.in(text)) + u"\n)};"_s;
        noteLines(text, *distinct[index]);
    }
    ruby += u"};"_s + plays + u"');"_s;
    return true;
}

void Program::writeInOrder(QStringView text, const std::vector<Segment>& segments, OnError onError)
{
    // A block would hide the locals that it assigns, so those tags stay outside.
    const bool usesBlocks = std::ssize(segments) > qsizetype(4) * tagsPerBlock;
    int tagsInBlock = 0;
    const auto closeBlock = [&] {
        if (tagsInBlock > 0)
            ruby += u"};"_s;
        tagsInBlock = 0;
    };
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
        const QStringView source = segment.code.in(text);
        if (segment.kind == Segment::Kind::Code || tagsInBlock == tagsPerBlock || (usesBlocks && mayAssign(source)))
            closeBlock();
        if (segment.kind == Segment::Kind::Output && usesBlocks && !mayAssign(source)) {
            if (tagsInBlock == 0)
                ruby += u"__run{"_s;
            ++tagsInBlock;
        }

        QString code = rubyOf(source);
        if (code.contains(lineKeyword))
            code = withLineNumbers(code, lineAt(segment.code.begin));
        if (segment.kind == Segment::Kind::Output)
            code = u"__val("_s + number + u",("_s + code + u"\n));"_s;
        else
            code += u'\n';
        if (segment.kind == Segment::Kind::Output && onError == OnError::CarryOn)
            code = u"begin;"_s + code + u"rescue StandardError, ScriptError => __error;__failed("_s + number +
                   u",__error);end;"_s;
        ruby += code;
        noteLines(text, segment);
    }
    closeBlock();
}

int Program::offsetOfLine(int line, int nearOffset) const
{
    constexpr size_t lineCounterRange = 1 << 16;
    if (line < 1 || lineOffsets.empty())
        return nearOffset;
    size_t best = std::min(size_t(line - 1), lineOffsets.size() - 1);
    for (size_t other = best + lineCounterRange; other < lineOffsets.size(); other += lineCounterRange) {
        if (std::abs(lineOffsets[other] - nearOffset) < std::abs(lineOffsets[best] - nearOffset))
            best = other;
    }
    return lineOffsets[best];
}

} // namespace fixtura
