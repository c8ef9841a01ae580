#pragma once

#include "core/ruby/syntax_tree.h"

namespace fixtura::ruby
{

/// Copies source code with changes, which must come in the order of the source. Every line keeps its number.
class Rewriter
{
public:
    explicit Rewriter(const QByteArray& source) : m_source(source) {}

    /// `code` has no line break.
    void insert(int offset, QByteArrayView code);
    /// Puts `code` in the place of the node, followed by the node's line breaks.
    void replace(Node node, QByteArrayView code);
    void replace(int begin, int end, QByteArrayView code);
    /// The same for an expression, whose line breaks go inside the parentheses that it gets.
    void replaceValue(Node node, QByteArrayView code);

    /// Whether the text at this offset is copied already, and so can no longer be changed.
    [[nodiscard]] bool hasPassed(int offset) const { return offset < m_done; }

    [[nodiscard]] QByteArray finish();

private:
    void remove(Node node);

    const QByteArray& m_source;
    QByteArray m_output;
    int m_done = 0;
};

/// A Ruby string literal of one line, in which nothing is interpolated.
[[nodiscard]] QByteArray stringLiteral(QByteArrayView text);

[[nodiscard]] inline QByteArray bytesOf(std::string_view text)
{
    return {text.data(), qsizetype(text.size())};
}

} // namespace fixtura::ruby
