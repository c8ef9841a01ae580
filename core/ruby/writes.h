#pragma once

#include "core/ruby/syntax_tree.h"

#include <QList>

namespace fixtura::ruby
{

/// What the code of one class body or method assigns or changes, in the order in which it is read.
class Writes
{
public:
    /// Takes note of what this node itself writes or declares, without looking below it.
    void notice(Node node);

    [[nodiscard]] qsizetype count() const { return m_targets.size(); }
    /// Ruby that makes unknown all that was written since count() gave `first`. It is empty or starts with ";".
    [[nodiscard]] QByteArray spoilFrom(qsizetype first) const;

    /// The variables of a block end with it.
    [[nodiscard]] qsizetype localCount() const { return m_locals.size(); }
    void forgetLocalsFrom(qsizetype first) { m_locals.resize(first); }

private:
    void noticeAssigned(Node target);
    void noticeChanged(Node target);
    [[nodiscard]] QByteArray spoil(Node target) const;

    QList<Node> m_targets;
    QList<std::string_view> m_locals;
};

} // namespace fixtura::ruby
