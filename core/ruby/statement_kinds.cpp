#include "core/ruby/statement_kinds.h"

#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura::ruby
{
namespace
{

bool isCallback(std::string_view name)
{
    const size_t split = name.find('_');
    return split != std::string_view::npos && isOneOf(name.substr(0, split), "before", "after", "around") &&
           isOneOf(name.substr(split + 1), "validation", "save", "create", "update", "destroy", "commit", "rollback",
                   "initialize", "find", "touch", "create_commit", "update_commit", "destroy_commit", "save_commit");
}

bool assignsConstant(Node statement)
{
    if (statement.text().find('=') == std::string_view::npos)
        return false;
    return std::ranges::any_of(findAll(statement, {"assignment"}),
                               [](Node assignment) { return assignment.field("left").is("constant"); });
}

bool isVisibility(Node statement)
{
    return isOneOf(calledName(statement), "private", "protected", "public") && !statement.field("receiver");
}

} // namespace

bool isInert(Node statement)
{
    if (!statement.is("call") || statement.field("receiver"))
        return false;
    const std::string_view name = calledName(statement);
    if (isOneOf(name, "validate", "validates", "validates_each", "validates_with", "default_scope"))
        return !assignsConstant(statement);
    const bool isOldValidation = name.starts_with("validates_") && name.ends_with("_of");
    const bool isScope = name == "scope" && statement.field("arguments").children().size() > 1;
    if (isOldValidation || isScope || isCallback(name))
        return !assignsConstant(statement);
    return false;
}

bool concernsInstanceMethods(Node statement)
{
    if (statement.isAnyOf({"method", "alias", "undef"}))
        return true;
    if (!statement.is("call") || statement.field("receiver"))
        return false;
    const std::vector<Node> arguments = statement.field("arguments").children();
    if (isVisibility(statement))
        return std::ranges::all_of(arguments, [](Node one) { return one.isAnyOf({"method", "simple_symbol"}); });
    return isOneOf(calledName(statement), "alias_method", "delegate", "remove_method", "undef_method");
}

bool evaluatesText(std::string_view method, Node argument)
{
    return isOneOf(method, "class_eval", "module_eval", "instance_eval") &&
           !argument.isAnyOf({"block_argument", "splat_argument", "forward_argument", "comment"});
}

bool cannotFail(Node statement)
{
    if (statement.is("singleton_method"))
        return statement.field("object").is("self");
    if (statement.is("identifier"))
        return isVisibility(statement);
    return !literalName(statement).empty() ||
           statement.isAnyOf({"method", "integer", "float", "true", "false", "nil", "self", "instance_variable"});
}

bool looksLikeModel(Node definition)
{
    const std::string_view superclass = definition.field("superclass").text();
    if (superclass.ends_with("ApplicationRecord") || superclass.ends_with("ActiveRecord::Base"))
        return true;
    if (superclass.empty() || superclass.find("::Base") != std::string_view::npos)
        return false;
    return std::ranges::any_of(definition.field("body").children(), [](Node statement) {
        return isOneOf(calledName(statement), "belongs_to", "has_many", "has_one", "scope");
    });
}

bool isConcern(Node definition)
{
    return std::ranges::any_of(definition.field("body").children(), [](Node statement) {
        return calledName(statement) == "extend" && statement.text().ends_with("Concern");
    });
}

bool changesReceiver(Node call)
{
    const std::string_view name = calledName(call);
    return name.ends_with('!') || isOneOf(name, "push", "append", "prepend", "unshift", "insert", "concat", "add",
                                          "store", "update", "replace", "delete", "delete_if", "clear");
}

} // namespace fixtura::ruby
