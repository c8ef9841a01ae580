#include "ui/main_window.h"

#include "core/ide/lookup.h"
#include "core/settings/user_settings.h"
#include "core/source/files.h"
#include "ui/commands/database_commands.h"
#include "ui/dialogs/conflict_dialog.h"
#include "ui/grid/grid_view.h"
#include "ui/models/sets_model.h"
#include "ui/pages/page_tabs.h"
#include "ui/panels/panels.h"
#include "ui/panels/problem_counter.h"
#include "ui/panels/work_indicator.h"
#include "ui/records/place_tree.h"
#include "ui/support/message_bar.h"
#include "ui/windows.h"

#include <QCloseEvent>
#include <QDialogButtonBox>
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace fixtura::ui
{

MainWindow::MainWindow(Workspace& workspace)
    : m_workspace(workspace), m_tabs(new PageTabs(m_workspace)), m_messages(new MessageBar(m_tabs)),
      m_sets(new SetsModel(m_workspace, &m_workspace))
{
    setWindowTitle(QFileInfo(workspace.root()).fileName() + u"[*] – Fixtura"_s);
    setAcceptDrops(true);
    // The window manager's frame needs room too.
    resize(QSize(1840, 1000).boundedTo(screen()->availableSize() - QSize(4, 28)));
    setCentralWidget(m_tabs);
    m_messages->setObjectName(u"messages"_s);
    m_panels = new Panels(*this, m_workspace, *m_sets, *m_tabs);
    addStatus();
    addCommands();
    const UserSettings settings;
    restoreGeometry(settings.value(u"geometry"_s).toByteArray());
    restoreState(settings.value(u"layout"_s).toByteArray());
    Panels::dockOf(*m_panels->usages).hide();

    Documents& documents = m_workspace.documents();
    connect(&documents, &Documents::modificationChanged, this,
            [this, &documents] { setWindowModified(!documents.versions().isEmpty()); });
    connect(&documents, &Documents::changed, m_messages, &MessageBar::hideError);
    connect(&documents, &Documents::conflicted, this, &MainWindow::askAboutConflict);
    connect(&m_workspace, &Workspace::failed, this, &MainWindow::showFailure);
    connect(&m_workspace, &Workspace::announced, this,
            [this](const QString& message) { m_messages->post(Severity::Note, message); });
    m_workspace.setOutsideQuestion([this](const QStringList& paths) { return mayChangeOutside(paths); });
    m_workspace.whenCurrent(this, [this] {
        reopenTabs();
        if (m_workspace.snapshot()->needsTrust)
            askForTrust();
    });
}

void MainWindow::askForTrust()
{
    auto* dialog = new Dialog(this, Tr::tr("Trust this project?"), Tr::tr("Trust and Run"));
    dialog->content->addWidget(
        plainLabel(Tr::tr("This system cannot confine the sandbox. To show the rows of %1, Fixtura must run its models "
                          "and ERB with all your rights, now and whenever the project is opened.")
                       .arg(m_workspace.root())));
    dialog->buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    connect(dialog, &QDialog::accepted, this, [this] {
        UserSettings(m_workspace.root()).setValue(u"isTrusted"_s, true);
        m_workspace.reload();
    });
    dialog->open();
}

Parts MainWindow::parts()
{
    const ProjectOpener projects{askForProject, openProjectFrom, recentProjects};
    return {*this, m_workspace, *m_tabs, *m_sets, *m_panels, *m_messages, m_commands, projects};
}

void MainWindow::addCommands()
{
    for (const auto make :
         {makeFileCommands, makeEditCommands, makeRecordCommands, makeViewCommands, makeGoCommands, makeCheckCommands})
        m_menus.push_back(make(parts()));
    QToolBar* bar = addToolBar(Tr::tr("Tool bar"));
    bar->setObjectName(u"tools"_s);
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    m_commands.addGroups(*bar, {{Command::Open, Command::Save},
                                {Command::Undo, Command::Redo},
                                {Command::Back, Command::Forward},
                                {Command::FindAnything, Command::Diagram}});
    static_cast<QToolButton*>(bar->widgetForAction(m_commands.action(Command::FindAnything)))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    m_menus.push_back(std::make_unique<DatabaseCommands>(parts(), *bar));
    m_menus.push_back(makeHelpCommands(parts()));
    m_tabs->setTools(m_commands.actions({Command::FilterRow, Command::AddRecord, Command::DuplicateRecord,
                                         Command::DeleteRecords, Command::ShowIds, Command::UnusedColumns}));
}

void MainWindow::addStatus()
{
    QLabel* origin = plainLabel({}, false);
    origin->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QLabel* state = plainLabel({}, false);
    auto* problems = new ProblemCounter(m_workspace);
    connect(problems, &QToolButton::clicked, this, [this] { m_commands.action(Command::ShowProblems)->trigger(); });
    statusBar()->addWidget(problems);
    statusBar()->addWidget(origin, 1);
    statusBar()->addPermanentWidget(new WorkIndicator(m_workspace));
    statusBar()->addPermanentWidget(state);
    connect(m_tabs, &PageTabs::moved, origin, [this, origin] {
        const RowRef row = m_tabs->currentRow();
        if (!row)
            return origin->setText({});
        const Slot slot = m_tabs->grid()->rows().slotAt(m_tabs->grid()->currentIndex().column());
        origin->setText(u" %1 · %2 · %3"_s.arg(row.label(), slot.key(), explainSlot(*row.set, row.row, slot)));
    });
    connect(&m_workspace, &Workspace::snapshotChanged, state, [this, state] {
        if (m_workspace.isAwaitingOwnRails())
            state->setText(Tr::tr("Ruby: sandbox, while Rails starts…"));
        else if (m_workspace.snapshot()->app->isFromApp)
            state->setText(Tr::tr("Ruby: the app's own Rails"));
        else
            state->setText(Tr::tr("Ruby: sandbox"));
    });
}

void MainWindow::reopenTabs()
{
    const Snapshot& snapshot = *m_workspace.snapshot();
    QStringList names = UserSettings(m_workspace.root()).value(u"tabs"_s).toStringList();
    names.removeIf([&](const QString& name) { return !snapshot.set(name); });
    // The set with the most kinds of link shows best what a project is about.
    if (names.isEmpty() && !snapshot.sets.isEmpty())
        names.append((*std::ranges::max_element(snapshot.sets, {}, [](const SetPtr& set) {
                         return set->targets.size() + set->joins.size() * 2;
                     }))->name);
    m_tabs->reopen(names);
}

void MainWindow::showFile(const QString& path)
{
    m_workspace.whenCurrent(this,
                            [this, path] { m_tabs->goTo({.path = QDir(m_workspace.root()).relativeFilePath(path)}); });
}

void MainWindow::showFailure(const Error& error)
{
    if (error.line > 0)
        m_messages->post(Severity::Error, error.toString(), Tr::tr("Show"),
                         [this, error] { m_tabs->goTo(Location::of(error)); });
    else
        m_messages->post(Severity::Error, error.toString());
}

void MainWindow::askAboutConflict(const QString& path, const QList<TextConflict>& conflicts)
{
    auto* dialog = new ConflictDialog(path, conflicts, this);
    connect(dialog, &QDialog::finished, this,
            [this, path](int result) { m_workspace.documents().settleConflict(path, result == QDialog::Accepted); });
    dialog->open();
}

bool MainWindow::mayChangeOutside(const QStringList& paths)
{
    QMessageBox box(QMessageBox::Question, u"Fixtura"_s, {}, QMessageBox::Yes | QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    box.setText(Tr::tr("Change %n file(s) outside the repository?", nullptr, int(paths.size())) + u"\n\n"_s +
                paths.join(u'\n'));
    return box.exec() == QMessageBox::Yes;
}

bool MainWindow::mayClose()
{
    commitEditors(*this);
    m_workspace.finishPendingEdits();
    const QStringList paths = m_workspace.documents().unsaved().keys();
    if (paths.isEmpty())
        return true;
    QMessageBox box(QMessageBox::Question, u"Fixtura"_s, {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    box.setText(Tr::tr("Save your edits to %1?").arg(abridged(paths.join(u", "_s), 300)));
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return m_workspace.save();
    if (answer == QMessageBox::Discard)
        m_workspace.abandonEdits();
    return answer == QMessageBox::Discard;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(mayClose());
    if (!event->isAccepted())
        return;
    UserSettings settings;
    settings.setValue(u"geometry"_s, saveGeometry());
    settings.setValue(u"layout"_s, saveState());
    UserSettings(m_workspace.root()).setValue(u"tabs"_s, m_tabs->openSets());
    emit closed();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedPath(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QString path = droppedPath(*event->mimeData());
    const bool isOwn = isInside(m_workspace.root(), path) && QFileInfo(path).isFile();
    const bool isFixture = isOwn && setOfPath(*m_workspace.snapshot(), QDir(m_workspace.root()).relativeFilePath(path));
    if (formatOfPath(path) == Format::Csv && !isFixture)
        convertCsvFile(parts(), path);
    else if (path.endsWith(u".xlsx", Qt::CaseInsensitive) || path.endsWith(u".ods", Qt::CaseInsensitive))
        importFile(parts(), path);
    else if (isOwn)
        showFile(path);
    else
        openProjectFrom(this, path);
}

} // namespace fixtura::ui
