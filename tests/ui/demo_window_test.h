#pragma once

#include "core/base/controls.h"
#include "core/database/connection.h"
#include "tests/ui/test_window.h"

namespace fixtura::test
{

/// For tests that start with the demo's bees in the window.
class DemoWindowTest : public QObject
{
protected:
    void openDemo()
    {
        isolateUser();
        wordMessagesFor(FrontEnd::Window);
        m_project = std::make_unique<TestProject>();
        m_bees = m_project->addDemo().read("bees.yml");
        reopen();
    }

    /// The window goes without being closed, and leaves its recovery file.
    void reopen(const std::function<void()>& meanwhile = [] {})
    {
        m_ui.reset();
        meanwhile();
        m_ui = std::make_unique<TestWindow>(m_project->root());
        if (!QApplication::activeModalWidget())
            m_ui->open(u"bees"_s);
    }

    QByteArray saved(const QByteArray& file = "bees.yml")
    {
        m_ui->press(Qt::CTRL | Qt::Key_S);
        return m_project->read(file);
    }

    [[nodiscard]] QByteArray beesWith(const char* before, const char* after) const
    {
        return QByteArray(m_bees).replace(before, after);
    }

    void enter(int row, const char* key, const QByteArray& text)
    {
        m_ui->click(row, key);
        TestWindow::type(text);
        m_ui->press(Qt::Key_Return);
    }

    void changeOutside(const QByteArray& file, const QByteArray& text)
    {
        m_project->write(file, text);
        const QString path = QDir(m_project->root()).relativeFilePath(m_project->path(file));
        const auto isSeen = [&] {
            const SourcePtr source = m_ui->window.workspace().snapshot()->onDisk.value(path);
            return source && source->text().toUtf8() == text;
        };
        QTRY_VERIFY_WITH_TIMEOUT(isSeen(), 30'000);
        m_ui->settle();
    }

    /// Shows the source alone, with the cursor in it.
    void editSource(Position position)
    {
        m_ui->run(ui::Command::ShowSource);
        m_ui->editor()->setFocus();
        m_ui->editor()->moveTo(position);
    }

    void load(ui::Command id = ui::Command::Load)
    {
        m_ui->run(id);
        awaitLoad();
    }

    void awaitLoad()
    {
        QTRY_VERIFY_WITH_TIMEOUT(m_ui->window.commands().action(ui::Command::Load)->isEnabled(), 30'000);
        m_ui->settle();
    }

    /// The first column of a query on the demo's database, with commas between the rows.
    [[nodiscard]] QString stored(const char* sql) const
    {
        const auto connection = Connection::open({.database = m_project->path("storage/development.sqlite3")});
        const auto rows = connection ? (*connection)->select(QString::fromUtf8(sql)) : connection.error();
        if (!rows)
            return rows.error().message;
        QStringList values;
        for (const auto& row : *rows)
            values.append(row.at(0).toString());
        return values.join(u',');
    }

    std::unique_ptr<TestProject> m_project;
    std::unique_ptr<TestWindow> m_ui;
    QByteArray m_bees;
};

} // namespace fixtura::test
