#include "core/edit/overwriting.h"
#include "tests/support/test_loads.h"
#include "tests/ui/demo_window_test.h"
#include "ui/grid/record_form.h"
#include "ui/import/convert_dialog.h"
#include "ui/panels/work_indicator.h"

#include <QCalendarWidget>
#include <QCheckBox>
#include <QClipboard>
#include <QDockWidget>
#include <QToolButton>
#include <QTreeWidget>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// No text is lost, whatever the window writes and whatever happens on disk meanwhile.
class LostText : public DemoWindowTest
{
    Q_OBJECT

    void paste(const char* text, Command command)
    {
        QApplication::clipboard()->setText(QString::fromUtf8(text));
        m_ui->click(0, "name");
        m_ui->run(command);
    }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void aCancelledEditChangesNothing()
    {
        ui::Workspace& workspace = m_ui->window.workspace();
        const auto* indicator = m_ui->window.findChild<ui::WorkIndicator*>();
        // The first is being tried out, and the second waits for it.
        m_ui->grid()->rows().setData(m_ui->indexOf(0, "name"), u"Tried"_s);
        m_ui->grid()->rows().setData(m_ui->indexOf(1, "name"), u"Waiting"_s);
        QVERIFY(workspace.hasPendingEdits());
        auto* cancel = indicator->findChild<QToolButton*>();
        QVERIFY(cancel->isVisibleTo(indicator));
        cancel->click();
        m_ui->settle();
        QVERIFY(indicator->isHidden());
        QCOMPARE(saved(), m_bees);
        enter(0, "name", "Later");
        QCOMPARE(saved(), beesWith("Regina", "Later"));
    }

    void aFirstLookFromARecordingIsFollowedByASandbox()
    {
        m_ui.reset();
        const auto startsFromRecording = [this] {
            ui::ProjectWindow opened(m_project->root());
            ui::Workspace& workspace = opened.window.workspace();
            bool wasReplayed = false;
            const QObject listener;
            connect(&workspace, &ui::Workspace::snapshotChanged, &listener,
                    [&] { wasReplayed |= workspace.snapshot()->isReplayed; });
            return QTest::qWaitFor([&] { return workspace.isCurrent(); }, 30'000) && wasReplayed;
        };
#ifdef FIXTURA_HAS_SECCOMP
        // A recording ends on the quarter of an hour, and then the first start makes a new one.
        QVERIFY(startsFromRecording() || startsFromRecording());
#else
        QVERIFY(!startsFromRecording());
#endif
        reopen();
        QVERIFY(!m_ui->window.workspace().snapshot()->isReplayed);
        enter(0, "name", "<%= 6 * 7 %>");
        EXPECT_TEXT(m_ui->cell(0, "name"), "42");
    }

    void aFileOutsideTheRepositoryIsNamedBeforeItIsSaved()
    {
        const TestProject elsewhere{{"hives.yml", "north: {name: North}\n"}};
        const TestProject project{{"bees.yml", "scout: {}\n"}};
        QVERIFY(QFile::link(elsewhere.path("hives.yml"), project.path("hives.yml")));
        ui::ProjectWindow opened(project.root());
        ui::Workspace& workspace = opened.window.workspace();
        QTRY_VERIFY_WITH_TIMEOUT(workspace.isCurrent(), 30'000);
        QString asked;
        QByteArray writtenMeanwhile;
        const auto write = [&] {
            std::optional<bool> isWritten;
            const QObject listener;
            connect(&workspace, &ui::Workspace::failed, &listener, [&] { isWritten = false; });
            const auto empty = [](const Snapshot& snapshot) {
                return overwriteFiles(snapshot, {{u"test/fixtures/hives.yml"_s, u"north: {}\n"_s}}, snapshot.onDisk);
            };
            workspace.write(u"Empty"_s, empty, [&] { isWritten = true; });
            return QTest::qWaitFor([&] { return isWritten.has_value(); }, 30'000) && isWritten == true;
        };
        const auto writeAndAnswer = [&](QMessageBox::StandardButton answer) {
            QTimer looking;
            looking.start(1);
            connect(&looking, &QTimer::timeout, this, [&] {
                auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
                if (!box)
                    return;
                asked = box->text();
                if (!writtenMeanwhile.isEmpty())
                    elsewhere.write("hives.yml", writtenMeanwhile);
                box->button(answer)->click();
            });
            return write();
        };

        QVERIFY(!writeAndAnswer(QMessageBox::Cancel));
        QVERIFY2(asked.contains(elsewhere.path("hives.yml")), qPrintable(asked));
        QCOMPARE(elsewhere.read("hives.yml"), "north: {name: North}\n");
        writtenMeanwhile = "north: {name: Theirs}\n";
        QVERIFY(!writeAndAnswer(QMessageBox::Yes));
        QCOMPARE(elsewhere.read("hives.yml"), writtenMeanwhile);

        workspace.rescan();
        QTRY_VERIFY_WITH_TIMEOUT(workspace.isCurrent(), 30'000);
        QVERIFY(write());
        QCOMPARE(elsewhere.read("hives.yml"), "north: {}\n");
    }

    void changesToOtherLinesAreMerged()
    {
        enter(0, "name", "Mine");
        changeOutside("bees.yml", beesWith("Scout", "Theirs"));
        QVERIFY(!QApplication::activeModalWidget());
        QCOMPARE(saved(), beesWith("Scout", "Theirs").replace("Regina", "Mine"));
        m_ui->run(Command::Undo);
        QCOMPARE(saved(), beesWith("Scout", "Theirs"));
    }

    void aConflictShowsItsLinesAndCanBeUndone()
    {
        enter(0, "name", "Mine");
        enter(2, "name", "Also mine");
        changeOutside("bees.yml", beesWith("Regina", "Theirs"));
        EXPECT_CONTAINS(m_ui->dialog()->findChild<QPlainTextEdit*>()->toPlainText(),
                        "-   name: Mine\n+   name: Theirs\n");
        m_ui->accept();
        EXPECT_TEXT(m_ui->cell(0, "name") + m_ui->cell(2, "name"), "TheirsAlso mine");
        m_ui->run(Command::Undo);
        EXPECT_TEXT(m_ui->cell(0, "name"), "Mine");
    }

    void recoveredWorkIsMergedWithLaterChanges()
    {
        enter(0, "name", "Mine");
        reopen([this] { m_project->write("bees.yml", beesWith("Scout", "Theirs")); });
        QCOMPARE(saved(), beesWith("Scout", "Theirs").replace("Regina", "Mine"));
    }

    void undoDoesNotReachBehindACheckout()
    {
        m_ui->open(u"hives"_s);
        enter(0, "name", "Other file");
        m_ui->open(u"bees"_s);
        enter(0, "name", "Old branch");
        saved();
        changeOutside("bees.yml", beesWith("Regina", "New branch"));
        m_ui->run(Command::Undo);
        EXPECT_TEXT(m_ui->grid()->rows().setName() + m_ui->cell(0, "name"), "hivesNorth hive");
        QVERIFY(!m_ui->window.commands().action(Command::Undo)->isEnabled());
        QCOMPARE(saved(), beesWith("Regina", "New branch"));
    }

    void pastingAsNewChangesNoRecord()
    {
        paste("label\tname\nscout\tAnother\n", Command::PasteAsNew);
        EXPECT_TEXT(m_ui->cell(1, "name") + m_ui->cell(5, "name"), "ScoutAnother");
        EXPECT_TEXT(m_ui->grid()->rows().rowAt(5).label(), "scout_2");
    }

    void aMisspeltHeaderPastesNothing()
    {
        paste("name\thvie\nZoe\tnorth\n", Command::PasteAsNew);
        EXPECT_CONTAINS(m_ui->message(), "\"hvie\"");
        QCOMPARE(saved(), m_bees);
    }

    void anErbCellKeepsItsTag()
    {
        changeOutside("bees.yml", "a:\n  name: <%= 'x' * 2 %>\n  hive: north\nb:\n  name: B\n  hive: north\n");
        m_ui->click(0, "name");
        m_ui->run(Command::Cut);
        EXPECT_TEXT(QApplication::clipboard()->text(), "xx");
        m_ui->click(1, "name");
        m_ui->run(Command::Paste);
        QCOMPARE(saved(), "a:\n  hive: north\nb:\n  name: <%= 'x' * 2 %>\n  hive: north\n"_ba);
    }

    void escapeAsksBeforeItDropsLongText()
    {
        m_ui->click(0, "name");
        m_ui->run(Command::EditLarge);
        TestWindow::type("Her ");
        m_ui->press(Qt::Key_Escape);
        m_ui->answer(u"Cancel"_s);
        m_ui->accept();
        EXPECT_TEXT(m_ui->cell(0, "name"), "Her Regina");
    }

    void aNewSetThatIsUndoneLeavesNoFile()
    {
        m_project->write("db/extra_schema.rb", schemaRb("create_table(:smokers) { |t| t.string :name }"));
        reopen();
        m_ui->run(Command::NewSet);
        TestWindow::type("smok");
        TestWindow::type("ers");
        m_ui->press(Qt::Key_Return);
        QVERIFY2(!QApplication::activeModalWidget(), "One Return is enough");
        QVERIFY(saved("smokers.yml").startsWith("one:"));
        m_ui->run(Command::Undo);
        m_ui->run(Command::Save);
        QVERIFY(!QFile::exists(m_project->path("smokers.yml")));
        QVERIFY(!m_ui->window.workspace().snapshot()->set(u"smokers"_s));
    }

    void csvIsAddedToItsSetAndCanBeUndone()
    {
        (new ui::ConvertDialog(m_ui->window.workspace(), m_project->path("./bees.csv"), "name,hive\nZoe,north\n",
                               &m_ui->window))
            ->open();
        m_ui->accept();
        QCOMPARE(m_project->read("bees.yml"), QByteArray(m_bees + "\nbee_1:\n  name: Zoe\n  hive: north\n"));
        m_ui->run(Command::Undo);
        QCOMPARE(saved(), m_bees);
    }

    void madeFixturesAreAddedOrCanBeUndone()
    {
        m_ui->run(Command::Load);
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->message().startsWith(u"Loaded"), 30'000);
        REQUIRE((*Connection::open({.database = m_project->path("storage/development.sqlite3")}))
                    ->execute(u"UPDATE bees SET name = 'Queen' WHERE name = 'Regina'"_s));
        const auto makeFixtures = [this] {
            m_ui->run(Command::Browse);
            const auto tables = [this] { return m_ui->tabs().currentWidget()->findChild<QTreeWidget*>(); };
            QTRY_VERIFY_WITH_TIMEOUT(tables() && tables()->topLevelItemCount() > 0, 30'000);
            tables()->setCurrentItem(tables()->findItems(u"bees"_s, Qt::MatchStartsWith).first(), 0,
                                     QItemSelectionModel::ClearAndSelect);
            m_ui->tabs().currentWidget()->findChild<QAction*>(u"makeFixtures"_s)->trigger();
        };
        makeFixtures();
        m_ui->accept();
        QCOMPARE(saved(), beesWith("Regina", "Queen"));

        m_ui->run(Command::CloseTab);
        makeFixtures();
        m_ui->dialog()->findChild<QCheckBox*>()->click();
        m_ui->accept();
        m_ui->answer(u"Overwrite"_s);
        QVERIFY(m_project->read("bees.yml") != beesWith("Regina", "Queen"));
        m_ui->run(Command::Undo);
        QCOMPARE(saved(), beesWith("Regina", "Queen"));
    }

    void undoingAWriteWritesToo()
    {
        m_ui->run(Command::DeleteSet);
        m_ui->answer(u"Delete"_s);
        m_ui->run(Command::Undo);
        QCOMPARE(m_project->read("bees.yml"), m_bees);
        m_ui->run(Command::Redo);
        QVERIFY(!QFile::exists(m_project->path("bees.yml")));
    }

    void aWriteSavesNoHalfOfAStep()
    {
        m_ui->open(u"hives"_s);
        m_ui->run(Command::Rename, "polar");
        m_ui->run(Command::RenameSet, "skeps");
        QVERIFY(m_project->read("skeps.yml").contains("polar:"));
        QCOMPARE(m_project->read("bees.yml"), beesWith("hive: north", "hive: polar"));
    }

    void anEditedRecordStaysInAFilteredGrid()
    {
        m_ui->grid()->setSearch(u"south"_s);
        enter(0, "hive", "north");
        EXPECT_TEXT(m_ui->cell(0, "name") + m_ui->cell(0, "hive"), "Nursenorth");
    }

    void theFormPastesIntoItsOwnRecord()
    {
        QApplication::clipboard()->setText(u"one\ntwo\n"_s);
        m_ui->window.findChild<ui::RecordForm*>()->setFocus();
        m_ui->run(Command::Paste);
        EXPECT_TEXT(m_ui->indexOf(0, "name").data(Qt::EditRole).toString() + m_ui->cell(1, "name"), "one\ntwoScout");
    }

    void spaceBlanksNoCell()
    {
        m_ui->click(0, "name");
        m_ui->press(Qt::SHIFT | Qt::Key_Space);
        QVERIFY(m_ui->grid()->selectedColumns().size() > 1);
        m_ui->press(Qt::Key_Space);
        QCOMPARE(saved(), m_bees);
    }

    void aLabelThatIsTickedJoinsTheList()
    {
        m_ui->click(1, "flowers");
        m_ui->press(Qt::Key_F2);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down, Qt::AltModifier);
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), 30'000);
        auto* filter = QApplication::activePopupWidget()->findChild<QLineEdit*>();
        QTest::keyClicks(filter, u"lind"_s);
        QTest::keyClick(filter, Qt::Key_Return);
        if (QWidget* picker = QApplication::activePopupWidget())
            picker->close();
        m_ui->settle();
        QCOMPARE(saved(), beesWith("clover, lavender", "clover, lavender, linden"));
    }

    void theCalendarGivesTheKeyboardBack()
    {
        changeOutside("bees.yml", "a: {name: A, hive: north, hatched_on: 2025-03-01}\n");
        m_ui->click(0, "hatched_on");
        m_ui->press(Qt::Key_F2);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down, Qt::AltModifier);
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), 30'000);
        QWidget* days = QApplication::activePopupWidget()->findChild<QCalendarWidget*>()->findChild<QTableView*>();
        QTest::keyClick(days, Qt::Key_Right);
        QTest::keyClick(days, Qt::Key_Return);
        m_ui->settle();
        EXPECT_TEXT(m_ui->cell(0, "hatched_on"), "2025-03-02");
        QVERIFY(m_ui->grid()->hasFocus());
    }

    void theRecordPanelKeepsItsWidth()
    {
        const auto width = [this] { return m_ui->window.findChild<QDockWidget*>(u"record"_s)->width(); };
        const int first = width();
        for (int restart = 0; restart < 3; ++restart) {
            QVERIFY(m_ui->window.close());
            reopen();
            QCOMPARE(width(), first);
        }
    }
};

QTEST_MAIN(LostText)
#if __has_include("tst_lost_text.moc")
#include "tst_lost_text.moc"
#endif
