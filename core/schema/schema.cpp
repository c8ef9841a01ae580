#include "core/schema/schema.h"

#include "core/base/numbers.h"
#include "core/base/ranges.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

ColumnType typeOfWord(QStringView word)
{
    constexpr std::pair<ColumnType, QStringView> words[] = {
        {ColumnType::Text,
         u"varchar char character text tinytext mediumtext longtext string citext clob nvarchar nchar bpchar name set xml"},
        {ColumnType::Integer,
         u"integer int bigint smallint tinyint mediumint int2 int4 int8 serial bigserial smallserial year oid"},
        {ColumnType::Float, u"float double real float4 float8"},
        {ColumnType::Decimal, u"decimal numeric number"},
        {ColumnType::Boolean, u"boolean bool"},
        {ColumnType::Date, u"date"},
        {ColumnType::Time, u"time"},
        {ColumnType::DateTime, u"datetime timestamp timestamptz"},
        {ColumnType::Binary, u"blob bytea binary varbinary tinyblob mediumblob longblob"},
        {ColumnType::Json, u"json jsonb"},
        {ColumnType::Uuid, u"uuid"},
        {ColumnType::Hstore, u"hstore"},
        {ColumnType::Interval, u"interval"},
        {ColumnType::Point, u"point"}};
    for (const auto& [type, names] : words) {
        for (const QStringView name : names.tokenize(u' ')) {
            if (name == word)
                return type;
        }
    }
    return ColumnType::Other;
}

/// None if MySQL does not tell them plainly: it writes an emoji as "?" or in hexadecimal, and escapes a backslash.
QStringList valuesOfEnum(const QString& declaration)
{
    static const QRegularExpression unclear(uR"([?\\]|[(,]x')"_s);
    static const QRegularExpression quoted(u"'((?:[^']|'')*)'"_s);
    if (declaration.contains(unclear))
        return {};
    QStringList values;
    for (const auto& value : quoted.globalMatch(declaration))
        values.append(value.captured(1).replace(u"''"_s, u"'"_s));
    return values;
}

} // namespace

void Column::declare(const QString& declaration)
{
    static const QString typeName = uR"((?:\w+\.)?(\w+))"_s;
    static const QString precisionAndScale = uR"(\((\d+)(?:\s*,\s*(\d+))?\))"_s;
    static const QRegularExpression parts(u"^%1[^(]*(?:%2)?"_s.arg(typeName, precisionAndScale));
    sqlType = declaration;
    const QString lower = declaration.toLower();
    const auto match = parts.match(lower);
    if (lower.startsWith(u"tinyint(1)"))
        type = ColumnType::Boolean;
    else
        type = typeOfWord(match.capturedView(1));
    isArray = lower.endsWith(u"[]");
    hasTimeZone =
        lower.startsWith(u"timestamptz") || (type == ColumnType::DateTime && lower.contains(u"with time zone"));
    if (match.capturedView(1).endsWith(u"serial"))
        isAutoIncrement = true;
    precision = -1;
    scale = -1;
    if (match.hasCaptured(2)) {
        precision = match.capturedView(2).toInt();
        // Zero if only the precision is given.
        scale = match.capturedView(3).toInt();
    }
    if (lower.startsWith(u"enum(")) {
        type = ColumnType::Text;
        allowedValues = valuesOfEnum(declaration);
    }
}

QString Column::typeName() const
{
    return sqlType.toLower().section(u'(', 0, 0).section(u'[', 0, 0).section(u' ', 0, 0).section(u'.', -1);
}

std::optional<Column> Column::rangeBound() const
{
    static const QHash<QString, QString> boundTypes{{u"daterange"_s, u"date"_s},        {u"tsrange"_s, u"timestamp"_s},
                                                    {u"tstzrange"_s, u"timestamptz"_s}, {u"int4range"_s, u"integer"_s},
                                                    {u"int8range"_s, u"bigint"_s},      {u"numrange"_s, u"numeric"_s}};
    if (type != ColumnType::Other)
        return std::nullopt;
    const QString boundType = boundTypes.value(typeName());
    if (boundType.isEmpty())
        return std::nullopt;
    Column bound;
    bound.declare(boundType);
    return bound;
}

void Column::declareDefault(const QString& sql)
{
    static const QRegularExpression literal(uR"(^'((?:[^']|'')*+)'(?:::[\w\s."\[\](),]+)?$)"_s);
    const QString lower = sql.toLower();
    if (sql.isEmpty() || lower == u"null" || lower.startsWith(u"null::"))
        return;
    defaultValue = {};
    defaultExpression.clear();
    const bool takesPlainText = !isArray && !isOneOf(type, ColumnType::Json, ColumnType::Binary);
    if (lower.startsWith(u"nextval("))
        isAutoIncrement = true;
    else if (const auto match = literal.match(sql); match.hasMatch() && takesPlainText)
        defaultValue = match.captured(1).replace(u"''"_s, u"'"_s);
    else if (isNumber(sql) || lower == u"true" || lower == u"false")
        defaultValue = lower;
    else
        defaultExpression = sql;
}

ForeignKey::OnDelete ForeignKey::actionNamed(const QString& name)
{
    if (name.contains(u"cascade", Qt::CaseInsensitive))
        return OnDelete::Cascade;
    if (name.contains(u"null", Qt::CaseInsensitive))
        return OnDelete::Nullify;
    return OnDelete::Refuse;
}

const Column* Table::column(QStringView columnName) const
{
    return findItem(columns, columnName, &Column::name);
}

Column* Table::column(QStringView columnName)
{
    return findItem(columns, columnName, &Column::name);
}

const Column* Table::singleKeyColumn() const
{
    if (primaryKey.size() != 1)
        return nullptr;
    return column(primaryKey.first());
}

QStringList Table::columnNames() const
{
    QStringList names;
    for (const Column& column : columns)
        names.append(column.name);
    return names;
}

QStringList Table::storedColumnNames() const
{
    QStringList names = columnNames();
    names.removeIf([this](const QString& columnName) { return column(columnName)->isGenerated(); });
    return names;
}

const Table* Schema::table(const QString& name) const
{
    if (const auto exact = tables.constFind(name); exact != tables.cend())
        return &*exact;
    QString spelling = name;
    if (spelling.startsWith(naming.qualifier))
        spelling.remove(0, naming.qualifier.size());
    while (naming.mostBytes > 0 && spelling.section(u'.', -1).toUtf8().size() > naming.mostBytes)
        spelling.chop(1);
    auto found = tables.constFind(spelling);
    if (found == tables.cend() && naming.ignoresCase) {
        found = std::ranges::find_if(tables, [&](const Table& table) {
            return table.name.size() == spelling.size() && table.name.compare(spelling, Qt::CaseInsensitive) == 0;
        });
    }
    if (found != tables.cend())
        return &*found;
    return findValue(views, spelling);
}

QStringList Schema::targetColumnsOf(const ForeignKey& key) const
{
    const Table* target = table(key.targetTable);
    if (key.targetColumns.isEmpty() && target)
        return target->primaryKey;
    return key.targetColumns;
}

QString withoutDefaultSchema(const QString& table)
{
    if (table.startsWith(u"public."))
        return table.mid(7);
    return table;
}

bool isTimestampColumn(QStringView name)
{
    return name == u"created_at" || name == u"updated_at" || name == u"created_on" || name == u"updated_on";
}

} // namespace fixtura
