#pragma once

#include "core/plan/batch.h"

namespace fixtura
{

/// Pairs the stored rows of a table, as they are read, with the new rows that take their places.
class RowMatcher
{
public:
    explicit RowMatcher(const TableRows& rows);

    /// The new row for this stored one, or -1. Each is given out once.
    qsizetype take(const Value::List& stored);
    /// Those that have not been given out, in their order.
    [[nodiscard]] std::vector<qsizetype> rest() const;

private:
    struct Entry {
        size_t hash = 0;
        int row = 0;
        /// In the first entry with a hash, how many with that hash have been given out.
        int taken = 0;
    };

    struct Lookup {
        QStringList columns;
        ColumnPicker pick;
        std::vector<Entry> entries;
    };

    void prepare();
    qsizetype take(Lookup& lookup, const Value::List& stored);

    const TableRows& m_rows;
    /// In one table some rows may bring their key while the database numbers the others.
    std::vector<Lookup> m_lookups;
    std::vector<bool> m_isTaken;
};

} // namespace fixtura
