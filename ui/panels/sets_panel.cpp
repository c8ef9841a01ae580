#include "ui/panels/sets_panel.h"

#include "ui/grid/grid_view.h"
#include "ui/models/sets_model.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QToolBar>
#include <QTreeView>
#include <QVBoxLayout>

namespace fixtura::ui
{

SetsPanel::SetsPanel(Workspace& workspace, SetsModel& sets, PageTabs& tabs, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_sets(sets), m_tabs(tabs), m_tree(new QTreeView),
      m_addNeeded(new QPushButton)
{
    m_tree->setAccessibleName(Tr::tr("Sets"));
    m_tree->setModel(&sets);
    m_tree->setHeaderHidden(true);
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setIndentation(18);
    m_tree->setUniformRowHeights(true);
    m_tree->setTextElideMode(Qt::ElideMiddle);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tree->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_addNeeded->setObjectName(u"addNeeded"_s);
    m_addNeeded->hide();

    const auto tickAll = [this](bool isTicked) {
        QStringList names;
        for (const SetPtr& set : m_workspace.snapshot()->sets)
            names.append(set->name);
        m_sets.setTicked(names, isTicked);
    };
    auto* bar = new QToolBar;
    bar->addAction(makeAction(this, u"tickAll"_s, Tr::tr("Tick all"), {}, [tickAll] { tickAll(true); }));
    bar->addAction(makeAction(this, u"tickNone"_s, Tr::tr("Tick none"), {}, [tickAll] { tickAll(false); }));
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(m_tree, 1);
    layout->addWidget(m_addNeeded);
    layout->addWidget(bar);
    setFocusProxy(m_tree);

    const auto nameAt = [](const QModelIndex& index) {
        return index.siblingAtColumn(0).data(SetsModel::nameRole).toString();
    };
    const auto glance = [this, nameAt](const QModelIndex& index) {
        if (index.isValid() && !m_isFollowing && m_tree->hasFocus()) {
            m_tabs.glanceAt(nameAt(index));
            m_tree->setFocus();
        }
    };
    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, glance] { glance(m_tree->currentIndex()); });
    connect(m_tree, &QTreeView::clicked, this, glance);
    connect(m_tree, &QTreeView::activated, this,
            [this, nameAt](const QModelIndex& index) { m_tabs.goTo({nameAt(index)}); });
    connect(&sets, &QAbstractItemModel::rowsInserted, m_tree, &QTreeView::expand);
    connect(&sets, &SetsModel::ticksChanged, this, &SetsPanel::offerNeeded);
    connect(&tabs, &QTabWidget::currentChanged, this, &SetsPanel::followTabs);
    connect(m_addNeeded, &QPushButton::clicked, this, [this] { m_sets.setTicked(QStringList(m_needed), true); });
}

void SetsPanel::offerNeeded()
{
    const SnapshotPtr snapshot = m_workspace.snapshot();
    const QStringList ticked = m_sets.ticked();
    m_job.start(
        this,
        [snapshot, ticked] {
            return ticked.size() == snapshot->sets.size() ? QStringList() : snapshot->setsNeededBy(ticked);
        },
        [this](const QStringList& needed) {
            m_needed = needed;
            m_addNeeded->setText(Tr::tr("Tick %n needed set(s)", nullptr, int(needed.size())));
            m_addNeeded->setToolTip(plainToolTip(needed.join(u", "_s)));
            m_addNeeded->setVisible(!needed.isEmpty());
        });
}

void SetsPanel::followTabs()
{
    const QScopedValueRollback following(m_isFollowing, true);
    if (const GridView* grid = m_tabs.grid())
        m_tree->setCurrentIndex(m_sets.indexOf(grid->rows().setName()));
}

} // namespace fixtura::ui
