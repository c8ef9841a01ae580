#pragma once

#include <QByteArray>
#include <QString>

#include <tree_sitter/api.h>

#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

namespace fixtura::ruby
{

/// A node of a SyntaxTree, valid as long as the tree lives. Types and fields have the names of tree-sitter-ruby's
/// grammar. A null node stands for a part that is not there, and has no type, text, fields or children.
class Node
{
public:
    Node() = default;
    Node(TSNode node, const char* source);

    explicit operator bool() const { return m_source != nullptr; }
    bool operator==(const Node& other) const { return m_node.id == other.m_node.id; }

    [[nodiscard]] bool is(std::string_view type) const { return m_type == type; }
    [[nodiscard]] bool isAnyOf(std::initializer_list<std::string_view> types) const;
    [[nodiscard]] bool hasError() const;

    [[nodiscard]] Node field(std::string_view name) const;
    /// Without keywords and punctuation.
    [[nodiscard]] std::vector<Node> children() const;

    /// Offsets count bytes, and lines start at 1.
    [[nodiscard]] int begin() const;
    [[nodiscard]] int end() const;
    [[nodiscard]] int firstLine() const;
    [[nodiscard]] int lastLine() const;
    [[nodiscard]] std::string_view text() const;

private:
    TSNode m_node{};
    const char* m_source = nullptr;
    std::string_view m_type;
};

/// Ruby source, parsed. What the parser cannot read becomes a node of the type ERROR, and the rest is still there.
class SyntaxTree
{
public:
    explicit SyntaxTree(QByteArray source);

    /// Null if the code is nested too deeply.
    [[nodiscard]] Node root() const;
    [[nodiscard]] const QByteArray& source() const { return m_source; }

private:
    QByteArray m_source;
    std::unique_ptr<TSTree, void (*)(TSTree*)> m_tree;
};

[[nodiscard]] QString tooDeepMessage();

/// The name of the method that a call, with or without arguments, runs. Empty for any other node.
[[nodiscard]] std::string_view calledName(Node node);

/// The text of a symbol, a hash key or a string that has no interpolation. Empty for any other node.
[[nodiscard]] std::string_view literalName(Node node);

/// The node and all below it that have one of these types, in the order of the source.
[[nodiscard]] std::vector<Node> findAll(Node node, std::initializer_list<std::string_view> types);

} // namespace fixtura::ruby
