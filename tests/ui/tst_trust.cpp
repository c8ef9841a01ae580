#include "tests/ui/test_window.h"

using namespace fixtura;
using namespace fixtura::test;

/// The window on a system that cannot confine the sandbox. A process looks for its worker only once.
class Trust : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        isolateUser();
        qputenv("FIXTURA_WORKER", QFile::encodeName(workerWithoutWall()));
        qunsetenv("FIXTURA_TRUST");
    }

    void codeRunsOnlyAfterTheUserHasAgreedOnce()
    {
        const TestProject project{{"bees.yml", "a: {size: <%= 40 + 2 %>}"}};
        const auto rowCount = [](TestWindow& ui) { return ui.window.workspace().snapshot()->sets.first()->rowCount(); };
        {
            TestWindow ui(project.root());
            ui.dialog()->reject();
            ui.settle();
            QCOMPARE(rowCount(ui), 0);
        }
        {
            TestWindow ui(project.root());
            ui.accept();
            EXPECT_TEXT(ui.cell(0, "size"), "42");
        }
        const TestWindow ui(project.root());
        QVERIFY(!QApplication::activeModalWidget());
        EXPECT_TEXT(ui.cell(0, "size"), "42");
    }
};

QTEST_MAIN(Trust)
#if __has_include("tst_trust.moc")
#include "tst_trust.moc"
#endif
