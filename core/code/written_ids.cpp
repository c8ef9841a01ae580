#include "core/code/written_ids.h"

#include "core/base/ranges.h"

namespace fixtura
{
namespace
{

using ruby::Node;

void addIdLiterals(Node value, std::vector<Node>& literals)
{
    if (value.is("integer") || (value.is("string") && !ruby::literalName(value).empty()))
        literals.push_back(value);
    if (!value.is("array"))
        return;
    for (const Node item : value.children())
        addIdLiterals(item, literals);
}

/// The class at the start of a chain of calls that leaves the model the same.
std::string_view modelOfRelation(Node receiver)
{
    while (receiver.is("call") && isOneOf(ruby::calledName(receiver), "all", "unscoped", "where", "includes", "preload",
                                          "joins", "order", "lock"))
        receiver = receiver.field("receiver");
    if (!receiver.isAnyOf({"constant", "scope_resolution"}))
        return {};
    const std::string_view name = receiver.text();
    if (name.starts_with("::"))
        return name.substr(2);
    return name;
}

} // namespace

IdLiterals idLiteralsOf(Node node)
{
    IdLiterals ids;
    if (node.is("pair")) {
        ids.key = ruby::literalName(node.field("key"));
        if (ids.key == "id" || ids.key.ends_with("_id"))
            addIdLiterals(node.field("value"), ids.literals);
        return ids;
    }
    const std::string_view method = ruby::calledName(node);
    const bool takesIds =
        isOneOf(method, "find", "find_by_id", "find_by_id!", "exists?", "update", "destroy", "delete");
    if (!takesIds && !isOneOf(method, "find_by", "find_by!", "where"))
        return ids;
    ids.className = modelOfRelation(node.field("receiver"));
    if (ids.className.empty())
        return ids;
    for (const Node argument : node.field("arguments").children()) {
        if (argument.is("pair") && ruby::literalName(argument.field("key")) == "id")
            addIdLiterals(argument.field("value"), ids.literals);
        else if (takesIds)
            addIdLiterals(argument, ids.literals);
    }
    return ids;
}

} // namespace fixtura
