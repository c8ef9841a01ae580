#include "tests/ui/demo_window_test.h"

#include <QClipboard>
#include <QDirIterator>
#include <QTreeWidget>

#include <sys/resource.h>

#include <csignal>

using namespace fixtura;
using namespace fixtura::test;

class Window : public DemoWindowTest
{
    Q_OBJECT

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void editSaveAndUndo()
    {
        enter(1, "name", "NO");
        EXPECT_TEXT(m_ui->cell(1, "name"), "NO");
        QVERIFY(m_ui->window.isWindowModified());
        QCOMPARE(saved(), beesWith("name: Scout", "name: \"NO\""));
        m_ui->press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(saved(), m_bees);
    }

    void absentNullAndEmpty()
    {
        m_ui->click(0, "name");
        m_ui->press(Qt::CTRL | Qt::Key_Apostrophe);
        QCOMPARE(saved(), beesWith("name: Regina", "name: \"\""));
        m_ui->press(Qt::CTRL | Qt::Key_0);
        QCOMPARE(saved(), beesWith("name: Regina", "name: null"));
        m_ui->press(Qt::Key_Delete);
        QCOMPARE(saved(), beesWith("  name: Regina\n", ""));
    }

    void pasteAddsRowsInOneStep()
    {
        QApplication::clipboard()->setText(u"Last\nNew one\nNew two\n"_s);
        m_ui->click(4, "name");
        m_ui->press(Qt::CTRL | Qt::Key_V);
        EXPECT_TEXT(m_ui->cell(4, "name") + m_ui->cell(6, "name"), "LastNew two");
        m_ui->press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(m_ui->grid()->rows().rowCount(), 5);
        QVERIFY(!m_ui->window.isWindowModified());
    }

    void copiedCellIsNoFormula()
    {
        enter(0, "name", "=1+1");
        m_ui->click(0, "name");
        m_ui->press(Qt::CTRL | Qt::Key_C);
        EXPECT_TEXT(QApplication::clipboard()->text().trimmed(), "'=1+1");
    }

    void typingInTheSourceIsCheckedAndFixed()
    {
        m_ui->press(Qt::CTRL | Qt::Key_2);
        m_ui->editor()->setFocus();
        m_ui->editor()->moveTo({4, 10});
        m_ui->press(Qt::Key_Delete);
        QCOMPARE(m_ui->problems(), 1);
        m_ui->press(Qt::CTRL | Qt::Key_Period);
        QTRY_VERIFY(QApplication::activePopupWidget());
        auto* fixes = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (!fixes->activeAction())
            QTest::keyClick(fixes, Qt::Key_Down);
        m_ui->press(Qt::Key_Return);
        QCOMPARE(m_ui->problems(), 0);
        QCOMPARE(m_ui->editor()->toPlainText().toUtf8(), m_bees);
    }

    void syntaxErrorKeepsTheLastGoodRows()
    {
        changeOutside("hives.yml", "north: [\n");
        QCOMPARE(m_ui->problems(), 1);
        m_ui->open(u"hives"_s);
        QVERIFY(m_ui->grid()->rows().set()->isStale());
        EXPECT_TEXT(m_ui->cell(0, "name"), "North hive");
    }

    void renameIsOneStepOverManyFiles()
    {
        m_project->write("test/models/hive_test.rb", "hives(:north) # north\n");
        m_ui->open(u"hives"_s);
        m_ui->click(0, "name");
        m_ui->press(Qt::CTRL | Qt::Key_R);
        TestWindow::type("polar");
        m_ui->accept();
        QCOMPARE(saved(), beesWith("hive: north", "hive: polar"));
        QCOMPARE(m_project->read("test/models/hive_test.rb"), "hives(:polar) # north\n"_ba);
        QCOMPARE(m_ui->problems(), 0);
        m_ui->press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(saved(), m_bees);
    }

    void deletingShowsWhoRefers()
    {
        m_ui->open(u"hives"_s);
        m_ui->click(0, "name");
        m_ui->press(Qt::CTRL | Qt::Key_Minus);
        QVERIFY(m_ui->dialog()->findChild<QTreeWidget*>()->topLevelItemCount() >= 2);
        m_ui->accept();
        QCOMPARE(m_ui->grid()->rows().rowCount(), 2);
    }

    void outsideChangeKeepsTheSelection()
    {
        m_ui->click(2, "name");
        changeOutside("bees.yml", "first:\n  name: First\n  hive: north\n" + m_bees);
        QCOMPARE(m_ui->grid()->rows().rowCount(), 6);
        EXPECT_TEXT(m_ui->grid()->currentRow().label(), "nurse");
    }

    void failedSaveKeepsTheEdits()
    {
        enter(0, "name", "Mine");
        QVERIFY(QFile::setPermissions(m_project->path("bees.yml"), QFile::ReadOwner));
        QCOMPARE(saved(), m_bees);
        EXPECT_CONTAINS(m_ui->message(), "read-only");
        QVERIFY(m_ui->window.isWindowModified());
    }

    void aWriteThatStopsHalfwayLeavesTheFileWhole()
    {
        enter(0, "name", "Mine");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{rlim_t(m_bees.size() / 2), usual.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const auto outcome = m_ui->window.workspace().documents().save();
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(!outcome);
        QCOMPARE(m_project->read("bees.yml"), m_bees);
        QVERIFY(saved().contains("name: Mine"));
    }

    void unsavedWorkOutlivesAWindowThatNeverClosed()
    {
        enter(0, "name", "Mine");
        QTRY_VERIFY_WITH_TIMEOUT(QDirIterator(qEnvironmentVariable("XDG_DATA_HOME"), {u"*.json"_s}, QDir::Files,
                                              QDirIterator::Subdirectories)
                                     .hasNext(),
                                 30'000);
        m_ui.reset();
        m_ui = std::make_unique<TestWindow>(m_project->root());
        m_ui->open(u"bees"_s);
        EXPECT_TEXT(m_ui->cell(0, "name"), "Mine");
        QCOMPARE(m_project->read("bees.yml"), m_bees);
    }

    void sortFilterAndEditWhileSorted()
    {
        m_ui->click(0, "name");
        m_ui->press(Qt::CTRL | Qt::SHIFT | Qt::Key_S);
        EXPECT_TEXT(m_ui->cell(0, "name"), "Forager");
        enter(0, "name", "Zed");
        QCOMPARE(saved(), beesWith("name: Forager", "name: Zed"));
        m_ui->press(Qt::CTRL | Qt::Key_F);
        TestWindow::type("south");
        m_ui->settle();
        QCOMPARE(m_ui->grid()->rows().rowCount(), 2);
    }

    void jumpsAndBack()
    {
        m_ui->click(2, "hive");
        m_ui->press(Qt::Key_F12);
        EXPECT_TEXT(m_ui->grid()->currentRow().label(), "south");
        const QByteArray id = m_ui->cell(2, "id").toUtf8();
        m_ui->press(Qt::ALT | Qt::Key_Left);
        EXPECT_TEXT(m_ui->grid()->currentRow().label(), "nurse");
        m_ui->press(Qt::CTRL | Qt::Key_K);
        TestWindow::type(id);
        m_ui->press(Qt::Key_Return);
        QTRY_COMPARE(m_ui->tabs().currentRow().label(), u"skylight"_s);
    }
};

QTEST_MAIN(Window)
#if __has_include("tst_window.moc")
#include "tst_window.moc"

#endif
