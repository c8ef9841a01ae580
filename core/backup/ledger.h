#pragma once

#include "core/base/value.h"

#include <QMap>

namespace fixtura
{

/// Row hashes, to be searched once they are all there.
class HashSet
{
public:
    HashSet() = default;
    explicit HashSet(std::vector<quint64> hashes);

    [[nodiscard]] bool contains(quint64 hash) const;
    [[nodiscard]] const std::vector<quint64>& values() const { return m_sorted; }

private:
    std::vector<quint64> m_sorted;
};

/// The rows that loads have put into a database, as they left them. Any other row was made or edited by hand.
struct Ledger {
    static constexpr int formatVersion = 2;

    struct Entry {
        /// By RowHasher, over all columns.
        HashSet rows;
        /// The time that the fixtures of the last load took for now, in seconds.
        qint64 clock = 0;
    };

    /// An empty one for bytes of another version, which only makes the next load more careful.
    [[nodiscard]] static Ledger fromBytes(const QByteArray& bytes);
    [[nodiscard]] QByteArray toBytes() const;
    [[nodiscard]] const Entry& of(const QString& table) const;

    QMap<QString, Entry> tables;
};

} // namespace fixtura
