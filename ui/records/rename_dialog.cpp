#include "ui/records/rename_dialog.h"

#include "core/renaming/rename.h"
#include "ui/records/change_preview.h"
#include "ui/workspace/workspace.h"

#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace fixtura::ui
{

RenameDialog::RenameDialog(Workspace& workspace, QString set, QString label, QWidget* parent)
    : Dialog(parent, Tr::tr("Rename \"%1\"").arg(label), Tr::tr("Rename")), m_workspace(workspace),
      m_set(std::move(set)), m_label(std::move(label)), m_newLabel(new QLineEdit(m_label)), m_preview(new ChangePreview)
{
    m_newLabel->setAccessibleName(Tr::tr("New label"));
    m_newLabel->selectAll();
    content->addWidget(m_newLabel);
    content->addWidget(m_preview, 1);
    acceptButton()->setEnabled(false);
    resize(1040, 540);
    connect(m_newLabel, &QLineEdit::textEdited, this, [this] { m_workspace.whenCurrent(this, [this] { preview(); }); });
}

void RenameDialog::preview()
{
    acceptButton()->setEnabled(true);
    m_job.start(
        this,
        [snapshot = m_workspace.snapshot(), unsaved = m_workspace.documents().unsaved(), set = m_set, label = m_label,
         newLabel = m_newLabel->text()] {
            return ChangePreview::contentsOf(renameLabel(*snapshot, set, label, newLabel, unsaved));
        },
        [this](const Result<ChangePreview::Contents>& contents) {
            acceptButton()->setEnabled(bool(contents));
            m_preview->showContents(contents);
        });
}

void RenameDialog::accept()
{
    Workspace& workspace = m_workspace;
    const QString newLabel = m_newLabel->text();
    workspace.edit(Tr::tr("Rename \"%1\"").arg(m_label),
                   [&workspace, set = m_set, label = m_label, newLabel](const Snapshot& snapshot) -> Result<ChangeSet> {
                       const auto renaming =
                           renameLabel(snapshot, set, label, newLabel, workspace.documents().unsaved());
                       FIXTURA_TRY(renaming);
                       return renaming->edits;
                   });
    Dialog::accept();
}

} // namespace fixtura::ui
