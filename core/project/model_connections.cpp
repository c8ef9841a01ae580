#include "core/project/model_connections.h"

#include "core/project/app_reader.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

bool choosesConnections(const QString& root, const AppLayout& layout, qsizetype entries)
{
    QStringList paths = layout.initializers;
    for (const auto& [path, relative] : layout.autoloadFiles) {
        if (path.contains(u"models/"))
            paths.append(path);
    }
    for (const auto& [path, relative] : layout.modelFiles)
        paths.append(path);
    paths.removeDuplicates();
    return std::ranges::any_of(paths, [&](const QString& path) {
        const auto code = readFile(QDir(root).filePath(path));
        // With one database, connects_to in the base class only adds its replica.
        const bool mayChoose = entries > 1 || !path.endsWith(u"/application_record.rb");
        return code && (code->contains("establish_connection") || (mayChoose && code->contains("connects_to")));
    });
}

} // namespace

Models modelsWithConnections(const QString& root, const QString& environment, qsizetype entries)
{
    const Settings settings = Settings::read(root);
    AppLayout layout = AppLayout::find(root, settings);
    if (!choosesConnections(root, layout, entries))
        return {};
    layout.schemaFiles.clear();
    layout.helperFiles.clear();
    layout.configurationFiles.replaceInStrings(u"environments/test.rb"_s, u"environments/%1.rb"_s.arg(environment));
    layout.configurationFiles.removeIf([&](const QString& path) { return !QDir(root).exists(path); });
    AppReader reader(root, settings, {.environment = environment}, std::make_shared<PasswordHashes>());
    return reader.read(layout).models;
}

QString lostConnectionOf(const Model& model)
{
    for (const LossPtr& loss : model.losses) {
        // The connection of the app's base class is the primary one, however it is chosen.
        if (loss->file.endsWith(u"/application_record.rb"))
            continue;
        for (const QString& call : {u"establish_connection"_s, u"connects_to"_s}) {
            if (loss->declares(Declaration::Kind::Setting, call))
                return call;
        }
    }
    return {};
}

Error unknownDatabase(const Model& model, const QString& wanted, const QString& environment)
{
    return {
        Tr::tr(
            "%1 connects to a database (%2) that is not among those of %3. Load its set apart, with the URL of its database.")
            .arg(model.name, wanted, environment),
        u"config/database.yml"_s};
}

} // namespace fixtura
