#include "core/target/catalogs.h"

#include "core/database/dialect.h"

namespace fixtura
{

Result<std::shared_ptr<const Schema>> readCatalog(const ConnectionSpec& spec)
{
    const auto connection = Connection::open(spec);
    FIXTURA_TRY(connection);
    auto catalog = (*connection)->dialect().readCatalog(**connection);
    FIXTURA_TRY(catalog);
    return std::make_shared<const Schema>(std::move(*catalog));
}

Result<std::optional<ProjectOptions>> withCatalogs(const QString& root, ProjectOptions options,
                                                   const QList<ConnectionSpec>& databases)
{
    const DatabaseTraits traits = DatabaseTraits::read(root);
    QStringList described;
    for (const QString& path : schemaFilesOf(root))
        described.append(traits.databaseOfSchemaFile(path));
    if (described.isEmpty()) {
        const auto catalog = readCatalog(databases.first());
        FIXTURA_TRY(catalog);
        options.catalog = *catalog;
    }
    const bool hadOthers = !options.otherCatalogs.isEmpty();
    options.otherCatalogs.clear();
    for (const ConnectionSpec& spec : databases.mid(1)) {
        const bool isPrimaryAgain =
            spec.identity() == databases.first().identity() && spec.searchPath() == databases.first().searchPath();
        if (isPrimaryAgain || described.contains(spec.name) || (spec.models.isEmpty() && !described.isEmpty()))
            continue;
        // Only a load that needs this database has to reach it.
        if (const auto catalog = readCatalog(spec))
            options.otherCatalogs.append({spec.name, spec.models, **catalog});
    }
    if (!described.isEmpty() && !hadOthers && options.otherCatalogs.isEmpty())
        return std::optional<ProjectOptions>();
    return std::optional(options);
}

} // namespace fixtura
