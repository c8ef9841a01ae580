#include "core/load/foreign_keys.h"

#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

using OnDelete = ForeignKey::OnDelete;

/// The SQL condition for the rows of `table` whose key points at nothing.
QString danglingCondition(const Dialect& dialect, const Schema& catalog, const Table& table, const ForeignKey& key)
{
    const QStringList targetColumns = catalog.targetColumnsOf(key);
    QStringList given;
    QStringList equal;
    for (qsizetype part = 0; part < key.columns.size(); ++part) {
        const QString own = dialect.quoteTable(table) + u'.' + dialect.quoteName(key.columns[part]);
        given.append(own + u" IS NOT NULL"_s);
        equal.append(u"fixtura_target.%1 = %2"_s.arg(dialect.quoteName(targetColumns.value(part)), own));
    }
    if (const Table* target = catalog.table(key.targetTable))
        given.append(u"NOT EXISTS (SELECT 1 FROM %1 fixtura_target%2 WHERE %3)"_s.arg(
            dialect.quoteTable(*target),
            targetColumns == target->primaryKey ? dialect.freshRowsHint(*target) : QString(), equal.join(u" AND "_s)));
    return given.join(u" AND "_s);
}

/// The values of one key that points at nothing, if there is one.
Result<SqlRows> findDangling(Connection& connection, const Schema& catalog, const Table& table, const ForeignKey& key,
                             bool isFresh)
{
    const Dialect& dialect = connection.dialect();
    QStringList expressions;
    for (const QString& name : key.columns)
        expressions.append(table.column(name) ? dialect.readExpression(*table.column(name)) : dialect.quoteName(name));
    return connection.select(u"SELECT %1 FROM %2 WHERE %3 LIMIT 1"_s.arg(
        expressions.join(u", "_s), dialect.quoteTable(table) + (isFresh ? dialect.freshRowsHint(table) : QString()),
        danglingCondition(dialect, catalog, table, key)));
}

/// Calls `visit` for each key of a table that is not loaded to one whose rows have gone, until it reports no more
/// deletions.
template <typename Visit>
Result<> followDeletions(const Schema& catalog, const std::vector<TableRows>& loaded, Visit visit)
{
    QStringList pending;
    for (const TableRows& rows : loaded)
        pending.append(rows.table().name);
    while (!pending.isEmpty()) {
        const QString shrunk = pending.takeFirst();
        for (const Table& table : catalog.tables) {
            for (const ForeignKey& key : table.foreignKeys) {
                if (key.targetTable != shrunk || findTable(loaded, table.name))
                    continue;
                const Result<bool> deleted = visit(table, key);
                FIXTURA_TRY(deleted);
                if (*deleted)
                    pending.append(table.name);
            }
        }
    }
    return {};
}

Error explainDangling(const Connection& connection, const TableRows* rows, const Table& table, const ForeignKey& key,
                      const Value::List& found)
{
    Value::List values;
    for (qsizetype part = 0; part < key.columns.size(); ++part) {
        const Column column = table.column(key.columns[part]) ? *table.column(key.columns[part]) : Column();
        values.push_back(typedValue(connection.dialect().fromRead(found[size_t(part)], column), column));
    }
    const QString reference = key.columns.join(u", "_s) + u" = "_s + Value(values).toStrings().join(u", "_s);
    std::optional<Error> first;
    for (qsizetype row = 0; rows && row < rows->size(); ++row) {
        if (rows->typedValues(row, key.columns) != values)
            continue;
        const Error error =
            rows->blame(row, Tr::tr("%1 points at no row of %2.").arg(reference, key.targetTable), key.columns[0]);
        if (!first)
            first = error;
        else if (first->set == error.set)
            first->labels += error.labels;
    }
    if (first)
        return *first;
    return {
        Tr::tr(
            "A row of %1 with %2 would point at no row of %3. Load that table too, or let such rows be deleted (--delete-orphans).")
            .arg(table.name, reference, key.targetTable)};
}

bool isTolerated(Engine engine, DanglingKeys policy, const TableRows* rows, const TableRows* target)
{
    const bool isNumberedByDatabase = target && target->identityColumns() != target->table().primaryKey;
    return rows && (policy == DanglingKeys::Allowed || (engine == Engine::Mysql && isNumberedByDatabase));
}

/// The tables in memory, with the rows struck out that would be deleted.
class Rehearsal
{
public:
    Rehearsal(Connection& connection, const Schema& catalog, const std::vector<TableRows>& loaded)
        : m_connection(connection), m_catalog(catalog), m_loaded(loaded)
    {
    }

    Result<bool> visit(const Table& table, const ForeignKey& key)
    {
        if (!m_tables.contains(table.name)) {
            auto stored = StoredTable::read(m_connection, table);
            FIXTURA_TRY(stored);
            m_tables[table.name].stored = std::move(*stored);
        }
        const QSet<Value> surviving = survivingKeys(key);
        Copy& copy = m_tables[table.name];
        const KeyReader keyOf(copy.stored, table, key.columns);
        QSet<qsizetype>& hit = key.onDelete == OnDelete::Nullify ? copy.nullified : copy.deleted;
        const qsizetype before = hit.size();
        for (qsizetype row = 0; row < copy.stored.rowCount(); ++row) {
            if (const Value value = keyOf(row);
                !value.isNull() && !surviving.contains(value) && !copy.deleted.contains(row))
                hit.insert(row);
        }
        if (hit.size() > before)
            dependents.append({table.name, key.targetTable, key.onDelete, hit.size() - before, copy.stored.rowCount()});
        return hit.size() > before && key.onDelete != OnDelete::Nullify;
    }

    QList<Dependent> dependents;

private:
    struct Copy {
        StoredTable stored;
        QSet<qsizetype> deleted;
        QSet<qsizetype> nullified;
    };

    QSet<Value> survivingKeys(const ForeignKey& key)
    {
        const QStringList columns = m_catalog.targetColumnsOf(key);
        QSet<Value> keys;
        if (const TableRows* rows = findTable(m_loaded, key.targetTable)) {
            for (qsizetype row = 0; row < rows->size(); ++row)
                keys.insert(makeKey(rows->typedValues(row, columns)));
            return keys;
        }
        const Copy& copy = m_tables[key.targetTable];
        const KeyReader keyOf(copy.stored, *m_catalog.table(key.targetTable), columns);
        for (qsizetype row = 0; row < copy.stored.rowCount(); ++row) {
            if (!copy.deleted.contains(row))
                keys.insert(keyOf(row));
        }
        return keys;
    }

    Connection& m_connection;
    const Schema& m_catalog;
    const std::vector<TableRows>& m_loaded;
    std::map<QString, Copy> m_tables;
};

} // namespace

Result<QStringList> settleDependents(Connection& connection, const Schema& catalog,
                                     const std::vector<TableRows>& loaded, bool deletesOrphans,
                                     const BeforeChange& beforeChange)
{
    const Dialect& dialect = connection.dialect();
    QStringList changed;
    FIXTURA_TRY(followDeletions(catalog, loaded, [&](const Table& table, const ForeignKey& key) -> Result<bool> {
        if (key.onDelete == OnDelete::Refuse && !deletesOrphans)
            return false;
        const auto dangling = findDangling(connection, catalog, table, key, false);
        FIXTURA_TRY(dangling);
        if (dangling->empty())
            return false;
        if (!changed.contains(table.name)) {
            FIXTURA_TRY(beforeChange(table));
            changed.append(table.name);
        }
        QStringList nulls;
        for (const QString& column : key.columns) {
            if (!key.keptColumns.contains(column))
                nulls.append(dialect.quoteName(column) + u" = NULL"_s);
        }
        const bool deletes = key.onDelete != OnDelete::Nullify;
        const QString action = deletes ? u"DELETE FROM "_s + dialect.quoteTable(table)
                                       : u"UPDATE %1 SET %2"_s.arg(dialect.quoteTable(table), nulls.join(u", "_s));
        FIXTURA_TRY(connection.execute(action + u" WHERE "_s + danglingCondition(dialect, catalog, table, key)));
        return deletes;
    }));
    return changed;
}

Result<QStringList> verifyForeignKeys(Connection& connection, const Schema& catalog,
                                      const std::vector<TableRows>& loaded, const QStringList& alsoChanged,
                                      DanglingKeys policy)
{
    QStringList warnings;
    for (const Table& table : catalog.tables) {
        const TableRows* rows = findTable(loaded, table.name);
        for (const ForeignKey& key : table.foreignKeys) {
            if (!rows && !findTable(loaded, key.targetTable) && !alsoChanged.contains(key.targetTable))
                continue;
            const auto dangling = findDangling(connection, catalog, table, key, rows != nullptr);
            FIXTURA_TRY(dangling);
            if (dangling->empty())
                continue;
            const bool isRestored = rows && rows->setNames().isEmpty();
            if (isRestored && key.sparesOldRows)
                continue;
            Error error = explainDangling(connection, rows, table, key, dangling->front());
            if (rows && policy == DanglingKeys::Impossible)
                error.message +=
                    u' ' +
                    Tr::tr("PostgreSQL lets only a superuser store such a key without a change to its constraint.");
            if (!isTolerated(connection.spec().engine, policy, rows, findTable(loaded, key.targetTable)))
                return error;
            warnings.append(error.toString());
        }
    }
    return warnings;
}

Result<QList<Dependent>> foreseeDependents(Connection& connection, const Schema& catalog,
                                           const std::vector<TableRows>& loaded)
{
    Rehearsal rehearsal(connection, catalog, loaded);
    FIXTURA_TRY(followDeletions(
        catalog, loaded, [&](const Table& table, const ForeignKey& key) { return rehearsal.visit(table, key); }));
    return rehearsal.dependents;
}

} // namespace fixtura
