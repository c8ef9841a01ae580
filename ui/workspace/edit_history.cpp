#include "ui/workspace/edit_history.h"

#include <QElapsedTimer>
#include <QScopedValueRollback>

#include <algorithm>

namespace fixtura::ui
{

class EditHistory::Step : public QUndoCommand
{
public:
    Step(EditHistory& history, const QString& title, const ChangeSet& edits, Kind kind)
        : QUndoCommand(title), m_history(history), m_kind(kind)
    {
        for (const FileEdits& file : edits.files())
            m_parts.append(
                {file.source->path(), file.sorted(), file.inverse(), file.source->exists(), !file.removes()});
        m_age.start();
    }

    /// The copy merges with nothing.
    [[nodiscard]] std::unique_ptr<Step> copy() const
    {
        auto step = std::make_unique<Step>(m_history, text(), ChangeSet(), isWritten() ? Kind::Written : Kind::Command);
        step->m_parts = m_parts;
        return step;
    }

    [[nodiscard]] bool isWritten() const { return m_kind == Kind::Written; }

    [[nodiscard]] QStringList paths() const
    {
        QStringList list;
        for (const Part& part : m_parts)
            list.append(part.path);
        return list;
    }

    void redo() override
    {
        for (const Part& part : std::as_const(m_parts))
            change(part.path, part.forward, part.existsAfter);
    }

    void undo() override
    {
        for (const Part& part : std::as_const(m_parts))
            change(part.path, part.backward, part.existsBefore);
    }

    [[nodiscard]] int id() const override { return m_kind == Kind::Typing ? 1 : -1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        constexpr qint64 pauseMilliseconds = 2000;
        const Part& next = static_cast<const Step*>(other)->m_parts.first();
        TextEdit& forward = m_parts.first().forward.first();
        TextEdit& backward = m_parts.first().backward.first();
        const TextEdit& key = next.forward.first();
        const bool continuesHere = next.path == m_parts.first().path && key.span.end == backward.span.end;
        const bool isOneKey = key.text.size() <= 1 && !key.text.contains(u'\n');
        if (!continuesHere || !isOneKey || m_age.restart() > pauseMilliseconds)
            return false;
        // Backspace can reach past what this step has typed.
        const int beyond = std::max(backward.span.begin - key.span.begin, 0);
        forward.span.begin -= beyond;
        forward.text = forward.text.chopped(key.span.length() - beyond) + key.text;
        backward = {Span::between(forward.span.begin, forward.span.begin + forward.text.size()),
                    next.backward.first().text.left(beyond) + backward.text};
        return true;
    }

private:
    struct Part {
        QString path;
        QList<TextEdit> forward;
        QList<TextEdit> backward;
        bool existsBefore = true;
        bool existsAfter = true;
    };

    void change(const QString& path, const QList<TextEdit>& edits, bool exists)
    {
        if (!m_history.m_isRebuilding)
            m_history.m_change(path, edits, exists);
    }

    EditHistory& m_history;
    Kind m_kind;
    QList<Part> m_parts;
    QElapsedTimer m_age;
};

void EditHistory::push(const QString& title, const ChangeSet& edits, Kind kind)
{
    if (!edits.isEmpty())
        m_stack.push(new Step(*this, title, edits, kind));
}

QStringList EditHistory::pathsOfStep(int index) const
{
    const auto* step = static_cast<const Step*>(m_stack.command(index));
    if (!step)
        return {};
    return step->paths();
}

bool EditHistory::isWrittenStep(int index) const
{
    const auto* step = static_cast<const Step*>(m_stack.command(index));
    return step && step->isWritten();
}

void EditHistory::forget(const QString& path)
{
    // Going away from the present, a step that is dropped cuts off its other files too.
    const auto keptFrom = [&](int first, int direction) {
        std::vector<std::unique_ptr<Step>> kept;
        QStringList cutOff{path};
        for (int index = first; index >= 0 && index < m_stack.count(); index += direction) {
            const QStringList paths = pathsOfStep(index);
            if (std::ranges::any_of(paths, [&](const QString& one) { return cutOff.contains(one); }))
                cutOff += paths;
            else
                kept.push_back(static_cast<const Step*>(m_stack.command(index))->copy());
        }
        return kept;
    };
    std::vector<std::unique_ptr<Step>> done = keptFrom(m_stack.index() - 1, -1);
    std::vector<std::unique_ptr<Step>> undone = keptFrom(m_stack.index(), 1);
    if (done.size() + undone.size() == size_t(m_stack.count()))
        return;
    const QScopedValueRollback rebuilding(m_isRebuilding, true);
    m_stack.clear();
    for (auto step = done.rbegin(); step != done.rend(); ++step)
        m_stack.push(step->release());
    for (std::unique_ptr<Step>& step : undone)
        m_stack.push(step.release());
    m_stack.setIndex(int(done.size()));
}

} // namespace fixtura::ui
