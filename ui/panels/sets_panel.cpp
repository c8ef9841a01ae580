#include "ui/panels/sets_panel.h"

#include "ui/grid/grid_view.h"
#include "ui/models/sets_model.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QToolBar>
#include <QTreeView>
#include <QVBoxLayout>

namespace fixtura::ui
{

SetsPanel::SetsPanel(Workspace& workspace, SetsModel& sets, PageTabs& tabs, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_sets(sets), m_tabs(tabs), m_shown(new QSortFilterProxyModel(this)),
      m_filter(filterBox(Tr::tr("Filter sets"))), m_tree(new QTreeView), m_addNeeded(new QPushButton)
{
    // When a set is removed, the view selects its neighbour, which must not open it. So these connect before the view.
    connect(&sets, &QAbstractItemModel::rowsAboutToBeRemoved, this, [this] { m_isFollowing = true; });
    connect(&sets, &QAbstractItemModel::rowsRemoved, this, [this] { m_isFollowing = false; });
    m_shown->setSourceModel(&sets);
    m_shown->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_shown->setRecursiveFilteringEnabled(true);
    m_filter->setMaximumWidth(QWIDGETSIZE_MAX);
    m_tree->setContextMenuPolicy(Qt::CustomContextMenu);
    m_tree->setAccessibleName(Tr::tr("Sets"));
    m_tree->setModel(m_shown);
    m_tree->setHeaderHidden(true);
    m_tree->setFrameShape(QFrame::NoFrame);
    m_tree->setIndentation(12);
    m_tree->setUniformRowHeights(true);
    m_tree->setTextElideMode(Qt::ElideMiddle);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_tree->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_addNeeded->setObjectName(u"addNeeded"_s);
    m_addNeeded->hide();

    auto* bar = new QToolBar;
    bar->addAction(makeAction(this, u"tickAll"_s, Tr::tr("Tick all"), {}, [this] { tickShown(true); }));
    bar->addAction(makeAction(this, u"tickNone"_s, Tr::tr("Tick none"), {}, [this] { tickShown(false); }));
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(m_filter);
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
    connect(m_tree, &QWidget::customContextMenuRequested, this, [this, nameAt](const QPoint& point) {
        if (const QModelIndex index = m_tree->indexAt(point); index.isValid()) {
            m_tabs.glanceAt(nameAt(index));
            emit menuRequested(m_tree->viewport()->mapToGlobal(point));
        }
    });
    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        const QScopedValueRollback following(m_isFollowing, true);
        m_shown->setFilterFixedString(text.trimmed());
        if (!text.isEmpty())
            m_tree->expandAll();
    });
    connect(m_filter, &QLineEdit::returnPressed, this, [this, nameAt] {
        const QModelIndexList named = m_shown->match(m_shown->index(0, 0), SetsModel::nameRole,
                                                     m_filter->text().trimmed(), 1, Qt::MatchStartsWith);
        if (m_shown->rowCount() > 0)
            m_tabs.goTo({nameAt(named.value(0, m_shown->index(0, 0)))});
    });
    connect(&sets, &SetsModel::ticksChanged, this, &SetsPanel::offerNeeded);
    connect(&tabs, &QTabWidget::currentChanged, this, &SetsPanel::followTabs);
    connect(m_addNeeded, &QPushButton::clicked, this, [this] { m_sets.setTicked(QStringList(m_needed), true); });
}

void SetsPanel::tickShown(bool isTicked)
{
    QStringList names;
    for (int row = 0; row < m_shown->rowCount(); ++row)
        names.append(m_shown->index(row, 0).data(SetsModel::nameRole).toString());
    m_sets.setTicked(names, isTicked);
}

void SetsPanel::offerNeeded()
{
    const SnapshotPtr snapshot = m_workspace.snapshot();
    const QStringList ticked = m_sets.ticked();
    m_job.start(
        this,
        [snapshot, ticked] {
            if (ticked.size() == snapshot->sets.size())
                return QStringList();
            return snapshot->setsNeededBy(ticked);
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
        m_tree->setCurrentIndex(m_shown->mapFromSource(m_sets.indexOf(grid->rows().setName())));
}

} // namespace fixtura::ui
