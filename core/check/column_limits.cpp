#include "core/check/rules.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

bool isMysql(const AppFacts& app)
{
    return app.adapter == u"mysql2" || app.adapter == u"trilogy";
}

bool isPostgresql(const AppFacts& app)
{
    return app.adapter.startsWith(u"postg");
}

/// SQLite stores a value of any size, and MySQL outside its strict mode cuts it.
bool refusesLargeValues(const AppFacts& app)
{
    return isPostgresql(app) || (isMysql(app) && !app.fillsMissingValues);
}

/// The most that the column can have, whatever the schema leaves open. Zero where no fixture is likely to exceed it.
int bytesOf(const Column& column, const FixtureSet& set)
{
    static const QHash<QString, int> sizes{
        {u"tinyint"_s, 1}, {u"smallint"_s, 2}, {u"int2"_s, 2}, {u"smallserial"_s, 2}, {u"mediumint"_s, 3}};
    const QString& adapter = set.app->adapter;
    if (column.type != ColumnType::Integer || column.isArray || adapter.startsWith(u"sqlite"))
        return 0;
    int bytes = column.limit;
    if (bytes < 1 && !adapter.isEmpty()) {
        // In schema.rb, a key is a bigint unless it says otherwise.
        if (column.sqlType == u"integer" && !set.table->primaryKey.contains(column.name))
            bytes = 4;
        else
            bytes = sizes.value(column.sqlType.toLower().section(u'(', 0, 0));
    }
    if (bytes < 1 || bytes > 4)
        return 0;
    // Only MySQL has integers of one and of three bytes.
    if (isMysql(*set.app))
        return bytes;
    return bytes + bytes % 2;
}

class LimitChecker
{
public:
    LimitChecker(const FixtureSet& set, int column, Reporter& reporter)
        : m_set(set), m_index(column), m_column(set.columns[column]), m_reporter(reporter)
    {
    }

    void run()
    {
        if (m_column.isArray)
            return;
        if (m_column.type == ColumnType::Integer)
            checkIntegers();
        else if (m_column.type == ColumnType::Text && refusesLargeValues(*m_set.app))
            checkTexts();
        else if (m_column.type == ColumnType::Decimal && refusesLargeValues(*m_set.app))
            checkDecimals();
        else if (m_column.rangeBound())
            checkRanges();
    }

private:
    /// NULL for a value that is not known, or that the record does not give.
    [[nodiscard]] const Value& valueIn(int row) const
    {
        static const Value null;
        const Cell& cell = m_set.cell(row, m_index);
        if (cell.certainty == Certainty::Known && cell.origin != Origin::Absent)
            return cell.value;
        return null;
    }

    [[nodiscard]] QString name() const { return m_set.tableName + u'.' + m_column.name; }

    Finding& report(int row, const QString& message)
    {
        Finding& finding =
            m_reporter.atValue(row, m_set.cell(row, m_index).field, Severity::Error, Rule::OutOfRange, message);
        finding.cause = m_column.name;
        return finding;
    }

    void checkIntegers()
    {
        const int bytes = bytesOf(m_column, m_set);
        if (bytes == 0)
            return;
        const qint64 half = qint64(1) << (8 * bytes - 1);
        qint64 most = half - 1;
        // Outside PostgreSQL it may be unsigned.
        if (!isPostgresql(*m_set.app))
            most = 2 * half - 1;
        for (int row = 0; row < m_set.rowCount(); ++row) {
            const Value& value = valueIn(row);
            if (value.integer() <= most && value.integer() >= -half)
                continue;
            QString message =
                Tr::tr("%1 does not fit %2, which has %n byte(s).", nullptr, bytes).arg(value.toString(), name());
            const Origin origin = m_set.cell(row, m_index).origin;
            if (origin == Origin::GeneratedId || origin == Origin::Reference)
                message += u' ' + Tr::tr("An id from a label needs four bytes, so give this id as a number.");
            report(row, message);
        }
    }

    void checkTexts()
    {
        constexpr int usualInMysql = 255;
        if (!m_column.typeName().contains(u"char") || !m_column.allowedValues.isEmpty())
            return;
        int most = m_column.precision;
        if (most < 0 && isMysql(*m_set.app))
            most = usualInMysql;
        if (most < 0)
            return;
        for (int row = 0; row < m_set.rowCount(); ++row) {
            QStringView text = valueIn(row).text();
            // The database cuts spaces off the end without a word.
            while (text.size() > most && text.endsWith(u' '))
                text.chop(1);
            if (text.size() <= most)
                continue;
            if (const qsizetype length = text.toUcs4().size(); length > most)
                report(row, Tr::tr("This text has %1 characters, and %2 takes at most %3.")
                                .arg(QString::number(length), name(), QString::number(most)));
        }
    }

    void checkDecimals()
    {
        if (m_column.precision <= 0)
            return;
        const int most = m_column.precision - m_column.scale;
        for (int row = 0; row < m_set.rowCount(); ++row) {
            const Value& value = valueIn(row);
            if (!value.is(Value::Kind::Decimal) && !value.is(Value::Kind::Integer))
                continue;
            const QString digits = value.toString().section(u'.', 0, 0).remove(u'-');
            if (digits != u"0" && digits.size() > most)
                report(row, Tr::tr("%1 does not fit %2, which has %n digit(s) before the point.", nullptr, most)
                                .arg(value.toString(), name()));
        }
    }

    void checkRanges()
    {
        static const QRegularExpression literal(uR"(\A\s*(?:(?i:empty)|[\[(].*,.*[\])])\s*\z)"_s);
        for (int row = 0; row < m_set.rowCount(); ++row) {
            const Value& value = valueIn(row);
            if (value.isNull() || literal.match(value.toString()).hasMatch())
                continue;
            const int field = m_set.cell(row, m_index).field;
            const Value& written = m_set.fieldAt(row, field)->value;
            const QStringList bounds = written.toStrings();
            if (bounds.size() != 2) {
                report(row, Tr::tr("%1 takes a range in PostgreSQL's notation, such as \"[1,5)\".").arg(name()));
                continue;
            }
            Finding& finding = report(row, Tr::tr("Without quotes this is a list, and %1 takes a range.").arg(name()));
            m_reporter.offerValue(finding, row, field, Tr::tr("Put it in quotes"), u"[%1]"_s.arg(bounds.join(u',')));
        }
    }

    const FixtureSet& m_set;
    int m_index;
    const Column& m_column;
    Reporter& m_reporter;
};

} // namespace

void checkColumnLimits(const FixtureSet& set, Reporter& reporter)
{
    if (!set.table)
        return;
    for (int column = 0; column < set.columnCount(); ++column)
        LimitChecker(set, column, reporter).run();
}

} // namespace fixtura
