#include "core/load/history.h"

#include "core/source/files.h"

#include <QCborArray>
#include <QCborMap>
#include <QCborStreamWriter>
#include <QDir>
#include <QtEndian>

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr QStringView listedSuffix = u".snapshot";
constexpr QStringView pendingSuffix = u".pending";
constexpr const char* byteOrderMark = "\xEF\xBB\xBF";

/// FNV-1a, since qHash may change between runs and versions of Qt.
quint64 stableHash(const Value::List& values)
{
    quint64 hash = 0xcbf29ce484222325;
    const auto add = [&hash](uchar byte) { hash = (hash ^ byte) * 0x100000001b3; };
    for (const Value& value : values) {
        for (const char byte : value.toBytes())
            add(uchar(byte));
        add(value.isNull() ? 1 : 0);
    }
    return hash;
}

void writeCell(QCborStreamWriter& writer, const Value& cell)
{
    switch (cell.kind()) {
    case Value::Kind::Null: return writer.appendNull();
    case Value::Kind::Integer: return writer.append(cell.integer());
    case Value::Kind::Float: return writer.append(cell.real());
    case Value::Kind::Binary: return writer.append(cell.toBytes());
    default: return writer.append(cell.toString());
    }
}

/// Qt drops a byte order mark from the start of a text that it decodes.
QString wholeText(const QCborValue& cell)
{
    const QString text = cell.toString();
    return cell.toCbor().endsWith(byteOrderMark + text.toUtf8()) ? QChar(QChar::ByteOrderMark) + text : text;
}

Value readCell(const QCborValue& cell, bool mayHaveMark)
{
    if (cell.isString())
        return mayHaveMark ? wholeText(cell) : cell.toString();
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
QCborValue readHeader(const QString& path)
{
    constexpr qint64 longestHeader = qint64(256) * 1024;
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(longestHeader) : QByteArray();
    if (start.isEmpty())
        return {};
    // An array starts with a byte whose low bits are its length, or from 24 on tell of 1, 2, 4 or 8 bytes that hold it.
    const int lowBits = start.front() & 0x1f;
    const qsizetype lengthBytes = lowBits < 24 ? 0 : qsizetype(1) << (lowBits - 24);
    QCborParserError error;
    const QCborValue header = QCborValue::fromCbor(start.mid(1 + lengthBytes), &error);
    return error.error == QCborError::NoError ? header : QCborValue();
}

} // namespace

void Ledger::record(const TableRows& rows, bool keepsEarlier)
{
    Entry& entry = m_tables[rows.table().name];
    const QStringList columns = rows.identityColumns();
    if (!keepsEarlier || entry.columns != columns)
        entry = {columns};
    for (qsizetype row = 0; row < rows.size(); ++row)
        entry.hashes.push_back(stableHash(rows.typedValues(row, columns)));
    std::ranges::sort(entry.hashes);
    entry.hashes.erase(std::unique(entry.hashes.begin(), entry.hashes.end()), entry.hashes.end());
}

std::vector<bool> Ledger::recognize(const StoredTable& stored, const Table& table) const
{
    std::vector<bool> known(size_t(stored.rowCount()));
    const auto entry = m_tables.constFind(stored.name);
    if (entry == m_tables.cend())
        return known;
    const KeyReader identity(stored, table, entry->columns);
    for (size_t row = 0; row < known.size(); ++row)
        known[row] = std::ranges::binary_search(entry->hashes, stableHash(identity.parts(qsizetype(row))));
    return known;
}

Result<History> History::of(const ConnectionSpec& spec, const QDateTime& loadTime)
{
    const auto folder = privateFolder(u"loads/"_s + fingerprint(spec.identity()));
    FIXTURA_TRY(folder);
    return History(*folder, spec, loadTime.toUTC());
}

QList<SavedLoad> History::list() const
{
    QList<SavedLoad> loads;
    for (const QFileInfo& info :
         QDir(m_folder).entryInfoList({u'*' + listedSuffix.toString()}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QCborValue header = readHeader(info.filePath());
        if (member(header, u"search_path"_s).toString(m_searchPath) != m_searchPath)
            continue;
        // A file that cannot be understood is kept, like one that cannot be replaced.
        const QDateTime time = QDateTime::fromString(member(header, u"time"_s).toString(), Qt::ISODateWithMs);
        loads.append({info.filePath(), time.isValid() ? time : info.lastModified(),
                      stringsOf(member(header, u"tables"_s)), member(header, u"rows"_s).toInteger(),
                      member(header, u"irreplaceable"_s).toBool(true)});
    }
    return loads;
}

Result<QList<Batch>> History::read(const SavedLoad& load)
{
    const auto bytes = readFile(load.path);
    FIXTURA_TRY(bytes);
    const Error damaged{Tr::tr("The saved rows are damaged."), load.path};
    QCborParserError error;
    QCborArray items = QCborValue::fromCbor(*bytes, &error).toArray();
    const auto nextItem = [&] { return items.isEmpty() ? QCborValue() : items.takeFirst(); };
    const QCborValue header = nextItem();
    if (member(header, u"version"_s).toInteger() > formatVersion)
        return Error{Tr::tr("These rows were saved by a newer Fixtura."), load.path};
    if (!header.isMap() || error.error != QCborError::NoError)
        return damaged;
    const bool mayHaveMark = bytes->contains(byteOrderMark);
    QList<Batch> batches;
    for (const QString& name : stringsOf(member(header, u"tables"_s))) {
        const QCborValue item = nextItem();
        StoredTable table{name, stringsOf(member(item, u"columns"_s))};
        for (const QCborValue cell : member(item, u"cells"_s).toArray())
            table.cells.push_back(readCell(cell, mayHaveMark));
        if (table.columns.isEmpty() || std::ssize(table.cells) % table.columns.size() != 0)
            return damaged;
        batches.append({nullptr, std::make_shared<const StoredTable>(std::move(table))});
    }
    return batches;
}

Result<> History::prepare(const QList<std::shared_ptr<const StoredTable>>& tables, bool isIrreplaceable)
{

    QStringList names;
    qint64 rows = 0;
    for (const auto& table : tables) {
        names.append(table->name);
        rows += table->rowCount();
    }
    QByteArray bytes;
    QCborStreamWriter writer(&bytes);
    writer.startArray(quint64(tables.size()) + 1);
    QCborValue(QCborMap{{u"version"_s, formatVersion},
                        {u"database"_s, m_database},
                        {u"search_path"_s, m_searchPath},
                        {u"time"_s, m_loadTime.toString(Qt::ISODateWithMs)},
                        {u"tables"_s, QCborArray::fromStringList(names)},
                        {u"rows"_s, rows},
                        {u"irreplaceable"_s, isIrreplaceable}})
        .toCbor(writer);
    for (const auto& table : tables) {
        writer.startMap(2);
        writer.append(QLatin1String("columns"));
        QCborValue(QCborArray::fromStringList(table->columns)).toCbor(writer);
        writer.append(QLatin1String("cells"));
        writer.startArray(table->cells.size());
        for (const Value& cell : table->cells)
            writeCell(writer, cell);
        writer.endArray();
        writer.endMap();
    }
    writer.endArray();
    if (m_prepared.isEmpty())
        m_prepared = m_folder + u'/' + m_loadTime.toString(u"yyyyMMdd-HHmmss-zzz-") +
                     QString::number(QCoreApplication::applicationPid()) + pendingSuffix.toString();
    return writeFile(m_prepared, bytes, FileAccess::OwnerOnly);
}

Result<> History::publish()
{
    if (!m_prepared.endsWith(pendingSuffix))
        return {};
    const QString listed = m_prepared.chopped(pendingSuffix.size()) + listedSuffix.toString();
    if (QFile file(m_prepared); !file.rename(listed))
        return Error{Tr::tr("The file cannot be written: %1.").arg(file.errorString()), listed};
    m_prepared = listed;
    return {};
}

void History::discard()
{
    if (!m_prepared.isEmpty())
        QFile::remove(std::exchange(m_prepared, {}));
}

void History::prune(const QDateTime& now) const
{
    for (const SavedLoad& load : list().mid(keptLoads)) {
        if (!load.isIrreplaceable || load.time.daysTo(now) > irreplaceableDays)
            QFile::remove(load.path);
    }
    for (const QFileInfo& abandoned : QDir(m_folder).entryInfoList({u'*' + pendingSuffix.toString()}, QDir::Files)) {
        if (abandoned.lastModified().daysTo(now) > 1)
            QFile::remove(abandoned.filePath());
    }
}

QString History::ledgerPath() const
{
    if (m_searchPath.isEmpty())
        return m_folder + u"/ledger"_s;
    return m_folder + u"/ledger-"_s + fingerprint(m_searchPath);
}

Ledger History::ledger() const
{
    // A ledger that is lost only makes the next load more careful.
    const auto bytes = readFile(ledgerPath());
    const QCborValue document = QCborValue::fromCbor(bytes ? *bytes : QByteArray());
    Ledger ledger;
    if (member(document, u"version"_s).toInteger() != formatVersion)
        return ledger;
    const QCborMap tables = member(document, u"tables"_s).toMap();
    for (const auto& [name, entry] : tables) {
        const QByteArray packed = member(entry, u"hashes"_s).toByteArray();
        std::vector<quint64> hashes(size_t(packed.size()) / sizeof(quint64));
        qFromLittleEndian<quint64>(packed.constData(), std::ssize(hashes), hashes.data());
        ledger.m_tables.insert(name.toString(), {stringsOf(member(entry, u"columns"_s)), std::move(hashes)});
    }
    return ledger;
}

Result<> History::saveLedger(const Ledger& ledger) const
{
    QCborMap tables;
    for (auto entry = ledger.m_tables.cbegin(); entry != ledger.m_tables.cend(); ++entry) {
        QByteArray packed(qsizetype(entry->hashes.size() * sizeof(quint64)), 0);
        qToLittleEndian<quint64>(entry->hashes.data(), std::ssize(entry->hashes), packed.data());
        tables.insert(entry.key(),
                      QCborMap{{u"columns"_s, QCborArray::fromStringList(entry->columns)}, {u"hashes"_s, packed}});
    }
    return writeFile(ledgerPath(), QCborValue(QCborMap{{u"version"_s, formatVersion}, {u"tables"_s, tables}}).toCbor(),
                     FileAccess::OwnerOnly);
}

} // namespace fixtura
