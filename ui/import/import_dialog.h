#pragma once

#include "core/import/import.h"
#include "ui/support/background.h"
#include "ui/support/widgets.h"

class QComboBox;

namespace fixtura::ui
{

class CodeView;
class ColumnMapping;
class MessageList;
class SheetOptionsForm;
class SheetTable;
class Workspace;

/// Brings a CSV file or a workbook into a set. What it shows is made by the very call whose edits it applies.
class ImportDialog : public Dialog
{
    Q_OBJECT

public:
    /// `set` is the one to start with, unless the file is named after another.
    ImportDialog(Workspace& workspace, QString path, QByteArray bytes, const QString& set, QWidget* parent);

    void accept() override;

private:
    struct Preview {
        Import import;
        QStringList keys;
        /// The set's file as it would be, and where its first change is.
        SourcePtr text;
        int firstChangedLine = 0;
    };

    [[nodiscard]] static Preview makePreview(const Snapshot& snapshot, const QString& path, const QByteArray& bytes,
                                             const ImportOptions& options);
    void plan();
    void showPreview(const Preview& preview);
    void showRows();

    Workspace& m_workspace;
    QString m_path;
    QByteArray m_bytes;
    SheetOptionsForm* m_form;
    QComboBox* m_set = nullptr;
    ColumnMapping* m_mapping;
    QTreeWidget* m_rows;
    CodeView* m_text;
    SheetTable* m_table;
    MessageList* m_messages;
    QLabel* m_summary;
    Import m_import;
    bool m_isApplying = false;
    LatestJob m_job;
};

} // namespace fixtura::ui
