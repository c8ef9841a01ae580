#include "core/backup/undo_file.h"

#include "core/backup/undo_format.h"

#include <QCache>
#include <QFileInfo>

#include <mutex>

namespace fixtura
{
namespace
{

bool startsWithMagic(QFile& file)
{
    return file.peek(undo::magic.size()) == undo::magic;
}

Result<undo::Index> readIndex(QFile& file)
{
    QDataStream in(&file);
    quint32 version = 0;
    qint64 offset = 0;
    in.skipRawData(int(undo::magic.size()));
    in >> version >> offset;
    if (version > SavedLoad::formatVersion)
        return undo::tooNew(file.fileName());
    const auto bytes = undo::readFrame(file, offset);
    if (version != SavedLoad::formatVersion || !bytes)
        return undo::damaged(file.fileName());
    return undo::Index::fromBytes(*bytes);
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
            return undo::damaged(file.fileName());
        return {};
    }

    QFile file;

private:
    Value::List decode(qint64 offset)
    {
        QDataStream in(undo::readFrame(file, offset).value_or(QByteArray()));
        in.setVersion(undo::streamVersion);
        Value::List cells;
        while (!in.atEnd())
            cells.push_back(undo::readCell(in));
        return cells;
    }

    static constexpr qsizetype mostBlocks = 8;
    std::mutex m_guard;
    QCache<qint64, Value::List> m_blocks{mostBlocks};
    bool m_hasFailed = false;
};

class RowsInFile final : public SavedRows
{
public:
    RowsInFile(std::shared_ptr<BlockReader> reader, undo::TableIndex index)
        : m_reader(std::move(reader)), m_index(std::move(index))
    {
    }

    [[nodiscard]] qsizetype count() const override { return m_index.rows; }

    [[nodiscard]] Value at(qsizetype row, qsizetype column) const override
    {
        const undo::Block& block = *(std::ranges::upper_bound(m_index.blocks, row, {}, &undo::Block::firstRow) - 1);
        return m_reader->cell(block.offset, size_t((row - block.firstRow) * m_index.columns.size() + column));
    }

    Result<> requireIntact() const override { return m_reader->requireIntact(); }

private:
    std::shared_ptr<BlockReader> m_reader;
    undo::TableIndex m_index;
};

} // namespace

SavedLoad readSavedLoad(const QString& path)
{
    QFile file(path);
    SavedLoad summary;
    if (file.open(QIODevice::ReadOnly)) {
        if (!startsWithMagic(file))
            summary = undo::readVersion1Summary(file);
        else if (const auto index = readIndex(file))
            summary = index->summary;
    }
    summary.path = path;
    if (!summary.time.isValid())
        summary.time = QFileInfo(path).lastModified();
    return summary;
}

Result<QList<SavedTable>> readSavedTables(const QString& path)
{
    const auto reader = std::make_shared<BlockReader>(path);
    if (!reader->file.open(QIODevice::ReadOnly))
        return Error{Tr::tr("The file cannot be read: %1.").arg(reader->file.errorString()), path};
    if (!startsWithMagic(reader->file))
        return undo::readVersion1Tables(path);
    const auto index = readIndex(reader->file);
    FIXTURA_TRY(index);
    QList<SavedTable> tables;
    for (const undo::TableIndex& table : index->tables) {
        for (const undo::Block& block : table.blocks) {
            if (!undo::readFrame(reader->file, block.offset))
                return undo::damaged(path);
        }
        tables.append({table.name, table.columns, table.scope, table.counters,
                       std::make_shared<const RowsInFile>(reader, table)});
    }
    return tables;
}

} // namespace fixtura
