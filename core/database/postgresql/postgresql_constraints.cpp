#include "core/database/postgresql/postgresql_constraints.h"

namespace fixtura::postgresql
{
namespace
{

/// A query for the oids of the tables, and of their child tables and partitions at any depth.
QString withDescendants(const QList<const Table*>& tables)
{
    QStringList names;
    for (const Table* table : tables)
        names.append(postgresqlDialect().literal(postgresqlDialect().quoteTable(*table)));
    return u"WITH RECURSIVE below(oid) AS (SELECT unnest(ARRAY[%1]::regclass[]::oid[]) "
           u"UNION SELECT i.inhrelid FROM pg_inherits i JOIN below ON i.inhparent = below.oid) SELECT oid FROM below"_s
               .arg(names.join(u", "_s));
}

/// An array that also has the tables of which these are partitions, since their keys hold for these.
QString familyOf(const QList<const Table*>& tables)
{
    return u"ARRAY(%1 UNION SELECT pg_partition_ancestors(oid)::oid FROM below)"_s.arg(withDescendants(tables));
}

/// An array that also has the tables from which these inherit, since their checks hold for these.
QString lineageOf(const QList<const Table*>& tables)
{
    return uR"(ARRAY(WITH RECURSIVE above(oid) AS (SELECT unnest(ARRAY(%1))
        UNION SELECT i.inhparent FROM pg_inherits i JOIN above ON i.inhrelid = above.oid) SELECT oid FROM above))"_s
        .arg(withDescendants(tables));
}

/// A query for the foreign keys from and to the tables. Its columns are: owner, name, definition, remark, whether this
/// role may drop it, and whether it acts on another table.
QString keysTouching(const QList<const Table*>& tables)
{
    return uR"(SELECT k.conrelid::regclass::text AS owner, quote_ident(k.conname) AS name, pg_get_constraintdef(k.oid) AS definition,
            obj_description(k.oid, 'pg_constraint') AS remark,
            pg_has_role(c.relowner, 'USAGE') AND has_table_privilege(k.confrelid, 'REFERENCES') AS is_owned,
            k.confdeltype IN ('c', 'n', 'd') AND k.conrelid <> ALL(%1) AS cascades
        FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid
        WHERE k.contype = 'f' AND k.conparentid = 0 AND (k.conrelid = ANY(%1) OR k.confrelid = ANY(%1))
            AND NOT to_jsonb(k) @> '{"conenforced": false}'
            AND current_setting('session_replication_role') <> 'replica' ORDER BY k.oid)"_s.arg(familyOf(tables));
}

/// A query for the triggers that this role can switch off. Its columns are: owner, name, and when it fires.
QString triggersOf(const QList<const Table*>& tables)
{
    return uR"(SELECT t.tgrelid::regclass::text AS owner, quote_ident(t.tgname) AS name,
            CASE t.tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' ELSE '' END AS mode
        FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid
        WHERE NOT t.tgisinternal AND t.tgenabled <> 'D' AND pg_has_role(c.relowner, 'USAGE') AND t.tgrelid = ANY(ARRAY(%1))
        ORDER BY t.oid)"_s.arg(withDescendants(tables));
}

/// `row` starts with the owner, the name, the definition and the remark. `kind` is TABLE or DOMAIN.
void dropAndAddAgain(const Value::List& row, const QString& kind, QStringList& suspend, QStringList& resume)
{
    const QString owner = row[0].toString();
    const QString name = row[1].toString();
    suspend.append(u"ALTER %1 %2 DROP CONSTRAINT %3"_s.arg(kind, owner, name));
    resume.append(u"ALTER %1 %2 ADD CONSTRAINT %3 %4"_s.arg(kind, owner, name, row[2].toString()));
    if (!row[3].isNull()) {
        QString subject = owner;
        if (kind == u"DOMAIN")
            subject = u"DOMAIN "_s + owner;
        resume.append(
            u"COMMENT ON CONSTRAINT %1 ON %2 IS %3"_s.arg(name, subject, postgresqlDialect().literal(row[3])));
    }
}

/// NULL if a policy cannot be evaluated, as where it wants a setting that only the app makes.
Result<Value> countRows(Connection& connection, const QString& table)
{
    FIXTURA_TRY(connection.execute(u"SAVEPOINT fixtura_count"_s));
    const auto count = connection.select(u"SELECT count(*) FROM "_s + table);
    FIXTURA_TRY(connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_count; RELEASE SAVEPOINT fixtura_count"_s));
    if (!count)
        return Value();
    return count->at(0)[0];
}

QString forEachIn(const QString& table, const QString& arguments)
{
    return u"DO $$ DECLARE r record; BEGIN FOR r IN SELECT * FROM %1 LOOP EXECUTE format(%2); END LOOP; END $$"_s.arg(
        table, arguments);
}

} // namespace

// Only a superuser may switch foreign keys off, and deferring one stops neither RESTRICT nor CASCADE. An owner can
// drop them and add them again, which no other session ever sees, and which checks all rows in one pass.
Result<QStringList> suspendKeysAndTriggers(Connection& connection, const QList<const Table*>& tables)
{
    const auto keys = connection.select(keysTouching(tables));
    const auto triggers = connection.select(triggersOf(tables));
    FIXTURA_TRY(keys);
    FIXTURA_TRY(triggers);

    QStringList suspend;
    QStringList resume{u"SET CONSTRAINTS ALL IMMEDIATE"_s};
    for (const Value::List& key : *keys) {
        const bool isOwned = key[4].isTruthy();
        const bool cascades = key[5].isTruthy();
        if (!isOwned && cascades)
            return Error{
                Tr::tr(
                    "Deleting would cascade into %1, which this role does not own. Load that table too, or connect as its owner.")
                    .arg(key[0].toString())};
        if (isOwned)
            dropAndAddAgain(key, u"TABLE"_s, suspend, resume);
        else
            suspend.append(u"SET CONSTRAINTS ALL DEFERRED"_s);
    }
    // Rails loads with every trigger off.
    for (const Value::List& trigger : *triggers) {
        const QString owner = trigger[0].toString();
        suspend.append(u"ALTER TABLE %1 DISABLE TRIGGER %2"_s.arg(owner, trigger[1].toString()));
        resume.append(
            u"ALTER TABLE %1 ENABLE %2 TRIGGER %3"_s.arg(owner, trigger[2].toString(), trigger[1].toString()));
    }
    FIXTURA_TRY(connection.execute(suspend));
    return resume;
}

Result<QStringList> suspendUnvalidatedChecks(Connection& connection, const QList<const Table*>& tables)
{
    const auto checks =
        connection.select(uR"(SELECT coalesce(c.oid::regclass::text, d.oid::regtype::text), quote_ident(k.conname),
            pg_get_constraintdef(k.oid), obj_description(k.oid, 'pg_constraint'), CASE WHEN d.oid IS NULL THEN 'TABLE' ELSE 'DOMAIN' END
        FROM pg_constraint k LEFT JOIN pg_class c ON c.oid = k.conrelid LEFT JOIN pg_type d ON d.oid = k.contypid
        WHERE k.contype IN ('c', 'n') AND NOT k.convalidated AND k.coninhcount = 0
            AND pg_has_role(coalesce(c.relowner, d.typowner), 'USAGE')
            AND (c.oid = ANY(%1) OR d.oid IN (SELECT atttypid FROM pg_attribute WHERE attrelid = ANY(%1)))
        ORDER BY k.oid)"_s.arg(lineageOf(tables)));
    FIXTURA_TRY(checks);
    QStringList suspend;
    QStringList resume;
    for (const Value::List& check : *checks)
        dropAndAddAgain(check, check[4].toString(), suspend, resume);
    FIXTURA_TRY(connection.execute(suspend));
    return resume;
}

// An owner is subject to policies only where they are forced. With row security off, a policy that still holds raises
// an error, and so cannot hide rows from the backup.
Result<LiftedPolicies> liftRowSecurity(Connection& connection, const Schema& catalog)
{
    const Dialect& dialect = connection.dialect();
    LiftedPolicies lifted;
    for (const Table& table : catalog.tables) {
        if (!table.hasRowSecurity)
            continue;
        const QString name = dialect.quoteTable(table);
        const auto owned = connection.select(
            u"SELECT 1 FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE format('%I.%I', n.nspname, c.relname) = %1 AND pg_has_role(c.relowner, 'USAGE')"_s
                .arg(dialect.literal(name)));
        FIXTURA_TRY(owned);
        if (owned->empty())
            continue;
        const auto shown = countRows(connection, name);
        FIXTURA_TRY(shown);
        FIXTURA_TRY(connection.execute(u"ALTER TABLE %1 NO FORCE ROW LEVEL SECURITY"_s.arg(name)));
        lifted.resume.append(u"ALTER TABLE %1 FORCE ROW LEVEL SECURITY"_s.arg(name));
        const auto all = countRows(connection, name);
        FIXTURA_TRY(all);
        if (*all != *shown)
            lifted.hidingTables.append(table.name);
    }
    FIXTURA_TRY(connection.execute(u"SET LOCAL row_security = off"_s));
    return lifted;
}

std::pair<QStringList, QStringList> scriptAroundKeysAndTriggers(const QList<const Table*>& tables)
{
    const QString keys = u"fixtura_keys"_s;
    const QString triggers = u"fixtura_triggers"_s;
    const QString remember = u"CREATE TEMPORARY TABLE %1 ON COMMIT DROP AS %2"_s;
    return {{remember.arg(keys, keysTouching(tables)), remember.arg(triggers, triggersOf(tables)),
             forEachIn(keys, u"'ALTER TABLE %s DROP CONSTRAINT %s', r.owner, r.name"_s),
             forEachIn(triggers, u"'ALTER TABLE %s DISABLE TRIGGER %s', r.owner, r.name"_s)},
            {forEachIn(keys, u"'ALTER TABLE %s ADD CONSTRAINT %s %s', r.owner, r.name, r.definition"_s),
             forEachIn(triggers, u"'ALTER TABLE %s ENABLE %s TRIGGER %s', r.owner, r.mode, r.name"_s)}};
}

} // namespace fixtura::postgresql
