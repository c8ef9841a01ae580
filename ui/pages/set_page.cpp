#include "ui/pages/set_page.h"

#include "core/ide/lookup.h"
#include "core/settings/user_settings.h"
#include "ui/editor/source_editor.h"
#include "ui/grid/column_layout.h"
#include "ui/grid/grid_view.h"
#include "ui/pages/source_pane.h"
#include "ui/support/elided_label.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QActionGroup>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QToolBar>
#include <QVBoxLayout>

namespace fixtura::ui
{

SetPage::SetPage(Workspace& workspace, const QString& setName, const QList<QAction*>& tools)
    : m_workspace(workspace), m_setName(setName), m_search(filterBox(Tr::tr("Filter rows"))), m_model(new ElidedLabel),
      m_modes(new QActionGroup(this)),
      m_staleMark(new QAction(iconOf(Severity::Warning), Tr::tr("Show the error"), this)), m_splitter(new QSplitter),
      m_grid(new GridView(workspace, setName)), m_source(new SourcePane(workspace))
{
    m_splitter->addWidget(m_grid);
    m_splitter->addWidget(m_source);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setSizes({5500, 4500});
    m_splitter->restoreState(UserSettings().value(u"splitter"_s).toByteArray());
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(makeToolBar(tools));
    layout->addWidget(m_splitter, 1);

    connect(m_splitter, &QSplitter::splitterMoved, this,
            [this] { UserSettings().setValue(u"splitter"_s, m_splitter->saveState()); });
    connect(m_staleMark, &QAction::triggered, this, &SetPage::showError);
    connect(&m_grid->columns(), &ColumnLayout::changed, this, &Page::moved);
    connect(m_search, &QLineEdit::textChanged, m_grid, &GridView::setSearch);
    connect(m_search, &QLineEdit::returnPressed, m_grid, qOverload<>(&QWidget::setFocus));
    connect(m_grid, &GridView::searchCleared, m_search, &QLineEdit::clear);
    connect(m_grid, &GridView::currentCellChanged, this, &SetPage::followGrid);
    connect(m_grid, &GridView::sourceRequested, this, &SetPage::revealSource);
    connect(&m_source->editor(), &QPlainTextEdit::cursorPositionChanged, this, &SetPage::followSource);
    connect(&m_grid->rows(), &SetModel::settled, this, &SetPage::refresh);

    // The text of a very large set takes seconds to lay out, so it waits until it is asked for.
    constexpr int manyRows = 20'000;
    const SetPtr set = workspace.snapshot()->set(setName);
    if (set && set->rowCount() > manyRows)
        showMode(Mode::Rows);
    else
        showMode(Mode(std::clamp(UserSettings().value(u"mode"_s, int(Mode::Rows)).toInt(), 0, 2)));
    refresh();
}

QToolBar* SetPage::makeToolBar(const QList<QAction*>& tools)
{
    const QStringList titles{Tr::tr("Rows"), Tr::tr("Source"), Tr::tr("Both")};
    for (int mode = 0; mode < titles.size(); ++mode)
        m_modes->addAction(makeAction(this, {}, titles[mode], {}, [this, mode] { setMode(Mode(mode)); }))
            ->setCheckable(true);

    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    bar->addWidget(m_search);
    bar->addActions(tools);
    bar->addAction(m_staleMark);
    bar->addWidget(m_model);
    bar->addActions(m_modes->actions());
    return bar;
}

void SetPage::showMode(Mode mode)
{
    m_modes->actions().at(int(mode))->setChecked(true);
    m_grid->setVisible(mode != Mode::Source);
    m_source->setVisible(mode != Mode::Rows);
    if (mode == Mode::Source)
        setFocusProxy(m_source);
    else
        setFocusProxy(m_grid);
}

void SetPage::setMode(Mode mode)
{
    UserSettings().setValue(u"mode"_s, int(mode));
    const bool opensSource = m_source->isHidden();
    showMode(mode);
    if (opensSource)
        followGrid();
    setFocus();
}

void SetPage::resizeEvent(QResizeEvent* event)
{
    Page::resizeEvent(event);
    // Side by side in less room, the grid would be left with a column or two.
    constexpr int roomForBoth = 1000;
    m_splitter->setOrientation(width() < roomForBoth ? Qt::Vertical : Qt::Horizontal);
}

void SetPage::revealSource()
{
    if (m_source->isHidden())
        showMode(Mode::Both);
    followGrid();
    m_source->setFocus();
}

void SetPage::focusSearch()
{
    m_search->selectAll();
    m_search->setFocus();
}

QString SetPage::title() const
{
    const SetPtr set = m_workspace.snapshot()->set(m_setName);
    if (set && set->isJoin)
        return set->tableName;
    return m_setName;
}

QStringList SetPage::paths() const
{
    const SetPtr set = m_workspace.snapshot()->set(m_setName);
    if (!set)
        return {};
    QStringList list;
    for (const FilePtr& file : set->allFiles())
        list.append(file->source->path());
    list.removeDuplicates();
    return list;
}

Location SetPage::location() const
{
    const RowRef row = m_grid->currentRow();
    if (m_source->editor().hasFocus() || m_grid->isHidden())
        return {.set = m_setName, .path = m_source->editor().path(), .position = m_source->editor().cursorPosition()};
    if (!row)
        return {m_setName};
    return {m_setName, row.label(), m_grid->rows().slotAt(m_grid->currentIndex().column()).name};
}

void SetPage::goTo(const Location& location)
{
    if (!location.label.isEmpty())
        m_grid->select(location.label, location.key);
    if (location.path.isEmpty())
        return;
    if (location.label.isEmpty() && m_source->isHidden())
        showMode(Mode::Both);
    m_source->showPlace(location.path, location.position);
    if (location.label.isEmpty())
        QMetaObject::invokeMethod(m_source, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
}

void SetPage::refresh()
{
    const SetPtr set = m_workspace.snapshot()->set(m_setName);
    m_source->setPaths(paths());
    if (!set)
        return;
    if (!set->isStale())
        m_model->setText(explainModel(*set));
    else if (set->files.isEmpty())
        m_model->setText(Tr::tr("The file has an error, so there are no rows to show."));
    else
        m_model->setText(Tr::tr("Stale: these are the rows from before the error in the source."));
    m_model->setToolTip(plainToolTip(m_model->text()));
    m_model->setForegroundRole(set->isStale() ? QPalette::WindowText : QPalette::PlaceholderText);
    m_staleMark->setVisible(set->isStale());
    followSource();
    emit moved();
}

void SetPage::showError()
{
    const SetPtr set = m_workspace.snapshot()->set(m_setName);
    if (set && set->isStale() && !set->brokenFiles.first()->findings.isEmpty())
        goTo(Location::of(set->brokenFiles.first()->findings.first()));
}

void SetPage::followGrid()
{
    emit moved();
    const RowRef ref = m_grid->currentRow();
    if (!ref || m_isFollowing || m_source->editor().hasFocus() || ref.set->isStale())
        return;
    const int field = fieldOf(*ref.set, ref.row, m_grid->rows().slotAt(m_grid->currentIndex().column()));
    const SourceFile& source = *ref.set->fileOf(ref.row).source;
    m_source->showPlace(source.path(), source.positionOf(ref.set->spanOf(ref.row, field).begin));
}

void SetPage::followSource()
{
    const SourceEditor& editor = m_source->editor();
    const SetPtr set = m_grid->rows().set();
    if (!editor.hasFocus() || !set || !m_workspace.isCurrent() || !m_grid->rows().isSettled())
        return;
    const auto [row, field] = targetAt(*set, editor.path(), editor.cursorOffset(), m_grid->currentRow().row);
    const QScopedValueRollback following(m_isFollowing, true);
    if (row && !set->isJoin && m_grid->rows().positionOf(row.row) >= 0)
        m_grid->select(row.label(), set->keyOf(row.row, field));
}

} // namespace fixtura::ui
