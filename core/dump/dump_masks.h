#pragma once

#include "core/dump/dump_labels.h"

namespace fixtura
{

/// The options, with a mask on each dumped column that refers to a masked one. It fails for a column that others
/// refer to, if made-up values would not tell its rows apart.
Result<DumpOptions> withReferringColumnsMasked(DumpOptions options, const DumpSelection& selection,
                                               const AppFacts& app);

/// Makes up the values of masked columns. One that refers to a masked column gets the value that its target gets.
class Masks
{
public:
    Masks(const DumpSelection& selection, const DumpLabels& labels, const AppFacts& app, const DumpOptions& options);

    [[nodiscard]] Value valueOf(const DumpTable& table, qsizetype row, const Column& column) const;

private:
    using TableColumn = std::pair<QString, QString>;

    /// A masked column that another refers to, with its rows by their values.
    struct Target {
        const DumpTable* table = nullptr;
        const Column* column = nullptr;
        QHash<Value, qsizetype> rows;
    };

    const DumpLabels& m_labels;
    /// By the column that refers.
    QHash<TableColumn, Target> m_targets;
};

} // namespace fixtura
