#include "core/load/triggers.h"

#include "core/database/dialect.h"

#include <algorithm>

namespace fixtura
{
namespace
{

const Table* findIgnoringCase(const Schema& catalog, const QString& name)
{
    const auto found = std::ranges::find_if(
        catalog.tables, [&](const Table& table) { return table.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == catalog.tables.end() ? nullptr : &*found;
}

/// Null stands for what is no table of the catalog, such as a view.
QList<const Table*> targetsOf(const QString& verbs, const QString& sql, const Schema& catalog)
{
    const QRegularExpression write(uR"((?i)\b(?:%1)\s+(?!(?:ON|OF|OR|SET)\b)[`"'\[]?(\w+))"_s.arg(verbs),
                                   QRegularExpression::UseUnicodePropertiesOption);
    QList<const Table*> tables;
    for (const auto& match : write.globalMatch(sql))
        tables.append(findIgnoringCase(catalog, match.captured(1)));
    return tables;
}

bool isVirtual(const Table* table)
{
    return table && !table->virtualModule.isEmpty();
}

void findChangedTables(Trigger& trigger, const Schema& catalog)
{
    static const QRegularExpression overwrites(uR"((?i)\bREPLACE\s+INTO\b|\bDO\s+UPDATE\b)"_s);
    const QList<const Table*> deleted = targetsOf(uR"(DELETE\s+FROM)"_s, trigger.sql, catalog);
    const QList<const Table*> updated = targetsOf(uR"(UPDATE(?:\s+OR\s+\w+)?)"_s, trigger.sql, catalog);
    const QList<const Table*> inserted = targetsOf(u"INTO"_s, trigger.sql, catalog);
    const QList<const Table*> all = deleted + updated + inserted;
    // What is not saved, such as a search index, only the trigger can keep in step on a restore.
    const bool keepsIndex = std::ranges::any_of(all, isVirtual);
    trigger.canBeSuspended = trigger.canBeSuspended && !keepsIndex && !all.contains(nullptr);

    QList<const Table*> changed = deleted;
    if (!keepsIndex)
        changed += updated;
    if (trigger.canBeSuspended && overwrites.match(trigger.sql).hasMatch())
        changed += inserted;
    for (const Table* table : std::as_const(changed)) {
        if (table && !isVirtual(table))
            trigger.changedTables.append(table->name);
    }
}

} // namespace

Result<QList<Trigger>> readTriggers(Connection& connection, const Schema& catalog)
{
    QList<Trigger> triggers;
    const QString query = connection.dialect().triggerQuery();
    if (query.isEmpty())
        return triggers;
    const auto rows = connection.select(query);
    FIXTURA_TRY(rows);
    for (const Value::List& row : *rows) {
        Trigger& trigger = triggers.emplace_back(Trigger{row[2].toString(), row[0].toString(), row[1].toString()});
        if (const Table* table = findIgnoringCase(catalog, trigger.table); table && !catalog.table(trigger.table))
            trigger.table = table->name;
        trigger.canBeSuspended = row[3].integer() != 0;
        findChangedTables(trigger, catalog);
    }
    return triggers;
}

Result<QStringList> suspendTriggers(Connection& connection, const QList<Trigger>& triggers, const QStringList& restored)
{
    const auto isRestored = [&](const QString& table) { return restored.contains(table); };
    QStringList suspend;
    // All are made again, since their order is the order in which they fire.
    QStringList resume;
    for (const Trigger& trigger : triggers) {
        const QString drop = u"DROP TRIGGER IF EXISTS "_s + connection.dialect().quoteName(trigger.name);
        if (trigger.canBeSuspended && isRestored(trigger.table) &&
            std::ranges::all_of(trigger.changedTables, isRestored))
            suspend.append(drop);
        resume += {drop, trigger.sql};
    }
    if (suspend.isEmpty())
        return QStringList();
    FIXTURA_TRY(connection.execute(suspend));
    return resume;
}

} // namespace fixtura
