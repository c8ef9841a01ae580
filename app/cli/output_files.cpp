#include "app/cli/output_files.h"

#include "app/cli/terminal.h"
#include "core/base/platform.h"
#include "core/edit/saving.h"
#include "core/source/files.h"

namespace fixtura::cli
{

Result<> writeOutputs(const Invocation& invocation, const QMap<QString, QString>& texts)
{
    const QStringList taken = filesWithOtherText(texts);
    if (!taken.isEmpty() && !invocation.isSet(u"yes"_s))
        FIXTURA_TRY(confirm(Tr::tr("Overwrite %1?").arg(taken.join(u", "_s))));
    return writeFiles(texts);
}

Result<> nameOutsideFiles(const Invocation& invocation, const QString& root, const QStringList& paths)
{
    const QStringList outside = outsideRepository(root, paths);
    for (const QString& path : outside)
        printError(Tr::tr("%1 lies outside the project's repository.").arg(path));
    if (outside.isEmpty() || invocation.isSet(u"yes"_s) || !platform::isTerminal(stdin))
        return {};
    return confirm(Tr::tr("Change %n file(s) outside the repository?", nullptr, int(outside.size())));
}

Result<> saveEdits(const Invocation& invocation, const QString& root, const QList<FileEdits>& files)
{
    QStringList paths;
    QList<std::pair<SourcePtr, SourcePtr>> versions;
    for (const FileEdits& file : files) {
        paths.append(file.source->path());
        versions.append({file.source, file.applied()});
    }
    FIXTURA_TRY(nameOutsideFiles(invocation, root, paths));
    return saveTogether(root, versions);
}

} // namespace fixtura::cli
