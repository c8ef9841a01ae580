#pragma once

#include "core/code/test_code.h"
#include "core/resolve/fixture_set.h"

namespace fixtura
{

/// Which sets the tests declare with `fixtures`. In doubt a set counts as declared.
class DeclaredSets
{
public:
    /// Of the code it needs only the helper files.
    DeclaredSets(const AppFacts& app, const TestCode& code);

    [[nodiscard]] bool mayIncludeEverywhere(const FixtureSet& set) const;
    [[nodiscard]] bool mayInclude(const FixtureSet& set, const TestFile& file) const;

private:
    /// The accessors of the sets. "all" stands for any set, and for a name that is computed.
    QSet<QString> m_everywhere;
};

/// Whether a test in this file has a method of that name already. Since Rails 7.1 an accessor is only a fallback for a
/// missing method.
[[nodiscard]] bool isMethodOfTests(QStringView name, const SourceFile& source, const QVersionNumber& railsVersion);

} // namespace fixtura
