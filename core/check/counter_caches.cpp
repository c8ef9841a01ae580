#include "core/check/checks.h"
#include "core/check/rules.h"

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

/// For each row of a set, how many links count towards one of its columns.
using Counts = std::map<std::pair<const FixtureSet*, QString>, QHash<int, qint64>>;

void countLinks(const Snapshot& snapshot, const FixtureSet& from, Counts& counts)
{
    for (const Link& link : from.links) {
        const Association* association = from.targetOf(link).association;
        if (!association || association->counterColumn.isEmpty())
            continue;
        if (const RowRef owner = snapshot.follow(from, link))
            ++counts[{owner.set, association->counterColumn}][owner.row];
    }
}

} // namespace

Findings checkCounterCaches(const Snapshot& snapshot)
{
    Counts counts;
    for (const SetPtr& set : snapshot.sets) {
        const auto hasCounter = [](const LinkTarget& target) {
            return target.association && !target.association->counterColumn.isEmpty();
        };
        if (std::ranges::none_of(set->targets, hasCounter))
            continue;
        if (set->isIncomplete())
            return {};
        countLinks(snapshot, *set, counts);
    }
    Findings findings;
    for (const auto& [counter, byRow] : counts) {
        const auto& [set, name] = counter;
        const int column = set->columnIndex(name);
        if (column < 0 || set->isStale())
            continue;
        for (int row = 0; row < set->rowCount(); ++row) {
            const Cell& cell = set->cell(row, column);
            const QString count = QString::number(byRow.value(row));
            if (cell.certainty != Certainty::Known || cell.value.integer() == byRow.value(row))
                continue;
            const QString message =
                Tr::tr(
                    "%1 is %2, but the number of matching records is %3. Rails does not update counters when it loads fixtures.")
                    .arg(name, describeStored(cell.value, set->columns[column]), count);
            Reporter reporter(*set, findings);
            Finding& finding = reporter.atValue(row, cell.field, Severity::Note, Rule::CounterCache, message);
            finding.key = name;
            finding.cause = name;
            finding.fixes.append({.kind = Fix::Kind::SetValue,
                                  .title = Tr::tr("Write \"%1: %2\"").arg(name, count),
                                  .text = count,
                                  .key = name});
        }
    }
    return findings;
}

} // namespace fixtura
