#include "core/backup/undo_writer.h"

#include "core/base/assertion.h"
#include "core/base/platform.h"
#include "core/source/files.h"

namespace fixtura
{
namespace
{

/// Small enough that the cells of a few take little memory once they are read.
constexpr qint64 blockBytes = qint64(128) * 1024;

QByteArray fileHeader(qint64 indexOffset)
{
    QByteArray numbers;
    QDataStream(&numbers, QIODevice::WriteOnly) << quint32(SavedLoad::formatVersion) << indexOffset;
    return undo::magic.toByteArray() + numbers;
}

} // namespace

UndoWriter::UndoWriter() : m_cells(&m_block)
{
    m_block.open(QIODevice::WriteOnly);
    m_cells.setVersion(undo::streamVersion);
}

Result<> UndoWriter::create(const QString& path)
{
    m_file.setFileName(path);
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered,
                     QFile::ReadOwner | QFile::WriteOwner))
        return failure();
    return write(0, fileHeader(-1));
}

Result<> UndoWriter::beginTable(const SavedTable& table)
{
    FIXTURA_TRY(endBlock());
    m_index.tables.append({table.name, table.columns, table.scope, table.counters});
    return {};
}

Result<> UndoWriter::addRow(const Value::List& row)
{
    undo::TableIndex& table = m_index.tables.last();
    FIXTURA_ASSERT(std::ssize(row) == table.columns.size());
    if (m_block.pos() == 0)
        table.blocks.append({m_size, table.rows});
    for (const Value& cell : row)
        undo::writeCell(m_cells, cell);
    ++table.rows;
    if (m_block.pos() >= blockBytes)
        return endBlock();
    return {};
}

Result<> UndoWriter::seal(const SavedLoad& summary)
{
    FIXTURA_TRY(endBlock());
    m_index.summary = summary;
    const qint64 indexOffset = m_size;
    FIXTURA_TRY(write(indexOffset, undo::framed(m_index.toBytes())));
    FIXTURA_TRY(write(0, fileHeader(indexOffset)));
    if (!platform::syncFile(m_file.handle()))
        return writeFailure(m_file.fileName(), qt_error_string());
    return {};
}

Result<> UndoWriter::endBlock()
{
    if (m_block.pos() == 0)
        return {};
    const QByteArray frame = undo::framed(m_block.data().left(m_block.pos()));
    m_block.reset();
    return write(m_size, frame);
}

Result<> UndoWriter::write(qint64 offset, const QByteArray& bytes)
{
    if (!m_file.seek(offset))
        return failure();
    FIXTURA_TRY(writeAll(m_file, bytes));
    m_size = std::max(m_size, m_file.pos());
    return {};
}

Error UndoWriter::failure() const
{
    return writeFailure(m_file.fileName(), m_file.errorString());
}

} // namespace fixtura
