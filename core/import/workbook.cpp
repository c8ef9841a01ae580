#include "core/import/workbook.h"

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
    return plain.endsWith(u".0") ? readPlainScalar(plain.chopped(2)) : Value(Decimal{plain});
}

Value workbook::momentOf(const QString& text)
{
    if (const QDate date = QDate::fromString(text, Qt::ISODate); date.isValid() && !text.contains(u'T'))
        return date;
    const Value time = readPlainScalar(text);
    return time.is(Value::Kind::Time) ? time : Value(Symbol{text});
}

QString workbook::clockTimeOf(qint64 milliseconds)
{
    constexpr qint64 hour = 3'600'000;
    const QTime rest = QTime::fromMSecsSinceStartOfDay(int(std::abs(milliseconds) % hour));
    const QString hours = QString::number(std::abs(milliseconds) / hour).rightJustified(2, u'0');
    return (milliseconds < 0 ? u'-' + hours : hours) + rest.toString(rest.msec() == 0 ? u":mm:ss" : u":mm:ss.zzz");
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
