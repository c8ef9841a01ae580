// fixtura-bench open|keystroke|grid|actions DIR: times the real window, and prints milliseconds.
#include "core/renaming/rename.h"
#include "tests/support/test_project.h"
#include "ui/editor/source_editor.h"
#include "ui/grid/grid_view.h"
#include "ui/main_window.h"
#include "ui/pages/page_tabs.h"

#include <QApplication>
#include <QDateTime>
#include <QElapsedTimer>
#include <QScrollBar>

using namespace fixtura;

namespace
{

double millisecondsOf(const QElapsedTimer& timer)
{
    return double(timer.nsecsElapsed()) / 1e6;
}

/// The caller tells when it started this program, since loading the libraries counts too.
double millisecondsSinceStart()
{
    return double(QDateTime::currentMSecsSinceEpoch()) - qEnvironmentVariable("STARTED_AT").toDouble() * 1000;
}

/// Knows the longest time that one event has held the GUI thread.
class TimedApplication : public QApplication
{
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override
    {
        if (QThread::currentThread() != thread())
            return QApplication::notify(receiver, event);
        QElapsedTimer timer;
        timer.start();
        const bool result = QApplication::notify(receiver, event);
        longest = std::max(longest, millisecondsOf(timer));
        return result;
    }

    double longest = 0;
};

void waitUntil(const std::function<bool()>& condition)
{
    while (!condition())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void settle(ui::MainWindow& window)
{
    const auto* tabs = window.findChild<ui::PageTabs*>();
    const ui::Workspace& workspace = window.workspace();
    waitUntil([&] {
        return workspace.isCurrent() && !workspace.hasPendingEdits() && tabs->grid() &&
               tabs->grid()->rows().isSettled();
    });
    QApplication::processEvents();
}

/// From a key to fresh findings, with the pause for typing: the median of 20.
double timeKeystroke(ui::MainWindow& window)
{
    window.findChild<ui::PageTabs*>()->goTo({.path = u"test/fixtures/extras.yml"_s, .position = {2, 15}});
    settle(window);
    auto* editor = window.findChild<ui::PageTabs*>()->currentWidget()->findChild<ui::SourceEditor*>();
    std::vector<double> times;
    for (int round = 0; round < 20; ++round) {
        const qsizetype before = window.workspace().snapshot()->findings.size();
        QElapsedTimer timer;
        timer.start();
        QTest::keyClick(editor, round % 2 == 0 ? Qt::Key_X : Qt::Key_Backspace);
        waitUntil([&] { return window.workspace().isCurrent(); });
        times.push_back(millisecondsOf(timer));
        if (window.workspace().snapshot()->findings.size() == before)
            qFatal("The key changed no finding");
        settle(window);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

void timeGrid(TimedApplication& application, ui::MainWindow& window)
{
    ui::GridView* grid = window.findChild<ui::PageTabs*>()->grid();
    const auto measure = [&](const char* name, const std::function<void()>& work) {
        application.longest = 0;
        QTimer::singleShot(0, grid, work);
        QApplication::processEvents();
        settle(window);
        // For what follows later, such as the recovery file.
        QTest::qWait(1500);
        QTextStream(stdout) << name << ' ' << application.longest << Qt::endl;
    };
    measure("scroll", [grid] { grid->verticalScrollBar()->setValue(grid->verticalScrollBar()->maximum() / 2); });
    measure("select", [grid] {
        grid->setCurrentIndex(grid->rows().index(grid->rows().rowCount() - 9, grid->rows().columnOf(u"title"_s)));
    });
    measure("sort", [grid] { grid->cycleSort(grid->rows().columnOf(u"title"_s)); });
    measure("edit", [grid] { grid->rows().setData(grid->currentIndex(), u"Edited"_s); });
    measure("filter", [grid] { grid->setSearch(u"77"_s); });
    measure("unfilter", [grid] { grid->setSearch({}); });
}

/// From each action until the views show its result, in the largest set.
void timeActions(ui::MainWindow& window)
{
    auto* tabs = window.findChild<ui::PageTabs*>();
    const auto measure = [&](const char* name, const std::function<void()>& action) {
        QElapsedTimer timer;
        timer.start();
        action();
        settle(window);
        QTextStream(stdout) << name << ": " << millisecondsOf(timer) << Qt::endl;
    };
    const auto command = [&](ui::Command id) { return [&window, id] { window.commands().action(id)->trigger(); }; };
    const SetPtr set = *std::ranges::max_element(window.workspace().snapshot()->sets, {}, &FixtureSet::rowCount);
    measure("show a set", [&] { tabs->goTo({set->name}); });
    ui::GridView* grid = tabs->grid();
    const auto isText = [](const Column& column) { return column.type == ColumnType::Text; };
    const QString column = std::ranges::find_if(set->columns, isText)->name;
    grid->setCurrentIndex(grid->rows().index(set->rowCount() - 1, grid->rows().columnOf(column)));
    measure("edit a cell", [&] { grid->rows().setData(grid->currentIndex(), u"Edited"_s); });
    measure("undo", command(ui::Command::Undo));
    measure("filter", [&] { grid->setSearch(u"7"_s); });
    grid->setSearch({});
    measure("rename", [&] {
        window.workspace().edit(u"Rename"_s, [&](const Snapshot& snapshot) -> Result<ChangeSet> {
            const auto renaming = renameLabel(snapshot, set->name, set->labelOf(set->rowCount() - 1), u"renamed"_s);
            FIXTURA_TRY(renaming);
            return renaming->edits;
        });
    });
    measure("save", command(ui::Command::Save));
}

} // namespace

int main(int argc, char* argv[])
{
    TimedApplication application(argc, argv);
    // The caches are the caller's, so that it can open an app for the first time or again.
    const QByteArray cacheFolder = qgetenv("XDG_CACHE_HOME");
    test::isolateUser();
    qputenv("XDG_CACHE_HOME", cacheFolder);
    const QString mode = QApplication::arguments().value(1);
    ui::ProjectWindow project(QFileInfo(QApplication::arguments().value(2)).canonicalFilePath());
    ui::MainWindow& window = project.window;
    window.resize(1920, 1080);
    window.show();
    if (mode == u"open") {
        // The test code is read afterwards.
        waitUntil([&] { return window.findChild<ui::PageTabs*>()->grid() != nullptr; });
        window.repaint();
        QTextStream(stdout) << millisecondsSinceStart() << Qt::endl;
    } else if (mode == u"actions") {
        settle(window);
        timeActions(window);
    } else if (mode == u"grid") {
        settle(window);
        timeGrid(application, window);
    } else {
        settle(window);
        QTextStream(stdout) << timeKeystroke(window) << Qt::endl;
    }
    window.workspace().abandonEdits();
    return 0;
}
