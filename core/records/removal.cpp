#include "core/records/removal.h"

#include "core/formats/yaml_writer.h"
#include "core/records/records.h"
#include "core/resolve/resolver.h"

namespace fixtura
{
namespace
{

using LabelsBySet = QMap<QString, QStringList>;

QList<RowRef> rowsLabelled(const Snapshot& snapshot, const QString& set, const QStringList& labels)
{
    QList<RowRef> rows;
    for (const QString& label : labels) {
        if (const auto row = snapshot.requireRow(set, label))
            rows.append(*row);
    }
    return rows;
}

/// Gathers the new values of the links that lead to deleted records.
class Repointer
{
public:
    /// Without a replacement, deleted records are only taken out of lists.
    Repointer(const Snapshot& snapshot, RowRef replacement) : m_snapshot(snapshot), m_replacement(replacement) {}

    void repoint(const Usage& usage)
    {
        const auto& [from, link] = usage;
        const Slot slot = slotNamed(*from, from->keyOf(link->row, link->field));
        Change& change = m_changes[from->name][{link->row, slot.name}];
        if (!change.from)
            change = {from, link->row, slot, plainText(m_snapshot, *from, link->row, slot)};
        if (!slot.isList()) {
            change.text = linkToReplacement(*from, *link, slot);
            return;
        }
        QStringList items = labelsOfList(change.text);
        const qsizetype index = items.indexOf(link->label);
        items.removeAll(link->label);
        if (m_replacement && index >= 0 && !items.contains(m_replacement.label()))
            items.insert(index, m_replacement.label());
        change.text = items.join(u", "_s);
    }

    [[nodiscard]] Result<ChangeSet> edits() const
    {
        ChangeSet all;
        for (auto set = m_changes.cbegin(); set != m_changes.cend(); ++set) {
            QList<CellInput> cells;
            for (const Change& change : *set) {
                if (!changeAtAnchor(change, all))
                    cells.append({change.from->labelOf(change.row), change.slot.name, inputOf(change)});
            }
            const auto changed = setCells(m_snapshot, set.key(), cells);
            FIXTURA_TRY(changed);
            all.add(*changed);
        }
        return all;
    }

private:
    struct Change {
        const FixtureSet* from = nullptr;
        int row = 0;
        Slot slot;
        QString text;

        [[nodiscard]] const Field& field() const { return *from->fieldAt(row, fieldOf(*from, row, slot)); }
    };

    static Input inputOf(const Change& change)
    {
        if (!change.text.isEmpty())
            return {Input::Kind::Text, change.text};
        // Without the key, a merged list would show through.
        const bool merges =
            change.from->fileOf(change.row).source->at(change.from->recordOf(change.row).body).contains(u"<<");
        if (merges)
            return {Input::Kind::Null};
        return {Input::Kind::Absent};
    }

    /// A merged label is changed once, where it is written. Tells whether this is one.
    bool changeAtAnchor(const Change& change, ChangeSet& edits) const
    {
        const Field& field = change.field();
        if (!field.traits.testFlag(Trait::Merged) ||
            field.traits.testAnyFlags(Trait::Erb | Trait::Alias | Trait::Anchored))
            return false;
        if (!field.value.isText() || field.value.text().contains(u"$LABEL") || !staysALabel(change))
            return false;
        const YamlContext context = field.traits.testFlag(Trait::Flow) ? YamlContext::Flow : YamlContext::Block;
        Value value = change.text;
        if (change.text.isEmpty())
            value = Value::List();
        edits.replace(change.from->fileOf(change.row).source, field.valueSpan, escapeErb(inlineYaml(value, context)));
        edits.intent.changed.insert({change.from->name, change.from->labelOf(change.row)});
        return true;
    }

    [[nodiscard]] bool staysALabel(const Change& change) const
    {
        if (change.slot.isList())
            return true;
        if (!change.slot.association || !m_replacement.set->hasGeneratedId(m_replacement.row))
            return false;
        return change.from->keyOf(change.row, fieldOf(*change.from, change.row, change.slot)) == change.slot.key();
    }

    [[nodiscard]] QString linkToReplacement(const FixtureSet& from, const Link& link, const Slot& slot) const
    {
        const LinkTarget& target = from.targetOf(link);
        const FixtureSet& set = *m_replacement.set;
        if (!slot.association) {
            const QStringList& columns = target.columns.isEmpty() ? set.primaryKey : target.columns;
            return set.keyIn(m_replacement.row, set.columnIndexes(columns)).toString();
        }
        if (slot.association->kind == Association::Kind::Polymorphic)
            return joinPolymorphic(m_replacement.label(), target.className);
        return m_replacement.label();
    }

    const Snapshot& m_snapshot;
    RowRef m_replacement;
    /// By set, and then by row and slot.
    QMap<QString, QMap<std::pair<int, QString>, Change>> m_changes;
};

Result<RowRef> requireReplacement(const Snapshot& snapshot, const Removal& removal, const QList<RowRef>& toDelete)
{
    auto replacement = snapshot.requireRow(removal.set, removal.replacement);
    FIXTURA_TRY(replacement);
    if (toDelete.contains(*replacement))
        return Error{Tr::tr("\"%1\" is among the records to delete.").arg(removal.replacement)};
    const bool movesUp = replacement->set->fileOf(replacement->row).format == Format::Csv &&
                         std::ranges::any_of(toDelete, [&](RowRef row) { return row.row < replacement->row; });
    if (movesUp && replacement->set->hasGeneratedId(replacement->row))
        return Error{Tr::tr("A CSV record is labelled by its position. Convert the file to YAML to choose labels.")};
    return replacement;
}

} // namespace

QList<RowRef> dependentsOf(const Snapshot& snapshot, const QString& set, const QStringList& labels)
{
    QList<RowRef> rows = rowsLabelled(snapshot, set, labels);
    const qsizetype chosen = rows.size();
    QSet<std::pair<const FixtureSet*, int>> seen;
    for (const RowRef row : std::as_const(rows))
        seen.insert({row.set, row.row});
    for (qsizetype next = 0; next < rows.size(); ++next) {
        for (const auto& [from, link] : snapshot.usagesOf(rows[next])) {
            if (link->column < 0 || seen.contains({from, link->row}))
                continue;
            seen.insert({from, link->row});
            rows.append({from, link->row});
        }
    }
    return rows.mid(chosen);
}

Result<ChangeSet> removeWithReferrers(const Snapshot& snapshot, const Removal& removal, const Sources& unsaved)
{
    if (removal.referrers == Removal::Referrers::Left)
        return removeRecords(snapshot, removal.set, removal.labels, unsaved);
    QList<RowRef> toDelete = rowsLabelled(snapshot, removal.set, removal.labels);
    RowRef replacement;
    if (removal.referrers == Removal::Referrers::Repointed) {
        const auto chosen = requireReplacement(snapshot, removal, toDelete);
        FIXTURA_TRY(chosen);
        replacement = *chosen;
    } else {
        toDelete += dependentsOf(snapshot, removal.set, removal.labels);
    }

    LabelsBySet labels;
    for (const RowRef row : std::as_const(toDelete))
        labels[row.set->name].append(row.label());
    Repointer repointer(snapshot, replacement);
    for (const RowRef row : std::as_const(toDelete)) {
        for (const Usage& usage : snapshot.usagesOf(row)) {
            if (!labels.value(usage.set->name).contains(usage.set->labelOf(usage.link->row)))
                repointer.repoint(usage);
        }
    }
    auto edits = repointer.edits();
    FIXTURA_TRY(edits);
    for (auto set = labels.cbegin(); set != labels.cend(); ++set) {
        const auto removed = removeRecords(snapshot, set.key(), *set, unsaved);
        FIXTURA_TRY(removed);
        edits->add(*removed);
    }
    // No reference is meant to be left behind.
    edits->intent.mayCauseFindings = false;
    return edits;
}

} // namespace fixtura
