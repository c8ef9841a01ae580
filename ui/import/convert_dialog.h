#pragma once

#include "core/import/csv_to_yaml.h"
#include "ui/support/background.h"
#include "ui/support/widgets.h"

class QCheckBox;
class QComboBox;
class QLineEdit;

namespace fixtura::ui
{

class CodeView;
class MessageList;
class SheetOptionsForm;
class SheetTable;
class Workspace;

/// Exports a CSV file to YAML. What it shows is made by the very call whose result it writes.
class ConvertDialog : public Dialog
{
    Q_OBJECT

public:
    ConvertDialog(Workspace& workspace, QString path, QByteArray bytes, QWidget* parent);

    void accept() override;

private:
    void addOwnOptions();
    [[nodiscard]] ConvertOptions options() const;
    void convert();
    void showConversion(const Conversion& conversion);
    void finish(const QString& output);
    /// The file of the chosen set that the output names, if there is one.
    [[nodiscard]] FilePtr fileToAddTo() const;

    Workspace& m_workspace;
    QString m_path;
    QByteArray m_bytes;
    SheetOptionsForm* m_form;
    QComboBox* m_set = nullptr;
    QComboBox* m_labelColumn = nullptr;
    QCheckBox* m_keepsErb = nullptr;
    QCheckBox* m_linksByLabel = nullptr;
    QLineEdit* m_output;
    QCheckBox* m_adds;
    SheetTable* m_table;
    CodeView* m_yaml;
    MessageList* m_messages;
    QString m_result;
    LatestJob m_job;
};

} // namespace fixtura::ui
