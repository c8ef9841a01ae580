#include "tests/support/rails_app.h"
#include "tests/ui/demo_window_test.h"
#include "ui/panels/record_panel.h"

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// Living with findings, and the app's own Rails, from the window.
class FindingsInTheWindow : public DemoWindowTest
{
    Q_OBJECT

    void pickFix(const QString& title)
    {
        m_ui->run(Command::QuickFix);
        QTRY_VERIFY(QApplication::activePopupWidget());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        const QList<QAction*> actions = menu->actions();
        const auto chosen = std::ranges::find(actions, title, &QAction::text);
        QVERIFY2(chosen != actions.end(), qPrintable(title));
        menu->setActiveAction(*chosen);
        m_ui->press(Qt::Key_Return);
    }

private slots:
    void init() { openDemo(); }
    void cleanup() { m_ui.reset(); }

    void aFindingIsSilencedInItsRecordOrItsProject()
    {
        changeOutside("bees.yml", beesWith("Regina", "010").replace("Scout", "011"));
        m_ui->click(0, "name");
        pickFix(u"Ignore it in this record"_s);
        EXPECT_CONTAINS(QString::fromUtf8(saved()), "regina: # fixtura:ignore value-changed\n");
        QCOMPARE(m_ui->problems(), 1);
        m_ui->click(1, "name");
        pickFix(u"Turn value-changed off in this project"_s);
        QCOMPARE(m_project->read("./.fixtura.yml"), "rules:\n  value-changed: \"off\"\n"_ba);
        QCOMPARE(m_ui->problems(), 0);
    }

    void testsAreListedCheckedAndFollowed()
    {
        m_project->write("test/bee_test.rb", "bees(:regina)\nbees(:sout)\n");
        m_ui->run(Command::Reload);
        const auto* links = m_ui->window.findChild<ui::RecordPanel*>()->findChild<QTreeWidget*>(u"links"_s);
        QTRY_COMPARE(links->findItems(u"bee_test.rb:1"_s, Qt::MatchRecursive).size(), 1);
        m_ui->run(Command::NextProblem);
        pickFix(u"Change to \"scout\""_s);
        QCOMPARE(saved("test/bee_test.rb"), "bees(:regina)\nbees(:scout)\n"_ba);
        m_ui->run(Command::Follow);
        EXPECT_TEXT(m_ui->cursor(), "scout/name");
    }

    void theSandboxServesUntilRailsHasAnswered()
    {
        m_ui.reset();
        m_project = std::make_unique<TestProject>();
        copyRailsApp(*m_project);
        m_project->write("config/environment.rb",
                         "sleep 0.05 until File.exist?('go')\n" + m_project->read("config/environment.rb"));
        m_ui = std::make_unique<TestWindow>(m_project->root());
        m_ui->click(0, "name");
        pickFix(u"Use the App's Own Rails"_s);
        m_ui->accept();
        enter(1, "name", "Meanwhile");
        EXPECT_TEXT(m_ui->cell(1, "name"), "Meanwhile");
        QVERIFY(!m_ui->cell(0, "name").startsWith(u"42 in"));
        m_project->write("./go", "");
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->cell(0, "name").startsWith(u"42 in"), 60'000);
        EXPECT_TEXT(m_ui->cell(1, "name"), "Meanwhile");
    }
};

QTEST_MAIN(FindingsInTheWindow)
#if __has_include("tst_findings.moc")
#include "tst_findings.moc"
#endif
