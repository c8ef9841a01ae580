#pragma once

#include "core/changes/row_diff.h"
#include "core/records/reverting.h"
#include "ui/records/place_tree.h"

namespace fixtura::ui
{

class Workspace;

/// The records and cells that differ from git's HEAD, the removed records among them.
class ChangesPanel : public PlaceTree
{
    Q_OBJECT

public:
    explicit ChangesPanel(Workspace& workspace, QWidget* parent = nullptr);

    /// By set.
    [[nodiscard]] QMap<QString, QList<RevertedCell>> selectedChanges() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void addChange(const RecordChange& change);

    Workspace& m_workspace;
};

} // namespace fixtura::ui
