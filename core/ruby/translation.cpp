#include "core/ruby/translation.h"

#include "core/base/ranges.h"
#include "core/ruby/respelling.h"
#include "core/ruby/statement_kinds.h"
#include "core/ruby/writes.h"

#include <QScopedValueRollback>

namespace fixtura::ruby
{
namespace
{

/// Past this depth code is left as it is, so that no input can exhaust the stack.
constexpr int deepestCode = 400;

/// The ways out of a statement, by how far they lead.
enum class Jump { None, Next, Break, Return };

/// What the code around a node is.
struct Place {
    /// False in methods that declare nothing, where a failure ends the whole method as usual.
    bool guards = true;
    /// Whether the instance methods that are defined here could be macros, as those of a module can.
    bool definesMacros = true;
    bool isModelBody = false;
    bool isInMethod = false;
    /// The app has a `rescue` here, which must see the errors that are the app's own.
    bool isRescued = false;
    bool isSchema = false;
};

class Translator
{
public:
    Translator(const SyntaxTree& tree, QByteArray key, const QList<Span>& unparsable)
        : m_root(tree.root()), m_rewriter(tree.source()), m_key(std::move(key)), m_unparsable(unparsable)
    {
    }

    Translation run()
    {
        if (m_root.is("program"))
            visitStatements(m_root, Jump::Return);
        else
            visitStatement(m_root);
        return {m_rewriter.finish(), m_statements};
    }

private:
    /// A `begin` that has been written and still needs its `end`.
    struct Guard {
        int statement = 0;
        qsizetype firstWrite = 0;
        /// The farthest that the statement has.
        Jump jump = Jump::None;
    };

    void visit(Node node)
    {
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        if (m_depth > deepestCode || node.is("ERROR") || respell(node, m_rewriter))
            return;
        if (node.is("comment"))
            visitComment(node);
        else if (node.isAnyOf({"class", "module"}))
            visitClass(node);
        else if (node.is("singleton_class"))
            visitScope(node, {});
        else if (node.isAnyOf({"method", "singleton_method"}))
            visitScope(node, {.guards = node.is("singleton_method") || m_place.definesMacros, .isInMethod = true});
        else if (node.isAnyOf({"block", "do_block", "lambda"}))
            visitBlock(node);
        else if (node.isAnyOf({"then", "else", "ensure", "begin", "do"}))
            visitStatements(node, Jump::None);
        else if (node.isAnyOf({"assignment", "operator_assignment"}))
            visitAssignment(node);
        else if (node.is("scope_resolution"))
            visit(node.field("scope"));
        else if (node.is("call"))
            visitCall(node);
        else
            visitOther(node);
    }

    void visitComment(Node comment)
    {
        // One between `class` and the name is copied along with the name.
        if (!isMagicComment(comment) && !m_rewriter.hasPassed(comment.begin()))
            m_rewriter.replace(comment, "#");
    }

    void visitOther(Node node)
    {
        m_writes.notice(node);
        const Jump before = m_jump;
        const Node condition = node.field("condition");
        for (const Node child : node.children()) {
            if (child == condition)
                visitCondition(child);
            else if (node.is("case") && child == node.field("value"))
                visitValue(child);
            else if (isInlineRescue(node, child))
                guardInlineRescue(child, m_rewriter, [&] { visit(child); });
            else
                visit(child);
        }
        if (node.is("return"))
            m_jump = Jump::Return;
        else if (node.is("break"))
            m_jump = std::max(m_jump, Jump::Break);
        else if (node.is("next"))
            m_jump = std::max(m_jump, Jump::Next);
        else if (node.isAnyOf({"while", "until", "for"}) && m_jump != Jump::Return)
            m_jump = before;
    }

    void visitClass(Node node)
    {
        const Node name = node.field("name");
        const Node superclass = node.field("superclass");
        const bool isModel = looksLikeModel(node);
        m_rewriter.insert(node.begin(), "begin;__opening(" + stringLiteral(name.text()) + ");");
        if (const std::vector<Node> parts = superclass.children(); !parts.empty())
            visitPart(parts.back(), "__superclass");
        if (isModel)
            m_rewriter.insert(std::max(name.end(), superclass.end()), ";__opened_model;");
        else
            m_rewriter.insert(std::max(name.end(), superclass.end()), ";__opened;");
        visitScope(node, {.definesMacros = node.is("module") && !isConcern(node), .isModelBody = isModel});
        m_rewriter.insert(node.end(), ";ensure;__closed;end");
    }

    /// A class, a module or a method, which have variables of their own and which no jump leaves.
    void visitScope(Node node, Place place)
    {
        const QScopedValueRollback where(m_place, place);
        const QScopedValueRollback writes(m_writes, Writes());
        const QScopedValueRollback jump(m_jump, Jump::None);
        const Node body = node.field("body");
        for (const Node child : node.children()) {
            if (child == body && body.is("body_statement"))
                visitStatements(body, Jump::Return);
            else if (child == body)
                visitStatement(body);
            else if (child.isAnyOf({"comment", "method_parameters"}))
                visit(child);
        }
    }

    void visitBlock(Node node)
    {
        const QScopedValueRollback where(m_place);
        m_place.definesMacros = m_place.guards;
        m_place.isModelBody = false;
        const Jump before = std::exchange(m_jump, Jump::None);
        const qsizetype locals = m_writes.localCount();
        if (node.is("lambda"))
            m_it.declareIn(node, m_rewriter);
        for (const Node child : node.children()) {
            if (child.isAnyOf({"block_body", "body_statement"}))
                visitStatements(child, Jump::Next);
            else
                visit(child);
        }
        m_writes.forgetLocalsFrom(locals);
        if (m_jump != Jump::Return || node.is("lambda"))
            m_jump = before;
    }

    void visitAssignment(Node node)
    {
        m_writes.notice(node);
        for (const Node child : node.children()) {
            if (child == node.field("right"))
                visitValue(child);
            else if (!isOnlyWritten(child))
                visit(child);
        }
    }

    void visitCall(Node node)
    {
        m_writes.notice(node);
        std::string_view name = calledName(node);
        const bool definesSchema =
            name == "define" && node.field("receiver").text().starts_with("ActiveRecord::Schema");
        const QScopedValueRollback isSchema(m_place.isSchema, m_place.isSchema || definesSchema);
        if (const std::vector<Node> arguments = node.field("arguments").children();
            name == "send" && !arguments.empty())
            name = literalName(arguments.front());
        for (const Node child : node.children()) {
            if (child == node.field("block"))
                m_it.declareIn(child, m_rewriter);
            if (child.is("argument_list"))
                visitArguments(child, name);
            else if (child != node.field("method"))
                visit(child);
        }
    }

    void visitArguments(Node list, std::string_view method)
    {
        const std::vector<Node> arguments = list.children();
        // A schema, Devise and encryption can do without one of their options.
        const bool hasLosableOptions = m_place.guards && (m_place.isSchema || isOneOf(method, "devise", "encrypts"));
        const bool mixesIn = m_place.guards && isOneOf(method, "include", "extend", "prepend");
        for (const Node argument : arguments) {
            if (argument == arguments.front() && evaluatesText(method, argument))
                visitEvaluatedText(argument);
            else if (mixesIn && isConstant(argument))
                visitPart(argument, "__module");
            else if (method == "set_fixture_class")
                visitFixtureClasses(argument);
            else if (hasLosableOptions && argument.is("pair"))
                visitOption(argument);
            else
                visitValue(argument);
        }
    }

    /// The string for class_eval and its kin gets guards too, once it is known.
    void visitEvaluatedText(Node node)
    {
        int line = node.firstLine();
        // The text of a heredoc starts on the next line.
        if (node.is("heredoc_beginning"))
            ++line;
        m_rewriter.insert(node.begin(), " __translated(" + m_key + ',' + QByteArray::number(line) + ",(");
        visitValue(node);
        m_rewriter.insert(node.end(), "))");
    }

    /// The call goes on without an option that cannot be evaluated.
    void visitOption(Node pair)
    {
        const Node value = pair.field("value");
        const bool mayFail = mayRunCode(value) || isConstant(value) || value.isAnyOf({"array", "hash"});
        if (!mayFail)
            return visitValue(pair);
        visit(pair.field("key"));
        visitPart(value, "__option");
    }

    void visitFixtureClasses(Node node)
    {
        if (!node.isAnyOf({"hash", "pair"}))
            return visitValue(node);
        for (const Node child : node.children()) {
            if (isConstant(child))
                visitPart(child, "__class_name");
            else
                visitFixtureClasses(child);
        }
    }

    /// An expression that is lost alone, and for which `standIn` then gives something else.
    void visitPart(Node node, const QByteArray& standIn)
    {
        m_rewriter.insert(node.begin(),
                          standIn + '(' + addressOf(addStatement(node)) + ',' + stringLiteral(node.text()) + "){");
        visit(node);
        m_rewriter.insert(node.end(), "}");
    }

    /// An expression whose value is used, and so must not come from code of which a part was lost.
    void visitValue(Node node)
    {
        if (!m_place.guards || m_depth > deepestCode)
            return visit(node);
        if (node.isAnyOf({"hash", "array", "pair", "right_assignment_list"})) {
            const QScopedValueRollback depth(m_depth, m_depth + 1);
            for (const Node child : node.children()) {
                if (child == node.field("key"))
                    visit(child);
                else
                    visitValue(child);
            }
        } else if (mayRunCode(node)) {
            wrap(node, "__whole");
        } else {
            visit(node);
        }
    }

    void visitCondition(Node node)
    {
        // A range is a flip-flop only as long as it is the condition itself.
        if (!m_place.guards || m_depth > deepestCode || node.is("range"))
            return visit(node);
        const std::string_view sign = node.field("operator").text();
        if (!node.is("parenthesized_statements") && !isOneOf(sign, "&&", "||", "and", "or", "!", "not"))
            return wrap(node, "__decided");
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        for (const Node child : node.children()) {
            if (isAside(child) || child.isAnyOf({"return", "break", "next"}))
                visit(child);
            else
                visitCondition(child);
        }
    }

    void wrap(Node node, const QByteArray& check)
    {
        m_rewriter.insert(node.begin(), ' ' + check + "($__losses,(");
        visit(node);
        m_rewriter.insert(node.end(), "))");
    }

    /// A lost statement that might have jumped takes all that follows it along, as far as the jump would have led.
    /// `reach` is the farthest jump that ends with this list.
    void visitStatements(Node list, Jump reach)
    {
        const std::vector<Node> children = list.children();
        const QScopedValueRollback where(m_place);
        m_place.isRescued |= std::ranges::any_of(children, [](Node child) { return child.is("rescue"); });
        std::vector<Guard> open;
        int end = 0;
        for (const Node child : children) {
            if (child.isAnyOf({"rescue", "else", "ensure"})) {
                closeAll(open, end, reach);
                visit(child);
            } else if (!isAside(child)) {
                end = child.end();
                const std::optional<Guard> guard = openStatement(child);
                if (guard && guard->jump == Jump::None)
                    close(*guard, end);
                else if (guard)
                    open.push_back(*guard);
            } else if (open.empty()) {
                // An open guard may have to close before this, which must then stay as it is.
                visit(child);
            }
        }
        closeAll(open, end, reach);
    }

    void closeAll(std::vector<Guard>& guards, int end, Jump reach)
    {
        for (; !guards.empty(); guards.pop_back()) {
            if (guards.back().jump <= reach)
                close(guards.back(), end);
            else
                m_rewriter.insert(end, ";end");
        }
    }

    void visitStatement(Node node)
    {
        if (const std::optional<Guard> guard = openStatement(node))
            close(*guard, node.end());
    }

    /// Writes the statement, with the start of a guard if it needs one.
    std::optional<Guard> openStatement(Node node)
    {
        const bool isNeedless = !m_place.isInMethod && isInert(node);
        if (isNeedless || (m_place.isModelBody && concernsInstanceMethods(node))) {
            m_rewriter.replace(node, "nil");
            return std::nullopt;
        }
        Guard guard{addStatement(node), m_writes.count()};
        const bool isUnparsable = m_unparsable.contains(m_statements.last().span);
        if (!isUnparsable && (!m_place.guards || cannotFail(node))) {
            visit(node);
            return std::nullopt;
        }
        const Jump before = std::exchange(m_jump, Jump::None);
        m_rewriter.insert(node.begin(), "begin;");
        if (isUnparsable) {
            m_writes.notice(node);
            m_rewriter.replace(node, "__unparsable");
        } else {
            visit(node);
        }
        guard.jump = m_jump;
        m_jump = std::max(before, m_jump);
        return guard;
    }

    void close(const Guard& guard, int end)
    {
        m_statements[guard.statement].lostUpTo = end;
        if (m_place.isRescued)
            m_rewriter.insert(end, ";rescue ::Fixtura::Unknowns");
        else
            m_rewriter.insert(end, ";rescue ::Exception");
        m_rewriter.insert(end, "=>__e;__lost(__e," + addressOf(guard.statement) + ')' +
                                   m_writes.spoilFrom(guard.firstWrite) + ";end");
    }

    int addStatement(Node node)
    {
        m_statements.append({{node.begin(), node.end()}, node.end(), node.firstLine(), node.lastLine()});
        return int(m_statements.size() - 1);
    }

    [[nodiscard]] QByteArray addressOf(int statement) const
    {
        return m_key + ',' + QByteArray::number(statement) + ',' +
               QByteArray::number(m_statements[statement].firstLine);
    }

    static bool isAside(Node node)
    {
        return node.isAnyOf({"comment", "heredoc_body", "empty_statement", "uninterpreted", "ERROR"});
    }

    static bool isMagicComment(Node comment)
    {
        const QByteArrayView text(comment.text());
        if (!text.startsWith('#') || !text.isValidUtf8())
            return false;
        return text.contains("frozen_string_literal:") || text.contains("coding:");
    }

    static bool isConstant(Node node) { return node.isAnyOf({"constant", "scope_resolution"}); }

    static bool mayRunCode(Node node)
    {
        if (node.isAnyOf({"string", "delimited_symbol"}))
            return node.text().find("#{") != std::string_view::npos;
        return node.isAnyOf({"call", "identifier", "element_reference", "binary", "unary", "conditional", "if",
                             "unless", "case", "begin", "parenthesized_statements", "rescue_modifier",
                             "instance_variable", "class_variable"});
    }

    Node m_root;
    Rewriter m_rewriter;
    ItParameter m_it{m_root};
    /// Ruby for the name by which the sandbox reports this code's losses.
    QByteArray m_key;
    const QList<Span>& m_unparsable;
    QList<Statement> m_statements;
    Place m_place;
    Writes m_writes;
    Jump m_jump = Jump::None;
    int m_depth = 0;
};

void addSubclasses(Node scope, QList<Subclass>& subclasses)
{
    for (const Node node : scope.children()) {
        const std::vector<Node> parents = node.field("superclass").children();
        if (node.is("class") && !parents.empty()) {
            subclasses.append(
                {QString::fromUtf8(node.field("name").text()).section(u':', -1),
                 QString::fromUtf8(parents.front().text()).section(u"::"_s, 0, -1, QString::SectionSkipEmpty)});
        }
        if (node.isAnyOf({"class", "module", "body_statement", "if", "unless", "then", "else"}))
            addSubclasses(node, subclasses);
    }
}

} // namespace

Span Translation::innermostAt(int line, const QList<Span>& except) const
{
    Span best;
    for (const Statement& statement : statements) {
        if (line < statement.firstLine || line > statement.lastLine || except.contains(statement.span))
            continue;
        if (best.isEmpty() || statement.span.length() < best.length())
            best = statement.span;
    }
    return best;
}

Translation translate(const QByteArray& source, const QByteArray& key, const QList<Span>& unparsable)
{
    const SyntaxTree tree(source);
    if (!tree.root())
        return {.problem = tooDeepMessage()};
    Translation translation = Translator(tree, key.isEmpty() ? "__FILE__" : stringLiteral(key), unparsable).run();
    addSubclasses(tree.root(), translation.subclasses);
    return translation;
}

} // namespace fixtura::ruby
