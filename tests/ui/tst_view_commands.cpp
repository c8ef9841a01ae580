#include "tests/ui/demo_window_test.h"
#include "ui/diagram/diagram_view.h"

#include <QDockWidget>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// The commands of the View and Go menus, each by its effect on what is shown.
class ViewCommands : public DemoWindowTest
{
    Q_OBJECT

    [[nodiscard]] QDockWidget* dock(const char* name) const
    {
        return m_ui->window.findChild<QDockWidget*>(QString::fromLatin1(name));
    }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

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
};

QTEST_MAIN(ViewCommands)
#if __has_include("tst_view_commands.moc")
#include "tst_view_commands.moc"
#endif
