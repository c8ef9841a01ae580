#pragma once

#include "core/base/text.h"

#include <QHash>

namespace fixtura
{

/// The names that an app's newest migrations have changed or brought.
class Renamings
{
public:
    struct Change {
        /// Empty if nothing was renamed.
        QString newName;
        QString migration;
    };

    /// Takes the table by its present name.
    [[nodiscard]] Change ofColumn(const QString& table, const QString& column) const
    {
        return m_columns.value({table, column});
    }
    [[nodiscard]] Change ofTable(const QString& table) const { return m_tables.value(table); }
    /// The migration that has added the column, or for an empty name the table.
    [[nodiscard]] QString originOf(const QString& table, const QString& column) const
    {
        return m_origins.value({table, column});
    }

    void add(const QString& table, const QString& column, const QString& migration)
    {
        m_origins.insert({table, column}, migration);
    }
    void renameTable(const QString& table, const Change& change);
    void renameColumn(const QString& table, const QString& column, const Change& change);
    void removeColumns(const QString& table, const QStringList& columns);

private:
    QHash<std::pair<QString, QString>, Change> m_columns;
    QHash<QString, Change> m_tables;
    QHash<std::pair<QString, QString>, QString> m_origins;
};

} // namespace fixtura
