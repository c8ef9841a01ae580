#include "core/check/checks.h"
#include "core/code/declared_sets.h"
#include "core/code/label_uses.h"

namespace fixtura
{
namespace
{

/// Rails leaves out each path that starts like that of the folder `files`.
Findings checkSkippedSets(const Snapshot& snapshot)
{
    const AppFacts& app = *snapshot.app;
    QString start = app.otherFilesFolder;
    if (start.isEmpty())
        start = u"test/fixtures/files"_s;
    // RSpec declares its sets before it knows of that folder.
    if (!app.loadsAllSets || !start.startsWith(u"test/") || isBeforeRails(app.railsVersion, {7}))
        return {};
    Findings findings;
    for (const SetPtr& set : snapshot.sets) {
        if (set->files.isEmpty() || app.namedSets.contains(set->name))
            continue;
        if (const SourcePtr& source = set->files.first()->source; source->path().startsWith(start)) {
            const QString message =
                Tr::tr("\"fixtures :all\" skips %1, since its path starts with %2. Name it in the test helper too.");
            findings.append({.severity = Severity::Warning,
                             .rule = Rule::LeftOut,
                             .source = source,
                             .message = message.arg(set->name, start),
                             .set = set->name});
        }
    }
    return findings;
}

Finding describeTakenName(const TestFile& file, const RubyCall& call, const FixtureSet& set)
{
    const QString explicitCall = u"fixture(:%1, "_s.arg(call.name);
    Finding finding{Severity::Warning, Rule::UnreachableSet, file.source, call.nameSpan,
                    Tr::tr("The test has a method \"%1\" of its own, so this call does not reach the set %2.")
                        .arg(call.name, set.name)};
    const Span opening{call.nameSpan.begin, call.nameSpan.end + 1};
    if (file.source->at(opening).endsWith(u'('))
        finding.fixes.append(
            {Fix::Kind::Replace, Tr::tr("Change to \"%1\"").arg(explicitCall + u"…)"_s), opening, explicitCall});
    return finding;
}

Findings checkCallsIn(const TestFile& file, const Accessors& accessors, const DeclaredSets& declared)
{
    Findings findings;
    QSet<const FixtureSet*> undeclared;
    for (const RubyCall& call : file.calls) {
        const FixtureSet* set = accessors.setCalledBy(file, call);
        if (!set)
            continue;
        if (isMethodOfTests(call.name, *file.source, set->app->railsVersion)) {
            findings.append(describeTakenName(file, call, *set));
        } else if (!undeclared.contains(set) && !declared.mayInclude(*set, file)) {
            undeclared.insert(set);
            findings.append(
                {Severity::Warning, Rule::UnreachableSet, file.source, call.nameSpan,
                 Tr::tr("Neither this file nor a helper declares the set %1. Add it to \"fixtures\".").arg(set->name)});
        }
    }
    return findings;
}

} // namespace

Findings checkAccessors(const Snapshot& snapshot)
{
    Findings findings = checkSkippedSets(snapshot);
    if (!snapshot.tests)
        return findings;
    const Accessors accessors(snapshot, *snapshot.tests);
    const DeclaredSets declared(*snapshot.app, *snapshot.tests);
    for (const auto& file : snapshot.tests->files()) {
        if (isTestCase(*file->source))
            findings += checkCallsIn(*file, accessors, declared);
    }
    return findings;
}

} // namespace fixtura
