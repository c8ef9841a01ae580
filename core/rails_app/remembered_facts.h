#pragma once

#include "core/base/result.h"
#include "core/base/value.h"

#include <QHash>

namespace fixtura
{

/// What an app's own Rails has told, kept in the user's data folder for as long as no file that it came from changes.
class RememberedFacts
{
public:
    static constexpr int formatVersion = 2;

    /// `inputs` are the files that matter whether Rails has loaded them or not, so that a new one counts too.
    RememberedFacts(QString root, const QString& command, const QStringList& inputs);

    /// Takes in what is stored, if it still holds.
    void recall();
    /// NULL if there is none.
    [[nodiscard]] const Value& description() const { return m_description; }
    /// Forgets the answers of an earlier one.
    void remember(const Value& description);

    /// For questions about ids. NULL if there is none.
    [[nodiscard]] Value answerTo(const Value& question) const { return m_answers.value(question); }
    void addAnswer(const Value& question, const Value& answer) { m_answers.insert(question, answer); }
    /// If it fails, the next run only takes longer.
    void store() const;

private:
    [[nodiscard]] QString stampOf(const QStringList& paths) const;
    [[nodiscard]] Result<QString> path() const;

    QString m_root;
    QString m_name;
    QString m_inputStamp;
    QString m_loadedStamp;
    Value m_description;
    QHash<Value, Value> m_answers;
};

} // namespace fixtura
