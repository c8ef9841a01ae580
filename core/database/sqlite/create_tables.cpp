#include "core/database/sqlite/create_tables.h"

#include "core/base/logging.h"
#include "core/database/dialect.h"
#include "core/resolve/cast.h"

#include <QRegularExpression>
#include <QTimeZone>

namespace fixtura
{
namespace
{

QString typeOf(const Column& column)
{
    static const QRegularExpression portable(uR"((?i)^[a-z ]+(\(\d+(,\d+)?\))?$)"_s);
    if (column.type == ColumnType::Other || !portable.match(column.sqlType).hasMatch()) {
        if (column.type == ColumnType::DateTime && !column.isArray)
            return u"datetime(6)"_s;
        return u"text"_s;
    }
    if (column.limit > 0 && !column.sqlType.contains(u'('))
        return u"%1(%2)"_s.arg(column.sqlType).arg(column.limit);
    return column.sqlType;
}

class TableCreator
{
public:
    TableCreator(Connection& connection, const Schema& schema)
        : m_connection(connection), m_schema(schema), m_dialect(connection.dialect())
    {
    }

    Result<> create(const Table& table)
    {
        const QString name = m_dialect.quoteTable(table);
        // Its module may be an extension that only the app loads, and then the other tables are still of use.
        if (!table.virtualModule.isEmpty()) {
            const auto made =
                m_connection.execute(u"CREATE VIRTUAL TABLE %1 USING %2"_s.arg(name, table.virtualModule));
            if (!made)
                qCDebug(mishapLog).noquote() << table.name << "is left out:" << made.error().message;
            return {};
        }
        const Column* key = table.singleKeyColumn();
        const bool hasRowId = key && key->isAutoIncrement;
        QStringList parts;
        for (const Column& column : table.columns)
            parts.append(defineColumn(table, column, hasRowId && &column == key));
        if (!hasRowId && !table.primaryKey.isEmpty())
            parts.append(u"PRIMARY KEY (%1)"_s.arg(m_dialect.quoteNames(table.primaryKey)));
        for (const ForeignKey& foreignKey : table.foreignKeys)
            parts.append(defineKey(foreignKey));
        for (const CheckConstraint& check : table.checks) {
            if (!understands(table, check.expression))
                continue;
            QString definition = u"CHECK (%1)"_s.arg(check.expression);
            if (!check.name.isEmpty())
                definition.prepend(u"CONSTRAINT %1 "_s.arg(m_dialect.quoteName(check.name)));
            parts.append(definition);
        }
        if (const auto made = m_connection.execute(u"CREATE TABLE %1 (%2)"_s.arg(name, parts.join(u", "_s))); !made)
            return Error{Tr::tr("The table %1 cannot be made: %2").arg(table.name, made.error().message),
                         m_schema.origin};
        for (const Index& index : table.indexes)
            FIXTURA_TRY(createIndex(table, index));
        return {};
    }

private:
    /// Whether SQLite can evaluate an expression over the table's columns.
    bool understands(const Table& table, const QString& expression)
    {
        QStringList columns;
        for (const Column& column : table.columns)
            columns.append(u"NULL AS "_s + m_dialect.quoteName(column.name));
        const auto tried =
            m_connection.execute(u"SELECT (%1) FROM (SELECT %2) WHERE 0"_s.arg(expression, columns.join(u", "_s)));
        if (!tried)
            qCDebug(mishapLog).noquote() << "SQLite cannot evaluate" << expression << "so" << table.name << "lacks it";
        return bool(tried);
    }

    QString defineColumn(const Table& table, const Column& column, bool isRowId)
    {
        static const QRegularExpression now(uR"(^(now\(\)|current_timestamp(\(\d?\))?)$)"_s,
                                            QRegularExpression::CaseInsensitiveOption);
        const QString name = m_dialect.quoteName(column.name);
        if (isRowId)
            return name + u" integer PRIMARY KEY AUTOINCREMENT NOT NULL"_s;
        QString sql = name + u' ' + typeOf(column);
        // SQLite lacks the collations of other engines.
        if (QStringList{u"nocase"_s, u"rtrim"_s, u"binary"_s}.contains(column.collation, Qt::CaseInsensitive))
            sql += u" COLLATE "_s + m_dialect.quoteName(column.collation);
        if (column.isGenerated() && understands(table, column.generatedAs)) {
            const QString storage = column.isStored ? u"STORED"_s : u"VIRTUAL"_s;
            sql += u" GENERATED ALWAYS AS (%1) %2"_s.arg(column.generatedAs, storage);
        }
        if (column.isGenerated())
            return sql;
        const QString expression = QString(column.defaultExpression).replace(now, u"CURRENT_TIMESTAMP"_s);
        if (!column.defaultValue.isNull())
            sql += u" DEFAULT "_s + m_dialect.literal(m_dialect.toWire(castDefault(column, {}), column));
        else if (!expression.isEmpty() && understands(table, expression))
            sql += u" DEFAULT (%1)"_s.arg(expression);
        else if (!expression.isEmpty())
            return sql;
        if (column.isNullable)
            return sql;
        return sql + u" NOT NULL"_s;
    }

    [[nodiscard]] QString defineKey(const ForeignKey& key) const
    {
        const QStringList targets = m_schema.targetColumnsOf(key);
        QStringList words;
        if (!key.name.isEmpty())
            words.append(u"CONSTRAINT "_s + m_dialect.quoteName(key.name));
        words.append(u"FOREIGN KEY (%1) REFERENCES %2"_s.arg(m_dialect.quoteNames(key.columns),
                                                             m_dialect.quoteName(key.targetTable)));
        if (!targets.isEmpty())
            words.append(u'(' + m_dialect.quoteNames(targets) + u')');
        if (key.onDelete == ForeignKey::OnDelete::Cascade)
            words.append(u"ON DELETE CASCADE"_s);
        else if (key.onDelete == ForeignKey::OnDelete::Nullify)
            words.append(u"ON DELETE SET NULL"_s);
        return (words + key.otherClauses).join(u' ');
    }

    Result<> createIndex(const Table& table, const Index& index)
    {
        QStringList parts;
        for (const QString& column : index.columns) {
            parts.append(m_dialect.quoteName(column));
            if (index.descendingColumns.contains(column))
                parts.last() += u" DESC"_s;
        }
        if (!index.expression.isEmpty())
            parts.append(index.expression);
        if (parts.isEmpty() || (!index.condition.isEmpty() && !understands(table, index.condition)))
            return {};
        // MySQL names indexes within their table, and SQLite within the database.
        QString name = index.name;
        if (name.isEmpty())
            name = u"index_%1_on_%2"_s.arg(table.name, index.columns.join(u"_and_"_s));
        while (m_indexNames.contains(name) || m_schema.table(name))
            name = u"index_%1_on_%2"_s.arg(table.name, name);
        m_indexNames.insert(name);
        QString sql = index.isUnique ? u"CREATE UNIQUE INDEX"_s : u"CREATE INDEX"_s;
        sql += u" %1 ON %2 (%3)"_s.arg(m_dialect.quoteName(name), m_dialect.quoteTable(table), parts.join(u", "_s));
        if (!index.condition.isEmpty())
            sql += u" WHERE "_s + index.condition;
        auto made = m_connection.execute(sql);
        // The expression may be another engine's.
        if (!index.expression.isEmpty())
            return {};
        return made;
    }

    Connection& m_connection;
    const Schema& m_schema;
    const Dialect& m_dialect;
    QSet<QString> m_indexNames;
};

} // namespace

Result<> createMissingTables(Connection& connection, const Schema& schema, const Schema& catalog)
{
    TableCreator creator(connection, schema);
    for (const Table& table : schema.tables) {
        if (!catalog.table(table.name))
            FIXTURA_TRY(creator.create(table));
    }
    return {};
}

} // namespace fixtura
