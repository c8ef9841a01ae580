#include "core/backup/backup_file.h"

#include "core/backup/backup_format.h"

#include <QCache>
#include <QFileInfo>

#include <mutex>

namespace fixtura
{
namespace
{

bool startsWithMagic(QFile& file)
{
    return file.peek(backup_format::magic.size()) == backup_format::magic;
}

Result<backup_format::Index> readIndex(QFile& file)
{
    QDataStream in(&file);
    quint32 version = 0;
    qint64 offset = 0;
    in.skipRawData(int(backup_format::magic.size()));
    in >> version >> offset;
    if (version > BackupInfo::formatVersion)
        return backup_format::tooNew(file.fileName());
    const auto bytes = backup_format::readFrame(file, offset);
    if (version != BackupInfo::formatVersion || !bytes)
        return backup_format::damaged(file.fileName());
    return backup_format::Index::fromBytes(*bytes);
}

/// An open backup, with the few blocks that were read last.
class BlockReader
{
public:
    explicit BlockReader(const QString& path) : file(path) {}

    Value cell(qint64 offset, size_t index)
    {
        const std::scoped_lock lock(m_guard);
        if (!m_blocks.contains(offset))
            m_blocks.insert(offset, new Value::List(decode(offset)));
        const Value::List& cells = *m_blocks.object(offset);
        if (index < cells.size())
            return cells[index];
        m_hasFailed = true;
        return {};
    }

    Result<> requireIntact()
    {
        const std::scoped_lock lock(m_guard);
        if (m_hasFailed)
            return backup_format::damaged(file.fileName());
        return {};
    }

    QFile file;

private:
    Value::List decode(qint64 offset)
    {
        QDataStream in(backup_format::readFrame(file, offset).value_or(QByteArray()));
        in.setVersion(backup_format::streamVersion);
        Value::List cells;
        while (!in.atEnd())
            cells.push_back(backup_format::readCell(in));
        return cells;
    }

    static constexpr qsizetype mostBlocks = 8;
    std::mutex m_guard;
    QCache<qint64, Value::List> m_blocks{mostBlocks};
    bool m_hasFailed = false;
};

class RowsInFile final : public BackupRows
{
public:
    RowsInFile(std::shared_ptr<BlockReader> reader, backup_format::TableIndex index)
        : m_reader(std::move(reader)), m_index(std::move(index))
    {
    }

    [[nodiscard]] qsizetype count() const override { return m_index.rows; }

    [[nodiscard]] Value at(qsizetype row, qsizetype column) const override
    {
        const backup_format::Block& block =
            *(std::ranges::upper_bound(m_index.blocks, row, {}, &backup_format::Block::firstRow) - 1);
        return m_reader->cell(block.offset, size_t((row - block.firstRow) * m_index.columns.size() + column));
    }

    Result<> requireIntact() const override { return m_reader->requireIntact(); }

private:
    std::shared_ptr<BlockReader> m_reader;
    backup_format::TableIndex m_index;
};

} // namespace

BackupInfo readBackupInfo(const QString& path)
{
    QFile file(path);
    BackupInfo summary;
    if (file.open(QIODevice::ReadOnly)) {
        if (!startsWithMagic(file))
            summary = backup_format::readVersion1Summary(file);
        else if (const auto index = readIndex(file))
            summary = index->summary;
    }
    summary.path = path;
    if (!summary.time.isValid())
        summary.time = QFileInfo(path).lastModified();
    return summary;
}

Result<QList<BackupTable>> readBackupTables(const QString& path)
{
    const auto reader = std::make_shared<BlockReader>(path);
    if (!reader->file.open(QIODevice::ReadOnly))
        return Error{Tr::tr("The file cannot be read: %1.").arg(reader->file.errorString()), path};
    if (!startsWithMagic(reader->file))
        return backup_format::readVersion1Tables(path);
    const auto index = readIndex(reader->file);
    FIXTURA_TRY(index);
    QList<BackupTable> tables;
    for (const backup_format::TableIndex& table : index->tables) {
        for (const backup_format::Block& block : table.blocks) {
            if (!backup_format::readFrame(reader->file, block.offset))
                return backup_format::damaged(path);
        }
        tables.append(
            {table.name, table.columns, table.scope, table.nextIds, std::make_shared<const RowsInFile>(reader, table)});
    }
    return tables;
}

} // namespace fixtura
