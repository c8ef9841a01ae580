#include "core/edit/removal.h"

#include "core/edit/records.h"
#include "core/formats/yaml_writer.h"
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
    /// Without an heir, deleted records are only taken out of lists.
    Repointer(const Snapshot& snapshot, RowRef heir) : m_snapshot(snapshot), m_heir(heir) {}

    void repoint(const Usage& usage)
    {
        const auto& [from, link] = usage;
        const Slot slot = slotNamed(*from, from->keyOf(link->row, link->field));
        Change& change = m_changes[from->name][{link->row, slot.name}];
        if (!change.from)
            change = {from, link->row, slot, plainText(m_snapshot, *from, link->row, slot)};
        if (!slot.isList()) {
            change.text = linkToHeir(*from, *link, slot);
            return;
        }
        QStringList items = labelsOfList(change.text);
        const qsizetype index = items.indexOf(link->label);
        items.removeAll(link->label);
        if (m_heir && index >= 0 && !items.contains(m_heir.label()))
            items.insert(index, m_heir.label());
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
        return {merges ? Input::Kind::Null : Input::Kind::Absent};
    }

    /// A merged label is changed once, where it is written. Tells whether this is one.
    bool changeAtAnchor(const Change& change, ChangeSet& edits) const
    {
        const Field& field = change.field();
        const bool isPlainLabel = field.value.isText() && !field.value.text().contains(u"$LABEL") &&
                                  !field.traits.testAnyFlags(Trait::Erb | Trait::Alias | Trait::Anchored);
        const bool staysALabel =
            change.slot.isList() ||
            (change.slot.association && m_heir.set->hasGeneratedId(m_heir.row) &&
             change.from->keyOf(change.row, fieldOf(*change.from, change.row, change.slot)) == change.slot.key());
        if (!field.traits.testFlag(Trait::Merged) || !isPlainLabel || !staysALabel)
            return false;
        const YamlContext context = field.traits.testFlag(Trait::Flow) ? YamlContext::Flow : YamlContext::Block;
        const Value value = change.text.isEmpty() ? Value(Value::List()) : Value(change.text);
        edits.replace(change.from->fileOf(change.row).source, field.valueSpan, escapeErb(inlineYaml(value, context)));
        edits.intent.changed.insert({change.from->name, change.from->labelOf(change.row)});
        return true;
    }

    [[nodiscard]] QString linkToHeir(const FixtureSet& from, const Link& link, const Slot& slot) const
    {
        const LinkTarget& target = from.targetOf(link);
        const FixtureSet& set = *m_heir.set;
        if (!slot.association) {
            const QStringList& columns = target.columns.isEmpty() ? set.primaryKey : target.columns;
            return set.keyIn(m_heir.row, set.columnIndexes(columns)).toString();
        }
        if (slot.association->kind == Association::Kind::Polymorphic)
            return u"%1 (%2)"_s.arg(m_heir.label(), target.className);
        return m_heir.label();
    }

    const Snapshot& m_snapshot;
    RowRef m_heir;
    /// By set, and then by row and slot.
    QMap<QString, QMap<std::pair<int, QString>, Change>> m_changes;
};

Result<RowRef> requireHeir(const Snapshot& snapshot, const Removal& removal, const QList<RowRef>& doomed)
{
    auto heir = snapshot.requireRow(removal.set, removal.heir);
    FIXTURA_TRY(heir);
    if (doomed.contains(*heir))
        return Error{Tr::tr("\"%1\" is among the records to delete.").arg(removal.heir)};
    const bool movesUp = heir->set->fileOf(heir->row).format == Format::Csv &&
                         std::ranges::any_of(doomed, [&](RowRef row) { return row.row < heir->row; });
    if (movesUp && heir->set->hasGeneratedId(heir->row))
        return Error{Tr::tr("A CSV record is labelled by its position. Convert the file to YAML to choose labels.")};
    return heir;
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
    QList<RowRef> doomed = rowsLabelled(snapshot, removal.set, removal.labels);
    RowRef heir;
    if (removal.referrers == Removal::Referrers::Repointed) {
        const auto chosen = requireHeir(snapshot, removal, doomed);
        FIXTURA_TRY(chosen);
        heir = *chosen;
    } else {
        doomed += dependentsOf(snapshot, removal.set, removal.labels);
    }

    LabelsBySet labels;
    for (const RowRef row : std::as_const(doomed))
        labels[row.set->name].append(row.label());
    Repointer repointer(snapshot, heir);
    for (const RowRef row : std::as_const(doomed)) {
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
