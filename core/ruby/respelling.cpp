#include "core/ruby/respelling.h"

#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura::ruby
{
namespace
{

/// Past this depth code is left as it is, so that no input can exhaust the stack.
constexpr int deepestProgram = 400;

QByteArray testOfDefinition(Node subject)
{
    while (subject.is("parenthesized_statements") && subject.children().size() == 1)
        subject = subject.children().front();
    const QByteArray code = bytesOf(subject.text());
    if (subject.is("instance_variable"))
        return "instance_variable_defined?(:" + code + ")||nil";
    if (subject.is("global_variable"))
        return "global_variables.include?(:" + code + ")||nil";
    if (subject.isAnyOf({"constant", "scope_resolution"}))
        return "__constant_defined(" + stringLiteral(code) + "){" + code + '}';
    if (subject.is("yield"))
        return "block_given?||nil";
    if (subject.is("super") || code.contains('\n'))
        return "__unsupported('this defined?')";
    return "__defined{" + code + '}';
}

/// Not one of Ruby's own, such as $1 or $:.
bool isNamedGlobal(Node node)
{
    return node.is("global_variable") && node.text().size() > 1 && QChar::isLetter(char32_t(uchar(node.text()[1])));
}

bool isBigInteger(Node node)
{
    constexpr size_t surelySmall = 15;
    if (!node.is("integer") || node.text().size() <= surelySmall)
        return false;
    bool fits = false;
    std::ignore = bytesOf(node.text()).replace("_", "").toLongLong(&fits, 0);
    return !fits;
}

bool usesIt(Node node, int depth = 0)
{
    if (node.is("identifier"))
        return node.text() == "it";
    if (depth > deepestProgram || node.isAnyOf({"block", "do_block", "method", "singleton_method"}))
        return false;
    const Node methodName = node.field("method");
    return std::ranges::any_of(node.children(),
                               [&](Node child) { return child != methodName && usesIt(child, depth + 1); });
}

void respellAll(Node node, Rewriter& rewriter, Arithmetic arithmetic, int depth)
{
    if (depth > deepestProgram || respell(node, rewriter))
        return;
    if (node.is("lambda"))
        declareIt(node, rewriter);
    if (node.is("scope_resolution")) {
        respellAll(node.field("scope"), rewriter, arithmetic, depth + 1);
        return respellNestedConstant(node, rewriter);
    }
    const Node left = node.field("left");
    const std::string_view sign = arithmetic == Arithmetic::Wide ? node.field("operator").text() : "";
    if (node.is("binary") && isOneOf(sign, {"+", "-", "*"})) {
        rewriter.insert(node.begin(), "__wide(:" + bytesOf(sign) + ",(");
        respellAll(left, rewriter, arithmetic, depth + 1);
        rewriter.replace(node.field("operator"), "),(");
        respellAll(node.field("right"), rewriter, arithmetic, depth + 1);
        rewriter.insert(node.end(), "))");
        return;
    }
    const bool isAssignment = node.isAnyOf({"assignment", "operator_assignment"});
    for (const Node child : node.children()) {
        if (node.is("call") && child == node.field("block"))
            declareIt(child, rewriter);
        if (!isAssignment || child != left || !isOnlyWritten(left))
            respellAll(child, rewriter, arithmetic, depth + 1);
    }
}

} // namespace

bool isOnlyWritten(Node target)
{
    return target.isAnyOf({"global_variable", "constant", "scope_resolution", "left_assignment_list"});
}

bool respell(Node node, Rewriter& rewriter)
{
    const bool isBare = node.text() == "*" || node.text() == "**" || node.text() == "&";
    if (node.is("identifier") && node.text() == "__dir__")
        rewriter.replace(node, "__folder_of(__FILE__)");
    else if (isNamedGlobal(node))
        rewriter.replace(node, "__global(:" + bytesOf(node.text()) + ',' + bytesOf(node.text()) + ')');
    else if (isBigInteger(node))
        rewriter.replace(node, "Integer('" + bytesOf(node.text()) + "')");
    else if (node.is("unary") && node.field("operator").text() == "defined?")
        rewriter.replaceValue(node, testOfDefinition(node.field("operand")));
    else if (node.isAnyOf({"case_match", "match_pattern", "test_pattern"}))
        rewriter.replaceValue(node, "__unsupported('pattern matching')");
    else if (isBare && node.isAnyOf({"splat_parameter", "splat_argument"}))
        rewriter.replace(node, "*__rest");
    else if (isBare && node.isAnyOf({"hash_splat_parameter", "hash_splat_argument"}))
        rewriter.replace(node, "**__options");
    else
        return false;
    return true;
}

void respellNestedConstant(Node path, Rewriter& rewriter)
{
    if (const Node scope = path.field("scope"))
        rewriter.replace(scope.end(), path.end(), ".__nested(:" + bytesOf(path.field("name").text()) + ')');
}

void declareIt(Node block, Rewriter& rewriter)
{
    const bool isLambda = block.is("lambda");
    const Node body = isLambda ? block.field("body").field("body") : block.field("body");
    if (block.field("parameters") || body.text().find("it") == std::string_view::npos || !usesIt(body))
        return;
    if (isLambda)
        rewriter.insert(block.begin() + 2, "(it)");
    else
        rewriter.insert(block.begin() + (block.is("do_block") ? 2 : 1), " |it| ");
}

QString respellProgram(const QString& code, Arithmetic arithmetic)
{
    // Most templates have nothing to respell, and a long one is spared the parser.
    static const QRegularExpression suspect(
        QStringList{uR"(\$[a-zA-Z]|defined\?|__dir__|\b(?:it|in)\b)"_s, uR"(=> *[\[{]|\*[,)])"_s, uR"(\d\w{15})"_s,
                    uR"(\b(?!ActiveRecord:|ActiveStorage:|BCrypt:|Digest:)[A-Z]\w*::)"_s}
            .join(u'|'));
    if (arithmetic == Arithmetic::Native && !suspect.match(code).hasMatch())
        return code;
    const SyntaxTree tree(code.toUtf8());
    if (tree.root().hasError())
        return code;
    Rewriter rewriter(tree.source());
    respellAll(tree.root(), rewriter, arithmetic, 0);
    return QString::fromUtf8(rewriter.finish());
}

} // namespace fixtura::ruby
