#pragma once

#include "core/transfer/csv_to_yaml.h"
#include "ui/support/background.h"
#include "ui/support/widgets.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QListWidget;
class QSpinBox;
class QTableWidget;

namespace fixtura::ui
{

class CodeView;
class Workspace;

/// Exports a CSV file to YAML. What it shows is made by the very call whose result it writes.
class ConvertDialog : public Dialog
{
    Q_OBJECT

public:
    ConvertDialog(Workspace& workspace, QString path, QByteArray bytes, QWidget* parent);

    void accept() override;

private:
    [[nodiscard]] QLayout* makeOptions();
    [[nodiscard]] ConvertOptions options() const;
    void convert();
    void showConversion(const Conversion& conversion);
    void showTable(const Conversion& conversion);
    void finish(const QString& output);
    /// The file of the chosen set that the output names, if there is one.
    [[nodiscard]] FilePtr fileToAddTo() const;

    Workspace& m_workspace;
    QString m_path;
    QByteArray m_bytes;
    QComboBox* m_encoding = nullptr;
    QComboBox* m_separator = nullptr;
    QSpinBox* m_headerLine = nullptr;
    QComboBox* m_set = nullptr;
    QComboBox* m_labelColumn = nullptr;
    QComboBox* m_dateOrder = nullptr;
    QComboBox* m_decimalMark = nullptr;
    QComboBox* m_repeatedHeader = nullptr;
    QComboBox* m_longRows = nullptr;
    QCheckBox* m_keepsErb = nullptr;
    QCheckBox* m_linksByLabel = nullptr;
    QLineEdit* m_output;
    QCheckBox* m_adds;
    QTableWidget* m_table;
    CodeView* m_yaml;
    QListWidget* m_messages;
    QString m_result;
    LatestJob m_job;
};

} // namespace fixtura::ui
