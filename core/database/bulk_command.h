#pragma once

#include "core/base/result.h"
#include "core/schema/schema.h"
#include <functional>
#include <optional>

namespace fixtura
{

/// A server's command that reads rows as lines, with tabs between the values and \N for NULL.
struct BulkCommand {
    static constexpr size_t fewestRows = 100;

    /// Whether it stores this wire value, or the lack of one, as an INSERT would. Null if it always does.
    bool (*takes)(const Column& column, const std::optional<Value>& wire) = nullptr;
    /// Does all that needs no connection, on any thread. The call that it gives stores all the lines, or fails.
    std::function<std::function<Result<>()>(const QString& quotedColumns, const QByteArray& lines)> prepare;
};

} // namespace fixtura
