#include "core/formats/csv.h"

#include "core/base/numbers.h"
#include "core/base/ranges.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr size_t sampleRows = 60;

class CsvScanner
{
public:
    CsvScanner(QStringView text, QChar separator, qsizetype start = 0)
        : m_text(text), m_separator(separator), m_at(start)
    {
    }

    Result<std::vector<CsvRow>, CsvProblem> readRows(size_t most = SIZE_MAX)
    {
        std::vector<CsvRow> rows;
        while (m_at < m_text.size() && rows.size() < most) {
            CsvRow& row = rows.emplace_back();
            for (bool more = true; more; ++m_at) {
                auto cell = readCell();
                FIXTURA_TRY(cell);
                row.push_back(std::move(*cell));
                more = peek() == m_separator;
            }
            if (m_text.mid(m_at - 1).startsWith(u"\r\n"))
                ++m_at;
        }
        return rows;
    }

private:
    [[nodiscard]] QChar peek() const { return m_at < m_text.size() ? m_text[m_at] : QChar(u'\n'); }
    [[nodiscard]] bool atCellEnd() const { return peek() == m_separator || isLineBreak(peek()); }
    [[nodiscard]] bool isPadding(QChar c) const { return c != m_separator && !isLineBreak(c) && c.isSpace(); }

    void skipPadding()
    {
        while (isPadding(peek()))
            ++m_at;
    }

    static QString unescaped(QStringView text)
    {
        QString result = text.toString();
        if (text.contains(u'"'))
            result.replace(u"\"\""_s, u"\""_s);
        if (text.contains(u'\r'))
            result.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
        return result;
    }

    static CsvProblem unclosedQuote(qsizetype at)
    {
        return {Tr::tr("This quote is not closed at the end of its cell. Write a quote inside a cell twice."),
                Span::between(at, at + 1)};
    }

    Result<CsvCell, CsvProblem> readCell()
    {
        skipPadding();
        const qsizetype begin = m_at;
        if (peek() == u'"') {
            qsizetype close = m_text.indexOf(u'"', begin + 1);
            while (close >= 0 && m_text.mid(close + 1).startsWith(u'"'))
                close = m_text.indexOf(u'"', close + 2);
            if (close < 0)
                return unclosedQuote(begin);
            const QStringView inside = m_text.mid(begin + 1, close - begin - 1);
            m_at = close + 1;
            skipPadding();
            if (atCellEnd())
                return CsvCell{unescaped(inside), Span::between(begin, close + 1)};
            // A quoted word may open a bare cell, but then it cannot hold a separator or a line break.
            if (inside.contains(m_separator) || std::ranges::any_of(inside, isLineBreak))
                return unclosedQuote(begin);
        }
        while (!atCellEnd())
            ++m_at;
        qsizetype end = m_at;
        while (end > begin && isPadding(m_text[end - 1]))
            --end;
        if (end == begin)
            return CsvCell{{}, Span::between(begin, end)};
        return CsvCell{unescaped(m_text.mid(begin, end - begin)), Span::between(begin, end)};
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at;
};

bool isFilled(const CsvCell& cell)
{
    if (cell.value.isText())
        return !cell.value.text().isEmpty();
    return !cell.value.isNull();
}
qsizetype filledCount(const CsvRow& row)
{
    return std::ranges::count_if(row, isFilled);
}

/// The separator that gives the most rows the same number of cells. A lone column has none, and gets the comma.
QChar detectSeparator(QStringView text, qsizetype start)
{
    QChar best = u',';
    std::pair<qsizetype, size_t> bestScore;
    for (const QChar candidate : QStringView(u",;\t|")) {
        const auto rows = CsvScanner(text, candidate, start).readRows(sampleRows);
        if (!rows)
            continue;
        QHash<size_t, qsizetype> rowsOfWidth;
        qsizetype filledRows = 0;
        for (const CsvRow& row : *rows) {
            if (isEmptyCsvRow(row))
                continue;
            ++filledRows;
            if (row.size() > 1)
                ++rowsOfWidth[row.size()];
        }
        const bool splitsFirstRow = !rows->empty() && rows->front().size() > 1;
        for (auto width = rowsOfWidth.cbegin(); width != rowsOfWidth.cend(); ++width) {
            const bool isPlausible = splitsFirstRow || (*width > 1 && *width * 2 >= filledRows);
            if (isPlausible && std::pair(*width, width.key()) > bestScore) {
                bestScore = {*width, width.key()};
                best = candidate;
            }
        }
    }
    return best;
}

/// A title is a row of one cell, or a few short rows with an empty one below them.
size_t detectHeader(const std::vector<CsvRow>& rows)
{
    constexpr size_t longestTitle = 10;
    const size_t sample = std::min(rows.size(), sampleRows);
    std::vector<size_t> filled;
    qsizetype widest = 0;
    for (size_t index = 0; index < sample; ++index) {
        if (!isEmptyCsvRow(rows[index]))
            filled.push_back(index);
        widest = std::max(widest, filledCount(rows[index]));
    }
    if (filled.empty())
        return rows.size();
    bool onlyLoneCells = true;
    for (size_t at = 0; at + 1 < filled.size() && at <= longestTitle; ++at) {
        const qsizetype cells = filledCount(rows[filled[at]]);
        if (cells == widest) {
            if (at == 0)
                return filled[at];
            const bool startsTable = cells > 1 && rows[filled[at + 1]].size() > 1;
            const bool followsEmptyRow = filled[at] > filled[at - 1] + 1;
            if (startsTable && (followsEmptyRow || onlyLoneCells))
                return filled[at];
        }
        if (cells != 1)
            onlyLoneCells = false;
    }
    return filled.front();
}

int lineAt(QStringView text, int offset)
{
    const QStringView before = text.left(offset);
    return int(before.count(u'\n') + before.count(u'\r') - before.count(u"\r\n")) + 1;
}

bool startsLikeFormula(QStringView text)
{
    while (text.startsWith(u'\''))
        text = text.mid(1);
    if (text.startsWith(u'\t') || text.startsWith(u'\r'))
        return true;
    const QStringView trimmed = text.trimmed();
    if (trimmed.isEmpty() || !QStringView(u"=+-@").contains(trimmed[0]))
        return false;
    return !isNumber(text);
}

} // namespace

bool isEmptyCsvRow(const CsvRow& row)
{
    const auto isLikeFirst = [&](const CsvCell& cell) {
        return cell.value.isNull() == (row.size() == 1 || row[0].value.isNull());
    };
    return filledCount(row) == 0 && std::ranges::all_of(row, isLikeFirst);
}

Result<std::vector<CsvRow>, CsvProblem> splitCsv(QStringView text, QChar separator)
{
    return CsvScanner(text, separator).readRows();
}

Result<CsvTable, CsvProblem> readCsvTable(QStringView text, CsvLayout layout)
{
    // Excel takes a first line such as sep=; for the name of the separator.
    static const QRegularExpression hintPattern(uR"(^"?sep=([^"\r\n]))"_s, QRegularExpression::CaseInsensitiveOption);
    const qsizetype firstLineEnd = std::ranges::find_if(text, isLineBreak) - text.begin();
    const auto hint = hintPattern.match(text.left(firstLineEnd).toString());
    qsizetype start = 0;
    if (hint.hasMatch()) {
        start = firstLineEnd;
        if (layout.separator.isNull())
            layout.separator = hint.capturedView(1).front();
    }
    if (layout.separator.isNull())
        layout.separator = detectSeparator(text, start);
    auto rows = CsvScanner(text, layout.separator, start).readRows();
    FIXTURA_TRY(rows);
    return tableAmong(std::move(*rows), text, layout);
}

CsvTable tableAmong(std::vector<CsvRow> rows, QStringView text, CsvLayout layout)
{
    const auto isAtHeaderLine = [&](const CsvRow& row) {
        return lineAt(text, row[0].span.begin) >= layout.headerLine && !isEmptyCsvRow(row);
    };
    size_t header = 0;
    if (layout.headerLine > 0)
        header = size_t(std::ranges::find_if(rows, isAtHeaderLine) - rows.begin());
    else
        header = detectHeader(rows);
    CsvTable table{layout};
    for (size_t index = 0; index < rows.size(); ++index) {
        CsvRow& row = rows[index];
        if (isEmptyCsvRow(row))
            continue;
        if (index < header) {
            if (table.title.isEmpty())
                table.title.begin = row[0].span.begin;
            table.title.end = row.back().span.end;
            continue;
        }
        while (row.size() > std::max<size_t>(table.header.size(), 1) && !isFilled(row.back()))
            row.pop_back();
        if (index == header)
            table.header = std::move(row);
        else
            table.rows.push_back(std::move(row));
    }
    table.layout.headerLine = 1;
    if (!table.header.empty())
        table.layout.headerLine = lineAt(text, table.header[0].span.begin);
    return table;
}

std::vector<CsvProblem> findShapeProblems(const CsvTable& table)
{
    std::vector<CsvProblem> problems;
    QSet<QString> names;
    for (size_t column = 0; column < table.header.size(); ++column) {
        const CsvCell& cell = table.header[column];
        const QString name = cell.value.toString();
        const auto fillsColumn = [&](const CsvRow& row) { return column < row.size() && isFilled(row[column]); };
        if (name.isEmpty() && std::ranges::any_of(table.rows, fillsColumn))
            problems.push_back({Tr::tr("Column %1 has values but no name in the header.").arg(column + 1), cell.span});
        else if (!name.isEmpty() && names.contains(name))
            problems.push_back({Tr::tr("The header names \"%1\" twice.").arg(name), cell.span});
        names.insert(name);
    }
    for (const CsvRow& row : table.rows) {
        if (row.size() > table.header.size()) {
            problems.push_back(
                {Tr::tr("This row has %1 cells, and the header only %2. Put a cell that holds the separator in quotes.")
                     .arg(row.size())
                     .arg(table.header.size()),
                 row[table.header.size()].span});
        } else if (row.size() > 1 && std::ranges::equal(row, table.header, {}, &CsvCell::value, &CsvCell::value)) {
            problems.push_back({Tr::tr("This row repeats the header."), row[0].span});
        }
    }
    return problems;
}

QString csvCell(const Value& value, QChar separator)
{
    QString text = value.toString();
    const auto isSpecial = [&](QChar c) { return isOneOf(c, separator, u'"', u',', u';', u'\t', u'\n', u'\r'); };
    if (value.isNull())
        return text;
    if (!text.isEmpty() && text == text.trimmed() && std::ranges::none_of(text, isSpecial))
        return text;
    return u'"' + text.replace(u"\""_s, u"\"\""_s) + u'"';
}

QString spreadsheetCell(const Value& value, QChar separator)
{
    const QString text = value.toString();
    if (startsLikeFormula(text))
        return csvCell(Value(u'\'' + text), separator);
    return csvCell(value, separator);
}

QString withoutFormulaGuard(const QString& text)
{
    if (text.startsWith(u'\'') && startsLikeFormula(text))
        return text.mid(1);
    return text;
}

} // namespace fixtura
