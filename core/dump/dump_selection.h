#pragma once

#include "core/database/stored_table.h"
#include "core/dump/dump.h"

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
    /// By the name that the project has for it.
    const Table* table = nullptr;
    const Schema* catalog = nullptr;
    Engine engine = Engine::Sqlite;
    QString set;
    const Model* model = nullptr;
    StoredTable stored;
    QHash<Value, qsizetype> rowsByKey;
    QList<DumpLink> links;
    std::set<qsizetype> chosen;
    /// Those of them that were asked for, and are not only needed by others.
    std::set<qsizetype> asked;
    /// For a merge, the rows that chosen ones refer to. The fixtures may have them under other ids.
    std::set<qsizetype> referred;
    /// The table is not dumped itself, and is read only for the rows in `referred`.
    bool isContext = false;

    [[nodiscard]] Value value(qsizetype row, const QString& column) const;
};

/// What a cell of a set would be in the table, to compare with DumpTable::value().
[[nodiscard]] Value valueInDatabase(const DumpTable& table, const FixtureSet& set, int row, int column);

/// The rows that a dump takes: those asked for and, where single rows were asked for, all that they lead to.
class DumpSelection
{
public:
    DumpSelection(QList<ConnectionSpec> databases, const Snapshot& project, DumpOptions options)
        : m_databases(std::move(databases)), m_project(project), m_options(std::move(options))
    {
    }

    Result<> choose();

    /// The table that a row's link leads to; empty if it is unknown.
    [[nodiscard]] QString targetOf(const DumpTable& from, qsizetype row, const DumpLink& link) const;

    std::map<QString, DumpTable> tables;

private:
    struct Source {
        std::unique_ptr<Connection> connection;
        Schema catalog;
    };

    Result<Source*> sourceOf(const QString& table);
    Result<DumpTable*> read(const QString& name);
    Result<> follow(const QString& table, const QStringList& columns, const Value& key,
                    QList<std::pair<DumpTable*, qsizetype>>& pending);
    Result<> followNaturalKeys(const DumpTable& from, qsizetype row, QList<std::pair<DumpTable*, qsizetype>>& pending);
    Result<> noteReferredRows();
    Result<> takeWithTargets(DumpTable& table, qsizetype row);

    QList<ConnectionSpec> m_databases;
    const Snapshot& m_project;
    DumpOptions m_options;
    /// By the database's name.
    std::map<QString, Source> m_sources;
};

} // namespace fixtura
