#include "core/backup/backup_writer.h"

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
    QDataStream(&numbers, QIODevice::WriteOnly) << quint32(BackupInfo::formatVersion) << indexOffset;
    return backup_format::magic.toByteArray() + numbers;
}

} // namespace

BackupWriter::BackupWriter() : m_cells(&m_block)
{
    m_block.open(QIODevice::WriteOnly);
    m_cells.setVersion(backup_format::streamVersion);
}

Result<> BackupWriter::create(const QString& path)
{
    m_file.setFileName(path);
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered,
                     QFile::ReadOwner | QFile::WriteOwner))
        return failure();
    return write(0, fileHeader(-1));
}

Result<> BackupWriter::beginTable(const BackupTable& table)
{
    FIXTURA_TRY(endBlock());
    m_index.tables.append({table.name, table.columns, table.scope, table.nextIds});
    return {};
}

Result<> BackupWriter::addRow(const Value::List& row)
{
    backup_format::TableIndex& table = m_index.tables.last();
    FIXTURA_ASSERT(std::ssize(row) == table.columns.size());
    if (m_block.pos() == 0)
        table.blocks.append({m_size, table.rows});
    for (const Value& cell : row)
        backup_format::writeCell(m_cells, cell);
    ++table.rows;
    if (m_block.pos() >= blockBytes)
        return endBlock();
    return {};
}

Result<> BackupWriter::seal(const BackupInfo& summary)
{
    FIXTURA_TRY(endBlock());
    m_index.summary = summary;
    const qint64 indexOffset = m_size;
    FIXTURA_TRY(write(indexOffset, backup_format::framed(m_index.toBytes())));
    FIXTURA_TRY(write(0, fileHeader(indexOffset)));
    if (!platform::syncFile(m_file.handle()))
        return writeFailure(m_file.fileName(), qt_error_string());
    return {};
}

Result<> BackupWriter::endBlock()
{
    if (m_block.pos() == 0)
        return {};
    const QByteArray frame = backup_format::framed(m_block.data().left(m_block.pos()));
    m_block.reset();
    return write(m_size, frame);
}

Result<> BackupWriter::write(qint64 offset, const QByteArray& bytes)
{
    if (!m_file.seek(offset))
        return failure();
    FIXTURA_TRY(writeAll(m_file, bytes));
    m_size = std::max(m_size, m_file.pos());
    return {};
}

Error BackupWriter::failure() const
{
    return writeFailure(m_file.fileName(), m_file.errorString());
}

} // namespace fixtura
