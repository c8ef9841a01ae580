#include "core/formats/yaml_parser.h"

#include "core/base/ranges.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/yaml_errors.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QByteArray bytesOf(const yaml_char_t* text)
{
    return {reinterpret_cast<const char*>(text)};
}

bool isRespelt(const Value& value, QStringView typed)
{
    return !value.isText() && !value.isNull() && !value.is(Value::Kind::Symbol) && value.toString() != typed;
}

void include(YamlNode& collection, const YamlNode& member)
{
    collection.weight += member.weight;
    collection.depth = std::max(collection.depth, member.depth + 1);
}

} // namespace

/// Finds a key among a mapping's entries: by scanning while they are few, which is the usual case.
class YamlParser::EntryIndex
{
public:
    explicit EntryIndex(std::vector<YamlEntry>& entries) : m_entries(entries) {}

    YamlEntry* find(const Value& key)
    {
        constexpr size_t few = 48;
        if (m_entries.size() <= few) {
            return findItemIf(m_entries, [&](const YamlEntry& entry) { return entry.key.value == key; });
        }
        for (; m_indexed < m_entries.size(); ++m_indexed)
            m_positions.insert(m_entries[m_indexed].key.value, m_indexed);
        const auto found = m_positions.constFind(key);
        if (found == m_positions.cend())
            return nullptr;
        return &m_entries[*found];
    }

    /// In the place of what find() gave, or else at the end.
    void put(YamlEntry* earlier, YamlEntry&& entry)
    {
        if (earlier)
            *earlier = std::move(entry);
        else
            m_entries.push_back(std::move(entry));
    }

private:
    std::vector<YamlEntry>& m_entries;
    QHash<Value, size_t> m_positions;
    size_t m_indexed = 0;
};

YamlParser::YamlParser(const Rendering& rendering, const Limits& limits, Findings& findings)
    : m_rendering(rendering), m_text(rendering.text()), m_limits(limits), m_findings(findings)
{
    const QString& text = rendering.text();
    if (!QtPrivate::isLatin1(text)) {
        for (qsizetype index = 0; index < text.size(); ++index) {
            if (text[index].isHighSurrogate())
                m_surrogatePairs.push_back(size_t(index) - m_surrogatePairs.size());
        }
    }
    yaml_parser_initialize(&m_parser);
    constexpr bool isLittleEndian = QSysInfo::ByteOrder == QSysInfo::LittleEndian;
    yaml_parser_set_encoding(&m_parser, isLittleEndian ? YAML_UTF16LE_ENCODING : YAML_UTF16BE_ENCODING);
    yaml_parser_set_input_string(&m_parser, reinterpret_cast<const unsigned char*>(text.constData()),
                                 size_t(text.size()) * 2);
    step();
}

YamlParser::~YamlParser()
{
    yaml_event_delete(&m_event);
    yaml_parser_delete(&m_parser);
}

int YamlParser::offsetOf(size_t characterIndex)
{
    const auto pairsBefore = std::ranges::lower_bound(m_surrogatePairs, characterIndex) - m_surrogatePairs.begin();
    return int(std::min<qsizetype>(qsizetype(characterIndex) + pairsBefore, m_rendering.text().size()));
}

void YamlParser::step()
{
    yaml_event_delete(&m_event);
    if (m_failed)
        return;
    if (yaml_parser_parse(&m_parser, &m_event) == 0)
        return reportSyntaxError();
    m_span = {offsetOf(m_event.start_mark.index), offsetOf(m_event.end_mark.index)};
}

void YamlParser::reportSyntaxError()
{
    const QString& text = m_rendering.text();
    // An error of the reader has only an offset in bytes.
    const bool isOfReader = m_parser.error == YAML_READER_ERROR;
    const int offset = isOfReader ? int(m_parser.problem_offset / 2) : offsetOf(m_parser.problem_mark.index);
    const auto [at, message] =
        explainYamlError(text, {QString::fromUtf8(m_parser.problem), offset, QString::fromUtf8(m_parser.context),
                                offsetOf(m_parser.context_mark.index)});
    fail(Rule::Syntax, m_rendering.trace(Span::between(at, std::min<qsizetype>(at + 1, text.size()))).span, message);
}

void YamlParser::fail(Rule rule, Span span, const QString& message)
{
    if (!m_failed)
        m_findings.append({Severity::Error, rule, m_rendering.source(), span, message});
    m_failed = true;
}

bool YamlParser::nextDocument()
{
    while (!m_failed && m_event.type != YAML_DOCUMENT_START_EVENT && m_event.type != YAML_STREAM_END_EVENT)
        step();
    if (m_failed || m_event.type == YAML_STREAM_END_EVENT)
        return false;
    m_anchors.clear();
    step();
    return !m_failed;
}

YamlParser::Next YamlParser::next() const
{
    if (m_failed)
        return Next::End;
    switch (m_event.type) {
    case YAML_SCALAR_EVENT: return Next::Scalar;
    case YAML_ALIAS_EVENT: return Next::Alias;
    case YAML_SEQUENCE_START_EVENT: return Next::Sequence;
    case YAML_MAPPING_START_EVENT: return Next::Mapping;
    default: return Next::End;
    }
}

bool YamlParser::isNextOrderedMap() const
{
    return next() == Next::Sequence && bytesOf(m_event.data.sequence_start.tag).endsWith("omap");
}

YamlNode YamlParser::readNode()
{
    switch (next()) {
    case Next::Scalar: return readScalar();
    case Next::Sequence: return readSequence();
    case Next::Mapping: {
        YamlMapping mapping;
        return readMappingNode(mapping);
    }
    case Next::Alias: {
        const Traced at = here();
        YamlNode node = readAlias().node;
        node.at = {at.span, at.traits | Trait::Alias | (node.at.traits & Trait::Failed)};
        return node;
    }
    case Next::End: break;
    }
    return {};
}

YamlNode YamlParser::readKey()
{
    // Keys repeat in every record, mostly in one order, so each spelling is decoded once and then shared.
    constexpr size_t mostRemembered = 64;
    const auto& scalar = m_event.data.scalar;
    if (next() != Next::Scalar || scalar.tag || scalar.anchor || scalar.style != YAML_PLAIN_SCALAR_STYLE)
        return readNode();
    const std::string_view typed(reinterpret_cast<const char*>(scalar.value), scalar.length);
    for (size_t tries = m_keys.size(); tries > 0; --tries) {
        const auto& [spelling, value] = m_keys[m_nextKey];
        if (++m_nextKey == m_keys.size())
            m_nextKey = 0;
        if (typed == std::string_view(spelling.constData(), size_t(spelling.size()))) {
            YamlNode node{value, here()};
            m_valueEnd = m_span.end;
            step();
            return node;
        }
    }
    const QByteArray copy(typed.data(), std::ssize(typed));
    YamlNode node = readScalar();
    if (m_keys.size() < mostRemembered)
        m_keys.emplace_back(copy, node.value);
    return node;
}

/// Most scalars are a stretch of the file's text just as it stands, and then point into that.
Value YamlParser::textOfScalar() const
{
    const auto& scalar = m_event.data.scalar;
    const QByteArrayView bytes(scalar.value, qsizetype(scalar.length));
    Span inner = m_span;
    if (scalar.style != YAML_PLAIN_SCALAR_STYLE)
        inner = {m_span.begin + 1, m_span.end - 1};
    if (!inner.isEmpty() && inner.in(m_text.text()) == QLatin1StringView(bytes))
        return m_text.sliced(inner.begin, inner.length());
    // Qt drops what it takes for a byte-order mark.
    if (bytes.startsWith("\xEF\xBB\xBF"))
        return QString(u'\uFEFF' + QString::fromUtf8(bytes));
    return QString::fromUtf8(bytes);
}

YamlNode YamlParser::readScalar()
{
    const auto& scalar = m_event.data.scalar;
    Value text = textOfScalar();
    // A block scalar's token takes in the blank lines after it.
    Span span = m_span;
    const bool isBlock = scalar.style == YAML_LITERAL_SCALAR_STYLE || scalar.style == YAML_FOLDED_SCALAR_STYLE;
    while (isBlock && !span.isEmpty() && m_rendering.text()[span.end - 1].isSpace())
        --span.end;

    YamlNode node{{}, m_rendering.trace(span), 1 + text.text().size() / 64};
    if (scalar.tag) {
        node.value = readTaggedScalar(text.toString(), QString::fromUtf8(bytesOf(scalar.tag)));
    } else if (scalar.style == YAML_PLAIN_SCALAR_STYLE) {
        node.value = readPlainScalar(text);
        node.at.traits.setFlag(Trait::Respelt, isRespelt(node.value, text.text()));
    } else {
        node.value = std::move(text);
    }
    if (scalar.anchor) {
        node.at.traits |= Trait::Anchored;
        m_anchors.insert(bytesOf(scalar.anchor), {node});
    }
    m_valueEnd = span.end;
    step();
    return node;
}

const YamlParser::Anchor& YamlParser::readAlias()
{
    static const Anchor nothing;
    const QByteArray name = bytesOf(m_event.data.alias.anchor);
    const auto anchor = m_anchors.constFind(name);
    if (anchor != m_anchors.cend())
        m_aliasWeight += anchor->node.weight;
    if (anchor == m_anchors.cend())
        fail(Rule::Syntax, here().span,
             Tr::tr("No anchor &%1 is defined before this alias.").arg(QString::fromUtf8(name)));
    else if (m_aliasWeight > m_limits.aliasValues)
        fail(Rule::Limit, here().span,
             limitMessage(Tr::tr("The aliases stand for too many values."), u"alias_values", m_limits.aliasValues));
    else if (m_depth + anchor->node.depth > m_limits.nesting)
        fail(Rule::Limit, here().span,
             limitMessage(Tr::tr("Values are nested too deeply."), u"nesting", m_limits.nesting));
    m_valueEnd = m_span.end;
    step();
    if (m_failed)
        return nothing;
    return *anchor;
}

void YamlParser::enterCollection()
{
    ++m_depth;
    if (m_depth > m_limits.nesting)
        fail(Rule::Limit, here().span,
             limitMessage(Tr::tr("Values are nested too deeply."), u"nesting", m_limits.nesting));
    step();
}

Traced YamlParser::closeCollection(Span opening, bool isFlow)
{
    // A block collection's end token stands at whatever follows it, past any comments.
    if (isFlow && !m_span.isEmpty())
        m_valueEnd = m_span.end;
    Traced at = m_rendering.trace({opening.begin, std::max(opening.begin, m_valueEnd)});
    at.traits.setFlag(Trait::Flow, isFlow);
    --m_depth;
    step();
    return at;
}

YamlNode YamlParser::readSequence()
{
    const Span opening = m_span;
    const bool isFlow = m_event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    const bool isOrderedMap = isNextOrderedMap();
    const QByteArray anchor = bytesOf(m_event.data.sequence_start.anchor);
    YamlNode node;
    Value::List items;
    for (enterCollection(); next() != Next::End;) {
        YamlNode item = readNode();
        include(node, item);
        items.push_back(std::move(item.value));
    }
    node.at = closeCollection(opening, isFlow);
    if (isOrderedMap) {
        Value::Map entries;
        for (const Value& item : items)
            entries.insert(entries.end(), item.entries().begin(), item.entries().end());
        node.value = Value(std::move(entries));
    } else {
        node.value = Value(std::move(items));
    }
    if (!anchor.isEmpty()) {
        node.at.traits |= Trait::Anchored;
        m_anchors.insert(anchor, {node});
    }
    return node;
}

std::optional<YamlNode> YamlParser::readMapping(YamlMapping& mapping)
{
    mapping.entries.clear();
    mapping.firstKey = -1;
    if (next() == Next::Mapping) {
        if (m_event.data.mapping_start.anchor)
            readMappingNode(mapping);
        else
            readEntries(mapping);
        return std::nullopt;
    }
    if (next() != Next::Alias)
        return readNode();
    const Anchor* anchor = findValue(m_anchors, bytesOf(m_event.data.alias.anchor));
    if (!anchor || !anchor->mapping)
        return readNode();
    mapping.entries = anchor->mapping->entries;
    for (YamlEntry& entry : mapping.entries)
        entry.value.at.traits |= Trait::Merged;
    mapping.at = readNode().at;
    return std::nullopt;
}

YamlNode YamlParser::readMappingNode(YamlMapping& mapping)
{
    const QByteArray anchor = bytesOf(m_event.data.mapping_start.anchor);
    const QString tag = QString::fromUtf8(bytesOf(m_event.data.mapping_start.tag));
    readEntries(mapping);
    mapping.at.traits.setFlag(Trait::Anchored, !anchor.isEmpty());
    YamlNode node = toNode(mapping, tag);
    if (!anchor.isEmpty())
        m_anchors.insert(anchor, {node, mapping});
    return node;
}

YamlNode YamlParser::toNode(const YamlMapping& mapping, const QString& tag)
{
    YamlNode node{.at = mapping.at};
    Value::Map entries;
    for (const YamlEntry& entry : mapping.entries) {
        include(node, entry.key);
        include(node, entry.value);
        entries.emplace_back(entry.key.value, entry.value.value);
    }
    QString rubyTag;
    if (tag.startsWith(u"!map:"))
        rubyTag = u"!ruby/hash:"_s + tag.mid(5);
    else if (tag.startsWith(u"!ruby/"))
        rubyTag = tag;
    node.value = Value(std::move(entries), rubyTag);
    if (tag == u"!ruby/object:ActiveSupport::TimeWithZone")
        node.value = Value(node.value[u"utc"]);
    return node;
}

void YamlParser::readEntries(YamlMapping& mapping)
{
    const Span opening = m_span;
    const bool isFlow = m_event.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
    EntryIndex index(mapping.entries);
    for (enterCollection(); next() != Next::End;) {
        const bool isLiteralKey = next() == Next::Scalar && m_event.data.scalar.tag;
        YamlNode key = readKey();
        if (mapping.firstKey < 0)
            mapping.firstKey = key.at.span.begin;
        if (!isLiteralKey && key.value.text() == u"<<" && readMerge(index, key))
            continue;
        YamlEntry entry{std::move(key), readNode()};
        YamlEntry* earlier = index.find(entry.key.value);
        if (earlier && !earlier->value.at.traits.testFlag(Trait::Merged))
            reportRepeatedKey(*earlier, entry);
        index.put(earlier, std::move(entry));
    }
    mapping.entriesEnd = 0;
    if (isFlow)
        mapping.entriesEnd = m_rendering.trace({opening.begin, std::max(opening.end, m_valueEnd)}).span.end;
    mapping.at = closeCollection(opening, isFlow);
}

bool YamlParser::readMerge(EntryIndex& index, const YamlNode& key)
{
    if (next() == Next::Scalar)
        return false;
    const bool isList = next() == Next::Sequence;
    const bool isFlow = isList && m_event.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    std::vector<YamlMapping> sources;
    if (isList)
        enterCollection();
    while (next() != Next::End && (isList || sources.empty())) {
        YamlMapping& source = sources.emplace_back();
        if (const auto other = readMapping(source))
            fail(Rule::Syntax, other->at.span, Tr::tr("Only mappings can be merged with <<."));
    }
    if (isList)
        std::ignore = closeCollection(m_span, isFlow);

    // Of several sources the first wins, and unlike in the YAML spec a merge also wins over the keys above it.
    for (auto source = sources.rbegin(); source != sources.rend(); ++source) {
        for (YamlEntry& entry : source->entries) {
            entry.value.at.traits |= Trait::Merged;
            YamlEntry* earlier = index.find(entry.key.value);
            const bool isTypedAbove = earlier && !earlier->value.at.traits.testFlag(Trait::Merged);
            if (isTypedAbove && earlier->value.value != entry.value.value) {
                m_findings.append(
                    {Severity::Warning, Rule::DuplicateKey, m_rendering.source(), earlier->key.at.span,
                     Tr::tr("The merge at %1 overwrites \"%2\". Move the key below the merge.")
                         .arg(placeOf(*m_rendering.source(), key.at.span.begin), entry.key.value.toString())});
            }
            index.put(earlier, std::move(entry));
        }
    }
    return true;
}

void YamlParser::reportRepeatedKey(const YamlEntry& earlier, const YamlEntry& later)
{
    const auto whole = [](const YamlEntry& entry) { return Span{entry.key.at.span.begin, entry.value.at.span.end}; };
    Finding finding{Severity::Warning, Rule::DuplicateKey, m_rendering.source(), later.key.at.span,
                    Tr::tr("\"%1\" is already given at %2. Rails keeps only the last.")
                        .arg(later.key.value.toString(), placeOf(*m_rendering.source(), earlier.key.at.span.begin))};
    if (earlier.key.at.span != later.key.at.span) {
        finding.fixes = {{Fix::Kind::Remove, Tr::tr("Drop the earlier one"), whole(earlier)},
                         {Fix::Kind::Remove, Tr::tr("Drop this one"), whole(later)}};
    }
    m_findings.append(finding);
}

} // namespace fixtura
