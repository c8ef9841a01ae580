#pragma once

#include "core/rails_app/app_reader.h"
#include "core/resolve/app_answers.h"
#include "core/resolve/resolver.h"

namespace fixtura
{

/// The sets of one reading of an app. Each is resolved and checked again only when its files or the facts change.
class ResolvedSets
{
public:
    /// Both must outlive this object.
    ResolvedSets(AppReader& reader, PasswordHashes& hashes) : m_reader(reader), m_hashes(hashes) {}

    [[nodiscard]] QList<SetPtr> resolve(const QList<SetSource>& sources, const std::shared_ptr<const AppFacts>& app);
    /// Those that depend on one set alone, for the sets of the last resolve().
    [[nodiscard]] Findings findings() const;

private:
    struct State {
        SetSource source;
        SetPtr set;
        Findings findings;
    };

    void chooseAnswers(bool hasWork);
    [[nodiscard]] SetPtr resolveWithApp(const SetSource& source, Findings& findings);
    Result<Value::List, RubyFailure> ask(const Value::List& questions);

    AppReader& m_reader;
    PasswordHashes& m_hashes;
    std::shared_ptr<const AppFacts> m_app;
    AppAnswers m_answers;
    QHash<QString, State> m_sets;
};

} // namespace fixtura
