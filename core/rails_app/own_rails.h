#pragma once

#include "core/rails_app/layout.h"
#include "core/rails_app/remembered_facts.h"
#include "core/ruby/ruby_process.h"
#include "core/settings/project_options.h"

namespace fixtura
{

/// The app's own Rails. It boots only once something needs it, and never again after that has failed.
class OwnRails
{
public:
    OwnRails(const QString& root, const Limits& limits, const ProjectOptions& options, const AppLayout& layout,
             Timestamp now);

    /// As the sandbox describes an app, from memory if no file has changed. NULL if Rails does not boot.
    [[nodiscard]] Value describe();
    /// Null if Rails does not boot.
    [[nodiscard]] RubyProcess* booted();
    [[nodiscard]] bool isRunning() const { return m_isRunning; }
    [[nodiscard]] bool changesIds() const { return m_facts.description()[u"changes_ids"].isTruthy(); }
    /// Rails' own words, once a boot has failed.
    [[nodiscard]] const std::optional<RubyFailure>& failure() const { return m_failure; }

    /// The questions are those of resources/ruby/app_bridge.rb.
    Result<Value::List, RubyFailure> answer(const Value::List& questions);

private:
    Result<RubyProcess*, RubyFailure> processFor(bool withKeys);

    Value m_bootRequest;
    RememberedFacts m_facts;
    RubyProcess m_ruby;
    RubyProcess m_otherEnvironment;
    bool m_isRunning = false;
    std::optional<RubyFailure> m_failure;
    std::optional<RubyFailure> m_keysFailure;
};

[[nodiscard]] bool needsKeys(const Value& question);

} // namespace fixtura
