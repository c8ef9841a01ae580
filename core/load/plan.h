#pragma once

#include "core/load/foreign_keys.h"
#include "core/load/load_job.h"

namespace fixtura
{

struct CellChange {
    QString column;
    /// As people read them.
    QString before;
    QString after;
};

struct RowChange {
    enum class Kind : quint8 { Added, Changed, Removed };

    Kind kind = Kind::Added;
    /// Its label or its key.
    QString name;
    QList<CellChange> cells;

    /// As in a diff: "+ scout", and "name: Scout → Guard".
    [[nodiscard]] QString describe() const;
    [[nodiscard]] QString describe(const CellChange& cell) const;
};

struct TablePlan {
    static constexpr qsizetype mostDetails = 1000;

    QString table;
    QStringList sets;
    bool canRollBack = true;
    qsizetype added = 0;
    qsizetype changed = 0;
    qsizetype removed = 0;
    qsizetype unchanged = 0;
    /// Rows that would be changed or removed, and that no earlier load put there.
    qsizetype irreplaceable = 0;
    /// The first mostDetails of them.
    QList<RowChange> details;

    /// A row under planTitles().
    [[nodiscard]] QStringList summary() const;
};

/// What a load would do to one database.
struct Plan {
    ConnectionSpec spec;
    bool createsDatabase = false;
    bool isProduction = false;
    bool appends = false;
    QList<TablePlan> tables;
    QList<Dependent> dependents;

    /// Whether any row that is there now would be deleted, even to be written again.
    [[nodiscard]] bool deletesRows() const;
    [[nodiscard]] qsizetype irreplaceableRows() const;
    /// Some rows would point at nothing, so the load needs LoadOptions::deletesOrphans.
    [[nodiscard]] bool leavesOrphans() const;
    /// Whether it must not go ahead unless someone has seen it and agreed.
    [[nodiscard]] bool needsConsent() const;
    /// What the counts do not tell, a sentence each.
    [[nodiscard]] QStringList warnings() const;
};

/// Only reads.
Result<QList<Plan>> makePlans(const QList<LoadJob>& jobs, const LoadOptions& options);

[[nodiscard]] QStringList planTitles();

} // namespace fixtura
