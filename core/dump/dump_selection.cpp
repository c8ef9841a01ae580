#include "core/dump/dump_selection.h"

#include "core/base/ranges.h"
#include "core/database/dialect.h"
#include "core/load/loading.h"
#include "core/plan/policy.h"
#include "core/records/records.h"
#include "core/schema/table_names.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Of a link that goes by more than the primary key, as under query constraints, the column for that key. Else empty.
QString columnForIdOf(const Model& target, const Association& association, const AppFacts& app)
{
    const QStringList primaryKey = app.primaryKeyOf(target);
    if (primaryKey.size() != 1 || association.targetKey.size() < 2)
        return {};
    return association.foreignKey.value(association.targetKey.indexOf(primaryKey.first()));
}

/// Whether the association has one column, which holds its target's primary key.
bool goesByPrimaryKey(const Association& association)
{
    return association.foreignKey.size() == 1 && association.targetKey.isEmpty();
}

QList<DumpLink> linksOf(const DumpTable& from, const AppFacts& app, const Schema& catalog)
{
    QList<DumpLink> links;
    const auto add = [&](const DumpLink& link) {
        if (from.table->column(link.column) && !hasItem(links, link.column, &DumpLink::column))
            links.append(link);
    };
    if (from.model) {
        for (const Association& association : from.model->associations) {
            if (association.kind == Association::Kind::List || !goesByPrimaryKey(association))
                continue;
            DumpLink link{.column = association.foreignKey[0], .targetTable = app.tableOfClass(association.target)};
            // A key with the column's own name could not be told from the column.
            if (association.name != link.column)
                link.association = &association;
            if (!link.targetTable.isEmpty() || association.kind == Association::Kind::Polymorphic)
                add(link);
        }
    }
    for (const ForeignKey& key : from.table->foreignKeys) {
        const Table* target = catalog.table(key.targetTable);
        if (key.columns.size() == 1 && target && catalog.targetColumnsOf(key) == target->primaryKey)
            add({key.columns[0], nullptr, key.targetTable});
    }
    // Links of subclasses, and the columns of a join table that has no model, are known from the other models.
    for (const Model& model : app.models) {
        for (const Association& association : model.associations) {
            const Model* target = app.model(association.target);
            if (association.kind == Association::Kind::List && association.joinTable == from.table->name)
                add({association.ownerKey.value(0), nullptr, model.table});
            if (!target)
                continue;
            if (model.table == from.table->name)
                add({columnForIdOf(*target, association, app), nullptr, target->table});
            const QString& tableWithKey =
                association.kind == Association::Kind::List ? association.joinTable : model.table;
            if (goesByPrimaryKey(association) && tableWithKey == from.table->name)
                add({association.foreignKey[0], nullptr, target->table});
        }
    }
    return links;
}

} // namespace

Value DumpTable::value(qsizetype row, const QString& column) const
{
    const qsizetype index = stored.columns.indexOf(column);
    if (index < 0)
        return {};
    // Only a value that was decrypted can be a structure.
    const Value& cell = stored.at(row, index);
    if (cell.isCollection() && !isRawText(cell))
        return cell;
    return typedValue(cell, *table->column(column));
}

Value valueInDatabase(const DumpTable& table, const FixtureSet& set, int row, int column)
{
    const Column& definition = *table.table->column(set.columns[column].name);
    // A dump has decrypted the row, and has moved the original of an ignore_case attribute into the attribute.
    const int field = set.cell(row, column).field;
    if (field >= 0 && set.model && set.model->encrypted.contains(definition.name)) {
        if (set.keyOf(row, field) != definition.name)
            return {};
        const Value& plain = set.fieldAt(row, field)->value;
        if (plain.isCollection() || plain.isNull())
            return plain;
        return typedValue(plain.toString(), definition);
    }
    return typedValue(wireValueOf({&set, row}, column, definition, table.engine), definition);
}

Result<DumpSelection::Source*> DumpSelection::sourceOf(const QString& table)
{
    const auto spec = databaseOfTable(m_databases, *m_project.app, table);
    FIXTURA_TRY(spec);
    if (const auto known = m_sources.find(spec->name); known != m_sources.end())
        return &known->second;
    const bool isAllowed = m_options.allowedProduction.split(u',').contains(spec->shortName());
    if (isProductionName(spec->environment) && !isAllowed)
        return refusalToDumpProduction(*spec);
    auto connection = Connection::open(*spec);
    FIXTURA_TRY(connection);
    auto catalog = readCatalogWith(**connection, {table});
    FIXTURA_TRY(catalog);
    const auto production = isProduction(**connection, *catalog, m_project.app->protectedEnvironments);
    FIXTURA_TRY(production);
    if (*production && !isAllowed)
        return refusalToDumpProduction(*spec);
    setTablesApart(*catalog, spec->name, [&](const QString& name) {
        return m_project.app->schema.table(nameWithDatabase(name, spec->name)) != nullptr;
    });
    return &m_sources.try_emplace(spec->name, Source{std::move(*connection), std::move(*catalog)}).first->second;
}

Result<DumpTable*> DumpSelection::read(const QString& name)
{
    const auto source = sourceOf(name);
    FIXTURA_TRY(source);
    Connection& connection = *(*source)->connection;
    const Schema& catalog = (*source)->catalog;
    const Table* table = catalog.table(name);
    if (!table)
        table = catalog.table(nameWithDatabase(name, connection.spec().name));
    if (!table)
        return Error{withSuggestion(Tr::tr("%1 has no table \"%2\".").arg(catalog.origin, name),
                                    nearestWord(name, catalog.tables.keys()))};
    DumpTable& entry = tables[table->name];
    if (entry.table)
        return &entry;
    Table inDatabase = *table;
    if (!table->ownName.isEmpty())
        inDatabase.name = table->ownName;
    auto stored = StoredTable::read(connection, inDatabase);
    FIXTURA_TRY(stored);
    const QString set = setNameFor(m_project, table->name);
    entry = {.table = table,
             .catalog = &catalog,
             .engine = connection.spec().engine,
             .set = set,
             .model = m_project.app->conventionalModel(set),
             .stored = std::move(*stored)};
    if (const SetPtr existing = m_project.set(set))
        entry.model = existing->model;
    entry.links = linksOf(entry, *m_project.app, catalog);
    if (table->primaryKey.isEmpty())
        return &entry;
    const KeyReader keyOf(entry.stored, *table, table->primaryKey);
    for (qsizetype row = 0; row < entry.stored.rowCount(); ++row)
        entry.rowsByKey.insert(keyOf(row), row);
    return &entry;
}

QString DumpSelection::targetOf(const DumpTable& from, qsizetype row, const DumpLink& link) const
{
    if (!link.targetTable.isEmpty() || !link.association)
        return link.targetTable;
    return m_project.app->tableOfClass(from.value(row, link.association->typeColumn).toString());
}

Result<> DumpSelection::follow(const QString& table, const QStringList& columns, const Value& key,
                               QList<std::pair<DumpTable*, qsizetype>>& pending)
{
    if (key.isNull() || table.isEmpty())
        return {};
    const auto source = sourceOf(table);
    FIXTURA_TRY(source);
    if (!(*source)->catalog.table(table))
        return {};
    const auto target = read(table);
    FIXTURA_TRY(target);
    DumpTable& to = **target;
    if (columns.isEmpty() || columns == to.table->primaryKey) {
        if (to.rowsByKey.contains(key))
            pending.append({&to, to.rowsByKey.value(key)});
        return {};
    }
    if (!std::ranges::all_of(columns, [&](const QString& column) { return to.stored.columns.contains(column); }))
        return {};
    const KeyReader keyOf(to.stored, *to.table, columns);
    for (qsizetype row = 0; row < to.stored.rowCount(); ++row) {
        if (keyOf(row) == key) {
            pending.append({&to, row});
            break;
        }
    }
    return {};
}

Result<> DumpSelection::followNaturalKeys(const DumpTable& from, qsizetype row,
                                          QList<std::pair<DumpTable*, qsizetype>>& pending)
{
    if (!from.model)
        return {};
    for (const Association& association : from.model->associations) {
        if (association.kind == Association::Kind::List || association.targetKey.size() != 1)
            continue;
        const DumpLink link{.association = &association,
                            .targetTable = m_project.app->tableOfClass(association.target)};
        const Value key = makeKey({from.value(row, association.foreignKey.value(0))});
        FIXTURA_TRY(follow(targetOf(from, row, link), association.targetKey, key, pending));
    }
    return {};
}

Result<> DumpSelection::takeWithTargets(DumpTable& table, qsizetype row)
{
    QList<std::pair<DumpTable*, qsizetype>> pending{{&table, row}};
    while (!pending.isEmpty()) {
        const auto [from, index] = pending.takeLast();
        const Value key = KeyReader(from->stored, *from->table, from->table->primaryKey)(index);
        const bool hasRecord = m_options.merges && m_project.findKey(from->table->name, key);
        if (hasRecord && !from->asked.contains(index))
            continue;
        if (from->chosen.contains(index))
            continue;
        from->chosen.insert(index);
        for (const DumpLink& link : std::as_const(from->links))
            FIXTURA_TRY(follow(targetOf(*from, index, link), {}, makeKey({from->value(index, link.column)}), pending));
        for (const ForeignKey& foreignKey : from->table->foreignKeys)
            FIXTURA_TRY(follow(foreignKey.targetTable, from->catalog->targetColumnsOf(foreignKey),
                               KeyReader(from->stored, *from->table, foreignKey.columns)(index), pending));
        FIXTURA_TRY(followNaturalKeys(*from, index, pending));
    }
    return {};
}

Result<> DumpSelection::noteReferredRows()
{
    QList<std::pair<DumpTable*, qsizetype>> targets;
    // Following a link may add a table to the map, which keeps its entries in place.
    for (const auto& [name, table] : tables) {
        for (const qsizetype row : table.chosen) {
            for (const DumpLink& link : table.links) {
                if (const QString target = targetOf(table, row, link); !m_project.setsOfTable(target).isEmpty())
                    FIXTURA_TRY(follow(target, {}, makeKey({table.value(row, link.column)}), targets));
            }
        }
    }
    for (const auto& [table, row] : targets)
        table->referred.insert(row);
    return {};
}

Result<> DumpSelection::choose()
{
    QHash<QString, DumpTable*> asked;
    for (const QString& name : m_options.tables) {
        const auto entry = read(name);
        FIXTURA_TRY(entry);
        DumpTable& table = **entry;
        asked.insert(name, &table);
        if (!m_options.keys.contains(name))
            continue;
        QHash<QString, qsizetype> rowsByText;
        for (auto row = table.rowsByKey.cbegin(); row != table.rowsByKey.cend(); ++row)
            rowsByText.insert(row.key().toStrings().join(u'/'), row.value());
        for (const QString& key : m_options.keys.value(name)) {
            if (!rowsByText.contains(key))
                return Error{Tr::tr("No row of %1 has the key %2.").arg(name, key)};
            table.asked.insert(rowsByText.value(key));
        }
    }
    for (DumpTable* table : std::as_const(asked)) {
        for (const qsizetype row : table->asked) {
            FIXTURA_TRY(takeWithTargets(*table, row));
        }
    }
    for (const QString& name : m_options.tables) {
        if (m_options.keys.contains(name))
            continue;
        DumpTable& table = *asked.value(name);
        for (qsizetype row = 0; row < table.stored.rowCount(); ++row)
            table.chosen.insert(row);
        table.asked = table.chosen;
    }
    if (m_options.merges)
        FIXTURA_TRY(noteReferredRows());
    const QList<DumpTable*> wanted = asked.values();
    for (auto& [name, table] : tables)
        table.isContext = table.chosen.empty() && !wanted.contains(&table);
    std::erase_if(tables, [](const auto& entry) { return entry.second.isContext && entry.second.referred.empty(); });
    return {};
}

} // namespace fixtura
