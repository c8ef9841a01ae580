#include "core/dump/dump_losses.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/database/dialect.h"
#include "core/resolve/cast.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Without the zeros and the zone that add nothing to a number or a time.
QString comparableText(const Value& wire)
{
    // A lookbehind needs a fixed length for each alternative.
    static const QString seconds = uR"(:\d\d|\.\d{1}|\.\d{2}|\.\d{3}|\.\d{4}|\.\d{5}|\.\d{6})"_s;
    static const QRegularExpression utc(uR"((?<=%1)(\+00(:00)?|Z| UTC)$)"_s.arg(seconds));
    static const QRegularExpression zeros(uR"((\.\d*[1-9])0+$|\.0+$)"_s);
    return wire.toString().remove(utc).replace(zeros, u"\\1"_s);
}

bool isSameStored(const Value& before, const Value& after, const Column& column)
{
    if (before.isNull() || after.isNull())
        return before.isNull() == after.isNull();
    if (bytesOf(before) == bytesOf(after))
        return !isRawText(before);
    switch (column.type) {
    case ColumnType::Boolean: {
        static const QStringList spellings = u"0 1 t f true false"_s.split(u' ');
        return spellings.contains(before.toString()) && typedValue(before, column) == typedValue(after, column);
    }
    case ColumnType::Float:
        return isNumber(before.toString()) && before.toString().toDouble() == after.toString().toDouble();
    case ColumnType::Json: return parseJson(bytesOf(before)) && typedValue(before, column) == typedValue(after, column);
    case ColumnType::Decimal:
        if (before.is(Value::Kind::Float))
            return before.real() == after.toString().toDouble();
        return comparableText(before) == comparableText(after);
    case ColumnType::Integer:
    case ColumnType::Time:
    case ColumnType::DateTime: return comparableText(before) == comparableText(after);
    default: return false;
    }
}

QString shown(const Value& wire, const Column& column)
{
    if (wire.isNull())
        return u"NULL"_s;
    if (isRawText(wire))
        return abridged(displayText(Value(bytesOf(wire)), column));
    return abridged(displayText(wire, column));
}

} // namespace

void DumpLosses::check(qsizetype row, const QString& label, const DumpField& field)
{
    const QString& name = field.columns.first();
    const bool isLink = field.yaml.key != name || !field.yaml.verbatim.isEmpty();
    if (isLink || m_options.masks(*m_table.table, name))
        return;
    const Column& column = *m_table.table->column(name);
    const Value& before = m_table.stored.at(row, m_table.stored.columns.indexOf(name));
    Value written = field.isImplied ? typedValue(column.defaultValue, column) : field.yaml.value;
    if (const Model* model = m_table.model) {
        const bool isDecrypted = m_options.decrypt && model->encrypted.contains(name) && !isCiphertext(before);
        const bool staysCiphertext = !before.isNull() && model->ciphertextColumns.contains(name) && !isDecrypted;
        if (staysCiphertext && !m_encrypted.contains(name))
            m_encrypted.append(name);
        if (isDecrypted && before.isCollection())
            return;
        if (const Value values = model->enums.value(name); written.isText() && !values[written.text()].isNull())
            written = values[written.text()];
    }
    const Value after = Dialect::of(m_table.engine).toWire(cast(written, column, m_app.casting), column);
    if (!isSameStored(before, after, column)) {
        m_changed[name].append(
            Tr::tr("%1 of \"%2\" would not come back as it is: %3 becomes %4.")
                .arg(m_table.table->name + u'.' + name, label, shown(before, column), shown(after, column)));
    }
}

QStringList DumpLosses::warnings() const
{
    constexpr qsizetype mostForAColumn = 20;
    const QString& table = m_table.table->name;
    QStringList lines;
    if (m_table.table->hasRowSecurity)
        lines.append(Tr::tr("Row security may hide rows of %1 from this role.").arg(table));
    for (const QString& column : m_encrypted) {
        lines.append(
            Tr::tr(
                "%1 holds ciphertext, which only this environment's keys can read and which encrypt_fixtures would encrypt again. Mask it, or leave it out.")
                .arg(table + u'.' + column));
    }
    for (auto column = m_changed.cbegin(); column != m_changed.cend(); ++column) {
        lines += column->mid(0, mostForAColumn);
        if (const qsizetype more = column->size() - mostForAColumn; more > 0)
            lines.append(Tr::tr("%n more value(s) of %1 would not come back.", nullptr, int(more))
                             .arg(table + u'.' + column.key()));
    }
    return lines;
}

} // namespace fixtura
