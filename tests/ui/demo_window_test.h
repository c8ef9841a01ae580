#pragma once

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
        m_project = std::make_unique<TestProject>();
        m_bees = m_project->addDemo().read("bees.yml");
        reopen();
    }

    /// The window goes without being closed, as in a crash.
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

    std::unique_ptr<TestProject> m_project;
    std::unique_ptr<TestWindow> m_ui;
    QByteArray m_bees;
};

} // namespace fixtura::test
