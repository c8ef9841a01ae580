#include "tests/support/test_loads.h"
#include "tests/ui/demo_window_test.h"
#include "ui/diagram/diagram_view.h"
#include "ui/editor/find_bar.h"
#include "ui/grid/column_layout.h"
#include "ui/grid/record_form.h"
#include "ui/import/convert_dialog.h"
#include "ui/models/stored_table_model.h"
#include "ui/panels/problems_panel.h"
#include "ui/panels/sets_panel.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QRadioButton>
#include <QTreeWidget>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// What makes the window fit for a set with many columns, and an app with many sets.
class RowsFirst : public DemoWindowTest
{
    Q_OBJECT

    template <typename Panel, typename Part>
    [[nodiscard]] Part* partOf() const
    {
        return m_ui->window.findChild<Panel*>()->template findChild<Part*>();
    }

    [[nodiscard]] static QString linesOf(const QAbstractItemModel& model, int column = 0)
    {
        QStringList lines;
        for (int row = 0; row < model.rowCount(); ++row)
            lines.append(model.index(row, column).data().toString());
        return lines.join(u'|');
    }

    [[nodiscard]] QString findingsOf(int row, const char* key) const
    {
        QStringList messages;
        for (const Finding& finding : m_ui->grid()->rows().findingsAt(row, m_ui->indexOf(row, key).column()))
            messages.append(finding.message);
        return messages.join(u'|');
    }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void theGridHasMostOfANewWindow()
    {
        m_ui->window.resize(1440, 900);
        m_ui->settle();
        QVERIFY(2 * m_ui->grid()->width() * m_ui->grid()->height() > 1440 * 900);
    }

    void typedColumnsComeFirstAndUnusedOnesFold()
    {
        changeOutside(
            "hives.yml",
            "DEFAULTS: &D\n  apiary: orchard\na:\n  <<: *D\n  frames: 1\n  name: A\nb:\n  <<: *D\n  frames: 2\n  name: B\n");
        m_ui->open(u"hives"_s);
        EXPECT_TEXT(m_ui->columns(), "frames, name *, apiary *, id");
        EXPECT_CONTAINS(m_ui->window.commands().action(Command::UnusedColumns)->iconText(), "3 unused");
        for (const int row : {0, 1}) {
            m_ui->click(row, "frames");
            m_ui->run(Command::SetAbsent);
        }
        EXPECT_TEXT(m_ui->columns(), "frames, name *, apiary *, id");
    }

    void choicesAreRememberedForEachSet()
    {
        m_ui->run(Command::UnusedColumns);
        m_ui->run(Command::ShowIds);
        reopen();
        QVERIFY(m_ui->grid()->columns().isUnfolded() && m_ui->grid()->columns().showsIds());
        m_ui->open(u"keepers"_s);
        QVERIFY(!m_ui->grid()->columns().isUnfolded() && !m_ui->grid()->columns().showsIds());
    }

    void structuresReadAsOneLine()
    {
        changeOutside(
            "notes.yml",
            "a:\n  subject: north (Hive)\n  body:\n    a: 1\nb:\n  subject: north (Hive)\n  body: \"---\\n- :x\\n- z\\n\"\n");
        m_ui->open(u"notes"_s);
        EXPECT_TEXT(m_ui->cell(0, "body") + m_ui->cell(1, "body"), "{a: 1}[:x, z]");
        m_ui->open(u"hives"_s);
        EXPECT_TEXT(m_ui->cell(0, "sensors"), "{scale: true, probes: [brood, entrance]}");
    }

    void theFormEditsAFoldedColumn()
    {
        m_ui->click(3, "name");
        auto* form = m_ui->window.findChild<ui::RecordForm*>();
        EXPECT_CONTAINS(linesOf(*form->model()), "Idler|south → ");
        form->setFocus();
        form->setCurrentIndex(form->model()->index(m_ui->indexOf(3, "created_at").column(), 0));
        TestWindow::type("2025-01-02 03:04:05");
        QCOMPARE(saved(), beesWith("  caste: drone\n", "  caste: drone\n  created_at: 2025-01-02 03:04:05\n"));
        EXPECT_CONTAINS(m_ui->columns(), "created_at");
        m_ui->press(Qt::Key_Delete);
        QCOMPARE(saved(), m_bees);
    }

    void whatIsTypedInTheFormStaysWithItsRecord()
    {
        m_ui->window.findChild<ui::RecordForm*>()->setFocus();
        TestWindow::type("Queen");
        m_ui->grid()->select(u"scout"_s, {});
        QCOMPARE(saved(), beesWith("Regina", "Queen"));
    }

    void theFormWrapsLongValues()
    {
        changeOutside("bees.yml", beesWith("Regina", QByteArray("long ").repeated(30).trimmed().constData()));
        const auto* form = m_ui->window.findChild<ui::RecordForm*>();
        QVERIFY(form->rowHeight(0) > 3 * form->fontMetrics().height());
    }

    void aNewRecordStartsOnItsFirstPlaceholder()
    {
        m_ui->open(u"keepers"_s);
        m_ui->click(0, "role");
        m_ui->run(Command::AddRecord, "dora");
        EXPECT_TEXT(m_ui->cursor(), "dora/name");
        EXPECT_CONTAINS(findingsOf(3, "name"), "placeholder");
        TestWindow::type("Dora");
        m_ui->press(Qt::Key_Tab);
        EXPECT_TEXT(findingsOf(3, "name"), "");
        EXPECT_TEXT(m_ui->cell(3, "email"), "dora@apiary.example");
    }

    void eachItemOfAListIsALink()
    {
        m_ui->click(1, "flowers");
        const QRect cell = m_ui->grid()->visualRect(m_ui->indexOf(1, "flowers"));
        const int x = cell.left() + m_ui->grid()->fontMetrics().horizontalAdvance(u"clover, lave"_s);
        QTest::mouseClick(m_ui->grid()->viewport(), Qt::LeftButton, {}, {x, cell.center().y()});
        EXPECT_TEXT(m_ui->cursor(), "lavender/name");
    }

    void aPickerTakesItsOnlyMatch()
    {
        enter(0, "hive", "sky");
        EXPECT_TEXT(m_ui->cell(0, "hive"), "skylight");
        enter(1, "hive", "th");
        EXPECT_TEXT(m_ui->cell(1, "hive"), "th");
    }

    void aBooleanTakesNoOtherWord()
    {
        m_ui->open(u"hives"_s);
        enter(0, "insulated", "maybe");
        EXPECT_CONTAINS(m_ui->message(), "true, false or NULL");
        EXPECT_TEXT(m_ui->cell(0, "insulated"), "true");
        enter(0, "insulated", "f");
        EXPECT_TEXT(m_ui->cell(0, "insulated") + m_ui->message(), "false");
    }

    void deletingOffersToRepoint()
    {
        m_ui->open(u"hives"_s);
        m_ui->click(2, "name");
        m_ui->run(Command::DeleteRecords);
        m_ui->dialog()->findChild<QRadioButton*>(u"repoint"_s)->click();
        m_ui->dialog()->findChild<QComboBox*>()->setCurrentText(u"south"_s);
        m_ui->accept();
        QCOMPARE(saved(), beesWith("skylight", "south"));
        QCOMPARE(m_ui->problems(), 0);
    }

    void deletingOffersToDeleteReferrers()
    {
        m_ui->open(u"hives"_s);
        m_ui->click(2, "name");
        m_ui->run(Command::DeleteRecords);
        m_ui->dialog()->findChild<QRadioButton*>(u"deleteToo"_s)->click();
        m_ui->accept();
        QVERIFY(!saved().contains("forager"));
        QCOMPARE(m_ui->problems(), 0);
        m_ui->run(Command::Undo);
        QCOMPARE(saved(), m_bees);
    }

    void setsAreFilteredAndMarked()
    {
        enter(0, "name", "Mine");
        auto* filter = partOf<ui::SetsPanel, QLineEdit>();
        QTest::keyClicks(filter, u"ee"_s);
        EXPECT_TEXT(linesOf(*partOf<ui::SetsPanel, QTreeView>()->model()), "bees •|keepers");
        QTest::keyClicks(filter, u"p\r"_s);
        EXPECT_TEXT(m_ui->setName(), "keepers");
    }

    void problemsAreGroupedFilteredAndFixedTogether()
    {
        const QByteArray flowers = m_project->read("flowers.yml");
        changeOutside("flowers.yml", QByteArray(flowers).replace("colour", "color"));
        changeOutside("bees.yml", beesWith("skylight", "skylihgt"));
        m_ui->run(Command::ShowProblems);
        const QAbstractItemModel& list = *partOf<ui::ProblemsPanel, QTreeView>()->model();
        EXPECT_TEXT(linesOf(list, 1), "bees.yml:26|flowers.yml, 4 place(s)");
        m_ui->trigger("thisSetOnly");
        EXPECT_TEXT(linesOf(list, 2), "bad-reference");
        m_ui->trigger("thisSetOnly");
        QTest::keyClicks(partOf<ui::ProblemsPanel, QLineEdit>(), u"color"_s);
        EXPECT_TEXT(linesOf(list, 2), "unknown-column");
        m_ui->trigger("fixAll");
        QCOMPARE(saved("flowers.yml"), flowers);
        QCOMPARE(m_ui->problems(), 1);
    }

    void messagesNameControls()
    {
        auto* dialog = new ui::ConvertDialog(m_ui->window.workspace(), m_project->path("./bees.csv"),
                                             "name,hatched_on\nZoe,03/04/2025\n", &m_ui->window);
        dialog->open();
        const QAbstractItemModel& messages = *dialog->findChild<QListWidget*>()->model();
        QTRY_VERIFY_WITH_TIMEOUT(messages.rowCount() > 0, 30'000);
        EXPECT_CONTAINS(linesOf(messages), "which comes first (see \"Dates\")");
    }

    void theCursorStaysWhereARecordWent()
    {
        m_ui->click(3, "hive");
        m_ui->run(Command::DeleteRecords);
        QTRY_COMPARE_WITH_TIMEOUT(m_ui->cursor(), u"forager/hive"_s, 30'000);
        m_ui->run(Command::DeleteRecords);
        QTRY_COMPARE_WITH_TIMEOUT(m_ui->cursor(), u"nurse/hive"_s, 30'000);
    }

    void aBannerMovesNothingAndGoes()
    {
        const auto place = [this] { return QRect(m_ui->grid()->mapToGlobal(QPoint()), m_ui->grid()->size()); };
        const QRect before = place();
        m_ui->window.workspace().announce(u"Done."_s);
        changeOutside("bees.yml", "a: [\n");
        QCOMPARE(place(), before);
        QTRY_COMPARE_WITH_TIMEOUT(m_ui->message(), QString(), 30'000);
    }

    void valuesAreFoundInAllSets()
    {
        m_ui->run(Command::FindAnything);
        TestWindow::type("pale yel");
        m_ui->press(Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(m_ui->cursor(), u"linden/colour"_s, 30'000);
    }

    void theFindBarCountsAndTakesExpressions()
    {
        changeOutside("bees.yml", "a:\r\n  name: A1\r\n  hive: north\r\nb:\r\n  name: B2\r\n  hive: north\r\n");
        editSource({1, 1});
        m_ui->run(Command::Replace);
        m_ui->trigger("regularExpression");
        TestWindow::type("(.)(\\d");
        const auto* count = partOf<ui::FindBar, QLabel>();
        EXPECT_CONTAINS(count->text(), "parenthesis");
        TestWindow::type(")$");
        EXPECT_TEXT(count->text(), "1 of 2");
        m_ui->press(Qt::Key_Return);
        EXPECT_TEXT(count->text(), "2 of 2");
        m_ui->press(Qt::Key_Tab);
        TestWindow::type("\\2\\1");
        m_ui->press(Qt::Key_Return);
        EXPECT_TEXT(count->text(), "1 of 1");
        QCOMPARE(saved(), "a:\r\n  name: A1\r\n  hive: north\r\nb:\r\n  name: 2B\r\n  hive: north\r\n"_ba);
    }

    void theDiagramFitsGrowsAndLeadsToASet()
    {
        m_ui->run(Command::Diagram);
        auto* view = m_ui->tabs().page()->findChild<ui::DiagramView*>();
        const auto clickHives = [view] {
            const QList<ui::GraphNode> nodes = view->graph().nodes;
            const QRectF box = std::ranges::find(nodes, u"hives"_s, &ui::GraphNode::title)->box;
            QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->mapFromScene(box.center()));
        };
        QTRY_COMPARE_WITH_TIMEOUT(view->graph().nodes.size(), 4, 30'000);
        clickHives();
        QTRY_COMPARE_WITH_TIMEOUT(view->graph().nodes.size(), 7, 30'000);
        QVERIFY(view->viewport()->rect().contains(view->mapFromScene(view->sceneRect()).boundingRect()));
        REQUIRE(view->exportTo(m_project->path("./diagram.svg")));
        QVERIFY(m_project->read("./diagram.svg").contains(">hives<"));
        clickHives();
        EXPECT_TEXT(m_ui->setName(), "hives");
    }

    void storedRowsAreSortedFilteredAndCopied_data() { addEngineRows(); }

    void storedRowsAreSortedFilteredAndCopied()
    {
        QFETCH(const Engine, engine);
        const TestDatabase database(engine);
        database.execute("CREATE TABLE ants (id AUTO, name text, legs integer, data json);\n"
                         "INSERT INTO ants (id, name, legs) VALUES (1, '=a', 6), (2, '100% B', 10), (3, 'O''C', 4)");
        const TestProject project{{"ants.yml", "bob: {id: 2}\n"},
                                  {"config/database.yml", "development:\n  url: " + urlOf(database).toUtf8()}};
        m_ui = std::make_unique<TestWindow>(project.root());
        m_ui->run(Command::Browse);
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->window.findChild<ui::StoredTableModel*>(), 30'000);
        const QWidget* page = m_ui->tabs().page();
        auto* rows = page->findChild<QTableView*>();
        QTRY_COMPARE_WITH_TIMEOUT(linesOf(*page->findChild<QTreeWidget*>()->model(), 1), u"3"_s, 30'000);
        rows->sortByColumn(3, Qt::AscendingOrder);
        QTRY_COMPARE_WITH_TIMEOUT(rows->model()->rowCount(), 3, 30'000);
        rows->sortByColumn(2, Qt::DescendingOrder);
        QTRY_COMPARE_WITH_TIMEOUT(linesOf(*rows->model(), 2), u"10|6|4"_s, 30'000);
        EXPECT_TEXT(rows->model()->headerData(0, Qt::Vertical).toString(), "bob");
        rows->setFocus();
        rows->selectRow(1);
        m_ui->run(Command::CopyWithHeaders);
        EXPECT_TEXT(QApplication::clipboard()->text(), "id\tname\tlegs\tdata\n1\t'=a\t6\t");
        auto* filter = page->findChild<QLineEdit*>();
        for (const auto& [text, legs] : {std::pair(u"% b"_s, u"10"_s), {u"'"_s, u"4"_s}, {u"bob"_s, u"10"_s}}) {
            filter->selectAll();
            QTest::keyClicks(filter, text);
            QTRY_COMPARE_WITH_TIMEOUT(linesOf(*rows->model(), 2), legs, 30'000);
        }
        EXPECT_CONTAINS(page->findChild<QLabel*>(u"count"_s)->text(), "1 row");
        m_ui.reset();
    }
};

QTEST_MAIN(RowsFirst)
#if __has_include("tst_rows_first.moc")
#include "tst_rows_first.moc"
#endif
