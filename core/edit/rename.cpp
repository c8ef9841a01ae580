#include "core/edit/rename.h"

#include "core/base/identify.h"
#include "core/code/code_references.h"
#include "core/edit/selections.h"
#include "core/edit/set_editor.h"
#include "core/erb/template.h"
#include "core/formats/yaml_text.h"
#include "core/resolve/resolver.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Where the label stands as a whole item in the text of a link or a list.
QList<Span> occurrencesIn(const SourceFile& source, Span value, const QString& label)
{
    const QString firstItem = uR"(^(?:[!&]\S+\s+)*)"_s; // After any tags and anchors.
    const QString laterItem = uR"([,\["'>\n]\s*)"_s;
    const QString dashAndColon = uR"((?:-\s+)?:?)"_s;
    const QString itemEnd = uR"([ \t]*(?:$|[,\]"'(\r\n]|(?<=\s)#))"_s;
    const QRegularExpression item(uR"((?:%1|%2)%3\K%4(?=%5))"_s.arg(firstItem, laterItem, dashAndColon,
                                                                    QRegularExpression::escape(label), itemEnd));
    QList<Span> spans;
    for (const auto& match : item.globalMatch(source.at(value).toString()))
        spans.append(Span::between(value.begin + match.capturedStart(), value.begin + match.capturedEnd()));
    return spans;
}

/// The field's anchors or aliases.
QStringList namesAfter(QChar sign, const SourceFile& source, const Field& field)
{
    static const QRegularExpression name(uR"(([&*])([^\s,\]}]+))"_s);
    QStringList names;
    const Span written{std::min(field.keySpan.end, field.valueSpan.begin), field.valueSpan.end};
    for (const auto& match : name.globalMatch(source.at(written).toString())) {
        if (match.capturedView(1).startsWith(sign))
            names.append(match.captured(2));
    }
    return names;
}

bool isInRow(const FixtureSet& set, const FixtureFile& file, int offset)
{
    const auto next =
        std::ranges::upper_bound(file.records, offset, {}, [](const Record& record) { return record.span.begin; });
    return next != file.records.begin() && std::prev(next)->span.touches(offset) &&
           set.findLabel(std::prev(next)->label) >= 0;
}

class LabelFollower
{
public:
    LabelFollower(const Snapshot& snapshot, const FixtureSet& set, const QHash<QString, QString>& newLabels)
        : m_snapshot(snapshot), m_set(set), m_newLabels(newLabels)
    {
    }

    Renaming run(const Sources& unsaved)
    {
        for (const SetPtr& from : m_snapshot.sets) {
            if (from->isStale()) {
                warn(*from->brokenFiles.first()->source, 0,
                     Tr::tr("This file has an error, so its references were not changed."));
                continue;
            }
            SetEditor editor(*from, m_result.edits);
            for (int row = 0; row < from->rowCount(); ++row)
                followRow(*from, row, editor);
            for (const FilePtr& file : from->files)
                followOutsideRows(*from, *file);
        }
        for (const CodeReference& reference : findCodeReferences(m_snapshot, *presentTestCode(m_snapshot, unsaved),
                                                                 m_set, {m_newLabels.keyBegin(), m_newLabels.keyEnd()}))
            followInCode(reference);
        m_result.warnings.removeDuplicates();
        return m_result;
    }

private:
    void warn(const SourceFile& source, int offset, const QString& message)
    {
        m_result.warnings.append(placeOf(source, offset) + u": "_s + message);
    }

    void warnOfDoubt(const SourceFile& source, int offset, const QString& label)
    {
        warn(source, offset, Tr::tr("This may be the label \"%1\", and was left as it is.").arg(label));
    }

    void relabel(const SourcePtr& source, Span span, const QString& label)
    {
        m_result.edits.replace(source, span, label);
        m_relabelled.insert({source.get(), span.begin});
    }

    [[nodiscard]] bool followsItsAnchor(const SourceFile& source, const Field& field) const
    {
        const auto isChanged = [&](const QString& anchor) { return m_changedAnchors.contains({&source, anchor}); };
        return field.traits.testFlag(Trait::Alias) && std::ranges::any_of(namesAfter(u'*', source, field), isChanged);
    }

    /// The new label of the record that the link names, or nothing.
    [[nodiscard]] QString newLabelFor(const FixtureSet& from, const Link& link) const
    {
        if (from.targetOf(link).table != m_set.tableName)
            return {};
        if (link.isByLabel)
            return m_newLabels.value(link.label);
        const RowRef target = m_snapshot.follow(from, link);
        return target.set == &m_set && m_set.hasGeneratedId(target.row) ? m_newLabels.value(target.label()) : QString();
    }

    void followRow(const FixtureSet& from, int row, SetEditor& editor)
    {
        const SourcePtr& source = from.fileOf(row).source;
        const bool isRenamed = &from == &m_set && m_newLabels.contains(from.labelOf(row));
        QMap<int, Value> rewritten;
        QHash<int, bool> holdsOwnLabel;
        for (const Link& link : from.linksOf(row)) {
            const Field* field = from.fieldAt(row, link.field);
            const QString label = newLabelFor(from, link);
            if (!field)
                continue;
            // Once for each field, since a list has a link for every item.
            if (!holdsOwnLabel.contains(link.field))
                holdsOwnLabel.insert(link.field, field->value.toString().contains(u"$LABEL"));
            const bool usesOwnLabel = link.isByLabel && holdsOwnLabel.value(link.field);
            if (!link.isByLabel && field->traits.testFlag(Trait::Erb)) {
                m_idTags.insert({source.get(), field->valueSpan.begin}, {field->valueSpan, !label.isEmpty()});
            } else if (label.isEmpty() && !(usesOwnLabel && isRenamed)) {
                continue;
            } else if (!link.isByLabel) {
                rewritten.insert(link.field, idOfLabel(label, !link.key.is(Value::Kind::Integer)));
            } else if (const QList<Span> spans = occurrencesIn(*source, field->valueSpan, link.label);
                       !spans.isEmpty() && !usesOwnLabel) {
                if (field->traits.testFlag(Trait::Anchored))
                    warn(*source, field->valueSpan.begin,
                         Tr::tr("This value has an anchor, so its aliases change with it."));
                const bool isList = link.column < 0;
                const QList<Span> toRelabel = isList ? spans : spans.first(1);
                for (const Span span : toRelabel)
                    relabel(source, span, label);
                for (const QString& anchor : namesAfter(u'&', *source, *field))
                    m_changedAnchors.insert({source.get(), anchor});
            } else if (field->traits.testFlag(Trait::Erb)) {
                warn(*source, field->valueSpan.begin,
                     Tr::tr("ERB makes this reference, so it must be changed by hand."));
            } else if (usesOwnLabel || !followsItsAnchor(*source, *field)) {
                // $LABEL, an escape or an alias stands for the label, so the value is written out anew.
                Value written = field->value;
                if (written.isText())
                    written = Value(written.toString().replace(u"$LABEL"_s, from.labelOf(row)));
                const Value before = rewritten.value(link.field, written);
                rewritten.insert(link.field, withOtherLabel(before, link, label.isEmpty() ? link.label : label));
            }
        }
        FieldChanges changes;
        for (auto field = rewritten.cbegin(); field != rewritten.cend(); ++field)
            changes.append({from.keyOf(row, field.key()), *field});
        if (changes.isEmpty())
            return;
        if (const auto changed = editor.change(row, changes); !changed)
            m_result.warnings.append(changed.error().toString());
    }

    void followInCode(const CodeReference& reference)
    {
        if (reference.kind == CodeReference::Kind::Unsure)
            return warnOfDoubt(*reference.source, reference.span.begin, reference.label);
        if (reference.kind == CodeReference::Kind::Identify) {
            const auto tag = m_idTags.upperBound({reference.source.get(), reference.span.begin});
            const bool isInLink = tag != m_idTags.begin() && std::prev(tag).key().first == reference.source.get() &&
                                  std::prev(tag)->first.contains(reference.span);
            const auto hasLabelToo = [&](const SetPtr& other) {
                return other.get() != &m_set && other->findLabel(reference.label) >= 0;
            };
            if (isInLink && !std::prev(tag)->second)
                return;
            if (!isInLink && std::ranges::any_of(m_snapshot.sets, hasLabelToo))
                return warn(*reference.source, reference.span.begin,
                            Tr::tr("Another set has this label too, so this call was left as it is."));
        }
        m_result.edits.replace(reference.source, reference.span,
                               spellLabel(*reference.source, reference.span, m_newLabels.value(reference.label)));
    }

    /// A value under DEFAULTS that every record overrides is in no row, but is the next record's. Nor is one in a
    /// branch of ERB that was not taken.
    void followOutsideRows(const FixtureSet& from, const FixtureFile& file)
    {
        const bool hasAnchors = file.source->text().contains(u'&');
        const bool hasTags = hasErb(file.source->text());
        if (!from.model || file.format != Format::Yaml || (!hasAnchors && !hasTags))
            return;
        for (const Association& association : from.model->associations) {
            const Model* target = from.app->model(association.target);
            if (!target || target->table != m_set.tableName)
                continue;
            const QRegularExpression entry(
                uR"((?m)(?:^[ \t]+|[{,] *)%1: +\K[^\r\n}]+)"_s.arg(QRegularExpression::escape(association.name)));
            for (const auto& match : entry.globalMatch(file.source->text())) {
                const Span value = Span::between(match.capturedStart(), match.capturedEnd());
                const bool isDefault = hasAnchors && !isInRow(from, file, value.begin);
                if (isDefault || hasTags)
                    followLabelsIn(file.source, value, isDefault);
            }
        }
    }

    void followLabelsIn(const SourcePtr& source, Span value, bool isSure)
    {
        for (auto label = m_newLabels.cbegin(); label != m_newLabels.cend(); ++label) {
            for (const Span span : occurrencesIn(*source, value, label.key())) {
                if (isSure)
                    relabel(source, span, *label);
                else if (!m_relabelled.contains({source.get(), span.begin}))
                    warnOfDoubt(*source, span.begin, label.key());
            }
        }
    }

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    const QHash<QString, QString>& m_newLabels;
    /// The ids that ERB gives key columns, each with whether it leads to a renamed record.
    QMap<std::pair<const SourceFile*, int>, std::pair<Span, bool>> m_idTags;
    QSet<std::pair<const SourceFile*, int>> m_relabelled;
    QSet<std::pair<const SourceFile*, QString>> m_changedAnchors;
    Renaming m_result;
};

} // namespace

Result<> requireFreeLabel(const FixtureSet& set, const QString& label)
{
    const bool isTaken =
        std::ranges::any_of(set.files, [&](const FilePtr& file) { return file->ignoredLabels.contains(label); });
    if (isTaken || set.findLabel(label) >= 0)
        return Error{Tr::tr("%1 already has a record labelled \"%2\".").arg(set.name, label)};
    if (label.trimmed().isEmpty() || label == u"DEFAULTS" || label == u"_fixture" || label == u"<<")
        return Error{Tr::tr("\"%1\" cannot be a label.").arg(label)};
    return {};
}

Renaming followLabels(const Snapshot& snapshot, const FixtureSet& set, const QHash<QString, QString>& newLabels,
                      const Sources& unsaved)
{
    Renaming renaming = LabelFollower(snapshot, set, newLabels).run(unsaved);
    relabelInSelections(snapshot.root, set.name, newLabels, unsaved, renaming.edits);
    return renaming;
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
    if (std::ranges::any_of(target->set->replacedRecords, [&](const auto& pair) {
            return target->set->files[pair.second.file]->records[size_t(pair.second.record)].label == label;
        }))
        return Error{
            Tr::tr("Two records are labelled \"%1\". Drop or relabel one of them in the source first.").arg(label)};

    Renaming renaming = followLabels(snapshot, *target->set, {{label, newLabel}}, unsaved);
    FIXTURA_TRY(SetEditor(*target->set, renaming.edits).relabel(target->row, newLabel));
    const auto usesLabel = [](const Field& field) {
        return field.value.isText() && field.value.toString().contains(u"$LABEL");
    };
    if (std::ranges::any_of(target->set->fileOf(target->row).fieldsOf(target->set->recordOf(target->row)), usesLabel))
        renaming.warnings.prepend(Tr::tr("The record's values with $LABEL change too."));
    if (target->set->hasGeneratedId(target->row))
        renaming.warnings.prepend(Tr::tr(
            "The record's generated id changes. A test or a database that has the old one must be brought up to date."));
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
