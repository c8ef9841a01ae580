#include "app/cli/activity.h"
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/dates.h"
#include "core/changes/diff_report.h"

#include <future>

namespace fixtura::cli
{
namespace
{

Result<std::pair<Revision, Revision>> readRevisions(const Invocation& invocation, const QString& root,
                                                    std::optional<Timestamp> now)
{
    const auto repository = GitRepository::around(root);
    FIXTURA_TRY(repository);
    const auto fromCommit = repository->commitOf(invocation.value(u"from"_s));
    FIXTURA_TRY(fromCommit);
    if (!invocation.isSet(u"to"_s))
        return Revision::readWithWorkingTree(root, *fromCommit, now);
    const auto toCommit = repository->commitOf(invocation.value(u"to"_s));
    FIXTURA_TRY(toCommit);
    const Timestamp moment = now.value_or(currentTime());
    auto earlier = std::async(std::launch::async, Revision::read, root, *fromCommit, moment, Revision::Side::From);
    const auto to = Revision::read(root, *toCommit, moment, Revision::Side::To);
    const auto from = earlier.get();
    FIXTURA_TRY(from);
    FIXTURA_TRY(to);
    return std::pair(*from, *to);
}

Outcome diff(const Invocation& invocation)
{
    const auto format = invocation.choice(u"format"_s, {u"text"_s, u"json"_s, u"markdown"_s});
    FIXTURA_TRY(format);
    const auto now = nowOf(invocation);
    FIXTURA_TRY(now);
    const auto root = rootOf(invocation);
    FIXTURA_TRY(root);
    const auto revisions =
        whileShowing(Tr::tr("Reading the revisions…"), [&] { return readRevisions(invocation, *root, *now); });
    FIXTURA_TRY(revisions);
    const Revision& from = revisions->first;
    const Revision& to = revisions->second;
    if (const auto comparable = requireComparable(*from.snapshot, *to.snapshot); !comparable) {
        printError(comparable.error().toString());
        printError(Tr::tr("Only one of the revisions has this error, so their rows cannot be compared."));
        return Exit::Failed;
    }
    RecordChanges changes;
    Exit exit = Exit::Done;
    for (const QString& set : setsToCompare(*from.snapshot, *to.snapshot)) {
        if (const auto ofSet =
                whileShowing(Tr::tr("Comparing the rows…"), [&] { return diffSet(from, *to.snapshot, set); })) {
            changes += *ofSet;
        } else {
            printError(ofSet.error().toString() + u' ' + Tr::tr("So %1 is not compared.").arg(set));
            exit = Exit::Failed;
        }
    }
    if (*format == u"json") {
        print(diffAsJson(changes));
    } else if (*format == u"markdown") {
        print(diffAsMarkdown(changes));
    } else {
        for (const QString& line : diffAsLines(changes))
            printLine(asOneSafeLine(line));
        printError(summaryOf(changes));
    }
    return exit;
}

} // namespace

Verb diffVerb()
{
    const QList<QCommandLineOption> options = {
        {u"from"_s, Tr::tr("The earlier revision (default: HEAD)."), u"REV"_s, u"HEAD"_s},
        {u"to"_s, Tr::tr("The later revision (default: the working tree)."), u"REV"_s},
        {u"format"_s, Tr::tr("One of: %1.").arg(u"text, json, markdown"_s), u"FORMAT"_s, u"text"_s},
        nowOption()};
    return {u"diff"_s, u"[DIR]"_s, Tr::tr("Compare the rows of two revisions in git."), options, diff};
}

} // namespace fixtura::cli
