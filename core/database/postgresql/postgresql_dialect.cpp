#include "core/database/dialect.h"
#include "core/database/postgresql/postgresql_copy.h"

namespace fixtura
{
namespace
{

/// SQL for the name that Rails has for the table with this oid: bare if the search path finds it.
QString railsNameOf(const QString& oid)
{
    return u"(SELECT CASE WHEN pg_table_is_visible(r.oid) THEN r.relname::text ELSE s.nspname || '.' || r.relname END "
           u"FROM pg_class r JOIN pg_namespace s ON s.oid = r.relnamespace WHERE r.oid = %1)"_s.arg(oid);
}

Result<> addHeirs(Connection& connection, Schema& catalog)
{
    const auto pairs = connection.select(
        u"SELECT %1, %2 FROM pg_inherits i JOIN pg_class c ON c.oid = i.inhrelid WHERE c.relkind = 'r' AND NOT c.relispartition"_s
            .arg(railsNameOf(u"i.inhparent"_s), railsNameOf(u"i.inhrelid"_s)));
    FIXTURA_TRY(pairs);
    for (const Value::List& pair : *pairs) {
        if (catalog.table(pair[0].toString()) && catalog.table(pair[1].toString()))
            catalog.tables[pair[0].toString()].heirs.append(pair[1].toString());
    }
    return {};
}

class PostgresqlDialect final : public Dialect
{
public:
    [[nodiscard]] QString driver() const override { return u"QPSQL"_s; }
    [[nodiscard]] QString driverPackage() const override { return u"libqt6sql6-psql"_s; }

    [[nodiscard]] QStringList connectOptions(const ConnectionSpec& spec) const override
    {
        static const QStringList notForLibpq = u"timeout strict schema_search_path ssl_mode sslca"_s.split(u' ');
        QStringList options{u"connect_timeout=10"_s, u"application_name=fixtura"_s, u"tcp_user_timeout=30000"_s};
        for (auto option = spec.options.cbegin(); option != spec.options.cend(); ++option) {
            const QString key = option.key() == u"socket" ? u"host"_s : option.key();
            if (!notForLibpq.contains(key) && !key.contains(u'.'))
                options.append(
                    u"%1='%2'"_s.arg(key, QString(*option).replace(u'\\', u"\\\\"_s).replace(u'\'', u"\\'"_s)));
        }
        return options;
    }

    [[nodiscard]] QStringList sessionSettings(const ConnectionSpec& spec) const override
    {
        QStringList settings{u"SET TIME ZONE 'UTC'; SET lock_timeout = %1"_s.arg(spec.lockMilliseconds())};
        if (const QString path = spec.options.value(u"schema_search_path"_s); !path.isEmpty())
            settings.append(u"SELECT set_config('search_path', %1, false)"_s.arg(literal(path)));
        const QMap<QString, QString> variables = spec.variables();
        for (auto variable = variables.cbegin(); variable != variables.cend(); ++variable) {
            const QString value = *variable == u":default" ? u"DEFAULT"_s : literal(*variable);
            settings.append(u"SET SESSION %1 TO %2"_s.arg(quoteName(variable.key()), value));
        }
        // Last, since saving rows whole rests on these. With row security off, a policy that would hide rows from the
        // backup raises an error instead.
        settings.append(u"SET client_min_messages = error; SET extra_float_digits = 3; SET intervalstyle = iso_8601; "
                        u"SET row_security = off"_s);
        return settings;
    }

    [[nodiscard]] QString quoteTable(const Table& table) const override
    {
        if (!table.qualifiedName.isEmpty())
            return table.qualifiedName;
        const qsizetype dot = table.name.indexOf(u'.');
        return dot < 0 ? quoteName(table.name)
                       : quoteName(table.name.left(dot)) + u'.' + quoteName(table.name.mid(dot + 1));
    }

    [[nodiscard]] Value toWire(const Value& value, const Column& column) const override
    {
        return value.is(Value::Kind::Bool) ? Value(value.toString()) : Dialect::toWire(value, column);
    }

    /// Even a number is quoted: a literal of no type fits a column of any.
    [[nodiscard]] QString literal(const Value& wire) const override
    {
        if (wire.isNull())
            return u"NULL"_s;
        QString text =
            wire.is(Value::Kind::Binary) ? u"\\x"_s + QString::fromLatin1(wire.toBytes().toHex()) : wire.toString();
        if (!text.contains(u'\\') && !text.contains(QChar(0)))
            return quoteText(text);
        // The server refuses an escaped NUL, where a raw one would silently end the statement.
        return u'E' + quoteText(text.replace(u'\\', u"\\\\"_s).replace(QChar(0), u"\\000"_s));
    }

    [[nodiscard]] QString readExpression(const Column& column) const override
    {
        return quoteName(column.name) +
               (column.type == ColumnType::Binary && !column.isArray ? QString() : u"::text"_s);
    }

    [[nodiscard]] QString insertOptions() const override { return u" OVERRIDING SYSTEM VALUE"_s; }

    Result<Schema> readCatalog(Connection& connection) const override
    {
        const auto columns = connection.select(uR"(SELECT %1, format('%I.%I', n.nspname, c.relname), a.attname::text,
                format_type(a.atttypid, a.atttypmod), a.attnotnull, pg_get_expr(d.adbin, d.adrelid), a.attidentity <> '', a.attgenerated <> '',
                (SELECT string_agg(e.enumlabel, chr(10) ORDER BY e.enumsortorder) FROM pg_enum e WHERE e.enumtypid = a.atttypid)
            FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
            JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
            LEFT JOIN pg_attrdef d ON d.adrelid = c.oid AND d.adnum = a.attnum
            WHERE c.relkind IN ('r', 'p') AND n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'
            ORDER BY c.oid, a.attnum)"_s.arg(railsNameOf(u"c.oid"_s)));
        const auto keys = connection.select(uR"(SELECT %1, k.conname::text, a.attname::text, %2, b.attname::text,
                CASE k.confdeltype WHEN 'c' THEN 'cascade' WHEN 'n' THEN 'null' ELSE '' END, NOT k.convalidated,
                NOT nullif(to_jsonb(k) -> 'confdelsetcols', 'null') @> to_jsonb(p.own)
            FROM pg_constraint k CROSS JOIN unnest(k.conkey, k.confkey) WITH ORDINALITY p(own, target, place)
            JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = p.own
            JOIN pg_attribute b ON b.attrelid = k.confrelid AND b.attnum = p.target
            WHERE k.contype = 'f' AND k.conparentid = 0 ORDER BY k.oid, p.place)"_s.arg(railsNameOf(u"k.conrelid"_s),
                                                                                        railsNameOf(u"k.confrelid"_s)));
        const auto indexes = connection.select(uR"(SELECT %1, i.indexrelid::text, a.attname::text, i.indisprimary::int
            FROM pg_index i CROSS JOIN unnest(i.indkey) WITH ORDINALITY p(own, place)
            JOIN pg_attribute a ON a.attrelid = i.indrelid AND a.attnum = p.own
            WHERE i.indisunique AND i.indpred IS NULL AND i.indexprs IS NULL AND p.place <= i.indnkeyatts AND i.indrelid >= 16384
            ORDER BY i.indexrelid, p.place)"_s.arg(railsNameOf(u"i.indrelid"_s)));
        FIXTURA_TRY(columns);
        FIXTURA_TRY(keys);
        FIXTURA_TRY(indexes);

        Schema catalog{.origin = connection.spec().shortName()};
        for (const Value::List& row : *columns) {
            Table& table = catalog.tables[row[0].toString()];
            table.name = row[0].toString();
            table.qualifiedName = row[1].toString();
            Column& column = table.columns.emplace_back(Column{row[2].toString()});
            column.declare(row[3].toString());
            column.isNullable = !row[4].isTruthy();
            column.isAutoIncrement = row[6].isTruthy();
            if (row[7].isTruthy())
                column.generatedAs = row[5].toString();
            else
                column.declareDefault(row[5].toString());
            column.allowedValues = row[8].toString().split(u'\n', Qt::SkipEmptyParts);
        }
        addForeignKeys(*keys, catalog);
        addUniqueKeys(*indexes, catalog);
        FIXTURA_TRY(addHeirs(connection, catalog));
        return catalog;
    }

    Result<qsizetype> statementLength(Connection& /*connection*/) const override { return qsizetype(256) * 1024; }

    [[nodiscard]] std::optional<BulkCommand> bulkCommand(Connection& connection, const Table& table) const override
    {
        return copyCommand(connection, table);
    }

    [[nodiscard]] bool keepsRowsById(const Table& /*table*/) const override { return false; }

    Result<QStringList> begin(Connection& connection) const override
    {
        FIXTURA_TRY(connection.execute(u"BEGIN"_s));
        return QStringList();
    }

    [[nodiscard]] bool letKeysDangle(Connection& connection) const override
    {
        if (connection.execute({u"SAVEPOINT fixtura_role"_s, u"SET LOCAL session_replication_role = replica"_s}))
            return true;
        std::ignore = connection.execute(u"ROLLBACK TO SAVEPOINT fixtura_role"_s);
        return false;
    }

    [[nodiscard]] QStringList lockStatements(const Table& table) const override
    {
        return {u"LOCK TABLE %1 IN EXCLUSIVE MODE"_s.arg(quoteTable(table))};
    }

    // Only a superuser may switch foreign keys off, and deferring one stops neither RESTRICT nor CASCADE. An owner can
    // drop them and add them again, which no other session ever sees, and which checks all rows in one pass.
    Result<QStringList> suspendConstraints(Connection& connection, const QList<const Table*>& tables) const override
    {
        const auto keys = connection.select(
            uR"(SELECT k.conrelid::regclass::text, quote_ident(k.conname), pg_get_constraintdef(k.oid),
                obj_description(k.oid, 'pg_constraint'), pg_has_role(c.relowner, 'USAGE') AND has_table_privilege(k.confrelid, 'REFERENCES'),
                k.confdeltype IN ('c', 'n', 'd') AND k.conrelid <> ALL(%1)
            FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid WHERE %2
                AND current_setting('session_replication_role') <> 'replica' ORDER BY k.oid)"_s.arg(oidsOf(tables),
                                                                                                    touching(tables)));
        const auto triggers = connection.select(uR"(SELECT t.tgrelid::regclass::text, quote_ident(t.tgname),
                CASE t.tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' ELSE '' END
            FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid
            WHERE NOT t.tgisinternal AND t.tgenabled <> 'D' AND pg_has_role(c.relowner, 'USAGE')
                AND (t.tgrelid = ANY(%1) OR t.tgrelid IN (SELECT p.relid FROM unnest(%1) o, pg_partition_tree(o) p))
            ORDER BY t.oid)"_s.arg(oidsOf(tables)));
        FIXTURA_TRY(keys);
        FIXTURA_TRY(triggers);

        QStringList suspend;
        QStringList resume{u"SET CONSTRAINTS ALL IMMEDIATE"_s};
        for (const Value::List& key : *keys) {
            const QString table = key[0].toString();
            const QString name = key[1].toString();
            if (!key[4].isTruthy() && key[5].isTruthy())
                return Error{
                    Tr::tr(
                        "Deleting would cascade into %1, which this role does not own. Load that table too, or connect as its owner.")
                        .arg(table)};
            if (!key[4].isTruthy()) {
                suspend.append(u"SET CONSTRAINTS ALL DEFERRED"_s);
                continue;
            }
            suspend.append(u"ALTER TABLE %1 DROP CONSTRAINT %2"_s.arg(table, name));
            resume.append(u"ALTER TABLE %1 ADD CONSTRAINT %2 %3"_s.arg(table, name, key[2].toString()));
            if (!key[3].isNull())
                resume.append(u"COMMENT ON CONSTRAINT %1 ON %2 IS %3"_s.arg(name, table, literal(key[3])));
        }
        // Rails loads with every trigger off.
        for (const Value::List& trigger : *triggers) {
            suspend.append(u"ALTER TABLE %1 DISABLE TRIGGER %2"_s.arg(trigger[0].toString(), trigger[1].toString()));
            resume.append(u"ALTER TABLE %1 ENABLE %2 TRIGGER %3"_s.arg(trigger[0].toString(), trigger[2].toString(),
                                                                       trigger[1].toString()));
        }
        FIXTURA_TRY(connection.execute(suspend));
        return resume;
    }

    Result<> resetSequences(Connection& connection, const Table& table) const override
    {
        for (const Column& column : table.columns) {
            if (!column.isAutoIncrement)
                continue;
            const auto found = connection.select(
                uR"(SELECT c.oid::regclass::text, pg_has_role(c.relowner, 'USAGE') AND %3 IS NOT NULL, greatest(s.seqmin, (SELECT max(%1)::numeric + 1 FROM %2))::text
                FROM pg_class c JOIN pg_sequence s ON s.seqrelid = c.oid WHERE c.oid = coalesce(%3::regclass, %4))"_s
                    .arg(quoteName(column.name), quoteTable(table), sequenceOf(table, column),
                         sequenceInDefault(table, column)));
            FIXTURA_TRY(found);
            // Unlike setval, RESTART is undone with the transaction. A sequence that no column owns may serve other
            // tables too, so it only moves on.
            for (const Value::List& row : *found) {
                FIXTURA_TRY(connection.execute(
                    row[1].isTruthy() ? u"ALTER SEQUENCE %1 RESTART WITH %2"_s.arg(row[0].toString(), row[2].toString())
                                      : u"SELECT setval(%1, greatest(%2, nextval(%1)), false)"_s.arg(
                                            literal(row[0]), row[2].toString())));
            }
        }
        return {};
    }

    [[nodiscard]] std::pair<QStringList, QStringList> scriptFrame(const QList<const Table*>& tables) const override
    {
        const QString forEachKey =
            u"DO $$ DECLARE k record; BEGIN FOR k IN SELECT * FROM fixtura_keys LOOP EXECUTE %1; END LOOP; END $$"_s;
        const QStringList before{
            u"SET client_encoding = 'UTF8'"_s, u"BEGIN"_s, u"SET LOCAL TIME ZONE 'UTC'"_s,
            u"CREATE TEMPORARY TABLE fixtura_keys ON COMMIT DROP AS SELECT k.conrelid::regclass::text AS owner, k.conname AS name, "
            u"pg_get_constraintdef(k.oid) AS definition FROM pg_constraint k WHERE "_s +
                touching(tables),
            forEachKey.arg(u"format('ALTER TABLE %s DROP CONSTRAINT %I', k.owner, k.name)"_s)};
        QStringList after{
            forEachKey.arg(u"format('ALTER TABLE %s ADD CONSTRAINT %I %s', k.owner, k.name, k.definition)"_s)};
        for (const Table* table : tables) {
            for (const Column& column : table->columns) {
                if (column.isAutoIncrement)
                    after.append(u"SELECT setval(%1, greatest(max(%2), 0) + 1, false) FROM %3"_s.arg(
                        sequenceOf(*table, column), quoteName(column.name), quoteTable(*table)));
            }
        }
        return {before, after << u"COMMIT"_s};
    }

private:
    [[nodiscard]] QString oidsOf(const QList<const Table*>& tables) const
    {
        QStringList names;
        for (const Table* table : tables)
            names.append(literal(quoteTable(*table)));
        return u"ARRAY[%1]::regclass[]::oid[]"_s.arg(names.join(u", "_s));
    }

    [[nodiscard]] QString touching(const QList<const Table*>& tables) const
    {
        return u"k.contype = 'f' AND k.conparentid = 0 AND (k.conrelid = ANY(%1) OR k.confrelid = ANY(%1))"_s.arg(
            oidsOf(tables));
    }

    [[nodiscard]] QString sequenceInDefault(const Table& table, const Column& column) const
    {
        return uR"((SELECT min(d.refobjid) FROM pg_attribute a
            JOIN pg_attrdef f ON f.adrelid = a.attrelid AND f.adnum = a.attnum
            JOIN pg_depend d ON d.classid = 'pg_attrdef'::regclass AND d.objid = f.oid
            JOIN pg_sequence q ON q.seqrelid = d.refobjid
            WHERE a.attrelid = %1::regclass AND a.attname = %2 AND a.atttypid IN ('int2'::regtype, 'int4'::regtype, 'int8'::regtype))::regclass)"_s
            .arg(literal(quoteTable(table)), literal(column.name));
    }

    [[nodiscard]] QString sequenceOf(const Table& table, const Column& column) const
    {
        return u"pg_get_serial_sequence(%1, %2)"_s.arg(literal(quoteTable(table)), literal(column.name));
    }
};

} // namespace

const Dialect& postgresqlDialect()
{
    static const PostgresqlDialect dialect;
    return dialect;
}

} // namespace fixtura
