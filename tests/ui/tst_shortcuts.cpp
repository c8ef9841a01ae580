#include "tests/ui/demo_window_test.h"
#include "ui/commands/shortcuts.h"

#include <QMetaEnum>

using namespace fixtura;
using namespace fixtura::test;
using ui::Command;
using ui::KeyScheme;

namespace
{

using StandardKeys = QHash<QKeySequence::StandardKey, const char*>;

/// Qt tells only the standard keys of the platform that it runs on, so those of the others are given here.
KeyScheme schemeWith(bool isMacOs, const StandardKeys& differences)
{
    StandardKeys keys = {{QKeySequence::Open, "Ctrl+O"},
                         {QKeySequence::Save, "Ctrl+S"},
                         {QKeySequence::New, "Ctrl+N"},
                         {QKeySequence::Close, "Ctrl+W"},
                         {QKeySequence::Quit, "Ctrl+Q"},
                         {QKeySequence::Undo, "Ctrl+Z"},
                         {QKeySequence::Redo, "Ctrl+Shift+Z"},
                         {QKeySequence::Cut, "Ctrl+X"},
                         {QKeySequence::Copy, "Ctrl+C"},
                         {QKeySequence::Paste, "Ctrl+V"},
                         {QKeySequence::Delete, "Del"},
                         {QKeySequence::Find, "Ctrl+F"},
                         {QKeySequence::FindNext, "F3"},
                         {QKeySequence::FindPrevious, "Shift+F3"},
                         {QKeySequence::Refresh, "F5"},
                         {QKeySequence::Back, "Alt+Left"},
                         {QKeySequence::Forward, "Alt+Right"},
                         {QKeySequence::NextChild, "Ctrl+Tab"},
                         {QKeySequence::PreviousChild, "Ctrl+Shift+Backtab"}};
    keys.insert(differences);
    return {isMacOs, [keys](auto key) { return QKeySequence(QString::fromLatin1(keys.value(key, ""))); }};
}

KeyScheme macOs()
{
    return schemeWith(true, {{QKeySequence::Preferences, "Ctrl+,"},
                             {QKeySequence::Refresh, "Ctrl+R"},
                             {QKeySequence::FindNext, "Ctrl+G"},
                             {QKeySequence::FindPrevious, "Ctrl+Shift+G"},
                             {QKeySequence::Back, "Ctrl+["},
                             {QKeySequence::Forward, "Ctrl+]"},
                             {QKeySequence::NextChild, "Ctrl+}"},
                             {QKeySequence::PreviousChild, "Ctrl+{"}});
}

KeyScheme gnome()
{
    return schemeWith(false, {{QKeySequence::Refresh, "Ctrl+R"},
                              {QKeySequence::Replace, "Ctrl+H"},
                              {QKeySequence::FindNext, "Ctrl+G"},
                              {QKeySequence::FindPrevious, "Ctrl+Shift+G"}});
}

KeyScheme kde()
{
    return schemeWith(false, {{QKeySequence::Replace, "Ctrl+R"}});
}

QList<Command> allCommands()
{
    const QMetaEnum ids = QMetaEnum::fromType<Command>();
    QList<Command> commands;
    for (int index = 0; index < ids.keyCount(); ++index)
        commands.append(Command(ids.value(index)));
    return commands;
}

/// The names of the commands that have the key, with spaces between them.
QString ownersOf(const QKeySequence& key, const KeyScheme& scheme)
{
    QStringList names;
    for (const Command id : allCommands()) {
        for (const QKeySequence& other : shortcutsOf(id, scheme)) {
            if (other == key)
                names.append(QString::fromLatin1(QMetaEnum::fromType<Command>().valueToKey(int(id))));
        }
    }
    return names.join(u' ');
}

QString ownersOf(const char* key, const KeyScheme& scheme)
{
    return ownersOf(QKeySequence(QString::fromLatin1(key)), scheme);
}

} // namespace

class Shortcuts : public DemoWindowTest
{
    Q_OBJECT

private slots:
    void cleanup() { m_ui.reset(); }

    void noTwoCollide()
    {
        for (const KeyScheme& scheme : {KeyScheme(), macOs(), gnome(), kde()}) {
            for (const Command id : allCommands()) {
                for (const QKeySequence& key : shortcutsOf(id, scheme)) {
                    const QString owners = ownersOf(key, scheme);
                    QVERIFY2(!owners.contains(u' '), qPrintable(key.toString() + u": "_s + owners));
                }
            }
        }
    }

    /// Ctrl stands for Command, Alt for Option, and Meta for Control.
    void noneIsTakenByMacOs()
    {
        for (const char* key : {"Ctrl+H",
                                "Ctrl+Alt+H",
                                "Ctrl+M",
                                "Ctrl+Alt+M",
                                "Ctrl+Space",
                                "Ctrl+Alt+Space",
                                "Meta+Space",
                                "Ctrl+Meta+Space",
                                "Ctrl+Tab",
                                "Ctrl+Shift+Tab",
                                "Ctrl+Shift+Backtab",
                                "Ctrl+`",
                                "Ctrl+Alt+D",
                                "Ctrl+Alt+Esc",
                                "Ctrl+Shift+3",
                                "Ctrl+Shift+4",
                                "Ctrl+Shift+5",
                                "Ctrl+Shift+Q",
                                "Ctrl+Meta+Q",
                                "Ctrl+Meta+F",
                                "Ctrl+?",
                                "Ctrl+Shift+/",
                                "Ctrl+.",
                                "Ctrl+F5",
                                "F11",
                                "Meta+Left",
                                "Meta+Right",
                                "Meta+Up",
                                "Meta+Down"})
            QVERIFY2(ownersOf(key, macOs()).isEmpty(), key);
        EXPECT_TEXT(ownersOf("Ctrl+Q", macOs()), "Quit");
        EXPECT_TEXT(ownersOf("Ctrl+W", macOs()), "CloseTab");
        EXPECT_TEXT(ownersOf("Ctrl+,", macOs()), "Preferences");
        EXPECT_TEXT(ownersOf("Ctrl+G", macOs()), "FindNext");
    }

    void optionIsLeftToTextOnMacOs()
    {
        const QList<Qt::Key> movements = {Qt::Key_Left, Qt::Key_Right,     Qt::Key_Up,
                                          Qt::Key_Down, Qt::Key_Backspace, Qt::Key_Delete};
        for (const Command id : allCommands()) {
            for (const QKeySequence& key : shortcutsOf(id, macOs())) {
                const bool isOptionAlone = (key[0].keyboardModifiers() & ~Qt::ShiftModifier) == Qt::AltModifier;
                const bool isCharacter = key[0].key() < Qt::Key_Escape;
                QVERIFY2(!isOptionAlone || !(isCharacter || movements.contains(key[0].key())),
                         qPrintable(key.toString()));
            }
        }
    }

    void aCommandWithAKeyHasOneEverywhere()
    {
        for (const KeyScheme& scheme : {macOs(), gnome(), kde()}) {
            for (const Command id : allCommands())
                QCOMPARE(shortcutsOf(id, scheme).isEmpty(), shortcutsOf(id).isEmpty());
        }
    }

    void ownKeysWinOnLinuxDesktops()
    {
        for (const KeyScheme& scheme : {gnome(), kde()}) {
            EXPECT_TEXT(ownersOf("Ctrl+R", scheme), "Rename");
            EXPECT_TEXT(ownersOf("Ctrl+G", scheme), "Diagram");
            EXPECT_TEXT(ownersOf("Ctrl+H", scheme), "Replace");
            EXPECT_TEXT(ownersOf("Ctrl+Space", scheme), "Complete");
            EXPECT_TEXT(ownersOf("F3", scheme), "FindNext");
            EXPECT_TEXT(ownersOf("F5", scheme), "Reload");
        }
    }

    void noShortcutServesTwoCommands()
    {
        openDemo();
        QSet<QKeySequence> seen;
        for (const QAction* action : m_ui->window.findChildren<QAction*>()) {
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!seen.contains(keys), qPrintable(keys.toString()));
                seen.insert(keys);
            }
        }
    }

    void actionsHaveTheirKeysAndMenuRoles()
    {
        const QHash<Command, QAction::MenuRole> roles = {{Command::Quit, QAction::QuitRole},
                                                         {Command::Preferences, QAction::PreferencesRole},
                                                         {Command::About, QAction::AboutRole}};
        openDemo();
        for (const Command id : allCommands()) {
            const QAction* action = m_ui->window.commands().action(id);
            QCOMPARE(action->shortcuts(), shortcutsOf(id));
            QCOMPARE(action->menuRole(), roles.value(id, QAction::NoRole));
        }
    }
};

QTEST_MAIN(Shortcuts)
#if __has_include("tst_shortcuts.moc")
#include "tst_shortcuts.moc"
#endif
