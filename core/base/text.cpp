#include "core/base/text.h"

#include <QStringDecoder>
#include <QVarLengthArray>

#include <algorithm>
#include <numeric>

namespace fixtura
{
namespace
{

/// Edit distance in which swapping two neighbours is one step. Gives up at `bound`.
qsizetype editDistance(QStringView a, QStringView b, qsizetype bound)
{
    using Line = QVarLengthArray<qsizetype, 64>;
    Line older(b.size() + 1);
    Line previous(b.size() + 1);
    Line current(b.size() + 1);
    std::iota(current.begin(), current.end(), 0);
    previous = current;
    for (qsizetype i = 1; i <= a.size(); ++i) {
        older = previous;
        previous = current;
        current[0] = i;
        for (qsizetype j = 1; j <= b.size(); ++j) {
            const int change = a[i - 1].toLower() == b[j - 1].toLower() ? 0 : 1;
            current[j] = std::min({previous[j] + 1, current[j - 1] + 1, previous[j - 1] + change});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                current[j] = std::min(current[j], older[j - 2] + 1);
        }
        if (*std::min_element(current.begin(), current.end()) >= bound)
            return bound;
    }
    return current.last();
}

} // namespace

qsizetype findRare(QStringView text, QStringView wanted, qsizetype from)
{
    qsizetype at = text.indexOf(wanted.front(), from);
    while (at >= 0 && !text.sliced(at).startsWith(wanted))
        at = text.indexOf(wanted.front(), at + 1);
    return at;
}

QString abridged(QStringView text, qsizetype length)
{
    QString line = text.left(length + 1).toString();
    line.remove(u'\r').replace(u'\n', u'↵');
    if (text.size() > length)
        return line.left(length - 1) + u'…';
    return line;
}

NearestWord::NearestWord(QString word)
    : m_word(std::move(word)), m_bound(std::clamp<qsizetype>(m_word.size() / 3, 1, 4) + 1)
{
}

void NearestWord::consider(const QString& candidate)
{
    constexpr qsizetype longestWord = 200;
    if (candidate.size() > longestWord || std::abs(candidate.size() - m_word.size()) >= m_bound)
        return;
    const qsizetype distance = editDistance(m_word, candidate, m_bound);
    if (distance < m_bound) {
        m_bound = distance;
        m_best = candidate;
    }
}

QString nearestWord(const QString& word, const QStringList& candidates)
{
    NearestWord nearest(word);
    for (const QString& candidate : candidates)
        nearest.consider(candidate);
    return nearest.best();
}

QString withSuggestion(const QString& message, const QString& suggestion)
{
    if (suggestion.isEmpty())
        return message;
    return message + u' ' + Tr::tr("Did you mean \"%1\"?").arg(suggestion);
}

QString wholeText(QByteArrayView utf8)
{
    // fromUtf8() would drop a byte-order mark, but is much the faster.
    if (!utf8.isEmpty() && utf8.front() != '\xEF')
        return QString::fromUtf8(utf8);
    QStringDecoder decoder(QStringDecoder::Utf8, QStringDecoder::Flag::ConvertInitialBom);
    return decoder.decode(utf8);
}

qsizetype longestRunOf(QStringView text, QChar character)
{
    qsizetype longest = 0;
    qsizetype run = 0;
    for (const QChar other : text) {
        if (other == character)
            ++run;
        else
            run = 0;
        longest = std::max(longest, run);
    }
    return longest;
}

} // namespace fixtura
