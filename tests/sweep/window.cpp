// fixtura-sweep-window DIR: opens the app in the real window, visits each set, loads into Scratch SQLite and undoes
// that. It prints how the load went.
#include "core/settings/user_settings.h"
#include "tests/ui/test_window.h"
#include "ui/loading/load_controller.h"

#include <QSignalSpy>

using namespace fixtura;

namespace
{

constexpr int patienceMilliseconds = 300'000;

enum class Outcome { Refused, Done, DoneAfterPlan };

/// Runs a load or a restore to its end, and accepts the plan if one is shown.
Outcome finish(test::TestWindow& ui, ui::Command command)
{
    auto* controller = ui.window.findChild<ui::LoadController*>();
    const QSignalSpy finished(controller, &ui::LoadController::finished);
    const auto await = [](const auto& condition) {
        if (!QTest::qWaitFor(condition, patienceMilliseconds))
            qFatal("The load does not end");
    };
    ui.run(command);
    await([&] { return !controller->isBusy() || QApplication::activeModalWidget(); });
    const bool showsPlan = controller->isBusy();
    if (showsPlan) {
        ui.accept();
        await([&] { return !controller->isBusy(); });
    }
    if (finished.isEmpty())
        return Outcome::Refused;
    return showsPlan ? Outcome::DoneAfterPlan : Outcome::Done;
}

} // namespace

int main(int argc, char* argv[])
{
    const QApplication application(argc, argv);
    test::isolateUser();
    const QString root = QFileInfo(QApplication::arguments().value(1)).canonicalFilePath();
    // Scratch SQLite, and never a database of the app's own configuration.
    UserSettings(root).setValue(u"target"_s, QString());
    test::TestWindow ui(root);
    if (!ui.window.findChild<ui::TargetBox*>()->target().isScratch())
        qFatal("The target is not Scratch SQLite");
    const SnapshotPtr snapshot = ui.window.workspace().snapshot();
    for (const SetPtr& set : snapshot->sets) {
        ui.open(set->name);
        ui.window.repaint();
        ui.run(ui::Command::CloseTab);
    }

    QTextStream out(stdout);
    const Outcome load = finish(ui, ui::Command::Load);
    if (load == Outcome::Refused) {
        out << "refuses the load" << Qt::endl;
        return 0;
    }
    out << (load == Outcome::Done ? "loads with one click" : "loads after its plan") << Qt::endl;
    if (finish(ui, ui::Command::Restore) == Outcome::Refused)
        qFatal("The load cannot be undone. %s", qPrintable(ui.message()));
    return 0;
}
