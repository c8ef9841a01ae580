#include "core/schema/sql_tokens.h"

#include "core/base/assertion.h"

#include <algorithm>

namespace fixtura
{
namespace
{

bool isWordCharacter(QChar c)
{
    return c.isLetterOrNumber() || c == u'_' || c == u'$';
}
bool isQuote(QChar c)
{
    return c == u'\'' || c == u'"' || c == u'`';
}

qsizetype endOf(QStringView sql, QStringView closer, qsizetype from)
{
    const qsizetype at = sql.indexOf(closer, from);
    if (at < 0)
        return sql.size();
    return at + closer.size();
}

qsizetype endOfComment(QStringView sql, qsizetype begin, bool nests)
{
    int depth = 1;
    qsizetype end = begin + 2;
    while (depth > 0 && end < sql.size()) {
        if (nests && sql.mid(end).startsWith(u"/*")) {
            ++depth;
            end += 2;
        } else if (sql.mid(end).startsWith(u"*/")) {
            --depth;
            end += 2;
        } else {
            ++end;
        }
    }
    return end;
}

qsizetype endOfQuote(QStringView sql, qsizetype begin, bool backslashEscapes)
{
    const QChar quote = sql[begin];
    for (qsizetype end = begin + 1; end < sql.size(); ++end) {
        const bool isDoubled = sql[end] == quote && sql.mid(end + 1).startsWith(quote);
        if (isDoubled || (backslashEscapes && sql[end] == u'\\'))
            ++end;
        else if (sql[end] == quote)
            return end + 1;
    }
    return sql.size();
}

/// The end of the comment, quote, word or sign that starts at `begin`.
qsizetype endOfAtom(QStringView sql, qsizetype begin, const SqlSyntax& syntax)
{
    FIXTURA_ASSERT(begin >= 0 && begin < sql.size());
    const QStringView rest = sql.mid(begin);
    if (rest.startsWith(u"--"))
        return endOf(sql, u"\n", begin);
    if (rest.startsWith(u"/*"))
        return endOfComment(sql, begin, syntax.commentsNest);
    if (isQuote(rest[0]))
        return endOfQuote(sql, begin, syntax.backslashEscapes && rest[0] != u'`');
    if (rest.startsWith(u"E'", Qt::CaseInsensitive))
        return endOfQuote(sql, begin + 1, /*backslashEscapes=*/true);
    if (rest[0] == u'[' && syntax.bracketsQuoteNames)
        return endOf(sql, u"]", begin);
    qsizetype end = begin + 1;
    const bool isDollarQuote = rest[0] == u'$';
    while (isWordCharacter(rest[0]) && end < sql.size() && isWordCharacter(sql[end])) {
        ++end;
        if (isDollarQuote && sql[end - 1] == u'$')
            return endOf(sql, sql.mid(begin, end - begin), end);
    }
    return end;
}

QString unquoted(SqlToken token)
{
    if (token.size() > 1 && token[0] == u'[')
        return insideOf(token).toString();
    if (token.isEmpty() || !isQuote(token[0]))
        return token.toString();
    return insideOf(token).toString().replace(QString(2, token[0]), token[0]);
}

} // namespace

QStringView insideOf(SqlToken token)
{
    if (token.size() < 2)
        return QStringView();
    return token.mid(1, token.size() - 2);
}

std::vector<SqlToken> tokenizeSql(QStringView sql, const SqlSyntax& syntax)
{
    std::vector<SqlToken> tokens;
    for (qsizetype begin = 0, end = 0; begin < sql.size(); begin = end) {
        int depth = 0;
        do {
            if (sql[end] == u'(')
                ++depth;
            else if (sql[end] == u')')
                --depth;
            // A backslash at this level starts a command of psql, which runs to the end of the line.
            if (sql[end] == u'\\')
                end = endOf(sql, u"\n", end);
            else
                end = endOfAtom(sql, end, syntax);
        } while (depth > 0 && end < sql.size());
        const SqlToken token = sql.mid(begin, end - begin);
        const bool isComment = token.startsWith(u"--") || token.startsWith(u"/*");
        if (!isComment && !token[0].isSpace() && token[0] != u'\\')
            tokens.push_back(token);
    }
    return tokens;
}

bool endsOpen(QStringView sql, const SqlSyntax& syntax)
{
    const QString marked = sql.toString() + u"\n?"_s;
    const std::vector<SqlToken> tokens = tokenizeSql(marked, syntax);
    return tokens.empty() || tokens.back().end() != QStringView(marked).end() || tokens.back() != u"?";
}

SqlToken SqlCursor::take()
{
    const SqlToken token = peek();
    if (!atEnd())
        m_tokens = m_tokens.subspan(1);
    return token;
}

bool SqlCursor::accept(QStringView words)
{
    SqlCursor ahead = *this;
    for (const QStringView word : words.tokenize(u' ')) {
        if (ahead.take().compare(word, Qt::CaseInsensitive) != 0)
            return false;
    }
    *this = ahead;
    return true;
}

bool SqlCursor::acceptAny(std::initializer_list<QStringView> phrases)
{
    return std::ranges::any_of(phrases, [this](QStringView words) { return accept(words); });
}

bool SqlCursor::seek(QStringView words)
{
    for (SqlCursor ahead = *this; !ahead.atEnd(); ahead.take()) {
        if (ahead.accept(words)) {
            *this = ahead;
            return true;
        }
    }
    return false;
}

QString SqlCursor::takeName()
{
    QString name = unquoted(take());
    while (accept(u"."))
        name += u'.' + unquoted(take());
    return name;
}

QStringList SqlCursor::takeNames()
{
    const auto tokens = tokenizeSql(insideOf(take()));
    QStringList names;
    for (SqlCursor item : SqlCursor(tokens).split(u',')) {
        const bool isExpression = item.atGroup();
        names.append(item.takeName());
        if (isExpression || item.atGroup())
            return {};
    }
    return names;
}

QString SqlCursor::takeUntil(QStringView anyOfWords)
{
    const QList<QStringView> words = anyOfWords.split(u',');
    const auto comesNext = [this](QStringView word) { return SqlCursor(*this).accept(word); };
    const SqlToken first = peek();
    SqlToken last;
    while (!atEnd() && std::ranges::none_of(words, comesNext))
        last = take();
    if (last.isNull())
        return {};
    return QStringView(first.begin(), last.end()).toString();
}

QString SqlCursor::takeRest()
{
    const auto rest = std::exchange(m_tokens, {});
    if (rest.empty())
        return {};
    return QStringView(rest.front().begin(), rest.back().end()).toString();
}

std::vector<SqlCursor> SqlCursor::split(QChar separator) const
{
    std::vector<SqlCursor> parts;
    for (auto begin = m_tokens.begin(); begin != m_tokens.end();) {
        const auto end = std::find_if(begin, m_tokens.end(), [&](SqlToken token) { return token == separator; });
        parts.emplace_back(std::span(begin, end));
        if (end == m_tokens.end())
            break;
        begin = end + 1;
    }
    return parts;
}

} // namespace fixtura
