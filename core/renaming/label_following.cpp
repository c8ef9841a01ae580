#include "core/renaming/label_following.h"

#include "core/base/identify.h"
#include "core/code/code_references.h"
#include "core/edit/intents.h"
#include "core/edit/selections.h"
#include "core/edit/set_editor.h"
#include "core/erb/template.h"
#include "core/resolve/resolver.h"

#include <QRegularExpression>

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

/// The labels that a parsed value of this association names, of records of the table.
QStringList labelsIn(const Value& value, const Association& association, const AppFacts& app, const QString& table)
{
    if (association.kind == Association::Kind::Polymorphic) {
        const auto [label, type] = splitPolymorphic(value.toString());
        if (!app.isClassOfTable(type, table))
            return {};
        return {label};
    }
    if (!app.isClassOfTable(association.target, table))
        return {};
    if (association.kind == Association::Kind::List)
        return labelsOfList(value);
    return {value.toString()};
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
            for (const FilePtr& file : from->files) {
                followOutsideRows(*from, *file);
                warnOfUntakenBranches(*from, *file);
                followGlobalIds(*from, *file);
            }
        }
        const TestCodePtr tests = presentTestCode(m_snapshot, unsaved);
        for (const auto& file : tests->files()) {
            if (file->problem)
                m_result.warnings.append(file->problem->toString() + u' ' + Tr::tr("Its labels were not changed."));
        }
        const QSet<QString> labels(m_newLabels.keyBegin(), m_newLabels.keyEnd());
        for (const CodeReference& reference : findCodeReferences(m_snapshot, *tests, m_set, labels))
            followInCode(reference);
        for (auto label = m_newLabels.cbegin(); label != m_newLabels.cend(); ++label)
            m_result.edits.intent.newLabels.insert({m_set.name, label.key()}, *label);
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

    void relabel(const SourcePtr& source, const Field& field, const QString& label, bool isList)
    {
        QList<Span> spans = occurrencesIn(*source, field.valueSpan, label);
        if (!isList)
            spans = spans.mid(0, 1);
        for (const Span span : std::as_const(spans))
            m_result.edits.replace(source, span, m_newLabels.value(label));
        noteChangedAnchors(*source, field);
    }

    void noteChangedAnchors(const SourceFile& source, const Field& field)
    {
        for (const QString& anchor : namesAfter(u'&', source, field))
            m_changedAnchors.insert({&source, anchor});
    }

    /// In its own place, which may be an anchor or DEFAULTS. False if the number is not written out.
    bool renumber(const SourcePtr& source, const Field& field, const Value& oldId, const Value& newId)
    {
        const QList<Span> spans = occurrencesIn(*source, field.valueSpan, oldId.toString());
        if (spans.isEmpty())
            return followsItsAnchor(*source, field);
        m_result.edits.replace(source, spans.first(), newId.toString());
        noteChangedAnchors(*source, field);
        return true;
    }

    /// The cell of a record whose ERB computes the very id that its label gives; null for any other record.
    [[nodiscard]] static const Cell* computedIdOf(const FixtureSet& set, int row)
    {
        const int key = set.singleKeyIndex();
        if (key < 0)
            return nullptr;
        const Cell& id = set.cell(row, key);
        if (id.origin != Origin::Erb || id.value != idOfLabel(set.labelOf(row), id.value.isText()))
            return nullptr;
        return &id;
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
        // A value of any other column than the id does not come from the label.
        if (!from.targetOf(link).columns.isEmpty())
            return {};
        const RowRef target = m_snapshot.follow(from, link);
        if (target.set != &m_set)
            return {};
        if (!m_set.hasGeneratedId(target.row) && !computedIdOf(m_set, target.row))
            return {};
        return m_newLabels.value(target.label());
    }

    void followRow(const FixtureSet& from, int row, SetEditor& editor)
    {
        const SourcePtr& source = from.fileOf(row).source;
        const bool isRenamed = &from == &m_set && m_newLabels.contains(from.labelOf(row));
        if (const Cell* id = computedIdOf(from, row)) {
            const Span tag = from.spanOf(row, id->field);
            m_idTags.insert({source.get(), tag.begin}, {tag, isRenamed});
            if (isRenamed)
                intendChangeAt(from, *source, tag, m_result.edits.intent);
        }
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
                if (!label.isEmpty())
                    noteChangedAnchors(*source, *field);
                continue;
            }
            if (label.isEmpty() && !(usesOwnLabel && isRenamed))
                continue;
            if (!link.isByLabel) {
                const Value newId = idOfLabel(label, !link.key.is(Value::Kind::Integer));
                if (!renumber(source, *field, link.key, newId))
                    rewritten.insert(link.field, newId);
            } else if (!usesOwnLabel && !occurrencesIn(*source, field->valueSpan, link.label).isEmpty()) {
                relabel(source, *field, link.label, link.column < 0);
            } else if (field->traits.testFlag(Trait::Erb)) {
                // There is no label to replace. Unless the tags find the new one themselves, the trial names the link.
                continue;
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
        bool isInLink = false;
        if (reference.kind == CodeReference::Kind::Identify) {
            const std::optional<bool> meansIt = idTagMeansRenamedRecord(*reference.source, reference.span);
            const auto hasLabelToo = [&](const SetPtr& other) {
                return other.get() != &m_set && other->findLabel(reference.label) >= 0;
            };
            if (meansIt == false)
                return;
            if (!meansIt && std::ranges::any_of(m_snapshot.sets, hasLabelToo))
                return warn(*reference.source, reference.span.begin,
                            Tr::tr("Another set has this label too, so this call was left as it is."));
            isInLink = meansIt.has_value();
        }
        m_result.edits.replace(reference.source, reference.span,
                               spellLabel(*reference.source, reference.span, m_newLabels.value(reference.label)));
        if (!isInLink)
            intendChangeOfTag(*reference.source, reference.span);
    }

    /// Nothing if the place is in no link and no global id, which would tell its set.
    [[nodiscard]] std::optional<bool> idTagMeansRenamedRecord(const SourceFile& source, Span span) const
    {
        const auto next = m_idTags.upperBound({&source, span.begin});
        if (next == m_idTags.begin())
            return std::nullopt;
        const auto tag = std::prev(next);
        if (tag.key().first != &source || !tag->first.contains(span))
            return std::nullopt;
        return tag->second;
    }

    /// What a tag prints is part of its own records. What it only computes may be printed anywhere in the file.
    void intendChangeOfTag(const SourceFile& source, Span span)
    {
        const auto isIt = [&](const FilePtr& file) { return file->source.get() == &source; };
        for (const SetPtr& set : m_snapshot.sets) {
            if (std::ranges::none_of(set->files, isIt))
                continue;
            const bool isPrinted = std::ranges::any_of(splitTemplate(source.text()), [&](const Segment& segment) {
                return segment.kind == Segment::Kind::Output && segment.code.contains(span);
            });
            if (isPrinted)
                intendChangeAt(*set, source, span, m_result.edits.intent);
            else
                intendChangeOfComputedValues(*set);
        }
    }

    void intendChangeOfComputedValues(const FixtureSet& set)
    {
        const auto isComputed = [](const Field& field) { return field.traits.testFlag(Trait::Erb); };
        for (int row = 0; row < set.rowCount(); ++row) {
            if (std::ranges::any_of(set.fileOf(row).fieldsOf(set.recordOf(row)), isComputed))
                m_result.edits.intent.changed.insert({set.name, set.labelOf(row)});
        }
    }

    /// A global id names a model, and then has the id as a number or from a tag.
    void followGlobalIds(const FixtureSet& from, const FixtureFile& file)
    {
        static const QRegularExpression globalId(uR"(gid://[\w.-]+/([\w:]+)/(<%=.*?%>|[\w-]+))"_s);
        for (const auto& match : globalId.globalMatch(file.source->text())) {
            const bool isOfSet = from.app->isClassOfTable(match.captured(1), m_set.tableName);
            const Span id = Span::between(match.capturedStart(2), match.capturedEnd(2));
            const QString written = match.captured(2);
            if (hasErb(written)) {
                m_idTags.insert({file.source.get(), id.begin}, {id, isOfSet});
                if (isOfSet)
                    intendChangeAt(from, *file.source, id, m_result.edits.intent);
                continue;
            }
            if (!isOfSet)
                continue;
            const int row = m_set.findKey(makeKey({written}));
            if (row < 0 || !m_set.hasGeneratedId(row) || !m_newLabels.contains(m_set.labelOf(row)))
                continue;
            const Value newId = idOfLabel(m_newLabels.value(m_set.labelOf(row)), written.contains(u'-'));
            m_result.edits.replace(file.source, id, newId.toString());
            intendChangeAt(from, *file.source, id, m_result.edits.intent);
        }
    }

    /// A value under DEFAULTS that every record overrides is in no row, but is the next record's.
    void followOutsideRows(const FixtureSet& from, const FixtureFile& file)
    {
        for (const Record& record : file.records) {
            if (!from.model || from.findLabel(record.label) >= 0)
                continue;
            for (const Field& field : file.fieldsOf(record)) {
                const Association* association = from.model->association(file.keys[field.key]);
                if (!association)
                    continue;
                for (const QString& label : labelsIn(field.value, *association, *from.app, m_set.tableName)) {
                    if (m_newLabels.contains(label))
                        relabel(file.source, field, label, association->kind == Association::Kind::List);
                }
            }
        }
    }

    /// Nothing was parsed in a branch of ERB that was not taken, so there a reference can only be suspected.
    void warnOfUntakenBranches(const FixtureSet& from, const FixtureFile& file)
    {
        if (!from.model || file.renderedText.isNull())
            return;
        QMap<int, int> endsOfValues;
        for (const Field& field : file.fields)
            endsOfValues.insert(field.valueSpan.begin, field.valueSpan.end);
        const auto wasParsed = [&](Span span) {
            const auto next = endsOfValues.upperBound(span.begin);
            return next != endsOfValues.begin() && *std::prev(next) >= span.end;
        };
        for (const Association& association : from.model->associations) {
            if (!from.app->isClassOfTable(association.target, m_set.tableName))
                continue;
            const QRegularExpression entry(
                uR"((?m)(?:^[ \t]+|[{,] *)%1: +\K[^\r\n}]+)"_s.arg(QRegularExpression::escape(association.name)));
            for (const auto& match : entry.globalMatch(file.source->text())) {
                const Span value = Span::between(match.capturedStart(), match.capturedEnd());
                for (auto label = m_newLabels.keyBegin(); label != m_newLabels.keyEnd(); ++label) {
                    const QList<Span> spans = occurrencesIn(*file.source, value, *label);
                    if (!std::ranges::all_of(spans, wasParsed))
                        warnOfDoubt(*file.source, value.begin, *label);
                }
            }
        }
    }

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    const QHash<QString, QString>& m_newLabels;
    /// The ids that ERB gives key columns and global ids, each with whether it leads to a renamed record.
    QMap<std::pair<const SourceFile*, int>, std::pair<Span, bool>> m_idTags;
    QSet<std::pair<const SourceFile*, QString>> m_changedAnchors;
    Renaming m_result;
};

} // namespace

Renaming followLabels(const Snapshot& snapshot, const FixtureSet& set, const QHash<QString, QString>& newLabels,
                      const Sources& unsaved)
{
    Renaming renaming = LabelFollower(snapshot, set, newLabels).run(unsaved);
    relabelInSelections(snapshot.root, set.name, newLabels, unsaved, renaming.edits);
    return renaming;
}

} // namespace fixtura
