#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

/// Hands out labels for new records of a set, each of which no other record has, nor shares an id with.
class FreeLabels
{
public:
    explicit FreeLabels(const FixtureSet& set);

    /// The stem itself, or the stem with a number. Without a stem, and in CSV, the label of the record's position.
    QString take(const QString& stem = {});
    Result<> takeExactly(const QString& label);

private:
    bool claim(const QString& label);

    const FixtureSet* m_set;
    QString m_singular;
    QSet<qint64> m_ids;
    /// For each stem, the last number that was tried.
    QHash<QString, qsizetype> m_numbers;
};

/// What one record of the set is called: "bee" for farm/bees.
[[nodiscard]] QString singularOf(const FixtureSet& set);

/// Whether new records go into a CSV file, where they are labelled by their position.
[[nodiscard]] bool labelsByPosition(const FixtureSet& set);

} // namespace fixtura
