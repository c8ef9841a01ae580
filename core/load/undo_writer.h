#pragma once

#include "core/load/undo_format.h"

#include <QBuffer>

namespace fixtura
{

/// Writes a backup row by row, in a file that only the user can read.
class UndoWriter
{
public:
    UndoWriter();

    Result<> create(const QString& path);
    /// The rows that follow are this table's. Its own are not looked at.
    Result<> beginTable(const SavedTable& table);
    Result<> addRow(const Value::List& row);
    /// Makes the file whole, on the disk. More tables may follow, and until the next seal it is whole without them.
    Result<> seal(const SavedLoad& summary);

private:
    Result<> endBlock();
    Result<> write(qint64 offset, const QByteArray& bytes);
    [[nodiscard]] Error failure() const;

    QFile m_file;
    qint64 m_size = 0;
    undo::Index m_index;
    QBuffer m_block;
    QDataStream m_cells;
};

} // namespace fixtura
