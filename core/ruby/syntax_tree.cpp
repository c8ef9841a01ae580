#include "core/ruby/syntax_tree.h"

#include "core/base/ranges.h"
#include "core/base/text.h"

#include <QByteArrayList>

#include <algorithm>

extern "C" const TSLanguage* tree_sitter_ruby(); // NOLINT(readability-identifier-naming)

namespace fixtura::ruby
{
namespace
{

using Tree = std::unique_ptr<TSTree, void (*)(TSTree*)>;

Tree parse(const QByteArray& source)
{
    const std::unique_ptr<TSParser, void (*)(TSParser*)> parser(ts_parser_new(), ts_parser_delete);
    ts_parser_set_language(parser.get(), tree_sitter_ruby());
    return {ts_parser_parse_string(parser.get(), nullptr, source.constData(), uint32_t(source.size())), ts_tree_delete};
}

bool isFaulty(const Tree& tree)
{
    return !tree || ts_node_has_error(ts_tree_root_node(tree.get()));
}

/// The grammar lacks `def name = call without, parentheses`. Such a line is made to look like one long name.
QByteArray maskEndlessMethod(const QByteArray& line)
{
    if (!line.trimmed().startsWith("def "))
        return line;
    if (!isFaulty(parse(line)) || !isFaulty(parse(line + "\nend")))
        return line;
    const Tree tree = parse(line);
    const std::vector<Node> comments = findAll({ts_tree_root_node(tree.get()), line.constData()}, {"comment"});
    const qsizetype start = line.indexOf("def ");
    const qsizetype codeEnd = comments.empty() ? line.size() : comments.front().begin();
    const qsizetype length = line.first(codeEnd).trimmed().size();
    return QByteArray(line).replace(start, length, QByteArray(length, '_'));
}

bool isTooDeep(const Tree& tree)
{
    // Real code stays far below it, even with long chains of calls or of `elsif`.
    constexpr int deepest = 1000;
    TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(tree.get()));
    int depth = 0;
    do {
        // A node that is shorter than the depth that is left cannot hold that many levels.
        const TSNode node = ts_tree_cursor_current_node(&cursor);
        const bool isLong = ts_node_end_byte(node) - ts_node_start_byte(node) > uint32_t(deepest - depth);
        if (isLong && ts_tree_cursor_goto_first_child(&cursor)) {
            ++depth;
            continue;
        }
        while (depth > 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
            ts_tree_cursor_goto_parent(&cursor);
            --depth;
        }
    } while (depth > 0 && depth < deepest);
    ts_tree_cursor_delete(&cursor);
    return depth == deepest;
}

/// The tree keeps only offsets, so its nodes give the text that was masked.
Tree parseLeniently(const QByteArray& source)
{
    Tree tree = parse(source);
    if (!isFaulty(tree))
        return tree;
    QByteArrayList lines = source.split('\n');
    std::ranges::transform(lines, lines.begin(), maskEndlessMethod);
    if (Tree masked = parse(lines.join('\n')); !isFaulty(masked))
        return masked;
    return tree;
}

} // namespace

Node::Node(TSNode node, const char* source)
{
    if (ts_node_is_null(node))
        return;
    m_node = node;
    m_source = source;
    m_type = ts_node_type(node);
}

bool Node::isAnyOf(std::initializer_list<std::string_view> types) const
{
    return hasItem(types, m_type);
}

bool Node::hasError() const
{
    return m_source && ts_node_has_error(m_node);
}

Node Node::field(std::string_view name) const
{
    if (!m_source)
        return {};
    return {ts_node_child_by_field_name(m_node, name.data(), uint32_t(name.size())), m_source};
}

std::vector<Node> Node::children() const
{
    std::vector<Node> nodes;
    if (!m_source || ts_node_named_child_count(m_node) == 0)
        return nodes;
    // Asking for each child by its index would take quadratic time.
    TSTreeCursor cursor = ts_tree_cursor_new(m_node);
    ts_tree_cursor_goto_first_child(&cursor);
    do {
        if (const TSNode child = ts_tree_cursor_current_node(&cursor); ts_node_is_named(child))
            nodes.emplace_back(child, m_source);
    } while (ts_tree_cursor_goto_next_sibling(&cursor));
    ts_tree_cursor_delete(&cursor);
    return nodes;
}

int Node::begin() const
{
    return int(ts_node_start_byte(m_node));
}

int Node::end() const
{
    if (!m_source)
        return 0;
    return int(ts_node_end_byte(m_node));
}

int Node::firstLine() const
{
    return int(ts_node_start_point(m_node).row) + 1;
}

int Node::lastLine() const
{
    if (!m_source)
        return 0;
    return int(ts_node_end_point(m_node).row) + 1;
}

std::string_view Node::text() const
{
    if (!m_source)
        return {};
    return {m_source + begin(), size_t(end() - begin())};
}

SyntaxTree::SyntaxTree(QByteArray source) : m_source(std::move(source)), m_tree(parseLeniently(m_source))
{
    // The readers of a tree work by recursion.
    if (m_tree && isTooDeep(m_tree))
        m_tree.reset();
}

QString tooDeepMessage()
{
    return Tr::tr("The code is nested too deeply to be read.");
}

Node SyntaxTree::root() const
{
    if (!m_tree)
        return {};
    return {ts_tree_root_node(m_tree.get()), m_source.constData()};
}

std::string_view calledName(Node node)
{
    if (node.is("identifier"))
        return node.text();
    if (node.is("call"))
        return node.field("method").text();
    return {};
}

std::string_view literalName(Node node)
{
    if (node.is("simple_symbol"))
        return node.text().substr(1);
    if (node.is("hash_key_symbol"))
        return node.text();
    if (!node.isAnyOf({"string", "delimited_symbol", "bare_symbol", "bare_string"}))
        return {};
    const std::vector<Node> parts = node.children();
    if (parts.size() == 1 && parts[0].is("string_content"))
        return parts[0].text();
    return {};
}

std::vector<Node> findAll(Node node, std::initializer_list<std::string_view> types)
{
    std::vector<Node> found;
    std::vector<Node> pending{node};
    while (!pending.empty()) {
        const Node next = pending.back();
        pending.pop_back();
        if (next.isAnyOf(types))
            found.push_back(next);
        const std::vector<Node> children = next.children();
        pending.insert(pending.end(), children.rbegin(), children.rend());
    }
    return found;
}

} // namespace fixtura::ruby
