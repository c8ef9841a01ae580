#include "core/changes/volatile_sources.h"

#include "core/base/dates.h"
#include "core/changes/row_comparison.h"
#include "core/project/project.h"

namespace fixtura
{

SnapshotPtr evaluateAt(const QString& root, Timestamp now, const Sources& texts)
{
    Project project(root, {.now = now, .secrets = Secrets::Withheld});
    return project.evaluate(texts, Project::Rescan::Yes, Project::Purpose::FirstLook);
}

Timestamp atAnotherTime(Timestamp now)
{
    constexpr qint64 days = 400;
    constexpr qint64 seconds = 3661;
    now.seconds += days * secondsPerDay + seconds;
    return now;
}

QSet<QStringList> findVolatileSources(const Snapshot& first, const Snapshot& second)
{
    QSet<QStringList> sources;
    for (const auto& [name, column] : findRandomColumns(first, second)) {
        if (column.isEmpty()) {
            sources.insert({name, {}, {}});
            continue;
        }
        const FixtureSet& set = *first.set(name);
        const FixtureSet& again = *second.set(name);
        const int index = set.columnIndex(column);
        const int indexAgain = again.columnIndex(column);
        for (int row = 0; row < set.rowCount(); ++row) {
            const Cell& cell = set.cell(row, index);
            const int rowAgain = again.findLabel(set.labelOf(row));
            const bool isSame =
                rowAgain >= 0 && indexAgain >= 0 && cell.value == again.cell(rowAgain, indexAgain).value;
            if (cell.field >= 0 && !isSame)
                sources.insert({name, column, set.fileOf(row).source->at(set.spanOf(row, cell.field)).toString()});
        }
    }
    return sources;
}

} // namespace fixtura
