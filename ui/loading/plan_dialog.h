#pragma once

#include "core/load/prepare_load.h"
#include "core/plan/plan.h"
#include "ui/support/widgets.h"

class QCheckBox;
class QLineEdit;
class QTreeWidgetItem;

namespace fixtura::ui
{

/// What a load or a restore would do, table by table and, when a table is opened, cell by cell.
class PlanDialog : public Dialog
{
    Q_OBJECT

public:
    PlanDialog(QList<Plan> plans, const QStringList& neededSets, const QString& acceptText, QWidget* parent);

    /// Makes it the plan of a partial load.
    void showLeftOut(const QList<LeftOut>& leftOut);
    void showPlaceholders(const QList<Placeholder>& placeholders);
    /// Adds the button for placeholdersWanted().
    void offerPlaceholders();
    /// Adds the button for keepingWanted().
    void offerKeeping();

    /// With what the user has agreed to.
    [[nodiscard]] LoadOptions options() const;

signals:
    void neededSetsWanted();
    void placeholdersWanted();
    /// The hand-made rows are to become fixtures first.
    void keepingWanted();

private:
    void addTables(const Plan& plan);
    /// Each row has its first cells, and the error that gives it a place and a reason.
    void addReasons(QTreeWidget* list, const QList<std::pair<QStringList, Error>>& rows);
    void addRemark(const QString& text);
    void updateButtons();

    QList<Plan> m_plans;
    QTreeWidget* m_tables;
    QCheckBox* m_deletesOrphans;
    QLineEdit* m_productionName;
    QPushButton* m_dryRun;
    QHash<const QTreeWidgetItem*, const TablePlan*> m_unopened;
    bool m_isDryRun = false;
};

} // namespace fixtura::ui
