#include "core/new_records/example_values.h"

#include "core/base/identify.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Cuts the stem short, so that the whole fits into the column.
QString fitted(const Column& column, const QString& stem, const QString& ending)
{
    if (column.type != ColumnType::Text || column.precision <= 0)
        return stem + ending;
    return QString(stem.left(std::max<qsizetype>(column.precision - ending.size(), 0)) + ending)
        .right(column.precision);
}

} // namespace

QString exampleValue(const Column& column, const QString& label, int number)
{
    const QDate day = QDate::currentDate().addDays(number);
    QString ending;
    if (number > 0)
        ending = u'_' + QString::number(number + 1);
    if (column.isArray)
        return u"[]"_s;
    switch (column.type) {
    case ColumnType::Integer:
    case ColumnType::Float:
    case ColumnType::Decimal: return QString::number(number + 1);
    case ColumnType::Date: return day.toString(Qt::ISODate);
    case ColumnType::DateTime: return day.toString(Qt::ISODate) + u" 12:00:00"_s;
    case ColumnType::Time: return QTime(12, 0).addSecs(number).toString(Qt::ISODate);
    case ColumnType::Json:
    case ColumnType::Hstore:
        if (number == 0)
            return u"{}"_s;
        return uR"({"number":"%1"})"_s.arg(number + 1);
    case ColumnType::Uuid: return identifyUuid(QString(label + ending));
    default: return fitted(column, label, ending);
    }
}

LabelChange::LabelChange(const QString& oldLabel, const QString& newLabel)
{
    QStringList oldWords = oldLabel.split(u'_');
    QStringList newWords = newLabel.split(u'_');
    const auto hasWordsLeft = [&] { return !oldWords.isEmpty() && newWords.size() > 1; };
    while (hasWordsLeft() && oldWords.first() == newWords.first()) {
        oldWords.removeFirst();
        newWords.removeFirst();
    }
    while (hasWordsLeft() && oldWords.last() == newWords.last()) {
        oldWords.removeLast();
        newWords.removeLast();
    }
    before = oldWords.join(u'_');
    after = newWords.join(u'_');
}

QString LabelChange::applyTo(const QString& text) const
{
    if (before.isEmpty())
        return {};
    const QRegularExpression words(uR"((?<![\p{L}\d])%1(?![\p{L}\d]))"_s.arg(QRegularExpression::escape(before)),
                                   QRegularExpression::CaseInsensitiveOption);
    const auto match = words.match(text);
    if (!match.hasMatch())
        return {};
    QString replacement = after;
    if (match.captured().front().isUpper())
        replacement = after.left(1).toUpper() + after.mid(1);
    return QString(text).replace(match.capturedStart(), match.capturedLength(), replacement);
}

QString LabelChange::follow(const QString& label) const
{
    if (before.isEmpty())
        return label + u'_' + after;
    QString replaced = applyTo(label);
    if (replaced.isNull())
        return after + u'_' + label;
    return replaced;
}

QString variedText(const Column& column, const QString& text, const LabelChange& change, int number)
{
    QString replaced = change.applyTo(text);
    if (number == 0 && !replaced.isNull() && fitted(column, replaced, {}) == replaced)
        return replaced;
    const QString digits = QString::number(number + 2);
    // An address stays one.
    if (const qsizetype at = text.indexOf(u'@'); at > 0)
        return fitted(column, text.left(at), digits + text.mid(at));
    if (text.contains(u' '))
        return fitted(column, text, u' ' + digits);
    return fitted(column, text, digits);
}

} // namespace fixtura
