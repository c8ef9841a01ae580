#include "core/edit/records.h"

#include "core/edit/rename.h"
#include "core/edit/set_editor.h"
#include "core/resolve/resolver.h"

#include <QUuid>

#include <algorithm>

namespace fixtura
{
namespace
{

/// Gives new records what they need in order to load.
class Starter
{
public:
    Starter(const Snapshot& snapshot, const FixtureSet& set) : m_snapshot(snapshot), m_set(set), m_slots(slotsOf(set))
    {
        const int key = set.primaryKey.size() == 1 ? set.columnIndex(set.primaryKey[0]) : -1;
        for (int row = 0; key >= 0 && row < set.rowCount(); ++row) {
            if (const Cell& cell = set.cell(row, key); cell.field >= 0 && cell.origin != Origin::Reference)
                m_highestId = std::max(m_highestId, cell.value.integer());
        }
    }

    /// The next id, where the set numbers its records itself.
    FieldChanges id() { return m_highestId > 0 ? FieldChanges{{m_set.primaryKey[0], ++m_highestId}} : FieldChanges(); }

    NewRecord complete(const QString& label, FieldChanges given)
    {
        given.removeIf([](const FieldChange& change) { return change.kind == FieldChange::Kind::Remove; });
        const auto gives = [&](const QString& key) { return std::ranges::count(given, key, &FieldChange::key) > 0; };
        if (!gives(m_set.primaryKey.value(0)))
            given = id() + given;
        for (const Slot& slot : std::as_const(m_slots)) {
            if (isRequired(slot) && !gives(slot.name) && !gives(slot.key()))
                given += changesFor(m_snapshot, m_set, -1, slot, {Input::Kind::Text, exampleFor(slot, label)});
        }
        given.removeIf([](const FieldChange& change) { return change.kind == FieldChange::Kind::Remove; });
        return {label, given};
    }

    /// What a record gets when a column is added: the value that it has now, so that no row changes needlessly.
    Input firstInput(const Slot& slot, int row)
    {
        if (slot.column >= 0 && !m_set.cell(row, slot.column).value.isNull())
            return {Input::Kind::Text, plainText(m_snapshot, m_set, row, slot)};
        return isRequired(slot) ? Input{Input::Kind::Text, exampleFor(slot, m_set.labelOf(row))}
                                : Input{Input::Kind::Null};
    }

private:
    [[nodiscard]] bool isRequired(const Slot& slot) const
    {
        const auto namesClassHere = [&](const Slot& other) {
            return other.association && other.association->typeColumn == slot.name;
        };
        const bool isFilledByRails = m_set.model && (m_set.primaryKey.contains(slot.name) ||
                                                     (isTimestampColumn(slot.name) && m_set.model->recordsTimestamps));
        return slot.column >= 0 && m_set.columns[slot.column].isRequired() && !isFilledByRails &&
               std::ranges::none_of(m_slots, namesClassHere);
    }

    [[nodiscard]] QString exampleFor(const Slot& slot, const QString& label)
    {
        if (!m_firstChoices.contains(slot.name))
            m_firstChoices.insert(slot.name, choicesFor(m_snapshot, m_set, -1, slot).value(0));
        if (QString choice = m_firstChoices.value(slot.name); !choice.isEmpty())
            return choice;
        switch (slot.association ? ColumnType::Text : m_set.columns[slot.column].type) {
        case ColumnType::Integer:
        case ColumnType::Float:
        case ColumnType::Decimal: return u"1"_s;
        case ColumnType::Boolean: return u"false"_s;
        case ColumnType::Date: return QDate::currentDate().toString(Qt::ISODate);
        case ColumnType::DateTime: return QDate::currentDate().toString(Qt::ISODate) + u" 12:00:00"_s;
        case ColumnType::Time: return u"12:00:00"_s;
        case ColumnType::Json: return u"{}"_s;
        case ColumnType::Uuid: return QUuid::createUuid().toString(QUuid::WithoutBraces);
        default: return label;
        }
    }

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    QList<Slot> m_slots;
    QHash<QString, QString> m_firstChoices;
    qint64 m_highestId = 0;
};

/// Runs `change` with an editor for the named set, and gives the edits that it made.
template <typename Change>
Result<EditSet> editSet(const Snapshot& snapshot, const QString& name, Change change)
{
    const auto set = snapshot.requireSet(name);
    FIXTURA_TRY(set);
    EditSet edits;
    SetEditor editor(**set, edits);
    FIXTURA_TRY(change(**set, editor));
    return edits;
}

/// Of two changes to one key, setting it wins over a removal that only clears the way for another key.
void mergeChanges(FieldChanges& changes, const FieldChanges& more)
{
    for (const FieldChange& change : more) {
        const auto earlier = std::ranges::find(changes, change.key, &FieldChange::key);
        if (earlier == changes.end())
            changes.append(change);
        else if (change.kind != FieldChange::Kind::Remove)
            *earlier = change;
    }
}

} // namespace

QStringList freeLabels(const FixtureSet& set, qsizetype count, const QString& stem)
{
    const bool isNumbered = stem.isEmpty() || (!set.files.isEmpty() && set.files.first()->format == Format::Csv);
    const QString start = isNumbered ? set.app->inflector.singularize(set.name.section(u'/', -1)) : stem;
    QStringList labels;
    for (qsizetype number = isNumbered && !set.files.isEmpty() ? std::ssize(set.files.first()->records) + 1 : 1;
         labels.size() < count; ++number) {
        const QString label = isNumbered || number > 1 ? start + u'_' + QString::number(number) : start;
        if (set.findLabel(label) < 0)
            labels.append(label);
    }
    return labels;
}

Result<EditSet> setCells(const Snapshot& snapshot, const QString& set, const QList<CellInput>& cells)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor) -> Result<> {
        QStringList labels;
        QHash<QString, FieldChanges> changes;
        QHash<QString, Slot> known;
        for (const CellInput& cell : cells) {
            if (!changes.contains(cell.label))
                labels.append(cell.label);
            if (!known.contains(cell.slot))
                known.insert(cell.slot, slotNamed(target, cell.slot));
            mergeChanges(changes[cell.label],
                         changesFor(snapshot, target, target.findLabel(cell.label), known[cell.slot], cell.input));
        }
        std::optional<Starter> starter;
        QList<NewRecord> added;
        for (const QString& label : std::as_const(labels)) {
            if (const int row = target.findLabel(label); row >= 0) {
                FIXTURA_TRY(editor.change(row, changes[label]));
                continue;
            }
            FIXTURA_TRY(requireFreeLabel(target, label));
            added.append((starter ? *starter : starter.emplace(snapshot, target)).complete(label, changes[label]));
        }
        return editor.append(added);
    });
}

Result<EditSet> addRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor) -> Result<> {
        Starter starter(snapshot, target);
        QList<NewRecord> added;
        for (const QString& label : labels) {
            FIXTURA_TRY(requireFreeLabel(target, label));
            added.append(starter.complete(label, {}));
        }
        if (!target.isStale() && target.files.first()->format == Format::Csv &&
            labels != freeLabels(target, labels.size()))
            return Error{
                Tr::tr("A CSV record is labelled by its position. Convert the file to YAML to choose labels.")};
        return editor.append(added);
    });
}

Result<EditSet> duplicateRecord(const Snapshot& snapshot, const QString& set, const QString& label,
                                const QString& newLabel)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor) -> Result<> {
        const auto original = snapshot.requireRow(set, label);
        FIXTURA_TRY(original);
        FIXTURA_TRY(requireFreeLabel(target, newLabel));
        const int key = target.columnIndex(target.primaryKey.value(0));
        const bool hasOwnId = key >= 0 && target.cell(original->row, key).field >= 0;
        return editor.duplicate(original->row, {newLabel, hasOwnId ? Starter(snapshot, target).id() : FieldChanges()});
    });
}

Result<EditSet> removeRecords(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                              const Sources& unsaved)
{
    QHash<QString, QString> moved;
    auto edits = editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor) -> Result<> {
        const QSet<QString> doomed(labels.begin(), labels.end());
        int gap = 0;
        for (int row = 0; row < target.rowCount(); ++row) {
            gap = row > 0 && target.row(row).file != target.row(row - 1).file ? 0 : gap;
            if (doomed.contains(target.labelOf(row))) {
                FIXTURA_TRY(editor.remove(row));
                ++gap;
            } else if (gap > 0 && target.fileOf(row).format == Format::Csv) {
                moved.insert(target.labelOf(row), target.labelOf(row - gap));
            }
        }
        return {};
    });
    if (edits && !moved.isEmpty())
        edits->add(followLabels(snapshot, *snapshot.set(set), moved, unsaved).edits);
    return edits;
}

Result<EditSet> addColumn(const Snapshot& snapshot, const QString& set, const QString& slot)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor) -> Result<> {
        const Slot added = slotNamed(target, slot);
        Starter starter(snapshot, target);
        for (int row = 0; row < target.rowCount(); ++row) {
            if (fieldOf(target, row, added) < 0 && (isEditable(target, row) || target.isStale()))
                FIXTURA_TRY(
                    editor.change(row, changesFor(snapshot, target, row, added, starter.firstInput(added, row))));
        }
        return {};
    });
}

Result<EditSet> renameColumn(const Snapshot& snapshot, const QString& set, const QString& key, const QString& newKey)
{
    return editSet(snapshot, set,
                   [&](const FixtureSet& /*target*/, SetEditor& editor) { return editor.renameKey(key, newKey); });
}

Result<EditSet> removeColumn(const Snapshot& snapshot, const QString& set, const QString& slot)
{
    return editSet(snapshot, set, [&](const FixtureSet& target, SetEditor& editor) -> Result<> {
        const Slot removed = slotNamed(target, slot);
        FIXTURA_TRY(editor.removeKey(removed.name));
        return removed.key() == removed.name ? Result<>() : editor.removeKey(removed.key());
    });
}

QString setNameFor(const Snapshot& snapshot, const QString& table)
{
    for (const SetPtr& set : snapshot.setsOfTable(table)) {
        if (!set->isJoin)
            return set->name;
    }
    const AppFacts& app = *snapshot.app;
    const Model* byTableName = app.conventionalModel(table);
    if (byTableName && byTableName->table == table)
        return table;
    // Of the classes that share a table, the one with the shortest name is taken for the base.
    const Model* base = nullptr;
    for (const Model& model : app.models) {
        if (model.table == table && (!base || model.name.size() < base->name.size()))
            base = &model;
    }
    return base ? app.inflector.pluralize(app.inflector.underscore(base->name)) : table;
}

Result<EditSet> createSet(const Snapshot& snapshot, const QString& table)
{
    const QString name = setNameFor(snapshot, table);
    if (snapshot.set(name))
        return Error{Tr::tr("The set %1 exists already.").arg(name)};
    const SourcePtr source = SourceFile::make(snapshot.pathForSet(name), {});
    const SetPtr set =
        resolveSet({name, {std::make_shared<const FixtureFile>(Rendering(source), Format::Yaml)}}, snapshot.app);
    EditSet edits;
    FIXTURA_TRY(SetEditor(*set, edits).append({Starter(snapshot, *set).complete(u"one"_s, {})}));
    return edits;
}

Result<EditSet> applyFix(const Snapshot& snapshot, const Finding& finding, const Fix& fix)
{
    if (fix.kind == Fix::Kind::CreateRecord)
        return addRecords(snapshot, fix.set, {fix.text});
    EditSet edits;
    if (fix.kind == Fix::Kind::Replace)
        edits.replace(finding.source, fix.span, fix.text);
    else
        makeYamlEditor(FixtureFile(Rendering(finding.source), Format::Yaml), edits)->removeEntry(fix.span);
    return edits;
}

} // namespace fixtura
