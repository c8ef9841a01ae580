#pragma once

#include "core/base/limits.h"
#include "core/formats/fixture_file.h"

namespace fixtura
{

/// Reads a rendered file in the format that its name gives. CSV records are labelled `<singular>_<n>`.
[[nodiscard]] FixtureFile readFixtureFile(const Rendering& rendering, const QString& singular, const Limits& limits);

void readYamlRecords(const Rendering& rendering, const Limits& limits, FixtureFile& file);
void readCsvRecords(const Rendering& rendering, const QString& singular, FixtureFile& file);
void readSingleRecord(FixtureFile& file);

/// Whether a file that starts like this is a `name => value` record.
[[nodiscard]] bool looksLikeSingleRecord(QStringView start);

/// The first document of any YAML text, as Psych reads it.
Result<Value> readYaml(const Rendering& rendering, const Limits& limits = {});
Result<Value> readYaml(const QString& text);

} // namespace fixtura
