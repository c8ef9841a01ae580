#include "core/database/tabbed_chunks.h"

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
    } else if (std::ranges::none_of(wire.text(), [](QChar c) { return c < u' ' || c == u'\\'; })) {
        lines += wire.toString();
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

/// Takes rows until the lines are long enough, and gives their number. Bytes have a spelling for PostgreSQL only.
size_t appendLines(QString& lines, const TableRows& rows, RowPositions positions, bool takesBytes)
{
    constexpr qsizetype mostCharacters = qsizetype(4) << 20;
    size_t count = 0;
    for (; count < positions.size() && lines.size() < mostCharacters; ++count) {
        const qsizetype start = lines.size();
        for (qsizetype column = 0; column < rows.table().columns.size(); ++column) {
            const auto value = rows.value(positions[count], column);
            if (value && value->is(Value::Kind::Binary) && !takesBytes) {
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

} // namespace

ChunkMaker tabbedChunks(Connection& connection, const TableRows& rows, BulkCommand command, ChunkMaker otherwise)
{
    return [&connection, &rows, command = std::move(command),
            otherwise = std::move(otherwise)](RowPositions positions) {
        // The first chunk is short, since the server waits while that is made.
        const size_t most = std::ssize(positions) == rows.size() ? 500 : 2500;
        const QBitArray columns = givenColumns(rows, positions.front());
        const size_t run = runLength(rows, positions, columns, most);
        QString lines;
        const bool isFit = run >= BulkCommand::fewestRows && columns.count(true) > 0 && command.takes(columns);
        const size_t count =
            isFit ? appendLines(lines, rows, positions.first(run), connection.spec().engine == Engine::Postgresql) : 0;
        if (count == 0)
            return otherwise(positions);
        const auto attempt = [run = command.run, names = quoteColumns(connection.dialect(), rows.table(), columns),
                              bytes = lines.toUtf8()] { return run(names, bytes); };
        return Chunk{count, [&connection, &rows, taken = positions.first(count), attempt] {
                         return sendOrFindRefused(connection, rows, taken, attempt);
                     }};
    };
}

} // namespace fixtura
