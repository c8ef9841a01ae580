#pragma once

#include "core/load/transaction.h"

namespace fixtura
{

/// Writes saved rows back exactly as they were, and compares the tables with them.
class Restore final : public Transaction
{
public:
    using Transaction::Transaction;

private:
    Result<QList<Batch>> batchesToWrite() override;
    Result<> writeRows() override;
    [[nodiscard]] QMap<QString, Counters> savedCounters() const override;
    Result<> relax();
    Result<> clear(const TableRows& rows);
    Result<> writeTable(const TableRows& rows);
    Result<> verify();
};

} // namespace fixtura
