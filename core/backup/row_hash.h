#pragma once

#include "core/schema/schema.h"

namespace fixtura
{

/// Unlike qHash, these stay the same between runs and versions of Qt.
[[nodiscard]] quint64 stableHash(const Value& value, quint64 seed = 0);
[[nodiscard]] quint64 stableHash(const Value::List& values);

/// Hashes some columns of a table's stored rows. One that has its default does not count, so that a migration which
/// adds a column leaves the hashes as they were.
class RowHasher
{
public:
    RowHasher(const Table& table, const QStringList& columns);
    quint64 operator()(const Value::List& row) const;

private:
    struct Part {
        size_t index = 0;
        quint64 seed = 0;
        Value defaultValue;
    };
    std::vector<Part> m_parts;
};

} // namespace fixtura
