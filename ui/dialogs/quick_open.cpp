#include "ui/dialogs/quick_open.h"

#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fixtura::ui
{

QuickOpen::QuickOpen(Workspace& workspace, QList<QAction*> commands, QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_commands(std::move(commands)), m_text(new QLineEdit),
      m_results(makeTree({{}, {}}, Tr::tr("Results")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("Find anything"));
    m_text->setPlaceholderText(Tr::tr("A set, a label, an id, a value or a command"));
    m_text->setAccessibleName(m_text->placeholderText());
    m_results->setHeaderHidden(true);
    m_results->setRootIsDecorated(false);
    m_results->setFocusPolicy(Qt::NoFocus);
    m_results->setColumnWidth(0, 400);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(m_text);
    layout->addWidget(m_results);
    resize(740, 420);
    connect(m_text, &QLineEdit::textChanged, this, &QuickOpen::search);
    connect(m_text, &QLineEdit::returnPressed, this, &QuickOpen::choose);
    connect(m_results, &QTreeWidget::itemClicked, this, &QuickOpen::choose);
    search();
}

void QuickOpen::search()
{
    constexpr qsizetype mostRecords = 60;
    constexpr qsizetype mostValues = 200;
    m_isSearching = true;
    const SnapshotPtr snapshot = m_workspace.snapshot();
    const QString text = m_text->text().trimmed();
    m_job.start(
        this,
        [snapshot, text] {
            return Found{findRecords(*snapshot, text, mostRecords), findValues(*snapshot, text, mostValues)};
        },
        [this, snapshot, text](const Found& found) { showResults(text, *snapshot, found); });
}

void QuickOpen::showResults(const QString& text, const Snapshot& snapshot, const Found& found)
{
    const QList<RowRef>& records = found.records;
    m_results->clear();
    m_choices.clear();
    const auto add = [this](const QString& title, const QString& detail, std::function<void()> choice) {
        (new QTreeWidgetItem(m_results, {title, detail}))->setForeground(1, dimmedText(palette()));
        m_choices.append(std::move(choice));
    };
    const auto goingTo = [&workspace = m_workspace](const Location& location) {
        return [&workspace, location] { workspace.navigateTo(location); };
    };
    const auto addRecord = [&](RowRef row) {
        add(row.label(), row.set->name + u"  "_s + row.set->primaryKeyOf(row.row).toString(),
            goingTo(Location::of(row)));
    };
    // An id or a whole label is a surer hit than a part of a set's name.
    const auto exact = std::ranges::find_if(
        records, [&](RowRef row) { return row.label() != text && row.label().contains(text, Qt::CaseInsensitive); });
    std::for_each(records.begin(), exact, addRecord);
    for (const SetPtr& set : snapshot.sets) {
        if (set->name.contains(text, Qt::CaseInsensitive))
            add(set->name, Tr::tr("%n record(s)", nullptr, set->rowCount()), goingTo({set->name}));
    }
    for (QAction* command : std::as_const(m_commands)) {
        if (command->iconText().contains(text, Qt::CaseInsensitive))
            add(command->iconText(),
                Tr::tr("Command") + u"  "_s + command->shortcut().toString(QKeySequence::NativeText),
                [command] { command->trigger(); });
    }
    std::for_each(exact, records.end(), addRecord);
    for (const auto& [row, key, value] : found.values) {
        constexpr qsizetype lead = 20;
        const qsizetype start = value.indexOf(text, 0, Qt::CaseInsensitive) - lead;
        QString excerpt = value;
        if (start > 0)
            excerpt = u'…' + value.mid(start);
        add(key + u": "_s + abridged(excerpt), u"%1(:%2)"_s.arg(row.set->name, row.label()),
            goingTo({row.set->name, row.label(), key}));
    }
    m_results->setCurrentItem(m_results->topLevelItem(0));
    m_isSearching = false;
    if (m_choosesWhenFound)
        choose();
}

void QuickOpen::choose()
{
    // Enter may come before the results for what was typed.
    m_choosesWhenFound = m_isSearching;
    if (m_isSearching || !m_results->currentItem())
        return;
    accept();
    QTimer::singleShot(0, parentWidget(), m_choices.at(m_results->currentIndex().row()));
}

void QuickOpen::keyPressEvent(QKeyEvent* event)
{
    static const QHash<int, int> steps{
        {Qt::Key_Up, -1}, {Qt::Key_Down, 1}, {Qt::Key_PageUp, -10}, {Qt::Key_PageDown, 10}};
    if (!steps.contains(event->key()) || m_choices.isEmpty())
        return QDialog::keyPressEvent(event);
    const int next =
        std::clamp(m_results->currentIndex().row() + steps.value(event->key()), 0, int(m_choices.size()) - 1);
    m_results->setCurrentItem(m_results->topLevelItem(next));
}

} // namespace fixtura::ui
