#include "ui/commands/shortcuts.h"

#include "core/base/ranges.h"

#include <algorithm>
#include <optional>

namespace fixtura::ui
{
namespace
{

using Keys = QList<QKeySequence>;

struct Binding {
    Command id;
    /// Beside a standard key, these serve the desktops that have none or another.
    Keys own;
    QKeySequence::StandardKey standard = QKeySequence::UnknownKey;
    /// Replaces `own` where macOS has another use for one of those keys.
    std::optional<Keys> onMacOs;

    [[nodiscard]] Keys ownKeys(const KeyScheme& scheme) const
    {
        if (scheme.isMacOs && onMacOs)
            return *onMacOs;
        return own;
    }
};

const QList<Binding>& bindings()
{
    static const QList<Binding> all = {
        // File
        {Command::Open, {}, QKeySequence::Open},
        {Command::Save, {}, QKeySequence::Save},
        {Command::Reload, {Qt::Key_F5}, QKeySequence::Refresh},
        {Command::NewSet, {}, QKeySequence::New},
        {Command::Import, {Qt::CTRL | Qt::SHIFT | Qt::Key_O}},
        {Command::ConvertCsv, {Qt::CTRL | Qt::Key_I}},
        {Command::Preferences, {Qt::CTRL | Qt::Key_Comma}, QKeySequence::Preferences},
        {Command::CloseTab, {Qt::CTRL | Qt::Key_W}, QKeySequence::Close},
        {Command::Quit, {Qt::CTRL | Qt::Key_Q}, QKeySequence::Quit},

        // Edit
        {Command::Undo, {}, QKeySequence::Undo},
        {Command::Redo, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}, QKeySequence::Redo},
        {Command::Cut, {}, QKeySequence::Cut},
        {Command::Copy, {}, QKeySequence::Copy},
        {Command::CopyWithHeaders, {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
        {Command::Paste, {}, QKeySequence::Paste},
        {Command::PasteAsNew, {Qt::CTRL | Qt::SHIFT | Qt::Key_V}},
        {Command::SetAbsent, {}, QKeySequence::Delete},
        {Command::SetNull, {Qt::CTRL | Qt::Key_0}},
        {Command::SetEmpty, {Qt::CTRL | Qt::Key_Apostrophe}},
        {Command::EditLarge, {Qt::SHIFT | Qt::Key_F2}},
        // Command+Period cancels.
        {.id = Command::QuickFix,
         .own = {Qt::CTRL | Qt::Key_Period, Qt::ALT | Qt::Key_Return},
         .onMacOs = Keys{Qt::ALT | Qt::Key_Return}},
        // Command+Space opens Spotlight.
        {.id = Command::Complete, .own = {Qt::CTRL | Qt::Key_Space}, .onMacOs = Keys{Qt::ALT | Qt::Key_Escape}},
        {Command::ToggleComment, {Qt::CTRL | Qt::Key_Slash}},
        {Command::Find, {}, QKeySequence::Find},
        // Command+H hides the program.
        {Command::Replace, {Qt::CTRL | Qt::Key_H}, QKeySequence::Replace, Keys{Qt::CTRL | Qt::ALT | Qt::Key_F}},
        {Command::FindNext, {Qt::Key_F3}, QKeySequence::FindNext, Keys()},
        {Command::FindPrevious, {Qt::SHIFT | Qt::Key_F3}, QKeySequence::FindPrevious, Keys()},

        // Record
        {Command::AddRecord, {Qt::CTRL | Qt::Key_Return}},
        {Command::AddChild, {Qt::CTRL | Qt::SHIFT | Qt::Key_Return}},
        {Command::DuplicateRecord, {Qt::CTRL | Qt::Key_D}},
        {Command::DuplicateFamily, {Qt::CTRL | Qt::SHIFT | Qt::Key_D}},
        {Command::DeleteRecords, {Qt::CTRL | Qt::Key_Minus}},
        {Command::Rename, {Qt::CTRL | Qt::Key_R}},

        // View
        {Command::ShowRows, {Qt::CTRL | Qt::Key_1}},
        {Command::ShowSource, {Qt::CTRL | Qt::Key_2}},
        {Command::ShowBoth, {Qt::CTRL | Qt::Key_3}},
        {Command::NextPane, {Qt::Key_F6}},
        {Command::FilterRow, {Qt::CTRL | Qt::SHIFT | Qt::Key_F}},
        {Command::Sort, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
        {Command::UnusedColumns, {Qt::CTRL | Qt::Key_U}},
        {Command::ShowIds, {Qt::CTRL | Qt::SHIFT | Qt::Key_I}},
        // Command+G finds the next match, and with Shift the previous one.
        {.id = Command::Diagram, .own = {Qt::CTRL | Qt::Key_G}, .onMacOs = Keys{Qt::CTRL | Qt::ALT | Qt::Key_G}},
        {.id = Command::RecordDiagram,
         .own = {Qt::CTRL | Qt::SHIFT | Qt::Key_G},
         .onMacOs = Keys{Qt::CTRL | Qt::ALT | Qt::SHIFT | Qt::Key_G}},
        {Command::ShowChanges, {Qt::CTRL | Qt::SHIFT | Qt::Key_H}},
        {Command::ShowRecord, {Qt::Key_F4}},
        {Command::ShowProblems, {Qt::CTRL | Qt::SHIFT | Qt::Key_M}},

        // Go
        {Command::FindAnything, {Qt::CTRL | Qt::Key_K}},
        // Option with an arrow moves by words.
        {Command::Back, {Qt::ALT | Qt::Key_Left}, QKeySequence::Back, Keys()},
        {Command::Forward, {Qt::ALT | Qt::Key_Right}, QKeySequence::Forward, Keys()},
        {Command::Follow, {Qt::Key_F12}},
        {Command::FindUsages, {Qt::SHIFT | Qt::Key_F12}},
        {Command::NextProblem, {Qt::Key_F8}},
        {Command::PreviousProblem, {Qt::SHIFT | Qt::Key_F8}},
        {Command::NextTab, {Qt::CTRL | Qt::Key_PageDown}, QKeySequence::NextChild},
        {Command::PreviousTab, {Qt::CTRL | Qt::Key_PageUp}, QKeySequence::PreviousChild},

        // Database
        {Command::Load, {Qt::CTRL | Qt::Key_L}},
        {Command::Plan, {Qt::CTRL | Qt::SHIFT | Qt::Key_L}},
        {Command::Browse, {Qt::CTRL | Qt::Key_B}},
        {Command::Query, {Qt::CTRL | Qt::SHIFT | Qt::Key_B}},

        // Help
        {Command::Manual, {Qt::Key_F1}, QKeySequence::HelpContents},
    };
    return all;
}

bool isOwnKey(const QKeySequence& key, const KeyScheme& scheme)
{
    return std::ranges::any_of(bindings(),
                               [&](const Binding& binding) { return binding.ownKeys(scheme).contains(key); });
}

} // namespace

QList<QKeySequence> shortcutsOf(Command id, const KeyScheme& scheme)
{
    const Binding* binding = findItem(bindings(), id, &Binding::id);
    if (!binding)
        return {};
    Keys keys = binding->ownKeys(scheme);
    // Qt triggers neither of two actions that share a key, and GNOME's key for Refresh is ours for Rename.
    const QKeySequence standard = scheme.standardKey(binding->standard);
    if (!standard.isEmpty() && !isOwnKey(standard, scheme))
        keys.append(standard);
    return keys;
}

} // namespace fixtura::ui
