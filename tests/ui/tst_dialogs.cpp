#include "core/source/files.h"
#include "tests/support/test_loads.h"
#include "tests/ui/test_window.h"
#include "ui/import/convert_dialog.h"
#include "ui/loading/target_box.h"
#include "ui/models/stored_table_model.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMimeData>
#include <QTableWidget>
#include <QToolBar>
#include <QTreeWidget>

using namespace fixtura;
using namespace fixtura::test;

class Dialogs : public QObject
{
    Q_OBJECT

private slots:
    void init() { isolateUser(); }

    void theDemoLoadsAtOneClick()
    {
        TestProject project;
        TestWindow ui(project.addDemo().root());
        const QRect link = ui.grid()->visualRect(ui.indexOf(2, "hive"));
        QTest::mouseClick(ui.grid()->viewport(), Qt::LeftButton, {}, {link.left() + 12, link.center().y()});
        ui.settle();
        EXPECT_TEXT(ui.grid()->rows().setName() + ui.grid()->currentRow().label(), "hivessouth");

        const auto* bar = ui.window.findChild<QToolBar*>(u"tools"_s);
        QTest::mouseClick(bar->widgetForAction(ui.window.findChild<QAction*>(u"load"_s)), Qt::LeftButton);
        QTRY_VERIFY_WITH_TIMEOUT(ui.message().startsWith(u"Loaded 31 row"), 30'000);
        const auto rows =
            (*Connection::open({.database = project.path("storage/development.sqlite3")}))
                ->select(u"SELECT h.name FROM bees b JOIN hives h ON h.id = b.hive_id WHERE b.name = 'Nurse'"_s);
        EXPECT_TEXT(rows->at(0).at(0).toString(), "South hive");
    }

    void aDroppedFileOpensOrConverts()
    {
        TestProject project;
        TestWindow ui(project.addDemo().root());
        const auto drop = [&](const QString& path) {
            QMimeData data;
            data.setUrls({QUrl::fromLocalFile(path)});
            QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(&ui.window, &enter);
            QApplication::sendEvent(&ui.window, &release);
            ui.settle();
        };
        drop(project.path("hives.yml"));
        EXPECT_TEXT(ui.grid()->rows().setName(), "hives");
        project.write("./import.csv", "name\nZoe\n");
        drop(project.path("./import.csv"));
        QVERIFY(qobject_cast<ui::ConvertDialog*>(ui.dialog()));
    }

    void convertWritesWhatItShows()
    {
        TestProject project;
        TestWindow ui(project.addDemo().root());
        auto* dialog = new ui::ConvertDialog(ui.window.workspace(), project.path("./bees.csv"),
                                             "Name;Hatched on\nZo\xEB;03/04/2025\n", &ui.window);
        dialog->open();
        ui.settle();
        auto* table = dialog->findChild<QTableWidget*>();
        QTest::keyClick(dialog->findChild<QComboBox*>(u"encoding"_s), Qt::Key_Down);
        QTRY_COMPARE_WITH_TIMEOUT(table->rowCount(), 1, 30'000);
        EXPECT_TEXT(table->item(0, 0)->text(), "Zoë");
        QVERIFY2(!dialog->acceptButton()->isEnabled(), "The date is ambiguous");

        QTest::keyClick(dialog->findChild<QComboBox*>(u"dateOrder"_s), Qt::Key_Down);
        QTest::keyClick(dialog->findChild<QComboBox*>(u"labels"_s), Qt::Key_Down);
        const char* const yaml = "zoe:\n  name: Zoë\n  hatched_on: 2025-04-03\n";
        QTRY_COMPARE_WITH_TIMEOUT(dialog->findChild<QPlainTextEdit*>()->toPlainText(), QString::fromUtf8(yaml), 30'000);
        auto* output = dialog->findChild<QLineEdit*>(u"output"_s);
        output->selectAll();
        QTest::keyClicks(output, project.path("./out.yml"));
        ui.accept();
        QTRY_COMPARE_WITH_TIMEOUT(project.read("./out.yml"), QByteArray(yaml), 30'000);
    }

    void thePlanOffersToLoadTheRest()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE hives (id AUTO, name text)");
        const TestProject project{
            {"hives.yml",
             "north:\n  name: <%= BCrypt::Password.create('a', cost: 5) %>\nsouth:\n  name: <%= Gone.name %>\n"},
            {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        TestWindow ui(project.root());
        EXPECT_TEXT(ui.cell(0, "name").left(7), "$2a$04$");
        ui.press(Qt::CTRL | Qt::Key_L);
        const auto* leftOut = ui.dialog()->findChild<QTreeWidget*>(u"leftOut"_s);
        QCOMPARE(leftOut->topLevelItemCount(), 1);
        EXPECT_TEXT(leftOut->topLevelItem(0)->text(0), "hives:south");
        EXPECT_TEXT(ui.dialog()->acceptButton()->text(), "&Load the Rest");
        ui.accept();
        QTRY_VERIFY_WITH_TIMEOUT(ui.message().startsWith(u"Loaded 1 row"), 30'000);
        EXPECT_CONTAINS(ui.message(), "Left out: hives:south.");
        EXPECT_TEXT(database.select("SELECT substr(name, 1, 7) FROM hives"), "$2a$05$");
    }

    void thePlanOffersPlaceholders()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE hives (id AUTO, name text NOT NULL)");
        const TestProject project{{"hives.yml", "north:\n  name: North\nsouth:\n  name: <%= Gone.name %>\n"},
                                  {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        TestWindow ui(project.root());
        ui.press(Qt::CTRL | Qt::Key_L);
        QVERIFY(ui.dialog());
        QTest::mouseClick(ui.dialog()->findChild<QPushButton*>(u"usePlaceholders"_s), Qt::LeftButton);

        QTRY_VERIFY_WITH_TIMEOUT(ui.window.findChild<QTreeWidget*>(u"placeholders"_s), 30'000);
        EXPECT_TEXT(ui.window.findChild<QTreeWidget*>(u"placeholders"_s)->topLevelItem(0)->text(0),
                    "hives:south, name");
        ui.accept();
        QTRY_VERIFY_WITH_TIMEOUT(ui.message().startsWith(u"Loaded 2 row"), 30'000);
        EXPECT_TEXT(database.select("SELECT count(*) FROM hives WHERE name = 'placeholder-1'"), "1");
    }

    void everyLoadOverAHandMadeRowAsks()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE hives (id AUTO, name text)");
        const TestProject project{{"hives.yml", "north: {name: North}\n"},
                                  {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        TestWindow ui(project.root());
        const auto mine = [&] { return database.select("SELECT count(*) FROM hives WHERE name = 'Mine'"); };
        for (int round = 0; round < 2; ++round) {
            database.execute("INSERT INTO hives VALUES (1, 'Mine')");
            ui.press(Qt::CTRL | Qt::Key_L);
            QVERIFY(ui.dialog());
            EXPECT_TEXT(mine(), "1");
            ui.accept();
            QTRY_COMPARE_WITH_TIMEOUT(mine(), u"0"_s, 30'000);
            QTRY_VERIFY_WITH_TIMEOUT(ui.window.findChild<QAction*>(u"load"_s)->isEnabled(), 30'000);
        }
    }

    void handMadeRowsCanBeKeptAsFixtures()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE hives (id AUTO, name text)");
        const TestProject project{{"hives.yml", "north: {name: North}\nsouth: {name: South}\n"},
                                  {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        TestWindow ui(project.root());
        ui.press(Qt::CTRL | Qt::Key_L);
        QTRY_VERIFY_WITH_TIMEOUT(ui.message().startsWith(u"Loaded 2 row"), 30'000);
        database.execute("INSERT INTO hives VALUES (7, 'Mine');\nUPDATE hives SET name = 'Sunny' WHERE name = 'South'");

        ui.press(Qt::CTRL | Qt::Key_L);
        ui.dialog()->findChild<QPushButton*>(u"keepAsFixtures"_s)->click();
        ui.accept();
        QTRY_VERIFY_WITH_TIMEOUT(ui.dialog()->windowTitle() == u"Plan", 30'000);
        QVERIFY2(!ui.dialog()->findChild<QPushButton*>(u"keepAsFixtures"_s), "No row is left to lose");
        ui.accept();
        QTRY_VERIFY_WITH_TIMEOUT(ui.message().startsWith(u"Loaded 3 row"), 30'000);
        EXPECT_TEXT(database.select("SELECT name, id = 7 FROM hives ORDER BY name"), "Mine|1\nNorth|0\nSunny|0");
        ui.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(project.read("hives.yml"),
                 "north: {name: North}\nsouth: {name: Sunny}\nmine:\n  id: 7\n  name: Mine\n");
    }

    void theDatabaseListTellsWhereEachSetGoes()
    {
        const TestProject project{
            {"hives.yml", "north: {}\n"},
            {"visits.yml", "first: {}\n"},
            {"app/models/visit.rb", "class Visit < ActiveRecord::Base\n  connects_to database: {writing: :log}\nend\n"},
            {"config/database.yml", "development:\n  primary: {url: 'postgresql:///apiary'}\n"
                                    "  log: {url: 'postgresql:///the_long_log_of_all_visits_to_the_apiary'}\n"}};
        TestWindow ui(project.root());
        auto* box = ui.window.findChild<ui::TargetBox*>();
        QTRY_VERIFY_WITH_TIMEOUT(box->isReady(), 30'000);
        box->showPopup();
        const QString expected = u"postgresql:///apiary  ←  all other sets\n"
                                 u"postgresql:///the_long_log_of_all_visits_to_the_apiary  ←  visits"_s;
        QTRY_COMPARE_WITH_TIMEOUT(box->itemData(0, Qt::AccessibleDescriptionRole).toString(), expected, 30'000);
        QVERIFY(box->view()->width() >= box->fontMetrics().horizontalAdvance(expected.section(u'\n', 1)));
    }

    void aSelectionIsSavedAndLoaded()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE hives (id AUTO, name text)");
        const TestProject project{{"hives.yml", "north: {name: North}\nsouth: {name: South}\nwest: {name: West}\n"},
                                  {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        const QString settings = project.root() + u"/.fixtura.yml"_s;
        REQUIRE(writeFile(settings, "# ours\nversion: 1\n"));
        TestWindow ui(project.root());
        const auto names = [&] { return database.select("SELECT name FROM hives ORDER BY name"); };
        const auto trigger = [&](const QString& name) {
            QTRY_VERIFY_WITH_TIMEOUT(ui.window.findChild<QAction*>(name)->isEnabled(), 30'000);
            ui.window.findChild<QAction*>(name)->trigger();
        };
        ui.open(u"hives"_s);
        for (const int row : {1, 2}) {
            ui.click(row, "name");
            trigger(u"saveRecordsAsSelection"_s);
            ui.settle();
            TestWindow::type("sunny");
            ui.accept();
        }
        EXPECT_TEXT(QString::fromUtf8(*readFile(settings)),
                    "# ours\nversion: 1\n\nselections:\n  sunny: [\"hives:south\", \"hives:west\"]\n");

        trigger(u"loadRecords"_s);
        QTRY_COMPARE_WITH_TIMEOUT(names(), u"West"_s, 30'000);
        QTRY_VERIFY_WITH_TIMEOUT(ui.window.findChild<QAction*>(u"load"_s)->isEnabled(), 30'000);
        auto* menu = ui.window.findChild<QMenu*>(u"selections"_s);
        emit menu->aboutToShow();
        EXPECT_TEXT(menu->actions().first()->text(), "sunny");
        menu->actions().first()->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(names(), u"South\nWest"_s, 30'000);
    }

    void loadAsksOnlyForRowsThatNoLoadPutThere()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE hives (id AUTO, name text);\nINSERT INTO hives VALUES (1, 'Mine')");
        const TestProject project{{"hives.yml", "north: {name: North}\n"},
                                  {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        TestWindow ui(project.root());
        const auto names = [&] { return database.select("SELECT name FROM hives"); };
        ui.press(Qt::CTRL | Qt::Key_L);
        ui.dialog();
        EXPECT_TEXT(names(), "Mine");
        ui.accept();
        QTRY_VERIFY_WITH_TIMEOUT(ui.message().startsWith(u"Loaded 1 row"), 30'000);

        ui.click(0, "name");
        TestWindow::type("Unsaved");
        ui.press(Qt::CTRL | Qt::Key_L);
        QTRY_COMPARE_WITH_TIMEOUT(names(), u"Unsaved"_s, 30'000);
        QVERIFY(!QApplication::activeModalWidget());

        ui.press(Qt::CTRL | Qt::Key_B);
        QTRY_VERIFY_WITH_TIMEOUT(ui.window.findChild<ui::StoredTableModel*>(), 30'000);
        ui.settle();
        const auto* browsed = ui.window.findChild<ui::StoredTableModel*>();
        QTRY_COMPARE_WITH_TIMEOUT(browsed->rowCount(), 1, 30'000);
        EXPECT_CONTAINS(browsed->headerData(0, Qt::Vertical).toString(), "north");

        auto* undo = ui.window.findChild<QAction*>(u"restore"_s);
        QTRY_VERIFY_WITH_TIMEOUT(undo->isEnabled(), 30'000);
        undo->trigger();
        ui.accept();
        QTRY_COMPARE_WITH_TIMEOUT(names(), u"North"_s, 30'000);
    }
};

QTEST_MAIN(Dialogs)
#if __has_include("tst_dialogs.moc")
#include "tst_dialogs.moc"
#endif
