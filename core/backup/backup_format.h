#pragma once

#include "core/backup/backup_file.h"

#include <QDataStream>
#include <QFile>

namespace fixtura::backup_format
{

constexpr QByteArrayView magic = "FIXTURA\n";
constexpr auto streamVersion = QDataStream::Qt_6_0;

/// Rows that were written as one frame.
struct Block {
    qint64 offset = 0;
    qint64 firstRow = 0;
};

struct TableIndex {
    QString name;
    QStringList columns;
    RowScope scope;
    NextIds nextIds;
    qint64 rows = 0;
    QList<Block> blocks;
};

/// The last frame of a backup of version 2.
struct Index {
    [[nodiscard]] QByteArray toBytes() const;
    [[nodiscard]] static Index fromBytes(const QByteArray& bytes);

    BackupInfo summary;
    QList<TableIndex> tables;
};

void writeCell(QDataStream& out, const Value& wire);
[[nodiscard]] Value readCell(QDataStream& in);

/// A frame: the length of the bytes, their checksum, and then the bytes.
[[nodiscard]] QByteArray framed(const QByteArray& bytes);
/// Nothing if it is cut off, or fails its checksum.
[[nodiscard]] std::optional<QByteArray> readFrame(QFile& file, qint64 offset);

[[nodiscard]] Error damaged(const QString& path);
[[nodiscard]] Error tooNew(const QString& path);

[[nodiscard]] BackupInfo readVersion1Summary(QFile& file);
Result<QList<BackupTable>> readVersion1Tables(const QString& path);

} // namespace fixtura::backup_format
