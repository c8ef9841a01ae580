#pragma once

#include "core/load/transaction.h"

namespace fixtura
{

/// Writes fixtures, and notes their rows in the ledger.
class Load final : public Transaction
{
public:
    using Transaction::Transaction;

private:
    Result<> admit(const Table& table) const override;
    Result<> writeRows() override;
    Result<> finishWriting() override;
    Result<> writeTable(const TableRows& rows);
    Result<> recordRows();
};

} // namespace fixtura
