#pragma once

#include "core/project/project.h"

namespace fixtura
{

/// Runs the ERB of a CSV fixture, and tells whether a YAML file prints the same values.
class ErbComparison
{
public:
    /// `table` may be null. `singular` is what the labels of the CSV's records start with.
    ErbComparison(const QString& root, const QString& csv, const Table* table, QString singular);

    [[nodiscard]] bool canRun() const { return !m_wanted.isEmpty(); }
    /// Values that differ from one run to the next are not compared.
    [[nodiscard]] bool agreesWith(const QString& yaml);

private:
    /// For each record, what ERB has printed in each field. Empty if the text has an error.
    [[nodiscard]] QList<QStringList> evaluate(const QString& suffix, const QString& text);
    [[nodiscard]] QString printedValue(const FixtureFile& file, const Field& field) const;

    Project m_project;
    const Table* m_table;
    QString m_singular;
    QList<QStringList> m_wanted;
    QList<QStringList> m_again;
};

} // namespace fixtura
