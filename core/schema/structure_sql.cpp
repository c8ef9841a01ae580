#include "core/schema/domains.h"
#include "core/schema/schema_readers.h"
#include "core/schema/sql_tokens.h"
#include "core/schema/views.h"

#include <map>

namespace fixtura
{
namespace
{

constexpr QStringView columnOptions =
    u"not null,default,primary key,unique,references,check,constraint,collate,generated,as,"
    u"auto_increment,autoincrement,comment,on update,character set";

class StructureReader
{
public:
    StructureReader(Schema& schema, const SqlSyntax& syntax) : m_schema(schema), m_syntax(syntax) {}

    void readStatement(SqlCursor sql)
    {
        if (sql.acceptAny({u"create table", u"create unlogged table"})) {
            readTable(sql);
        } else if (sql.accept(u"create type")) {
            const QString name = sql.takeName();
            if (sql.accept(u"as enum"))
                m_enums.insert(name, sql.takeNames());
        } else if (sql.accept(u"create domain")) {
            readDomain(sql);
        } else if (sql.accept(u"create unique index")) {
            readIndex(sql, /*isUnique=*/true);
        } else if (sql.accept(u"create index")) {
            readIndex(sql, /*isUnique=*/false);
        } else if (sql.accept(u"alter table")) {
            if (Table* table = takeTable(sql))
                readAlteration(sql, *table);
        } else if (sql.acceptAny({u"create view", u"create or replace view"})) {
            const QString name = withoutDefaultSchema(sql.takeName());
            if (sql.accept(u"as"))
                m_viewQueries.insert_or_assign(name, sql);
        } else if (sql.acceptAny({u"create trigger", u"create rule"}) && (sql.seek(u"to") || sql.seek(u"on"))) {
            // What is written to this view may go anywhere.
            m_viewQueries.erase(withoutDefaultSchema(sql.takeName()));
        }
    }

    /// They come last, since a dump gives the columns their defaults only after the views.
    void addViews()
    {
        for (const auto& [name, query] : m_viewQueries)
            addSimpleView(m_schema, name, query);
    }

private:
    Table* takeTable(SqlCursor& sql)
    {
        sql.accept(u"only");
        const auto table = m_schema.tables.find(withoutDefaultSchema(sql.takeName()));
        if (table == m_schema.tables.end())
            return nullptr;
        return &*table;
    }

    void readDomain(SqlCursor sql)
    {
        const QString name = sql.takeUntil(u"as");
        sql.accept(u"as");
        const QString baseType = sql.takeUntil(columnOptions);
        QString defaultSql;
        if (sql.seek(u"default"))
            defaultSql = sql.takeUntil(columnOptions);
        m_domains.add(name, baseType, defaultSql);
    }

    void readTable(SqlCursor sql)
    {
        sql.accept(u"if not exists");
        Table table{withoutDefaultSchema(sql.takeName())};
        if (!sql.atGroup() || table.name.startsWith(u"sqlite_"))
            return;
        const auto tokens = tokenizeSql(insideOf(sql.take()), m_syntax);
        if (sql.accept(u"inherits")) {
            for (const QString& parent : sql.takeNames())
                table.columns = m_schema.tables.value(withoutDefaultSchema(parent)).columns + table.columns;
        }
        for (const SqlCursor& definition : SqlCursor(tokens).split(u',')) {
            if (!readConstraint(definition, table))
                readColumn(definition, table);
        }
        m_schema.tables.insert(table.name, table);
    }

    void readColumn(SqlCursor sql, Table& table) const
    {
        Column column{sql.takeName()};
        m_domains.declare(column, sql.takeUntil(columnOptions.toString() + u",null"_s));
        column.allowedValues += m_enums.value(column.sqlType);
        while (!sql.atEnd()) {
            if (sql.accept(u"not null")) {
                column.isNullable = false;
            } else if (sql.accept(u"default")) {
                column.declareDefault(sql.takeUntil(columnOptions));
            } else if (sql.accept(u"primary key")) {
                table.primaryKey = {column.name};
                column.isAutoIncrement |= column.sqlType.compare(u"integer", Qt::CaseInsensitive) == 0;
            } else if (sql.accept(u"unique")) {
                table.indexes.append({{}, {column.name}, true});
            } else if (sql.accept(u"references")) {
                table.foreignKeys.append(readReference(sql, {}, {column.name}));
            } else if (sql.acceptAny({u"auto_increment", u"by default as identity", u"as identity"})) {
                column.isAutoIncrement = true;
            } else if (sql.accept(u"as")) {
                column.generatedAs = insideOf(sql.take()).toString();
            } else {
                sql.take();
            }
        }
        addColumn(column, table);
    }

    /// A table may declare again a column that it inherits.
    static void addColumn(const Column& column, Table& table)
    {
        Column* inherited = table.column(column.name);
        if (!inherited) {
            table.columns.append(column);
            return;
        }
        inherited->isNullable = inherited->isNullable && column.isNullable;
        if (!column.defaultValue.isNull() || !column.defaultExpression.isEmpty()) {
            inherited->defaultValue = column.defaultValue;
            inherited->defaultExpression = column.defaultExpression;
        }
    }

    static ForeignKey readReference(SqlCursor& sql, const QString& name, const QStringList& columns)
    {
        ForeignKey key{name, columns, withoutDefaultSchema(sql.takeName())};
        if (sql.atGroup())
            key.targetColumns = sql.takeNames();
        if (SqlCursor action = sql; action.seek(u"on delete")) {
            // Of SET NULL and SET DEFAULT, the second word tells.
            action.accept(u"set");
            key.onDelete = ForeignKey::actionNamed(action.take().toString());
        }
        return key;
    }

    static QStringList takeColumnList(SqlCursor& sql)
    {
        while (!sql.atEnd() && !sql.atGroup())
            sql.take();
        return sql.takeNames();
    }

    /// MySQL's "KEY name (columns)", as against PostgreSQL's column called key, as in "key character varying(20)".
    static bool isMysqlIndex(SqlCursor sql)
    {
        const bool isKey = sql.acceptAny({u"key", u"index", u"fulltext key", u"spatial key"});
        return isKey && sql.peek().startsWith(u'`');
    }

    /// PostgreSQL's "(kiln_id, PERIOD during)", which is not met by equal values.
    static bool hasPeriod(SqlToken columnList)
    {
        const auto tokens = tokenizeSql(insideOf(columnList));
        SqlCursor names(tokens);
        return names.seek(u", period") && !names.atEnd() && names.peek() != u",";
    }

    static bool readConstraint(SqlCursor sql, Table& table)
    {
        const bool isNamed = sql.accept(u"constraint");
        if (isNamed && SqlCursor(sql).seek(u"not enforced"))
            return true;
        QString name;
        if (isNamed)
            name = sql.takeName();
        if (sql.accept(u"primary key")) {
            table.primaryKey = takeColumnList(sql);
        } else if (sql.accept(u"unique")) {
            const bool nullsAreDistinct = !sql.accept(u"nulls not distinct");
            table.indexes.append(
                {.name = name, .columns = takeColumnList(sql), .isUnique = true, .nullsAreDistinct = nullsAreDistinct});
        } else if (sql.accept(u"foreign key")) {
            if (hasPeriod(sql.peek()))
                return true;
            const QStringList columns = takeColumnList(sql);
            if (sql.accept(u"references"))
                table.foreignKeys.append(readReference(sql, name, columns));
        } else if (sql.accept(u"not null")) {
            if (Column* column = table.column(sql.takeName()))
                column->isNullable = false;
        } else if (sql.accept(u"check")) {
            table.checks.append({name, insideOf(sql.take()).toString()});
        } else {
            return isNamed || isMysqlIndex(sql);
        }
        return true;
    }

    void readIndex(SqlCursor sql, bool isUnique)
    {
        sql.accept(u"if not exists");
        Index index{.name = sql.takeName(), .isUnique = isUnique};
        if (!sql.seek(u"on"))
            return;
        Table* table = takeTable(sql);
        if (!table)
            return;
        while (!sql.atEnd() && !sql.atGroup())
            sql.take();
        const QString list = insideOf(sql.peek()).toString();
        index.columns = sql.takeNames();
        if (index.columns.isEmpty())
            index.expression = list;
        index.nullsAreDistinct = !sql.seek(u"nulls not distinct");
        if (sql.seek(u"where"))
            index.condition = sql.takeUntil(u";");
        table->indexes.append(index);
    }

    static void readAlteration(SqlCursor sql, Table& table)
    {
        if (sql.accept(u"add")) {
            readConstraint(sql, table);
        } else if (sql.accept(u"alter column")) {
            Column* column = table.column(sql.takeName());
            if (!column)
                return;
            if (sql.accept(u"set default"))
                column->declareDefault(sql.takeUntil(u";"));
            else if (sql.seek(u"as identity"))
                column->isAutoIncrement = true;
        }
    }

    Schema& m_schema;
    SqlSyntax m_syntax;
    QHash<QString, QStringList> m_enums;
    Domains m_domains;
    std::map<QString, SqlCursor> m_viewQueries;
};

} // namespace

void readStructureSql(QStringView sql, const SqlSyntax& syntax, Schema& schema)
{
    StructureReader reader(schema, syntax);
    const auto tokens = tokenizeSql(sql, syntax);
    for (const SqlCursor& statement : SqlCursor(tokens).split(u';'))
        reader.readStatement(statement);
    reader.addViews();
}

} // namespace fixtura
