#pragma once

#include "core/records/duplication.h"
#include "core/records/family.h"
#include "ui/support/widgets.h"

class QTreeWidgetItem;

namespace fixtura::ui
{

class Workspace;

/// Copies a record with those that use it, which the user picks from their tree.
class DuplicateDialog : public Dialog
{
    Q_OBJECT

public:
    /// The family is of the snapshot's records.
    DuplicateDialog(Workspace& workspace, SnapshotPtr snapshot, QList<Relative> family, QWidget* parent);

    void accept() override;

private:
    enum Column : quint8 { Record, Set, Key, NewLabel };

    void fillTree();
    void suggestLabels();
    void followChange(QTreeWidgetItem* item, int column);
    void showCount();
    [[nodiscard]] QList<Duplicate> duplicates() const;

    Workspace& m_workspace;
    SnapshotPtr m_snapshot;
    QList<Relative> m_family;
    QLineEdit* m_label;
    QTreeWidget* m_tree;
    QLabel* m_status;
    /// One for each relative.
    QList<QTreeWidgetItem*> m_items;
    QSet<const QTreeWidgetItem*> m_labelledByHand;
};

} // namespace fixtura::ui
