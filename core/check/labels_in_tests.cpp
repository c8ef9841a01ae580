#include "core/check/checks.h"
#include "core/code/code_references.h"

namespace fixtura
{
namespace
{

Finding describeMiss(const LabelUse& use, qint64& comparisonsLeft)
{
    const FixtureSet& set = *use.set;
    const QString& label = use.label.text;
    NearestWord nearest(label);
    for (int row = 0; row < std::min<qint64>(set.rowCount(), comparisonsLeft); ++row)
        nearest.consider(set.labelOf(row));
    comparisonsLeft -= set.rowCount();

    const QString meant = nearest.best();
    Finding finding{Severity::Warning, Rule::UnknownLabel, use.source, use.label.span,
                    withSuggestion(Tr::tr("No record in %1 is labelled \"%2\".").arg(set.name, label), meant)};
    if (!meant.isEmpty())
        finding.fixes.append({Fix::Kind::Replace, Tr::tr("Change to \"%1\"").arg(meant), use.label.span,
                              spellLabel(*use.source, use.label.span, meant)});
    finding.fixes.append({.kind = Fix::Kind::CreateRecord,
                          .title = Tr::tr("Create \"%1\" in %2").arg(label, set.name),
                          .text = label,
                          .set = set.name});
    return finding;
}

QList<LabelUse> usesInAttachments(const Snapshot& snapshot, const Accessors& accessors)
{
    QList<LabelUse> uses;
    for (const SetPtr& set : snapshot.sets) {
        for (const FilePtr& file : set->files) {
            const QString& text = file->source->text();
            if (file->renderedText.isNull() || set->isStale())
                continue;
            if (!text.contains(u".attachment") && !text.contains(u"global_id"))
                continue;
            for (const TestFile& tag : tagsThatMayNameLabels(file->source))
                uses += accessors.usesIn(tag);
        }
    }
    return uses;
}

} // namespace

Findings checkLabelsInTests(const Snapshot& snapshot)
{
    if (!snapshot.tests)
        return {};
    // Each suggestion looks at every label, so a flood of mistakes gets them only for the first.
    qint64 comparisonsLeft = 200'000;
    Findings findings;
    const Accessors accessors(snapshot, *snapshot.tests);
    for (const LabelUse& use : accessors.allUses() + usesInAttachments(snapshot, accessors)) {
        if (use.isMistake())
            findings.append(describeMiss(use, comparisonsLeft));
    }
    return findings;
}

} // namespace fixtura
