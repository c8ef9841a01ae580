#pragma once

#include "core/base/value.h"

namespace fixtura
{

struct YamlField {
    QString key;
    Value value;
    /// YAML, which may hold ERB, to write in place of the value.
    QString verbatim;
};

struct YamlRecord {
    QString label;
    QList<YamlField> fields;
    /// The label holds ERB, and is written as it is.
    bool labelIsVerbatim = false;
};

/// A record of a fixture file as a person would write it, with quotes only where Psych needs them, block text for
/// several lines, and `<%` escaped. It ends in a line break.
[[nodiscard]] QString writeYamlRecord(const YamlRecord& record);

/// The records with a blank line between them.
[[nodiscard]] QString writeYamlRecords(const QList<YamlRecord>& records);

} // namespace fixtura
