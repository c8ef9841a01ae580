#include "core/ruby/worker/statements.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>
#include <span>

namespace fixtura::worker
{
namespace
{

struct Line {
    QString text;
    /// The line without indentation. Empty for a blank line, a comment or the body of a heredoc.
    QString code;
    qsizetype indentation = 0;
};

bool matches(const QRegularExpression& pattern, const QString& text)
{
    return pattern.match(text).hasMatch();
}

std::vector<Line> splitLines(const QString& source)
{
    static const QRegularExpression heredoc(uR"(<<(?:[-~]["'`]?([A-Za-z_]\w*)|["']?([A-Z_]+)\b))"_s);
    std::vector<Line> lines;
    QStringList terminators;
    for (const QString& text : source.split(u'\n')) {
        const QString code = text.trimmed();
        if (text == u"__END__")
            break;
        if (!terminators.isEmpty()) {
            const bool isComment = terminators.first() == u"=end";
            if (isComment ? text.startsWith(u"=end") : code == terminators.first())
                terminators.removeFirst();
            lines.push_back({isComment ? QString() : text});
        } else if (text.startsWith(u"=begin") || code.isEmpty() || code.startsWith(u'#')) {
            if (text.startsWith(u"=begin"))
                terminators.append(u"=end"_s);
            lines.push_back({text.startsWith(u'=') ? QString() : text});
        } else {
            lines.push_back({text, code, text.indexOf(code[0])});
            if (!code.contains(u"<<"))
                continue;
            for (const auto& match : heredoc.globalMatch(code))
                terminators.append(match.captured(match.lastCapturedIndex()));
        }
    }
    return lines;
}

/// Indentation proposes where a statement ends, and the parser has the last word.
class Guard
{
public:
    Guard(const QString& source, bool isModel, const SyntaxCheck& check)
        : m_lines(splitLines(source)), m_isModel(isModel), m_check(check)
    {
    }

    QString run()
    {
        guardBody(0, m_lines.size(), false);
        return m_output;
    }

private:
    void guardBody(size_t begin, size_t end, bool dropsMethods)
    {
        static const QRegularExpression instanceMethod(uR"(^(?:private |protected )?def (?!self\.|[A-Z]\w*\.))"_s);
        for (size_t at = begin, next = begin; at < end; at = next) {
            next = m_lines[at].code.isEmpty() ? at + 1 : shortened(at, proposedEnd(at, at, end));
            const bool isMethod = dropsMethods && matches(instanceMethod, m_lines[at].code);
            if (m_lines[at].code.isEmpty() || (isMethod && isClosedByEnd(at, next)) || isInert(at, next)) {
                m_output += QString(qsizetype(next - at), u'\n');
                continue;
            }
            const bool isContainer = opensContainer(m_lines[at].code);
            const bool isSound = (isContainer && isClosedByEnd(at, next)) || extendUntilSound(at, next, end);
            if (isContainer && isSound && isEnd(m_lines[lastCodeLine(at, next)].code))
                guardContainer(at, next);
            else
                guardStatement(at, next, isSound);
        }
    }

    /// A declaration that no fixture depends on, and that defines no constant by the way.
    [[nodiscard]] bool isInert(size_t begin, size_t end) const
    {
        static const QRegularExpression declaration(
            uR"(^(?:scope|default_scope|validate\w*|(?:before|after|around)_\w+)[ (]++[^=|+<])"_s);
        static const QRegularExpression assignment(uR"(\b[A-Z]\w*\s*=[^=>~]|;)"_s);
        return m_isModel && matches(declaration, m_lines[begin].code) && isPlainlyOneStatement(begin, end) &&
               !matches(assignment, textOf(begin, end));
    }

    /// Whether the lines need no parser to tell that: each ends in a comma, or the first opens what the last closes.
    [[nodiscard]] bool isPlainlyOneStatement(size_t begin, size_t end) const
    {
        static const QRegularExpression opens(uR"(^[^#]*(?:[{(]|\bdo)(?:\s*\|[^|]*\|)?$)"_s);
        static const QRegularExpression closes(uR"(^(?:[})]+|end)$)"_s);
        const size_t last = lastCodeLine(begin, end);
        const auto goesOn = [](const Line& line) {
            return line.code.isEmpty() || (line.code.endsWith(u',') && !line.code.contains(u'#'));
        };
        return std::ranges::all_of(std::span(m_lines).subspan(begin, last - begin), goesOn) ||
               (matches(opens, m_lines[begin].code) && matches(closes, m_lines[last].code) &&
                m_lines[last].indentation == m_lines[begin].indentation);
    }

    static bool opensContainer(const QString& code)
    {
        static const QRegularExpression opener(
            uR"(^(?:(?:class|module)\s[^;]*[^,(;]|(?:included|prepended|class_methods|with_options|concerning|ActiveSupport\.on_load|[\w:.]+\.(?:to_prepare|after_initialize|class_eval))\b.*\bdo(?:\s*\|[^|]*\|)?(?:\s*#.*)?)$)"_s);
        return matches(opener, code);
    }

    static bool isEnd(const QString& code) { return code == u"end" || code.startsWith(u"end #"); }

    static bool isContinuation(const QString& code)
    {
        static const QRegularExpression start(uR"(^(?:(?:end|else|elsif|when|in|rescue|ensure)\b|[.)\]}]|&\.))"_s);
        return matches(start, code);
    }

    /// A line that is whole does not take in the next ones, however they are indented.
    [[nodiscard]] size_t shortened(size_t begin, size_t end) const
    {
        size_t second = begin + 1;
        while (second < end && m_lines[second].code.isEmpty())
            ++second;
        const bool isWhole = second < end && !m_lines[begin].code.startsWith(u"def ") &&
                             !isContinuation(m_lines[second].code) && m_check(textOf(begin, second).toUtf8()).isValid();
        return isWhole ? second : end;
    }

    /// The next line after `from` that looks like the start of a statement beside the one at `start`.
    [[nodiscard]] size_t proposedEnd(size_t start, size_t from, size_t end) const
    {
        const Line& first = m_lines[start];
        // Some styles indent all that follows a bare `private`.
        if (first.code == u"private" || first.code == u"protected" || first.code == u"public")
            return from + 1;
        size_t next = from + 1;
        while (next < end && (m_lines[next].code.isEmpty() || m_lines[next].indentation > first.indentation ||
                              isContinuation(m_lines[next].code)))
            ++next;
        return next;
    }

    [[nodiscard]] size_t lastCodeLine(size_t begin, size_t end) const
    {
        while (end - 1 > begin && m_lines[end - 1].code.isEmpty())
            --end;
        return end - 1;
    }

    [[nodiscard]] bool isClosedByEnd(size_t begin, size_t end) const
    {
        const Line& last = m_lines[lastCodeLine(begin, end)];
        return isEnd(last.code) && last.indentation == m_lines[begin].indentation;
    }

    [[nodiscard]] QString textOf(size_t begin, size_t end) const
    {
        QString text;
        for (size_t at = begin; at < end; ++at)
            text += m_lines[at].text + u'\n';
        return text;
    }

    bool extendUntilSound(size_t begin, size_t& next, size_t end) const
    {
        constexpr int mostTries = 300;
        size_t candidate = next;
        for (int tries = 0; tries < mostTries; ++tries) {
            const Syntax syntax = m_check(textOf(begin, candidate).toUtf8());
            if (syntax.isValid()) {
                next = candidate;
                return true;
            }
            const bool isUnfinished = syntax.problem.contains(u"unexpected end of file") ||
                                      syntax.problem.contains(u"unexpected $end") ||
                                      syntax.problem.contains(u"unterminated");
            if (!isUnfinished || candidate == end)
                break;
            candidate = proposedEnd(begin, candidate, end);
        }
        return false;
    }

    [[nodiscard]] QString rescueClause(size_t line, const QString& error) const
    {
        QString code = m_lines[line].code.left(200);
        code.replace(u"\\"_s, u"\\\\"_s).replace(u"'"_s, u"\\'"_s);
        return u"::Loader.skipped(self,%1,'%2');"_s.arg(error, code);
    }

    void guardContainer(size_t begin, size_t end)
    {
        static const QRegularExpression subclass(uR"(^class\s+[\w:]+\s*<[^<])"_s);
        static const QRegularExpression constant(uR"(^(?:class|module)\s+([\w:]+))"_s);
        const QString& header = m_lines[begin].code;
        const size_t last = lastCodeLine(begin, end);
        const QString name = constant.match(header).captured(1);
        if (name.isEmpty())
            m_output += u"begin;%1\n"_s.arg(header);
        else
            m_output += u"begin;::Loader.opening(self,'%1');%2\n::Loader.opened(self);"_s.arg(name, header);
        guardBody(begin + 1, last, m_isModel && matches(subclass, header));
        m_output += u"end;rescue ::Exception=>__e;"_s + rescueClause(begin, u"__e"_s) + u"end;"_s +
                    QString(qsizetype(end - last), u'\n');
    }

    void guardStatement(size_t begin, size_t end, bool isSound)
    {
        static const QRegularExpression inclusion(uR"(^include\s+[\w:]+(?:,\s*[\w:]+)+$)"_s);
        if (!isSound) {
            m_output += rescueClause(begin, u"::SyntaxError.new('mruby cannot parse it')"_s) +
                        QString(qsizetype(end - begin), u'\n');
            return;
        }
        QStringList statements{textOf(begin, end)};
        // One module from a missing gem must not cost the others. Ruby includes a list from its end.
        if (matches(inclusion, m_lines[begin].code) && lastCodeLine(begin, end) == begin) {
            statements = {QString(qsizetype(end - begin), u'\n')};
            for (const QString& name : m_lines[begin].code.mid(7).split(u','))
                statements.prepend(u"include "_s + name + u';');
        }
        for (const QString& statement : std::as_const(statements))
            m_output +=
                u"begin;"_s + statement + u"rescue ::Exception=>__e;"_s + rescueClause(begin, u"__e"_s) + u"end;"_s;
    }

    std::vector<Line> m_lines;
    bool m_isModel;
    const SyntaxCheck& m_check;
    QString m_output;
};

} // namespace

QByteArray guardStatements(const QByteArray& source, bool isModel, const SyntaxCheck& check)
{
    return Guard(QString::fromUtf8(source.constData(), source.size()).remove(u'\r'), isModel, check).run().toUtf8();
}

} // namespace fixtura::worker
