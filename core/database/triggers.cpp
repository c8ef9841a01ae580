#include "core/database/triggers.h"

#include "core/database/dialect.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QList<const Table*> tablesNamedAfter(const QString& verbs, const QString& sql, const Schema& catalog)
{
    const QRegularExpression write(uR"((?i)\b(?:%1)\s+[`"\[]?(\w+))"_s.arg(verbs));
    QList<const Table*> tables;
    for (const auto& match : write.globalMatch(sql)) {
        for (const Table& table : catalog.tables) {
            if (table.name.compare(match.captured(1), Qt::CaseInsensitive) == 0)
                tables.append(&table);
        }
    }
    return tables;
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
        // One that keeps a search index in step has to do that on a restore too.
        trigger.canBeSuspended = row[3].integer() != 0;
        QString verbs = uR"(DELETE\s+FROM|UPDATE(?:\s+OR\s+\w+)?)"_s;
        // Where the trigger stays on, what it inserts during a restore could collide with the saved rows.
        if (trigger.canBeSuspended)
            verbs += u"|INTO"_s;
        for (const Table* table : tablesNamedAfter(verbs, trigger.sql, catalog)) {
            if (table->virtualModule.isEmpty())
                trigger.changedTables.append(table->name);
        }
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
