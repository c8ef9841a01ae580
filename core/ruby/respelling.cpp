#include "core/ruby/respelling.h"

#include "core/base/ranges.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura::ruby
{
namespace
{

/// Past this depth code is left as it is, so that no input can exhaust the stack.
constexpr int deepestProgram = 400;

Node withoutParentheses(Node node)
{
    while (node.is("parenthesized_statements") && node.children().size() == 1)
        node = node.children().front();
    return node;
}

/// A gem's constant or a model's method is defined in the app, although it is not here.
void respellTestOfDefinition(Node test, Rewriter& rewriter)
{
    const Node subject = withoutParentheses(test.field("operand"));
    const QByteArray code = bytesOf(subject.text());
    if (code.contains('\n'))
        return;
    const Node receiver = subject.field("receiver");
    // `defined?` swallows the error by which a stand-in says that it cannot tell, and `respond_to?` does not.
    const auto askAgain = [&](const QByteArray& object) {
        const QByteArray question = object + ".respond_to?(" + stringLiteral(calledName(subject)) + ')';
        rewriter.replaceValue(test, "defined?(" + code + ")||(defined?(" + object + ")&&" + question + ";nil)");
    };
    if (subject.isAnyOf({"constant", "scope_resolution"}))
        rewriter.replaceValue(test, "__constant_defined(" + stringLiteral(code) + "){" + code + '}');
    else if (subject.is("call") && receiver.isAnyOf({"constant", "scope_resolution", "self"}))
        askAgain(bytesOf(receiver.text()));
}

/// Not one of Ruby's own, such as $1 or $:.
bool isNamedGlobal(Node node)
{
    return node.is("global_variable") && node.text().size() > 1 && QChar::isLetter(char32_t(uchar(node.text()[1])));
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

bool declaresIt(Node node)
{
    if (node.isAnyOf({"assignment", "operator_assignment"}))
        return node.field("left").text() == "it";
    return std::ranges::any_of(node.children(), [](Node one) { return one.text() == "it"; });
}

QByteArray guardedGlobal(const QByteArray& name)
{
    return "__global(:" + name + ",defined?(" + name + ")," + name + ')';
}

void respellAll(Node node, Rewriter& rewriter, ItParameter& it, int depth)
{
    if (depth > deepestProgram || respell(node, rewriter))
        return;
    if (node.is("lambda"))
        it.declareIn(node, rewriter);
    const Node left = node.field("left");
    const bool isAssignment = node.isAnyOf({"assignment", "operator_assignment"});
    for (const Node child : node.children()) {
        if (node.is("call") && child == node.field("block"))
            it.declareIn(child, rewriter);
        if (isInlineRescue(node, child))
            guardInlineRescue(child, rewriter, [&] { respellAll(child, rewriter, it, depth + 1); });
        else if (!isAssignment || child != left || !isOnlyWritten(left))
            respellAll(child, rewriter, it, depth + 1);
    }
}

} // namespace

bool isOnlyWritten(Node target)
{
    return target.isAnyOf({"global_variable", "constant", "scope_resolution", "left_assignment_list"});
}

bool isInlineRescue(Node parent, Node child)
{
    return parent.is("rescue_modifier") && child == parent.field("handler");
}

void guardInlineRescue(Node handler, Rewriter& rewriter, const std::function<void()>& writeHandler)
{
    rewriter.insert(handler.begin(), "(__insist_on_own_error($!);");
    writeHandler();
    rewriter.insert(handler.end(), ")");
}

bool respell(Node node, Rewriter& rewriter)
{
    // The app's fallback must not take the place of a value that only the sandbox fails to compute.
    // The guard around a template's tag is no fallback.
    if (node.is("rescue") && node.field("variable").text() != "=> __error")
        rewriter.insert(node.begin(), "rescue ::Fixtura::Unknowns;::Kernel.raise;");
    if (node.is("exception_variable"))
        return true;
    const bool isBare = isOneOf(node.text(), "*", "**", "&");
    QByteArray code;
    if (node.isAnyOf({"global_variable", "constant"}))
        code = bytesOf(node.text());
    if (code == "$LOAD_PATH" || code == "$:")
        rewriter.replace(node, "__load_path()");
    else if (isNamedGlobal(node))
        rewriter.replace(node, guardedGlobal(code));
    else if (node.is("interpolation") && node.text().starts_with("#$") && isNamedGlobal(node.children().at(0)))
        rewriter.replace(node, "#{" + guardedGlobal(bytesOf(node.text().substr(1))) + '}');
    else if (code == "RUBY_VERSION")
        rewriter.replace(node, "__ruby_version()");
    else if (node.is("unary") && node.field("operator").text() == "defined?")
        respellTestOfDefinition(node, rewriter);
    else if (isBare && node.isAnyOf({"splat_parameter", "splat_argument"}))
        rewriter.replace(node, "*__rest");
    else if (isBare && node.isAnyOf({"hash_splat_parameter", "hash_splat_argument"}))
        rewriter.replace(node, "**__options");
    else
        return false;
    return true;
}

void ItParameter::declareIn(Node block, Rewriter& rewriter)
{
    const bool isLambda = block.is("lambda");
    Node body = block.field("body");
    if (isLambda)
        body = body.field("body");
    if (block.field("parameters") || body.text().find("it") == std::string_view::npos || !usesIt(body))
        return;
    if (!m_isVariable.has_value())
        m_isVariable =
            std::ranges::any_of(findAll(m_program, {"assignment", "operator_assignment", "left_assignment_list", "for",
                                                    "method_parameters", "block_parameters", "lambda_parameters"}),
                                declaresIt);
    if (*m_isVariable)
        return;
    // After the "->", the "do" or the "{".
    if (isLambda)
        rewriter.insert(block.begin() + 2, "(it)");
    else if (block.is("do_block"))
        rewriter.insert(block.begin() + 2, " |it| ");
    else
        rewriter.insert(block.begin() + 1, " |it| ");
}

QString respellProgram(const QString& code)
{
    // Most templates have nothing to respell, and a long one is spared the parser.
    static const QRegularExpression suspect(uR"(\$[a-zA-Z:]|defined\?|RUBY_VERSION|rescue|\bit\b|\*[,)])"_s);
    if (!suspect.match(code).hasMatch())
        return code;
    const SyntaxTree tree(code.toUtf8());
    if (tree.root().hasError())
        return code;
    Rewriter rewriter(tree.source());
    ItParameter it(tree.root());
    respellAll(tree.root(), rewriter, it, 0);
    return QString::fromUtf8(rewriter.finish());
}

} // namespace fixtura::ruby
