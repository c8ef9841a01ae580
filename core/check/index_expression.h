#pragma once

#include "core/resolve/fixture_set.h"

#include <functional>
#include <optional>

namespace fixtura
{

/// The SQL of a partial index's condition, or of an index's expressions, as far as it is of the everyday kind:
/// comparisons, NULL tests, lists, lower(), upper() and coalesce().
class IndexExpression
{
public:
    /// Nothing if the SQL has more than that, or names what the set lacks. Several expressions give a list.
    [[nodiscard]] static std::optional<IndexExpression> read(const QString& sql, const FixtureSet& set);

    /// Nothing if a value that it needs is not known.
    [[nodiscard]] std::optional<Value> valueOf(int row) const;
    /// Whether, as a condition, it is known to be true.
    [[nodiscard]] bool holdsFor(int row) const;
    /// The last column that it names, or -1.
    [[nodiscard]] int column() const { return m_columns.value(m_columns.size() - 1, -1); }

    using Term = std::function<Value(int row)>;

private:
    const FixtureSet* m_set = nullptr;
    QList<int> m_columns;
    Term m_term;
};

} // namespace fixtura
