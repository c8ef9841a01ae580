#include "core/plan/foreign_keys.h"

#include "core/base/controls.h"
#include "core/database/dialect.h"
#include "core/plan/old_orphans.h"
#include "core/plan/table_family.h"

namespace fixtura
{
namespace
{

using OnDelete = ForeignKey::OnDelete;

/// MySQL refuses to change a table that a subquery reads, unless that has to be worked out first.
QString sourceOf(const Dialect& dialect, const Table& target, const QStringList& columns, bool isBeingChanged)
{
    if (isBeingChanged)
        return u"(SELECT DISTINCT %1 FROM %2) fixtura_target"_s.arg(dialect.quoteNames(columns),
                                                                    dialect.quoteOnly(target));
    QString source = dialect.quoteOnly(target) + u" fixtura_target"_s;
    if (columns == target.primaryKey)
        source += dialect.freshRowsHint(target);
    return source;
}

enum class Use : quint8 { Reading, Changing };

/// The SQL condition for the rows of `table` whose key points at nothing, and is not one of `spared`.
QString danglingCondition(const Dialect& dialect, const Schema& catalog, const Table& table, const ForeignKey& key,
                          const DanglingValues& spared, Use use)
{
    const QStringList targetColumns = catalog.targetColumnsOf(key);
    QStringList given;
    QStringList equal;
    for (qsizetype part = 0; part < key.columns.size(); ++part) {
        const QString own = dialect.quoteTable(table) + u'.' + dialect.quoteName(key.columns[part]);
        given.append(own + u" IS NOT NULL"_s);
        equal.append(u"fixtura_target.%1 = %2"_s.arg(dialect.quoteName(targetColumns.value(part)), own));
    }
    if (const Table* target = catalog.table(key.targetTable)) {
        const QString source = sourceOf(dialect, *target, targetColumns, use == Use::Changing && target == &table);
        given.append(u"NOT EXISTS (SELECT 1 FROM %1 WHERE %2)"_s.arg(source, equal.join(u" AND "_s)));
    }
    if (!spared.tuples.isEmpty())
        given.append(u"(%1) NOT IN (%2)"_s.arg(dialect.quoteNames(key.columns), spared.tuples.join(u',')));
    return given.join(u" AND "_s);
}

Column columnOf(const Table& table, const QString& name)
{
    if (const Column* column = table.column(name))
        return *column;
    return {name};
}

QString readExpressionsOf(const Dialect& dialect, const Table& table, const ForeignKey& key)
{
    QStringList expressions;
    for (const QString& name : key.columns)
        expressions.append(dialect.readExpression(columnOf(table, name)));
    return expressions.join(u", "_s);
}

/// The values of one key that points at nothing, if there is one.
Result<SqlRows> findDangling(Connection& connection, const Schema& catalog, const Table& table, const ForeignKey& key,
                             const DanglingValues& spared, bool isFresh)
{
    const Dialect& dialect = connection.dialect();
    QString source = dialect.quoteOnly(table);
    if (isFresh)
        source += dialect.freshRowsHint(table);
    return connection.select(u"SELECT %1 FROM %2 WHERE %3 LIMIT 1"_s.arg(
        readExpressionsOf(dialect, table, key), source,
        danglingCondition(dialect, catalog, table, key, spared, Use::Reading)));
}

/// An error at the first row whose key has these values. It also lists the labels of the other such rows of that set.
std::optional<Error> blameRowsWithKey(const TableRows& rows, const ForeignKey& key, const Value::List& values,
                                      const QString& message)
{
    std::optional<Error> first;
    for (qsizetype row = 0; row < rows.size(); ++row) {
        if (rows.typedValues(row, key.columns) != values)
            continue;
        const Error error = rows.blame(row, message, key.columns[0]);
        if (!first)
            first = error;
        else if (first->set == error.set)
            first->labels += error.labels;
    }
    return first;
}

Error explainDangling(const Connection& connection, const TableRows* rows, const Table& table, const ForeignKey& key,
                      const Value::List& found, bool mayDeleteOrphans)
{
    Value::List values;
    for (qsizetype part = 0; part < key.columns.size(); ++part) {
        const Column column = columnOf(table, key.columns[part]);
        values.push_back(typedValue(connection.dialect().fromRead(found[size_t(part)], column), column));
    }
    const QString reference = key.columns.join(u", "_s) + u" = "_s + Value(values).toStrings().join(u", "_s);
    if (rows) {
        const QString message = Tr::tr("%1 points at no row of %2.").arg(reference, key.targetTable);
        if (const auto error = blameRowsWithKey(*rows, key, values, message))
            return *error;
    }
    if (!mayDeleteOrphans)
        return {Tr::tr("A row of %1 with %2 would point at no row of %3. Load that table too.")
                    .arg(table.name, reference, key.targetTable)};
    return {
        Tr::tr(
            "A row of %1 with %2 would point at no row of %3. Load that table too, or let such rows be deleted (%4).")
            .arg(table.name, reference, key.targetTable, nameOf(Control::DeleteOrphans))};
}

bool isTolerated(const Dialect& dialect, DanglingKeys policy, const TableRows* rows, const TableRows* target)
{
    if (!rows)
        return false;
    if (policy == DanglingKeys::Allowed)
        return true;
    const bool isNumberedByDatabase = target && target->identityColumns() != target->table().primaryKey;
    return isNumberedByDatabase && !dialect.isVerifiedByRails();
}

} // namespace

Result<DanglingValues> readDanglingValues(Connection& connection, const Schema& catalog, const Table& table,
                                          const ForeignKey& key)
{
    const Dialect& dialect = connection.dialect();
    const auto rows = connection.select(u"SELECT DISTINCT %1 FROM %2 WHERE %3"_s.arg(
        readExpressionsOf(dialect, table, key), dialect.quoteOnly(table),
        danglingCondition(dialect, catalog, table, key, {}, Use::Reading)));
    FIXTURA_TRY(rows);
    DanglingValues dangling;
    for (const Value::List& row : *rows) {
        Value::List parts;
        QStringList literals;
        for (qsizetype part = 0; part < key.columns.size(); ++part) {
            const Column column = columnOf(table, key.columns[part]);
            const Value wire = dialect.fromRead(row[size_t(part)], column);
            const Value& typed = parts.emplace_back(typedValue(wire, column));
            // MySQL would compare a quoted integer as a float.
            const bool isInteger = typed.is(Value::Kind::Integer) && typed.toString() == wire.toString();
            literals.append(dialect.literal(isInteger ? typed : wire));
        }
        dangling.keys.insert(makeKey(parts));
        dangling.tuples.append(u'(' + literals.join(u',') + u')');
    }
    return dangling;
}

Result<> followDeletions(const Schema& catalog, const std::vector<TableRows>& loaded, const KeyVisitor& visit)
{
    const QStringList replaced = withDescendants(catalog, tableNamesOf(loaded));
    const QSet<QString> isReplaced(replaced.cbegin(), replaced.cend());
    QHash<QString, QList<std::pair<const Table*, const ForeignKey*>>> keysByTarget;
    for (const Table& table : catalog.tables) {
        if (isReplaced.contains(table.name))
            continue;
        for (const ForeignKey& key : table.foreignKeys)
            keysByTarget[key.targetTable].append({&table, &key});
    }
    QStringList pending = withRelatives(catalog, tableNamesOf(loaded));
    while (!pending.isEmpty()) {
        for (const auto& [table, key] : keysByTarget.value(pending.takeFirst())) {
            const Result<bool> deleted = visit(*table, *key);
            FIXTURA_TRY(deleted);
            if (*deleted)
                pending += withRelatives(catalog, {table->name});
        }
    }
    return {};
}

Result<QStringList> applyOnDelete(Connection& connection, const Schema& catalog, const std::vector<TableRows>& loaded,
                                  const OldOrphans& spared, bool deletesOrphans, const BeforeChange& beforeChange)
{
    const Dialect& dialect = connection.dialect();
    QStringList changed;
    FIXTURA_TRY(followDeletions(catalog, loaded, [&](const Table& table, const ForeignKey& key) -> Result<bool> {
        if (key.onDelete == OnDelete::Refuse && !deletesOrphans)
            return false;
        const auto dangling = findDangling(connection, catalog, table, key, spared.of(key), /*isFresh=*/false);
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
        QString action;
        if (deletes)
            action = u"DELETE FROM "_s + dialect.quoteOnly(table);
        else
            action = u"UPDATE %1 SET %2"_s.arg(dialect.quoteOnly(table), nulls.join(u", "_s));
        const QString condition = danglingCondition(dialect, catalog, table, key, spared.of(key), Use::Changing);
        FIXTURA_TRY(connection.execute(action + u" WHERE "_s + condition));
        return deletes;
    }));
    return changed;
}

Result<QStringList> verifyForeignKeys(Connection& connection, const Schema& catalog,
                                      const std::vector<TableRows>& loaded, const QStringList& alsoChanged,
                                      const OldOrphans& spared, DanglingKeys policy, bool mayDeleteOrphans)
{
    const QStringList changed = withRelatives(catalog, tableNamesOf(loaded) + alsoChanged);
    QStringList warnings;
    for (const Table& table : catalog.tables) {
        const TableRows* rows = findTable(loaded, table.name);
        for (const ForeignKey& key : table.foreignKeys) {
            if (!rows && !changed.contains(key.targetTable))
                continue;
            const auto dangling = findDangling(connection, catalog, table, key, spared.of(key), rows != nullptr);
            FIXTURA_TRY(dangling);
            if (dangling->empty())
                continue;
            const bool isRestored = rows && rows->isFromBackup();
            if (isRestored && key.sparesOldRows)
                continue;
            Error error = explainDangling(connection, rows, table, key, dangling->front(), mayDeleteOrphans);
            if (rows && policy == DanglingKeys::Impossible)
                error.message +=
                    u' ' +
                    Tr::tr("PostgreSQL lets only a superuser store such a key without a change to its constraint.");
            if (!isTolerated(connection.dialect(), policy, rows, findTable(loaded, key.targetTable)))
                return error;
            warnings.append(error.toString());
        }
    }
    return warnings;
}

} // namespace fixtura
