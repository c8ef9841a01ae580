#include "core/rails_app/own_rails.h"

#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Rails tells the files that it has read, but a new one may be read too. So all count, but for fixtures and what
/// running the app changes.
void addInputs(const QString& root, const QString& folder, QStringList& paths)
{
    static const QRegularExpression passedOver(
        uR"(\A(\.git|log|tmp|storage|coverage|node_modules|vendor/bundle|(test|spec)/fixtures)\z|\.(log|sqlite3?(-\w+)?)\z)"_s);
    const QDir::Filters all = QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot;
    for (const QFileInfo& entry : QDir(QDir(root).filePath(folder)).entryInfoList(all, QDir::Name)) {
        const QString path = folder + entry.fileName();
        if (path.contains(passedOver))
            continue;
        if (entry.isDir() && !entry.isSymLink())
            addInputs(root, path + u'/', paths);
        else
            paths.append(path);
    }
}

QStringList inputsOf(const QString& root, const AppLayout& layout)
{
    // These may lie behind links.
    QStringList paths =
        layout.rubySchemaFiles + layout.sqlSchemaFiles + layout.engineFiles + filesBelow(root, u"config"_s);
    for (const auto& [path, relative] : layout.autoloadFiles)
        paths.append(path);
    addInputs(root, {}, paths);
    return paths;
}

} // namespace

bool needsKeys(const Value& question)
{
    return question.items().front().text().endsWith(u"crypt");
}

OwnRails::OwnRails(const QString& root, const Limits& limits, const ProjectOptions& options, const AppLayout& layout,
                   Timestamp now)
    : m_bootRequest(Value::Map{{u"do"_s, u"boot"_s},
                               {u"helpers"_s, Value::fromStrings(layout.helperFiles)},
                               {u"seconds"_s, now.seconds},
                               {u"freezes"_s, options.now.has_value()}}),
      m_facts(root, options.appCommand, inputsOf(root, layout)), m_ruby({root, limits, options.appCommand}),
      m_otherEnvironment(
          {.root = root, .limits = limits, .appCommand = options.appCommand, .environment = options.loadedEnvironment})
{
    if (!options.asksAppAgain)
        m_facts.recall();
    // It boots while the sandbox reads.
    if (m_facts.description().isNull())
        m_ruby.start();
}

Value OwnRails::describe()
{
    if (m_facts.description().isNull())
        std::ignore = booted();
    return m_facts.description();
}

RubyProcess* OwnRails::booted()
{
    if (!m_isRunning && !m_failure) {
        const auto reply = m_ruby.setUp(m_bootRequest);
        m_isRunning = bool(reply);
        if (!reply)
            m_failure = reply.error();
        else if (*reply != m_facts.description())
            m_facts.remember(*reply);
    }
    if (!m_isRunning)
        return nullptr;
    return &m_ruby;
}

Result<RubyProcess*, RubyFailure> OwnRails::processFor(bool withKeys)
{
    // That one never gets the test helper, which may purge a database.
    if (withKeys && m_otherEnvironment.options().environment != m_ruby.options().environment) {
        if (m_keysFailure)
            return *m_keysFailure;
        return &m_otherEnvironment;
    }
    if (RubyProcess* ruby = booted())
        return ruby;
    return m_failure.value_or(RubyFailure());
}

Result<Value::List, RubyFailure> OwnRails::answer(const Value::List& questions)
{
    QHash<Value, Value> answers;
    for (const bool withKeys : {false, true}) {
        Value::List open = questions;
        std::erase_if(open, [&](const Value& question) {
            return needsKeys(question) != withKeys || !m_facts.answerTo(question).isNull();
        });
        if (open.empty())
            continue;
        const auto ruby = processFor(withKeys);
        FIXTURA_TRY(ruby);
        const auto reply = (*ruby)->callPatiently(Value::Map{{u"do"_s, u"answer"_s}, {u"questions"_s, open}});
        if (!reply && *ruby == &m_otherEnvironment)
            m_keysFailure = reply.error();
        FIXTURA_TRY(reply);
        const Value::List& told = (*reply)[u"answers"].items();
        for (size_t index = 0; index < std::min(open.size(), told.size()); ++index) {
            answers.insert(open[index], told[index]);
            // Keys may come from outside the project's files, and secrets are not for keeping.
            if (!withKeys)
                m_facts.addAnswer(open[index], told[index]);
        }
        if (!withKeys)
            m_facts.store();
    }
    Value::List ordered;
    for (const Value& question : questions)
        ordered.push_back(answers.value(question, m_facts.answerTo(question)));
    return ordered;
}

} // namespace fixtura
