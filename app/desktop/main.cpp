#include "app/archive_files.h"
#include "core/base/controls.h"
#include "core/settings/language.h"
#include "ui/support/theme.h"
#include "ui/welcome_window.h"
#include "ui/windows.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace fixtura;

int main(int argc, char* argv[])
{
    const QApplication application(argc, argv);
    useArchiveFiles();
    QApplication::setApplicationName(u"fixtura"_s);
    QApplication::setApplicationVersion(QString::fromUtf8(FIXTURA_VERSION));
    QApplication::setDesktopFileName(u"org.fixtura.Fixtura"_s);
    QApplication::setWindowIcon(ui::applicationIcon());
    installTranslations();
    wordMessagesFor(FrontEnd::Window);
    ui::applyAppearance(ui::chosenAppearance());

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("An editor and loader for Rails-style fixtures."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(u"path"_s, Tr::tr("A Rails app, a folder of fixtures, or a file in one."),
                                 u"[DIR | FILE]"_s);
    parser.process(application);

    const QString path = parser.positionalArguments().value(0);
    if (path.isEmpty())
        (new ui::WelcomeWindow(QString()))->show();
    else if (const auto window = ui::openProject(path); !window)
        (new ui::WelcomeWindow(window.error().toString()))->show();
    return QApplication::exec();
}
