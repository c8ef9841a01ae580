#include "tests/ui/demo_window_test.h"
#include "ui/editor/code_view.h"
#include "ui/panels/problem_counter.h"
#include "ui/panels/record_panel.h"
#include "ui/support/theme.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QTextBlock>
#include <QTextBrowser>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// Making test data in the window: families of records, placeholders and imports.
class Authoring : public DemoWindowTest
{
    Q_OBJECT

    [[nodiscard]] QString counted() const { return m_ui->window.findChild<ui::ProblemCounter*>()->text(); }
    [[nodiscard]] QTreeWidget* links() const
    {
        return m_ui->window.findChild<ui::RecordPanel*>()->findChild<QTreeWidget*>(u"links"_s);
    }

    static void pick(QComboBox* box, const QString& text)
    {
        QVERIFY2(box->findText(text) >= 0, qPrintable(text));
        box->setCurrentText(text);
        emit box->activated(box->currentIndex());
    }

    void pickFromMenu(const QString& start)
    {
        QTRY_VERIFY(QApplication::activePopupWidget());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        const QList<QAction*> actions = menu->actions();
        const auto chosen =
            std::ranges::find_if(actions, [&](const QAction* action) { return action->text().startsWith(start); });
        QVERIFY2(chosen != actions.end(), qPrintable(start));
        menu->setActiveAction(*chosen);
        m_ui->press(Qt::Key_Return);
    }

    QWidget* startImport(const QByteArray& csv)
    {
        m_project->write("./flowers.csv", csv);
        m_ui->run(Command::Import);
        m_ui->chooseFile(m_project->path("./flowers.csv"));
        return QApplication::activeModalWidget();
    }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void aFamilyIsCopiedInOneStep()
    {
        const QByteArray inspections = m_project->read("inspections.yml");
        m_ui->tabs().goTo({u"hives"_s, u"north"_s});
        m_ui->settle();
        m_ui->run(Command::DuplicateFamily);
        const auto* tree = m_ui->dialog()->findChild<QTreeWidget*>();
        TestWindow::type("west");
        for (QTreeWidgetItem* item : tree->findItems(u"inspections"_s, Qt::MatchRecursive, 1))
            item->setCheckState(0, Qt::Unchecked);
        m_ui->accept();
        QTRY_VERIFY(!QApplication::activeModalWidget());
        m_ui->settle();
        EXPECT_CONTAINS(m_ui->cursor(), "west/");
        EXPECT_CONTAINS(QString::fromUtf8(saved()), "west_regina:");
        EXPECT_TEXT(m_project->cell("bees/west_regina/hive_id"), "181064165");
        QCOMPARE(m_project->read("inspections.yml"), inspections);
        QCOMPARE(m_ui->problems(), 0);
        m_ui->run(Command::Undo);
        QCOMPARE(saved(), m_bees);
        QVERIFY(!m_project->read("hives.yml").contains("west"));
    }

    void aChildIsAddedAlreadyLinked()
    {
        m_ui->tabs().goTo({u"hives"_s, u"south"_s});
        m_ui->settle();
        m_ui->run(Command::AddChild);
        pickFromMenu(u"bees"_s);
        EXPECT_TEXT(m_ui->cursor(), "south_bee/name");
        EXPECT_TEXT(m_ui->cell(m_ui->grid()->currentIndex().row(), "hive"), "south");

        m_ui->run(Command::Back);
        QTRY_COMPARE(links()->findItems(u"south_bee"_s, Qt::MatchRecursive, 1).size(), 1);
        const QTreeWidgetItem* addHere = links()->findItems(u"Add here…"_s, Qt::MatchRecursive).first();
        QTest::mouseClick(links()->viewport(), Qt::LeftButton, {}, links()->visualItemRect(addHere).center());
        pickFromMenu(u"bees"_s);
        EXPECT_TEXT(m_ui->cursor(), "south_bee_2/name");
    }

    void aPlaceholderIsAProblemUntilItIsAccepted()
    {
        m_ui->open(u"keepers"_s);
        m_ui->run(Command::AddRecord, "dora");
        m_ui->run(Command::AddRecord, "emil");
        EXPECT_CONTAINS(counted(), "2 warning");
        m_ui->run(Command::QuickFix);
        pickFromMenu(u"Accept"_s);
        EXPECT_CONTAINS(counted(), "1 warning");
        m_ui->click(3, "name");
        m_ui->run(Command::AcceptPlaceholders);
        EXPECT_TEXT(counted(), "No problems.");
    }

    void typingFillsAllSelectedCells()
    {
        m_ui->click(0, "name");
        m_ui->press(Qt::SHIFT | Qt::Key_Down);
        TestWindow::type("Scout");
        m_ui->press(Qt::Key_Return);
        QCOMPARE(saved(), beesWith("Regina", "Scout"));
    }

    void aTypedTagIsErbAndAPastedOneText()
    {
        enter(0, "name", "<%= 6 * 7 %>");
        EXPECT_TEXT(m_ui->cell(0, "name"), "42");
        enter(1, "name", "No: <%= 1 + 1 %> #b");
        EXPECT_TEXT(m_ui->cell(1, "name"), "No: 2 #b");
        m_ui->click(2, "name");
        QApplication::clipboard()->setText(u"$LABEL <%= 1 %>"_s);
        m_ui->run(Command::Paste);
        EXPECT_TEXT(m_ui->cell(2, "name"), "$LABEL <%= 1 %>");
    }

    void idsAreDropped()
    {
        changeOutside("flowers.yml", m_project->read("flowers.yml") + "\nrose:\n  id: 8\n  name: Rose\n");
        m_ui->open(u"flowers"_s);
        m_ui->run(Command::DropIds);
        m_ui->accept();
        QVERIFY(saved("flowers.yml").endsWith("\nrose:\n  name: Rose\n"));
    }

    void aSheetAndItsCorrectionAreImported()
    {
        const QByteArray before = m_project->read("flowers.yml");
        const QWidget* dialog = startImport("Plant;Remark\nRose;thorny\n");
        QTRY_COMPARE(dialog->findChildren<QComboBox*>(u"target"_s).size(), 2);
        pick(dialog->findChild<QComboBox*>(u"target"_s), u"name"_s);
        m_ui->accept();
        QTRY_VERIFY(!QApplication::activeModalWidget());
        m_ui->settle();
        QCOMPARE(saved("flowers.yml"), before + "\nrose:\n  name: Rose\n");

        dialog = startImport("name,colour\nRose,r\xF3\xBFowy\nIris,blue\n");
        const auto* summary = dialog->findChild<QLabel*>(u"summary"_s);
        QTRY_COMPARE(summary->text(), u"Nothing can be imported yet."_s);
        pick(dialog->findChild<QComboBox*>(u"encoding"_s), u"windows-1250"_s);
        QTRY_COMPARE(summary->text(), u"1 added, 1 changed, 0 unchanged"_s);
        m_ui->accept();
        QTRY_VERIFY(!QApplication::activeModalWidget());
        m_ui->settle();
        QCOMPARE(saved("flowers.yml"),
                 before + "\nrose:\n  name: Rose\n  colour: różowy\n\niris:\n  name: Iris\n  colour: blue\n");
    }

    void anEncodingIsPickedOverAPreview()
    {
        m_project->write("flowers.yml", m_project->read("flowers.yml") + "\nrose:\n  name: R\xF3\xBF\x61\n");
        m_ui->run(Command::Reload);
        m_ui->run(Command::ShowProblems);
        m_ui->run(Command::QuickFix);
        pickFromMenu(u"Choose the Encoding"_s);
        m_ui->dialog()->findChild<QComboBox*>()->setCurrentText(u"windows-1250"_s);
        EXPECT_TEXT(m_ui->dialog()->findChild<ui::CodeView*>()->toPlainText(), "  name: Róża");
        m_ui->accept();
        QCOMPARE(m_project->read("./.fixtura.yml"), "encoding: windows-1250\n"_ba);
        QTRY_COMPARE(m_ui->problems(), 0);
    }

    void newSetTakesItsOnlyMatch()
    {
        QVERIFY(QFile::remove(m_project->path("harvests.yml")));
        m_ui->run(Command::Reload);
        m_ui->run(Command::NewSet, "harv");
        EXPECT_TEXT(m_ui->setName(), "harvests");
    }

    void bothOpensAtTheCellAndLeavesRoomForColumns()
    {
        m_ui->window.resize(1280, 720);
        m_ui->tabs().goTo({u"keepers"_s});
        m_ui->settle();
        m_ui->run(Command::ShowBoth);
        const int line = m_ui->editor()->cursorPosition().line;
        EXPECT_CONTAINS(QString::fromUtf8(m_project->read("keepers.yml").split('\n').at(line - 1)), "name:");
        QCOMPARE(m_ui->grid()->width(), m_ui->tabs().currentWidget()->width());
    }

    void linksFollowTheAppearance()
    {
        const auto colour = [this] {
            const auto items = links()->findItems(u"north"_s, Qt::MatchRecursive, 1);
            return items.isEmpty() ? QColor() : items.first()->foreground(1).color();
        };
        QTRY_VERIFY(colour().isValid());
        ui::applyAppearance(ui::Appearance::Dark);
        QTRY_VERIFY(colour().lightness() > 150);
        ui::applyAppearance(ui::Appearance::System);
    }

    void noProgressIsShownWhileThePlanWaits()
    {
        m_ui->run(Command::Plan);
        EXPECT_TEXT(m_ui->dialog()->acceptButton()->text(), "&Load");
        for (const QProgressBar* bar : m_ui->window.findChildren<QProgressBar*>())
            QVERIFY(!bar->isVisible());
    }

    void altDownOpensThePickerOfACell()
    {
        m_ui->click(0, "hive");
        QTest::keyClick(m_ui->grid(), Qt::Key_Down, Qt::AltModifier);
        QTRY_VERIFY(QApplication::activePopupWidget());
        QApplication::activePopupWidget()->hide();
        QCOMPARE(m_ui->grid()->currentIndex(), m_ui->indexOf(0, "hive"));
    }

    void helpHasTheManualAndTheKeys()
    {
        m_ui->run(Command::Manual);
        auto* page = m_ui->window.findChild<QTextBrowser*>();
        EXPECT_CONTAINS(page->toPlainText(), "Check the fixtures");
        emit page->anchorClicked(QUrl(u"loading.md#when-fixtura-asks-first"_s));
        EXPECT_TEXT(page->textCursor().block().text(), "When Fixtura asks first");
        m_ui->run(Command::Keys);
        const auto* keys = m_ui->window.findChild<QDialog*>(u"keyWindow"_s)->findChild<QTreeWidget*>();
        EXPECT_TEXT(keys->findItems(u"Ctrl+Shift+D"_s, Qt::MatchRecursive, 1).first()->text(0),
                    "Duplicate with Dependents…");
    }
};

QTEST_MAIN(Authoring)
#if __has_include("tst_authoring.moc")
#include "tst_authoring.moc"
#endif
