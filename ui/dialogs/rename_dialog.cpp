#include "ui/dialogs/rename_dialog.h"

#include "core/edit/rename.h"
#include "ui/workspace/workspace.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fixtura::ui
{

RenameDialog::RenameDialog(Workspace& workspace, QString set, QString label, QWidget* parent)
    : Dialog(parent, Tr::tr("Rename \"%1\"").arg(label), Tr::tr("Rename")), m_workspace(workspace),
      m_set(std::move(set)), m_label(std::move(label)), m_newLabel(new QLineEdit(m_label)),
      m_changes(makeTree({Tr::tr("Place"), Tr::tr("Before"), Tr::tr("After")}, Tr::tr("Preview"))),
      m_remarks(new QPlainTextEdit)
{
    m_newLabel->setAccessibleName(Tr::tr("New label"));
    m_newLabel->selectAll();
    m_changes->setRootIsDecorated(false);
    m_remarks->setReadOnly(true);
    m_remarks->setAccessibleName(Tr::tr("Problems"));
    m_remarks->setMaximumHeight(fontMetrics().height() * 8);
    content->addWidget(m_newLabel);
    content->addWidget(m_changes, 1);
    content->addWidget(m_remarks);
    acceptButton()->setEnabled(false);
    resize(1040, 540);
    connect(m_newLabel, &QLineEdit::textEdited, this, [this] { m_workspace.whenCurrent(this, [this] { preview(); }); });
}

void RenameDialog::preview()
{
    using Preview = std::pair<QList<LineChange>, QStringList>;
    acceptButton()->setEnabled(true);
    m_job.start(
        this,
        [snapshot = m_workspace.snapshot(), unsaved = m_workspace.documents().unsaved(), set = m_set, label = m_label,
         newLabel = m_newLabel->text()]() -> Result<Preview> {
            const auto renaming = renameLabel(*snapshot, set, label, newLabel, unsaved);
            FIXTURA_TRY(renaming);
            return Preview(lineChanges(renaming->edits), renaming->warnings);
        },
        [this](const Result<Preview>& result) {
            constexpr qsizetype mostShown = 1000;
            m_changes->clear();
            acceptButton()->setEnabled(bool(result));
            if (result) {
                m_remarks->setPlainText(result->second.join(u'\n'));
                for (const LineChange& change : result->first.mid(0, mostShown)) {
                    const QString place = change.path + u':' + QString::number(change.line);
                    new QTreeWidgetItem(m_changes, {place, change.before, change.after});
                }
            } else {
                m_remarks->setPlainText(result.error().toString());
            }
            fitColumns(m_changes, 340);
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
