#pragma once

#include "core/database/connection.h"

#include <QTemporaryDir>

Q_DECLARE_METATYPE(fixtura::Engine)

namespace fixtura::test
{

/// A new, empty database on one of the servers that scripts/test starts. Without them the test aborts.
class TestDatabase
{
public:
    explicit TestDatabase(Engine engine);
    ~TestDatabase();
    Q_DISABLE_COPY_MOVE(TestDatabase)

    /// Statements with semicolons and a line break between them. AUTO stands for the engine's numbered primary
    /// key, BYTES for its binary type, and double quotes for its own quotes around names.
    void execute(const QByteArray& sql) const;
    /// Rows with | between the cells.
    [[nodiscard]] QString select(const QByteArray& sql) const;
    /// Every row of every table, as it is stored.
    [[nodiscard]] QString contents() const;
    /// What the engine's own dump tool prints, counters included, with the lines sorted.
    [[nodiscard]] QStringList dump() const;
    [[nodiscard]] std::unique_ptr<Connection> connect() const;

    ConnectionSpec spec;

private:
    QTemporaryDir m_folder;
    ConnectionSpec m_server;
};

/// A test row for each engine, in the column "engine".
void addEngineRows();

} // namespace fixtura::test
