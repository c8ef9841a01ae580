#include "core/new_records/new_sets.h"

#include "core/resolve/resolver.h"

#include <QRegularExpression>

namespace fixtura
{

SetPtr blankSet(const QString& name, const QString& path, const std::shared_ptr<const AppFacts>& app)
{
    const auto file = std::make_shared<const FixtureFile>(Rendering(SourceFile::missing(path)), Format::Yaml);
    return resolveSet({name, {file}}, app);
}

Result<SetPtr> setToFill(const Snapshot& snapshot, const QString& name)
{
    if (const SetPtr set = snapshot.set(name))
        return set;
    const SetPtr set = blankSet(name, snapshot.pathForSet(name), snapshot.app);
    static const QRegularExpression plainPath(uR"(\A\w+(/\w+)*\z)"_s, QRegularExpression::UseUnicodePropertiesOption);
    const bool mayHaveTable = set->table || !snapshot.app->schema.isKnown();
    if (mayHaveTable && name.contains(plainPath))
        return set;
    return snapshot.requireSet(name);
}

QString setNameFor(const Snapshot& snapshot, const QString& table)
{
    for (const SetPtr& set : snapshot.setsOfTable(table)) {
        if (!set->isJoin)
            return set->name;
    }
    const AppFacts& app = *snapshot.app;
    const Model* byTableName = app.conventionalModel(table);
    if (byTableName && byTableName->table == table)
        return table;
    // Of the classes that share a table, the one with the shortest name is taken for the base.
    const Model* base = nullptr;
    for (const Model& model : app.models) {
        if (model.table == table && (!base || model.name.size() < base->name.size()))
            base = &model;
    }
    if (!base)
        return table;
    return app.inflector.pluralize(app.inflector.underscore(base->name));
}

} // namespace fixtura
