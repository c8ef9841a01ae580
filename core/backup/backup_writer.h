#pragma once

#include "core/backup/backup_format.h"

#include <QBuffer>

namespace fixtura
{

/// Writes a backup row by row, in a file that only the user can read.
class BackupWriter
{
public:
    BackupWriter();

    Result<> create(const QString& path);
    /// Starts a table, whose rows then come through addRow(). `table.rows` is ignored.
    Result<> beginTable(const BackupTable& table);
    Result<> addRow(const Value::List& row);
    /// Completes the file and syncs it to disk. More tables may be added afterwards; until the next seal() the file
    /// stays valid without them.
    Result<> seal(const BackupInfo& summary);

private:
    Result<> endBlock();
    Result<> write(qint64 offset, const QByteArray& bytes);
    [[nodiscard]] Error failure() const;

    QFile m_file;
    qint64 m_size = 0;
    backup_format::Index m_index;
    QBuffer m_block;
    QDataStream m_cells;
};

} // namespace fixtura
