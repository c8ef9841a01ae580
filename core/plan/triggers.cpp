#include "core/plan/triggers.h"

#include "core/database/dialect.h"
#include "core/plan/table_family.h"

#include <algorithm>

namespace fixtura
{
namespace
{

constexpr Writes overwriting = Write::Update | Write::Delete;

void unite(TableWrites& writes, const TableWrites& more)
{
    for (auto write = more.cbegin(); write != more.cend(); ++write)
        writes[write.key()] |= *write;
}

} // namespace

Result<Triggers> Triggers::read(Connection& connection, const Schema& catalog)
{
    auto code = connection.dialect().readStoredCode(connection);
    FIXTURA_TRY(code);
    for (Trigger& trigger : code->triggers)
        trigger.table = nameInCatalog(trigger.table, catalog);
    Triggers triggers;
    triggers.m_catalog = &catalog;
    for (const Trigger& trigger : std::as_const(code->triggers)) {
        Entry& entry = triggers.m_entries.emplace_back(
            Entry{trigger, findWrittenTables(trigger.body, connection.dialect().syntax(), *code, catalog)});
        for (auto write = entry.written.writes.begin(); write != entry.written.writes.end(); ++write) {
            const Table* table = catalog.table(write.key());
            if (table && table->replacesOnConflict)
                *write |= Write::Delete;
        }
    }
    return triggers;
}

bool Triggers::involve(const QString& table) const
{
    const TableWrites writes = writesTo({table});
    return writeTo(table) || std::ranges::any_of(m_entries, [&](const Entry& entry) {
               return fires(entry.trigger, writes, Firing::OnAnyWrite);
           });
}

bool Triggers::writeTo(const QString& table) const
{
    return std::ranges::any_of(m_entries, [&](const Entry& entry) { return entry.written.writes.contains(table); });
}

bool Triggers::fires(const Trigger& trigger, const TableWrites& writes, Firing firing) const
{
    Writes happening = writes.value(trigger.table);
    for (const QString& ancestor : ancestorsOf(*m_catalog, trigger.table))
        happening |= writes.value(ancestor);
    if (firing == Firing::OnAnyWrite)
        return bool(happening);
    return happening.testAnyFlags(trigger.events);
}

TableWrites Triggers::follow(const TableWrites& writes, Firing firing) const
{
    TableWrites made;
    for (;;) {
        const TableWrites before = made;
        for (const Entry& entry : m_entries) {
            if (fires(entry.trigger, writes, firing) || fires(entry.trigger, made, firing))
                unite(made, entry.written.writes);
        }
        if (made == before)
            return made;
    }
}

TableWrites Triggers::follow(const QStringList& tables) const
{
    return follow(writesTo(tables), Firing::OnAnyWrite);
}

QStringList Triggers::reachOf(const QStringList& tables) const
{
    QStringList reached = follow(tables).keys();
    reached.removeIf([this](const QString& name) { return !m_catalog->table(name); });
    return reached;
}

QStringList Triggers::overwrittenAfter(const TableWrites& writes) const
{
    const TableWrites made = follow(writes, Firing::ByEvent);
    QStringList tables = made.keys();
    // A virtual table is an index of rows that lie elsewhere.
    tables.removeIf([&](const QString& name) {
        const Table* table = m_catalog->table(name);
        return !table || !table->virtualModule.isEmpty() || !made.value(name).testAnyFlags(overwriting);
    });
    return tables;
}

QStringList Triggers::caveatsFor(const QStringList& tables) const
{
    TableWrites writes = writesTo(tables);
    unite(writes, follow(tables));
    QStringList caveats;
    for (const auto& [trigger, written] : m_entries) {
        if (written.hasUnknown && fires(trigger, writes, Firing::OnAnyWrite))
            caveats.append(
                Tr::tr("Fixtura cannot tell what the trigger %1 on %2 writes, so Undo will not restore that.")
                    .arg(trigger.name, trigger.table));
    }
    return caveats;
}

void Triggers::sortSourcesFirst(std::vector<TableRows>& tables) const
{
    // Whatever leads to a table also leads to those that it writes to, so those have more sources.
    QHash<QString, int> sources;
    for (const TableRows& rows : tables) {
        for (const QString& reached : reachOf({rows.table().name}))
            ++sources[reached];
    }
    std::ranges::stable_sort(tables, {}, [&](const TableRows& rows) { return sources.value(rows.table().name); });
}

Result<QStringList> Triggers::suspendFor(Connection& connection, const QStringList& restored) const
{
    // An older backup may lack a table that triggers keep in step, such as a search index. They then have to run.
    const TableWrites reached = follow(restored);
    const auto needsTriggers = [&](const QString& name) {
        const Table* table = m_catalog->table(name);
        if (!table || restored.contains(table->shadowTables.value(0, name)))
            return false;
        return !table->virtualModule.isEmpty() || reached.value(name).testAnyFlags(overwriting);
    };
    QStringList suspend;
    QStringList resume;
    for (const auto& [trigger, written] : m_entries) {
        resume += trigger.resume;
        const QStringList targets = written.writes.keys() + follow(written.writes, Firing::ByEvent).keys();
        if (!trigger.suspend.isEmpty() && restored.contains(trigger.table) &&
            std::ranges::none_of(targets, needsTriggers))
            suspend.append(trigger.suspend);
    }
    if (suspend.isEmpty())
        return QStringList();
    FIXTURA_TRY(connection.execute(suspend));
    return resume;
}

} // namespace fixtura
