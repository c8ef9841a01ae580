#include "core/sheets/workbook.h"

#include "core/base/numbers.h"
#include "core/formats/psych_scalar.h"

#include <QXmlStreamReader>

namespace fixtura
{

Result<QList<Worksheet>> readWorkbook(const QByteArray& bytes, qint64 mostMegabytes)
{
    const ZipArchive archive(bytes, mostMegabytes);
    if (archive.contains(u"xl/workbook.xml"_s))
        return workbook::readXlsx(archive);
    if (archive.contains(u"content.xml"_s))
        return workbook::readOds(archive);
    return Error{Tr::tr("This is a ZIP archive, but not a valid .xlsx or .ods workbook.")};
}

Value workbook::numberOf(const QString& digits)
{
    constexpr int shownDigits = 15;
    bool isWhole = false;
    if (const qint64 whole = digits.toLongLong(&isWhole); isWhole)
        return whole;
    if (!isNumber(digits))
        return Symbol{digits};
    const QString plain = plainDecimal(digits, -1, shownDigits);
    if (plain.endsWith(u".0"))
        return readPlainScalar(plain.chopped(2));
    return Decimal{plain};
}

Value workbook::momentOf(const QString& text)
{
    if (const QDate date = QDate::fromString(text, Qt::ISODate); date.isValid() && !text.contains(u'T'))
        return date;
    if (Value time = readPlainScalar(text); time.is(Value::Kind::Time))
        return time;
    return Symbol{text};
}

QString workbook::clockTimeOf(qint64 milliseconds)
{
    constexpr qint64 hour = 3'600'000;
    const QTime rest = QTime::fromMSecsSinceStartOfDay(int(std::abs(milliseconds) % hour));
    QString hours = QString::number(std::abs(milliseconds) / hour).rightJustified(2, u'0');
    if (milliseconds < 0)
        hours.prepend(u'-');
    if (rest.msec() == 0)
        return hours + rest.toString(u":mm:ss");
    return hours + rest.toString(u":mm:ss.zzz");
}

Value workbook::uncomputedFormula()
{
    return Symbol{Tr::tr("a formula without its result")};
}

Result<> workbook::requireWellFormed(const QXmlStreamReader& xml, const QString& part)
{
    if (xml.hasError())
        return Error{Tr::tr("The workbook is damaged: its part %1 cannot be read.").arg(part) + u' ' +
                     xml.errorString()};
    return {};
}

Error workbook::tooManyCells()
{
    return {Tr::tr("The sheet has too many cells.")};
}

} // namespace fixtura
