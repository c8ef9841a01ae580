#include "tests/ui/demo_window_test.h"
#include "ui/support/message_bar.h"

#include <QComboBox>
#include <QPushButton>
#include <QTreeWidget>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// The commands of the Database menu, each by its effect on the database.
class DatabaseCommands : public DemoWindowTest
{
    Q_OBJECT

    [[nodiscard]] QString names() const { return stored("SELECT name FROM bees ORDER BY name"); }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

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

    void aLoadIsCancelledBeforeItWrites()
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
};

QTEST_MAIN(DatabaseCommands)
#if __has_include("tst_database_commands.moc")
#include "tst_database_commands.moc"
#endif
