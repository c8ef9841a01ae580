#include "ui/panels/changes_panel.h"

#include "core/changes/diff_report.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

namespace fixtura::ui
{
namespace
{

enum TreeColumn { SetName, Label, ColumnName, AtHead, Now };

} // namespace

ChangesPanel::ChangesPanel(Workspace& workspace, QWidget* parent)
    : PlaceTree({Tr::tr("Set"), Tr::tr("Record"), Tr::tr("Column"), Tr::tr("At HEAD"), Tr::tr("Now")},
                Tr::tr("Changes"), parent),
      m_workspace(workspace)
{
    setRootIsDecorated(false);
    setSelectionMode(ExtendedSelection);
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&workspace.headChanges(), &HeadChanges::changed, this, &ChangesPanel::refresh);
    connect(this, &PlaceTree::chosen, &workspace, &Workspace::navigateTo);
}

void ChangesPanel::showEvent(QShowEvent* event)
{
    PlaceTree::showEvent(event);
    refresh();
}

void ChangesPanel::refresh()
{
    constexpr int mostLines = 2000;
    if (!isVisible())
        return;
    const int current = currentIndex().row();
    clearPlaces();
    const HeadChanges& changes = m_workspace.headChanges();
    int count = 0;
    int leftOut = 0;
    for (const SetChanges& set : changes.bySet()) {
        for (const RecordChange& change : set.records) {
            ++count;
            if (topLevelItemCount() < mostLines)
                addChange(change);
            else
                ++leftOut;
        }
    }
    const QString obstacle = changes.obstacle();
    if (changes.head() && obstacle.isEmpty())
        setWindowTitle(Tr::tr("Changes (%1)").arg(count));
    else
        setWindowTitle(Tr::tr("Changes"));
    QString remark;
    if (!changes.head())
        remark = Tr::tr("There is no git commit to compare with yet.");
    else if (!obstacle.isEmpty())
        remark = obstacle;
    else if (count == 0)
        remark = Tr::tr("No row differs.");
    else if (leftOut > 0)
        remark = Tr::tr("%n more", nullptr, leftOut);
    if (!remark.isEmpty()) {
        QTreeWidgetItem* item = addPlace(nullptr, {remark}, std::nullopt);
        item->setFirstColumnSpanned(true);
        item->setFlags(Qt::NoItemFlags);
    }
    fitColumns(this);
    setCurrentItem(topLevelItem(std::min(current, topLevelItemCount() - 1)));
}

void ChangesPanel::addChange(const RecordChange& change)
{
    constexpr qsizetype longest = 200;
    if (change.kind == RecordChange::Kind::Changed) {
        for (const CellDifference& cell : change.cells) {
            addPlace(nullptr,
                     {change.set, change.label, cell.column, abridged(cell.shownFrom(), longest),
                      abridged(cell.shownTo(), longest)},
                     Location{change.set, change.label, cell.column});
        }
        return;
    }
    const bool isAdded = change.kind == RecordChange::Kind::Added;
    QStringList values;
    std::optional<Location> place;
    if (isAdded) {
        place = Location{change.set, change.label};
    } else {
        for (const CellDifference& cell : change.cells)
            values.append(cell.column + u": "_s + cell.shownFrom());
    }
    const QString atHead = abridged(values.join(u", "_s), longest);
    QTreeWidgetItem* item = addPlace(nullptr, {change.set, change.label, {}, atHead, titleOf(change.kind)}, place);
    QFont look = font();
    look.setItalic(true);
    item->setFont(Now, look);
    look = font();
    look.setStrikeOut(!isAdded);
    item->setFont(Label, look);
}

QMap<QString, QList<RevertedCell>> ChangesPanel::selectedChanges() const
{
    QMap<QString, QList<RevertedCell>> cells;
    for (const QTreeWidgetItem* item : selectedItems())
        cells[item->text(SetName)].append({item->text(Label), item->text(ColumnName)});
    return cells;
}

} // namespace fixtura::ui
