#pragma once

#include "core/base/text.h"
#include "core/schema/sql_syntax.h"

#include <span>
#include <vector>

namespace fixtura
{

/// A word, a quoted name or text, a sign, or a whole group in parentheses.
using SqlToken = QStringView;

/// Splits SQL into tokens, without its comments.
[[nodiscard]] std::vector<SqlToken> tokenizeSql(QStringView sql, const SqlSyntax& syntax = {});

/// Whether a quote, a comment or a parenthesis is still open at the end, so that the tokens cannot be relied on.
[[nodiscard]] bool endsOpen(QStringView sql, const SqlSyntax& syntax);

/// Steps through the tokens of one statement or clause.
class SqlCursor
{
public:
    explicit SqlCursor(std::span<const SqlToken> tokens) : m_tokens(tokens) {}

    [[nodiscard]] bool atEnd() const { return m_tokens.empty(); }
    [[nodiscard]] bool atGroup() const { return peek().startsWith(u'('); }
    [[nodiscard]] SqlToken peek() const { return atEnd() ? SqlToken() : m_tokens.front(); }
    SqlToken take();
    /// Takes the words, given with spaces between them, if they come next.
    bool accept(QStringView words);
    /// Takes the first of the phrases that comes next.
    bool acceptAny(std::initializer_list<QStringView> phrases);
    /// Moves past the words, wherever they are; stays put if they are nowhere.
    bool seek(QStringView words);
    /// A name without its quotes, with any schema before it.
    QString takeName();
    /// The names in a group. Empty if one of them is an expression.
    QStringList takeNames();
    /// The SQL up to the first of the words, or to the end.
    QString takeUntil(QStringView anyOfWords);
    QString takeRest();
    /// The stretches between the separators.
    [[nodiscard]] std::vector<SqlCursor> split(QChar separator) const;

private:
    std::span<const SqlToken> m_tokens;
};

/// What stands between a group's parentheses or a quote's ends.
[[nodiscard]] QStringView insideOf(SqlToken token);

} // namespace fixtura
