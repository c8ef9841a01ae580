#include "ui/support/widgets.h"

#include "ui/support/theme.h"

#include <QComboBox>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, std::function<void(QString)> accepted)
{
    auto* dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, accepted = std::move(accepted)] { accepted(dialog->selectedFiles().value(0)); });
    return dialog;
}

} // namespace

QAction* makeAction(QObject* parent, const QString& name, const QString& text, const QList<QKeySequence>& shortcuts,
                    std::function<void()> trigger, const QString& iconName)
{
    auto* action = new QAction(text, parent);
    if (!iconName.isEmpty())
        action->setIcon(icon(iconName));
    action->setObjectName(name);
    action->setShortcuts(shortcuts);
    if (!shortcuts.isEmpty())
        action->setToolTip(u"%1 (%2)"_s.arg(action->toolTip(), action->shortcut().toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, parent, std::move(trigger));
    return action;
}

QLabel* plainLabel(const QString& text, bool wraps)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setWordWrap(wraps);
    label->setText(text);
    return label;
}

QLineEdit* filterBox(const QString& prompt)
{
    auto* box = new QLineEdit;
    box->setPlaceholderText(prompt);
    box->setAccessibleName(prompt);
    box->setClearButtonEnabled(true);
    box->setMinimumWidth(120);
    box->setMaximumWidth(200);
    return box;
}

QComboBox* makeChoice(const QString& name, const QStringList& items)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(items);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(12);
    box->setMaxVisibleItems(20);
    return box;
}

QVBoxLayout* tightColumn(QWidget* parent)
{
    auto* layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    return layout;
}

QTreeWidget* makeTree(const QStringList& titles, const QString& accessibleName)
{
    auto* tree = new QTreeWidget;
    tree->setHeaderLabels(titles);
    tree->setAccessibleName(accessibleName);
    tree->setUniformRowHeights(true);
    return tree;
}

void fitColumns(QTreeWidget* tree, int widest)
{
    for (int column = 0; column + 1 < tree->columnCount(); ++column) {
        tree->resizeColumnToContents(column);
        tree->setColumnWidth(column, std::min(tree->columnWidth(column) + 8, widest));
    }
}

Dialog::Dialog(QWidget* parent, const QString& title, const QString& acceptText)
    : QDialog(parent), content(new QVBoxLayout),
      buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(content, 1);
    layout->addWidget(buttons);
    acceptButton()->setText(acceptText);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void Dialog::setVisible(bool isVisible)
{
    // The buttons were made first, and would otherwise get the focus before the content.
    if (isVisible && !testAttribute(Qt::WA_WState_ExplicitShowHide)) {
        buttons->setParent(nullptr);
        layout()->addWidget(buttons);
        acceptButton()->setDefault(true);
    }
    QDialog::setVisible(isVisible);
}

QPushButton* Dialog::acceptButton() const
{
    return buttons->button(QDialogButtonBox::Ok);
}

void askToConfirm(QWidget* parent, const QString& question, const QString& details, const QString& acceptText,
                  std::function<void()> accepted)
{
    auto* box = new QMessageBox(QMessageBox::Question, u"Fixtura"_s, {}, QMessageBox::Cancel, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    if (details.isEmpty())
        box->setText(question);
    else
        box->setText(question + u"\n\n"_s + details);
    const QPushButton* accept = box->addButton(acceptText, QMessageBox::AcceptRole);
    QObject::connect(box, &QDialog::finished, parent, [box, accept, accepted = std::move(accepted)] {
        if (box->clickedButton() == accept)
            accepted();
    });
    box->open();
}

QString onlyMatchOf(const QString& text, const QStringList& choices)
{
    const QStringList matches = choices.filter(text, Qt::CaseInsensitive);
    if (matches.size() == 1)
        return matches.first();
    return text;
}

void askForText(QWidget* parent, const QString& title, const QString& label, const QString& initial,
                const QStringList& choices, std::function<void(QString)> accepted)
{
    auto* dialog = new Dialog(parent, title, Tr::tr("OK"));
    auto* edit = new QLineEdit;
    QWidget* input = edit;
    if (!choices.isEmpty()) {
        auto* box = new QComboBox;
        box->setLineEdit(edit);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->addItems(choices);
        box->completer()->setCompletionMode(QCompleter::PopupCompletion);
        box->completer()->setFilterMode(Qt::MatchContains);
        input = box;
        // The list of matches takes Return for itself. Queued, so that a match that was picked is in the line.
        QObject::connect(
            edit, &QLineEdit::returnPressed, dialog,
            [dialog] {
                if (dialog->isVisible())
                    dialog->acceptButton()->click();
            },
            Qt::QueuedConnection);
    }
    input->setAccessibleName(label);
    input->setMinimumWidth(340);
    edit->setText(initial);
    edit->selectAll();
    dialog->content->addWidget(plainLabel(label));
    dialog->content->addWidget(input);
    QObject::connect(edit, &QLineEdit::textChanged, dialog,
                     [dialog](const QString& text) { dialog->acceptButton()->setEnabled(!text.trimmed().isEmpty()); });
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [edit, accepted = std::move(accepted)] { accepted(edit->text().trimmed()); });
    input->setFocus();
    dialog->open();
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& filters,
                    std::function<void(QString)> accepted)
{
    QFileDialog* dialog = makeFileDialog(parent, title, std::move(accepted));
    const auto adoptSuffix = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section(u"*."_s, 1, 1).section(u')', 0, 0));
    };
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->selectFile(suggestion);
    adoptSuffix(filters.value(0));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, adoptSuffix);
    dialog->open();
}

void askForFolder(QWidget* parent, const QString& title, std::function<void(QString)> accepted)
{
    QFileDialog* dialog = makeFileDialog(parent, title, std::move(accepted));
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

void askForFile(QWidget* parent, const QString& title, const QString& filter, std::function<void(QString)> accepted)
{
    QFileDialog* dialog = makeFileDialog(parent, title, std::move(accepted));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({filter, Tr::tr("All files (*)")});
    dialog->open();
}

} // namespace fixtura::ui
