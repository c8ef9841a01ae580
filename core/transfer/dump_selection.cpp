#include "core/transfer/dump_selection.h"

#include "core/database/dialect.h"
#include "core/edit/records.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QList<DumpLink> linksOf(const DumpTable& from, const AppFacts& app, const Schema& catalog)
{
    QList<DumpLink> links;
    const auto add = [&](const DumpLink& link) {
        if (from.table->column(link.column) && std::ranges::count(links, link.column, &DumpLink::column) == 0)
            links.append(link);
    };
    for (const Association& association :
         from.model ? std::span(from.model->associations) : std::span<const Association>()) {
        const Model* target = app.model(association.target);
        const bool isPlain = association.kind != Association::Kind::List && association.foreignKey.size() == 1 &&
                             association.targetKey.isEmpty();
        if (isPlain && (target || association.kind == Association::Kind::Polymorphic))
            add({association.foreignKey[0], association.name == association.foreignKey[0] ? nullptr : &association,
                 target ? target->table : QString()});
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
            if (target && association.targetKey.isEmpty() && association.foreignKey.size() == 1 &&
                (association.kind == Association::Kind::List ? association.joinTable : model.table) == from.table->name)
                add({association.foreignKey[0], nullptr, target->table});
        }
    }
    return links;
}

} // namespace

Value DumpTable::value(qsizetype row, const QString& column) const
{
    const qsizetype index = stored.columns.indexOf(column);
    return index < 0 ? Value() : typedValue(stored.at(row, index), *table->column(column));
}

Result<DumpTable*> DumpSelection::read(const QString& name)
{
    const Table* table = catalog.table(name);
    if (!table)
        return Error{withSuggestion(Tr::tr("%1 has no table \"%2\".").arg(catalog.origin, name),
                                    nearestWord(name, catalog.tables.keys()))};
    DumpTable& entry = tables[table->name];
    if (entry.table)
        return &entry;
    auto stored = StoredTable::read(m_connection, *table);
    FIXTURA_TRY(stored);
    const QString set = setNameFor(m_project, table->name);
    const SetPtr existing = m_project.set(set);
    entry = {table, set, existing ? existing->model : m_project.app->conventionalModel(set), std::move(*stored)};
    entry.links = linksOf(entry, *m_project.app, catalog);
    const KeyReader keyOf(entry.stored, *table, table->primaryKey);
    for (qsizetype row = 0; row < entry.stored.rowCount() && !table->primaryKey.isEmpty(); ++row)
        entry.rowsByKey.insert(keyOf(row), row);
    return &entry;
}

QString DumpSelection::targetOf(const DumpTable& from, qsizetype row, const DumpLink& link) const
{
    if (!link.targetTable.isEmpty() || !link.association)
        return link.targetTable;
    const Model* model = m_project.app->model(from.value(row, link.association->typeColumn).toString());
    return model ? model->table : QString();
}

Result<> DumpSelection::takeWithTargets(DumpTable& table, qsizetype row)
{
    QList<std::pair<DumpTable*, qsizetype>> pending{{&table, row}};
    const auto follow = [&](const QString& name, const QStringList& columns, const Value& key) -> Result<> {
        if (key.isNull() || !catalog.table(name))
            return {};
        const auto target = read(name);
        FIXTURA_TRY(target);
        DumpTable& to = **target;
        qsizetype found = columns.isEmpty() || columns == to.table->primaryKey ? to.rowsByKey.value(key, -1) : -1;
        const KeyReader keyOf(to.stored, *to.table, columns);
        for (qsizetype other = 0; found < 0 && !columns.isEmpty() && other < to.stored.rowCount(); ++other)
            found = keyOf(other) == key ? other : -1;
        if (found >= 0)
            pending.append({&to, found});
        return {};
    };
    while (!pending.isEmpty()) {
        const auto [from, index] = pending.takeLast();
        if (!from->chosen.insert(index).second)
            continue;
        for (const DumpLink& link : std::as_const(from->links))
            FIXTURA_TRY(follow(targetOf(*from, index, link), {}, makeKey({from->value(index, link.column)})));
        for (const ForeignKey& key : from->table->foreignKeys)
            FIXTURA_TRY(follow(key.targetTable, catalog.targetColumnsOf(key),
                               KeyReader(from->stored, *from->table, key.columns)(index)));
    }
    return {};
}

Result<> DumpSelection::choose(const DumpOptions& options)
{
    auto known = m_connection.dialect().readCatalog(m_connection);
    FIXTURA_TRY(known);
    catalog = std::move(*known);
    for (const QString& name : options.tables) {
        const auto entry = read(name);
        FIXTURA_TRY(entry);
        DumpTable& table = **entry;
        QHash<QString, qsizetype> rowsByText;
        for (auto row = table.rowsByKey.cbegin(); options.keys.contains(name) && row != table.rowsByKey.cend(); ++row)
            rowsByText.insert(row.key().toStrings().join(u'/'), row.value());
        for (const QString& key : options.keys.value(name)) {
            if (!rowsByText.contains(key))
                return Error{Tr::tr("No row of %1 has the key %2.").arg(name, key)};
            FIXTURA_TRY(takeWithTargets(table, rowsByText.value(key)));
        }
    }
    for (const QString& name : options.tables) {
        DumpTable& table = tables[catalog.table(name)->name];
        for (qsizetype row = 0; !options.keys.contains(name) && row < table.stored.rowCount(); ++row)
            table.chosen.insert(row);
    }
    std::erase_if(tables, [&](const auto& entry) {
        return entry.second.chosen.empty() && !options.tables.contains(entry.first);
    });
    return {};
}

} // namespace fixtura
