#include "core/backup/backup_format.h"

#include <zlib.h>

namespace fixtura::backup_format
{
namespace
{

enum class CellTag : quint8 { Null, Integer, Float, Text, Bytes, RawText };

constexpr qsizetype frameHeaderSize = 2 * sizeof(quint32);

quint32 checksumOf(const QByteArray& bytes)
{
    return quint32(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.constData()), size_t(bytes.size())));
}

template <typename T>
T take(QDataStream& in)
{
    T value{};
    in >> value;
    return value;
}

} // namespace

QByteArray Index::toBytes() const
{
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setVersion(streamVersion);
    out << summary.database << summary.schema.value_or(QString()) << summary.time.toMSecsSinceEpoch()
        << summary.hasHandMadeRows << summary.protectedEnvironments;
    for (const TableIndex& table : tables) {
        out << table.name << table.columns << table.scope.choices << table.nextIds << table.rows
            << qint64(table.blocks.size());
        for (const Block& block : table.blocks)
            out << block.offset << block.firstRow;
    }
    return bytes;
}

Index Index::fromBytes(const QByteArray& bytes)
{
    QDataStream in(bytes);
    in.setVersion(streamVersion);
    Index index;
    BackupInfo& summary = index.summary;
    in >> summary.database >> summary.schema.emplace();
    summary.time = QDateTime::fromMSecsSinceEpoch(take<qint64>(in));
    in >> summary.hasHandMadeRows >> summary.protectedEnvironments;
    while (!in.atEnd()) {
        TableIndex& table = index.tables.emplace_back();
        in >> table.name >> table.columns >> table.scope.choices >> table.nextIds >> table.rows;
        for (auto left = take<qint64>(in); left > 0 && !in.atEnd(); --left) {
            Block& block = table.blocks.emplace_back();
            in >> block.offset >> block.firstRow;
        }
        summary.tables.append(table.name);
        summary.rows += table.rows;
    }
    return index;
}

void writeCell(QDataStream& out, const Value& wire)
{
    if (wire.isNull())
        out << CellTag::Null;
    else if (wire.is(Value::Kind::Integer))
        out << CellTag::Integer << wire.integer();
    else if (wire.is(Value::Kind::Float))
        out << CellTag::Float << wire.real();
    else if (wire.is(Value::Kind::Binary))
        out << CellTag::Bytes << wire.toBytes();
    else if (isRawText(wire))
        out << CellTag::RawText << bytesOf(wire);
    else
        out << CellTag::Text << wire.toBytes();
}

Value readCell(QDataStream& in)
{
    switch (take<CellTag>(in)) {
    case CellTag::Null: break;
    case CellTag::Integer: return take<qint64>(in);
    case CellTag::Float: return take<double>(in);
    case CellTag::Text: return wholeText(take<QByteArray>(in));
    case CellTag::Bytes: return take<QByteArray>(in);
    case CellTag::RawText: return rawText(take<QByteArray>(in));
    }
    return {};
}

QByteArray framed(const QByteArray& bytes)
{
    QByteArray header;
    QDataStream(&header, QIODevice::WriteOnly) << quint32(bytes.size()) << checksumOf(bytes);
    return header + bytes;
}

std::optional<QByteArray> readFrame(QFile& file, qint64 offset)
{
    if (offset < 0 || offset > file.size() - frameHeaderSize || !file.seek(offset))
        return std::nullopt;
    QDataStream header(file.read(frameHeaderSize));
    const auto size = take<quint32>(header);
    const auto checksum = take<quint32>(header);
    if (size == 0 || size > file.bytesAvailable())
        return std::nullopt;
    QByteArray bytes = file.read(size);
    if (bytes.size() != size || checksumOf(bytes) != checksum)
        return std::nullopt;
    return bytes;
}

Error damaged(const QString& path)
{
    return {Tr::tr("The backup is damaged."), path};
}

Error tooNew(const QString& path)
{
    return {Tr::tr("This backup was made by a newer Fixtura."), path};
}

} // namespace fixtura::backup_format
