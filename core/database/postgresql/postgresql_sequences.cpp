#include "core/database/postgresql/postgresql_sequences.h"

#include "core/database/dialect.h"

namespace fixtura::postgresql
{
namespace
{

struct Sequence {
    QString name;
    QString column;
    bool isOwnedByRole = false;
    /// A sequence that no column owns may serve other tables too, so it is never set back.
    bool isOwnedByColumn = false;
    /// The id that follows the column's highest.
    QString nextFree;

    [[nodiscard]] bool canGoBack() const { return isOwnedByRole && isOwnedByColumn; }
};

struct Position {
    qint64 last = 0;
    bool isCalled = false;
};

/// A text column may draw from a sequence too, but its highest value tells nothing of the next.
bool isNumbered(const Column& column)
{
    return column.isAutoIncrement && column.type != ColumnType::Text;
}

QString ownedSequence(const Table& table, const Column& column)
{
    const Dialect& dialect = postgresqlDialect();
    return u"pg_get_serial_sequence(%1, %2)"_s.arg(dialect.literal(dialect.quoteTable(table)),
                                                   dialect.literal(column.name));
}

QString sequenceInDefault(const Table& table, const Column& column)
{
    const Dialect& dialect = postgresqlDialect();
    return uR"((SELECT min(d.refobjid) FROM pg_attribute a
        JOIN pg_attrdef f ON f.adrelid = a.attrelid AND f.adnum = a.attnum
        JOIN pg_depend d ON d.classid = 'pg_attrdef'::regclass AND d.objid = f.oid
        JOIN pg_sequence q ON q.seqrelid = d.refobjid
        WHERE a.attrelid = %1::regclass AND a.attname = %2 AND a.atttypid IN ('int2'::regtype, 'int4'::regtype, 'int8'::regtype))::regclass)"_s
        .arg(dialect.literal(dialect.quoteTable(table)), dialect.literal(column.name));
}

Result<QList<Sequence>> sequencesOf(Connection& connection, const Table& table)
{
    const Dialect& dialect = connection.dialect();
    QList<Sequence> sequences;
    for (const Column& column : table.columns) {
        if (!isNumbered(column))
            continue;
        const auto found =
            connection.select(uR"(SELECT c.oid::regclass::text, pg_has_role(c.relowner, 'USAGE'), %3 IS NOT NULL,
                least(s.seqmax, greatest(s.seqmin, (SELECT max(%1)::numeric + 1 FROM %2)))::text
            FROM pg_class c JOIN pg_sequence s ON s.seqrelid = c.oid WHERE c.oid = coalesce(%3::regclass, %4))"_s.arg(
                dialect.quoteName(column.name), dialect.quoteTable(table), ownedSequence(table, column),
                sequenceInDefault(table, column)));
        FIXTURA_TRY(found);
        for (const Value::List& row : *found)
            sequences.append({row[0].toString(), column.name, row[1].isTruthy(), row[2].isTruthy(), row[3].toString()});
    }
    return sequences;
}

Result<Position> positionOf(Connection& connection, const Sequence& sequence)
{
    const auto row = connection.select(u"SELECT last_value, is_called FROM "_s + sequence.name);
    FIXTURA_TRY(row);
    return Position{row->at(0)[0].integer(), row->at(0)[1].isTruthy()};
}

/// Unlike setval, RESTART is undone with the transaction, and so is all that happens to the sequence after it.
Result<> restart(Connection& connection, const Sequence& sequence, Position position)
{
    const QString last = QString::number(position.last);
    FIXTURA_TRY(connection.execute(u"ALTER SEQUENCE %1 RESTART WITH %2"_s.arg(sequence.name, last)));
    if (!position.isCalled)
        return {};
    return connection.execute(u"SELECT setval(%1, %2)"_s.arg(connection.dialect().literal(sequence.name), last));
}

} // namespace

Result<> resetSequences(Connection& connection, const Table& table)
{
    const auto sequences = sequencesOf(connection, table);
    FIXTURA_TRY(sequences);
    for (const Sequence& sequence : *sequences) {
        if (sequence.canGoBack())
            FIXTURA_TRY(restart(connection, sequence, {sequence.nextFree.toLongLong()}));
        else
            FIXTURA_TRY(connection.execute(u"SELECT setval(%1, greatest(%2, nextval(%1)), false)"_s.arg(
                connection.dialect().literal(sequence.name), sequence.nextFree)));
    }
    return {};
}

/// Each entry is the last value, 1 if that has been given out, and the id that followed the column's highest.
Result<NextIds> readSequences(Connection& connection, const Table& table)
{
    const auto sequences = sequencesOf(connection, table);
    FIXTURA_TRY(sequences);
    NextIds nextIds;
    for (const Sequence& sequence : *sequences) {
        if (!sequence.canGoBack())
            continue;
        const auto position = positionOf(connection, sequence);
        FIXTURA_TRY(position);
        nextIds.insert(sequence.column,
                       u"%1 %2 %3"_s.arg(position->last).arg(int(position->isCalled)).arg(sequence.nextFree));
    }
    return nextIds;
}

Result<> writeSequences(Connection& connection, const Table& table, const NextIds& nextIds)
{
    const auto sequences = sequencesOf(connection, table);
    FIXTURA_TRY(sequences);
    for (const Sequence& sequence : *sequences) {
        const QStringList words = nextIds.value(sequence.column).split(u' ');
        if (sequence.canGoBack() && words.size() == 3 && sequence.nextFree.toLongLong() <= words[2].toLongLong())
            FIXTURA_TRY(restart(connection, sequence, {words[0].toLongLong(), words[1] == u"1"}));
    }
    return {};
}

Result<> shieldSequences(Connection& connection, const Table& table)
{
    const auto sequences = sequencesOf(connection, table);
    FIXTURA_TRY(sequences);
    for (const Sequence& sequence : *sequences) {
        if (!sequence.isOwnedByRole)
            continue;
        const auto position = positionOf(connection, sequence);
        FIXTURA_TRY(position);
        FIXTURA_TRY(restart(connection, sequence, *position));
    }
    return {};
}

QStringList scriptForSequences(const Table& table)
{
    const Dialect& dialect = postgresqlDialect();
    QStringList statements;
    for (const Column& column : table.columns) {
        if (isNumbered(column))
            statements.append(u"SELECT setval(%1, greatest(max(%2), 0) + 1, false) FROM %3"_s.arg(
                ownedSequence(table, column), dialect.quoteName(column.name), dialect.quoteTable(table)));
    }
    return statements;
}

} // namespace fixtura::postgresql
