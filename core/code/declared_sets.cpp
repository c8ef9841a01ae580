#include "core/code/declared_sets.h"

#include "core/code/label_uses.h"

namespace fixtura
{
namespace
{

const QString anySet = u"all"_s;

QSet<QString> declaredIn(const TestFile& file)
{
    QSet<QString> accessors;
    for (const QString& name : file.declaredSets) {
        if (name.isEmpty())
            accessors.insert(anySet);
        else
            accessors.insert(accessorOf(name));
    }
    return accessors;
}

} // namespace

DeclaredSets::DeclaredSets(const AppFacts& app, const TestCode& code)
{
    if (!app.testsChooseSets() || app.lacksHostApp)
        m_everywhere.insert(anySet);
    for (const QString& name : app.namedSets)
        m_everywhere.insert(accessorOf(name));
    for (const auto& file : code.files()) {
        if (!isTestCase(*file->source))
            m_everywhere += declaredIn(*file);
    }
}

bool DeclaredSets::mayIncludeEverywhere(const FixtureSet& set) const
{
    return m_everywhere.contains(anySet) || m_everywhere.contains(accessorOf(set.name));
}

bool DeclaredSets::mayInclude(const FixtureSet& set, const TestFile& file) const
{
    if (mayIncludeEverywhere(set) || file.hasOwnFixtures || file.inheritsFromTest)
        return true;
    // A file that declares nothing at all may well get its sets in a way that is not seen here.
    if (file.declaredSets.isEmpty())
        return true;
    const QSet<QString> own = declaredIn(file);
    return own.contains(anySet) || own.contains(accessorOf(set.name));
}

bool isMethodOfTests(QStringView name, const SourceFile& source, const QVersionNumber& railsVersion)
{
    static const QStringList ofAnyTest =
        u"failures assertions metadata methods name time location message"_s.split(u' ');
    static const QStringList ofIntegrationTests =
        u"headers cookies assigns session flash request response status path host"_s.split(u' ');
    if (!source.path().endsWith(u"_test.rb") || isBeforeRails(railsVersion, {7, 1}))
        return false;
    if (ofAnyTest.contains(name))
        return true;
    return ofIntegrationTests.contains(name) && source.text().contains(u"IntegrationTest");
}

} // namespace fixtura
