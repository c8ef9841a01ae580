#include "core/dump/dump.h"

#include "app/cli/activity.h"
#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"
#include "core/edit/overwriting.h"
#include "core/target/keys.h"

#include <QDir>

namespace fixtura::cli
{
namespace
{

Outcome mergeSets(const Invocation& invocation, OpenProject& project, const Snapshot& snapshot,
                  const QList<DumpedSet>& sets, const DumpOptions& options)
{
    const ChangeSet changes = changesOf(sets);
    FIXTURA_TRY(changeProject(invocation, project, snapshot, changes));
    if (invocation.isSet(u"dry-run"_s))
        printChangedLines(changes);
    for (const DumpedSet& set : sets)
        printLine(asOneSafeLine(set.name + u": "_s + set.describe(options)));
    return Exit::Done;
}

void warnOfOtherFiles(const Snapshot& snapshot, const QString& name)
{
    const SetPtr set = snapshot.set(name);
    if (!set)
        return;
    for (const FilePtr& file : set->files) {
        if (file->source->path() != snapshot.pathForSet(name))
            printError(Tr::tr("%1 is not replaced, so its records will be loaded along with the dumped ones.")
                           .arg(file->source->path()));
    }
}

Outcome replaceSets(const Invocation& invocation, OpenProject& project, const Snapshot& snapshot,
                    const QList<DumpedSet>& sets, const DumpOptions& options)
{
    QMap<QString, QString> texts;
    for (const DumpedSet& set : sets) {
        warnOfOtherFiles(snapshot, set.name);
        texts.insert(snapshot.pathForSet(set.name), set.yaml);
    }
    const auto changes = overwriteFiles(snapshot, texts, snapshot.onDisk);
    FIXTURA_TRY(changes);
    FIXTURA_TRY(changeProject(invocation, project, snapshot, *changes, questionAboutOverwriting(*changes)));
    for (const DumpedSet& set : sets) {
        const QString path =
            QDir::current().relativeFilePath(QDir(snapshot.root).filePath(snapshot.pathForSet(set.name)));
        printLine(asOneSafeLine(path + u": "_s + set.describe(options)));
    }
    return Exit::Done;
}

Outcome writeSets(const Invocation& invocation, const QList<DumpedSet>& sets, const DumpOptions& options)
{
    QMap<QString, QString> texts;
    QStringList lines;
    for (const DumpedSet& set : sets) {
        const QString path = QDir(invocation.value(u"output"_s)).filePath(set.name + u".yml"_s);
        texts.insert(path, set.yaml);
        lines.append(asOneSafeLine(path + u": "_s + set.describe(options)));
    }
    FIXTURA_TRY(writeOutputs(invocation, texts));
    printLine(lines.join(u'\n'));
    return Exit::Done;
}

/// Several sets are a YAML document each.
Outcome printSets(const QList<DumpedSet>& sets)
{
    for (const DumpedSet& set : sets) {
        if (sets.size() > 1)
            printLine(asOneSafeLine(u"--- # "_s + set.name));
        print(set.yaml);
    }
    return Exit::Done;
}

Outcome dumpTables(const Invocation& invocation)
{
    DumpOptions options{.tables = invocation.argumentsFrom(1),
                        .keepsIds = invocation.isSet(u"keep-ids"_s),
                        .leftOut = invocation.list(u"without"_s),
                        .masked = invocation.list(u"mask"_s),
                        .merges = invocation.isSet(u"merge"_s),
                        .allowedProduction = invocation.value(u"allow-production"_s)};
    if (options.merges && invocation.isSet(u"output"_s))
        return wrongUsage(Tr::tr("Give either --merge or --output."));
    if (invocation.isSet(u"id"_s)) {
        if (options.tables.size() != 1)
            return wrongUsage(Tr::tr("--id goes with one table."));
        options.keys.insert(options.tables.first(), invocation.list(u"id"_s));
    }
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const auto databases = databasesOf(invocation, project->root);
    FIXTURA_TRY(databases);
    const auto evaluated = project->evaluateFor(*databases);
    FIXTURA_TRY(evaluated);
    const SnapshotPtr& snapshot = *evaluated;
    options.decrypt = decrypting(project->root, project->options);
    const auto sets =
        whileShowing(Tr::tr("Reading the database…"), [&] { return dump(*databases, *snapshot, options); });
    FIXTURA_TRY(sets);
    for (const DumpedSet& set : *sets) {
        for (const QString& warning : set.warnings)
            printError(warning);
    }
    if (options.merges)
        return mergeSets(invocation, *project, *snapshot, *sets, options);
    if (!invocation.isSet(u"output"_s))
        return replaceSets(invocation, *project, *snapshot, *sets, options);
    if (invocation.value(u"output"_s) == u"-")
        return printSets(*sets);
    return writeSets(invocation, *sets, options);
}

} // namespace

Verb dumpVerb()
{
    const QList<QCommandLineOption> options = {
        {u"output"_s, Tr::tr("The folder to write to (default: the project's fixtures)."), u"DIR"_s},
        {u"merge"_s, Tr::tr("Add and update records, and leave the others and all comments alone.")},
        {u"keep-ids"_s, Tr::tr("Write the ids, so that a load gives exactly the same rows.")},
        {u"id"_s, Tr::tr("Take only these rows, and every row that they refer to."), u"KEYS"_s},
        {u"without"_s, Tr::tr("Leave out these columns."), u"COLUMNS"_s},
        {u"mask"_s, Tr::tr("Put made-up values in these columns."), u"COLUMNS"_s},
        allowProductionOption(),
        dryRunOption(),
        yesOption()};
    return {u"dump"_s, u"[DIR] TABLE..."_s, Tr::tr("Turn rows of a database into fixtures."),
            options + databaseOptions() + projectOptions(), dumpTables};
}

} // namespace fixtura::cli
