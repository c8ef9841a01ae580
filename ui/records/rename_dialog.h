#pragma once

#include "ui/support/background.h"
#include "ui/support/widgets.h"

class QLineEdit;

namespace fixtura::ui
{

class ChangePreview;
class Workspace;

/// Renames a label everywhere, with a preview of each line that changes.
class RenameDialog : public Dialog
{
    Q_OBJECT

public:
    RenameDialog(Workspace& workspace, QString set, QString label, QWidget* parent);

    void accept() override;

private:
    void preview();

    Workspace& m_workspace;
    QString m_set;
    QString m_label;
    QLineEdit* m_newLabel;
    ChangePreview* m_preview;
    LatestJob m_job;
};

} // namespace fixtura::ui
