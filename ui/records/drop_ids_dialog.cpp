#include "ui/records/drop_ids_dialog.h"

#include "core/renaming/dropping_ids.h"
#include "ui/records/change_preview.h"
#include "ui/support/background.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QVBoxLayout>

namespace fixtura::ui
{

void offerToDropIds(QWidget* parent, Workspace& workspace, const QString& set)
{
    const QString title = Tr::tr("Drop the ids of %1").arg(set);
    const auto drop = [&workspace, set](const Snapshot& snapshot) -> Result<ChangeSet> {
        const auto dropping = dropIds(snapshot, {set}, workspace.documents().unsaved());
        FIXTURA_TRY(dropping);
        return dropping->edits;
    };
    inBackground(
        parent,
        [snapshot = workspace.snapshot(), unsaved = workspace.documents().unsaved(), set] {
            return ChangePreview::contentsOf(dropIds(*snapshot, {set}, unsaved));
        },
        [parent, &workspace, title, drop](const Result<ChangePreview::Contents>& contents) {
            if (!contents)
                return workspace.fail(contents.error());
            auto* dialog = new Dialog(parent, title, Tr::tr("&Drop Ids"));
            auto* preview = new ChangePreview;
            preview->showContents(contents);
            dialog->content->addWidget(preview);
            dialog->resize(1040, 540);
            QObject::connect(dialog, &QDialog::accepted, &workspace,
                             [&workspace, title, drop] { workspace.edit(title, drop); });
            dialog->open();
        });
}

} // namespace fixtura::ui
