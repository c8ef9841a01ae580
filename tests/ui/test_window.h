#pragma once

#include "tests/support/test_project.h"
#include "ui/editor/source_editor.h"
#include "ui/grid/grid_view.h"
#include "ui/main_window.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/message_bar.h"
#include "ui/support/widgets.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QFileDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QWindow>

namespace fixtura::test
{

/// The real window on a project, worked by keys and clicks, with a tester on every model that appears in it.
class TestWindow
{
public:
    explicit TestWindow(const QString& root) : project(root)
    {
        window.show();
        settle();
    }

    /// Waits until the views show the present texts.
    void settle()
    {
        for (int round = 0; round < 2; ++round) {
            QTest::qWait(1);
            if (!QTest::qWaitFor(
                    [this] { return window.workspace().isCurrent() && (!grid() || grid()->rows().isSettled()); },
                    30'000))
                qFatal("The window did not settle");
        }
        for (QAbstractItemModel* model : window.findChildren<QAbstractItemModel*>()) {
            if (!QByteArray(model->metaObject()->className()).startsWith("fixtura") ||
                model->findChild<QAbstractItemModelTester*>())
                continue;
            new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::Fatal, model);
        }
        // There is no window manager to hand the focus on.
        QWidget* front = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window;
        front->activateWindow();
        std::ignore = QTest::qWaitForWindowActive(front);
    }

    [[nodiscard]] ui::PageTabs& tabs() const { return *window.findChild<ui::PageTabs*>(); }
    [[nodiscard]] ui::GridView* grid() const { return tabs().grid(); }
    [[nodiscard]] ui::SourceEditor* editor() const { return tabs().currentWidget()->findChild<ui::SourceEditor*>(); }
    [[nodiscard]] QString message() const { return window.findChild<ui::MessageBar*>(u"messages"_s)->text(); }
    [[nodiscard]] qsizetype problems()
    {
        return window.workspace().snapshot()->findings.size() -
               countOf(window.workspace().snapshot()->findings, Severity::Note);
    }

    void open(const QString& set)
    {
        tabs().goTo({set});
        settle();
    }

    [[nodiscard]] QModelIndex indexOf(int row, const char* key) const
    {
        return grid()->rows().index(row, grid()->rows().columnOf(QString::fromUtf8(key)));
    }
    [[nodiscard]] QString cell(int row, const char* key) const { return grid()->rows().lookAt(indexOf(row, key)).text; }

    void click(int row, const char* key) const
    {
        grid()->scrollTo(indexOf(row, key));
        const QRect place = grid()->visualRect(indexOf(row, key));
        QTest::mouseClick(grid()->viewport(), Qt::LeftButton, {}, {place.right() - 1, place.center().y()});
        grid()->setFocus();
    }

    static void type(const QByteArray& text)
    {
        for (const char key : text)
            QTest::keyClick(receiver(), key);
    }

    void press(QKeyCombination keys)
    {
        QTest::keyClick(receiver(), keys.key(), keys.keyboardModifiers());
        settle();
    }

    /// Waits for a dialog whose main button can be clicked.
    ui::Dialog* dialog()
    {
        const auto front = [] { return dynamic_cast<ui::Dialog*>(QApplication::activeModalWidget()); };
        if (!QTest::qWaitFor([&] { return front() && front()->acceptButton()->isEnabled(); }, 30'000))
            qFatal("No dialog is ready. %s", qPrintable(message()));
        settle();
        return front();
    }

    void accept()
    {
        QTest::mouseClick(dialog()->acceptButton(), Qt::LeftButton);
        settle();
    }

    /// Clicks the button with this text in the message box that is in front.
    void answer(const QString& text)
    {
        const auto front = [] { return qobject_cast<QMessageBox*>(QApplication::activeModalWidget()); };
        if (!QTest::qWaitFor([&] { return front() != nullptr; }, 30'000))
            qFatal("No question has come. %s", qPrintable(message()));
        for (QAbstractButton* button : front()->buttons()) {
            if (button->text().remove(u'&') == text) {
                button->click();
                return settle();
            }
        }
        qFatal("The question has no button \"%s\". %s", qPrintable(text), qPrintable(front()->text()));
    }

    /// Triggers a command as its menu would, once it is enabled.
    void run(ui::Command id)
    {
        QAction* action = window.commands().action(id);
        if (!QTest::qWaitFor([action] { return action->isEnabled(); }, 30'000))
            qFatal("The command %s stays disabled", qPrintable(action->objectName()));
        action->trigger();
        settle();
    }

    /// Runs a command that asks for a text.
    void run(ui::Command id, const QByteArray& text)
    {
        run(id);
        type(text);
        if (QWidget* matches = QApplication::activePopupWidget())
            matches->hide();
        accept();
    }

    /// Gives the file dialog that is in front a path.
    void chooseFile(const QString& path)
    {
        const auto front = [] { return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()); };
        if (!QTest::qWaitFor([&] { return front() != nullptr; }, 30'000))
            qFatal("No file is asked for. %s", qPrintable(message()));
        front()->findChild<QLineEdit*>(u"fileNameEdit"_s)->setText(path);
        static_cast<QDialog*>(front())->accept();
        settle();
    }

    /// A control of a panel or a page, which is no command of the menus.
    void trigger(const char* name)
    {
        window.findChild<QAction*>(QString::fromLatin1(name))->trigger();
        settle();
    }

    [[nodiscard]] QString setName() const { return grid() ? grid()->rows().setName() : QString(); }
    /// "label/key"
    [[nodiscard]] QString cursor() const
    {
        return grid()->currentRow().label() + u'/' + grid()->rows().slotAt(grid()->currentIndex().column()).key();
    }
    /// The titles of the columns that are not hidden.
    [[nodiscard]] QString columns() const
    {
        QStringList titles;
        for (int column = 0; column < grid()->rows().columnCount(); ++column) {
            if (grid()->showsColumn(column))
                titles.append(grid()->rows().headerData(column, Qt::Horizontal).toString());
        }
        return titles.join(u", "_s);
    }

    ui::ProjectWindow project;
    ui::MainWindow& window = project.window;

private:
    static QWidget* receiver()
    {
        return QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::focusWidget();
    }
};

} // namespace fixtura::test
