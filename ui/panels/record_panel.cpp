#include "ui/panels/record_panel.h"

#include "core/edit/lookup.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QScrollBar>

namespace fixtura::ui
{

RecordPanel::RecordPanel(Workspace& workspace, PageTabs& tabs, QWidget* parent)
    : PlaceTree({Tr::tr("Field"), Tr::tr("Value"), Tr::tr("Origin")}, Tr::tr("Record"), parent), m_tabs(tabs)
{
    setHeaderHidden(true);
    m_pause.setSingleShot(true);
    m_pause.setInterval(30);
    connect(&m_pause, &QTimer::timeout, this, &RecordPanel::refresh);
    connect(&tabs, &PageTabs::moved, &m_pause, qOverload<>(&QTimer::start));
    connect(this, &PlaceTree::chosen, &workspace, &Workspace::navigateTo);
}

void RecordPanel::showEvent(QShowEvent* event)
{
    PlaceTree::showEvent(event);
    m_pause.start();
}

void RecordPanel::refresh()
{
    const RowRef record = m_tabs.currentRow();
    m_job.drop();
    if (!record || !isVisible())
        return clearPlaces();
    const SnapshotPtr snapshot = m_tabs.grid()->rows().snapshot();
    m_job.start(
        this,
        [snapshot, record] {
            return record.set->isJoin ? QList<Reference>() : referencesInFixtures(*snapshot, record);
        },
        [this, snapshot, record](const QList<Reference>& usedBy) { showRecord(*snapshot, record, usedBy); });
}

QTreeWidgetItem* RecordPanel::addGroup(const QString& title)
{
    QTreeWidgetItem* group = addPlace(nullptr, {title}, std::nullopt);
    QFont bold = font();
    bold.setBold(true);
    group->setFont(0, bold);
    group->setFirstColumnSpanned(true);
    group->setExpanded(true);
    return group;
}

void RecordPanel::showRecord(const Snapshot& snapshot, RowRef record, const QList<Reference>& usedBy)
{
    const int scroll = verticalScrollBar()->value();
    const FixtureSet& set = *record.set;
    clearPlaces();
    QTreeWidgetItem* fields = addGroup(record.label());
    for (const Slot& slot : slotsOf(set)) {
        const CellLook look = CellLook::of(snapshot, set, record.row, slot);
        QTreeWidgetItem* item = addPlace(fields, {slot.key(), look.fullText(), explainSlot(set, record.row, slot)},
                                         Location{set.name, record.label(), slot.name});
        item->setForeground(2, dimmedText(palette()));
        if (look.isDerived())
            item->setForeground(1, dimmedText(palette()));
    }
    const auto links = set.linksOf(record.row);
    QTreeWidgetItem* refersTo = addGroup(Tr::tr("Refers to (%1)").arg(links.size()));
    for (const Link& link : links.first(std::min<size_t>(links.size(), 200))) {
        const RowRef target = destinationOf(snapshot, set, link);
        QTreeWidgetItem* item = addPlace(refersTo,
                                         {set.targetOf(link).table,
                                          target           ? target.label()
                                          : link.isByLabel ? link.label
                                                           : link.key.toString(),
                                          set.keyOf(record.row, link.field)},
                                         target ? std::optional(Location::of(target)) : std::nullopt);
        item->setForeground(1, target ? palette().link().color() : dimmedText(palette()));
    }
    QTreeWidgetItem* users = addGroup(Tr::tr("Used by (%1)").arg(usedBy.size()));
    addReferences(users, usedBy);
    for (int index = 0; index < users->childCount(); ++index)
        users->child(index)->setForeground(1, palette().link());
    fitColumns(this, std::max(width() * 2 / 5, 150));
    verticalScrollBar()->setValue(scroll);
}

} // namespace fixtura::ui
