#include "core/base/ranges.h"
#include "core/sheets/workbook.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace fixtura::workbook
{
namespace
{

QString officeAttribute(const QXmlStreamAttributes& attributes, const QString& name)
{
    return attributes.value(u"urn:oasis:names:tc:opendocument:xmlns:office:1.0"_s, name).toString();
}

QStringView anyAttribute(const QXmlStreamAttributes& attributes, QStringView name)
{
    if (const QXmlStreamAttribute* found = findItem(attributes, name, &QXmlStreamAttribute::name))
        return found->value();
    return {};
}

int countIn(const QXmlStreamAttributes& attributes, QStringView name, int most)
{
    return std::clamp(anyAttribute(attributes, name).toInt(), 1, most);
}

QString readParagraph(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isCharacters())
            text += xml.text();
        else if (xml.isEndElement())
            --depth;
        if (!xml.isStartElement())
            continue;
        ++depth;
        if (xml.name() == u"s")
            text += QString(countIn(xml.attributes(), u"c", mostColumns), u' ');
        else if (xml.name() == u"tab")
            text += u'\t';
        else if (xml.name() == u"line-break")
            text += u'\n';
    }
    return text;
}

/// From "PT08H15M00S".
Value durationOf(const QString& text)
{
    static const QRegularExpression parts(uR"(\A(-?)PT(\d{1,6})H(\d\d?)M(\d\d?(?:\.\d+)?)S\z)"_s);
    const auto match = parts.match(text);
    if (!match.hasMatch())
        return Symbol{text};
    const double minutes = match.captured(2).toDouble() * 60 + match.captured(3).toDouble();
    const qint64 milliseconds = std::llround((minutes * 60 + match.captured(4).toDouble()) * 1000);
    if (match.captured(1).isEmpty())
        return clockTimeOf(milliseconds);
    return clockTimeOf(-milliseconds);
}

Value readOdsCell(QXmlStreamReader& xml)
{
    static const QRegularExpression paddedCode(uR"(\A[^\d.,]*0[^.,]*\d[^.,]*\z)"_s);
    static const QRegularExpression otherThanDigits(u"\\D"_s);
    const QXmlStreamAttributes attributes = xml.attributes();
    QStringList paragraphs;
    while (xml.readNextStartElement()) {
        // Comments and drawings have paragraphs too.
        if (xml.name() == u"p")
            paragraphs.append(readParagraph(xml));
        else
            xml.skipCurrentElement();
    }
    const QString shown = paragraphs.join(u'\n');
    const QString type = officeAttribute(attributes, u"value-type"_s);
    const auto isErrorMark = [](const QXmlStreamAttribute& attribute) {
        return attribute.name() == u"value-type" && attribute.value() == u"error";
    };
    if (std::ranges::any_of(attributes, isErrorMark))
        return Symbol{shown};
    if (isOneOf(type, u"float", u"currency", u"percentage")) {
        Value number = numberOf(officeAttribute(attributes, u"value"_s));
        const QString digits = QString(shown).remove(otherThanDigits);
        // A code that is shown with zeros in front, such as 007, keeps them.
        if (shown.contains(paddedCode) && digits.toLongLong() == number.integer(-1))
            return digits;
        return number;
    }
    if (type == u"date")
        return momentOf(officeAttribute(attributes, u"date-value"_s));
    if (type == u"time")
        return durationOf(officeAttribute(attributes, u"time-value"_s));
    if (type == u"boolean")
        return officeAttribute(attributes, u"boolean-value"_s) == u"true";
    if (paragraphs.isEmpty() && type.isEmpty() && !anyAttribute(attributes, u"formula").isEmpty())
        return uncomputedFormula();
    return shown;
}

/// The cells of the row at which the reader stands, without their row's number.
std::vector<WorkbookCell> readOdsRow(QXmlStreamReader& xml, int row, std::vector<MergedCell>& merges)
{
    std::vector<WorkbookCell> cells;
    for (int column = 0; xml.readNextStartElement();) {
        const int end = column + countIn(xml.attributes(), u"number-columns-repeated", mostColumns);
        if (const int height = countIn(xml.attributes(), u"number-rows-spanned", mostRows); height > 1)
            merges.push_back({row, column, height});
        const Value value = readOdsCell(xml);
        const bool isFilled = !value.toString().isEmpty();
        if (isFilled && end > mostColumns)
            xml.raiseError(Tr::tr("A cell lies outside the sheet."));
        for (; isFilled && column < end; ++column)
            cells.push_back({0, column, value});
        column = std::min(end, mostColumns);
    }
    return cells;
}

} // namespace

Result<QList<Worksheet>> readOds(const ZipArchive& archive)
{
    const QString part = u"content.xml"_s;
    const auto bytes = archive.read(part);
    FIXTURA_TRY(bytes);
    QXmlStreamReader xml(*bytes);
    QList<Worksheet> sheets;
    qint64 cellCount = 0;
    int row = 0;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"table") {
            sheets.append({anyAttribute(xml.attributes(), u"name").toString()});
            row = 0;
        } else if (xml.name() == u"table-row" && !sheets.isEmpty()) {
            const int end = row + countIn(xml.attributes(), u"number-rows-repeated", mostRows);
            const std::vector<WorkbookCell> cells = readOdsRow(xml, row, sheets.last().merges);
            cellCount += std::ssize(cells) * (end - row);
            if (cellCount > mostCells || (!cells.empty() && end > mostRows))
                return tooManyCells();
            for (; !cells.empty() && row < end; ++row) {
                for (const WorkbookCell& cell : cells)
                    sheets.last().cells.push_back({row, cell.column, cell.value});
            }
            row = std::min(end, mostRows);
        }
    }
    FIXTURA_TRY(requireWellFormed(xml, part));
    return sheets;
}

} // namespace fixtura::workbook
