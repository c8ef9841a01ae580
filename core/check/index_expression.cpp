#include "core/check/index_expression.h"

#include "core/base/ranges.h"
#include "core/schema/sql_tokens.h"

#include <QRegularExpression>
#include <QScopedValueRollback>

#include <algorithm>

namespace fixtura
{
namespace
{

using Term = IndexExpression::Term;
using Terms = std::vector<Term>;

Term constant(const Value& value)
{
    return [value](int /*row*/) { return value; };
}

/// The value as a condition. Text gives NULL, since the engines differ on it.
Value truthOf(const Value& value)
{
    if (value.is(Value::Kind::Integer))
        return value.integer() != 0;
    if (!value.is(Value::Kind::Bool))
        return {};
    return value;
}

/// SQL's `=`. NULL also for a boolean beside text, such as 'f', on which the engines differ.
Value equality(const Value& a, const Value& b)
{
    const auto comparable = [](const Value& value) {
        if (value.is(Value::Kind::Bool))
            return QString::number(int(value.isTruthy()));
        return value.toString();
    };
    const bool hasBoolean = a.is(Value::Kind::Bool) || b.is(Value::Kind::Bool);
    if (a.isNull() || b.isNull())
        return {};
    if (hasBoolean && (a.isText() || b.isText()))
        return {};
    return comparable(a) == comparable(b);
}

Term negation(const Term& term)
{
    return [term](int row) {
        Value value = truthOf(term(row));
        if (value.isNull())
            return value;
        return Value(!value.isTruthy());
    };
}

/// SQL's AND for a `decisive` of false, and its OR for true.
Term junction(const Terms& terms, bool decisive)
{
    if (terms.size() == 1)
        return terms.front();
    return [terms, decisive](int row) {
        Value result = !decisive;
        for (const Term& term : terms) {
            const Value value = truthOf(term(row));
            if (value.isNull())
                result = {};
            else if (value.isTruthy() == decisive)
                return Value(decisive);
        }
        return result;
    };
}

Term isAmong(const Term& subject, const Terms& choices)
{
    Terms tests;
    for (const Term& choice : choices)
        tests.emplace_back([subject, choice](int row) { return equality(subject(row), choice(row)); });
    return junction(tests, true);
}

Term onText(const Term& term, QString (*change)(const QString&))
{
    return [term, change](int row) {
        Value value = term(row);
        if (value.isNull())
            return value;
        return Value(change(value.toString()));
    };
}

Term firstNotNull(const Terms& terms)
{
    return [terms](int row) {
        for (const Term& term : terms) {
            if (Value value = term(row); !value.isNull())
                return value;
        }
        return Value();
    };
}

/// Goes on past what it cannot read, and notes that.
class ExpressionReader
{
public:
    explicit ExpressionReader(const FixtureSet& set) : m_set(set) {}

    Terms readList(QStringView sql)
    {
        const std::vector<SqlToken> tokens = tokenizeSql(sql);
        Terms terms;
        for (SqlCursor part : SqlCursor(tokens).split(u',')) {
            terms.push_back(readOr(part));
            if (!part.accept(u"asc"))
                part.accept(u"desc");
            isUnderstood &= part.atEnd();
        }
        if (terms.empty())
            terms.push_back(giveUp());
        return terms;
    }

    bool isUnderstood = true;
    QList<int> columns;

private:
    Term giveUp()
    {
        isUnderstood = false;
        return constant({});
    }

    Term readOr(SqlCursor& sql)
    {
        Terms terms{readAnd(sql)};
        while (sql.accept(u"or"))
            terms.push_back(readAnd(sql));
        return junction(terms, true);
    }

    Term readAnd(SqlCursor& sql)
    {
        Terms terms{readTest(sql)};
        while (sql.accept(u"and"))
            terms.push_back(readTest(sql));
        return junction(terms, false);
    }

    Term readTest(SqlCursor& sql)
    {
        const QScopedValueRollback deeper(m_depth, m_depth + 1);
        if (m_depth > Limits().nesting)
            return giveUp();
        if (sql.accept(u"not"))
            return negation(readTest(sql));
        Term subject = readOperand(sql);
        if (sql.accept(u"is not"))
            return negation(readIdentity(subject, sql));
        if (sql.accept(u"is"))
            return readIdentity(subject, sql);
        if (sql.acceptAny({u"not in", u"< > all"}))
            return negation(isAmong(subject, readChoices(sql)));
        if (sql.acceptAny({u"in", u"= any"}))
            return isAmong(subject, readChoices(sql));
        if (sql.acceptAny({u"< >", u"! ="}))
            return negation(isAmong(subject, {readOperand(sql)}));
        if (sql.accept(u"="))
            return isAmong(subject, {readOperand(sql)});
        return subject;
    }

    Term readIdentity(const Term& subject, SqlCursor& sql)
    {
        const Term wanted = readOperand(sql);
        return [subject, wanted](int row) -> Value {
            const Value a = subject(row);
            const Value b = wanted(row);
            if (a.isNull() || b.isNull())
                return a.isNull() && b.isNull();
            if (b.is(Value::Kind::Bool))
                return equality(truthOf(a), b);
            return equality(a, b);
        };
    }

    Terms readChoices(SqlCursor& sql)
    {
        static const QRegularExpression array(uR"(^\(?ARRAY\[(.*)\]\)?$)"_s);
        if (!sql.atGroup())
            return {giveUp()};
        const QString list = insideOf(sql.take()).toString();
        const auto match = array.match(list);
        if (match.hasMatch())
            return readList(match.captured(1));
        return readList(list);
    }

    Term readOperand(SqlCursor& sql)
    {
        if (sql.atGroup()) {
            const Terms terms = readList(insideOf(sql.take()));
            if (terms.size() == 1)
                return terms.front();
            return giveUp();
        }
        if (sql.peek().startsWith(u'\''))
            return constant(insideOf(sql.take()).toString().replace(u"''"_s, u"'"_s));
        if (sql.accept(u"null"))
            return constant({});
        if (sql.accept(u"true"))
            return constant(true);
        if (sql.accept(u"false"))
            return constant(false);
        if (!sql.atEnd() && std::ranges::all_of(sql.peek(), isDigit))
            return constant(sql.take().toLongLong());
        const QString name = sql.takeName();
        if (sql.atGroup())
            return callOf(name.toLower(), readList(insideOf(sql.take())));
        const int column = m_set.columnIndex(name);
        if (column < 0)
            return giveUp();
        columns.append(column);
        return [&set = m_set, column](int row) { return set.cell(row, column).value; };
    }

    Term callOf(const QString& name, const Terms& arguments)
    {
        if (name == u"coalesce")
            return firstNotNull(arguments);
        if (arguments.size() != 1)
            return giveUp();
        // The engines agree only on ASCII.
        if (name == u"lower")
            return onText(arguments[0], [](const QString& text) { return QString::fromUtf8(text.toUtf8().toLower()); });
        if (name == u"upper")
            return onText(arguments[0], [](const QString& text) { return QString::fromUtf8(text.toUtf8().toUpper()); });
        return giveUp();
    }

    const FixtureSet& m_set;
    int m_depth = 0;
};

/// Drops the casts to text, and those that only give a literal its type. PostgreSQL writes both wherever it can.
QString withoutIdleCasts(QString sql)
{
    static const QRegularExpression cast(uR"(::(?:text|character varying|bpchar)\b(?:\[\])?|(?<=')::[\w.]+)"_s);
    return sql.remove(cast);
}

} // namespace

std::optional<IndexExpression> IndexExpression::read(const QString& sql, const FixtureSet& set)
{
    ExpressionReader reader(set);
    const Terms terms = reader.readList(withoutIdleCasts(sql));
    if (!reader.isUnderstood)
        return std::nullopt;
    IndexExpression expression;
    expression.m_set = &set;
    expression.m_columns = reader.columns;
    expression.m_term = [terms](int row) {
        Value::List parts;
        for (const Term& term : terms) {
            parts.push_back(term(row));
            if (parts.back().isNull())
                return Value();
        }
        if (parts.size() == 1)
            return parts.front();
        return Value(parts);
    };
    return expression;
}

std::optional<Value> IndexExpression::valueOf(int row) const
{
    for (const int column : m_columns) {
        const Cell& cell = m_set->cell(row, column);
        const Column& definition = m_set->columns[column];
        const bool isLeftToDatabase = cell.origin == Origin::Absent && definition.isFilledByDatabase();
        // The database may compare other types otherwise than by their text.
        const bool hasPlainText = isOneOf(definition.type, ColumnType::Text, ColumnType::Integer, ColumnType::Boolean,
                                          ColumnType::Uuid, ColumnType::Date, ColumnType::DateTime);
        if (cell.certainty != Certainty::Known || isLeftToDatabase)
            return std::nullopt;
        if (!hasPlainText && !cell.value.isNull())
            return std::nullopt;
    }
    return m_term(row);
}

bool IndexExpression::holdsFor(int row) const
{
    return truthOf(valueOf(row).value_or(Value())).isTruthy();
}

} // namespace fixtura
