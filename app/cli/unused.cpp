#include "core/code/unused.h"
#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/json.h"
#include "core/load/loading.h"
#include "core/project/selection.h"

namespace fixtura::cli
{
namespace
{

Outcome listUnused(const Invocation& invocation)
{
    const auto format = invocation.choice(u"format"_s, {u"text"_s, u"json"_s});
    FIXTURA_TRY(format);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    project->options.secrets = Secrets::Withheld;
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    // This refuses a project without fixtures.
    FIXTURA_TRY(chooseSets(*snapshot, {}));
    // Its records may be the only ones that refer to others.
    for (const SetPtr& set : snapshot->sets)
        FIXTURA_TRY(set->requireReadable());

    const QList<RowRef> records = unusedRecords(*snapshot, *snapshot->tests);
    Value::List entries;
    for (const RowRef record : records) {
        const Finding place{.source = record.set->fileOf(record.row).source,
                            .span = record.set->recordOf(record.row).labelSpan};
        const QString file = project->pathOf(place);
        const int line = place.position().line;
        entries.emplace_back(Value::Map{
            {u"set"_s, record.set->name}, {u"label"_s, record.label()}, {u"file"_s, file}, {u"line"_s, line}});
        if (*format == u"text")
            printLine(asOneSafeLine(u"%1:%2: %3"_s.arg(file, QString::number(line), itemFor(record))));
    }
    if (*format == u"json")
        printLine(toJson(entries, JsonStyle::Indented));
    if (records.isEmpty())
        printError(Tr::tr("Every record is used."));
    else
        printError(Tr::tr(
            "No test names these records, and no used record refers to them. A test may still count or query them."));
    return Exit::Done;
}

} // namespace

Verb unusedVerb()
{
    const QCommandLineOption format(u"format"_s, Tr::tr("One of: %1.").arg(u"text, json"_s), u"FORMAT"_s, u"text"_s);
    return {u"unused"_s, u"[DIR]"_s, Tr::tr("List the records that no test names."), QList{format} + projectOptions(),
            listUnused};
}

} // namespace fixtura::cli
