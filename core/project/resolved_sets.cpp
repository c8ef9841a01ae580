#include "core/project/resolved_sets.h"

#include "core/base/logging.h"
#include "core/base/parallel.h"
#include "core/check/checks.h"

namespace fixtura
{

QList<SetPtr> ResolvedSets::resolve(const QList<SetSource>& sources, const std::shared_ptr<const AppFacts>& app)
{
    if (std::exchange(m_app, app) != app)
        m_sets.clear();
    std::vector<State> states(size_t(sources.size()));
    QList<State*> outdated;
    for (qsizetype index = 0; index < sources.size(); ++index) {
        State& state = states[size_t(index)];
        state = m_sets.value(sources[index].name);
        if (state.source != sources[index]) {
            state = {sources[index]};
            outdated.append(&state);
        }
    }

    chooseAnswers(!outdated.isEmpty());
    if (m_answers.encrypts || m_answers.givesIds || m_app->hasOwnUuidType) {
        for (State* state : std::as_const(outdated))
            state->set = resolveWithApp(state->source, state->findings);
    }
    forEachInParallel(outdated.size(), [&](qsizetype index) {
        State& state = *outdated.at(index);
        if (!state.set)
            state.set = resolveSet(state.source, m_app);
        state.findings += checkSet(*state.set);
    });
    const auto askSandbox = [this](const Value::List& questions) {
        const auto answers = m_reader.askSandbox(questions);
        if (answers)
            return *answers;
        qCDebug(lossLog).noquote() << "Normalized values are not checked:" << answers.error().message;
        return Value::List();
    };
    for (State* state : std::as_const(outdated))
        state->findings += checkNormalizing(*state->set, askSandbox);

    m_sets.clear();
    QList<SetPtr> sets;
    for (const State& state : states) {
        m_sets.insert(state.source.name, state);
        sets.append(state.set);
    }
    return sets;
}

Findings ResolvedSets::findings() const
{
    Findings all;
    for (const State& state : m_sets)
        all += state.findings;
    return all;
}

/// Decides what the app's code has to compute for the rows.
void ResolvedSets::chooseAnswers(bool hasWork)
{
    if (m_app->isFromApp) {
        m_answers.encrypts = true;
        m_answers.givesIds = m_reader.ownRails()->changesIds();
        return;
    }
    m_answers.encrypts = m_app->encryptsFixtures();
    m_answers.givesIds = m_app->hasPatchedIds;
    // Ciphertext tells a reader nothing, so in a preview the plain text stands in for it.
    if (m_answers.encrypts && m_hashes.allowsStandIns) {
        m_answers.encrypts = false;
        m_hashes.gaveStandIn |= hasWork;
    }
}

SetPtr ResolvedSets::resolveWithApp(const SetSource& source, Findings& findings)
{
    SetPtr set = resolveSet(source, m_app, &m_answers);
    const Value::List& questions = m_answers.openQuestions();
    if (questions.empty())
        return set;
    const auto answers = ask(questions);
    if (answers && answers->size() == questions.size()) {
        // An answer may raise another question, as an id does that is still to be serialized.
        m_answers.settle(*answers);
        // Asking may have booted the app's own Rails, which can differ from what was remembered of it.
        chooseAnswers(true);
        return resolveWithApp(source, findings);
    }
    m_answers.forgetOpenQuestions();
    // A failed boot has one finding for the whole project.
    const bool hasFailedBoot = m_app->isFromApp && m_reader.ownRails()->failure();
    if (!answers && !hasFailedBoot) {
        findings.append({.rule = answers.error().rule,
                         .source = source.files.first()->source,
                         .message = answers.error().message,
                         .set = source.name});
    }
    return resolveSet(source, m_app);
}

Result<Value::List, RubyFailure> ResolvedSets::ask(const Value::List& questions)
{
    if (!m_app->isFromApp)
        return m_reader.askSandbox(questions);
    if (!m_hashes.allowsStandIns || !std::ranges::all_of(questions, needsKeys))
        return m_reader.ownRails()->answer(questions);
    // A preview shows the plain text, which saves a boot.
    m_hashes.gaveStandIn = true;
    Value::List plainTexts;
    for (const Value& question : questions)
        plainTexts.push_back(question.items().back());
    return plainTexts;
}

} // namespace fixtura
