#pragma once

#include "core/base/text.h"

#include <QAction>
#include <QDialog>

#include <functional>

class QAbstractItemView;
class QDialogButtonBox;
class QComboBox;
class QLabel;
class QLayout;
class QLineEdit;
class QTreeWidget;
class QVBoxLayout;

/// Small builders that the views and dialogs share.
namespace fixtura::ui
{

/// The name identifies the action for good, whatever the language.
QAction* makeAction(QObject* parent, const QString& name, const QString& text, const QList<QKeySequence>& shortcuts,
                    std::function<void()> trigger, const QString& iconName = {});

/// A label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {}, bool wraps = true);

QLineEdit* filterBox(const QString& prompt);

/// A list of choices for a form, no wider than it need be.
QComboBox* makeChoice(const QString& name, const QStringList& items);

/// Without margins or spacing.
QVBoxLayout* tightColumn(QWidget* parent);

/// A read-only list with these column titles.
QTreeWidget* makeTree(const QStringList& titles, const QString& accessibleName);
void fitColumns(QTreeWidget* tree, int widest = 360);

/// A dialog that deletes itself when it closes, with its buttons below whatever is added to `content`.
class Dialog : public QDialog
{
public:
    Dialog(QWidget* parent, const QString& title, const QString& acceptText);

    [[nodiscard]] QPushButton* acceptButton() const;
    void setVisible(bool isVisible) override;

    QVBoxLayout* const content;
    QDialogButtonBox* const buttons;
};

/// The one choice that holds the text, or else the text itself.
[[nodiscard]] QString onlyMatchOf(const QString& text, const QStringList& choices);

/// These return at once, and call back if the user agrees.
void askToConfirm(QWidget* parent, const QString& question, const QString& details, const QString& acceptText,
                  std::function<void()> accepted);
void askForText(QWidget* parent, const QString& title, const QString& label, const QString& initial,
                const QStringList& choices, std::function<void(QString)> accepted);
void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters,
                    std::function<void(QString)> accepted);
void askForFolder(QWidget* parent, const QString& title, std::function<void(QString)> accepted);
void askForFile(QWidget* parent, const QString& title, const QString& filter, std::function<void(QString)> accepted);

} // namespace fixtura::ui
