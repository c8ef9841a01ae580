#include "core/import/erb_comparison.h"

#include "core/base/dates.h"
#include "core/formats/readers.h"
#include "core/resolve/cast.h"

namespace fixtura
{

ErbComparison::ErbComparison(const QString& root, const QString& csv, const Table* table, QString singular)
    : m_project(root, {.now = currentTime()}), m_table(table), m_singular(std::move(singular)),
      m_wanted(evaluate(u".csv"_s, csv)), m_again(evaluate(u".csv"_s, csv))
{
}

bool ErbComparison::agreesWith(const QString& yaml)
{
    const QList<QStringList> got = evaluate(u".yml"_s, yaml);
    for (qsizetype row = 0; row < m_wanted.size(); ++row) {
        for (qsizetype column = 0; column < m_wanted[row].size(); ++column) {
            const bool isRandom = m_wanted[row][column] != m_again.value(row).value(column);
            if (!isRandom && m_wanted[row][column] != got.value(row).value(column))
                return false;
        }
    }
    return got.size() == m_wanted.size();
}

QList<QStringList> ErbComparison::evaluate(const QString& suffix, const QString& text)
{
    const FixtureFile file =
        readFixtureFile(m_project.renderText(SourceFile::make(u"conversion"_s + suffix, text)), m_singular, {});
    if (countOf(file.findings, Severity::Error) > 0)
        return {};
    QList<QStringList> records;
    for (const Record& record : file.records) {
        QStringList& values = records.emplace_back();
        for (const Field& field : file.fieldsOf(record))
            values.append(printedValue(file, field));
    }
    return records;
}

/// Empty for a field without ERB. NULL and the text "null" stay apart.
QString ErbComparison::printedValue(const FixtureFile& file, const Field& field) const
{
    if (!field.traits.testFlag(Trait::Erb))
        return {};
    const Column* column = m_table ? m_table->column(file.keys[field.key]) : nullptr;
    const Value value = cast(field.value, column ? *column : Column{.type = ColumnType::Text}, {});
    if (value.isNull())
        return u"null"_s;
    return u'=' + value.toString();
}

} // namespace fixtura
