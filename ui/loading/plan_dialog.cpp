#include "ui/loading/plan_dialog.h"

#include "core/plan/policy.h"
#include "ui/support/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace fixtura::ui
{
namespace
{

/// An id alone would not tell anyone which row is about to be lost.
QString titleOf(const RowChange& row)
{
    if (row.kind != RowChange::Kind::Removed)
        return row.describe();
    QStringList values;
    for (const CellChange& cell : row.cells) {
        if (cell.before != row.name)
            values.append(row.describe(cell));
    }
    return row.describe() + u"   "_s + abridged(values.join(u", "_s), 120);
}

void addDetails(QTreeWidgetItem* parent, const TablePlan& table)
{
    const auto addLine = [](QTreeWidgetItem* under, const QString& text) {
        auto* item = new QTreeWidgetItem(under, {text});
        item->setFirstColumnSpanned(true);
        return item;
    };
    for (const RowChange& row : table.details) {
        QTreeWidgetItem* item = addLine(parent, titleOf(row));
        for (const CellChange& cell : row.cells)
            addLine(item, row.describe(cell));
    }
    if (const qsizetype more = table.added + table.changed + table.removed - table.details.size(); more > 0)
        addLine(parent, Tr::tr("%n more", nullptr, int(more)));
}

} // namespace

PlanDialog::PlanDialog(QList<Plan> plans, const QStringList& neededSets, const QString& acceptText, QWidget* parent)
    : Dialog(parent, Tr::tr("Plan"), acceptText), m_plans(std::move(plans)),
      m_tables(makeTree(planTitles(), Tr::tr("Tables"))),
      m_deletesOrphans(new QCheckBox(Tr::tr("&Delete the rows that would point at nothing"), this)),
      m_productionName(new QLineEdit(this)),
      m_dryRun(buttons->addButton(Tr::tr("Dry &Run"), QDialogButtonBox::ActionRole))
{
    for (const Plan& plan : std::as_const(m_plans)) {
        QString text = Tr::tr("Database: %1").arg(describeTarget(plan));
        if (plan.createsDatabase)
            text += u' ' + Tr::tr("(will be created)");
        content->addWidget(plainLabel(text));
    }
    content->addWidget(m_tables, 1);
    for (const Plan& plan : std::as_const(m_plans))
        addTables(plan);
    fitColumns(m_tables);
    m_deletesOrphans->setVisible(std::ranges::any_of(m_plans, &Plan::leavesOrphans));
    m_productionName->setVisible(std::ranges::any_of(m_plans, &Plan::isProduction));
    m_productionName->setAccessibleName(Tr::tr("The name of the production database"));
    content->addWidget(m_deletesOrphans);
    content->addWidget(m_productionName);
    if (!neededSets.isEmpty()) {
        addRemark(Tr::tr("The ticked sets refer to %1.").arg(neededSets.join(u", "_s)));
        connect(buttons->addButton(Tr::tr("Tick %n needed set(s)", nullptr, int(neededSets.size())),
                                   QDialogButtonBox::ActionRole),
                &QPushButton::clicked, this, [this] {
                    reject();
                    emit neededSetsWanted();
                });
    }
    resize(760, 480);

    connect(m_tables, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) {
        if (const TablePlan* table = m_unopened.take(item))
            addDetails(item, *table);
    });
    connect(m_dryRun, &QPushButton::clicked, this, [this] {
        m_isDryRun = true;
        accept();
    });
    connect(m_deletesOrphans, &QCheckBox::toggled, this, &PlanDialog::updateButtons);
    connect(m_productionName, &QLineEdit::textChanged, this, &PlanDialog::updateButtons);
    updateButtons();
}

void PlanDialog::addTables(const Plan& plan)
{
    for (const TablePlan& table : plan.tables) {
        auto* item = new QTreeWidgetItem(m_tables, table.summary());
        for (int column = 1; column < m_tables->columnCount() - 1; ++column)
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        if (table.handMade > 0)
            item->setIcon(0, iconOf(Severity::Warning));
        if (!table.details.isEmpty()) {
            item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            m_unopened.insert(item, &table);
        }
    }
    for (const QString& warning : (reasonsToAsk(plan, Caution::BeforeLoss) + plan.warnings()).mid(0, 10))
        addRemark(warning);
    if (plan.isProduction)
        addRemark(Tr::tr("%1 is a production database. To continue anyway, type its name.").arg(plan.spec.shortName()));
}

void PlanDialog::showLeftOut(const QList<LeftOut>& leftOut)
{
    addRemark(Tr::tr("These cannot be loaded, and will be left out:"));
    QTreeWidget* list = makeTree({Tr::tr("Record"), Tr::tr("Place"), Tr::tr("Reason")}, Tr::tr("Left out"));
    list->setObjectName(u"leftOut"_s);
    QList<std::pair<QStringList, Error>> rows;
    for (const LeftOut& one : leftOut)
        rows.append({{one.name()}, one.reason});
    addReasons(list, rows);
    acceptButton()->setText(Tr::tr("&Load the Rest"));
}

void PlanDialog::showPlaceholders(const QList<Placeholder>& placeholders)
{
    addRemark(Tr::tr("These cells cannot be evaluated, and will get placeholders:"));
    QTreeWidget* list =
        makeTree({Tr::tr("Cell"), Tr::tr("Value"), Tr::tr("Place"), Tr::tr("Reason")}, Tr::tr("Placeholders"));
    list->setObjectName(u"placeholders"_s);
    QList<std::pair<QStringList, Error>> rows;
    for (const Placeholder& one : placeholders)
        rows.append({{one.name(), one.valueText()}, one.reason});
    addReasons(list, rows);
}

void PlanDialog::addReasons(QTreeWidget* list, const QList<std::pair<QStringList, Error>>& rows)
{
    list->setRootIsDecorated(false);
    for (const auto& [cells, reason] : rows) {
        const QString place = reason.file.section(u'/', -1) + u':' + QString::number(reason.line);
        auto* item = new QTreeWidgetItem(list, cells + QStringList{place, reason.message});
        item->setToolTip(list->columnCount() - 1, plainToolTip(reason.message));
    }
    fitColumns(list);
    content->addWidget(list, 1);
    resize(860, 620);
}

void PlanDialog::offerPlaceholders()
{
    QPushButton* button = buttons->addButton(Tr::tr("Use &Placeholders"), QDialogButtonBox::ActionRole);
    button->setObjectName(u"usePlaceholders"_s);
    button->setToolTip(Tr::tr("Load these records too, and fill only the cells that cannot be evaluated"));
    connect(button, &QPushButton::clicked, this, [this] {
        reject();
        emit placeholdersWanted();
    });
}

void PlanDialog::offerKeeping()
{
    QPushButton* button = buttons->addButton(Tr::tr("&Keep as Fixtures…"), QDialogButtonBox::ActionRole);
    button->setObjectName(u"keepAsFixtures"_s);
    button->setToolTip(Tr::tr("Add the rows that were made or edited by hand to their sets"));
    connect(button, &QPushButton::clicked, this, [this] {
        reject();
        emit keepingWanted();
    });
}

void PlanDialog::addRemark(const QString& text)
{
    auto* mark = new QLabel;
    mark->setPixmap(iconOf(Severity::Warning).pixmap(16));
    auto* row = new QHBoxLayout;
    row->addWidget(mark);
    row->addWidget(plainLabel(text), 1);
    content->addLayout(row);
}

LoadOptions PlanDialog::options() const
{
    return {.appends = m_plans.first().appends,
            .isDryRun = m_isDryRun,
            .deletesOrphans = m_deletesOrphans->isChecked(),
            .allowedProduction = m_productionName->text().trimmed()};
}

void PlanDialog::updateButtons()
{
    const LoadOptions chosen = options();
    const bool isAllowed = std::ranges::all_of(m_plans, [&](const Plan& plan) { return permits(chosen, plan); });
    acceptButton()->setEnabled(isAllowed);
    m_dryRun->setEnabled(isAllowed);
}

} // namespace fixtura::ui
