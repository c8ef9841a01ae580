#include "tests/support/test_project.h"
#include "ui/main_window.h"
#include "ui/welcome_window.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

using namespace fixtura;
using namespace fixtura::test;

/// The ways from the first window into a project.
class Welcome : public QObject
{
    Q_OBJECT

    /// Closes the project's window, and gives its root. Empty if none is open.
    static QString closeProject()
    {
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            const QPointer window = qobject_cast<ui::MainWindow*>(widget);
            if (!window)
                continue;
            QString root = window->workspace().root();
            window->close();
            if (QTest::qWaitFor([&] { return window.isNull(); }, 30'000))
                return root;
        }
        return {};
    }

    static QPointer<ui::WelcomeWindow> showWelcome()
    {
        auto* welcome = new ui::WelcomeWindow;
        welcome->show();
        return welcome;
    }

private slots:
    void init() { isolateUser(); }

    void theDemoOpensInPlaceOfIt()
    {
        const QPointer welcome = showWelcome();
        QTest::mouseClick(welcome->findChild<QPushButton*>(u"demo"_s), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(welcome.isNull(), 30'000);
        QVERIFY(QFile::exists(closeProject() + u"/test/fixtures/bees.yml"_s));
    }

    void aDroppedFolderOpensAndIsOfferedTheNextTime()
    {
        const TestProject project{{"bees.yml", "scout: {}\n"}};
        QMimeData folder;
        folder.setUrls({QUrl::fromLocalFile(project.root())});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &folder, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &folder, Qt::LeftButton, {});
        const QPointer first = showWelcome();
        QApplication::sendEvent(first, &enter);
        QVERIFY(enter.isAccepted());
        QApplication::sendEvent(first, &drop);
        QCOMPARE(closeProject(), project.root());

        auto* recent = showWelcome()->findChild<QTreeWidget*>();
        QCOMPARE(recent->topLevelItemCount(), 1);
        QTest::keyClick(recent, Qt::Key_Return);
        QCOMPARE(closeProject(), project.root());
    }
};

QTEST_MAIN(Welcome)
#if __has_include("tst_welcome.moc")
#include "tst_welcome.moc"
#endif
