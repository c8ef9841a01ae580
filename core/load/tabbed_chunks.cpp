#include "core/load/tabbed_chunks.h"

#include "core/base/logging.h"
#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

void appendTabbed(QString& lines, const Value& wire)
{
    constexpr QStringView special = u"\\\n\r\t";
    constexpr QStringView letters = u"\\nrt";
    if (wire.isNull()) {
        lines += u"\\N"_s;
    } else if (wire.is(Value::Kind::Binary)) {
        lines += u"\\\\x"_s + QString::fromLatin1(wire.toBytes().toHex());
    } else if (!wire.isText()) {
        lines += wire.toString();
    } else if (std::ranges::none_of(wire.text(), [](QChar c) { return c < u' ' || c == u'\\'; })) {
        lines += wire.text();
    } else {
        for (const QChar c : wire.text()) {
            if (const qsizetype index = special.indexOf(c); index >= 0)
                lines.append(u'\\').append(letters[index]);
            else
                lines += c;
        }
    }
    lines += u'\t';
}

/// Takes rows until the lines are long enough or the command is not fit for one, and gives their number.
size_t appendLines(QString& lines, const TableRows& rows, RowPositions positions, const BulkCommand& command)
{
    constexpr qsizetype mostCharacters = qsizetype(4) << 20;
    size_t count = 0;
    for (; count < positions.size() && lines.size() < mostCharacters; ++count) {
        const qsizetype start = lines.size();
        for (qsizetype column = 0; column < rows.table().columns.size(); ++column) {
            const auto value = rows.value(positions[count], column);
            if (command.takes && !command.takes(rows.table().columns[column], value)) {
                lines.truncate(start);
                return count;
            }
            if (value)
                appendTabbed(lines, *value);
        }
        lines.back() = u'\n';
    }
    return count;
}

Result<> sendAll(const ChunkMaker& makeChunk, RowPositions positions)
{
    while (!positions.empty()) {
        const Chunk chunk = makeChunk(positions);
        FIXTURA_TRY(chunk.send());
        positions = positions.subspan(chunk.rowCount);
    }
    return {};
}

} // namespace

ChunkMaker tabbedChunks(Connection& connection, const TableRows& rows, BulkCommand command, ChunkMaker otherwise)
{
    return [&connection, &rows, command = std::move(command),
            otherwise = std::move(otherwise)](RowPositions positions) {
        // The first chunk is short, since the server waits while that is made.
        const size_t most = std::ssize(positions) == rows.size() ? 500 : 5000;
        const QBitArray columns = givenColumns(rows, positions.front());
        const size_t run = runLength(rows, positions, columns, most);
        QString lines;
        size_t count = 0;
        if (run >= BulkCommand::fewestRows && columns.count(true) > 0)
            count = appendLines(lines, rows, positions.first(run), command);
        if (count < BulkCommand::fewestRows) {
            qCDebug(fallbackLog) << "Too few rows of" << rows.table().name << "in a run fit the bulk command:" << count;
            return otherwise(positions);
        }
        const auto attempt = command.prepare(quoteColumns(connection.dialect(), rows.table(), columns), lines.toUtf8());
        return Chunk{count, [&connection, &rows, taken = positions.first(count), attempt, otherwise] {
                         return sendOrElse(connection, rows, taken, attempt, [&] { return sendAll(otherwise, taken); });
                     }};
    };
}

} // namespace fixtura
