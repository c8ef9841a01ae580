#pragma once

#include "core/plan/dependents.h"
#include "core/plan/load_job.h"
#include "core/plan/table_plan.h"

namespace fixtura
{

/// What a load would do to one database.
struct Plan {
    ConnectionSpec spec;
    bool createsDatabase = false;
    bool isProduction = false;
    bool appends = false;
    QList<TablePlan> tables;
    QList<Dependent> dependents;
    /// For each table that the load changes only indirectly, how many of its hand-made rows may be lost.
    QMap<QString, qsizetype> rowsAtRisk;
    /// What undo will not bring back, a sentence each.
    QStringList caveats;
    /// Where bare table names are looked for, on an engine that has schemas.
    QString schema;
    bool isFirstLoad = false;

    /// Whether any row that is there now would be deleted, even to be written again.
    [[nodiscard]] bool deletesRows() const;
    [[nodiscard]] qsizetype handMadeRows() const;
    /// Whether rows may be changed or removed that were made by hand, or lie in tables that are not loaded.
    [[nodiscard]] bool endangersOtherRows() const;
    /// Some rows would point at nothing, so the load needs LoadOptions::deletesOrphans.
    [[nodiscard]] bool leavesOrphans() const;
    /// What the counts do not tell, a sentence each.
    [[nodiscard]] QStringList warnings() const;
};

/// What each job would do to its database. It writes nothing.
Result<QList<Plan>> makePlans(const QList<LoadJob>& jobs, const LoadOptions& options);

[[nodiscard]] QStringList planTitles();

} // namespace fixtura
