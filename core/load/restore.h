#pragma once

#include "core/load/transaction.h"

namespace fixtura
{

/// Writes the rows of a backup back exactly as they were, and compares the tables with them.
class Restore final : public Transaction
{
public:
    using Transaction::Transaction;

private:
    Result<QList<Batch>> batchesToWrite() override;
    Result<> writeRows() override;
    [[nodiscard]] QMap<QString, NextIds> nextIdsToRestore() const override;
    Result<> disableTriggersAndChecks();
    Result<> clear(const TableRows& rows);
    Result<> writeTable(const TableRows& rows);
    Result<> verify();
};

} // namespace fixtura
