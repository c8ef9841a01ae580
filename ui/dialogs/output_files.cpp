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
    const QDir root(workspace.root());
    const auto shortened = [&](const QString& path) {
        return isInside(root.path(), path) ? root.relativeFilePath(path) : path;
    };
    QMap<QString, QString> byShortPath;
    for (auto text = texts.cbegin(); text != texts.cend(); ++text)
        byShortPath.insert(shortened(text.key()), text->isEmpty() ? u"\n"_s : *text);
    QStringList taken;
    for (const QString& path : filesWithOtherText(texts))
        taken.append(shortened(path));

    const auto write = [&workspace, byShortPath, written] {
        const QString names = abridged(byShortPath.keys().join(u", "_s), 400);
        if (const auto result = workspace.write(Tr::tr("Write %1").arg(abridged(names, 60)), byShortPath); !result)
            return workspace.fail(result.error());
        workspace.announce(Tr::tr("Wrote %1.").arg(names));
        written();
    };
    if (taken.isEmpty())
        write();
    else
        askToConfirm(parent, Tr::tr("Overwrite %1?").arg(abridged(taken.join(u", "_s), 400)), {}, Tr::tr("Overwrite"),
                     write);
}

} // namespace fixtura::ui
