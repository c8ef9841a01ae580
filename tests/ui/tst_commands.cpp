#include "core/settings/user_settings.h"
#include "core/source/files.h"
#include "tests/support/rails_app.h"
#include "tests/ui/demo_window_test.h"
#include "ui/diagram/diagram_view.h"
#include "ui/dialogs/place_tree.h"
#include "ui/loading/target_box.h"
#include "ui/support/message_bar.h"

#include <QClipboard>
#include <QComboBox>
#include <QDesktopServices>
#include <QDockWidget>
#include <QMetaEnum>
#include <QPushButton>
#include <QTreeWidget>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// Each command of the menus, by its effect on the text, the view or the database.
class Commands : public DemoWindowTest
{
    Q_OBJECT

    [[nodiscard]] QDockWidget* dock(const char* name) const
    {
        return m_ui->window.findChild<QDockWidget*>(QString::fromLatin1(name));
    }
    [[nodiscard]] QString names() const { return stored("SELECT name FROM bees ORDER BY name"); }

    QList<QUrl> m_opened;

public slots:
    void noteUrl(const QUrl& url) { m_opened.append(url); }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void valuesAreClearedAndTheHistoryWalked()
    {
        m_ui->click(0, "name");
        m_ui->run(Command::SetEmpty);
        QCOMPARE(saved(), beesWith("Regina", "\"\""));
        m_ui->run(Command::SetNull);
        QCOMPARE(saved(), beesWith("Regina", "null"));
        m_ui->run(Command::SetAbsent);
        QCOMPARE(saved(), beesWith("  name: Regina\n", ""));
        m_ui->run(Command::Undo);
        QCOMPARE(saved(), beesWith("Regina", "null"));
        m_ui->run(Command::Redo);
        m_ui->run(Command::Save);
        QCOMPARE(m_project->read("bees.yml"), beesWith("  name: Regina\n", ""));
    }

    void theClipboardMovesCells()
    {
        m_ui->click(0, "name");
        m_ui->run(Command::Copy);
        EXPECT_TEXT(QApplication::clipboard()->text(), "Regina");
        m_ui->click(1, "name");
        m_ui->run(Command::Paste);
        QCOMPARE(saved(), beesWith("Scout", "Regina"));
        m_ui->run(Command::CopyWithHeaders);
        EXPECT_TEXT(QApplication::clipboard()->text(), "label\tname\nscout\tRegina\n");
        m_ui->run(Command::PasteAsNew);
        EXPECT_CONTAINS(QString::fromUtf8(saved()), "\nscout_2:\n  name: Regina\n");
        m_ui->click(0, "caste");
        m_ui->run(Command::Cut);
        EXPECT_TEXT(QApplication::clipboard()->text(), "queen");
        QVERIFY(!saved().contains("queen"));
    }

    void longTextHasAWindow()
    {
        m_ui->click(0, "name");
        m_ui->run(Command::EditLarge, "Queen ");
        QCOMPARE(saved(), beesWith("Regina", "Queen Regina"));
    }

    void problemsAreVisitedAndFixed()
    {
        changeOutside("bees.yml", beesWith("hive: south", "hive: soutg"));
        m_ui->run(Command::NextProblem);
        EXPECT_TEXT(m_ui->cursor(), "nurse/hive");
        m_ui->run(Command::NextProblem);
        EXPECT_TEXT(m_ui->cursor(), "drone/hive");
        m_ui->run(Command::PreviousProblem);
        EXPECT_TEXT(m_ui->cursor(), "nurse/hive");
        m_ui->run(Command::QuickFix);
        QTRY_VERIFY(QApplication::activePopupWidget());
        m_ui->press(Qt::Key_Return);
        EXPECT_TEXT(m_ui->cell(2, "hive") + m_ui->cell(3, "hive"), "southsoutg");
    }

    void theSourceIsCompletedAndCommented()
    {
        changeOutside("bees.yml", "a:\n  name: A\n  hive: sk\n");
        editSource({3, 11});
        m_ui->run(Command::Complete);
        QTRY_VERIFY(QApplication::activePopupWidget());
        m_ui->press(Qt::Key_Return);
        m_ui->run(Command::ToggleComment);
        QCOMPARE(saved(), "a:\n  name: A\n  # hive: skylight\n"_ba);
    }

    void theSourceIsSearched()
    {
        editSource({1, 1});
        m_ui->run(Command::Find);
        TestWindow::type("south");
        QCOMPARE(m_ui->editor()->cursorPosition().line, 16);
        m_ui->run(Command::FindNext);
        QCOMPARE(m_ui->editor()->cursorPosition().line, 21);
        m_ui->run(Command::FindPrevious);
        QCOMPARE(m_ui->editor()->cursorPosition().line, 16);
        m_ui->run(Command::Replace);
        m_ui->press(Qt::Key_Tab);
        TestWindow::type("north");
        m_ui->trigger("replaceAll");
        QCOMPARE(saved(), beesWith("south", "north"));
    }

    void recordsComeAndGo()
    {
        m_ui->run(Command::AddRecord, "zoe");
        const QByteArray zoe = "\nzoe:\n  name: zoe\n  hive: north\n";
        QCOMPARE(saved(), QByteArray(m_bees + zoe));
        m_ui->run(Command::DuplicateRecord);
        QCOMPARE(saved(), QByteArray(m_bees + zoe + QByteArray(zoe).replace("zoe:", "zoe_copy:")));
        m_ui->run(Command::DeleteRecords);
        QTRY_COMPARE(m_ui->grid()->rows().rowCount(), 6);
        m_ui->run(Command::Rename, "ida");
        QCOMPARE(saved(), QByteArray(m_bees + QByteArray(zoe).replace("zoe:", "ida:")));
    }

    void columnsComeAndGo()
    {
        changeOutside("bees.yml", "a:\n  name: A\n  hive: north\n");
        m_ui->run(Command::AddColumn, "caste");
        QCOMPARE(saved(), "a:\n  name: A\n  hive: north\n  caste: worker\n"_ba);
        m_ui->click(0, "name");
        m_ui->run(Command::RenameColumn, "title");
        QCOMPARE(saved(), "a:\n  title: A\n  hive: north\n  caste: worker\n"_ba);
        m_ui->click(0, "title");
        m_ui->run(Command::RemoveColumn);
        QCOMPARE(saved(), "a:\n  hive: north\n  caste: worker\n"_ba);
    }

    void setsComeAndGo()
    {
        const QByteArray notes = m_project->read("notes.yml");
        m_ui->open(u"notes"_s);
        m_ui->run(Command::RenameSet, "memos");
        QCOMPARE(m_project->read("memos.yml"), QByteArray("_fixture:\n  model_class: Note\n\n" + notes));
        QVERIFY(!QFile::exists(m_project->path("notes.yml")));
        EXPECT_TEXT(m_ui->setName(), "memos");
        m_ui->run(Command::DeleteSet);
        m_ui->answer(u"Delete"_s);
        QVERIFY(!QFile::exists(m_project->path("memos.yml")));
        m_ui->run(Command::Undo);
        m_ui->run(Command::Undo);
        QCOMPARE(saved("notes.yml"), notes);
        QVERIFY(!QFile::exists(m_project->path("memos.yml")));

        QVERIFY(QFile::remove(m_project->path("harvests.yml")));
        m_ui->run(Command::Reload);
        QVERIFY(!m_ui->window.workspace().snapshot()->set(u"harvests"_s));
        m_ui->run(Command::NewSet, "harvests");
        QVERIFY(saved("harvests.yml").startsWith("one:\n  hive: north\n"));
    }

    void aSetIsRevealed()
    {
        QDesktopServices::setUrlHandler(u"file"_s, this, "noteUrl");
        m_ui->run(Command::RevealSet);
        QDesktopServices::unsetUrlHandler(u"file"_s);
        QCOMPARE(m_opened, {QUrl::fromLocalFile(m_project->root() + u"/test/fixtures"_s)});
    }

    void oldFormatsBecomeYaml_data()
    {
        QTest::addColumn<Command>("command");
        QTest::newRow("this set") << Command::UpgradeSet;
        QTest::newRow("all sets") << Command::UpgradeAll;
    }

    void oldFormatsBecomeYaml()
    {
        QFETCH(const Command, command);
        QVERIFY(QFile::remove(m_project->path("harvests.yml")));
        changeOutside("harvests.csv", "hive,taken_on,kilograms\nnorth,2024-05-30,3\n");
        m_ui->open(u"harvests"_s);
        m_ui->run(command);
        m_ui->answer(u"Upgrade"_s);
        QVERIFY(m_project->read("harvests.yml").startsWith("harvest_1:\n  hive: north\n"));
        QVERIFY(!QFile::exists(m_project->path("harvests.csv")));
    }

    void csvIsConverted()
    {
        m_project->write("./bees.csv", "name,hive\nZoe,north\n");
        m_ui->run(Command::ConvertCsv);
        m_ui->chooseFile(m_project->path("./bees.csv"));
        m_ui->accept();
        QVERIFY(m_project->read("bees.yml").endsWith("  name: Zoe\n  hive: north\n"));
    }

    void rowsAreExported_data()
    {
        QTest::addColumn<Command>("command");
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QByteArray>("part");
        QTest::newRow("rows") << Command::ExportRows << "./out.csv"_ba
                              << "Regina"_ba;
        QTest::newRow("SQLite") << Command::ExportSQLite << "./out.sql"_ba
                                << "PRAGMA"_ba;
        QTest::newRow("PostgreSQL") << Command::ExportPostgreSQL << "./out.sql"_ba
                                    << "setval"_ba;
        QTest::newRow("MySQL") << Command::ExportMySQL << "./out.sql"_ba
                               << "INSERT INTO `bees`"_ba;
    }

    void rowsAreExported()
    {
        QFETCH(const Command, command);
        QFETCH(const QByteArray, file);
        QFETCH(const QByteArray, part);
        m_ui->run(command);
        m_ui->chooseFile(m_project->path(file));
        QTRY_VERIFY(m_ui->message().startsWith(u"Wrote"));
        QVERIFY(m_project->read(file).contains(part));
    }

    void projectsOpenAndClose()
    {
        const TestProject other{{"ants.yml", "one: {name: One}\n"}};
        m_ui->run(Command::Open);
        m_ui->chooseFile(other.root());
        QPointer<ui::MainWindow> opened;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* window = qobject_cast<ui::MainWindow*>(widget); window && window != &m_ui->window)
                opened = window;
        }
        QVERIFY(opened);
        QCOMPARE(opened->workspace().root(), other.root());
        m_ui->window.commands().action(Command::Quit)->trigger();
        QVERIFY(!m_ui->window.isVisible());
        QTRY_VERIFY(!opened);
    }

    void preferencesAreKept()
    {
        m_ui->run(Command::Preferences);
        m_ui->dialog()->findChildren<QComboBox*>().first()->setCurrentText(u"Light"_s);
        m_ui->accept();
        QCOMPARE(UserSettings().value(u"appearance"_s).toInt(), 1);
    }

    void theAppsRailsIsChosen()
    {
        m_ui->run(Command::AppCommand);
        m_ui->dialog()->findChild<QLineEdit*>()->setText(u"false"_s);
        m_ui->accept();
        EXPECT_TEXT(m_ui->window.workspace().options().appCommand, "false");
        m_ui->run(Command::UseApp);
        EXPECT_TEXT(m_ui->window.workspace().options().appCommand, "");
    }

    void problemsAreFixedOrAccepted()
    {
        changeOutside("bees.yml",
                      beesWith("Regina", "NO").replace("Scout", "nil").replace("caste: drone", "caste: dorne"));
        m_ui->run(Command::FixSafely);
        QCOMPARE(saved(), beesWith("Regina", "\"NO\"").replace("Scout", "nil").replace("caste: drone", "caste: dorne"));
        m_ui->run(Command::AcceptProblems);
        QCOMPARE(m_ui->problems(), 0);
    }

    void validationsRunInTheAppsRails()
    {
        const TestProject app;
        copyRailsApp(app);
        app.write("app/models/person.rb",
                  "class Person < ActiveRecord::Base\n  acts_as_tree\n  validates :name, presence: true\nend\n");
        TestWindow ui(app.root());
        ui.run(Command::Validate);
        ui.accept();
        QTRY_VERIFY_WITH_TIMEOUT(!ui.grid()->rows().findingsAt(1, ui.indexOf(1, "name").column()).isEmpty(), 60'000);
        EXPECT_CONTAINS(ui.grid()->rows().findingsAt(1, -1).first().message, "Name can't be blank");
    }

    void aboutNamesTheProgram()
    {
        m_ui->run(Command::About);
        EXPECT_CONTAINS(m_ui->window.findChild<QMessageBox*>()->text(), "Rails-style fixtures");
    }

    void placesAreVisited()
    {
        m_ui->click(2, "hive");
        m_ui->run(Command::Follow);
        EXPECT_TEXT(m_ui->cursor(), "south/name");
        m_ui->run(Command::Back);
        EXPECT_TEXT(m_ui->cursor(), "nurse/hive");
        m_ui->run(Command::Forward);
        EXPECT_TEXT(m_ui->cursor(), "south/name");
        m_ui->run(Command::FindUsages);
        QTRY_COMPARE(dock("usages")->windowTitle(), u"Usages of south (5)"_s);
        m_ui->run(Command::PreviousTab);
        EXPECT_TEXT(m_ui->setName(), "bees");
        m_ui->run(Command::NextTab);
        EXPECT_TEXT(m_ui->setName(), "hives");
        m_ui->run(Command::CloseTab);
        QCOMPARE(m_ui->tabs().count(), 1);
        m_ui->run(Command::FindAnything);
        TestWindow::type("keepers(:bo)");
        m_ui->press(Qt::Key_Return);
        QTRY_COMPARE(m_ui->cursor(), u"bo/name"_s);
    }

    void panesAreShownAndFocused()
    {
        m_ui->run(Command::ShowSource);
        QVERIFY(m_ui->editor()->isVisible() && !m_ui->grid()->isVisible());
        m_ui->run(Command::ShowRows);
        QVERIFY(!m_ui->editor()->isVisible() && m_ui->grid()->isVisible());
        m_ui->run(Command::ShowBoth);
        QVERIFY(m_ui->editor()->isVisible() && m_ui->grid()->hasFocus());
        m_ui->run(Command::NextPane);
        QVERIFY(m_ui->editor()->hasFocus());
        for (const auto& [command, name] : {std::pair(Command::ShowSets, "sets"),
                                            {Command::ShowRecord, "record"},
                                            {Command::ShowProblems, "problems"},
                                            {Command::ShowUsages, "usages"}}) {
            const bool wasVisible = dock(name)->isVisible();
            m_ui->run(command);
            QCOMPARE(dock(name)->isVisible(), !wasVisible);
            QCOMPARE(m_ui->window.commands().action(command)->isChecked(), !wasVisible);
        }
    }

    void rowsAreSortedAndFiltered()
    {
        m_ui->click(0, "name");
        m_ui->run(Command::Sort);
        EXPECT_TEXT(m_ui->cell(0, "name"), "Forager");
        m_ui->run(Command::FilterRow);
        TestWindow::type("dro");
        m_ui->settle();
        EXPECT_TEXT(m_ui->cell(0, "name") + m_ui->cell(1, "name"), "Idler");
    }

    void unusedRecordsAreFiltered()
    {
        m_project->write("test/bee_test.rb", "bees(:regina, :nurse, :drone)\n");
        m_ui->run(Command::Reload);
        m_ui->run(Command::UnusedRecords);
        EXPECT_TEXT(m_ui->cell(0, "name") + m_ui->cell(1, "name") + m_ui->cell(2, "name"), "ScoutForager");
        EXPECT_CONTAINS(m_ui->message(), "may still count or query");
    }

    void columnsAreHiddenAndShown()
    {
        m_ui->click(0, "name");
        m_ui->run(Command::HideColumn);
        EXPECT_TEXT(m_ui->columns(), "hive *, hatched_on, caste, flowers, id");
        m_ui->run(Command::ShowColumns);
        EXPECT_TEXT(m_ui->columns(), "name *, hive *, hatched_on, caste, flowers, id, created_at, updated_at");
        m_ui->run(Command::UnusedColumns);
        EXPECT_TEXT(m_ui->columns(), "name *, hive *, hatched_on, caste, flowers, id");
        const auto width = [this] { return m_ui->grid()->columnWidth(m_ui->indexOf(0, "hive").column()); };
        const int withoutIds = width();
        m_ui->run(Command::ShowIds);
        QVERIFY(width() >= withoutIds + m_ui->grid()->fontMetrics().horizontalAdvance(u"472527045"_s));
    }

    void diagramsAreDrawn()
    {
        const auto titles = [this] {
            QStringList list;
            for (const ui::GraphNode& node : m_ui->tabs().page()->findChild<ui::DiagramView*>()->graph().nodes)
                list.append(node.title);
            list.sort();
            return list.join(u' ');
        };
        m_ui->run(Command::Diagram);
        QTRY_COMPARE(titles(), u"bees flowers hives notes"_s);
        m_ui->open(u"bees"_s);
        m_ui->click(1, "name");
        m_ui->run(Command::RecordDiagram);
        QTRY_COMPARE(titles(), u"clover lavender north scout"_s);
    }

    void loadsArePlannedMadeAndUndone()
    {
        load();
        EXPECT_TEXT(names(), "Forager,Idler,Nurse,Regina,Scout");
        enter(0, "name", "Second");
        m_ui->run(Command::Plan);
        m_ui->dialog();
        EXPECT_CONTAINS(names(), "Regina");
        m_ui->accept();
        awaitLoad();
        EXPECT_CONTAINS(names(), "Second");
        m_ui->run(Command::Restore);
        m_ui->accept();
        awaitLoad();
        EXPECT_CONTAINS(names(), "Regina");
        m_ui->run(Command::RestoreEarlier);
        auto* loads = m_ui->dialog()->findChild<QComboBox*>();
        loads->setCurrentIndex(loads->count() - 1);
        m_ui->accept();
        m_ui->accept();
        awaitLoad();
        EXPECT_TEXT(names(), "");
    }

    void aLostRowIsShownAndItsLoadCanBeUndone()
    {
        load();
        EXPECT_TEXT(stored("UPDATE bees SET id = 7, name = 'Handmade' WHERE name = 'Idler' RETURNING id"), "7");
        m_ui->run(Command::Plan);
        auto* tables = m_ui->dialog()->findChild<QTreeWidget*>();
        QTreeWidgetItem* bees = tables->findItems(u"bees"_s, Qt::MatchExactly).first();
        bees->setExpanded(true);
        EXPECT_CONTAINS(bees->child(0)->text(0), "name: Handmade");
        m_ui->accept();
        awaitLoad();
        auto* offer = m_ui->window.findChild<ui::MessageBar*>()->findChild<QPushButton*>();
        EXPECT_TEXT(offer->text(), "Undo");
        offer->click();
        m_ui->accept();
        awaitLoad();
        EXPECT_CONTAINS(names(), "Handmade");
    }

    void appendingDeletesNothing()
    {
        load();
        changeOutside("bees.yml", m_bees.left(m_bees.indexOf("forager:")) + "zoe: {name: Zoe, hive: north}\n");
        m_ui->run(Command::Append);
        load();
        EXPECT_TEXT(names(), "Forager,Idler,Nurse,Regina,Scout,Zoe");
    }

    void aLoadIsCancelled()
    {
        m_ui->window.commands().action(Command::Load)->trigger();
        load(Command::CancelLoad);
        EXPECT_CONTAINS(m_ui->message(), "cancelled");
        QVERIFY(!names().contains(u"Regina"));
    }

    void recordsAreLoadedAndKeptAsSelections()
    {
        m_ui->click(2, "name");
        load(Command::LoadRecords);
        EXPECT_TEXT(names(), "Nurse");
        m_ui->run(Command::SaveRecordsAsSelection, "few");
        EXPECT_CONTAINS(QString::fromUtf8(m_project->read("./.fixtura.yml")), "few: [\"bees:nurse\"]");
        m_ui->run(Command::SaveTicksAsSelection, "all");
        EXPECT_CONTAINS(QString::fromUtf8(m_project->read("./.fixtura.yml")), "all: [apiaries, bees, flowers,");
    }

    void aDatabaseIsNamedByUrlAndBrowsed()
    {
        m_ui->run(Command::Connect);
        QTest::keyClicks(m_ui->dialog()->findChild<QLineEdit*>(u"url"_s), u"sqlite3:storage/other.sqlite3"_s);
        m_ui->accept();
        load();
        QVERIFY(QFile::exists(m_project->path("storage/other.sqlite3")));
        m_ui->run(Command::Browse);
        QTRY_COMPARE(m_ui->tabs().page()->title(), u"other.sqlite3"_s);
    }

    void everyCommandHasATest()
    {
        // These two name commands without trying what they do.
        const QDir folder(QString::fromUtf8(FIXTURA_TESTS_DIR "/ui"));
        QStringList files = folder.entryList(QDir::Files);
        files.removeAll(u"tst_shortcuts.cpp");
        files.removeAll(u"tst_random_commands.cpp");
        QString tests;
        for (const QString& file : std::as_const(files))
            tests += QString::fromUtf8(*readFile(folder.filePath(file)));
        const QMetaEnum ids = QMetaEnum::fromType<Command>();
        QStringList untested;
        for (int index = 0; index < ids.keyCount(); ++index) {
            const QString name = QString::fromLatin1(ids.key(index));
            if (!tests.contains(QRegularExpression(uR"(Command::%1\b)"_s.arg(name))))
                untested.append(name);
        }
        EXPECT_TEXT(untested.join(u' '), "");
    }
};

QTEST_MAIN(Commands)
#if __has_include("tst_commands.moc")
#include "tst_commands.moc"
#endif
