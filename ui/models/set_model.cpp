#include "ui/models/set_model.h"

#include "core/base/ranges.h"
#include "core/edit/set_editor.h"
#include "core/load/placeholders.h"
#include "core/new_records/starter.h"
#include "ui/models/column_order.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <algorithm>

namespace fixtura::ui
{

SetModel::SetModel(Workspace& workspace, QString setName, QObject* parent)
    : QAbstractTableModel(parent), m_workspace(workspace), m_setName(std::move(setName))
{
    connect(&workspace, &Workspace::snapshotChanged, this, &SetModel::refresh);
    connect(&workspace, &Workspace::placeholdersChanged, this, &SetModel::announceData);
    connect(&workspace.headChanges(), &HeadChanges::changed, this, [this] {
        if (m_arrangement.isOnlyChanged)
            refresh();
        else
            announceData();
    });
    refresh();
}

void SetModel::arrange(const Arrangement& arrangement)
{
    m_arrangement = arrangement;
    refresh();
}

SetModel::Shown SetModel::prepare(const SnapshotPtr& snapshot, const QString& name, const Arrangement& arrangement,
                                  const SetChanges& changes, const Shown& before)
{
    Shown next{snapshot, snapshot->set(name)};
    if (!next.set)
        return next;
    const FixtureSet& set = *next.set;
    // Indexing the lines of a large file here spares the GUI thread.
    for (const FilePtr& file : set.files)
        std::ignore = file->source->positionOf(0);
    next.columns = orderedSlots(set, before.columns);
    for (const Slot& slot : std::as_const(next.columns)) {
        if (isInUse(set, next.columns, slot))
            next.used.insert(slot.name);
    }
    next.arrangement = arrangement;
    // A record that an edit takes out of the filter stays, or the next keys would go to another.
    QSet<QString> kept;
    const bool isFiltered = !arrangement.search.isEmpty() || !arrangement.filters.isEmpty();
    if (isFiltered && !set.isJoin && arrangement.search == before.arrangement.search &&
        arrangement.filters == before.arrangement.filters) {
        for (const int row : before.rows)
            kept.insert(before.set->labelOf(row));
    }
    next.rows = arrangeRows(*snapshot, set, next.columns, arrangement, kept);
    if (arrangement.isOnlyChanged)
        std::erase_if(next.rows, [&](int row) { return !changes.of(set.labelOf(row)); });
    next.positions.assign(size_t(set.rowCount()), -1);
    for (size_t position = 0; position < next.rows.size(); ++position)
        next.positions[size_t(next.rows[position])] = int(position);
    for (qsizetype index = 0; index < snapshot->allFindings.size(); ++index) {
        const Finding& finding = snapshot->allFindings[index];
        const bool isOfTag = isOneOf(finding.rule, Rule::NeedsApp, Rule::Erb);
        if (finding.set == name && (!finding.label.isEmpty() || isOfTag))
            next.findings.insert(finding.label, index);
    }
    next.hasSameLabels = before.set && std::ranges::equal(before.rows, next.rows, [&](int a, int b) {
                             return before.set->labelOf(a) == set.labelOf(b);
                         });
    return next;
}

void SetModel::refresh()
{
    constexpr int fewRows = 2000;
    const SnapshotPtr snapshot = m_workspace.snapshot();
    const SetPtr set = snapshot->set(m_setName);
    const SetChanges changes = m_workspace.headChanges().bySet().value(m_setName);
    m_isSettled = false;
    m_job.drop();
    if (!set || set->rowCount() <= fewRows)
        return show(prepare(snapshot, m_setName, m_arrangement, changes, m_shown));
    m_job.start(
        this,
        [snapshot, name = m_setName, arrangement = m_arrangement, changes, before = m_shown] {
            return prepare(snapshot, name, arrangement, changes, before);
        },
        [this](Shown next) { show(std::move(next)); });
}

// A model may not change its size while it changes its layout. So it grows by blank rows and columns first, and
// sheds the spare ones afterwards.
void SetModel::show(Shown next)
{
    const auto rows = int(next.rows.size());
    const auto columns = int(next.columns.size());
    const bool hasSameColumns = std::ranges::equal(m_shown.columns, next.columns, {}, &Slot::name, &Slot::name);
    if (columns > columnCount()) {
        beginInsertColumns({}, columnCount(), columns - 1);
        m_shown.columns.resize(columns);
        endInsertColumns();
    }
    if (rows > rowCount()) {
        beginInsertRows({}, rowCount(), rows - 1);
        m_shown.rows.resize(size_t(rows), -1);
        endInsertRows();
    }
    next.rows.resize(m_shown.rows.size(), -1);
    next.columns.resize(m_shown.columns.size());
    if (next.hasSameLabels && hasSameColumns)
        std::swap(m_shown, next);
    else
        swapKeepingIndexes(next);
    releaseInBackground(std::move(next));
    if (rows < rowCount()) {
        beginRemoveRows({}, rows, rowCount() - 1);
        m_shown.rows.resize(size_t(rows));
        endRemoveRows();
    }
    if (columns < columnCount()) {
        beginRemoveColumns({}, columns, columnCount() - 1);
        m_shown.columns.resize(columns);
        endRemoveColumns();
    }
    announceData();
    if (!hasSameColumns)
        emit columnsChanged();
    m_isSettled = true;
    emit settled();
}

void SetModel::announceData()
{
    const int rows = rowCount();
    const int columns = columnCount();
    if (rows > 0 && columns > 0) {
        emit dataChanged(index(0, 0), index(rows - 1, columns - 1), {Qt::DisplayRole, Qt::ToolTipRole});
        emit headerDataChanged(Qt::Vertical, 0, rows - 1);
    }
    if (columns > 0)
        emit headerDataChanged(Qt::Horizontal, 0, columns - 1);
}

int SetModel::positionAfter(const Shown& old, int position) const
{
    const int oldRow = old.rows[size_t(position)];
    if (oldRow < 0 || !m_shown.set)
        return -1;
    // The rows of a join set share their labels.
    if (m_shown.set->isJoin)
        return positionOf(oldRow);
    return positionOf(m_shown.set->findLabel(old.set->labelOf(oldRow)));
}

void SetModel::swapKeepingIndexes(Shown& next)
{
    emit layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    std::swap(m_shown, next);
    const Shown& old = next;
    // What is gone loses its index. Qt's bookkeeping breaks if two indexes are moved to one place.
    QModelIndexList after;
    for (const QModelIndex& was : before)
        after.append(index(positionAfter(old, was.row()), columnNamed(old.columns[was.column()].name)));
    changePersistentIndexList(before, after);
    emit layoutChanged();
}

RowRef SetModel::rowAt(int position) const
{
    if (position < 0 || position >= rowCount())
        return {};
    const int row = m_shown.rows[size_t(position)];
    if (row < 0)
        return {};
    return {m_shown.set.get(), row};
}

int SetModel::columnNamed(const QString& name) const
{
    const auto found = std::ranges::find(m_shown.columns, name, &Slot::name);
    if (name.isEmpty() || found == m_shown.columns.end())
        return -1;
    return int(found - m_shown.columns.begin());
}

int SetModel::columnOf(const QString& nameOrKey) const
{
    if (const int column = columnNamed(nameOrKey); column >= 0)
        return column;
    const auto found = std::ranges::find(m_shown.columns, nameOrKey, &Slot::key);
    if (found == m_shown.columns.end())
        return -1;
    return columnNamed(found->name);
}

CellLook SetModel::lookAt(const QModelIndex& index) const
{
    const RowRef ref = rowAt(index.row());
    if (!ref)
        return {};
    return CellLook::of(*m_shown.snapshot, *ref.set, ref.row, slotAt(index.column()));
}

bool SetModel::holdsErb(const QModelIndex& index) const
{
    const RowRef ref = rowAt(index.row());
    if (!ref)
        return false;
    const Field* field = fieldFilling(*ref.set, ref.row, slotAt(index.column()));
    return field && field->traits.testFlag(Trait::Erb);
}

bool SetModel::isMadeUp(int position, int column) const
{
    const RowRef ref = rowAt(position);
    return ref && m_workspace.placeholders().findingAt(*m_shown.snapshot, ref, slotAt(column));
}

Findings SetModel::findingsAt(int position, int column) const
{
    const RowRef ref = rowAt(position);
    if (!ref)
        return {};
    Findings findings;
    for (const qsizetype index : m_shown.findings.values(ref.label())) {
        const Finding& finding = m_shown.snapshot->allFindings[index];
        if (column < 0 || finding.key == slotAt(column).name || finding.key == slotAt(column).key())
            findings.append(finding);
    }
    for (const qsizetype index : m_shown.findings.values({})) {
        const Finding& finding = m_shown.snapshot->allFindings[index];
        const FixtureFile& file = ref.set->fileOf(ref.row);
        const auto hasFailed = [&](const Field& field) {
            return hasFailedAt(field, finding.span) && (column < 0 || file.keys[field.key] == slotAt(column).key());
        };
        if (finding.source == file.source && std::ranges::any_of(file.fieldsOf(ref.set->recordOf(ref.row)), hasFailed))
            findings.append(finding);
    }
    for (int other = 0; other < columnCount(); ++other) {
        if (column >= 0 && other != column)
            continue;
        if (const auto finding = m_workspace.placeholders().findingAt(*m_shown.snapshot, ref, slotAt(other)))
            findings.append(*finding);
    }
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    return findings;
}

const RecordChange* SetModel::changeAt(int position) const
{
    const RowRef ref = rowAt(position);
    if (!ref)
        return nullptr;
    return m_workspace.headChanges().of(m_setName, ref.label());
}

const CellDifference* SetModel::changeAt(const QModelIndex& index) const
{
    const RecordChange* record = changeAt(index.row());
    if (!record || record->kind != RecordChange::Kind::Changed)
        return nullptr;
    return findItem(record->cells, slotAt(index.column()).name, &CellDifference::column);
}

/// Where the value comes from, and what it was.
QString SetModel::explain(const QModelIndex& index) const
{
    const RowRef ref = rowAt(index.row());
    QString text = explainSlot(*ref.set, ref.row, slotAt(index.column()));
    if (const CellDifference* change = changeAt(index))
        text += u'\n' + Tr::tr("At HEAD: %1").arg(abridged(change->shownFrom(), 200));
    return text;
}

QString SetModel::toolTipAt(const QModelIndex& index) const
{
    const RowRef ref = rowAt(index.row());
    QStringList lines;
    for (const Finding& finding : findingsAt(index.row(), index.column()))
        lines.append(titleOf(finding.severity) + u": "_s + finding.message);
    if (const QString text = plainText(*m_shown.snapshot, *ref.set, ref.row, slotAt(index.column())); text.size() > 30)
        lines.append(text.left(1000));
    lines.append(explain(index));
    return plainToolTip(lines.join(u'\n'));
}

QVariant SetModel::data(const QModelIndex& index, int role) const
{
    const RowRef ref = rowAt(index.row());
    if (!ref || !index.isValid())
        return {};
    switch (role) {
    case Qt::DisplayRole: return lookAt(index).fullText();
    case Qt::EditRole: return editText(*m_shown.snapshot, *ref.set, ref.row, slotAt(index.column()));
    case Qt::ToolTipRole: return toolTipAt(index);
    case cellRole: return index;
    case Qt::AccessibleDescriptionRole: return explain(index);
    default: return {};
    }
}

QVariant SetModel::labelData(int position, int role) const
{
    const RowRef ref = rowAt(position);
    if (!ref)
        return {};
    if (role == Qt::DisplayRole)
        return ref.label();
    const RecordChange* change = changeAt(position);
    if (role == differsRole)
        return change != nullptr;
    if (!isOneOf(role, Qt::DecorationRole, Qt::ToolTipRole))
        return {};
    const Findings findings = findingsAt(position, -1);
    const bool isAdded = change && change->kind == RecordChange::Kind::Added;
    if (role == Qt::DecorationRole) {
        if (!findings.isEmpty())
            return iconOf(findings.first().severity);
        if (!ref.set->isJoin && ref.set->recordOf(ref.row).traits.testFlag(Trait::Repeated))
            return icon(u"loop"_s);
        if (isAdded)
            return icon(u"add"_s, colourOfChanges());
        return {};
    }
    QStringList lines{ref.label()};
    if (isAdded)
        lines.append(Tr::tr("Added since HEAD"));
    else if (change)
        lines.append(Tr::tr("Changed since HEAD"));
    for (const Finding& finding : findings)
        lines.append(titleOf(finding.severity) + u": "_s + finding.message);
    return plainToolTip(lines.join(u'\n'));
}

QVariant SetModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical)
        return labelData(section, role);
    if (section < 0 || section >= columnCount() || !m_shown.set)
        return {};
    const Slot& slot = slotAt(section);
    if (role == Qt::DisplayRole && isRequired(*m_shown.set, m_shown.columns, slot))
        return QString(slot.key() + u" *"_s);
    if (role == Qt::DisplayRole)
        return slot.key();
    if (role != Qt::ToolTipRole)
        return {};
    if (slot.column < 0 && slot.association)
        return plainToolTip(Tr::tr("An inline list, for the table %1").arg(slot.association->joinTable));
    if (slot.column < 0)
        return plainToolTip(Tr::tr("Not a column of the table"));
    const Column& column = m_shown.set->columns[slot.column];
    QString definition = column.name + u' ' + column.sqlType;
    if (!column.isNullable)
        definition += u" NOT NULL"_s;
    return plainToolTip(definition);
}

Qt::ItemFlags SetModel::flags(const QModelIndex& index) const
{
    const Qt::ItemFlags all = QAbstractTableModel::flags(index);
    const RowRef ref = rowAt(index.row());
    if (!ref || !index.isValid() || !isEditable(*ref.set, ref.row))
        return all;
    const Slot& slot = slotAt(index.column());
    if (slot.column >= 0 && ref.set->columns[slot.column].isGenerated())
        return all;
    return all | Qt::ItemIsEditable;
}

bool SetModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    setTyped({index}, value.toString());
    return true;
}

void SetModel::setTyped(const QModelIndexList& indexes, const QString& text)
{
    QList<CellInput> cells;
    for (const QModelIndex& index : indexes) {
        if (!flags(index).testFlag(Qt::ItemIsEditable))
            continue;
        const RowRef ref = rowAt(index.row());
        const Slot& slot = slotAt(index.column());
        cells.append({ref.label(), slot.name, inputFor(*ref.set, ref.row, slot, text)});
    }
    editCells(cells);
}

void SetModel::setInputs(const QModelIndexList& indexes, const Input& input)
{
    QList<CellInput> cells;
    for (const QModelIndex& index : indexes) {
        if (const RowRef ref = rowAt(index.row()))
            cells.append({ref.label(), slotAt(index.column()).name, input});
    }
    editCells(cells);
}

void SetModel::editCells(const QList<CellInput>& cells)
{
    QString title = Tr::tr("Edit %n cell(s)", nullptr, int(cells.size()));
    if (cells.size() == 1)
        title = Tr::tr("Edit %1 of %2").arg(cells[0].slot, cells[0].label);
    m_workspace.edit(title,
                     [name = m_setName, cells](const Snapshot& snapshot) { return setCells(snapshot, name, cells); });
}

} // namespace fixtura::ui
