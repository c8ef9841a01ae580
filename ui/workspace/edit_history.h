#pragma once

#include "core/source/change_set.h"

#include <QUndoStack>

#include <functional>

namespace fixtura::ui
{

/// The one undo history of a project's texts.
class EditHistory
{
public:
    enum class Kind {
        Command,
        /// Keystrokes in a row become one step.
        Typing,
        /// It was saved at once, and so is its undoing.
        Written,
    };
    using Change = std::function<void(const QString& path, const QList<TextEdit>& edits, bool existsAfterwards)>;

    /// `change` carries out the edits, whenever a step is done or undone.
    explicit EditHistory(Change change) : m_change(std::move(change)) {}

    [[nodiscard]] QUndoStack* stack() { return &m_stack; }
    void push(const QString& title, const ChangeSet& edits, Kind kind = Kind::Command);
    /// The files that the step at this place of the stack changes.
    [[nodiscard]] QStringList pathsOfStep(int index) const;
    [[nodiscard]] bool isWrittenStep(int index) const;
    /// Drops the steps that change the file, and those that cannot be reached without them.
    void forget(const QString& path);

private:
    class Step;

    Change m_change;
    QUndoStack m_stack;
    /// The steps are being put back on the stack, and must change nothing.
    bool m_isRebuilding = false;
};

} // namespace fixtura::ui
