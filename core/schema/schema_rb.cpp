#include "core/base/inflector.h"
#include "core/schema/schema_readers.h"
#include "core/schema/views.h"

#include <cmath>

namespace fixtura
{
namespace
{

/// The declaration that Rails would make for one of its own type names.
QString declarationOf(QString type, const Value& options, int defaultPrecision)
{
    static const QHash<QString, QString> names = {{u"string"_s, u"varchar"_s},       {u"binary"_s, u"blob"_s},
                                                  {u"primary_key"_s, u"integer"_s},  {u"timestamp"_s, u"datetime"_s},
                                                  {u"timestamptz"_s, u"datetime"_s}, {u"enum"_s, u"varchar"_s}};
    type.remove(u"unsigned_"_s);
    type = names.value(type, type);
    const bool namesPrecision = std::ranges::any_of(
        options.entries(), [](const auto& entry) { return entry.first.toString() == u"precision"; });
    qint64 size = options[u"precision"].integer(-1);
    if (type == u"varchar")
        size = options[u"limit"].integer(-1);
    else if (type == u"datetime" && !namesPrecision)
        size = defaultPrecision;
    if (size >= 0) {
        type += u'(' + QString::number(size);
        if (const Value& scale = options[u"scale"]; !scale.isNull())
            type += u',' + scale.toString();
        type += u')';
    }
    if (options[u"array"].isTruthy())
        type += u"[]"_s;
    return type;
}

Index makeIndex(const Table& table, const QStringList& columns, const Value& options)
{
    Index index{options[u"name"].toString(), columns, options[u"unique"].isTruthy(), options[u"where"].toString()};
    if (std::ranges::any_of(columns, [&](const QString& column) { return !table.column(column); }))
        index.expression = std::exchange(index.columns, {}).join(u", "_s);
    index.nullsAreDistinct = !options[u"nulls_not_distinct"].isTruthy();
    const Value& order = options[u"order"];
    for (const QString& column : std::as_const(index.columns)) {
        const Value& direction = order.isCollection() ? order[column] : order;
        if (direction.toString().startsWith(u"desc", Qt::CaseInsensitive))
            index.descendingColumns.append(column);
    }
    return index;
}

QStringList otherClausesOf(const Value& keyOptions)
{
    static const QHash<QString, QString> actions = {
        {u"cascade"_s, u"CASCADE"_s}, {u"nullify"_s, u"SET NULL"_s}, {u"restrict"_s, u"RESTRICT"_s}};
    QStringList clauses;
    if (keyOptions[u"on_delete"].toString() == u"restrict")
        clauses.append(u"ON DELETE RESTRICT"_s);
    if (const QString action = actions.value(keyOptions[u"on_update"].toString()); !action.isEmpty())
        clauses.append(u"ON UPDATE "_s + action);
    const Value& deferrable = keyOptions[u"deferrable"];
    if (deferrable.toString() == u"deferred")
        clauses.append(u"DEFERRABLE INITIALLY DEFERRED"_s);
    else if (deferrable.isTruthy())
        clauses.append(u"DEFERRABLE INITIALLY IMMEDIATE"_s);
    return clauses;
}

class SchemaCallReader
{
public:
    explicit SchemaCallReader(Schema& schema) : m_schema(schema) {}

    void read(const Value& call)
    {
        const QString verb = call[u"verb"].toString();
        const QString name = withoutDefaultSchema(call[u"table"].toString());
        const Value& subject = call[u"subject"];
        const Value& options = call[u"options"];
        if (verb == u"define") {
            m_schema.version = options[u"version"].toString();
            // Since Schema[7.0] a datetime has six places by default.
            if (!subject.isNull() && subject.real() < 7)
                m_datetimePrecision = -1;
            else
                m_datetimePrecision = 6;
        } else if (verb == u"migrations") {
            m_schema.migrations = subject.toStrings();
        } else if (verb == u"view") {
            const QString query = subject.toString();
            if (!options[u"materialized"].isTruthy())
                addSimpleView(m_schema, name, SqlCursor(tokenizeSql(query)));
        } else if (verb == u"enum") {
            m_enums.insert(name, subject.toStrings());
        } else if (verb == u"table") {
            addTable(name, options);
        } else if (verb == u"virtual_table") {
            addVirtualTable(name, subject.toString(), options[u"arguments"].toStrings());
        } else if (const auto table = m_schema.tables.find(name); table != m_schema.tables.end()) {
            addTo(*table, verb, subject, options);
        }
    }

private:
    void addTo(Table& table, const QString& verb, const Value& subject, const Value& options) const
    {
        const QString name = options[u"name"].toString();
        if (verb == u"column") {
            table.columns.append(makeColumn(subject.toString(), options[u"type"].toString(), options));
            table.columns.last().isNullable &= !table.primaryKey.contains(subject.toString());
        } else if (verb == u"index") {
            table.indexes.append(makeIndex(table, subject.toStrings(), options));
        } else if (verb == u"check") {
            table.checks.append({name, subject.toString()});
        } else if (verb == u"foreign_key" && options[u"enforced"] != Value(false)) {
            const QString target = withoutDefaultSchema(subject.toString());
            QStringList columns = options[u"column"].toStrings();
            if (columns.isEmpty())
                columns.append(options[u"singular"].toString().section(u'.', -1) + u"_id"_s);
            table.foreignKeys.append({name, columns, target, options[u"primary_key"].toStrings(),
                                      ForeignKey::actionNamed(options[u"on_delete"].toString())});
            table.foreignKeys.last().otherClauses = otherClausesOf(options);
        }
    }

    void addTable(const QString& name, const Value& options)
    {
        Table table{name};
        const Value& id = options[u"id"];
        const Value& key = options[u"primary_key"];
        if (key.is(Value::Kind::List)) {
            table.primaryKey = key.toStrings();
        } else if (id != Value(false)) {
            const Value& idOptions = id.is(Value::Kind::Map) ? id : options;
            const Value& type = id.is(Value::Kind::Map) ? id[u"type"] : id;
            Column column = makeColumn(key.isNull() ? u"id"_s : key.toString(),
                                       type.isText() ? type.toString() : u"integer"_s, idOptions);
            column.isNullable = false;
            column.isAutoIncrement = column.type == ColumnType::Integer;
            table.primaryKey = {column.name};
            table.columns.append(column);
        }
        m_schema.tables.insert(name, table);
    }

    void addVirtualTable(const QString& name, const QString& module, const QStringList& arguments)
    {
        Table table{.name = name, .virtualModule = module + u'(' + arguments.join(u", "_s) + u')'};
        for (const QString& argument : arguments) {
            if (!argument.contains(u'='))
                table.columns.append({.name = argument.section(u' ', 0, 0)});
        }
        m_schema.tables.insert(name, table);
    }

    [[nodiscard]] Column makeColumn(const QString& name, const QString& type, const Value& options) const
    {
        Column column{name};
        column.declare(declarationOf(type, options, m_datetimePrecision));
        column.isNullable = options[u"null"] != Value(false);
        column.isAutoIncrement |= options[u"auto_increment"].isTruthy();
        column.defaultValue = options[u"default"];
        // JSON has no number for it.
        if (const QString text = column.defaultValue.toString();
            text.endsWith(u"Infinity") && column.type != ColumnType::Text)
            column.defaultValue = text.startsWith(u'-') ? -HUGE_VAL : HUGE_VAL;
        column.defaultExpression = options[u"default_expression"].toString();
        column.generatedAs = options[u"as"].toString();
        column.isStored = options[u"stored"].isTruthy();
        column.collation = options[u"collation"].toString();
        column.limit = options[u"limit"].smallInteger(-1);
        column.hasTimeZone = type == u"timestamptz";
        if (type == u"enum")
            column.allowedValues = valuesOfEnum(withoutDefaultSchema(options[u"enum_type"].toString()));
        return column;
    }

    /// A column names its type without the schema where the search path finds it.
    [[nodiscard]] QStringList valuesOfEnum(const QString& name) const
    {
        QStringList inOtherSchemas = m_enums.keys();
        inOtherSchemas.removeIf([&](const QString& other) { return !other.endsWith(u'.' + name); });
        if (!m_enums.contains(name) && inOtherSchemas.size() == 1)
            return m_enums.value(inOtherSchemas.first());
        return m_enums.value(name);
    }

    Schema& m_schema;
    QHash<QString, QStringList> m_enums;
    int m_datetimePrecision = 6;
};

} // namespace

void readSchemaCalls(const Value& calls, Schema& schema)
{
    SchemaCallReader reader(schema);
    for (const Value& call : calls.items())
        reader.read(call);
}

} // namespace fixtura
