#include "core/settings/user_settings.h"
#include "core/source/files.h"
#include "tests/support/rails_app.h"
#include "tests/ui/demo_window_test.h"

#include <QClipboard>
#include <QComboBox>
#include <QDesktopServices>
#include <QMetaEnum>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// The commands of the File, Edit, Record, Check and Help menus, each by its effect.
class Commands : public DemoWindowTest
{
    Q_OBJECT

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
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), 30'000);
        m_ui->press(Qt::Key_Return);
        EXPECT_TEXT(m_ui->cell(2, "hive") + m_ui->cell(3, "hive"), "southsoutg");
    }

    void theSourceIsCompletedAndCommented()
    {
        changeOutside("bees.yml", "a:\n  name: A\n  hive: sk\n");
        editSource({3, 11});
        m_ui->run(Command::Complete);
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), 30'000);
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
        QTRY_COMPARE_WITH_TIMEOUT(m_ui->grid()->rows().rowCount(), 6, 30'000);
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
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->message().startsWith(u"Wrote"), 30'000);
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
        QTRY_VERIFY_WITH_TIMEOUT(!opened, 30'000);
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
