#include "core/formats/masked_erb.h"

#include "core/formats/yaml_writer.h"

#include <algorithm>

namespace fixtura
{
namespace
{

// Noncharacters, which no text is meant to hold: one starts each tag, and the other fills the rest of it.
constexpr QChar outputMark = u'\uFDD0';
constexpr QChar codeMark = u'\uFDD1';
constexpr QChar filler = u'\uFDD2';

bool isMark(QChar c)
{
    return c == outputMark || c == codeMark;
}

} // namespace

MaskedErb::MaskedErb(const QString& source) : m_source(source), m_masked(source)
{
    for (const Segment& segment : splitTemplate(source)) {
        if (segment.kind == Segment::Kind::Text)
            continue;
        m_tags.push_back(segment);
        m_hasCode = m_hasCode || segment.kind == Segment::Kind::Code;
        std::fill_n(m_masked.begin() + segment.span.begin, segment.span.length(), filler);
        m_masked[segment.span.begin] = segment.kind == Segment::Kind::Output ? outputMark : codeMark;
    }
}

bool MaskedErb::hasTags(QStringView masked)
{
    return std::ranges::any_of(masked, isMark);
}

template <typename Text, typename Tag>
void MaskedErb::visit(QStringView masked, int offset, Text text, Tag tag) const
{
    auto next = std::ranges::lower_bound(m_tags, offset, {}, [](const Segment& segment) { return segment.span.begin; });
    while (!masked.isEmpty()) {
        const qsizetype plain = std::ranges::find_if(masked, isMark) - masked.begin();
        if (plain > 0 || next == m_tags.end()) {
            text(masked.left(std::max<qsizetype>(plain, 1)).toString().replace(u"<%%"_s, u"<%"_s));
            masked = masked.mid(std::max<qsizetype>(plain, 1));
        } else {
            tag(*next);
            masked = masked.mid(next->span.length());
            ++next;
        }
    }
}

/// Without the trimming marks, which today's Rails refuses.
QString MaskedErb::spell(const Segment& tag) const
{
    QString opening = u"<%"_s;
    if (tag.kind == Segment::Kind::Output)
        opening += u'=';
    else if (tag.kind == Segment::Kind::Comment)
        opening += u'#';
    return opening + tag.code.in(m_source).toString().remove(u'\r') + u"%>"_s;
}

QString MaskedErb::takeLeadingCode(QString& masked, int offset) const
{
    const qsizetype end =
        std::ranges::find_if(masked, [](QChar c) { return c != codeMark && c != filler && !c.isSpace(); }) -
        masked.begin();
    QString lines;
    visit(
        QStringView(masked).left(end), offset, [](const QString& /*text*/) {},
        [&](const Segment& tag) { lines += spell(tag) + u'\n'; });
    if (!lines.isEmpty())
        masked.remove(0, end);
    return lines;
}

QString MaskedErb::takeTrailingCode(QString& masked, int offset) const
{
    qsizetype begin = masked.size();
    for (qsizetype at = begin - 1; at >= 0; --at) {
        if (masked[at] == codeMark)
            begin = at;
        else if (masked[at] != filler && !masked[at].isSpace())
            break;
    }
    QString lines;
    qsizetype skipped = std::ranges::count_if(QStringView(masked).left(begin), isMark);
    const auto ignoreText = [](const QString& /*text*/) {};
    visit(masked, offset, ignoreText, [&](const Segment& tag) {
        if (skipped > 0)
            --skipped;
        else
            lines += spell(tag) + u'\n';
    });
    if (!lines.isEmpty())
        masked = masked.left(begin).trimmed();
    return lines;
}

QString MaskedErb::unmask(QStringView masked, int offset) const
{
    QString text;
    visit(
        masked, offset, [&](const QString& plain) { text += plain; }, [&](const Segment& tag) { text += spell(tag); });
    return text;
}

QString MaskedErb::readableYaml(QStringView masked, int offset) const
{
    QString yaml;
    int parts = 0;
    visit(
        masked, offset,
        [&](const QString& plain) {
            yaml += escapeErb(inlineYaml(plain, YamlContext::Block, u'"')).mid(1).chopped(1);
            parts += 2;
        },
        [&](const Segment& tag) {
            yaml += spell(tag);
            ++parts;
        });
    // A lone tag needs no quotes.
    if (parts == 1)
        return yaml;
    return u'"' + yaml + u'"';
}

QString MaskedErb::exactYaml(QStringView masked, int offset) const
{
    if (masked.contains(codeMark))
        return {};
    QString ruby;
    visit(
        masked, offset,
        [&](const QString& plain) {
            ruby += inlineYaml(plain, YamlContext::Block, u'"')
                        .mid(1)
                        .chopped(1)
                        .replace(u'#', u"\\#"_s)
                        .replace(u'%', u"\\x25"_s);
        },
        [&](const Segment& tag) { ruby += u"#{"_s + tag.code.in(m_source).trimmed().toString() + u'}'; });
    return u"<%= \"%1\".strip.presence.to_json %>"_s.arg(ruby);
}

} // namespace fixtura
