#include "ui/panels/problems_panel.h"

#include "ui/grid/grid_view.h"
#include "ui/models/findings_model.h"
#include "ui/pages/page_tabs.h"
#include "ui/panels/fix_menu.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>
#include <QToolBar>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace fixtura::ui
{

ProblemsPanel::ProblemsPanel(Workspace& workspace, PageTabs& tabs, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_tabs(tabs), m_model(new FindingsModel(this)), m_list(new QTreeView),
      m_allClear(plainLabel()), m_filter(filterBox(Tr::tr("Filter problems"))),
      m_thisSetOnly(makeAction(this, u"thisSetOnly"_s, Tr::tr("This set only"), {}, [this] { refresh(); })),
      m_showsNotes(makeAction(this, u"showNotes"_s, {}, {}, [this] { refresh(); })), m_fix(new QToolButton),
      m_fixAll(makeAction(this, u"fixAll"_s, {}, {}, [this] { fixAll(); }))
{
    m_list->setAccessibleName(Tr::tr("Problems"));
    m_list->setModel(m_model);
    m_list->setHeaderHidden(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setUniformRowHeights(true);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setResizeContentsPrecision(50);
    m_allClear->setForegroundRole(QPalette::PlaceholderText);
    tightColumn(m_list->viewport())->addWidget(m_allClear, 0, Qt::AlignCenter);
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(makeToolBar());
    layout->addWidget(m_list, 1);
    setFocusProxy(m_list);

    connect(&workspace, &Workspace::snapshotChanged, this, &ProblemsPanel::refresh);
    connect(&workspace, &Workspace::placeholdersChanged, this, &ProblemsPanel::refresh);
    connect(m_filter, &QLineEdit::textChanged, this, &ProblemsPanel::refresh);
    connect(
        &tabs, &QTabWidget::currentChanged, this,
        [this] {
            if (m_thisSetOnly->isChecked())
                refresh();
        },
        Qt::QueuedConnection);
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

QWidget* ProblemsPanel::makeToolBar()
{
    m_thisSetOnly->setCheckable(true);
    m_showsNotes->setCheckable(true);
    m_fix->setObjectName(u"fix"_s);
    m_fix->setIcon(icon(u"fix"_s));
    m_fix->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_fix->setPopupMode(QToolButton::MenuButtonPopup);
    m_fix->setMenu(new QMenu(m_fix));
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->addWidget(m_filter);
    bar->addActions({m_thisSetOnly, m_showsNotes});
    bar->addSeparator();
    bar->addWidget(m_fix);
    bar->addAction(m_fixAll);
    return bar;
}

bool ProblemsPanel::passesFilters(const Finding& finding) const
{
    if (finding.severity == Severity::Note && !m_showsNotes->isChecked())
        return false;
    if (m_thisSetOnly->isChecked() && m_tabs.grid() && finding.set != m_tabs.grid()->rows().setName())
        return false;
    const QString text = m_filter->text().trimmed();
    return text.isEmpty() || finding.toString().contains(text, Qt::CaseInsensitive) ||
           finding.label.contains(text, Qt::CaseInsensitive);
}

void ProblemsPanel::refresh()
{
    Findings findings = m_workspace.findings();
    const int notes = countOf(findings, Severity::Note);
    const qsizetype problems = findings.size() - notes;
    if (problems == 0) {
        setWindowTitle(Tr::tr("Problems"));
        m_allClear->setText(Tr::tr("No problems."));
    } else {
        setWindowTitle(Tr::tr("Problems (%1)").arg(problems));
        m_allClear->setText(Tr::tr("No problem matches the filter."));
    }
    m_showsNotes->setText(Tr::tr("Notes (%1)").arg(notes));
    findings.removeIf([this](const Finding& finding) { return !passesFilters(finding); });
    showKeepingPlace(findings);
    m_allClear->setVisible(findings.isEmpty());
    offerFixes();
}

void ProblemsPanel::showKeepingPlace(const Findings& findings)
{
    QSet<QString> expanded;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (m_list->isExpanded(m_model->index(row, 0)))
            expanded.insert(m_model->causeAt(row));
    }
    const int scroll = m_list->verticalScrollBar()->value();
    const QModelIndex current = m_list->currentIndex();
    const bool isInGroup = current.parent().isValid();
    int top = current.row();
    if (isInGroup)
        top = current.parent().row();
    QString cause;
    if (current.isValid())
        cause = m_model->causeAt(top);

    m_model->setFindings(findings);
    for (int row = 0; row < m_model->rowCount(); ++row) {
        m_list->setExpanded(m_model->index(row, 0), expanded.contains(m_model->causeAt(row)));
        if (m_model->causeAt(row) == cause)
            top = row;
    }
    // Where a problem was mended, the next one takes its place.
    QModelIndex next = m_model->index(std::min(top, m_model->rowCount() - 1), 0);
    if (isInGroup && m_list->isExpanded(next) && m_model->hasChildren(next))
        next = m_model->index(std::min(current.row(), m_model->rowCount(next) - 1), 0, next);
    m_list->setCurrentIndex(next);
    m_list->doItemsLayout();
    m_list->verticalScrollBar()->setValue(scroll);
}

Findings ProblemsPanel::selected() const
{
    QModelIndex current = m_list->currentIndex();
    if (!current.isValid())
        current = m_model->index(0, 0);
    return m_model->findingsAt(current).mid(0, 1);
}

Findings ProblemsPanel::fixableAlike() const
{
    QModelIndex group = m_list->currentIndex();
    if (!group.isValid())
        group = m_model->index(0, 0);
    else if (group.parent().isValid())
        group = group.parent();
    Findings findings = m_model->findingsAt(group);
    findings.removeIf([](const Finding& finding) { return finding.fixes.isEmpty(); });
    return findings;
}

Findings ProblemsPanel::focusedFindings() const
{
    if (!m_list->hasFocus())
        return {};
    return selected();
}

void ProblemsPanel::offerFixes()
{
    QMenu& menu = *m_fix->menu();
    // Deleted later, since one of these actions may still be running.
    for (QAction* action : menu.actions()) {
        menu.removeAction(action);
        if (action != m_fixAll)
            action->deleteLater();
    }
    addFixes(menu, m_workspace, selected());
    m_fix->setEnabled(!menu.isEmpty());
    if (menu.isEmpty())
        m_fix->setText(Tr::tr("Fix"));
    else
        m_fix->setText(abridged(menu.actions().first()->text(), 40));

    const Findings alike = fixableAlike();
    QStringList titles;
    for (const Finding& finding : alike.mid(0, 12))
        titles.append(finding.fixes.first().title);
    titles.removeDuplicates();
    m_fixAll->setText(Tr::tr("Fix all of these (%1)").arg(alike.size()));
    m_fixAll->setToolTip(plainToolTip(titles.join(u'\n')));
    m_fixAll->setVisible(alike.size() > 1);
    if (!menu.isEmpty())
        menu.addAction(m_fixAll);
}

void ProblemsPanel::fixAll()
{
    applyFixes(m_workspace, m_fixAll->text(), fixableAlike());
}

void ProblemsPanel::goTo(const QModelIndex& index)
{
    if (index.isValid())
        m_workspace.navigateTo(Location::of(m_model->findingsAt(index).first()));
}

void ProblemsPanel::step(int direction)
{
    QModelIndexList leaves;
    qsizetype current = direction > 0 ? -1 : 0;
    for (int row = 0; row < m_model->rowCount(); ++row) {
        const QModelIndex top = m_model->index(row, 0);
        if (top == m_list->currentIndex().siblingAtColumn(0))
            current = leaves.size();
        if (!m_model->hasChildren(top))
            leaves.append(top);
        for (int child = 0; child < m_model->rowCount(top); ++child)
            leaves.append(m_model->index(child, 0, top));
    }
    if (leaves.isEmpty())
        return;
    if (const qsizetype leaf = leaves.indexOf(m_list->currentIndex().siblingAtColumn(0)); leaf >= 0)
        current = leaf;
    m_list->setCurrentIndex(leaves[(current + direction + leaves.size()) % leaves.size()]);
    m_list->scrollTo(m_list->currentIndex());
    goTo(m_list->currentIndex());
}

} // namespace fixtura::ui
