#include "core/backup/ledger.h"

#include "core/base/ranges.h"

#include <QCborMap>
#include <QtEndian>

#include <algorithm>

namespace fixtura
{

HashSet::HashSet(std::vector<quint64> hashes) : m_sorted(std::move(hashes))
{
    std::ranges::sort(m_sorted);
    m_sorted.erase(std::unique(m_sorted.begin(), m_sorted.end()), m_sorted.end());
}

bool HashSet::contains(quint64 hash) const
{
    return std::ranges::binary_search(m_sorted, hash);
}

Ledger Ledger::fromBytes(const QByteArray& bytes)
{
    const QCborMap document = QCborValue::fromCbor(bytes).toMap();
    Ledger ledger;
    if (document.value(u"version"_s).toInteger() != formatVersion)
        return ledger;
    const QCborMap entries = document.value(u"tables"_s).toMap();
    for (const auto& [name, value] : entries) {
        const QCborMap entry = value.toMap();
        const QByteArray packed = entry.value(u"hashes"_s).toByteArray();
        std::vector<quint64> hashes(size_t(packed.size()) / sizeof(quint64));
        if (!hashes.empty())
            qFromLittleEndian<quint64>(packed.constData(), std::ssize(hashes), hashes.data());
        ledger.tables.insert(name.toString(), {HashSet(std::move(hashes)), entry.value(u"clock"_s).toInteger()});
    }
    return ledger;
}

QByteArray Ledger::toBytes() const
{
    QCborMap entries;
    for (auto entry = tables.cbegin(); entry != tables.cend(); ++entry) {
        const std::vector<quint64>& hashes = entry->rows.values();
        QByteArray packed(qsizetype(hashes.size() * sizeof(quint64)), 0);
        if (!hashes.empty())
            qToLittleEndian<quint64>(hashes.data(), std::ssize(hashes), packed.data());
        entries.insert(entry.key(), QCborMap{{u"clock"_s, entry->clock}, {u"hashes"_s, packed}});
    }
    return QCborValue(QCborMap{{u"version"_s, formatVersion}, {u"tables"_s, entries}}).toCbor();
}

const Ledger::Entry& Ledger::of(const QString& table) const
{
    static const Entry none;
    const Entry* found = findValue(tables, table);
    return found ? *found : none;
}

} // namespace fixtura
