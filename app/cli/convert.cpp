#include "app/cli/activity.h"
#include "app/cli/changing_files.h"
#include "app/cli/reading_sheets.h"
#include "app/cli/terminal.h"
#include "core/changes/trial.h"
#include "core/import/csv_to_yaml.h"
#include "core/import/upgrade.h"
#include "core/source/files.h"

#include <QDir>

#include <algorithm>

namespace fixtura::cli
{
namespace
{

/// A folder of single-file fixtures, or a YAML file in the name/data layout.
Result<QString> convertOldSet(const QString& path)
{
    const QString real = inRealFolder(path);
    const auto root = findProjectRoot(QFileInfo(real).path());
    FIXTURA_TRY(root);
    OpenProject project{*root, *root};
    const SnapshotPtr snapshot = project.evaluate();
    const QString relative = QDir(*root).relativeFilePath(real);
    const auto isGiven = [&](const FilePtr& file) {
        return file->source->path() == relative || file->source->path().startsWith(relative + u'/');
    };
    for (const SetPtr& set : snapshot->sets) {
        if (!std::ranges::any_of(set->allFiles(), isGiven))
            continue;
        project.printFindings(*snapshot, {set}, Severity::Error);
        const auto leavesOutRecords = [&](const Finding& finding) {
            return finding.set == set->name && finding.rule == Rule::BadRecord;
        };
        if (std::ranges::any_of(snapshot->blockers, leavesOutRecords))
            return Error{Tr::tr("Nothing was converted.")};
        const auto upgrade = planUpgrade(*snapshot, *set);
        FIXTURA_TRY(upgrade);
        FIXTURA_TRY(tryOut(upgrade->changes, *project.reader, *snapshot));
        return upgrade->yaml;
    }
    return Error{Tr::tr("This is neither a CSV file nor a fixture set."), path};
}

/// Null if none is named, and the file lies in none.
Result<SnapshotPtr> projectFor(const Invocation& invocation, const QString& path)
{
    if (invocation.isSet(u"project"_s)) {
        const auto named = findMeantProject(invocation.value(u"project"_s));
        FIXTURA_TRY(named);
        return OpenProject{*named, *named}.evaluate();
    }
    if (isStandardInput(path))
        return SnapshotPtr();
    const auto root = findProjectRoot(path);
    FIXTURA_TRY(root);
    // The folder that a download happens to lie in is no project, and may be huge.
    const bool isOwnFolder = *root == QFileInfo(path).dir().canonicalPath();
    if (isOwnFolder && !hasSchemaFile(*root) && !root->endsWith(u"/fixtures"))
        return SnapshotPtr();
    return OpenProject{*root, *root}.evaluate();
}

Result<QString, Stop> convertFile(const Invocation& invocation)
{
    const QString path = invocation.argument(0);
    const auto reading = sheetOptionsOf(invocation);
    FIXTURA_TRY(reading);
    if (QFileInfo(path).isDir() || formatOfPath(path) == Format::Yaml) {
        const auto yaml = convertOldSet(path);
        if (!yaml)
            return Stop(yaml.error());
        return *yaml;
    }
    const bool isPiped = isStandardInput(path);
    const auto project = projectFor(invocation, path);
    if (!project)
        return Stop(project.error());
    const auto bytes = readInput(path, *project ? (*project)->app->limits : Limits());
    if (!bytes)
        return Stop(bytes.error());
    ConvertOptions options{.reading = *reading,
                           .set = invocation.value(u"set"_s),
                           .labelColumn = invocation.value(u"label-column"_s),
                           .linksByLabel = invocation.isSet(u"references"_s)};
    if (isPiped && options.set.isEmpty())
        options.set = u"records"_s;
    options.isFixture =
        invocation.isSet(u"fixture"_s) || (!invocation.isSet(u"data"_s) && isFixtureOf(path, project->get()));
    const Conversion conversion =
        whileShowing(Tr::tr("Converting…"), [&] { return convertCsv(path, *bytes, options, project->get()); });
    printFindingsOf(conversion.sheet);
    if (conversion.sheet.hasErrors())
        return Stop(Error{Tr::tr("Nothing was converted.")});
    return conversion.yaml;
}

Outcome convert(const Invocation& invocation)
{
    const auto yaml = convertFile(invocation);
    FIXTURA_TRY(yaml);
    if (invocation.isSet(u"output"_s) && invocation.value(u"output"_s) != u"-")
        FIXTURA_TRY(writeOutputs(invocation, {{invocation.value(u"output"_s), *yaml}}));
    else
        print(*yaml);
    return Exit::Done;
}

} // namespace

Verb convertVerb()
{
    return {u"convert"_s, u"FILE"_s, Tr::tr("Turn CSV, a workbook or an old fixture format into YAML."),
            QList<QCommandLineOption>{
                {u"output"_s, Tr::tr("Write to this file, and not to standard output."), u"FILE"_s},
                {u"label-column"_s, Tr::tr("Make the labels of this column's values."), u"NAME"_s},
                {u"project"_s, Tr::tr("Take column types and labels from this app."), u"DIR"_s},
                {u"set"_s, Tr::tr("The set that the records are for (default: the file's name)."), u"NAME"_s},
                {u"references"_s, Tr::tr("Write foreign keys as labels where a label gives that id.")},
                {u"fixture"_s, Tr::tr("Keep <% %> as ERB (default in a fixtures folder).")},
                {u"data"_s, Tr::tr("Keep <% %> as text (default elsewhere).")},
                yesOption()} +
                sheetOptions(),
            convert};
}

} // namespace fixtura::cli
