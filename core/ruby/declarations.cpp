#include "core/ruby/declarations.h"

#include "core/base/ranges.h"
#include "core/ruby/syntax_tree.h"

#include <algorithm>

namespace fixtura::ruby
{
namespace
{

using Kind = Declaration::Kind;

QString stringOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

void readEnums(const std::vector<Node>& arguments, Loss& loss)
{
    if (arguments.empty())
        return;
    if (!arguments.front().is("pair")) {
        loss.declarations.append({Kind::Enum, stringOf(literalName(arguments.front()))});
        return;
    }
    for (const Node argument : arguments) {
        const std::string_view name = literalName(argument.field("key"));
        if (argument.is("pair") && !name.starts_with('_'))
            loss.declarations.append({Kind::Enum, stringOf(name)});
    }
}

void readEncryptedAttributes(const std::vector<Node>& arguments, Loss& loss)
{
    for (const Node argument : arguments) {
        if (!argument.isAnyOf({"pair", "hash_splat_argument", "comment"}))
            loss.declarations.append({Kind::EncryptedAttribute, stringOf(literalName(argument))});
    }
}

bool patchesFixtures(Node call)
{
    const std::string_view receiver = call.field("receiver").text();
    return receiver.starts_with("ActiveRecord::Fixture") && !receiver.ends_with("context_class") &&
           isOneOf(calledName(call), "prepend", "include", "class_eval");
}

bool writesToPrimary(Node call)
{
    return std::ranges::any_of(findAll(call, {"pair"}), [](Node pair) {
        return literalName(pair.field("key")) == "writing" && literalName(pair.field("value")) == "primary";
    });
}

void readCall(Node call, Loss& loss)
{
    const std::string_view macro = calledName(call);
    const std::vector<Node> arguments = call.field("arguments").children();
    std::string_view subject;
    if (!arguments.empty())
        subject = literalName(arguments.front());
    // These two keep the model on the primary database.
    if (macro == "connects_to" && writesToPrimary(call))
        return;
    if (macro == "establish_connection" && arguments.empty())
        return;
    if (macro == "enum")
        readEnums(arguments, loss);
    else if (macro == "encrypts")
        readEncryptedAttributes(arguments, loss);
    else if (isOneOf(macro, "belongs_to", "has_many", "has_and_belongs_to_many", "delegated_type"))
        loss.declarations.append({Kind::Association, stringOf(subject)});
    else if (isOneOf(macro, "establish_connection", "connects_to", "set_fixture_class", "irregular", "acronym") ||
             (macro == "attribute" && subject == "id"))
        loss.declarations.append({Kind::Setting, stringOf(macro)});
    else if (patchesFixtures(call))
        loss.declarations.append({Kind::Setting, u"fixture_patch"_s});
}

void readAssignment(Node assignment, Loss& loss)
{
    const Node target = assignment.field("left");
    if (!target.is("call"))
        return;
    const std::string_view setting = calledName(target);
    if (isOneOf(setting, "table_name", "table_name_prefix", "table_name_suffix", "pluralize_table_names"))
        loss.declarations.append({Kind::Table, stringOf(setting)});
    else if (isOneOf(setting, "primary_key", "inheritance_column", "record_timestamps", "ignored_columns",
                     "only_columns", "default_timezone", "time_zone"))
        loss.declarations.append({Kind::Setting, stringOf(setting)});
}

void readArguments(Node statement, Loss& loss)
{
    while (statement.isAnyOf({"if_modifier", "unless_modifier"}))
        statement = statement.field("body");
    loss.macro = stringOf(calledName(statement));
    for (const Node node : findAll(statement.field("arguments"),
                                   {"simple_symbol", "hash_key_symbol", "string", "bare_symbol", "bare_string"}))
        loss.words.append(stringOf(literalName(node)));
    for (const Node pair : findAll(statement.field("arguments"), {"pair"}))
        loss.keys.append(stringOf(literalName(pair.field("key"))));
}

/// Whether all that the statement can do is to be seen in it.
bool isTransparent(Node statement)
{
    if (statement.isAnyOf({"if_modifier", "unless_modifier"}))
        return isTransparent(statement.field("body"));
    if (statement.isAnyOf(
            {"assignment", "operator_assignment", "class", "module", "method", "singleton_method", "alias"}))
        return true;
    return calledName(statement).starts_with("validates_") ||
           isOneOf(calledName(statement), "enum", "enumerize", "belongs_to", "has_many", "has_one",
                   "has_and_belongs_to_many", "attribute", "serialize", "store", "delegate", "alias_method", "require");
}

bool isUnreadableDefinition(const QByteArray& code, Node root)
{
    if (!code.startsWith("class ") && !code.startsWith("module ") && !code.startsWith("def "))
        return false;
    return root.hasError() ||
           findAll(root, {"class", "singleton_class", "module", "method", "singleton_method"}).empty();
}

} // namespace

void readDeclarations(const QByteArray& code, Loss& loss)
{
    const SyntaxTree tree(code);
    const std::vector<Node> statements = tree.root().children();
    loss.isOpaque = statements.size() != 1 || !isTransparent(statements.front());
    for (const Node node : findAll(tree.root(), {"call", "assignment", "operator_assignment"})) {
        if (node.is("call"))
            readCall(node, loss);
        else
            readAssignment(node, loss);
    }
    // What the parser cannot read may have declared anything.
    if (isUnreadableDefinition(code, tree.root()))
        loss.declarations.append({Kind::Setting, u"unparsed"_s});
    if (!statements.empty())
        readArguments(statements.front(), loss);
}

} // namespace fixtura::ruby
