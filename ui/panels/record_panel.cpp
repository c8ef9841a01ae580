#include "ui/panels/record_panel.h"

#include "core/ide/queries.h"
#include "ui/grid/grid_view.h"
#include "ui/grid/record_form.h"
#include "ui/pages/page_tabs.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

constexpr int addHereType = QTreeWidgetItem::UserType;

} // namespace

RecordPanel::RecordPanel(Workspace& workspace, PageTabs& tabs, QWidget* parent)
    : QWidget(parent), m_tabs(tabs), m_form(new RecordForm(workspace)), m_origin(plainLabel()),
      m_links(new PlaceTree({Tr::tr("Set"), Tr::tr("Record"), Tr::tr("Field")}, Tr::tr("References"))),
      m_splitter(new QSplitter(Qt::Vertical)),
      m_otherRow(new PlaceTree({Tr::tr("Column"), Tr::tr("Value")}, Tr::tr("Row")))
{
    m_origin->setForegroundRole(QPalette::PlaceholderText);
    m_origin->setMargin(4);
    m_origin->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_links->setObjectName(u"links"_s);
    m_links->setHeaderHidden(true);
    // Labels of one family start alike.
    m_links->setTextElideMode(Qt::ElideMiddle);
    m_links->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* fields = new QWidget;
    QVBoxLayout* column = tightColumn(fields);
    column->addWidget(m_form, 1);
    column->addWidget(m_origin);
    m_splitter->addWidget(fields);
    m_splitter->addWidget(m_links);
    m_otherRow->setObjectName(u"otherRow"_s);
    m_otherRow->setHeaderHidden(true);
    m_otherRow->setRootIsDecorated(false);
    m_otherRow->hide();
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(m_splitter);
    layout->addWidget(m_otherRow);
    setFocusProxy(m_form);

    m_pause.setSingleShot(true);
    m_pause.setInterval(30);
    connect(&m_pause, &QTimer::timeout, this, &RecordPanel::findLinks);
    connect(&tabs, &PageTabs::moved, this, &RecordPanel::showRecord);
    connect(&workspace, &Workspace::placeholdersChanged, this, &RecordPanel::showRecord);
    connect(m_form->selectionModel(), &QItemSelectionModel::currentChanged, this, &RecordPanel::showOrigin);
    connect(m_form, &CellView::sourceRequested, this, [this] { m_tabs.page()->revealSource(); });
    connect(m_otherRow, &PlaceTree::chosen, &workspace, &Workspace::navigateTo, Qt::QueuedConnection);
    connect(m_links, &PlaceTree::chosen, &workspace, &Workspace::navigateTo);
    connect(m_links, &QTreeWidget::itemClicked, this, &RecordPanel::followActivation);
    connect(m_links, &QTreeWidget::itemActivated, this, &RecordPanel::followActivation);
    connect(m_splitter, &QSplitter::splitterMoved, this, [this] { m_isSplitByHand = true; });
}

void RecordPanel::followActivation(QTreeWidgetItem* item)
{
    if (item->type() == addHereType && !QApplication::activePopupWidget())
        emit childWanted(m_links->viewport()->mapToGlobal(m_links->visualItemRect(item).bottomLeft()));
}

void RecordPanel::changeEvent(QEvent* event)
{
    QWidget::changeEvent(event);
    // The items have their colours written into them.
    if (event->type() == QEvent::PaletteChange)
        m_pause.start();
}

void RecordPanel::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    fitForm();
}

/// The lists get all the room that the form does not need, and at least a third.
void RecordPanel::fitForm()
{
    if (m_isSplitByHand)
        return;
    const int wanted = m_form->verticalHeader()->length() + m_origin->sizeHint().height() + fontMetrics().height() / 2;
    const int formHeight = std::min(wanted, height() * 2 / 3);
    m_splitter->setSizes({formHeight, height() - formHeight - m_splitter->handleWidth()});
}

void RecordPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    showRecord();
}

void RecordPanel::showRecord()
{
    const RowRef record = m_tabs.currentRow();
    if (record && isVisible())
        m_form->showRecord(&m_tabs.grid()->rows(), m_tabs.grid()->currentIndex().row());
    else
        m_form->showRecord(nullptr, -1);
    if (record)
        setWindowTitle(Tr::tr("Record: %1").arg(plainTitle(abridged(record.label()))));
    else
        setWindowTitle(Tr::tr("Record"));
    showOtherRow();
    showOrigin();
    fitForm();
    m_pause.start();
}

void RecordPanel::showOtherRow()
{
    ShownRow row;
    if (m_tabs.page() && isVisible())
        row = m_tabs.page()->shownRow();
    m_splitter->setVisible(row.fields.isEmpty());
    m_otherRow->setVisible(!row.fields.isEmpty());
    m_otherRow->clearPlaces();
    if (row.fields.isEmpty())
        return;
    for (const auto& [name, text, record] : row.fields)
        m_otherRow->addPlace(nullptr, {name, text}, record)->setForeground(0, dimmedText(palette()));
    fitColumns(m_otherRow, width() / 2);
    setWindowTitle(Tr::tr("Row: %1").arg(plainTitle(abridged(row.title))));
}

void RecordPanel::showOrigin()
{
    m_origin->setText(m_form->currentCell().data(Qt::AccessibleDescriptionRole).toString());
}

void RecordPanel::findLinks()
{
    const RowRef record = m_tabs.currentRow();
    m_job.drop();
    if (!record || !isVisible())
        return m_links->clearPlaces();
    const SnapshotPtr snapshot = m_tabs.grid()->rows().snapshot();
    m_job.start(
        this,
        [snapshot, record] {
            if (record.set->isJoin || !snapshot->tests)
                return QList<Reference>();
            return referencesTo(*snapshot, record, {});
        },
        [this, snapshot, record](const QList<Reference>& usedBy) { showLinks(*snapshot, record, usedBy); });
}

QTreeWidgetItem* RecordPanel::addGroup(const QString& title)
{
    QTreeWidgetItem* group = m_links->addPlace(nullptr, {title}, std::nullopt);
    QFont bold = font();
    bold.setBold(true);
    group->setFont(0, bold);
    group->setFirstColumnSpanned(true);
    group->setExpanded(true);
    return group;
}

void RecordPanel::showLinks(const Snapshot& snapshot, RowRef record, const QList<Reference>& usedBy)
{
    constexpr size_t mostLinks = 200;
    const FixtureSet& set = *record.set;
    m_links->clearPlaces();
    QList<Reference> records = usedBy;
    records.removeIf([](const Reference& reference) { return reference.set.isEmpty(); });
    QTreeWidgetItem* users = addGroup(Tr::tr("Used by (%1)").arg(records.size()));
    m_links->addReferences(users, records);
    for (int index = 0; index < users->childCount(); ++index)
        users->child(index)->setForeground(1, palette().link());
    if (!set.isJoin) {
        auto* addHere = new QTreeWidgetItem({Tr::tr("Add here…")}, addHereType);
        users->insertChild(0, addHere);
        addHere->setIcon(0, icon(u"add"_s, palette().link().color()));
        addHere->setForeground(0, palette().link());
        addHere->setFirstColumnSpanned(true);
    }
    QTreeWidgetItem* tests = addGroup(Tr::tr("Tests (%1)").arg(usedBy.size() - records.size()));
    m_links->addReferences(tests, usedBy.mid(records.size()));
    // The panel is too narrow for both a test's name and its code.
    for (int index = 0; index < tests->childCount(); ++index) {
        QTreeWidgetItem* test = tests->child(index);
        test->setToolTip(0, plainToolTip(test->text(0) + u'\n' + test->text(1)));
        test->setText(1, {});
        test->setFirstColumnSpanned(true);
    }

    const auto links = set.linksOf(record.row);
    QTreeWidgetItem* refersTo = addGroup(Tr::tr("Refers to (%1)").arg(links.size()));
    for (const Link& link : links.first(std::min(links.size(), mostLinks))) {
        const QString& table = set.targetOf(link).table;
        const QString key = set.keyOf(record.row, link.field);
        if (const RowRef target = destinationOf(snapshot, set, link)) {
            m_links->addPlace(refersTo, {table, target.label(), key}, Location::of(target))
                ->setForeground(1, palette().link());
            continue;
        }
        const QString written = link.isByLabel ? link.label : link.key.toString();
        m_links->addPlace(refersTo, {table, written, key}, std::nullopt)->setForeground(1, dimmedText(palette()));
    }
    fitColumns(m_links, width() * 3 / 8);
}

} // namespace fixtura::ui
