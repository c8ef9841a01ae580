#include "ui/commands/database_commands.h"

#include "core/edit/selections.h"
#include "core/project/selection.h"
#include "ui/grid/grid_view.h"
#include "ui/models/sets_model.h"
#include "ui/pages/database_page.h"
#include "ui/pages/page_tabs.h"
#include "ui/pages/query_page.h"
#include "ui/support/background.h"
#include "ui/support/message_bar.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QMenu>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace fixtura::ui
{

using Review = LoadController::Review;

DatabaseCommands::DatabaseCommands(const Parts& parts, QToolBar& toolBar)
    : Commands(parts, Tr::tr("&Database")), m_targets(new TargetBox(parts.workspace)),
      m_controller(parts.workspace, parts.sets, *m_targets, &parts.window)
{
    const auto isIdle = [this] { return !m_controller.isBusy(); };
    m_load =
        onlyIf(isIdle, add(
                           Command::Load, Tr::tr("Load"), [this] { m_controller.load(Review::IfNeeded); }, u"load"_s));
    QAction* plan =
        onlyIf(isIdle, add(
                           Command::Plan, Tr::tr("&Plan…"), [this] { m_controller.load(Review::Always); }, u"plan"_s));
    m_appends = add(Command::Append, Tr::tr("&Append, and Delete Nothing"), [this] { describeLoadAction(); });
    m_appends->setCheckable(true);
    m_menu->addSeparator();
    addSelectionCommands();
    m_menu->addSeparator();
    onlyIf(isIdle, add(Command::Restore, Tr::tr("&Undo Last Load…"), [this] { m_controller.restore(1); }));
    addRestoreMenu();
    m_menu->addSeparator();
    add(
        Command::Browse, Tr::tr("&Browse Tables"), [this] { browse(); }, u"database"_s);
    add(Command::Query, Tr::tr("&Query the Fixtures"), [this] { query(); });
    add(Command::Connect, Tr::tr("&Connect…"), [this] { m_targets->editConnection(); });

    toolBar.addWidget(m_targets);
    for (QAction* action : {plan, m_load}) {
        toolBar.addAction(action);
        static_cast<QToolButton*>(toolBar.widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    addProgress();
    connect(m_targets, &TargetBox::failed, &parts.workspace, &Workspace::fail);
    connect(&parts.sets, &SetsModel::ticksChanged, this, &DatabaseCommands::describeLoadAction);
    connect(&m_controller, &LoadController::finished, this, &DatabaseCommands::showResult);
}

void DatabaseCommands::describeLoadAction()
{
    const auto count = int(m_parts.sets.ticked().size());
    m_controller.setAppends(m_appends->isChecked());
    if (m_appends->isChecked())
        m_load->setText(Tr::tr("Append %n set(s)", nullptr, count));
    else
        m_load->setText(Tr::tr("Load %n set(s)", nullptr, count));
}

void DatabaseCommands::addProgress()
{
    auto* bar = new QProgressBar;
    bar->setMaximumWidth(220);
    bar->setAccessibleName(Tr::tr("Progress of the load"));
    auto* cancel = new QToolButton;
    cancel->setDefaultAction(onlyIf([this] { return m_controller.isBusy(); },
                                    make(Command::CancelLoad, Tr::tr("Cancel"), [this] { m_controller.cancel(); })));
    for (QWidget* widget : std::initializer_list<QWidget*>{bar, cancel}) {
        m_parts.window.statusBar()->addPermanentWidget(widget);
        widget->hide();
    }
    connect(&m_controller, &LoadController::busyChanged, bar, [this, bar, cancel](bool isBusy) {
        bar->setRange(0, 0);
        bar->setVisible(isBusy);
        cancel->setVisible(isBusy);
        if (isBusy)
            m_parts.messages.hide();
        updateEnabled();
    });
    connect(&m_controller, &LoadController::waitingChanged, bar, [bar, cancel](bool isWaiting) {
        bar->setVisible(!isWaiting);
        cancel->setVisible(!isWaiting);
    });
    connect(&m_controller, &LoadController::backedUp, bar, [bar](qint64 rows) {
        // A bar without a range shows no text.
        bar->setRange(0, 1);
        bar->setValue(0);
        bar->setFormat(describeBackup(rows));
    });
    connect(&m_controller, &LoadController::progressed, bar, [bar](qint64 done, qint64 rows) {
        bar->resetFormat();
        bar->setMaximum(int(rows));
        bar->setValue(int(done));
    });
}

void DatabaseCommands::addSelectionCommands()
{
    QMenu* named = m_menu->addMenu(Tr::tr("Load a &Selection"));
    named->setObjectName(u"selections"_s);
    connect(named, &QMenu::aboutToShow, this, [this, named] { offerSelections(named); });
    const auto hasRecords = [this] { return m_parts.tabs.grid() != nullptr; };
    onlyIf([this, hasRecords] { return hasRecords() && !m_controller.isBusy(); },
           add(Command::LoadRecords, Tr::tr("Load Selected &Records"), [this] {
               if (const QStringList records = selectedRecords(); !records.isEmpty())
                   m_controller.loadSelection(records);
           }));
    onlyIf(hasRecords, add(Command::SaveRecordsAsSelection, Tr::tr("Add Selected Records to a Selection…"),
                           [this] { saveSelection(selectedRecords()); }));
    add(Command::SaveTicksAsSelection, Tr::tr("Add Ticked Sets to a Selection…"),
        [this] { saveSelection(m_parts.sets.ticked()); });
}

void DatabaseCommands::offerSelections(QMenu* menu)
{
    menu->clear();
    const QMap<QString, QStringList> selections = Settings::read(m_parts.workspace.root()).selections;
    for (auto selection = selections.cbegin(); selection != selections.cend(); ++selection) {
        const QString& name = selection.key();
        QAction* action =
            menu->addAction(plainTitle(name), this, [this, name] { m_controller.loadSelection({u'@' + name}); });
        action->setStatusTip(selection->join(u", "_s));
        action->setEnabled(!m_controller.isBusy());
    }
    if (selections.isEmpty())
        menu->addAction(Tr::tr("None is saved yet"))->setEnabled(false);
}

QStringList DatabaseCommands::selectedRecords() const
{
    const GridView* grid = m_parts.tabs.grid();
    QStringList items;
    for (const int position : grid->selectedPositions()) {
        if (const RowRef record = grid->rows().rowAt(position); record && !record.set->isJoin)
            items.append(itemFor(record));
    }
    return items;
}

void DatabaseCommands::saveSelection(const QStringList& items)
{
    if (items.isEmpty())
        return;
    const QString root = m_parts.workspace.root();
    const auto save = [this, items](const QString& name) {
        Workspace& workspace = m_parts.workspace;
        workspace.write(
            Tr::tr("Add to a selection"),
            [&workspace, name, items](const Snapshot& snapshot) {
                return addToSelection(snapshot.root, name, items, workspace.documents().unsaved());
            },
            [&workspace, name] {
                workspace.announce(Tr::tr("The selection \"%1\" is saved in %2.").arg(name, Settings::fileName));
            });
    };
    askForText(&m_parts.window, Tr::tr("Add to a selection"), Tr::tr("A new name, or that of a selection to add to:"),
               {}, Settings::read(root).selections.keys(), save);
}

void DatabaseCommands::addRestoreMenu()
{
    onlyIf([this] { return !m_controller.isBusy(); },
           add(Command::RestoreEarlier, Tr::tr("Undo an &Earlier Load…"), [this] {
               m_controller.withDatabases([this](const QList<ConnectionSpec>& databases) {
                   inBackground(
                       this, [databases] { return listBackups(databases); },
                       [this](const Result<QList<LoadBackups>>& loads) {
                           // Without a list, the restore itself says what is wrong.
                           offerBackups(loads.valueOr({}));
                       });
               });
           }));
}

void DatabaseCommands::offerBackups(const QList<LoadBackups>& loads)
{
    if (loads.isEmpty())
        return m_controller.restore(1);
    QStringList lines;
    for (const LoadBackups& load : loads)
        lines.append(QString::number(lines.size() + 1) + u"  "_s + load.describe());
    askForText(&m_parts.window, Tr::tr("Undo an earlier load"), Tr::tr("Bring back the rows from before this load:"),
               lines.first(), lines,
               [this](const QString& line) { m_controller.restore(line.section(u' ', 0, 0).toInt()); });
}

void DatabaseCommands::browse()
{
    m_controller.withDatabases([this](const QList<ConnectionSpec>& databases) {
        for (DatabasePage* old : m_parts.tabs.findChildren<DatabasePage*>())
            m_parts.tabs.closePage(m_parts.tabs.indexOf(old));
        for (auto spec = databases.crbegin(); spec != databases.crend(); ++spec) {
            if (!spec->isMissingFile() || &*spec == &databases.first())
                m_parts.tabs.addPage(new DatabasePage(m_parts.workspace, *spec));
        }
    });
}

void DatabaseCommands::query()
{
    if (auto* page = m_parts.tabs.findChild<QueryPage*>(); page && m_parts.tabs.indexOf(page) >= 0) {
        m_parts.tabs.setCurrentWidget(page);
        return page->setFocus();
    }
    SetPtr set = m_parts.tabs.currentSet();
    if (!m_parts.tabs.grid())
        set = m_parts.workspace.snapshot()->sets.value(0);
    QString table;
    if (set)
        table = set->tableName;
    m_parts.tabs.addPage(new QueryPage(m_parts.workspace, table));
}

void DatabaseCommands::showResult(const QString& summary, const QStringList& warnings, LoadController::NextStep next)
{
    const QString text = QStringList(QStringList{summary} + warnings.mid(0, 3)).join(u'\n');
    const Severity severity = warnings.isEmpty() ? Severity::Note : Severity::Warning;
    if (next == LoadController::NextStep::Undo)
        m_parts.messages.post(severity, text, Tr::tr("Undo"), [this] { m_controller.restore(1); });
    else if (next == LoadController::NextStep::Browse)
        m_parts.messages.post(severity, text, Tr::tr("Browse"), [this] { browse(); });
    else
        m_parts.messages.post(severity, text);
    for (DatabasePage* page : m_parts.tabs.findChildren<DatabasePage*>())
        page->refresh();
}

} // namespace fixtura::ui
