#pragma once

#include "core/dump/dump_fields.h"

namespace fixtura
{

/// Gathers the warnings about values of one table that a load of the dump would not bring back.
class DumpLosses
{
public:
    DumpLosses(const DumpTable& table, const AppFacts& app, const DumpOptions& options)
        : m_table(table), m_app(app), m_options(options)
    {
    }

    void check(qsizetype row, const QString& label, const DumpField& field);
    [[nodiscard]] QStringList warnings() const;

private:
    const DumpTable& m_table;
    const AppFacts& m_app;
    const DumpOptions& m_options;
    /// By column.
    QMap<QString, QStringList> m_changed;
    QStringList m_encrypted;
};

} // namespace fixtura
