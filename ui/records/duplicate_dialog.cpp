#include "ui/records/duplicate_dialog.h"

#include "core/records/records.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace fixtura::ui
{
namespace
{

void setTicksBelow(QTreeWidgetItem* item, Qt::CheckState state)
{
    for (int index = 0; index < item->childCount(); ++index) {
        item->child(index)->setCheckState(0, state);
        setTicksBelow(item->child(index), state);
    }
}

} // namespace

DuplicateDialog::DuplicateDialog(Workspace& workspace, SnapshotPtr snapshot, QList<Relative> family, QWidget* parent)
    : Dialog(parent, Tr::tr("Duplicate \"%1\"").arg(family.first().record.label()), Tr::tr("&Duplicate")),
      m_workspace(workspace), m_snapshot(std::move(snapshot)), m_family(std::move(family)), m_label(new QLineEdit),
      m_tree(makeTree({Tr::tr("Record"), Tr::tr("Set"), Tr::tr("Through"), Tr::tr("New label")}, Tr::tr("Records"))),
      m_status(plainLabel())
{
    const RowRef original = m_family.first().record;
    m_label->setText(freeLabels(*original.set, 1, original.label() + u"_copy"_s).first());
    m_label->selectAll();
    m_tree->setEditTriggers(QAbstractItemView::NoEditTriggers);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Label of the copy:"), m_label);
    content->addLayout(form);
    content->addWidget(m_tree, 1);
    content->addWidget(m_status);
    fillTree();
    suggestLabels();
    resize(900, 600);

    connect(m_label, &QLineEdit::textEdited, this, &DuplicateDialog::suggestLabels);
    connect(m_tree, &QTreeWidget::itemChanged, this, &DuplicateDialog::followChange);
    connect(m_tree, &QTreeWidget::itemActivated, this,
            [this](QTreeWidgetItem* item) { m_tree->editItem(item, NewLabel); });
    connect(&workspace, &Workspace::failed, this, [this](const Error& error) {
        m_status->setText(error.toString());
        acceptButton()->setEnabled(true);
    });
}

void DuplicateDialog::fillTree()
{
    m_tree->setExpandsOnDoubleClick(false);
    m_tree->headerItem()->setToolTip(NewLabel, Tr::tr("Double-click a record to give its copy another label"));
    for (const auto& [record, foundThrough, key] : std::as_const(m_family)) {
        QTreeWidgetItem* parent = m_tree->invisibleRootItem();
        if (foundThrough >= 0)
            parent = m_items[foundThrough];
        auto* item = new QTreeWidgetItem(parent, {record.label(), record.set->name, key});
        item->setForeground(Key, dimmedText(palette()));
        if (foundThrough >= 0) {
            item->setCheckState(Record, Qt::Checked);
            item->setFlags(item->flags() | Qt::ItemIsEditable);
        }
        m_items.append(item);
    }
    m_tree->expandAll();
    fitColumns(m_tree, 280);
}

void DuplicateDialog::suggestLabels()
{
    const QSignalBlocker quiet(m_tree);
    const QStringList labels = labelsForCopies(m_family, m_label->text().trimmed());
    for (qsizetype place = 0; place < m_items.size(); ++place) {
        if (!m_labelledByHand.contains(m_items[place]))
            m_items[place]->setText(NewLabel, labels[place]);
    }
    showCount();
}

/// A copy refers to the copy of the record above it, so it cannot do without that.
void DuplicateDialog::followChange(QTreeWidgetItem* item, int column)
{
    const QSignalBlocker quiet(m_tree);
    if (column == NewLabel) {
        m_labelledByHand.insert(item);
    } else {
        setTicksBelow(item, item->checkState(Record));
        const bool isTicked = item->checkState(Record) == Qt::Checked;
        for (QTreeWidgetItem* above = item->parent(); isTicked && above->parent(); above = above->parent())
            above->setCheckState(Record, Qt::Checked);
    }
    showCount();
}

void DuplicateDialog::showCount()
{
    m_status->setText(Tr::tr("%n record(s) will be copied.", nullptr, int(duplicates().size())));
    acceptButton()->setEnabled(!m_label->text().trimmed().isEmpty());
}

QList<Duplicate> DuplicateDialog::duplicates() const
{
    QList<Duplicate> chosen;
    for (qsizetype place = 0; place < m_items.size(); ++place) {
        const RowRef record = m_family[place].record;
        if (place == 0 || m_items[place]->checkState(Record) == Qt::Checked)
            chosen.append({record.set->name, record.label(), m_items[place]->text(NewLabel).trimmed()});
    }
    return chosen;
}

void DuplicateDialog::accept()
{
    const QList<Duplicate> chosen = duplicates();
    acceptButton()->setEnabled(false);
    m_workspace.edit(
        windowTitle(), [chosen](const Snapshot& snapshot) { return duplicateRecords(snapshot, chosen); },
        [&workspace = m_workspace, dialog = QPointer(this), chosen] {
            workspace.navigateTo({chosen.first().set, chosen.first().newLabel});
            workspace.announce(Tr::tr("Copied %n record(s).", nullptr, int(chosen.size())));
            if (dialog)
                dialog->Dialog::accept();
        });
}

} // namespace fixtura::ui
