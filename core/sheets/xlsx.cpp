#include "core/base/dates.h"
#include "core/base/ranges.h"
#include "core/sheets/workbook.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace fixtura::workbook
{
namespace
{

/// What a cell's format says of its number, which is all that tells a date from an amount.
struct NumberFormat {
    bool hasDate = false;
    bool hasTime = false;
    /// For a code that is shown with zeros in front, such as 007.
    int leastDigits = 0;
};

NumberFormat builtInFormat(int id)
{
    const auto isBetween = [id](int first, int last) { return id >= first && id <= last; };
    const bool isTime = isBetween(18, 21) || isBetween(32, 33) || isBetween(45, 47);
    const bool isDate = isBetween(14, 17) || isBetween(27, 31) || isBetween(34, 36) || isBetween(50, 58);
    return {isDate || id == 22, isTime || id == 22};
}

NumberFormat customFormat(QString code)
{
    static const QRegularExpression decoration(uR"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|am/pm)"_s);
    static const QRegularExpression zeros(uR"(\A[-/ ()]*0[-/ ()0]*\z)"_s);
    code = code.toLower().remove(decoration);
    const bool hasTime = code.contains(u'h') || code.contains(u's');
    // Beside hours or seconds, "m" stands for minutes.
    const bool hasDate = code.contains(u'y') || code.contains(u'd') || (code.contains(u'm') && !hasTime);
    NumberFormat format{.hasDate = hasDate, .hasTime = hasTime};
    if (code.contains(zeros))
        format.leastDigits = int(code.count(u'0'));
    return format;
}

/// A character that XML cannot hold is written as _x000D_.
QString unescapedText(QString text)
{
    static const QRegularExpression escape(u"_x([0-9A-Fa-f]{4})_"_s);
    for (qsizetype at = text.indexOf(u"_x"); at >= 0; at = text.indexOf(u"_x", at + 1)) {
        const auto match =
            escape.match(text, at, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
        if (match.hasMatch())
            text.replace(at, match.capturedLength(), QChar(match.capturedView(1).toUShort(nullptr, 16)));
    }
    return text.replace(u"\r\n"_s, u"\n"_s);
}

/// The runs of a string, without the hints on how to pronounce it.
QString readRuns(QXmlStreamReader& xml)
{
    QString text;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            text += readRuns(xml);
        else
            xml.skipCurrentElement();
    }
    return text;
}

/// From "C7", counted from 0.
int columnOfReference(QStringView reference)
{
    int column = 0;
    for (qsizetype at = 0; at < reference.size() && reference[at].isLetter() && column <= mostColumns; ++at)
        column = column * 26 + reference[at].toUpper().unicode() - u'A' + 1;
    return column - 1;
}

class XlsxReader
{
public:
    explicit XlsxReader(const ZipArchive& archive) : m_archive(archive) {}

    Result<QList<Worksheet>> read()
    {
        FIXTURA_TRY(readPart(u"xl/_rels/workbook.xml.rels"_s, &XlsxReader::readRelationship));
        FIXTURA_TRY(readPart(u"xl/workbook.xml"_s, &XlsxReader::readWorkbookElement));
        if (const QString part = m_partsByType.value(u"styles"_s); !part.isEmpty())
            FIXTURA_TRY(readPart(part, &XlsxReader::readStyleElement));
        if (const QString part = m_partsByType.value(u"sharedStrings"_s); !part.isEmpty())
            FIXTURA_TRY(readPart(part, &XlsxReader::readSharedString));
        for (const auto& [name, part] : std::as_const(m_sheetParts)) {
            m_sheets.append({name});
            m_row = -1;
            FIXTURA_TRY(readPart(part, &XlsxReader::readSheetElement));
        }
        return m_sheets;
    }

private:
    /// Calls `readElement` at the start of each element.
    Result<> readPart(const QString& part, void (XlsxReader::*readElement)(QXmlStreamReader&))
    {
        const auto bytes = m_archive.read(part);
        FIXTURA_TRY(bytes);
        QXmlStreamReader xml(*bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                (this->*readElement)(xml);
        }
        return requireWellFormed(xml, part);
    }

    void readRelationship(QXmlStreamReader& xml)
    {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QString target = attributes.value("Target"_L1).toString();
        // A target starts at the archive's root, or else at the workbook's folder.
        const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : u"xl/"_s + target);
        m_partsById.insert(attributes.value("Id"_L1).toString(), part);
        m_partsByType.insert(attributes.value("Type"_L1).toString().section(u'/', -1), part);
    }

    void readWorkbookElement(QXmlStreamReader& xml)
    {
        const QXmlStreamAttributes attributes = xml.attributes();
        if (isOneOf(attributes.value("date1904"_L1), u"1", u"true"))
            m_countsFrom1904 = true;
        if (xml.name() != u"sheet")
            return;
        for (const QXmlStreamAttribute& attribute : attributes) {
            if (attribute.name() == u"id")
                m_sheetParts.append(
                    {attributes.value("name"_L1).toString(), m_partsById.value(attribute.value().toString())});
        }
    }

    void readStyleElement(QXmlStreamReader& xml)
    {
        const bool listsFormats = xml.name() == u"numFmts";
        if (!listsFormats && xml.name() != u"cellXfs")
            return;
        for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const int id = attributes.value("numFmtId"_L1).toInt();
            if (listsFormats)
                m_customFormats.insert(id, customFormat(attributes.value("formatCode"_L1).toString()));
            else
                m_styles.append(m_customFormats.value(id, builtInFormat(id)));
        }
    }

    void readSharedString(QXmlStreamReader& xml)
    {
        if (xml.name() == u"si")
            m_strings.append(unescapedText(readRuns(xml)));
    }

    void readSheetElement(QXmlStreamReader& xml)
    {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView reference = attributes.value("r"_L1);
        if (xml.name() == u"row") {
            if (reference.isEmpty())
                ++m_row;
            else
                m_row = reference.toInt() - 1;
            m_column = -1;
        } else if (xml.name() == u"c") {
            if (reference.isEmpty())
                ++m_column;
            else
                m_column = columnOfReference(reference);
            const Value value = readCell(xml, attributes);
            if (m_row < 0 || m_row >= mostRows || m_column < 0 || m_column >= mostColumns)
                xml.raiseError(Tr::tr("A cell lies outside the sheet."));
            else if (!value.toString().isEmpty())
                m_sheets.last().cells.push_back({m_row, m_column, value});
        } else if (xml.name() == u"mergeCell") {
            readMerge(attributes.value("ref"_L1).toString());
        }
    }

    /// From "B2:B4". Merges follow the cells of their sheet.
    void readMerge(const QString& range)
    {
        static const QRegularExpression corners(uR"(\A[A-Z]+(\d{1,7}):[A-Z]+(\d{1,7})\z)"_s);
        if (const auto match = corners.match(range); match.hasMatch()) {
            const int row = match.capturedView(1).toInt() - 1;
            m_sheets.last().merges.push_back({row, columnOfReference(range), match.capturedView(2).toInt() - row});
        }
    }

    [[nodiscard]] Value readCell(QXmlStreamReader& xml, const QXmlStreamAttributes& attributes) const
    {
        const QStringView type = attributes.value("t"_L1);
        QString text;
        bool hasFormula = false;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"f")
                hasFormula = true;
            if (xml.name() == u"v")
                text = xml.readElementText();
            else if (xml.name() == u"is")
                text = readRuns(xml);
            else
                xml.skipCurrentElement();
        }
        if (type == u"str" || type == u"inlineStr")
            return unescapedText(text);
        if (text.isEmpty() && hasFormula)
            return uncomputedFormula();
        if (text.isEmpty())
            return {};
        if (type == u"s") {
            if (text.toUInt() >= m_strings.size())
                xml.raiseError(Tr::tr("A cell's text is missing."));
            return m_strings.value(text.toUInt());
        }
        if (type == u"b")
            return text == u"1" || text == u"true";
        if (type == u"e")
            return Symbol{text};
        if (type == u"d")
            return momentOf(text);
        return formatted(text, m_styles.value(attributes.value("s"_L1).toInt()));
    }

    [[nodiscard]] Value formatted(const QString& digits, const NumberFormat& format) const
    {
        // The last day of the year 9999.
        constexpr double lastDay = 2'958'465;
        const double days = digits.toDouble();
        Value number = numberOf(digits);
        if (number.integer(-1) >= 0 && number.toString().size() < format.leastDigits)
            return number.toString().rightJustified(format.leastDigits, u'0');
        if ((!format.hasDate && !format.hasTime) || !(std::abs(days) <= lastDay))
            return number;
        // A day's fraction is exact only to some microseconds.
        constexpr qint64 day = secondsPerDay * 1000;
        const qint64 milliseconds = std::llround(days * double(day));
        if (!format.hasDate)
            return clockTimeOf(milliseconds);
        QDate start(1899, 12, 30);
        if (m_countsFrom1904)
            start = QDate(1904, 1, 1);
        else if (days > 0 && days < 60)
            start = start.addDays(1); // Excel counts a 29 February 1900, which there never was.
        const QDateTime moment = QDateTime(start, QTime(0, 0), QTimeZone::utc()).addMSecs(milliseconds);
        if (!format.hasTime && milliseconds % day == 0)
            return moment.date();
        return timestampOf(moment);
    }

    const ZipArchive& m_archive;
    QHash<QString, QString> m_partsById;
    QHash<QString, QString> m_partsByType;
    /// The name and the part of each sheet.
    QList<std::pair<QString, QString>> m_sheetParts;
    bool m_countsFrom1904 = false;
    QHash<int, NumberFormat> m_customFormats;
    QList<NumberFormat> m_styles;
    QStringList m_strings;
    QList<Worksheet> m_sheets;
    int m_row = -1;
    int m_column = -1;
};

} // namespace

Result<QList<Worksheet>> readXlsx(const ZipArchive& archive)
{
    return XlsxReader(archive).read();
}

} // namespace fixtura::workbook
