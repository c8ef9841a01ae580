#include "core/backup/backup_table.h"

#include "core/base/assertion.h"

#include <QSet>

#include <algorithm>

namespace fixtura
{
namespace
{

class RowsInMemory final : public BackupRows
{
public:
    explicit RowsInMemory(StoredTable stored) : m_stored(std::move(stored)) {}

    [[nodiscard]] qsizetype count() const override { return m_stored.rowCount(); }
    [[nodiscard]] Value at(qsizetype row, qsizetype column) const override { return m_stored.at(row, column); }

private:
    StoredTable m_stored;
};

class ChosenRows final : public BackupRows
{
public:
    ChosenRows(std::shared_ptr<const BackupRows> all, std::vector<qsizetype> chosen)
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
    std::shared_ptr<const BackupRows> m_all;
    std::vector<qsizetype> m_chosen;
};

/// Nothing if the row lacks one of the values.
QStringList textsOf(const BackupTable& table, qsizetype row, const QStringList& columns)
{
    QStringList texts;
    for (const QString& name : columns) {
        const qsizetype column = table.columns.indexOf(name);
        if (column < 0)
            return {};
        const Value cell = table.rows->at(row, column);
        if (cell.isNull())
            return {};
        texts.append(cell.toString());
    }
    return texts;
}

/// Tells which rows of the backup a choice has.
class ChoiceTest
{
public:
    ChoiceTest(const BackupTable& table, const RowScope::Choice& choice) : m_table(&table), m_columns(choice.keys())
    {
        if (choice.isEmpty())
            return;
        for (qsizetype row = 0; row < choice.first().size(); ++row) {
            QStringList tuple;
            for (const QStringList& values : choice)
                tuple.append(values.value(row));
            m_tuples.insert(tuple);
        }
    }

    [[nodiscard]] bool has(qsizetype row) const { return m_tuples.contains(textsOf(*m_table, row, m_columns)); }

private:
    const BackupTable* m_table;
    QStringList m_columns;
    QSet<QStringList> m_tuples;
};

} // namespace

BackupTable BackupTable::inMemory(StoredTable stored)
{
    BackupTable table{stored.name, stored.columns};
    table.rows = std::make_shared<const RowsInMemory>(std::move(stored));
    return table;
}

BackupTable BackupTable::outside(const RowScope& other) const
{
    FIXTURA_ASSERT(!other.isWhole());
    std::vector<ChoiceTest> tests;
    tests.reserve(size_t(other.choices.size()));
    for (const RowScope::Choice& choice : other.choices)
        tests.emplace_back(*this, choice);
    std::vector<qsizetype> chosen;
    for (qsizetype row = 0; row < rows->count(); ++row) {
        if (std::ranges::none_of(tests, [row](const ChoiceTest& test) { return test.has(row); }))
            chosen.push_back(row);
    }
    BackupTable rest = *this;
    rest.rows = std::make_shared<const ChosenRows>(rows, std::move(chosen));
    return rest;
}

RowScope BackupTable::scopeAsSpelt() const
{
    RowScope wider = scope;
    for (RowScope::Choice& choice : wider.choices) {
        const QStringList names = choice.keys();
        for (qsizetype row = 0; row < rows->count(); ++row) {
            const QStringList texts = textsOf(*this, row, names);
            for (qsizetype part = 0; part < texts.size(); ++part)
                choice[names[part]].append(texts[part]);
        }
    }
    return wider;
}

void BackupTable::leaveOut(QStringView column)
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
