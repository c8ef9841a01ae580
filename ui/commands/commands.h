#pragma once

#include "ui/commands/command.h"
#include "ui/support/widgets.h"

#include <QMainWindow>

namespace fixtura::ui
{

class CellView;
class MessageBar;
class PageTabs;
class Panels;
class SetsModel;
class Workspace;

/// How to open another project. The window hands these in, since it depends on the commands and they must not on it.
struct ProjectOpener {
    void (*ask)(QWidget* origin);
    void (*open)(QWidget* origin, const QString& path);
    QStringList (*recent)();
};

/// The parts of a window that commands work on.
struct Parts {
    QMainWindow& window;
    Workspace& workspace;
    PageTabs& tabs;
    SetsModel& sets;
    Panels& panels;
    MessageBar& messages;
    CommandRegistry& commands;
    ProjectOpener projects;
};

/// One menu's worth of commands.
class Commands : public QObject
{
    Q_OBJECT
public:
    /// Adds the menu to the window's menu bar.
    Commands(const Parts& parts, const QString& title);
    Commands(const Parts& parts, QMenu* menu);

protected:
    /// Adds a command to the menu, with the keys that shortcutsOf() gives it. Text that is still being typed into a
    /// cell is taken in before it runs.
    QAction* add(Command id, const QString& text, const std::function<void()>& run, const QString& iconName = {});
    /// The same for one that belongs in another place than the menu.
    QAction* make(Command id, const QString& text, const std::function<void()>& run, const QString& iconName = {});
    /// Keeps a command enabled just while the condition holds.
    QAction* onlyIf(const std::function<bool()>& condition, QAction* action);
    void updateEnabled();
    /// The grid or the record's form, if one of them has the keyboard.
    [[nodiscard]] CellView* focusedCells() const;
    /// The one of those that has the keyboard, or else the grid, if there is one.
    [[nodiscard]] CellView* currentCells() const;

    const Parts m_parts;
    QMenu* const m_menu;

private:
    QList<std::pair<QAction*, std::function<bool()>>> m_conditions;
};

/// Each of these makes one menu.
[[nodiscard]] std::unique_ptr<Commands> makeFileCommands(const Parts& parts);
[[nodiscard]] std::unique_ptr<Commands> makeEditCommands(const Parts& parts);
[[nodiscard]] std::unique_ptr<Commands> makeRecordCommands(const Parts& parts);
[[nodiscard]] std::unique_ptr<Commands> makeViewCommands(const Parts& parts);
[[nodiscard]] std::unique_ptr<Commands> makeGoCommands(const Parts& parts);
[[nodiscard]] std::unique_ptr<Commands> makeCheckCommands(const Parts& parts);
[[nodiscard]] std::unique_ptr<Commands> makeHelpCommands(const Parts& parts);

/// Adds those for whole sets to the menu of another.
[[nodiscard]] std::unique_ptr<Commands> makeSetCommands(const Parts& parts, QMenu* menu);
/// The same for those that revert to git's HEAD.
[[nodiscard]] std::unique_ptr<Commands> makeChangeCommands(const Parts& parts, QMenu* menu);

/// Opens the dialog that imports a CSV file or a workbook.
void importFile(const Parts& parts, const QString& path);
/// Opens the dialog that exports a CSV file to YAML.
void convertCsvFile(const Parts& parts, const QString& path);

} // namespace fixtura::ui
