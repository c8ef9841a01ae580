#pragma once

#include "core/database/stored_table.h"
#include "core/transfer/dump.h"

#include <map>
#include <set>

namespace fixtura
{

/// A column that holds the key of a row of some table.
struct DumpLink {
    QString column;
    const Association* association = nullptr;
    /// Empty for a polymorphic link.
    QString targetTable;
};

struct DumpTable {
    const Table* table = nullptr;
    QString set;
    const Model* model = nullptr;
    StoredTable stored;
    QHash<Value, qsizetype> rowsByKey;
    QList<DumpLink> links;
    std::set<qsizetype> chosen;

    [[nodiscard]] Value value(qsizetype row, const QString& column) const;
};

/// The rows that a dump takes: those asked for and, where single rows were asked for, all that they lead to.
class DumpSelection
{
public:
    DumpSelection(Connection& connection, const Snapshot& project) : m_connection(connection), m_project(project) {}

    Result<> choose(const DumpOptions& options);

    /// The table that a row's link leads to; empty if it is unknown.
    [[nodiscard]] QString targetOf(const DumpTable& from, qsizetype row, const DumpLink& link) const;

    Schema catalog;
    std::map<QString, DumpTable> tables;

private:
    Result<DumpTable*> read(const QString& name);
    Result<> takeWithTargets(DumpTable& table, qsizetype row);

    Connection& m_connection;
    const Snapshot& m_project;
};

} // namespace fixtura
