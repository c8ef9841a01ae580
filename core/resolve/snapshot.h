#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

class TestCode;

/// A row of a set. It is valid as long as the set lives.
struct RowRef {
    const FixtureSet* set = nullptr;
    int row = -1;

    explicit operator bool() const { return set != nullptr; }
    [[nodiscard]] const QString& label() const { return set->labelOf(row); }
    bool operator==(const RowRef&) const = default;
};

/// A link, with the set that holds it.
struct Usage {
    const FixtureSet* set = nullptr;
    const Link* link = nullptr;
};

/// One evaluation of a whole project. The grid, `check` and `load` all read this, so what is shown is what is stored.
/// Immutable, and safe to share between threads.
class Snapshot
{
public:
    Snapshot(QString projectRoot, std::shared_ptr<const AppFacts> facts, QList<SetPtr> resolvedSets);

    /// Finds join sets too.
    [[nodiscard]] SetPtr set(const QString& name) const { return m_byName.value(name); }
    Result<SetPtr> requireSet(const QString& name) const;
    [[nodiscard]] RowRef findRow(const QString& setName, const QString& label) const;
    Result<RowRef> requireRow(const QString& setName, const QString& label) const;
    /// The sets that fill a table, join sets among them.
    [[nodiscard]] QList<SetPtr> setsOfTable(const QString& table) const { return m_byTable.value(table); }

    /// The row that has the link's key, if any.
    [[nodiscard]] RowRef follow(const FixtureSet& from, const Link& link) const;
    /// By the primary key, or by the given columns.
    [[nodiscard]] RowRef findKey(const QString& table, const Value& key, const QStringList& columns = {}) const;
    [[nodiscard]] RowRef findLabel(const QString& table, const QString& label) const;
    /// The links that lead to a row, or that name its label and miss it only because it has an explicit id.
    [[nodiscard]] QList<Usage> usagesOf(RowRef target) const;
    /// The names of the sets that these refer to, directly or not, and that are not among them.
    [[nodiscard]] QStringList setsNeededBy(const QStringList& names) const;

    /// Where a new YAML file for the set belongs.
    [[nodiscard]] QString pathForSet(const QString& name) const;

    QString root;
    std::shared_ptr<const AppFacts> app;
    /// By name.
    QList<SetPtr> sets;
    /// By file and position, with each cause once.
    Findings findings;
    /// The same, with one for every record that a cause bears on.
    Findings allFindings;
    /// Those that the baseline keeps out of both.
    Findings accepted;
    /// The errors as the rules give them. To silence one does not make its rows fit to load.
    Findings blockers;
    /// It is a preview, in which some password hashes and encrypted values are not those that a load gives.
    bool hasStandIns = false;
    /// The sandbox's replies came from a recording, whose clock may be some minutes behind.
    bool isReplayed = false;
    /// The sandbox has no wall on this system, and has left out code that it may run only in a trusted project.
    bool needsTrust = false;
    /// Null unless the evaluation has read it.
    std::shared_ptr<const TestCode> tests;
    /// The fixture folders, relative to the root.
    QStringList folders;
    /// The fixture files as they are on disk, whatever unsaved text was evaluated in their place.
    Sources onDisk;
    /// The files and folders whose change would outdate this, relative to the root.
    QStringList inputs;

private:
    QHash<QString, SetPtr> m_byName;
    QHash<QString, QList<SetPtr>> m_byTable;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

} // namespace fixtura
