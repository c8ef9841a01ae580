#include "core/source/files.h"
#include "tests/ui/demo_window_test.h"

#include <QClipboard>
#include <QRadioButton>
#include <QRandomGenerator>
#include <QThreadPool>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;

/// Seeded walks through the real window. FIXTURA_SEEDS sets how many.
class RandomCommands : public DemoWindowTest
{
    Q_OBJECT

    using Files = QMap<QString, QByteArray>;

    [[nodiscard]] Files filesOnDisk() const
    {
        Files files;
        for (const QString& path : filesBelow(m_project->root(), u"test"_s))
            files.insert(path, m_project->read(path.toUtf8()));
        return files;
    }

    template <typename T>
    T oneOf(const QList<T>& choices)
    {
        return choices.at(m_random.bounded(choices.size()));
    }

    /// A command's work in the background may end in a dialog or an edit.
    void finishWork()
    {
        QThreadPool::globalInstance()->waitForDone();
        m_ui->settle();
    }

    void answerWhateverIsAsked()
    {
        finishWork();
        for (int round = 0; QApplication::activeModalWidget(); ++round) {
            QVERIFY2(round < 5, "A dialog does not close");
            QWidget* front = QApplication::activeModalWidget();
            if (auto* box = qobject_cast<QMessageBox*>(front)) {
                oneOf(box->buttons())->click();
            } else if (const auto choices = front->findChildren<QRadioButton*>(); !choices.isEmpty()) {
                oneOf(choices)->click();
                m_ui->accept();
            } else {
                answerWithText(*static_cast<ui::Dialog*>(front));
            }
            finishWork();
        }
        if (QApplication::activePopupWidget()) {
            m_ui->press(Qt::Key_Return);
            if (QWidget* popup = QApplication::activePopupWidget())
                popup->close();
            finishWork();
        }
    }

    void answerWithText(ui::Dialog& dialog)
    {
        if (dialog.findChild<QLineEdit*>() || dialog.findChild<QPlainTextEdit*>())
            TestWindow::type("w" + QByteArray::number(m_random.bounded(20)));
        if (QWidget* matches = QApplication::activePopupWidget())
            matches->hide();
        finishWork();
        if (dialog.acceptButton()->isEnabled())
            dialog.acceptButton()->click();
        else
            dialog.done(QDialog::Rejected);
    }

    void goSomewhere()
    {
        const QList<SetPtr> sets = m_ui->window.workspace().snapshot()->sets;
        if (sets.isEmpty())
            return;
        m_ui->open(oneOf(sets)->name);
        m_ui->run(Command::ShowBoth);
        const ui::SetModel& rows = m_ui->grid()->rows();
        if (rows.rowCount() > 0 && rows.columnCount() > 0)
            m_ui->grid()->select(rows.rowAt(m_random.bounded(rows.rowCount())).label(),
                                 rows.slotAt(m_random.bounded(rows.columnCount())).name);
    }

    void runSomeCommand()
    {
        using enum Command;
        const auto id = oneOf<Command>({Cut,
                                        Copy,
                                        CopyWithHeaders,
                                        Paste,
                                        PasteAsNew,
                                        SetAbsent,
                                        SetNull,
                                        SetEmpty,
                                        EditLarge,
                                        QuickFix,
                                        ToggleComment,
                                        AddRecord,
                                        DuplicateRecord,
                                        DeleteRecords,
                                        Rename,
                                        AddColumn,
                                        RenameColumn,
                                        RemoveColumn,
                                        NewSet,
                                        RenameSet,
                                        DeleteSet,
                                        Sort,
                                        Follow,
                                        Back,
                                        CloseTab,
                                        Reload,
                                        Undo,
                                        Undo,
                                        Undo,
                                        Redo,
                                        Redo,
                                        Save,
                                        Save});
        m_log.append(m_ui->window.commands().action(id)->objectName());
        m_ui->window.commands().action(id)->trigger();
    }

    void typeSomething()
    {
        if (!m_ui->grid())
            return;
        if (m_random.bounded(2) == 0) {
            m_ui->editor()->setFocus();
            m_ui->editor()->moveTo({m_random.bounded(1, 20), m_random.bounded(1, 12)});
        }
        TestWindow::type(oneOf<QByteArray>({"north", "007", "a: b", "<%= 1 %>", "\"", "true"}));
        m_ui->press(Qt::Key_Return);
        m_log.append(u"type"_s);
    }

    /// Only in a file that the walk has not touched, since for any other the history rightly ends at the change.
    void changeSomethingOutside(Files& expected)
    {
        const QString path = oneOf(expected.keys());
        if (!path.endsWith(u".yml") || m_touched.contains(path))
            return;
        expected[path].prepend("# outside\n");
        changeOutside(path.toUtf8(), expected[path]);
        m_touched.remove(path);
        m_log.append(u"outside"_s);
    }

    /// Such a change has to outlive every later undo.
    void changeEditedFileOutside()
    {
        const QString path = oneOf(filesOnDisk().keys().filter(u".yml"_s));
        const QByteArray mark = "# outside " + QByteArray::number(m_log.size()) + '\n';
        m_lastOutside.insert(path, mark + m_project->read(path.toUtf8()));
        changeOutside(path.toUtf8(), m_lastOutside[path]);
        m_log.append(u"outside "_s + path);
    }

    void walk(const std::function<void()>& changeOnDisk)
    {
        QFETCH(const int, seed);
        m_random.seed(seed);
        connect(&m_ui->window.workspace().documents(), &ui::Documents::changed, this,
                [this](const FileEdits& edits) { m_touched.insert(edits.source->path()); });
        for (int step = 0; step < 40 && !QTest::currentTestFailed(); ++step) {
            const int kind = m_random.bounded(10);
            // Every walk has at least one change on disk.
            if (kind == 3 || step == 20)
                changeOnDisk();
            else if (kind < 2 || !m_ui->grid())
                goSomewhere();
            else if (kind == 2)
                typeSomething();
            else
                runSomeCommand();
            answerWhateverIsAsked();
        }
        while (m_ui->window.commands().action(Command::Undo)->isEnabled())
            m_ui->run(Command::Undo);
        m_ui->run(Command::Save);
    }

    static void addSeeds()
    {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(qEnvironmentVariableIntValue("FIXTURA_SEEDS"), 4); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    QRandomGenerator m_random;
    QStringList m_log;
    QSet<QString> m_touched;
    Files m_lastOutside;

private slots:
    void init()
    {
        openDemo();
        m_project->write("test/models/hive_test.rb", "hives(:north)\nbees(:scout)\n");
        QApplication::clipboard()->clear();
        m_log.clear();
        m_touched.clear();
        m_lastOutside.clear();
    }

    void cleanup()
    {
        if (QTest::currentTestFailed())
            qInfo().noquote() << m_log.join(u' ');
        m_ui.reset();
    }

    void undoingAllGivesTheOriginalBytes_data() { addSeeds(); }

    void undoingAllGivesTheOriginalBytes()
    {
        Files expected = filesOnDisk();
        walk([&] { changeSomethingOutside(expected); });
        QCOMPARE(filesOnDisk().keys(), expected.keys());
        QCOMPARE(filesOnDisk(), expected);
    }

    void undoingAllKeepsWhatChangedOutside_data() { addSeeds(); }

    void undoingAllKeepsWhatChangedOutside()
    {
        walk([this] { changeEditedFileOutside(); });
        QVERIFY(!m_lastOutside.isEmpty());
        for (auto file = m_lastOutside.cbegin(); file != m_lastOutside.cend(); ++file)
            QCOMPARE(m_project->read(file.key().toUtf8()), *file);
    }
};

QTEST_MAIN(RandomCommands)
#if __has_include("tst_random_commands.moc")
#include "tst_random_commands.moc"
#endif
