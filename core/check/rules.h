#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

/// Collects the findings about one set, and fills in where they are.
class Reporter
{
public:
    Reporter(const FixtureSet& set, Findings& findings) : m_set(set), m_findings(findings) {}

    /// At a field's value, or at the record's label for a field of -1.
    Finding& atValue(int row, int field, Severity severity, Rule rule, const QString& message);
    Finding& atFile(Severity severity, Rule rule, const QString& message);
    Finding& atCode(const Loss& loss, Severity severity, Rule rule, const QString& message);

    /// Offers to put another value in the place of the finding, unless ERB or an alias gave the present one.
    void offerValue(Finding& finding, int row, int field, const QString& title, const Value& value) const;
    /// The same for a value that is surely the one that was meant.
    void offerSafeValue(Finding& finding, int row, int field, const QString& title, const Value& value) const;

private:
    const FixtureSet& m_set;
    Findings& m_findings;
};

/// Whether the set's table cannot be determined. That is reported once, so checks of its columns should be skipped.
[[nodiscard]] bool isTableUnknown(const FixtureSet& set);

/// For a table or a column that is missing only until the app has migrated.
[[nodiscard]] QString describePending(const FixtureSet& set, const QString& name, const QString& migration);

/// A cell's value for a message: short, and "NULL" for none.
[[nodiscard]] QString describeStored(const Value& value, const Column& column);

void checkModelAndTable(const FixtureSet& set, Reporter& reporter);
void checkCertainty(const FixtureSet& set, Reporter& reporter);
void checkDuplicateLabels(const FixtureSet& set, Reporter& reporter);
void checkColumns(const FixtureSet& set, Reporter& reporter);
void checkRequiredValues(const FixtureSet& set, Reporter& reporter);
void checkEnums(const FixtureSet& set, Reporter& reporter);
void checkChangedValues(const FixtureSet& set, Reporter& reporter);
void checkReadability(const FixtureSet& set, Reporter& reporter);
void checkYamlPitfalls(const FixtureSet& set, Reporter& reporter);
void checkColumnLimits(const FixtureSet& set, Reporter& reporter);

} // namespace fixtura
