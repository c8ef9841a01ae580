#include "core/ruby/writes.h"

#include "core/base/ranges.h"
#include "core/ruby/rewriter.h"
#include "core/ruby/statement_kinds.h"

#include <algorithm>

namespace fixtura::ruby
{
namespace
{

/// Such as `config.active_record.table_name_prefix`, which can be written again without running anything else.
bool isPlainAttribute(Node node)
{
    const auto isPlain = [](char c) {
        return QChar::isLetterOrNumber(char32_t(uchar(c))) || isOneOf(c, '_', '.', ':');
    };
    return node.is("call") && node.field("receiver") && std::ranges::all_of(node.text(), isPlain);
}

} // namespace

void Writes::notice(Node node)
{
    if (node.isAnyOf({"assignment", "operator_assignment"})) {
        noticeAssigned(node.field("left"));
    } else if (node.is("binary") && node.field("operator").text() == "<<") {
        noticeChanged(node.field("left"));
    } else if (node.is("call") && changesReceiver(node)) {
        noticeChanged(node.field("receiver"));
    } else if (node.isAnyOf({"method_parameters", "block_parameters", "lambda_parameters"})) {
        for (const Node parameter : node.children()) {
            if (parameter.is("identifier"))
                m_locals.append(parameter.text());
            else
                m_locals.append(parameter.field("name").text());
        }
    }
}

void Writes::noticeAssigned(Node target)
{
    if (target.is("left_assignment_list")) {
        for (const Node part : target.children())
            noticeAssigned(part);
        return;
    }
    if (target.is("element_reference"))
        return noticeChanged(target.field("object"));
    if (target.is("identifier"))
        m_locals.append(target.text());
    m_targets.append(target);
}

void Writes::noticeChanged(Node target)
{
    while (target.is("element_reference"))
        target = target.field("object");
    m_targets.append(target);
}

QByteArray Writes::spoilFrom(qsizetype first) const
{
    QByteArrayList spoilers;
    for (qsizetype index = first; index < m_targets.size(); ++index) {
        if (const QByteArray code = spoil(m_targets[index]); !spoilers.contains(code))
            spoilers.append(code);
    }
    return spoilers.join();
}

QByteArray Writes::spoil(Node target) const
{
    const QByteArray name = bytesOf(target.text());
    if (target.isAnyOf({"constant", "scope_resolution"}))
        return ";__forget(" + stringLiteral(name) + ')';
    const bool isLocal = target.is("identifier") && m_locals.contains(target.text());
    if (isLocal || target.isAnyOf({"instance_variable", "class_variable", "global_variable"}))
        return ";__spoil{|__u|" + name + "=__u}";
    if (isPlainAttribute(target)) {
        const QByteArray receiver = bytesOf(target.field("receiver").text());
        return ";__spoil{|__u|" + name + "=__u;__watch(" + receiver + ',' + stringLiteral(calledName(target)) + ")}";
    }
    return {};
}

} // namespace fixtura::ruby
