#pragma once

#include "core/resolve/snapshot.h"

#include <map>

namespace fixtura
{

/// What a load puts into a cell that cannot be evaluated.
struct Placeholder {
    QString set;
    QString label;
    QString column;
    Value value;
    Error reason;

    /// "kilns:brick, token"
    [[nodiscard]] QString name() const { return u"%1:%2, %3"_s.arg(set, label, column); }
    [[nodiscard]] QString valueText() const { return value.isNull() ? u"NULL"_s : value.toString(); }
};

/// Takes the errors that only leave cells unknown, and fills those cells. It never makes up a key or a link.
class Placeholders
{
public:
    explicit Placeholders(const Snapshot& snapshot) : m_snapshot(snapshot) {}

    /// Gives the errors that placeholders cannot mend.
    [[nodiscard]] Findings takeFrom(Findings errors);
    /// The sets, or parts of sets, with NULL where that is allowed and else a value that no other row has.
    [[nodiscard]] QList<SetPtr> fill(QList<SetPtr> sets);

    QList<Placeholder> made;

private:
    bool take(const Finding& error);
    [[nodiscard]] bool isKeyOrLink(const FixtureSet& set, int row, int column) const;
    [[nodiscard]] Value valueFor(const FixtureSet& set, int row, int column);

    const Snapshot& m_snapshot;
    /// By set, and then by label and column.
    std::map<QString, std::map<std::pair<QString, int>, Error>> m_cells;
    /// For each table's column, the values that its rows have, and how many placeholders were tried.
    std::map<std::pair<QString, QString>, QSet<Value>> m_taken;
    std::map<std::pair<QString, QString>, int> m_numbers;
};

/// Whether the tag is the one that has failed in this field. For an alias that cannot be told, so any failed one
/// counts.
[[nodiscard]] bool hasFailedAt(const Field& field, Span tag);

} // namespace fixtura
