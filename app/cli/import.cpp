#include "core/import/import.h"

#include "app/cli/activity.h"
#include "app/cli/changing_files.h"
#include "app/cli/reading_sheets.h"
#include "app/cli/terminal.h"

namespace fixtura::cli
{
namespace
{

Result<ImportOptions, Stop> importOptionsOf(const Invocation& invocation)
{
    const auto reading = sheetOptionsOf(invocation);
    FIXTURA_TRY(reading);
    // A header may hold any character, and a column's name no `=`.
    const auto mapping = Invocation::pairs(invocation.values(u"map"_s), Invocation::Split::AtLast);
    FIXTURA_TRY(mapping);
    const auto matches = Invocation::pairs(invocation.values(u"match"_s), Invocation::Split::AtLast);
    FIXTURA_TRY(matches);
    ImportOptions options{
        .reading = *reading, .set = invocation.argument(1), .labelColumn = invocation.value(u"label-column"_s)};
    for (const auto& [header, column] : *mapping)
        options.mapping.insert(header, column);
    for (const QString& header : invocation.values(u"skip"_s))
        options.mapping.insert(header, {});
    for (const auto& [association, column] : *matches)
        options.matches.insert(association, column);
    if (invocation.isSet(u"key"_s))
        options.keys = invocation.list(u"key"_s);
    return options;
}

void printRow(const ImportedRow& row)
{
    if (row.kind == ImportedRow::Kind::Unchanged)
        return;
    const QString sign = row.kind == ImportedRow::Kind::Added ? u"+"_s : u"~"_s;
    printLine(asOneSafeLine(u"%1 %2  %3"_s.arg(sign, row.label, row.describeFields().join(u", "_s))));
}

Outcome importSheet(const Invocation& invocation)
{
    const auto options = importOptionsOf(invocation);
    FIXTURA_TRY(options);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    const auto bytes = readInput(invocation.argument(2), snapshot->app->limits);
    FIXTURA_TRY(bytes);
    const Import import = whileShowing(Tr::tr("Reading the sheet…"),
                                       [&] { return planImport(*snapshot, invocation.argument(2), *bytes, *options); });
    printFindingsOf(import.sheet);
    if (import.sheet.hasErrors())
        return Error{Tr::tr("Nothing was imported.")};
    if (const auto changed = changeProject(invocation, *project, *snapshot, import.changes); !changed)
        return import.inSheet(changed.error());
    for (const ImportedRow& row : import.rows)
        printRow(row);
    printLine(options->set + u": "_s + import.summary());
    return Exit::Done;
}

} // namespace

Verb importVerb()
{
    const QList<QCommandLineOption> options = {
        {u"map"_s, Tr::tr("Put the sheet's column into this one."), u"HEADER=COLUMN"_s},
        {u"skip"_s, Tr::tr("Leave the sheet's column out."), u"HEADER"_s},
        {u"match"_s, Tr::tr("Find the records of a reference by this column of theirs."), u"ASSOCIATION=COLUMN"_s},
        {u"key"_s, Tr::tr("Update the record that has the row's value in this column."), u"COLUMN"_s},
        {u"label-column"_s, Tr::tr("Make the labels of this column's values."), u"NAME"_s},
        dryRunOption(),
        yesOption()};
    return {u"import"_s, u"[DIR] SET FILE"_s, Tr::tr("Add and update records from CSV, .xlsx or .ods."),
            options + sheetOptions() + projectOptions(), importSheet};
}

} // namespace fixtura::cli
