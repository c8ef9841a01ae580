#include "ui/panels/problems_panel.h"

#include "core/edit/records.h"
#include "ui/models/findings_model.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace fixtura::ui
{

void addFixes(QMenu& menu, Workspace& workspace, const Findings& findings)
{
    for (const Finding& finding : findings) {
        for (const Fix& fix : finding.fixes) {
            menu.addAction(plainTitle(fix.title), &workspace, [&workspace, finding, fix] {
                workspace.edit(fix.title,
                               [finding, fix](const Snapshot& snapshot) { return applyFix(snapshot, finding, fix); });
            });
        }
    }
}

ProblemsPanel::ProblemsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_model(new FindingsModel(this)), m_list(new QTreeView),
      m_showsNotes(makeAction(this, u"showNotes"_s, {}, {}, [this] { refresh(); })), m_fix(new QToolButton)
{
    m_list->setAccessibleName(Tr::tr("Problems"));
    m_list->setModel(m_model);
    m_list->setHeaderHidden(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setResizeContentsPrecision(50);
    m_showsNotes->setCheckable(true);
    m_fix->setObjectName(u"fix"_s);
    m_fix->setIcon(icon(u"fix"_s));
    m_fix->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_fix->setMenu(new QMenu(m_fix));

    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->addAction(m_showsNotes);
    bar->addWidget(m_fix);
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(m_list, 1);
    layout->addWidget(bar);
    setFocusProxy(m_list);
    QLabel* allClear = plainLabel(Tr::tr("No problems."));
    allClear->setForegroundRole(QPalette::PlaceholderText);
    tightColumn(m_list->viewport())->addWidget(allClear, 0, Qt::AlignCenter);
    allClear->hide();
    connect(
        &workspace, &Workspace::snapshotChanged, allClear,
        [this, allClear] { allClear->setVisible(m_model->rowCount() == 0); }, Qt::QueuedConnection);
    connect(m_model, &QAbstractItemModel::rowsInserted, allClear, &QWidget::hide);

    connect(&workspace, &Workspace::snapshotChanged, this, &ProblemsPanel::refresh);
    connect(m_list, &QTreeView::activated, this, &ProblemsPanel::goTo);
    connect(m_list, &QTreeView::clicked, this, &ProblemsPanel::goTo);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &ProblemsPanel::offerFixes);
    connect(m_fix, &QToolButton::clicked, this, [this] { m_fix->menu()->actions().first()->trigger(); });
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](const QPoint& point) {
        if (!m_fix->menu()->isEmpty())
            m_fix->menu()->popup(m_list->viewport()->mapToGlobal(point));
    });
    refresh();
}

void ProblemsPanel::refresh()
{
    Findings findings = m_workspace.snapshot()->findings;
    const int notes = countOf(findings, Severity::Note);
    setWindowTitle(findings.size() == notes ? Tr::tr("Problems")
                                            : Tr::tr("Problems (%1)").arg(findings.size() - notes));
    m_showsNotes->setText(Tr::tr("Notes (%1)").arg(notes));
    findings.removeIf(
        [this](const Finding& finding) { return finding.severity == Severity::Note && !m_showsNotes->isChecked(); });
    m_model->setFindings(std::move(findings));
    offerFixes();
}

Findings ProblemsPanel::selected() const
{
    const int row = std::max(m_list->currentIndex().row(), 0);
    return row < m_model->rowCount() ? Findings{m_model->findingAt(row)} : Findings();
}

Findings ProblemsPanel::focusedFindings() const
{
    return m_list->hasFocus() ? selected() : Findings();
}

void ProblemsPanel::offerFixes()
{
    QMenu& menu = *m_fix->menu();
    // One of these may be the very action that has led here.
    for (QAction* action : menu.actions()) {
        menu.removeAction(action);
        action->deleteLater();
    }
    addFixes(menu, m_workspace, selected());
    m_fix->setEnabled(!menu.isEmpty());
    m_fix->setText(menu.isEmpty() ? Tr::tr("Fix") : menu.actions().first()->text());
    m_fix->setPopupMode(QToolButton::MenuButtonPopup);
}

void ProblemsPanel::goTo(const QModelIndex& index)
{
    if (index.isValid())
        m_workspace.navigateTo(Location::of(m_model->findingAt(index.row())));
}

void ProblemsPanel::step(int direction)
{
    const int count = m_model->rowCount();
    const int current = m_list->selectionModel()->hasSelection() ? m_list->currentIndex().row()
                        : direction > 0                          ? -1
                                                                 : 0;
    if (count > 0) {
        m_list->setCurrentIndex(m_model->index((current + direction + count) % count, 0));
        goTo(m_list->currentIndex());
    }
}

} // namespace fixtura::ui
