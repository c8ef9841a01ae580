#include "ui/dialogs/output_files.h"

#include "core/source/files.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QDir>

namespace fixtura::ui
{

void writeOutputs(QWidget* parent, Workspace& workspace, const QMap<QString, QString>& texts,
                  const std::function<void()>& written)
{
    const auto listed = [root = QDir(workspace.root())](QStringList paths) {
        for (QString& path : paths)
            path = isInside(root.path(), path) ? root.relativeFilePath(path) : path;
        return abridged(paths.join(u", "_s), 400);
    };
    const auto write = [&workspace, texts, written, listed] {
        if (const auto result = writeFiles(texts); !result) {
            workspace.fail(result.error());
            return;
        }
        workspace.rescan();
        workspace.announce(Tr::tr("Wrote %1.").arg(listed(texts.keys())));
        written();
    };
    if (const QStringList taken = filesWithOtherText(texts); taken.isEmpty())
        write();
    else
        askToConfirm(parent, Tr::tr("Overwrite %1?").arg(listed(taken)), {}, Tr::tr("Overwrite"), write);
}

} // namespace fixtura::ui
