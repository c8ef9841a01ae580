#include "core/schema/model_inference.h"

#include "core/base/ranges.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using Kind = Declaration::Kind;

/// Reads associations off the names of columns and off foreign keys.
class LinkFinder
{
public:
    /// `classes` has the class of each table that has one.
    LinkFinder(const Schema& schema, const Inflector& inflector, QHash<QString, QString> classes)
        : m_schema(schema), m_inflector(inflector), m_classes(std::move(classes))
    {
        for (const Table& table : schema.tables)
            addLists(table);
    }

    [[nodiscard]] QList<Association> associationsOf(const Table& table) const
    {
        QList<Association> associations = linksOf(table);
        for (const Association& list : m_lists.value(table.name)) {
            if (std::ranges::count(associations, list.name, &Association::name) == 0 && !table.column(list.name))
                associations.append(list);
        }
        return associations;
    }

private:
    [[nodiscard]] QString targetOf(const Table& table, const QString& column) const
    {
        if (const ForeignKey* key = findItem(table.foreignKeys, QStringList{column}, &ForeignKey::columns))
            return key->targetTable;
        if (column == u"parent_id")
            return table.name;
        return m_inflector.pluralize(column.chopped(3));
    }

    [[nodiscard]] QList<Association> linksOf(const Table& table) const
    {
        QList<Association> links;
        for (const Column& column : table.columns) {
            if (!column.name.endsWith(u"_id"))
                continue;
            const QString name = column.name.chopped(3);
            if (name.isEmpty() || table.column(name))
                continue;
            Association& link = links.emplace_back(Association{.name = name, .foreignKey = {column.name}});
            const bool isConstrained = std::ranges::count(table.foreignKeys, link.foreignKey, &ForeignKey::columns) > 0;
            if (table.column(name + u"_type"_s) && !isConstrained) {
                link.kind = Association::Kind::Polymorphic;
                link.typeColumn = name + u"_type"_s;
            } else {
                link.target = m_classes.value(targetOf(table, column.name));
            }
        }
        return links;
    }

    /// Does nothing unless it is a join table: one that links two others, and holds nothing else.
    void addLists(const Table& table)
    {
        QStringList keys = table.columnNames();
        keys.removeIf([](const QString& column) { return column == u"id" || isTimestampColumn(column); });
        if (keys.size() != 2 || !keys[0].endsWith(u"_id") || !keys[1].endsWith(u"_id"))
            return;
        const QStringList targets{targetOf(table, keys[0]), targetOf(table, keys[1])};
        if (!m_schema.table(targets[0]) || !m_schema.table(targets[1]))
            return;
        for (int own = 0; own < 2; ++own) {
            const int other = 1 - own;
            m_lists[targets[own]].append({.kind = Association::Kind::List,
                                          .name = m_inflector.pluralize(keys[other].chopped(3)),
                                          .target = m_classes.value(targets[other]),
                                          .foreignKey = {keys[other]},
                                          .joinTable = table.name,
                                          .ownerKey = {keys[own]}});
        }
    }

    const Schema& m_schema;
    const Inflector& m_inflector;
    QHash<QString, QString> m_classes;
    /// By the table of their owner.
    QHash<QString, QList<Association>> m_lists;
};

/// For each table of a known model, the class with the shortest name, which is mostly the base class.
QHash<QString, QString> classesByTable(const AppFacts& app)
{
    QHash<QString, QString> classes;
    for (const Model& model : app.models) {
        QString& name = classes[model.table];
        if (app.schema.table(model.table) && (name.isEmpty() || model.name.size() < name.size()))
            name = model.name;
    }
    return classes;
}

/// The lost code that may have given the model another table than it seems to have; null if there is none.
LossPtr doubtAboutTable(const Model& model, bool hasTable)
{
    LossPtr opaque;
    for (const LossPtr& loss : model.losses + model.namespaceLosses) {
        const bool isOwn = model.losses.contains(loss);
        if (loss->declares(Kind::Table) && (isOwn || !hasTable))
            return loss;
        if (loss->isOpaque && !opaque)
            opaque = loss;
    }
    if (hasTable)
        return nullptr;
    return opaque;
}

/// "Farm::TeaBlend" gives farm_tea_blends and tea_blends.
QStringList tablesNamedAfter(const QString& className, const AppFacts& app)
{
    const QString path = app.inflector.pluralize(app.inflector.underscore(className));
    return {app.conventionalTable(path), app.conventionalTable(path.section(u'/', -1))};
}

/// The first of the names that is a table, or else the tables that have the last of them after a prefix.
/// A table that another model is known to have is no candidate.
QStringList findTables(const QStringList& names, const AppFacts& app, const QHash<QString, QString>& classes)
{
    const auto isFree = [&](const QString& table) { return classes.value(table).isEmpty(); };
    for (const QString& name : names) {
        if (app.schema.table(name) && isFree(name))
            return {name};
    }
    QStringList tables;
    for (const Table& table : app.schema.tables) {
        const bool hasPrefix = table.name.endsWith(u'_' + names.last()) || table.name.endsWith(u'.' + names.last());
        if (hasPrefix && isFree(table.name))
            tables.append(table.name);
    }
    return tables;
}

void inferTable(Model& model, const AppFacts& app, const QHash<QString, QString>& classes)
{
    const bool hasTable = app.schema.table(model.table) != nullptr;
    model.tableDoubt = doubtAboutTable(model, hasTable);
    if (!model.tableDoubt)
        return;
    model.tableCertainty = Certainty::Unknown;
    if (hasTable)
        return;
    QStringList names = tablesNamedAfter(model.name, app);
    if (!model.table.isEmpty())
        names.append(model.table);
    QStringList tables = findTables(names, app, classes);
    // It may share the table of a gem's model.
    if (tables.isEmpty() && !model.missingSuperclass.isEmpty())
        tables = findTables(tablesNamedAfter(model.missingSuperclass, app).first(1), app, {});
    // A model that sets table_name does not mean the conventional table.
    if (model.tableDoubt->declares(Kind::Table, u"table_name"_s))
        tables.removeOne(names.first());
    if (tables.size() == 1) {
        model.table = tables.first();
        model.tableCertainty = Certainty::Inferred;
    }
}

void inferAssociations(Model& model, const Table& table, const LinkFinder& finder)
{
    for (Association association : finder.associationsOf(table)) {
        association.isInferred = true;
        if (!model.association(association.name) && model.lossBehind(association.name))
            model.inferredAssociations.append(association);
    }
}

} // namespace

Models inferModels(const Schema& schema, const Inflector& inflector)
{
    QHash<QString, QString> classes;
    for (const Table& table : schema.tables)
        classes.insert(table.name, classNameOf(table.name, inflector));
    const LinkFinder finder(schema, inflector, classes);
    Models models;
    for (const Table& table : schema.tables) {
        const QString name = classes.value(table.name);
        models.insert(name, {.name = name, .table = table.name, .associations = finder.associationsOf(table)});
    }
    for (Model& model : models) {
        for (Association& link : model.associations) {
            // One column that refers to a composite key, such as [shop_id, id], refers to its `id`.
            const Table* target = schema.table(models.value(link.target).table);
            const bool isIdInKey = target && target->primaryKey.size() > 1 && target->primaryKey.contains(u"id");
            if (link.kind == Association::Kind::BelongsTo && isIdInKey)
                link.targetKey = {u"id"_s};
        }
    }
    return models;
}

void inferLostFacts(AppFacts& app, const QStringList& names)
{
    QStringList affected = names;
    affected.removeIf([&](const QString& name) {
        const Model* model = app.model(name);
        return !model || (model->losses.isEmpty() && model->namespaceLosses.isEmpty());
    });
    if (affected.isEmpty() || !app.schema.isKnown())
        return;

    const QHash<QString, QString> classes = classesByTable(app);
    for (const QString& name : std::as_const(affected)) {
        Model& model = app.models[name];
        if (!model.tableDoubt)
            inferTable(model, app, classes);
        if (model.tableCertainty == Certainty::Unknown && !model.missingSuperclass.isEmpty()) {
            app.unreadableModels.insert(name, model.tableDoubt);
            app.models.remove(name);
        }
    }
    const LinkFinder finder(app.schema, app.inflector, classesByTable(app));
    for (const QString& name : std::as_const(affected)) {
        const Model* model = app.model(name);
        if (!model)
            continue;
        if (const Table* table = app.schema.table(model->table))
            inferAssociations(app.models[name], *table, finder);
    }
}

bool inferModel(AppFacts& app, const WantedClass& wanted)
{
    const auto& [className, set, isNeeded] = wanted;
    LossPtr reason = app.reasonToExist(className);
    // A class that set_fixture_class names, or that a set needs, must exist for the tests to run. A gem may define it.
    const bool mayBeOfGem = isNeeded && !app.gemNamespaces.isEmpty();
    if (!reason && (app.fixtureClasses.value(set) == className || mayBeOfGem))
        reason = missingConstant(className);
    if (!reason || app.model(className))
        return false;

    QStringList tables{app.conventionalTable(set)};
    if (app.schema.isKnown())
        tables = findTables(tables + tablesNamedAfter(className, app), app, classesByTable(app));
    if (tables.size() != 1) {
        // The table is another model's, and Rails can fill it without one.
        if (app.schema.table(app.conventionalTable(set)))
            return false;
        app.unreadableModels.insert(className, reason);
        return true;
    }
    Loss cause = *reason;
    cause.isOpaque = true;
    const auto loss = std::make_shared<const Loss>(cause);
    app.unreadableModels.remove(className);
    app.models.insert(className, {.name = className,
                                  .table = tables.first(),
                                  .inheritanceColumn = u"type"_s,
                                  .losses = {loss},
                                  .tableCertainty = Certainty::Inferred,
                                  .tableDoubt = loss});
    inferLostFacts(app, {className});
    return true;
}

} // namespace fixtura
