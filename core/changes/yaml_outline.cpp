#include "core/changes/yaml_outline.h"

#include "core/base/ranges.h"
#include "core/erb/template.h"

#include <QRegularExpression>
#include <QSet>

namespace fixtura
{
namespace
{

struct Line {
    QString text;
    /// As withoutTags() has it, without the white space at its ends.
    QString masked;
    qsizetype indentation = 0;

    /// A statement runs even where YAML would see a comment.
    [[nodiscard]] bool isCode() const { return (masked.isEmpty() || isComment()) && !statementsIn(text).isEmpty(); }
    [[nodiscard]] bool isBlank() const { return text.trimmed().isEmpty(); }
    [[nodiscard]] bool isComment() const { return masked.startsWith(u'#') || (masked.isEmpty() && !isBlank()); }
};

/// A tag that spans several lines lies within one of these.
QList<Line> linesOf(const QString& text)
{
    const QString masked = withoutTags(text);
    QList<Line> lines;
    for (qsizetype begin = 0; begin < text.size();) {
        qsizetype end = masked.indexOf(u'\n', begin) + 1;
        if (end == 0)
            end = text.size();
        const qsizetype size = end - begin;
        const QString line = masked.mid(begin, size);
        const qsizetype indentation = std::ranges::find_if(line, [](QChar c) { return c != u' '; }) - line.begin();
        lines.append({text.mid(begin, size), line.trimmed(), indentation});
        begin += size;
    }
    return lines;
}

/// Without its quotes. Null if the text does not start with a key.
QString keyAtStart(const QString& text)
{
    static const QRegularExpression key(
        uR"re(\A *(?|"([^"\n]*)"|'([^'\n]*)'|((?![-?] )[^\s"'#&*!\[{|>%][^\n]*?)) *:(?:\s|\z))re"_s);
    const auto match = key.match(withoutTags(text));
    if (!match.hasMatch())
        return {};
    return text.mid(match.capturedStart(1), match.capturedLength(1));
}

qsizetype indentationOfKeys(const QList<Line>& lines)
{
    for (const Line& line : lines) {
        if (!line.masked.isEmpty() && !line.isComment())
            return line.indentation;
    }
    return 0;
}

bool hasDistinctKeys(const Outline& outline)
{
    QSet<QString> keys;
    for (const OutlineEntry& entry : outline)
        keys.insert(entry.key);
    return keys.size() == outline.size();
}

class BlockCutter
{
public:
    std::optional<Outline> cut(const QList<Line>& lines)
    {
        m_indentation = indentationOfKeys(lines);
        for (const Line& line : lines) {
            if (!take(line))
                return std::nullopt;
        }
        m_entries.append({OutlineEntry::Kind::Margin, u"\nbottom"_s, {}, m_lead});
        if (!hasDistinctKeys(m_entries))
            return std::nullopt;
        return m_entries;
    }

private:
    bool take(const Line& line)
    {
        const bool isAtTop = m_entries.size() == 1;
        // A comment that a blank line sets apart at the top is about the whole file.
        if (isAtTop && (line.isBlank() || line.masked == u"---")) {
            m_entries.first().text += std::exchange(m_lead, {}) + line.text;
            return true;
        }
        const bool isAboveNextPair = isAtTop || line.indentation <= m_indentation || line.masked.isEmpty();
        if (line.isBlank() || (line.isComment() && !line.isCode() && isAboveNextPair)) {
            m_lead += line.text;
            return true;
        }
        if (line.isCode()) {
            const QString key = u"\n%1 %2"_s.arg(line.text.simplified()).arg(m_codeCounts[line.text.simplified()]++);
            m_entries.append({OutlineEntry::Kind::Code, key, std::exchange(m_lead, {}), line.text});
            return true;
        }
        if (line.indentation > m_indentation || line.masked.startsWith(u"- "))
            return continuePair(line);
        const QString key = keyAtStart(line.text);
        if (key.isNull() || line.indentation < m_indentation)
            return false;
        m_entries.append({OutlineEntry::Kind::Pair, key, std::exchange(m_lead, {}), line.text});
        return true;
    }

    /// Code between the lines of a pair turns out to be a part of it.
    bool continuePair(const Line& line)
    {
        QString rest = std::exchange(m_lead, {}) + line.text;
        while (m_entries.last().kind == OutlineEntry::Kind::Code) {
            const OutlineEntry code = m_entries.takeLast();
            rest.prepend(code.lead + code.text);
        }
        m_entries.last().text += rest;
        return m_entries.last().kind == OutlineEntry::Kind::Pair;
    }

    Outline m_entries{{OutlineEntry::Kind::Margin, u"\ntop"_s}};
    QString m_lead;
    qsizetype m_indentation = 0;
    QHash<QString, int> m_codeCounts;
};

/// For what stands between the braces of a flow mapping.
std::optional<Outline> outlineOfFlow(const QString& text)
{
    static const QRegularExpression token(uR"re((?<=[\s\[{,]|^)(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')|[\[\]{},])re"_s);
    Outline entries;
    qsizetype begin = 0;
    int depth = 0;
    for (const auto& match : token.globalMatch(QString(withoutTags(text) + u','))) {
        const QChar sign = match.capturedView().front();
        if (isOneOf(sign, u'[', u'{'))
            ++depth;
        else if (isOneOf(sign, u']', u'}'))
            --depth;
        if (sign != u',' || depth != 0)
            continue;
        const QString pair = text.mid(begin, match.capturedStart() - begin).trimmed();
        begin = match.capturedEnd();
        if (keyAtStart(pair).isNull())
            return std::nullopt;
        entries.append({OutlineEntry::Kind::Pair, keyAtStart(pair), {}, pair});
    }
    if (begin <= text.size() || !hasDistinctKeys(entries))
        return std::nullopt;
    return entries;
}

} // namespace

QString withoutTags(const QString& text)
{
    if (!hasErb(text))
        return text;
    QString masked = text;
    for (const Segment& tag : splitTemplate(text)) {
        if (tag.kind == Segment::Kind::Text)
            continue;
        // Different tags get different letters, since they may be all that tells two labels apart.
        for (int at = tag.span.begin; at < tag.span.end; ++at)
            masked[at] = tag.kind == Segment::Kind::Output ? QChar(u'a' + text[at].unicode() % 26) : u' ';
    }
    return masked;
}

QStringList statementsIn(const QString& text)
{
    if (!hasErb(text))
        return {};
    QStringList statements;
    for (const Segment& tag : splitTemplate(text)) {
        if (tag.kind == Segment::Kind::Code)
            statements.append(tag.code.in(text).toString().simplified());
    }
    return statements;
}

std::optional<Outline> outlineOfBlock(const QString& text)
{
    return BlockCutter().cut(linesOf(text));
}

std::optional<RecordOutline> RecordOutline::of(const QString& text)
{
    static const QRegularExpression flow(uR"(\A[^{\n]*: +(?:&\S+ +)?\{ *([^\n]*?) *\}[^}\n]*\n\z)"_s);
    static const QRegularExpression blockHeader(uR"(\A[^\n]*: *(?:&\S+ *)?(?:#[^\n]*)?\r?\n)"_s);
    const QString masked = withoutTags(text);
    if (const auto match = flow.match(masked); match.hasMatch()) {
        const auto keys = outlineOfFlow(text.mid(match.capturedStart(1), match.capturedLength(1)));
        if (!keys)
            return std::nullopt;
        return RecordOutline{text.left(match.capturedStart(1)), *keys, u", "_s, text.mid(match.capturedEnd(1))};
    }
    const auto header = blockHeader.match(masked);
    if (!header.hasMatch())
        return std::nullopt;
    const QList<Line> lines = linesOf(text.mid(header.capturedEnd()));
    const auto keys = BlockCutter().cut(lines);
    if (!keys)
        return std::nullopt;
    return RecordOutline{
        .opening = text.left(header.capturedEnd()), .keys = *keys, .indentation = indentationOfKeys(lines)};
}

} // namespace fixtura
