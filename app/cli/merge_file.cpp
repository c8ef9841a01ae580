#include "app/cli/command.h"
#include "core/changes/record_merge.h"
#include "core/source/commit.h"

#include <QDir>

namespace fixtura::cli
{
namespace
{

Outcome mergeFile(const Invocation& invocation)
{
    const QString folder = QDir::currentPath();
    QList<SourcePtr> versions;
    for (const QString& path : invocation.arguments()) {
        // Latin-1 passes the bytes of any code page through unchanged.
        const auto source = SourceFile::read(folder, path, "ISO-8859-1");
        FIXTURA_TRY(source);
        versions.append(*source);
    }
    const SourcePtr base = versions[0];
    const SourcePtr ours = versions[1];
    const SourcePtr theirs = versions[2];
    const MergedFile merged = mergeFixtureFile(base->text(), ours->text(), theirs->text());
    const Encoding& encoding = ours->encoding() == base->encoding() ? theirs->encoding() : ours->encoding();
    // If one side has gone over to UTF-8, the other's new letters would have to be guessed.
    if (!base->codePage().isEmpty() && ours->codePage() != theirs->codePage())
        return Error{Tr::tr("Only one side has changed the file's encoding, so it must be merged by hand.")};
    ChangeSet changes;
    changes.rewrite(ours, SourceFile::make(ours->path(), merged.text, encoding));
    FIXTURA_TRY(commit(folder, changes));
    if (merged.hasConflicts)
        return Exit::Failed;
    return Exit::Done;
}

} // namespace

Verb mergeFileVerb()
{
    return {u"merge-file"_s,
            u"BASE OURS THEIRS"_s,
            Tr::tr("Merge a fixture file by record into OURS, as git's merge driver."),
            {},
            mergeFile};
}

} // namespace fixtura::cli
