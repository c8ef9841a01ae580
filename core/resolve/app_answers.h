#pragma once

#include "core/base/value.h"

#include <QHash>

namespace fixtura
{

/// What only the app's code can say: ids, which it may have patched, and encrypted values.
/// A set is resolved once to collect the questions, and again when they have all been answered in one go.
class AppAnswers
{
public:
    /// Otherwise the ids are Rails' usual ones.
    bool givesIds = false;
    /// Otherwise an encrypted attribute keeps its plain text, for a preview.
    bool encrypts = false;

    /// NULL until the question is answered.
    Value ask(const Value::List& question)
    {
        const Value key(question);
        const auto known = m_answers.constFind(key);
        if (known != m_answers.cend())
            return *known;
        m_open.push_back(key);
        return *m_answers.insert(key, {});
    }

    [[nodiscard]] const Value::List& openQuestions() const { return m_open; }

    /// Questions beyond the answers given stay open.
    void settle(const Value::List& answers)
    {
        const size_t count = std::min(answers.size(), m_open.size());
        for (size_t index = 0; index < count; ++index)
            m_answers.insert(m_open[index], answers[index]);
        m_open.erase(m_open.begin(), m_open.begin() + qsizetype(count));
    }

    void forgetOpenQuestions()
    {
        for (const Value& question : std::exchange(m_open, {}))
            m_answers.remove(question);
    }

private:
    QHash<Value, Value> m_answers;
    Value::List m_open;
};

} // namespace fixtura
