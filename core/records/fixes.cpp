#include "core/records/fixes.h"

#include "core/check/folding.h"
#include "core/edit/file_editor.h"
#include "core/edit/intents.h"
#include "core/records/records.h"

namespace fixtura
{
namespace
{

Intent intentOfTextFix(const Snapshot& snapshot, const Finding& finding, const Fix& fix)
{
    Intent intent{.mayCauseFindings = true};
    const auto [set, row] = snapshot.findRow(finding.set, finding.label);
    // A mistake in the file's shape or in a label bears on which records there are.
    if (!set || finding.rule == Rule::DuplicateLabel) {
        intent.wholeSets.insert(finding.set);
        return intent;
    }
    const FixtureFile& file = set->fileOf(row);
    const Record& record = set->recordOf(row);
    const bool isOwnText =
        record.span.contains(fix.span) && !record.traits.testAnyFlags(Trait::Repeated | Trait::Anchored);
    if (isOwnText && file.source == finding.source)
        intent.changed.insert({set->name, finding.label});
    else
        intendChangeAt(*set, *finding.source, fix.span, intent);
    return intent;
}

} // namespace

Result<ChangeSet> applyFix(const Snapshot& snapshot, const Finding& finding, const Fix& fix)
{
    ChangeSet edits;
    switch (fix.kind) {
    case Fix::Kind::CreateRecord: return addRecords(snapshot, fix.set, {fix.text}, {}, NewIds::OfLabels);
    case Fix::Kind::SetValue:
        return setCells(snapshot, finding.set, {{finding.label, fix.key, {Input::Kind::Text, fix.text}}});
    case Fix::Kind::RenameKey: return renameColumn(snapshot, fix.set, fix.key, fix.text);
    case Fix::Kind::AddColumn: return addColumn(snapshot, fix.set, fix.key);
    case Fix::Kind::Accept: return edits;
    case Fix::Kind::Replace: edits.replace(finding.source, fix.span, fix.text); break;
    case Fix::Kind::Remove:
        makeYamlEditor(FixtureFile(Rendering(finding.source), Format::Yaml), edits)->removeEntry(fix.span);
        break;
    }
    edits.intent = intentOfTextFix(snapshot, finding, fix);
    return edits;
}

Findings safelyFixable(const Snapshot& snapshot)
{
    Findings fixable = withoutRepeats(snapshot.allFindings);
    fixable.removeIf([](const Finding& finding) { return finding.fixes.isEmpty() || !finding.fixes.first().isSafe; });
    return fixable;
}

Result<ChangeSet> applyFirstFixes(const Snapshot& snapshot, const Findings& findings)
{
    ChangeSet edits;
    QMap<QString, QStringList> wantedLabels;
    QSet<QStringList> mendedColumns;
    for (const Finding& finding : findings) {
        if (finding.fixes.isEmpty())
            continue;
        const Fix& fix = finding.fixes.first();
        if (fix.kind == Fix::Kind::CreateRecord) {
            wantedLabels[fix.set].append(fix.text);
            continue;
        }
        if (fix.kind == Fix::Kind::RenameKey || fix.kind == Fix::Kind::AddColumn) {
            if (mendedColumns.contains({fix.set, fix.key}))
                continue;
            mendedColumns.insert({fix.set, fix.key});
        }
        const auto fixed = applyFix(snapshot, finding, fix);
        FIXTURA_TRY(fixed);
        edits.add(*fixed);
    }
    for (auto labels = wantedLabels.begin(); labels != wantedLabels.end(); ++labels) {
        labels->removeDuplicates();
        const auto added = addRecords(snapshot, labels.key(), *labels, {}, NewIds::OfLabels);
        FIXTURA_TRY(added);
        edits.add(*added);
    }
    edits.intent.mayCauseFindings = std::ranges::any_of(
        findings, [](const Finding& finding) { return !finding.fixes.isEmpty() && !finding.fixes.first().isSafe; });
    return edits;
}

} // namespace fixtura
