#include "core/rails_app/app_environment.h"

#include "core/erb/template.h"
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
        m_layout->schemaFiles.clear();
        m_layout->helperFiles.clear();
        m_layout->configurationFiles = expandPattern(m_root, u"config/boot.rb"_s) + m_layout->configurationFiles;
    }
    return *m_layout;
}

Result<> AppEnvironment::configure()
{
    if (!m_reader)
        m_reader = std::make_unique<AppReader>(m_root, Settings::read(m_root), ProjectOptions{.environment = m_name},
                                               std::make_shared<PasswordHashes>());
    if (const auto configured = m_reader->configure(layout()); !configured)
        return Error{configured.error().message, u"config/application.rb"_s};
    return {};
}

Result<AppConfig> AppEnvironment::config(const QString& path)
{
    if (!QDir(m_root).exists(path))
        return AppConfig();
    const auto source = SourceFile::read(m_root, path);
    FIXTURA_TRY(source);
    if (!hasErb((*source)->text()))
        return AppConfig::read(Rendering(*source));
    FIXTURA_TRY(configure());
    const Rendering rendering = m_reader->renderInSandbox(*source, AppConfig::unknownValue.toString());
    if (m_reader->needsTrust() && !rendering.findings.isEmpty())
        return Error{rendering.findings.first().message, path};
    return AppConfig::read(rendering);
}

Result<QProcessEnvironment> AppEnvironment::databaseVariables()
{
    const bool hasDotenvFile = !QDir(m_root).entryList({u".env*"_s}, QDir::Files | QDir::Hidden).isEmpty();
    if (!m_reader && !hasDotenvFile &&
        !anyMentions(m_root, layout().configurationFiles, {"DATABASE_URL", "\"PG", "'PG"}))
        return QProcessEnvironment::systemEnvironment();
    FIXTURA_TRY(configure());
    const auto told = m_reader->databaseVariables();
    if (!told)
        return Error{told.error().message};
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
    FIXTURA_TRY(configure());
    const AppFacts facts = m_reader->read(layout());
    if (facts.isUnread)
        return Error{facts.findings.last().message, facts.findings.last().file()};
    return Connections{m_reader->baseClass(), facts.models};
}

} // namespace fixtura
