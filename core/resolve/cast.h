#pragma once

#include "core/schema/casting.h"
#include "core/schema/schema.h"

namespace fixtura
{

/// The value that Rails sends to the database for a column. Times come out in the storage zone, or in UTC if that
/// is not valid. Rails casts by the column alone, so a model's `serialize` and `attribute` have no say.
[[nodiscard]] Value cast(const Value& value, const Column& column, const Casting& casting);

/// The column's literal default as a cast value.
[[nodiscard]] Value castDefault(const Column& column, const Casting& casting);

/// A cast value as people read it. It differs from Value::toString() for a time of day and for binary data.
[[nodiscard]] QString displayText(const Value& value, const Column& column);

/// The name that a model's enum has for a cast value; empty if it has none.
[[nodiscard]] QString enumName(const Value& values, const Value& stored, const Column& column);

/// Drops the digits of a time that are past this many places.
[[nodiscard]] Timestamp withPrecision(Timestamp time, int places);

} // namespace fixtura
