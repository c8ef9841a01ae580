#include "ui/dialogs/output_files.h"

#include "core/edit/overwriting.h"
#include "core/source/files.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QDir>

namespace fixtura::ui
{

void writeOutputs(QWidget* parent, Workspace& workspace, const QMap<QString, QString>& texts,
                  const std::function<void()>& written)
{
    const QDir root(workspace.root());
    const auto shortened = [&](const QString& path) {
        if (isInside(root.path(), path))
            return root.relativeFilePath(path);
        return path;
    };
    QMap<QString, QString> byShortPath;
    for (auto text = texts.cbegin(); text != texts.cend(); ++text)
        byShortPath.insert(shortened(text.key()), *text);
    Sources known = workspace.snapshot()->onDisk;
    known.insert(workspace.documents().unsaved());
    auto changes = overwriteFiles(*workspace.snapshot(), byShortPath, known);
    if (!changes)
        return workspace.fail(changes.error());
    const QStringList taken = overwrittenPaths(*changes);

    const auto write = [&workspace, changes, written, asker = QPointer(parent), paths = byShortPath.keys()] {
        const QString names = abridged(paths.join(u", "_s), 400);
        workspace.write(
            Tr::tr("Write %1").arg(abridged(names, 60)), [changes](const Snapshot& /*snapshot*/) { return changes; },
            [&workspace, names, written, asker] {
                workspace.announce(Tr::tr("Wrote %1.").arg(names));
                if (asker)
                    written();
            });
    };
    if (taken.isEmpty())
        write();
    else
        askToConfirm(parent, Tr::tr("Overwrite %1?").arg(abridged(taken.join(u", "_s), 400)), {}, Tr::tr("Overwrite"),
                     write);
}

} // namespace fixtura::ui
