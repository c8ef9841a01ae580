#include "core/plan/dependents.h"

#include "core/backup/ledger.h"
#include "core/plan/foreign_keys.h"
#include "core/plan/old_orphans.h"
#include "core/plan/table_family.h"

#include <QSet>

namespace fixtura
{
namespace
{

/// Reads the tables again for each key, and holds only which rows would be deleted.
class DependentsForecast
{
public:
    DependentsForecast(Connection& connection, const Schema& catalog, const std::vector<TableRows>& loaded)
        : m_connection(connection), m_catalog(catalog), m_loaded(loaded)
    {
    }

    Result<bool> visit(const Table& table, const ForeignKey& key)
    {
        const auto surviving = survivingKeys(*m_catalog.table(key.targetTable), m_catalog.targetColumnsOf(key));
        FIXTURA_TRY(surviving);
        FIXTURA_TRY(m_oldOrphans.noteKeysInto({key.targetTable}, m_connection, m_catalog, m_loaded));
        const QSet<Value> spared = m_oldOrphans.of(key).keys;
        const bool deletes = key.onDelete != ForeignKey::OnDelete::Nullify;
        Fates& fates = m_fates[table.name];
        std::vector<bool>& isHit = deletes ? fates.isDeleted : fates.isNullified;
        Dependent dependent{table.name, key.targetTable, key.onDelete};
        FIXTURA_TRY(forEachKey(table, key.columns, {}, [&](size_t row, const Value& value) {
            dependent.allRows = qsizetype(row) + 1;
            fates.makeRoomFor(row);
            const bool losesTarget = !value.isNull() && !spared.contains(value) && !surviving->contains(qHash(value));
            if (losesTarget && !fates.isDeleted[row] && !isHit[row]) {
                isHit[row] = true;
                ++dependent.affectedRows;
            }
        }));
        if (dependent.affectedRows > 0)
            dependents.append(dependent);
        return dependent.affectedRows > 0 && deletes;
    }

    QList<Dependent> dependents;

private:
    /// By the order in which the rows are read.
    struct Fates {
        void makeRoomFor(size_t row)
        {
            isDeleted.resize(std::max(isDeleted.size(), row + 1));
            isNullified.resize(isDeleted.size());
        }

        std::vector<bool> isDeleted;
        std::vector<bool> isNullified;
    };

    Result<> forEachKey(const Table& table, const QStringList& columns, const RowScope& scope,
                        const std::function<void(size_t row, const Value& key)>& take)
    {
        const ColumnPicker pick(table, table.columnNames(), columns);
        const SelectOptions options{.readsGenerated = true,
                                    .condition = scope.condition(m_connection.dialect(), table),
                                    .readsChildTables = false};
        size_t count = 0;
        return forEachRow(m_connection, table, options, [&](const Value::List& row) {
            take(count++, makeKey(pick(row)));
            return Result<>();
        });
    }

    Result<HashSet> survivingKeys(const Table& target, const QStringList& columns)
    {
        std::vector<quint64> keys;
        std::vector<quint64> replaced;
        bool isEmptied = false;
        for (const TableRows& rows : m_loaded) {
            const QString& name = rows.table().name;
            if (!withRelatives(m_catalog, {name}).contains(target.name))
                continue;
            for (qsizetype row = 0; row < rows.size(); ++row)
                keys.push_back(qHash(makeKey(rows.typedValues(row, columns))));
            if (rows.scope().isWhole() && withDescendants(m_catalog, {name}).contains(target.name))
                isEmptied = true;
            else
                FIXTURA_TRY(forEachKey(rows.table(), columns, rows.scope(),
                                       [&](size_t /*row*/, const Value& key) { replaced.push_back(qHash(key)); }));
        }
        if (isEmptied)
            return HashSet(std::move(keys));
        const HashSet gone(std::move(replaced));
        Fates& fates = m_fates[target.name];
        FIXTURA_TRY(forEachKey(target, columns, {}, [&](size_t row, const Value& key) {
            fates.makeRoomFor(row);
            if (!fates.isDeleted[row] && !gone.contains(qHash(key)))
                keys.push_back(qHash(key));
        }));
        return HashSet(std::move(keys));
    }

    Connection& m_connection;
    const Schema& m_catalog;
    const std::vector<TableRows>& m_loaded;
    OldOrphans m_oldOrphans;
    std::map<QString, Fates> m_fates;
};

} // namespace

QString Dependent::describe() const
{
    const auto count = int(affectedRows);
    QString line;
    switch (action) {
    case ForeignKey::OnDelete::Cascade:
        line = Tr::tr("%1 (%2 in all) loses %n row(s) by a cascade from %3.", nullptr, count);
        break;
    case ForeignKey::OnDelete::Nullify:
        line = Tr::tr("%1 (%2 in all) gets NULL in %n row(s) that referred to %3.", nullptr, count);
        break;
    case ForeignKey::OnDelete::Refuse:
        line = Tr::tr("%1 (%2 in all) has %n row(s) that would point at nothing in %3.", nullptr, count);
        break;
    }
    return line.arg(table, QString::number(allRows), targetTable);
}

Result<QList<Dependent>> foreseeDependents(Connection& connection, const Schema& catalog,
                                           const std::vector<TableRows>& loaded)
{
    DependentsForecast forecast(connection, catalog, loaded);
    FIXTURA_TRY(followDeletions(catalog, loaded, [&](const Table& table, const ForeignKey& key) -> Result<bool> {
        // A table that is yet to be made has no rows to lose.
        if (!catalog.table(key.targetTable))
            return false;
        return forecast.visit(table, key);
    }));
    return forecast.dependents;
}

} // namespace fixtura
