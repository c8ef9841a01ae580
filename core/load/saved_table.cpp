#include "core/load/saved_table.h"

#include <QSet>

#include <algorithm>

namespace fixtura
{
namespace
{

class RowsInMemory final : public SavedRows
{
public:
    explicit RowsInMemory(StoredTable stored) : m_stored(std::move(stored)) {}

    [[nodiscard]] qsizetype count() const override { return m_stored.rowCount(); }
    [[nodiscard]] Value at(qsizetype row, qsizetype column) const override { return m_stored.at(row, column); }

private:
    StoredTable m_stored;
};

class ChosenRows final : public SavedRows
{
public:
    ChosenRows(std::shared_ptr<const SavedRows> all, std::vector<qsizetype> chosen)
        : m_all(std::move(all)), m_chosen(std::move(chosen))
    {
    }

    [[nodiscard]] qsizetype count() const override { return std::ssize(m_chosen); }
    [[nodiscard]] Value at(qsizetype row, qsizetype column) const override
    {
        return m_all->at(m_chosen[size_t(row)], column);
    }
    Result<> requireIntact() const override { return m_all->requireIntact(); }

private:
    std::shared_ptr<const SavedRows> m_all;
    std::vector<qsizetype> m_chosen;
};

/// Tells which saved rows a choice has.
class ChoiceTest
{
public:
    ChoiceTest(const SavedTable& table, const RowScope::Choice& choice) : m_rows(table.rows.get())
    {
        for (auto entry = choice.cbegin(); entry != choice.cend(); ++entry)
            m_values.insert(table.columns.indexOf(entry.key()), {entry->cbegin(), entry->cend()});
    }

    [[nodiscard]] bool has(qsizetype row) const
    {
        for (auto values = m_values.cbegin(); values != m_values.cend(); ++values) {
            const Value cell = values.key() < 0 ? Value() : m_rows->at(row, values.key());
            if (cell.isNull() || !values->contains(cell.toString()))
                return false;
        }
        return !m_values.isEmpty();
    }

private:
    const SavedRows* m_rows;
    QMap<qsizetype, QSet<QString>> m_values;
};

} // namespace

SavedTable SavedTable::inMemory(StoredTable stored)
{
    SavedTable table{stored.name, stored.columns};
    table.rows = std::make_shared<const RowsInMemory>(std::move(stored));
    return table;
}

SavedTable SavedTable::outside(const RowScope& other) const
{
    Q_ASSERT(!other.isWhole());
    std::vector<ChoiceTest> tests;
    tests.reserve(size_t(other.choices.size()));
    for (const RowScope::Choice& choice : other.choices)
        tests.emplace_back(*this, choice);
    std::vector<qsizetype> chosen;
    for (qsizetype row = 0; row < rows->count(); ++row) {
        if (std::ranges::none_of(tests, [row](const ChoiceTest& test) { return test.has(row); }))
            chosen.push_back(row);
    }
    SavedTable rest = *this;
    rest.rows = std::make_shared<const ChosenRows>(rows, std::move(chosen));
    return rest;
}

void SavedTable::leaveOut(QStringView column)
{
    if (const qsizetype index = columns.indexOf(column); index >= 0)
        columns[index].clear();
}

Schema withRowIds(Schema catalog)
{
    for (Table& table : catalog.tables) {
        if (!table.hasHiddenRowId || table.column(rowIdColumn))
            continue;
        table.columns.append(
            {.name = rowIdColumn.toString(), .type = ColumnType::Integer, .isAutoIncrement = true, .isRowId = true});
    }
    return catalog;
}

} // namespace fixtura
