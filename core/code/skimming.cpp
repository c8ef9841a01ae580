#include "core/code/skimming.h"

#include "core/base/logging.h"
#include "core/code/label_uses.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

bool isWordCharacter(QChar c)
{
    return c.isLetterOrNumber() || c == u'_';
}

/// Whether an expression at the end of a line may go on in the lines below.
bool goesOnBelow(QStringView expression, QStringView below)
{
    if (expression.isEmpty())
        return false;
    const QChar last = expression.back();
    const bool endsInOperator = !isWordCharacter(last) && !QStringView(u")]}\"'|").contains(last);
    const QStringView next = below.trimmed();
    return endsInOperator || expression.endsWith(u"||") || next.startsWith(u'.') || next.startsWith(u"&.");
}

QRegularExpression unicodePattern(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::UseUnicodePropertiesOption);
}

/// The texts of a call's arguments, from just after its name. Nothing if their end is not plain to see.
std::optional<QList<QStringView>> splitArguments(QStringView text)
{
    const bool hasParentheses = text.startsWith(u'(');
    QList<QStringView> arguments;
    qsizetype start = hasParentheses ? 1 : 0;
    int depth = 0;
    QChar quote;
    for (qsizetype at = start; at < text.size(); ++at) {
        const QChar c = text[at];
        const QStringView argument = text.sliced(start, at - start).trimmed();
        const bool isBetweenArguments = argument.isEmpty() && !arguments.isEmpty();
        if (c == u'\n' && !hasParentheses && depth == 0 && !isBetweenArguments) {
            if (goesOnBelow(argument, text.sliced(at)))
                return std::nullopt;
            return arguments << argument;
        }
        // An escape, a comment or another kind of literal may hold any character.
        if (QStringView(quote.isNull() ? u"\\#/%`" : u"\\\n").contains(c))
            return std::nullopt;
        if (!quote.isNull()) {
            quote = c == quote ? QChar() : quote;
        } else if (c == u'"' || c == u'\'') {
            quote = c;
        } else if (QStringView(u"([{").contains(c)) {
            ++depth;
        } else if (QStringView(u")]}").contains(c)) {
            if (depth == 0)
                return arguments << argument;
            --depth;
        } else if (c == u',' && depth == 0) {
            arguments.append(argument);
            start = at + 1;
        }
    }
    return std::nullopt;
}

/// Looks at the calls that lead to a set, as text. Whatever it cannot read, it takes for suspect.
class Skimmer
{
public:
    Skimmer(const Snapshot& snapshot, const TestCode& helpers)
        : m_accessors(snapshot, helpers), m_names(m_accessors.namesThatTakeLabels() << u"fixture"_s),
          m_wanted(m_names.cbegin(), m_names.cend())
    {
    }

    [[nodiscard]] bool isSuspect(const SourcePtr& source) const
    {
        const QStringView text = source->text();
        for (qsizetype at = 0; at < text.size(); ++at) {
            const qsizetype start = at;
            while (at < text.size() && isWordCharacter(text[at]))
                ++at;
            const QStringView word = text.sliced(start, at - start + (endsName(text, at) ? 1 : 0));
            if (word.isEmpty() || !m_wanted.contains(word) || !startsCall(text, start, word.size()))
                continue;
            if (isSuspectCall(source, word.toString(), text.sliced(start + word.size()))) {
                qCDebug(fallbackLog).noquote()
                    << placeOf(*source, int(start)) << "may lack a label, so its file is parsed";
                return true;
            }
        }
        return false;
    }

private:
    static bool endsName(QStringView text, qsizetype at)
    {
        return at < text.size() && (text[at] == u'?' || text[at] == u'!');
    }

    static bool startsCall(QStringView text, qsizetype start, qsizetype length)
    {
        const QStringView before = text.first(start);
        const QStringView after = text.sliced(start + length);
        const bool hasReceiver = before.endsWith(u'.') && !before.endsWith(u"self.") && !before.endsWith(u"..");
        if (hasReceiver || before.endsWith(u'@') || after.isEmpty() || after.startsWith(u" = "))
            return false;
        return after[0] == u'(' || (isBlank(after[0]) && !isProse(before, after));
    }

    /// A word in a comment, or one that two more words follow, as in a test's title.
    static bool isProse(QStringView before, QStringView after)
    {
        static const QRegularExpression twoWords =
            unicodePattern(uR"(\A +\w+ +(?!(?:if|unless|do|or|and|rescue|end|else)\b)\w)"_s);
        const QStringView line = before.sliced(before.lastIndexOf(u'\n') + 1).trimmed();
        return (line.startsWith(u'#') && !line.contains(u"#{")) || after.left(80).toString().contains(twoWords);
    }

    [[nodiscard]] bool isSuspectCall(const SourcePtr& source, const QString& name, QStringView rest) const
    {
        constexpr qsizetype longestCall = 4000;
        static const QRegularExpression keyword =
            unicodePattern(uR"(\A(?|:(\w+)\s*=>|["']?(\w+)["']?(?::(?!:)|\s*=>))\s*)"_s);
        const auto arguments = splitArguments(rest.left(longestCall));
        if (!arguments)
            return true;
        if (name == u"fixture" && arguments->size() > 1)
            return true;
        int position = 0;
        for (const QStringView argument : *arguments) {
            const QString text = argument.toString();
            const auto key = keyword.match(text);
            ArgumentPlace place{-1, key.captured(1)};
            if (!key.hasMatch())
                place.position = position++;
            if (m_accessors.setOf(nullptr, name, place) &&
                isSuspectArgument(source, name, place, text.mid(key.capturedLength())))
                return true;
        }
        return false;
    }

    [[nodiscard]] bool isSuspectArgument(const SourcePtr& source, const QString& name, const ArgumentPlace& place,
                                         const QString& argument) const
    {
        static const QRegularExpression choice(uR"(\s\?\s|\|\|)"_s);
        static const QRegularExpression plainLabel =
            unicodePattern(uR"re(\A(?|:(\w+)(?![\w?!=])|"([^"#]*)"|'([^']*)'))re"_s);
        static const QRegularExpression otherLiteral(uR"(\A(?:[(*%"'#]|:[^:]))"_s);
        static const QRegularExpression variable =
            unicodePattern(uR"(\A(\w+)(?:&?\.to_s(?:ym)?(?:\(\))?)?(?:\s|;|\z))"_s);
        if (argument.contains(choice))
            return true;
        if (const auto label = plainLabel.match(argument); label.hasMatch()) {
            const Literal literal{.text = label.captured(1), .isSymbol = argument.startsWith(u':')};
            const RubyCall call{.name = name, .arguments = {{place, {literal}}}};
            return std::ranges::any_of(m_accessors.usesIn({source, {call}}), &LabelUse::isMistake);
        }
        if (const auto given = variable.match(argument); given.hasMatch())
            return mayBeParameter(source->text(), given.capturedView(1));
        return argument.contains(otherLiteral);
    }

    /// Then the method that it belongs to may take labels too.
    static bool mayBeParameter(const QString& code, QStringView variable)
    {
        static const QRegularExpression definition(uR"((?x) \bdef \s+ [^\s(]+ (
            ( \( (?: [^()]++ | (?2) )* \) )?   # parameters in parentheses, which may nest
            (?: [^\n]* , [ ]* \n )* [^\n]*     # the rest of the line, and those that a comma leads on to
        ))"_s);
        static const QRegularExpression betweenWords = unicodePattern(uR"(\W+)"_s);
        QStringList words;
        for (const auto& match : definition.globalMatch(code))
            words += match.captured(1).split(betweenWords);
        return words.contains(variable);
    }

    Accessors m_accessors;
    QStringList m_names;
    /// Views of m_names, so that a word needs no copy to be looked up.
    QSet<QStringView> m_wanted;
};

} // namespace

TestCodePtr readSuspectTestCode(const Snapshot& snapshot)
{
    const TestCodePtr helpers = TestCode::readChosen(snapshot.root, snapshot.folders, nullptr,
                                                     [](const SourcePtr& source) { return !isTestCase(*source); });
    const Skimmer skimmer(snapshot, *helpers);
    return TestCode::readChosen(snapshot.root, snapshot.folders, helpers,
                                [&](const SourcePtr& source) { return skimmer.isSuspect(source); });
}

} // namespace fixtura
