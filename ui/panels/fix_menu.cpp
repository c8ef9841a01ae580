#include "ui/panels/fix_menu.h"

#include "core/base/ranges.h"
#include "core/check/silencing.h"
#include "core/edit/settings_file.h"
#include "core/records/fixes.h"
#include "core/records/records.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QMenu>

namespace fixtura::ui
{
namespace
{

void setSeverity(Workspace& workspace, const QString& title, Rule rule, const QString& word)
{
    workspace.write(title, [&workspace, rule, word](const Snapshot& snapshot) -> Result<ChangeSet> {
        const auto source = readSettingsFile(snapshot.root, workspace.documents().unsaved());
        FIXTURA_TRY(source);
        return changeSetting(*source, u"rules"_s, nameOf(rule), word);
    });
}

void addSilencers(QMenu& menu, Workspace& workspace, const Finding& finding)
{
    const auto addSetting = [&](const QString& title, const QString& word) {
        menu.addAction(title, &workspace,
                       [&workspace, title, rule = finding.rule, word] { setSeverity(workspace, title, rule, word); });
    };
    if (!menu.isEmpty())
        menu.addSeparator();
    if (!ignoreInRecord(*workspace.snapshot(), finding).isEmpty()) {
        const QString title = Tr::tr("Ignore it in this record");
        menu.addAction(title, &workspace, [&workspace, title, finding] {
            workspace.edit(title, [finding](const Snapshot& snapshot) { return ignoreInRecord(snapshot, finding); });
        });
    }
    if (finding.severity == Severity::Warning)
        addSetting(Tr::tr("Make %1 a note in this project").arg(nameOf(finding.rule)), nameOf(Severity::Note));
    addSetting(Tr::tr("Turn %1 off in this project").arg(nameOf(finding.rule)), u"off"_s);
}

} // namespace

void addFixes(QMenu& menu, Workspace& workspace, const Findings& findings)
{
    for (const Finding& finding : findings) {
        for (const Fix& fix : finding.fixes) {
            Finding chosen = finding;
            chosen.fixes = {fix};
            menu.addAction(plainTitle(fix.title), &workspace,
                           [&workspace, title = fix.title, chosen] { applyFixes(workspace, title, {chosen}); });
        }
    }
    if (hasItem(findings, Rule::NeedsApp, &Finding::rule) && workspace.options().appCommand.isEmpty())
        menu.addAction(Tr::tr("Use the App's Own Rails"), &workspace, &Workspace::offerOwnRails);
    const Finding first = findings.value(0);
    if (first.rule == Rule::Encoding && first.severity == Severity::Error)
        menu.addAction(Tr::tr("Choose the Encoding…"), &workspace,
                       [&workspace, path = first.file()] { workspace.offerEncodings(path); });
    // To silence an error would not make its rows load, and a placeholder is no finding of the project's.
    if (first.fixes.value(0).kind != Fix::Kind::Accept && first.severity != Severity::Error && !first.set.isEmpty())
        addSilencers(menu, workspace, first);
}

void applyFixes(Workspace& workspace, const QString& title, const Findings& findings)
{
    // The findings of one call have one cause.
    if (findings.value(0).fixes.value(0).kind == Fix::Kind::Accept)
        return workspace.acceptPlaceholders(findings);
    workspace.edit(title, [findings](const Snapshot& snapshot) { return applyFirstFixes(snapshot, findings); });
}

} // namespace fixtura::ui
