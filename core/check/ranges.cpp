#include "core/check/rules.h"

namespace fixtura
{
namespace
{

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
        const bool isPlainInteger = column.sqlType == u"integer" && !set.table->primaryKey.contains(column.name);
        bytes = sizes.value(column.sqlType.toLower().section(u'(', 0, 0), isPlainInteger ? 4 : 0);
    }
    if (bytes < 1 || bytes > 4)
        return 0;
    const bool hasOddSizes = adapter == u"mysql2" || adapter == u"trilogy";
    return hasOddSizes ? bytes : bytes + bytes % 2;
}

} // namespace

void checkRanges(const FixtureSet& set, Reporter& reporter)
{
    if (!set.table)
        return;
    for (int column = 0; column < set.columnCount(); ++column) {
        const Column& definition = set.columns[column];
        const int bytes = bytesOf(definition, set);
        if (bytes == 0)
            continue;
        const qint64 half = qint64(1) << (8 * bytes - 1);
        // Outside PostgreSQL it may be unsigned.
        const qint64 most = (set.app->adapter.startsWith(u"postg") ? half : 2 * half) - 1;
        for (int row = 0; row < set.rowCount(); ++row) {
            const Cell& cell = set.cell(row, column);
            if (cell.certainty != Certainty::Known || (cell.value.integer() <= most && cell.value.integer() >= -half))
                continue;
            const bool isFromLabel = cell.origin == Origin::GeneratedId || cell.origin == Origin::Reference;
            QString message = Tr::tr("%1 does not fit %2, which has %n byte(s).", nullptr, bytes)
                                  .arg(cell.value.toString(), set.tableName + u'.' + definition.name);
            if (isFromLabel)
                message += u' ' + Tr::tr("Ids from labels need four, so give this one as a number.");
            reporter.atValue(row, cell.field, Severity::Error, Rule::OutOfRange, message).cause = definition.name;
        }
    }
}

} // namespace fixtura
