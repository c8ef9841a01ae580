#include "core/database/stored_form.h"

#include "core/base/ranges.h"
#include "core/database/stored_table.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{

bool meanTheSame(const Value& a, const Value& b)
{
    // jsonb has an order of its own for keys.
    if (a.is(Value::Kind::Map) && b.is(Value::Kind::Map)) {
        const auto isInOther = [&](const auto& entry) {
            const auto* other = findItem(b.entries(), entry.first, &std::pair<Value, Value>::first);
            return other && meanTheSame(entry.second, other->second);
        };
        return a.entries().size() == b.entries().size() && std::ranges::all_of(a.entries(), isInOther);
    }
    if (a.is(Value::Kind::List) && b.is(Value::Kind::List))
        return std::ranges::equal(a.items(), b.items(), meanTheSame);
    return a == b;
}

namespace
{

Value asStored(const Value& typed, const Column& column, Engine engine);

/// The braces and the elements of PostgreSQL's array, which it quotes only where it must.
Value::List partsOfArray(const QString& text, Column element)
{
    static const QRegularExpression part(uR"re(  ([{}])                                # a brace
            | "((?:[^"\\]|\\.)*+)"                  # an element in quotes
            | ([^{},"\s]++(?:\s++[^{},"\s]++)*+)    # a bare one, without the spaces around it
        )re"_s,
                                         QRegularExpression::ExtendedPatternSyntaxOption |
                                             QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression escape(uR"(\\(.))"_s, QRegularExpression::DotMatchesEverythingOption);
    element.isArray = false;
    element.sqlType.remove(u"[]"_s);
    Value::List parts;
    for (const auto& match : part.globalMatch(text)) {
        const QString bare = match.captured(3);
        if (match.hasCaptured(1)) {
            parts.emplace_back(match.captured(1).toUtf8());
        } else if (bare == u"NULL") {
            parts.emplace_back();
        } else {
            QString item = bare;
            if (match.hasCaptured(2))
                item = match.captured(2).replace(escape, u"\\1"_s);
            parts.push_back(asStored(typedValue(item, element), element, Engine::Postgresql));
        }
    }
    return parts;
}

/// MySQL takes a BIT as a number or a boolean, and gives it back as bytes.
Value numberOfBits(const Value& typed)
{
    if (typed.is(Value::Kind::Binary) || typed.isText())
        return qint64(typed.toBytes().toHex().toULongLong(nullptr, 16));
    if (typed.is(Value::Kind::Bool))
        return qint64(typed.isTruthy());
    return typed;
}

Value asStored(const Value& typed, const Column& column, Engine engine)
{
    if (typed.isNull() || engine == Engine::Sqlite)
        return typed;
    if (column.isArray)
        return partsOfArray(typed.toString(), column);
    if (engine == Engine::Mysql && column.sqlType.startsWith(u"bit"))
        return numberOfBits(typed);
    if (engine == Engine::Mysql && column.sqlType.startsWith(u"set(")) {
        QStringList members = typed.toString().split(u',');
        members.sort();
        return members.join(u',');
    }
    // MySQL's FLOAT and PostgreSQL's real have seven digits.
    const bool isSingle = column.sqlType == u"real" || column.sqlType.startsWith(u"float");
    if (isSingle && typed.is(Value::Kind::Float))
        return double(float(typed.real()));
    return typed;
}

} // namespace

bool areStoredAlike(const Value& one, const Value& other, const Column& column, Engine engine)
{
    return meanTheSame(asStored(one, column, engine), asStored(other, column, engine));
}

} // namespace fixtura
