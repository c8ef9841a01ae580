#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

enum class RowFormat : quint8 { Table, Json, Yaml, Csv };

/// For "table", "json", "yaml" or "csv".
[[nodiscard]] std::optional<RowFormat> rowFormatNamed(const QString& name);

/// The resolved rows of a set, or just those given.
[[nodiscard]] QString exportRows(const FixtureSet& set, RowFormat format, QList<int> rows = {});

/// Text in columns, for a terminal. The first row is the header.
[[nodiscard]] QString alignColumns(const QList<QStringList>& rows);

/// The value to write in a fixture so that a column gets this cast one.
[[nodiscard]] Value fixtureValue(const Value& stored, const Column& column);

} // namespace fixtura
