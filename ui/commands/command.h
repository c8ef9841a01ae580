#pragma once

#include <QHash>
#include <QObject>

class QAction;

namespace fixtura::ui
{

Q_NAMESPACE

/// All that the window's menus offer. An action's object name is its id with a small first letter.
enum class Command : quint8 {
    Load,
    Plan,
    Append,
    Restore,
    Browse,
    Query,
    Connect,
    LoadRecords,
    SaveRecordsAsSelection,
    SaveTicksAsSelection,
    RestoreEarlier,
    Cut,
    Copy,
    CopyWithHeaders,
    Paste,
    PasteAsNew,
    SetAbsent,
    SetNull,
    SetEmpty,
    EditLarge,
    AcceptPlaceholders,
    QuickFix,
    Complete,
    ToggleComment,
    Find,
    Replace,
    FindNext,
    FindPrevious,
    Undo,
    Redo,
    Open,
    Save,
    Reload,
    NewSet,
    RenameSet,
    DeleteSet,
    RevealSet,
    DropIds,
    Import,
    ConvertCsv,
    UpgradeSet,
    UpgradeAll,
    ExportRows,
    Preferences,
    CloseTab,
    Quit,
    UseApp,
    AppCommand,
    FixSafely,
    AcceptProblems,
    Validate,
    FindAnything,
    Back,
    Forward,
    Follow,
    FindUsages,
    NextProblem,
    PreviousProblem,
    NextTab,
    PreviousTab,
    AddRecord,
    AddChild,
    DuplicateRecord,
    DuplicateFamily,
    DeleteRecords,
    Rename,
    RevertCells,
    RevertRecords,
    AddColumn,
    RenameColumn,
    RemoveColumn,
    ShowRows,
    ShowSource,
    ShowBoth,
    NextPane,
    FilterRow,
    UnusedRecords,
    ChangedRecords,
    Sort,
    HideColumn,
    ShowColumns,
    UnusedColumns,
    ShowIds,
    ShowSets,
    ShowRecord,
    ShowProblems,
    ShowUsages,
    ShowChanges,
    Diagram,
    RecordDiagram,
    ExportSQLite,
    ExportPostgreSQL,
    ExportMySQL,
    CancelLoad,
    Manual,
    Keys,
    About,
};
Q_ENUM_NS(Command)

/// The commands of one window, each registered once.
class CommandRegistry : public QObject
{
    Q_OBJECT

public:
    using Groups = std::initializer_list<std::initializer_list<Command>>;

    void add(Command id, QAction* action);
    [[nodiscard]] QAction* action(Command id) const;
    [[nodiscard]] QList<QAction*> actions(std::initializer_list<Command> ids) const;
    /// Shows them as a context menu.
    void popUp(QWidget& window, const QPoint& place, Groups groups) const;
    /// Adds them to a menu or a tool bar, with a separator between the groups.
    void addGroups(QWidget& target, Groups groups) const;

private:
    QHash<Command, QAction*> m_actions;
};

} // namespace fixtura::ui
