#include "ui/pages/source_pane.h"

#include "core/ide/lookup.h"
#include "ui/editor/find_bar.h"
#include "ui/editor/source_editor.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QComboBox>
#include <QStackedWidget>
#include <QToolBar>
#include <QVBoxLayout>

namespace fixtura::ui
{

SourcePane::SourcePane(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_files(new QComboBox),
      m_showsRendering(makeAction(this, u"showRendering"_s, Tr::tr("Rendered"), {}, [this] { updateRendering(); })),
      m_stack(new QStackedWidget), m_editor(new SourceEditor(workspace)), m_rendering(new CodeView),
      m_findBar(new FindBar(*m_editor))
{
    m_files->setAccessibleName(Tr::tr("File"));
    m_files->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_files->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_files->setFrame(false);
    m_showsRendering->setCheckable(true);
    m_showsRendering->setToolTip(Tr::tr("Show the text that the ERB gives"));
    m_rendering->setReadOnly(true);
    m_rendering->setAccessibleName(m_showsRendering->toolTip());
    m_stack->addWidget(m_editor);
    m_stack->addWidget(m_rendering);
    auto* bar = new QToolBar;
    bar->addWidget(m_files);
    bar->addAction(m_showsRendering);
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(bar);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_findBar);
    setFocusProxy(m_editor);

    connect(m_findBar, &FindBar::replaced, &workspace,
            [&workspace](int count) { workspace.announce(Tr::tr("%n replaced", nullptr, count)); });
    connect(m_files, &QComboBox::activated, this, &SourcePane::openChosenFile);
    connect(&workspace, &Workspace::snapshotChanged, this, &SourcePane::updateRendering);
}

void SourcePane::setPaths(const QStringList& paths)
{
    if (paths.isEmpty() || paths == m_paths)
        return;
    m_paths = paths;
    const qsizetype current = paths.indexOf(m_files->currentData().toString());
    m_files->clear();
    for (const QString& path : paths)
        m_files->addItem(path.section(u"fixtures/"_s, -1), path);
    m_files->setCurrentIndex(int(std::max<qsizetype>(current, 0)));
    openChosenFile();
}

void SourcePane::showPlace(const QString& path, Position position)
{
    if (m_paths.contains(path))
        m_files->setCurrentIndex(int(m_paths.indexOf(path)));
    m_wantedPosition = position;
    openChosenFile();
}

void SourcePane::openChosenFile()
{
    const QString path = m_files->currentData().toString();
    if (!isVisible() || path.isEmpty())
        return;
    if (m_editor->path() != path || !m_editor->source()) {
        m_editor->openFile(path);
        updateRendering();
    }
    const auto position = std::exchange(m_wantedPosition, {});
    if (position)
        m_editor->moveTo(*position);
}

void SourcePane::updateRendering()
{
    QString text;
    const SetPtr set = setOfPath(*m_workspace.snapshot(), m_editor->path());
    if (set) {
        for (const FilePtr& file : set->allFiles()) {
            if (file->source->path() == m_editor->path())
                text = file->renderedText;
        }
    }
    m_showsRendering->setVisible(!text.isNull());
    const bool isShown = m_showsRendering->isChecked() && !text.isNull();
    if (isShown && text != m_renderedText) {
        m_renderedText = text;
        m_rendering->showText(m_editor->path(), text);
    }
    m_stack->setCurrentWidget(isShown ? m_rendering : m_editor);
    if (!m_editor->source() && set && m_workspace.snapshot()->onDisk.contains(m_editor->path()))
        m_editor->openFile(m_editor->path());
}

void SourcePane::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    openChosenFile();
}

} // namespace fixtura::ui
