#pragma once

#include "core/base/limits.h"
#include "core/base/value.h"
#include "core/erb/rendering.h"

#include <yaml.h>

namespace fixtura
{

struct YamlNode {
    Value value;
    Traced at;
    /// For the limits on aliases: how many values it holds, and how deeply.
    qint64 weight = 1;
    int depth = 0;
};

struct YamlEntry {
    YamlNode key;
    YamlNode value;
};

/// A mapping with its merges done.
struct YamlMapping {
    std::vector<YamlEntry> entries;
    Traced at;
    /// Where the first key stands in the source, or -1.
    int firstKey = -1;
    /// Where the last value ends.
    int entriesEnd = 0;
};

/// Pulls values from libyaml as Psych builds them, each traced to the source. The caller steps through the outer
/// collections itself, so that no tree of a whole file is ever held. After an error every collection seems to end.
class YamlParser
{
public:
    enum class Next { Scalar, Alias, Sequence, Mapping, End };

    YamlParser(const Rendering& rendering, const Limits& limits, Findings& findings);
    ~YamlParser();
    Q_DISABLE_COPY_MOVE(YamlParser)

    /// Moves to the root of the next document.
    [[nodiscard]] bool nextDocument();
    [[nodiscard]] Next next() const;
    [[nodiscard]] bool isNextOrderedMap() const;
    /// The place of the next token.
    [[nodiscard]] Traced here() const { return m_rendering.trace(m_span); }
    /// Steps over the start or the end of a collection.
    void step();

    YamlNode readNode();
    YamlNode readKey();
    /// Reads the next node into `mapping`. If it is neither a mapping nor an alias of one, returns it instead.
    std::optional<YamlNode> readMapping(YamlMapping& mapping);

    [[nodiscard]] bool hasFailed() const { return m_failed; }

private:
    struct Anchor {
        YamlNode node;
        std::optional<YamlMapping> mapping;
    };
    class EntryIndex;

    [[nodiscard]] Value textOfScalar() const;
    YamlNode readScalar();
    YamlNode readSequence();
    YamlNode readMappingNode(YamlMapping& mapping);
    void readEntries(YamlMapping& mapping);
    bool readMerge(EntryIndex& index, const YamlNode& key);
    const Anchor& readAlias();
    void reportRepeatedKey(const YamlEntry& earlier, const YamlEntry& later);
    [[nodiscard]] YamlNode toNode(const YamlMapping& mapping, const QString& tag);
    [[nodiscard]] Traced closeCollection(Span opening, bool isFlow);
    void enterCollection();
    int offsetOf(size_t characterIndex);
    void reportSyntaxError();
    void fail(Rule rule, Span span, const QString& message);

    const Rendering& m_rendering;
    Value m_text;
    Limits m_limits;
    Findings& m_findings;
    yaml_parser_t m_parser{};
    yaml_event_t m_event{};
    /// The current event in the rendered text, and where the last value before it ended.
    Span m_span;
    int m_valueEnd = 0;
    /// libyaml counts characters, and each surrogate pair before a place shifts it by one.
    std::vector<size_t> m_surrogatePairs;
    QHash<QByteArray, Anchor> m_anchors;
    /// The plain keys that were read, as typed and as values, and which of them is likely to come next.
    std::vector<std::pair<QByteArray, Value>> m_keys;
    size_t m_nextKey = 0;
    qint64 m_aliasWeight = 0;
    int m_depth = 0;
    bool m_failed = false;
};

} // namespace fixtura
