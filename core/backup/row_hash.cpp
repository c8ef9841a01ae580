#include "core/backup/row_hash.h"

#include <bit>

namespace fixtura
{
namespace
{

/// FNV-1a, over units of any width.
quint64 add(quint64 hash, quint64 unit)
{
    return (hash ^ unit) * 0x100000001b3;
}

/// The last step of SplitMix64, after which sums of hashes are as good as hashes.
quint64 mix(quint64 hash)
{
    hash = (hash ^ (hash >> 30)) * 0xbf58476d1ce4e5b9;
    hash = (hash ^ (hash >> 27)) * 0x94d049bb133111eb;
    return hash ^ (hash >> 31);
}

bool isDefault(const Value& cell, const Value& defaultValue)
{
    if (cell.isNull() || defaultValue.isNull())
        return cell.isNull() == defaultValue.isNull();
    return cell.toString() == defaultValue.toString();
}

} // namespace

quint64 stableHash(const Value& value, quint64 seed)
{
    quint64 hash = add(seed ^ 0xcbf29ce484222325, quint64(value.kind()));
    if (value.is(Value::Kind::Integer)) {
        hash = add(hash, quint64(value.integer()));
    } else if (value.is(Value::Kind::Float)) {
        hash = add(hash, std::bit_cast<quint64>(value.real()));
    } else if (value.isText()) {
        for (const QChar character : value.text())
            hash = add(hash, character.unicode());
    } else if (value.is(Value::Kind::List)) {
        hash = add(hash, stableHash(value.items()));
    } else {
        for (const char byte : value.toBytes())
            hash = add(hash, uchar(byte));
    }
    return mix(hash);
}

quint64 stableHash(const Value::List& values)
{
    quint64 hash = 0;
    for (const Value& value : values)
        hash = stableHash(value, hash);
    return hash;
}

RowHasher::RowHasher(const Table& table, const QStringList& columns)
{
    const QStringList stored = table.storedColumnNames();
    for (const QString& name : columns) {
        if (stored.contains(name) && !table.column(name)->isRowId)
            m_parts.push_back({size_t(stored.indexOf(name)), stableHash(name), table.column(name)->defaultValue});
    }
}

quint64 RowHasher::operator()(const Value::List& row) const
{
    quint64 sum = 0;
    for (const Part& part : m_parts) {
        const Value& cell = row[part.index];
        if (!isDefault(cell, part.defaultValue))
            sum += stableHash(cell, part.seed);
    }
    return sum;
}

} // namespace fixtura
