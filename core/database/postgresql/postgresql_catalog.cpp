#include "core/database/postgresql/postgresql_catalog.h"

#include "core/database/dialect.h"
#include "core/schema/domains.h"

namespace fixtura::postgresql
{
namespace
{

/// SQL for the name that Rails has for the table with this oid: bare if the search path finds it.
QString railsNameOf(const QString& oid)
{
    return u"(SELECT CASE WHEN pg_table_is_visible(r.oid) THEN r.relname::text ELSE s.nspname || '.' || r.relname END "
           u"FROM pg_class r JOIN pg_namespace s ON s.oid = r.relnamespace WHERE r.oid = %1)"_s.arg(oid);
}

Result<Domains> readDomains(Connection& connection)
{
    const auto rows = connection.select(
        u"SELECT format_type(oid, NULL), format_type(typbasetype, NULL), typdefault FROM pg_type WHERE typtype = 'd'"_s);
    FIXTURA_TRY(rows);
    Domains domains;
    for (const Value::List& row : *rows)
        domains.add(row[0].toString(), row[1].toString(), row[2].toString());
    return domains;
}

Result<> addColumns(Connection& connection, Schema& catalog)
{
    const auto domains = readDomains(connection);
    FIXTURA_TRY(domains);
    const auto columns = connection.select(uR"(SELECT %1, format('%I.%I', n.nspname, c.relname), a.attname::text,
            format_type(a.atttypid, a.atttypmod), a.attnotnull, pg_get_expr(d.adbin, d.adrelid), a.attidentity <> '', a.attgenerated <> '',
            (SELECT string_agg(e.enumlabel, chr(10) ORDER BY e.enumsortorder) FROM pg_enum e WHERE e.enumtypid = a.atttypid),
            c.relrowsecurity AND row_security_active(c.oid)
        FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
        JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
        LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
        WHERE c.relkind IN ('r', 'p') AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'
        ORDER BY c.oid, a.attnum)"_s.arg(railsNameOf(u"c.oid"_s)));
    FIXTURA_TRY(columns);
    for (const Value::List& row : *columns) {
        Table& table = catalog.tables[row[0].toString()];
        table.name = row[0].toString();
        table.qualifiedName = row[1].toString();
        table.hasRowSecurity = row[9].isTruthy();
        Column& column = table.columns.emplace_back(Column{row[2].toString()});
        domains->declare(column, row[3].toString());
        column.isNullable = !row[4].isTruthy();
        column.isAutoIncrement |= row[6].isTruthy();
        if (row[7].isTruthy())
            column.generatedAs = row[5].toString();
        else
            column.declareDefault(row[5].toString());
        column.allowedValues = row[8].toString().split(u'\n', Qt::SkipEmptyParts);
    }
    return {};
}

Result<> addKeys(Connection& connection, Schema& catalog)
{
    // A key that is not enforced neither refuses nor cascades. One over a period is not met by equal values, so it is
    // left to the database. Columns that older servers lack are read through to_jsonb.
    const auto keys = connection.select(uR"(SELECT %1, k.conname::text, a.attname::text, %2, b.attname::text,
            CASE k.confdeltype WHEN 'c' THEN 'cascade' WHEN 'n' THEN 'null' ELSE '' END, NOT k.convalidated,
            NOT nullif(to_jsonb(k) -> 'confdelsetcols', 'null') @> to_jsonb(p.own)
        FROM pg_constraint k CROSS JOIN unnest(k.conkey, k.confkey) WITH ORDINALITY p(own, target, place)
        JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = p.own
        JOIN pg_attribute b ON b.attrelid = k.confrelid AND b.attnum = p.target
        WHERE k.contype = 'f' AND k.conparentid = 0
            AND NOT to_jsonb(k) @> '{"conenforced": false}' AND NOT to_jsonb(k) @> '{"conperiod": true}'
        ORDER BY k.oid, p.place)"_s.arg(railsNameOf(u"k.conrelid"_s), railsNameOf(u"k.confrelid"_s)));
    const auto indexes = connection.select(uR"(SELECT %1, i.indexrelid::text, a.attname::text, i.indisprimary::int
        FROM pg_index i CROSS JOIN unnest(i.indkey) WITH ORDINALITY p(own, place)
        JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = p.own
        WHERE i.indisunique AND i.indpred IS NULL AND i.indexprs IS NULL AND p.place <= i.indnkeyatts AND i.indrelid >= 16384
        ORDER BY i.indexrelid, p.place)"_s.arg(railsNameOf(u"i.indrelid"_s)));
    FIXTURA_TRY(keys);
    FIXTURA_TRY(indexes);
    addForeignKeys(*keys, catalog);
    addUniqueKeys(*indexes, catalog);
    return {};
}

Result<> addChildTablesAndPartitions(Connection& connection, Schema& catalog)
{
    const auto pairs = connection.select(
        u"SELECT %1, %2, c.relispartition FROM pg_inherits i JOIN pg_class c ON c.oid = i.inhrelid WHERE c.relkind IN ('r', 'p')"_s
            .arg(railsNameOf(u"i.inhparent"_s), railsNameOf(u"i.inhrelid"_s)));
    FIXTURA_TRY(pairs);
    for (const Value::List& pair : *pairs) {
        const QString parent = pair[0].toString();
        const QString child = pair[1].toString();
        if (!catalog.table(parent) || !catalog.table(child))
            continue;
        if (pair[2].isTruthy())
            catalog.tables[child].partitionOf = parent;
        else
            catalog.tables[parent].childTables.append(child);
    }
    return {};
}

} // namespace

Result<Schema> readCatalog(Connection& connection)
{
    Schema catalog{.origin = connection.spec().shortName(), .naming = connection.dialect().tableNaming()};
    FIXTURA_TRY(addColumns(connection, catalog));
    FIXTURA_TRY(addKeys(connection, catalog));
    FIXTURA_TRY(addChildTablesAndPartitions(connection, catalog));
    return catalog;
}

/// A function that a default or a check calls may write as a trigger does, and counts as one.
Result<StoredCode> readStoredCode(Connection& connection)
{
    const auto rows = connection.select(uR"(SELECT r.rulename::text, %1,
            CASE r.ev_type WHEN '2' THEN 'update' WHEN '3' THEN 'insert' ELSE 'delete' END,
            substring(pg_get_ruledef(r.oid) FROM '\sDO\s(.*)'),
            CASE WHEN c.relkind <> 'v' AND pg_has_role(c.relowner, 'USAGE') THEN format('ALTER TABLE %s ', c.oid::regclass) END,
            CASE r.ev_enabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' ELSE '' END
        FROM pg_rewrite r JOIN pg_class c ON c.oid = r.ev_class WHERE r.ev_type <> '1' AND r.ev_enabled <> 'D' AND c.oid >= 16384
        UNION ALL SELECT t.tgname::text, %1, split_part(pg_get_triggerdef(t.oid), ' ON ', 1), p.prosrc, NULL, NULL
        FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid JOIN pg_proc p ON p.oid = t.tgfoid
        WHERE NOT t.tgisinternal AND t.tgenabled <> 'D' AND (c.relkind = 'v' OR NOT pg_has_role(c.relowner, 'USAGE'))
        UNION ALL SELECT p.proname::text, %1, 'insert or update', p.prosrc, NULL, NULL
        FROM pg_depend d JOIN pg_proc p ON d.refclassid = 'pg_proc'::regclass AND p.oid = d.refobjid
        JOIN pg_language l ON l.oid = p.prolang
        LEFT JOIN pg_attrdef a ON d.classid = 'pg_attrdef'::regclass AND a.oid = d.objid
        LEFT JOIN pg_constraint k ON d.classid = 'pg_constraint'::regclass AND k.oid = d.objid
        JOIN pg_class c ON c.oid = coalesce(a.adrelid, k.conrelid)
        WHERE p.provolatile = 'v' AND l.lanname NOT IN ('c', 'internal'))"_s.arg(railsNameOf(u"c.oid"_s)));
    FIXTURA_TRY(rows);
    StoredCode code;
    for (const Value::List& row : *rows) {
        Trigger& trigger = code.triggers.emplace_back(
            Trigger{row[0].toString(), row[1].toString(), writesNamed(row[2].toString()), row[3].toString()});
        if (row[4].isNull())
            continue;
        const QString name = connection.dialect().quoteName(trigger.name);
        trigger.suspend = row[4].toString() + u"DISABLE RULE "_s + name;
        trigger.resume = {row[4].toString() + u"ENABLE %1 RULE %2"_s.arg(row[5].toString(), name)};
    }
    if (code.triggers.isEmpty())
        return code;
    const auto texts = connection.select(
        uR"(SELECT proname::text, prosrc, 0, pronamespace::regnamespace::text FROM pg_proc WHERE oid >= 16384
        UNION ALL SELECT relname::text, pg_get_viewdef(oid), 1, relnamespace::regnamespace::text FROM pg_class WHERE relkind = 'v' AND oid >= 16384)"_s);
    FIXTURA_TRY(texts);
    addRoutines(*texts, code);
    return code;
}

} // namespace fixtura::postgresql
