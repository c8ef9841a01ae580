#include "core/backup/backup_format.h"
#include "core/source/files.h"

#include <QCborArray>
#include <QCborMap>

namespace fixtura::backup_format
{
namespace
{

constexpr const char* byteOrderMark = "\xEF\xBB\xBF";

/// Qt drops a byte order mark from the start of a text that it decodes.
QString textWithMark(const QCborValue& cell)
{
    QString text = cell.toString();
    if (cell.toCbor().endsWith(byteOrderMark + text.toUtf8()))
        return QChar(QChar::ByteOrderMark) + text;
    return text;
}

Value cellOf(const QCborValue& cell, bool mayHaveMark)
{
    if (cell.isString()) {
        if (mayHaveMark)
            return textWithMark(cell);
        return cell.toString();
    }
    if (cell.isInteger())
        return cell.toInteger();
    if (cell.isDouble())
        return cell.toDouble();
    if (cell.isByteArray())
        return cell.toByteArray();
    return {};
}

QCborValue member(const QCborValue& map, const QString& key)
{
    return map.toMap().value(key);
}

QStringList stringsOf(const QCborValue& array)
{
    return array.toVariant().toStringList();
}

/// From bytes, since Qt's reader crashes on a file that ends too soon.
QCborValue readHeader(QFile& file)
{
    constexpr qint64 longestHeader = qint64(256) * 1024;
    const QByteArray start = file.read(longestHeader);
    if (start.isEmpty())
        return {};
    // An array starts with a byte whose low bits are its length, or from 24 on tell of 1, 2, 4 or 8 bytes that hold it.
    const int lowBits = start.front() & 0x1f;
    qsizetype lengthBytes = 0;
    if (lowBits >= 24)
        lengthBytes = qsizetype(1) << (lowBits - 24);
    QCborParserError error;
    QCborValue header = QCborValue::fromCbor(start.mid(1 + lengthBytes), &error);
    if (error.error != QCborError::NoError)
        return {};
    return header;
}

} // namespace

BackupInfo readVersion1Summary(QFile& file)
{
    const QCborValue header = readHeader(file);
    BackupInfo summary{file.fileName(), QDateTime::fromString(member(header, u"time"_s).toString(), Qt::ISODateWithMs),
                       stringsOf(member(header, u"tables"_s)), member(header, u"rows"_s).toInteger(),
                       member(header, u"irreplaceable"_s).toBool(true)};
    if (const QCborValue path = member(header, u"search_path"_s); path.isString())
        summary.searchPath = path.toString();
    return summary;
}

Result<QList<BackupTable>> readVersion1Tables(const QString& path)
{
    const auto bytes = readFile(path, anySize);
    FIXTURA_TRY(bytes);
    QCborParserError error;
    QCborArray items = QCborValue::fromCbor(*bytes, &error).toArray();
    const auto nextItem = [&] { return items.isEmpty() ? QCborValue() : items.takeFirst(); };
    const QCborValue header = nextItem();
    if (member(header, u"version"_s).toInteger() > 1)
        return tooNew(path);
    if (!header.isMap() || error.error != QCborError::NoError)
        return damaged(path);
    const bool mayHaveMark = bytes->contains(byteOrderMark);
    QList<BackupTable> tables;
    for (const QString& name : stringsOf(member(header, u"tables"_s))) {
        const QCborValue item = nextItem();
        StoredTable table{name, stringsOf(member(item, u"columns"_s))};
        for (const QCborValue cell : member(item, u"cells"_s).toArray())
            table.cells.push_back(cellOf(cell, mayHaveMark));
        if (table.columns.isEmpty() || std::ssize(table.cells) % table.columns.size() != 0)
            return damaged(path);
        tables.append(BackupTable::inMemory(std::move(table)));
    }
    return tables;
}

} // namespace fixtura::backup_format
