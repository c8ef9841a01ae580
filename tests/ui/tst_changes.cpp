#include "tests/ui/demo_window_test.h"
#include "ui/editor/code_view.h"
#include "ui/panels/changes_panel.h"

#include <QLabel>
#include <QProcess>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// Reviewing in the window: changes since HEAD, conflicts, queries and stored rows.
class Changes : public DemoWindowTest
{
    Q_OBJECT

    void commitAll()
    {
        const QStringList git{
            u"-C"_s, m_project->root(), u"-c"_s, u"user.name=Test"_s, u"-c"_s, u"user.email=test@example.com"_s};
        for (const QString& step : {u"init -q"_s, u"add -A"_s, u"commit -qm Step"_s})
            QCOMPARE(QProcess::execute(u"git"_s, git + step.split(u' ')), 0);
    }

    [[nodiscard]] ui::ChangesPanel& panel() const { return *m_ui->window.findChild<ui::ChangesPanel*>(); }

    /// "label/column" for each line of the panel.
    [[nodiscard]] QString listed() const
    {
        QStringList lines;
        for (int line = 0; line < panel().topLevelItemCount(); ++line)
            lines.append(panel().topLevelItem(line)->text(1) + u'/' + panel().topLevelItem(line)->text(2));
        return lines.join(u' ');
    }

    void startAtHead()
    {
        commitAll();
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->window.workspace().headChanges().head(), 30'000);
        m_ui->run(Command::ShowChanges);
    }

    [[nodiscard]] QTableView& table() const { return *m_ui->tabs().page()->findChild<QTableView*>(); }

    [[nodiscard]] QModelIndex cellAt(int row, const QString& column) const
    {
        for (int place = 0; place < table().model()->columnCount(); ++place) {
            if (table().model()->headerData(place, Qt::Horizontal) == column)
                return table().model()->index(row, place);
        }
        return {};
    }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void aSchemaThatCannotBeReadIsNamedInPlaceOfTheChanges()
    {
        startAtHead();
        enter(1, "name", "Ranger");
        QTRY_COMPARE_WITH_TIMEOUT(listed(), u"scout/name"_s, 30'000);
        m_project->write("db/schema.rb", m_project->read("db/schema.rb") + "end\n");
        QTRY_VERIFY_WITH_TIMEOUT(panel().topLevelItem(0)->text(0).contains(u"cannot be compared. db/schema.rb"),
                                 30'000);
        QCOMPARE(panel().topLevelItemCount(), 1);
    }

    void aChangedCellIsMarkedAndReverted()
    {
        startAtHead();
        enter(1, "name", "Ranger");
        enter(1, "hatched_on", "2024-01-02");
        QTRY_COMPARE_WITH_TIMEOUT(listed(), u"scout/name scout/hatched_on"_s, 30'000);
        EXPECT_CONTAINS(m_ui->indexOf(1, "name").data(Qt::ToolTipRole).toString(), "At HEAD: Scout");
        QVERIFY(!m_ui->grid()->rows().changeAt(m_ui->indexOf(1, "hive")));

        m_ui->run(Command::ChangedRecords);
        QCOMPARE(m_ui->grid()->rows().rowCount(), 1);
        m_ui->click(0, "hatched_on");
        m_ui->run(Command::RevertCells);
        QCOMPARE(saved(), beesWith("name: Scout", "name: Ranger"));
        commitAll();
        QTRY_COMPARE_WITH_TIMEOUT(m_ui->grid()->rows().rowCount(), 0, 30'000);
    }

    void addedAndRemovedRecordsAreReverted()
    {
        startAtHead();
        const QByteArray nurse = "nurse:\n  name: Nurse\n  hive: south\n  hatched_on: <%= 6.days.ago.to_date %>\n";
        changeOutside("bees.yml",
                      beesWith(QByteArray(nurse + '\n').constData(), "rookie:\n  name: Rookie\n  hive: north\n\n"));
        QTRY_COMPARE_WITH_TIMEOUT(listed(), u"rookie/ nurse/"_s, 30'000);
        panel().setFocus();
        panel().selectAll();
        m_ui->run(Command::RevertRecords);
        QCOMPARE(saved(), beesWith(QByteArray(nurse + '\n').constData(), "") + '\n' + nurse);
    }

    void aRecordKeepsItsValueWhenItsDefaultsHaveChanged()
    {
        startAtHead();
        changeOutside("hives.yml", m_project->read("hives.yml").replace("frames: 10", "frames: 12"));
        QTRY_COMPARE_WITH_TIMEOUT(listed(), u"north/frames south/frames"_s, 30'000);
        m_ui->open(u"hives"_s);
        m_ui->click(1, "frames");
        m_ui->run(Command::RevertCells);
        QTRY_COMPARE_WITH_TIMEOUT(listed(), u"north/frames"_s, 30'000);
        EXPECT_TEXT(m_ui->cell(1, "frames"), "10");
    }

    void aConflictOffersOursTheirsOrBoth()
    {
        changeOutside("bees.yml", beesWith("  name: Idler\n",
                                           "<<<<<<< HEAD\n  name: Ours\n=======\n  name: Theirs\n>>>>>>> other\n"));
        m_ui->run(Command::NextProblem);
        m_ui->run(Command::QuickFix);
        QTRY_VERIFY_WITH_TIMEOUT(QApplication::activePopupWidget(), 30'000);
        const QList<QAction*> offers = QApplication::activePopupWidget()->actions();
        EXPECT_TEXT(offers.value(0)->text() + u'|' + offers.value(2)->text(), "Keep ours|Keep both");
        QApplication::activePopupWidget()->close();
        offers[1]->trigger();
        m_ui->settle();
        QCOMPARE(saved(), beesWith("Idler", "Theirs"));
    }

    void aQueryLeadsToItsRecord()
    {
        m_ui->run(Command::Query);
        QTRY_COMPARE_WITH_TIMEOUT(table().model()->rowCount(), 5, 30'000);
        auto* editor = m_ui->tabs().page()->findChild<ui::CodeView*>();
        editor->setPlainText(u"DELETE FROM bees"_s);
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->window.findChild<QLabel*>(u"queryStatus"_s)->text().contains(u"only read"),
                                 30'000);
        editor->setPlainText(u"SELECT bees._label, hives.id, frames FROM bees JOIN hives ON hives.id = hive_id "
                             "WHERE frames < 10"_s);
        QTRY_COMPARE_WITH_TIMEOUT(table().model()->rowCount(), 1, 30'000);
        EXPECT_TEXT(cellAt(0, u"_label"_s).data().toString(), "forager");
        table().setCurrentIndex(cellAt(0, u"frames"_s));
        table().setFocus();
        m_ui->press(Qt::Key_Return);
        EXPECT_TEXT(m_ui->setName() + u':' + m_ui->grid()->currentRow().label(), "hives:skylight");
    }

    void storedRowsLeadThroughTheirKeys()
    {
        load();
        m_ui->run(Command::Browse);
        const auto tables = [this] { return m_ui->tabs().page()->findChild<QTreeWidget*>(); };
        QTRY_VERIFY_WITH_TIMEOUT(tables() && tables()->topLevelItemCount() > 0, 30'000);
        tables()->setCurrentItem(tables()->findItems(u"bees"_s, Qt::MatchExactly).first());
        m_ui->tabs().page()->focusSearch();
        TestWindow::type("Regina");
        QTRY_VERIFY_WITH_TIMEOUT(table().model()->rowCount() == 1 && cellAt(0, u"caste"_s).isValid(), 30'000);
        EXPECT_CONTAINS(cellAt(0, u"caste"_s).data().toString(), "queen");

        table().setCurrentIndex(cellAt(0, u"hive_id"_s));
        m_ui->trigger("followKey");
        QTRY_COMPARE_WITH_TIMEOUT(cellAt(0, u"name"_s).data().toString(), u"North hive"_s, 30'000);
        QCOMPARE(table().model()->rowCount(), 1);
        QCOMPARE(m_ui->window.findChild<QTreeWidget*>(u"otherRow"_s)->findItems(u"North hive"_s, {}, 1).size(), 1);
        m_ui->trigger("showFixtureRecord");
        EXPECT_TEXT(m_ui->setName() + u':' + m_ui->grid()->currentRow().label(), "hives:north");
    }

    void aReplacedFolderIsStillFollowed()
    {
        const QString folder = m_project->root() + u"/test/fixtures"_s;
        QCOMPARE(QProcess::execute(u"cp"_s, {u"-r"_s, folder, folder + u"_new"_s}), 0);
        QVERIFY(QDir().rename(folder, folder + u"_old"_s) && QDir().rename(folder + u"_new"_s, folder));
        for (const char* name : {"First", "Second"}) {
            changeOutside("bees.yml", beesWith("Regina", name));
            EXPECT_TEXT(m_ui->cell(0, "name"), name);
        }
    }
};

QTEST_MAIN(Changes)
#if __has_include("tst_changes.moc")
#include "tst_changes.moc"
#endif
