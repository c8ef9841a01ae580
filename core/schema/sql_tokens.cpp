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
    return at < 0 ? sql.size() : at + closer.size();
}

/// The end of the comment, quote, word or sign that starts at `begin`.
qsizetype endOfAtom(QStringView sql, qsizetype begin, bool backslashEscapes)
{
    FIXTURA_ASSERT(begin >= 0 && begin < sql.size());
    const QStringView rest = sql.mid(begin);
    if (rest.startsWith(u"--"))
        return endOf(sql, u"\n", begin);
    if (rest.startsWith(u"/*"))
        return endOf(sql, u"*/", begin + 2);
    qsizetype end = begin + 1;
    if (isQuote(rest[0])) {
        for (; end < sql.size(); ++end) {
            const bool isDoubled = sql[end] == rest[0] && sql.mid(end + 1).startsWith(rest[0]);
            if (isDoubled || (backslashEscapes && sql[end] == u'\\'))
                ++end;
            else if (sql[end] == rest[0])
                return end + 1;
        }
        return sql.size();
    }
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
    if (token.isEmpty() || !isQuote(token[0]))
        return token.toString();
    return insideOf(token).toString().replace(QString(2, token[0]), token[0]);
}

} // namespace

QStringView insideOf(SqlToken token)
{
    return token.size() < 2 ? QStringView() : token.mid(1, token.size() - 2);
}

std::vector<SqlToken> tokenizeSql(QStringView sql)
{
    // Only MySQL quotes names with backticks, and only there does a backslash escape.
    const bool backslashEscapes = sql.contains(u"` ") && !sql.contains(u"standard_conforming_strings");
    std::vector<SqlToken> tokens;
    for (qsizetype begin = 0, end = 0; begin < sql.size(); begin = end) {
        int depth = 0;
        do {
            if (sql[end] == u'(')
                ++depth;
            else if (sql[end] == u')')
                --depth;
            // A backslash at this level starts a command of psql, which runs to the end of the line.
            end = sql[end] == u'\\' ? endOf(sql, u"\n", end) : endOfAtom(sql, end, backslashEscapes);
        } while (depth > 0 && end < sql.size());
        const SqlToken token = sql.mid(begin, end - begin);
        if (!token[0].isSpace() && token[0] != u'\\' && !token.startsWith(u"--") && !token.startsWith(u"/*"))
            tokens.push_back(token);
    }
    return tokens;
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
    return last.isNull() ? QString() : QStringView(first.begin(), last.end()).toString();
}

QString SqlCursor::takeRest()
{
    const auto rest = std::exchange(m_tokens, {});
    return rest.empty() ? QString() : QStringView(rest.front().begin(), rest.back().end()).toString();
}

std::vector<SqlCursor> SqlCursor::split(QChar separator) const
{
    std::vector<SqlCursor> parts;
    for (auto begin = m_tokens.begin(); begin != m_tokens.end();) {
        const auto end = std::find_if(begin, m_tokens.end(), [&](SqlToken token) { return token == separator; });
        parts.emplace_back(std::span(begin, end));
        begin = end == m_tokens.end() ? end : end + 1;
    }
    return parts;
}

} // namespace fixtura
