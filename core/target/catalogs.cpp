#include "core/target/catalogs.h"

#include "core/base/logging.h"
#include "core/database/dialect.h"

namespace fixtura
{
namespace
{

QStringList tablesOutsideSchemaFiles(const AppFacts& app)
{
    QStringList tables;
    for (const Model& model : app.models) {
        if (model.database.isEmpty() && app.liesOutsideSchemaFiles(model.table))
            tables.append(model.table);
    }
    return tables;
}

} // namespace

Result<std::shared_ptr<const Schema>> readCatalog(const ConnectionSpec& spec)
{
    const auto connection = Connection::open(spec);
    FIXTURA_TRY(connection);
    auto catalog = (*connection)->dialect().readCatalog(**connection);
    FIXTURA_TRY(catalog);
    return std::make_shared<const Schema>(std::move(*catalog));
}

Result<DatabaseSchemas> catalogsOutsideSchemaFiles(Connection& connection, const AppFacts& app)
{
    const QStringList names = tablesOutsideSchemaFiles(app);
    if (names.isEmpty())
        return DatabaseSchemas();
    const auto catalog = readCatalogWith(connection, names);
    FIXTURA_TRY(catalog);
    Schema outside{.origin = catalog->origin};
    for (const QString& name : names) {
        if (const Table* table = catalog->table(name))
            outside.tables.insert(name, *table)->name = name;
    }
    return DatabaseSchemas{{.schema = outside}};
}

Result<std::optional<ProjectOptions>> withCatalogs(const AppFacts& app, ProjectOptions options,
                                                   const QList<ConnectionSpec>& databases)
{
    QStringList described;
    for (const DatabaseSchema& part : app.databaseSchemas) {
        if (!part.files.isEmpty())
            described.append(part.database);
    }
    if (described.isEmpty()) {
        const auto catalog = readCatalog(databases.first());
        FIXTURA_TRY(catalog);
        options.catalog = *catalog;
    }
    const bool hadOthers = !options.otherCatalogs.isEmpty();
    options.otherCatalogs.clear();
    if (!tablesOutsideSchemaFiles(app).isEmpty() && !databases.first().isMissingFile()) {
        const auto connection = Connection::open(databases.first());
        FIXTURA_TRY(connection);
        const auto outside = catalogsOutsideSchemaFiles(**connection, app);
        FIXTURA_TRY(outside);
        options.otherCatalogs = *outside;
    }
    for (const ConnectionSpec& spec : databases.mid(1)) {
        const bool isPrimaryAgain =
            spec.identity() == databases.first().identity() && spec.searchPath() == databases.first().searchPath();
        if (isPrimaryAgain || described.contains(spec.name))
            continue;
        if (spec.models.isEmpty() && !described.isEmpty())
            continue;
        // Only a load that needs this database has to reach it.
        if (const auto catalog = readCatalog(spec))
            options.otherCatalogs.append({spec.name, spec.models, **catalog});
        else
            qCDebug(mishapLog).noquote() << "The catalog of" << spec.name
                                         << "is not read:" << catalog.error().toString();
    }
    if (!described.isEmpty() && !hadOthers && options.otherCatalogs.isEmpty())
        return std::optional<ProjectOptions>();
    return std::optional(options);
}

} // namespace fixtura
