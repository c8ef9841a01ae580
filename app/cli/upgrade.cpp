#include "core/transfer/upgrade.h"

#include "app/cli/output_files.h"
#include "app/cli/terminal.h"
#include "core/load/loading.h"

namespace fixtura::cli
{
namespace
{

Outcome upgradeSets(const Invocation& invocation)
{
    const auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate();
    const auto sets = chooseSets(*snapshot, invocation.argumentsFrom(1));
    FIXTURA_TRY(sets);
    const auto upgrades = planUpgrades(*snapshot, *sets);
    FIXTURA_TRY(upgrades);
    if (upgrades->isEmpty()) {
        printError(Tr::tr("All these sets are in today's YAML already."));
        return Exit::Done;
    }
    QStringList paths;
    for (const Upgrade& upgrade : *upgrades) {
        paths << upgrade.path << upgrade.obsolete;
        for (const Finding& finding : upgrade.findings)
            printError(project->describe(finding));
        printLine(asOneSafeLine(upgrade.describe()));
    }
    FIXTURA_TRY(nameOutsideFiles(invocation, project->root, paths));
    if (!invocation.isSet(u"yes"_s))
        FIXTURA_TRY(confirm(Tr::tr("Write these files and remove the old ones?")));
    for (const Upgrade& upgrade : *upgrades)
        FIXTURA_TRY(applyUpgrade(project->root, upgrade));
    return Exit::Done;
}

} // namespace

Verb upgradeVerb()
{
    return {u"upgrade"_s, u"[DIR] [SET...]"_s, Tr::tr("Replace sets in old formats by today's YAML."),
            QList{yesOption()} + projectOptions(), upgradeSets};
}

} // namespace fixtura::cli
