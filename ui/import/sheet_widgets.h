#pragma once

#include "core/sheets/sheet.h"

#include <QListWidget>
#include <QTableWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;

/// What the dialogs for importing and for converting share.
namespace fixtura::ui
{

/// The controls for how a file is read.
class SheetOptionsForm : public QWidget
{
    Q_OBJECT

public:
    explicit SheetOptionsForm(QWidget* parent = nullptr);

    [[nodiscard]] SheetOptions options() const;
    /// Shows what was detected, and only the controls that a file of this kind has a use for.
    void showDetected(const Sheet& sheet);
    /// For the dialog's own controls, which come first.
    [[nodiscard]] QFormLayout& ownColumn() const { return *m_ownColumn; }

signals:
    void changed();

private:
    QFormLayout* addColumn();
    QComboBox* addChoice(QFormLayout* form, const QString& name, const QString& label, const QStringList& items) const;

    QFormLayout* m_ownColumn = nullptr;
    QFormLayout* m_fileColumn = nullptr;
    QComboBox* m_sheet = nullptr;
    QComboBox* m_encoding = nullptr;
    QComboBox* m_separator = nullptr;
    QSpinBox* m_headerLine = nullptr;
    QComboBox* m_dateOrder = nullptr;
    QComboBox* m_decimalMark = nullptr;
    QComboBox* m_repeatedHeader = nullptr;
    QComboBox* m_longRows = nullptr;
    QCheckBox* m_keepsAllRows = nullptr;
};

/// The first rows of a sheet, as they were read.
class SheetTable : public QTableWidget
{
public:
    explicit SheetTable(QWidget* parent = nullptr);

    void showSheet(const Sheet& sheet);
};

/// A few lines high, and hidden while it is empty.
class MessageList : public QListWidget
{
public:
    explicit MessageList(QWidget* parent = nullptr);

    /// The worst first.
    void showFindings(Findings findings);
    void showFailure(const Error& error);
};

} // namespace fixtura::ui
