#pragma once

#include <QCoreApplication>
#include <QString>

namespace fixtura
{

using namespace Qt::StringLiterals;

/// The one translation context of the whole product.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Fixtura)
};

constexpr bool isDigit(QChar c)
{
    return c.unicode() >= u'0' && c.unicode() <= u'9';
}
constexpr bool isBlank(QChar c)
{
    return c == u' ' || c == u'\t';
}
constexpr bool isLineBreak(QChar c)
{
    return c == u'\n' || c == u'\r';
}

/// Like QStringView::indexOf(), which takes many times as long where the first character is a rare one.
[[nodiscard]] qsizetype findRare(QStringView text, QStringView wanted, qsizetype from = 0);

/// The text on one line, cut to at most `length` characters, for messages and cells.
[[nodiscard]] QString abridged(QStringView text, qsizetype length = 60);

/// Unlike QString::fromUtf8(), it keeps a leading byte order mark.
[[nodiscard]] QString wholeText(QByteArrayView utf8);

/// The most times that the character stands in a row.
[[nodiscard]] qsizetype longestRunOf(QStringView text, QChar character);

/// Finds the candidate that a misspelt word most likely meant.
class NearestWord
{
public:
    explicit NearestWord(QString word);
    void consider(const QString& candidate);
    /// Empty when no candidate came close.
    [[nodiscard]] QString best() const { return m_best; }

private:
    QString m_word;
    QString m_best;
    qsizetype m_bound;
};

[[nodiscard]] QString nearestWord(const QString& word, const QStringList& candidates);

/// Appends "Did you mean …?" to the message unless the suggestion is empty.
[[nodiscard]] QString withSuggestion(const QString& message, const QString& suggestion);

} // namespace fixtura
