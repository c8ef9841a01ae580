#include "core/import/upgrade.h"

#include "app/cli/activity.h"
#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"
#include "core/load/loading.h"

namespace fixtura::cli
{
namespace
{

Outcome upgradeSets(const Invocation& invocation)
{
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate();
    const auto sets = chooseSets(*snapshot, invocation.argumentsFrom(1));
    FIXTURA_TRY(sets);
    const auto upgrades = whileShowing(Tr::tr("Converting…"), [&] { return planUpgrades(*snapshot, *sets); });
    FIXTURA_TRY(upgrades);
    if (upgrades->isEmpty()) {
        printError(Tr::tr("All these sets are in today's YAML already."));
        return Exit::Done;
    }
    for (const Upgrade& upgrade : *upgrades) {
        for (const Finding& finding : upgrade.findings)
            printError(project->describe(finding));
        printLine(asOneSafeLine(upgrade.describe()));
    }
    FIXTURA_TRY(changeProject(invocation, *project, *snapshot, changesOf(*upgrades),
                              Tr::tr("Write these files and remove the old ones?")));
    return Exit::Done;
}

} // namespace

Verb upgradeVerb()
{
    return {u"upgrade"_s, u"[DIR] [SET...]"_s, Tr::tr("Replace sets in old formats by today's YAML."),
            QList{dryRunOption(), yesOption()} + projectOptions(), upgradeSets};
}

} // namespace fixtura::cli
