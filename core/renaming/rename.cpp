#include "core/renaming/rename.h"

#include "core/base/ranges.h"
#include "core/code/code_references.h"
#include "core/edit/set_editor.h"
#include "core/formats/yaml_writer.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{

Result<> requireFreeLabel(const FixtureSet& set, const QString& label)
{
    const bool isTaken =
        std::ranges::any_of(set.files, [&](const FilePtr& file) { return file->ignoredLabels.contains(label); });
    if (isTaken || set.findLabel(label) >= 0)
        return Error{Tr::tr("%1 already has a record labelled \"%2\".").arg(set.name, label)};
    if (label.trimmed().isEmpty() || isOneOf(label, u"DEFAULTS", u"_fixture", u"<<"))
        return Error{Tr::tr("\"%1\" cannot be a label.").arg(label)};
    return {};
}

Result<Renaming> renameLabel(const Snapshot& snapshot, const QString& set, const QString& label,
                             const QString& newLabel, const Sources& unsaved)
{
    static const QRegularExpression word(uR"(^\w[\w.-]*$)"_s, QRegularExpression::UseUnicodePropertiesOption);
    const auto target = snapshot.requireRow(set, label);
    FIXTURA_TRY(target);
    FIXTURA_TRY(requireFreeLabel(*target->set, newLabel));
    // It has to stand without quotes in lists and links.
    if (!word.match(newLabel).hasMatch() || !isPlainSafe(newLabel))
        return Error{Tr::tr("A new label is a word of letters, digits and underscores that YAML reads as text.")};
    for (const auto& [row, replaced] : target->set->replacedRecords) {
        if (target->set->files[replaced.file]->records[size_t(replaced.record)].label == label)
            return Error{
                Tr::tr("Two records are labelled \"%1\". Drop or relabel one of them in the source first.").arg(label)};
    }

    Renaming renaming = followLabels(snapshot, *target->set, {{label, newLabel}}, unsaved);
    FIXTURA_TRY(SetEditor(*target->set, renaming.edits).relabel(target->row, newLabel));
    const auto usesLabel = [](const Field& field) {
        return field.value.isText() && field.value.toString().contains(u"$LABEL");
    };
    if (std::ranges::any_of(target->set->fileOf(target->row).fieldsOf(target->set->recordOf(target->row)), usesLabel))
        renaming.warnings.prepend(Tr::tr("The record's values with $LABEL change too."));
    if (target->set->hasGeneratedId(target->row))
        renaming.warnings.prepend(Tr::tr(
            "The record's generated id changes. Reload your database, and update any test that has the old id."));
    return renaming;
}

QList<Reference> referencesInFixtures(const Snapshot& snapshot, RowRef target)
{
    QList<Reference> references;
    for (const auto& [set, link] : snapshot.usagesOf(target))
        references.append({set->fileOf(link->row).source, set->spanOf(link->row, link->field), set->name,
                           set->labelOf(link->row), set->keyOf(link->row, link->field)});
    return references;
}

QList<Reference> referencesInCode(const Snapshot& snapshot, RowRef target, const Sources& unsaved)
{
    const TestCodePtr code = snapshot.tests ? snapshot.tests : presentTestCode(snapshot, unsaved);
    QList<Reference> references;
    for (const LabelUse& use : Accessors(snapshot, *code).allUses()) {
        if ((!use.set || use.set == target.set) && !labelsMatching(use.label, {target.label()}).isEmpty())
            references.append({use.source, use.label.span});
    }
    return references;
}

} // namespace fixtura
