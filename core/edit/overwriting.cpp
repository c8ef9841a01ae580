#include "core/edit/overwriting.h"

#include <QDir>

namespace fixtura
{

Result<ChangeSet> overwriteFiles(const QString& root, const QMap<QString, QString>& texts, const Sources& known)
{
    ChangeSet changes;
    for (auto text = texts.cbegin(); text != texts.cend(); ++text) {
        const QString& path = text.key();
        if (isDeviceOrPipe(QDir(root).filePath(path)))
            return Error{Tr::tr("This is no regular file."), path};
        // Any bytes are text in this code page.
        const SourcePtr unknown = SourceFile::missing(path, {"ISO-8859-1"});
        const auto present = known.contains(path) ? known.value(path) : unknown->readAgain(root);
        FIXTURA_TRY(present);
        changes.rewrite(*present, SourceFile::make(path, *text));
    }
    return changes;
}

Result<ChangeSet> overwriteFiles(const Snapshot& project, const QMap<QString, QString>& texts, const Sources& known)
{
    auto changes = overwriteFiles(project.root, texts, known);
    FIXTURA_TRY(changes);
    changes->intent.mayCauseFindings = true;
    changes->intent.wholeFiles = {texts.keyBegin(), texts.keyEnd()};
    return changes;
}

bool isDeviceOrPipe(const QString& path)
{
    const QFileInfo info(path);
    return info.exists() && !info.isFile() && !info.isDir();
}

QStringList overwrittenPaths(const ChangeSet& changes)
{
    QStringList paths;
    for (const FileEdits& file : changes.files()) {
        if (!file.source->text().isEmpty())
            paths.append(file.source->path());
    }
    return paths;
}

} // namespace fixtura
