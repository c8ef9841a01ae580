#include "core/edit/rename.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/edit/saving.h"

namespace fixtura::cli
{
namespace
{

Outcome renameRecord(const Invocation& invocation)
{
    const auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const auto renaming = renameLabel(*project->evaluate(Project::Purpose::Preview), invocation.argument(1),
                                      invocation.argument(2), invocation.argument(3));
    FIXTURA_TRY(renaming);
    QList<std::pair<SourcePtr, SourcePtr>> versions;
    for (const FileEdits& file : renaming->edits.files())
        versions.append({file.source, file.applied()});
    if (!invocation.isSet(u"dry-run"_s))
        FIXTURA_TRY(saveTogether(project->root, versions));
    for (const LineChange& change : lineChanges(renaming->edits))
        printLine(asOneSafeLine(u"%1:%2: %3"_s.arg(change.path, QString::number(change.line), change.after)));
    for (const QString& warning : renaming->warnings)
        printError(warning);
    return Exit::Done;
}

} // namespace

Verb renameVerb()
{
    const QCommandLineOption dryRun(u"dry-run"_s, Tr::tr("Print the lines that would change, and write nothing."));
    return {u"rename"_s, u"[DIR] SET OLD NEW"_s, Tr::tr("Rename a label in fixtures and tests."),
            QList{dryRun} + projectOptions(), renameRecord};
}

} // namespace fixtura::cli
