#include "core/code/test_file.h"

#include "core/base/ranges.h"
#include "core/base/text.h"
#include "core/code/written_ids.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using ruby::Node;
using When = Forwarding::When;

QString textOf(std::string_view bytes)
{
    return QString::fromUtf8(bytes.data(), qsizetype(bytes.size()));
}

bool mentions(std::string_view text, std::initializer_list<std::string_view> parts)
{
    return std::ranges::any_of(parts, [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

bool isText(Node node)
{
    return node.isAnyOf({"simple_symbol", "delimited_symbol", "bare_symbol", "string", "bare_string"});
}

/// The parser counts bytes of UTF-8, and sources count units of UTF-16.
class Offsets
{
public:
    Offsets(const QByteArray& bytes, int start) : m_start(start)
    {
        int surplus = 0;
        for (qsizetype index = 0; index < bytes.size(); ++index) {
            const auto byte = quint8(bytes[index]);
            const bool continuesCharacter = (byte & 0xC0) == 0x80;
            const bool startsSurrogatePair = byte >= 0xF0;
            if (continuesCharacter)
                ++surplus;
            else if (startsSurrogatePair)
                --surplus;
            else
                continue;
            m_surpluses.emplace_back(int(index) + 1, surplus);
        }
    }

    [[nodiscard]] int at(int byte) const
    {
        const auto after = std::ranges::upper_bound(m_surpluses, byte, {}, &std::pair<int, int>::first);
        if (after == m_surpluses.begin())
            return m_start + byte;
        return m_start + byte - std::prev(after)->second;
    }

private:
    int m_start;
    std::vector<std::pair<int, int>> m_surpluses;
};

class TestFileReader
{
public:
    TestFileReader(const SourcePtr& source, Span code)
        : m_tree(source->at(code).toUtf8()), m_offsets(m_tree.source(), code.begin), m_file{source}
    {
    }

    TestFile read() &&
    {
        if (m_tree.root())
            visit(m_tree.root(), {});
        else
            m_file.problem = Error{ruby::tooDeepMessage(), m_file.source->path()};
        return std::move(m_file);
    }

private:
    struct Context {
        bool mayFail = false;
        When when = When::Always;
        bool isValueDropped = false;
        bool isOutsideTests = false;
    };

    struct OpenMethod {
        RubyMethod method;
        QHash<QString, ArgumentPlace> parameters;
        /// The parameters that the method tests or changes, so that a call may get another value than was given.
        QSet<QString> doubted;
        /// For each parameter that a guard clause has tested, when the code below the clause is reached.
        QHash<QString, When> guarded;
    };

    void visit(Node node, Context context)
    {
        if (node.isAnyOf({"method", "singleton_method"}) && !m_method)
            return visitMethod(node, context);
        if (node.isAnyOf({"call", "pair"}))
            noteIds(node);
        if (node.is("call"))
            readCall(node, context);
        else if (isText(node))
            addWord(node);
        else if (m_method)
            noteDoubts(node);
        const Node condition = node.is("case") ? node.field("value") : node.field("condition");
        if (condition)
            context.when = std::max(context.when, whenOf(condition));
        if (node.is("class") || (node.is("call") && node.text().starts_with("Class.new")))
            context.isOutsideTests = !isTestClass(node);
        if (node.is("class") && hasTestAsSuperclass(node))
            m_file.inheritsFromTest = true;
        if (node.isAnyOf({"begin", "body_statement", "rescue_modifier"}) && hasRescue(node))
            context.mayFail = true;
        const std::vector<Node> children = node.children();
        for (const Node child : children) {
            context.isValueDropped = node.isAnyOf({"body_statement", "block_body"}) && child != children.back();
            visit(child, context);
        }
        if (m_method && condition && mentions(node.text(), {"return", "raise"}))
            noteGuard(condition);
    }

    static When whenOf(Node condition)
    {
        return mentions(condition.text(), {"is_a?", "kind_of?", "Symbol"}) ? When::ForSymbols : When::Perhaps;
    }

    static bool hasTestAsSuperclass(Node definition)
    {
        const std::string_view superclass = definition.field("superclass").text();
        return superclass.ends_with("Test") && !superclass.ends_with("IntegrationTest");
    }

    static bool isTestClass(Node node)
    {
        const std::string_view heading = node.text().substr(0, node.text().find_first_of("\n;{"));
        return mentions(heading, {"Test", "Spec", "Case"});
    }

    void noteGuard(Node condition)
    {
        for (const QString& name : m_method->parameters.keys()) {
            if (textOf(condition.text()).contains(name))
                m_method->guarded[name] = std::max(m_method->guarded.value(name), whenOf(condition));
        }
    }

    static bool hasRescue(Node node)
    {
        return node.is("rescue_modifier") ||
               std::ranges::any_of(node.children(), [](Node child) { return child.is("rescue"); });
    }

    void visitMethod(Node node, Context context)
    {
        OpenMethod open{{textOf(node.field("name").text())}};
        int position = 0;
        for (const Node parameter : node.field("parameters").children()) {
            const Node nameNode = parameter.is("identifier") ? parameter : parameter.field("name");
            const QString name = textOf(nameNode.text());
            if (parameter.is("splat_parameter") || parameter.is("comment"))
                break;
            ArgumentPlace place;
            if (parameter.is("keyword_parameter"))
                place.keyword = name;
            else
                place.position = position++;
            open.parameters.insert(name, place);
            if (const Node value = parameter.field("value"); isText(value))
                open.method.defaults.append({place, literalsOf(value)});
        }
        m_method = &open;
        context.when = context.isOutsideTests ? When::Perhaps : When::Always;
        for (const Node child : node.children())
            visit(child, context);
        m_method = nullptr;
        for (Forwarding& forwarding : open.method.forwardings) {
            if (open.doubted.contains(open.parameters.key(forwarding.parameter)))
                forwarding.when = When::Perhaps;
        }
        m_file.methods.append(open.method);
    }

    void noteDoubts(Node node)
    {
        const bool isUpdate = node.is("operator_assignment") && node.field("operator").text() != "||=";
        const bool isOverwriting = node.is("assignment") && !passesItself(node);
        if (node.is("binary") && mentions(node.field("operator").text(), {"==", "!=", "=~", "<<"})) {
            m_method->doubted << textOf(node.field("left").text()) << textOf(node.field("right").text());
        } else if (isUpdate || isOverwriting) {
            m_method->doubted << textOf(node.field("left").text());
        } else if (node.is("block_parameters")) {
            for (const Node parameter : node.children())
                m_method->doubted << textOf(parameter.text());
        }
    }

    /// As in `user = users(user)`, which hands on what was given.
    static bool passesItself(Node assignment)
    {
        const Node right = assignment.field("right");
        if (!right.is("call") || right.field("receiver"))
            return false;
        const std::vector<Node> arguments = right.field("arguments").children();
        return arguments.size() == 1 && arguments[0].text() == assignment.field("left").text();
    }

    void readCall(Node node, Context& context)
    {
        const std::string_view name = ruby::calledName(node);
        const Node receiver = node.field("receiver");
        std::vector<Node> arguments = node.field("arguments").children();
        std::erase_if(arguments, [](Node argument) {
            return argument.isAnyOf({"comment", "block_argument", "heredoc_body"});
        });
        if (name.starts_with("assert_raise") || (name == "expect" && node.field("block")))
            context.mayFail = true;
        if (name.starts_with("fixture_path") || name == "create_fixtures")
            m_file.hasOwnFixtures = true;
        if (isOneOf(name, "let", "let!", "let_it_be", "define_method") && !arguments.empty())
            m_file.methods.append({textOf(ruby::literalName(arguments[0]))});
        if (name == "fixtures")
            noteDeclaredSets(arguments);
        const bool isOwn = !receiver || receiver.is("self");
        const bool isOfFixtureSet =
            isOneOf(name, "identify", "composite_identify", "attachment", "global_id", "signed_global_id") &&
            mentions(receiver.text(), {"Fixture"});
        if ((!isOwn && !isOfFixtureSet) || arguments.empty())
            return;

        RubyCall call{.name = textOf(name),
                      .nameSpan = spanOf(node.field("method")),
                      .mayFail = context.mayFail,
                      .isDirective = context.isValueDropped && !node.field("arguments").text().starts_with('('),
                      .isOutsideTests = context.isOutsideTests && isOwn,
                      .namesItsSet = name == "fixture" || (isOfFixtureSet && !name.ends_with("identify"))};
        int position = 0;
        for (const Node argument : arguments) {
            ArgumentPlace place;
            Node value = argument;
            if (argument.is("pair")) {
                place.keyword = textOf(ruby::literalName(argument.field("key")));
                value = argument.field("value");
            } else {
                place.position = position++;
            }
            call.arguments.append({place, literalsOf(value)});
            noteForwarding(value, call.name, place, context);
        }
        m_file.calls.append(call);
    }

    void noteIds(Node node)
    {
        const auto [className, key, literals] = idLiteralsOf(node);
        for (const Node literal : literals) {
            const Span span = spanOf(literal);
            // A finder's call comes before the pairs in it.
            if (std::ranges::count(m_file.ids, span, &WrittenId::span) > 0)
                continue;
            QString text;
            if (literal.is("integer"))
                text = textOf(literal.text()).remove(u'_');
            else
                text = textOf(ruby::literalName(literal));
            m_file.ids.append({textOf(className), textOf(key), text, span});
        }
    }

    void noteDeclaredSets(const std::vector<Node>& arguments)
    {
        for (const Node argument : arguments) {
            if (argument.isAnyOf({"array", "symbol_array", "string_array"}))
                noteDeclaredSets(argument.children());
            else if (!argument.is("comment"))
                m_file.declaredSets.append(textOf(ruby::literalName(argument)));
        }
    }

    void noteForwarding(Node value, const QString& callee, const ArgumentPlace& place, const Context& context)
    {
        if (value.is("call") && isOneOf(ruby::calledName(value), "to_sym", "to_s"))
            value = value.field("receiver");
        if (!m_method || !value.is("identifier"))
            return;
        const auto parameter = m_method->parameters.constFind(textOf(value.text()));
        if (parameter == m_method->parameters.cend())
            return;
        When when = std::max(context.when, m_method->guarded.value(parameter.key()));
        if (context.mayFail)
            when = When::Perhaps;
        m_method->method.forwardings.append({*parameter, callee, place, when});
    }

    [[nodiscard]] QList<Literal> literalsOf(Node value) const
    {
        if (isText(value))
            return {literalOf(value)};
        std::vector<Node> parts;
        if (value.is("conditional"))
            parts = {value.field("consequence"), value.field("alternative")};
        else if (value.is("binary") && value.field("operator").text() == "||")
            parts = {value.field("left"), value.field("right")};
        else if (value.is("parenthesized_statements"))
            parts = value.children();
        else if (value.is("splat_argument") && !value.children().empty() &&
                 value.children()[0].isAnyOf({"array", "symbol_array", "string_array"}))
            parts = value.children()[0].children();
        QList<Literal> literals;
        for (const Node part : parts)
            literals += literalsOf(part);
        return literals;
    }

    [[nodiscard]] Literal literalOf(Node node) const
    {
        Literal literal{.span = spanOf(node), .isSymbol = !node.isAnyOf({"string", "bare_string"})};
        if (const std::string_view name = ruby::literalName(node); !name.empty()) {
            const int begin = node.begin() + int(name.data() - node.text().data());
            literal.text = textOf(name);
            literal.span = {m_offsets.at(begin), m_offsets.at(begin + int(name.size()))};
            return literal;
        }
        literal.isPattern = true;
        for (const Node part : node.children()) {
            if (part.is("string_content"))
                literal.text += textOf(part.text());
            else
                literal.text += u"*"_s;
        }
        return literal;
    }

    void addWord(Node node)
    {
        constexpr size_t longestLabel = 120;
        const std::string_view name = ruby::literalName(node);
        if (!name.empty() && name.size() <= longestLabel && name.find(' ') == std::string_view::npos)
            m_file.words.append(literalOf(node));
    }

    [[nodiscard]] Span spanOf(Node node) const { return {m_offsets.at(node.begin()), m_offsets.at(node.end())}; }

    ruby::SyntaxTree m_tree;
    Offsets m_offsets;
    TestFile m_file;
    OpenMethod* m_method = nullptr;
};

} // namespace

TestFile TestFile::read(const SourcePtr& source, Span code)
{
    return TestFileReader(source, code).read();
}

} // namespace fixtura
