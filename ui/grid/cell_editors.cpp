#include "ui/grid/cell_editors.h"

#include "core/base/numbers.h"
#include "core/resolve/resolver.h"
#include "ui/support/key_scheme.h"
#include "ui/support/widgets.h"

#include <QCalendarWidget>
#include <QCompleter>
#include <QKeyEvent>
#include <QListWidget>
#include <QMenu>
#include <QVBoxLayout>
#include <QWidgetAction>

namespace fixtura::ui
{

PickerEditor::PickerEditor(const QString& iconName, QWidget* parent) : QLineEdit(parent)
{
    addAction(makeAction(
                  this, u"pick"_s, Tr::tr("Pick"), {}, [this] { openPicker(); }, iconName),
              TrailingPosition);
}

bool PickerEditor::isPickerKey(const QKeyEvent& event)
{
    // On macOS, Option+Down moves the text cursor.
    const Qt::Key pickerKey = KeyScheme().isMacOs ? Qt::Key_Escape : Qt::Key_Down;
    return event.key() == pickerKey && event.modifiers().testFlag(Qt::AltModifier);
}

void PickerEditor::keyPressEvent(QKeyEvent* event)
{
    if (isPickerKey(*event))
        openPicker();
    else
        QLineEdit::keyPressEvent(event);
}

void PickerEditor::popUp(QWidget* content)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    auto* holder = new QWidgetAction(menu);
    holder->setDefaultWidget(content);
    menu->addAction(holder);
    connect(this, &PickerEditor::picked, menu, &QWidget::close);
    menu->popup(mapToGlobal(rect().bottomLeft()));
    content->setFocus();
}

ChoiceEditor::ChoiceEditor(const QStringList& choices, QWidget* parent)
    : PickerEditor(u"down"_s, parent), m_choices(choices)
{
    auto* completer = new QCompleter(choices, this);
    completer->setFilterMode(Qt::MatchContains);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setMaxVisibleItems(12);
    static_cast<QListView*>(completer->popup())->setUniformItemSizes(true);
    setCompleter(completer);
    connect(completer, qOverload<const QString&>(&QCompleter::activated), this, &PickerEditor::picked,
            Qt::QueuedConnection);
}

void ChoiceEditor::openPicker()
{
    completer()->setCompletionPrefix({});
    completer()->complete();
}

QString ChoiceEditor::choice() const
{
    // A number is an id or an enum's value, though a label may hold it too.
    if (text().isEmpty() || isNumber(text()))
        return text();
    return onlyMatchOf(text(), m_choices);
}

ListEditor::ListEditor(QStringList choices, QWidget* parent)
    : PickerEditor(u"down"_s, parent), m_choices(std::move(choices))
{
}

void ListEditor::openPicker()
{
    auto* panel = new QWidget;
    auto* search = new QLineEdit;
    auto* list = new QListWidget;
    search->setPlaceholderText(Tr::tr("Filter"));
    search->setAccessibleName(Tr::tr("Filter"));
    list->setAccessibleName(Tr::tr("Labels"));
    QVBoxLayout* layout = tightColumn(panel);
    layout->addWidget(search);
    layout->addWidget(list);
    panel->setFocusProxy(search);

    const auto fill = [this, list](const QString& part) {
        constexpr qsizetype mostShown = 500;
        const QSignalBlocker quiet(list);
        const QStringList chosen = labelsOfList(text());
        QStringList labels = QStringList(chosen + m_choices).filter(part, Qt::CaseInsensitive).mid(0, mostShown);
        labels.removeDuplicates();
        list->clear();
        for (const QString& label : std::as_const(labels))
            (new QListWidgetItem(label, list))->setCheckState(chosen.contains(label) ? Qt::Checked : Qt::Unchecked);
        list->setCurrentRow(0);
    };
    fill({});
    connect(search, &QLineEdit::textChanged, list, fill);
    connect(search, &QLineEdit::returnPressed, list, [list] {
        if (QListWidgetItem* item = list->currentItem())
            item->setCheckState(item->checkState() == Qt::Checked ? Qt::Unchecked : Qt::Checked);
    });
    connect(list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        QStringList chosen = labelsOfList(text());
        chosen.removeAll(item->text());
        if (item->checkState() == Qt::Checked)
            chosen.append(item->text());
        setText(chosen.join(u", "_s));
    });
    popUp(panel);
    connect(qobject_cast<QMenu*>(panel->parentWidget()), &QMenu::aboutToHide, this, &PickerEditor::picked,
            Qt::QueuedConnection);
}

DateEditor::DateEditor(bool hasTime, QWidget* parent) : PickerEditor(u"calendar"_s, parent), m_hasTime(hasTime)
{
    setPlaceholderText(hasTime ? u"2025-03-15 12:00:00"_s : u"2025-03-15"_s);
}

void DateEditor::openPicker()
{
    auto* calendar = new QCalendarWidget;
    const QDate present = QDate::fromString(text().left(10), Qt::ISODate);
    if (present.isValid())
        calendar->setSelectedDate(present);
    QString time;
    if (m_hasTime && present.isValid() && text().size() > 10)
        time = text().mid(10);
    else if (m_hasTime)
        time = u" 12:00:00"_s;
    const auto take = [this, calendar, time](QDate date) {
        setText(date.toString(Qt::ISODate) + time);
        // The grid takes the keyboard back only from an editor that has it.
        calendar->parentWidget()->close();
        setFocus();
        emit picked();
    };
    connect(calendar, &QCalendarWidget::clicked, this, take);
    connect(calendar, &QCalendarWidget::activated, this, take);
    popUp(calendar);
}

} // namespace fixtura::ui
