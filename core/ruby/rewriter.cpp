#include "core/ruby/rewriter.h"

namespace fixtura::ruby
{

void Rewriter::insert(int offset, QByteArrayView code)
{
    if (offset > m_done) {
        m_output.append(m_source.constData() + m_done, offset - m_done);
        m_done = offset;
    }
    m_output.append(code);
}

void Rewriter::remove(Node node)
{
    m_output += QByteArray(node.lastLine() - node.firstLine(), '\n');
    m_done = node.end();
    if (node.text().find("<<") == std::string_view::npos)
        return;
    // A heredoc that begins on the last line has its body beyond the node, where it would now be read as code.
    for (const Node heredoc : findAll(node, {"heredoc_beginning"})) {
        if (heredoc.firstLine() == node.lastLine())
            m_output += ";nil&&" + bytesOf(heredoc.text());
    }
}

void Rewriter::replace(Node node, QByteArrayView code)
{
    insert(node.begin(), code);
    remove(node);
}

void Rewriter::replace(int begin, int end, QByteArrayView code)
{
    insert(begin, code);
    m_output += QByteArray(m_source.sliced(begin, end - begin).count('\n'), '\n');
    m_done = end;
}

void Rewriter::replaceValue(Node node, QByteArrayView code)
{
    insert(node.begin(), "(");
    remove(node);
    m_output.append(';').append(code).append(')');
}

QByteArray Rewriter::finish()
{
    insert(int(m_source.size()), {});
    return std::move(m_output);
}

QByteArray stringLiteral(QByteArrayView text)
{
    return '\'' + text.toByteArray().replace('\\', "\\\\").replace('\'', "\\'").replace('\n', ' ') + '\'';
}

} // namespace fixtura::ruby
