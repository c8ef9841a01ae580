#include "core/rails_app/app_environment.h"

#include "core/rails_app/app_reader.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

bool anyMentions(const QString& root, const QStringList& paths, const QByteArrayList& words)
{
    return std::ranges::any_of(paths, [&](const QString& path) {
        const auto code = readFile(QDir(root).filePath(path));
        return code && std::ranges::any_of(words, [&](const QByteArray& word) { return code->contains(word); });
    });
}

} // namespace

AppEnvironment::AppEnvironment(QString root, QString name) : m_root(std::move(root)), m_name(std::move(name)) {}

AppEnvironment::~AppEnvironment() = default;

const AppLayout& AppEnvironment::layout()
{
    if (!m_layout) {
        m_layout = AppLayout::find(m_root, Settings::read(m_root), m_name);
        m_layout->rubySchemaFiles.clear();
        m_layout->sqlSchemaFiles.clear();
        m_layout->helperFiles.clear();
        m_layout->configurationFiles = expandPattern(m_root, u"config/boot.rb"_s) + m_layout->configurationFiles;
    }
    return *m_layout;
}

AppReader& AppEnvironment::reader()
{
    if (!m_reader)
        m_reader = std::make_unique<AppReader>(m_root, Settings::read(m_root),
                                               ProjectOptions{.environment = m_name, .loadedEnvironment = m_name},
                                               std::make_shared<PasswordHashes>());
    return *m_reader;
}

Result<AppConfig> AppEnvironment::config(const QString& path)
{
    return AppConfig::read(m_root, path,
                           [this](const SourcePtr& source) { return reader().renderConfig(layout(), source); });
}

Result<QProcessEnvironment> AppEnvironment::databaseVariables()
{
    const bool hasDotenvFile = !QDir(m_root).entryList({u".env*"_s}, QDir::Files | QDir::Hidden).isEmpty();
    if (!m_reader && !hasDotenvFile &&
        !anyMentions(m_root, layout().configurationFiles, {"DATABASE_URL", "\"PG", "'PG"}))
        return QProcessEnvironment::systemEnvironment();
    const auto told = reader().databaseVariables(layout());
    FIXTURA_TRY(told);
    QProcessEnvironment variables;
    for (const auto& [name, value] : told->entries())
        variables.insert(name.toString(), value.toString());
    return variables;
}

bool AppEnvironment::choosesConnections()
{
    QStringList paths = layout().configurationFiles + layout().initializers + filesBelow(m_root, u"lib"_s, {u"*.rb"_s});
    for (const auto& [path, relative] : layout().autoloadFiles) {
        if (path.contains(u"models/"))
            paths.append(path);
    }
    for (const auto& [path, relative] : layout().modelFiles)
        paths.append(path);
    paths.removeDuplicates();
    return anyMentions(m_root, paths, {"establish_connection", "connects_to"});
}

Result<AppEnvironment::Connections> AppEnvironment::connections()
{
    if (!choosesConnections())
        return Connections();
    FIXTURA_TRY(models());
    return Connections{m_reader->baseClass(), *models()};
}

Result<Value> AppEnvironment::setting(const Value& name)
{
    FIXTURA_TRY(models());
    const Value question = Value::List{u"setting"_s, name};
    const auto answers = m_reader->askSandbox({question});
    if (!answers)
        return Error{answers.error().message};
    if (answers->empty())
        return Value();
    return answers->front();
}

/// Boots the app, only once.
const Result<Models>& AppEnvironment::models()
{
    if (m_models)
        return *m_models;
    const AppFacts facts = reader().read(layout());
    if (facts.isUnread)
        return m_models.emplace(Error{facts.findings.last().message, facts.findings.last().file()});
    return m_models.emplace(facts.models);
}

} // namespace fixtura
