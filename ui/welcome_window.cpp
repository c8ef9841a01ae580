#include "ui/welcome_window.h"

#include "core/project/demo.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/windows.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace fixtura::ui
{

WelcomeWindow::WelcomeWindow(const QString& problem) : m_problem(plainLabel(problem))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(u"Fixtura"_s);
    setAcceptDrops(true);
    resize(620, 440);

    auto* logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(64));
    QLabel* name = plainLabel(u"Fixtura"_s);
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2);
    name->setFont(large);
    auto* open = new QPushButton(icon(u"open"_s), Tr::tr("&Open Project…"));
    open->setShortcut(QKeySequence::Open);
    auto* demo = new QPushButton(icon(u"load"_s), Tr::tr("Try the &Demo"));
    demo->setObjectName(u"demo"_s);
    QTreeWidget* recent = makeTree({Tr::tr("Recent projects"), {}}, Tr::tr("Recent projects"));
    recent->setRootIsDecorated(false);
    for (const QString& root : recentProjects())
        (new QTreeWidgetItem(recent, {QFileInfo(root).fileName(), root}))->setForeground(1, dimmedText(palette()));
    fitColumns(recent);
    recent->setCurrentItem(recent->topLevelItem(0));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(28, 28, 28, 20);
    layout->setSpacing(12);
    layout->addWidget(logo, 0, 0, 2, 1);
    layout->addWidget(name, 0, 1, Qt::AlignBottom);
    layout->addWidget(plainLabel(Tr::tr("An editor and loader for Rails-style fixtures.")), 1, 1, Qt::AlignTop);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open);
    buttons->addWidget(demo);
    buttons->addWidget(plainLabel(Tr::tr("Or drop a folder here.")), 1);
    layout->addLayout(buttons, 2, 0, 1, 2);
    layout->addWidget(recent, 3, 0, 1, 2);
    layout->addWidget(m_problem, 4, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(3, 1);
    if (recent->currentItem())
        recent->setFocus();
    else
        open->setFocus();

    connect(open, &QPushButton::clicked, this, [this] { askForProject(this); });
    connect(demo, &QPushButton::clicked, this, &WelcomeWindow::openDemo);
    connect(recent, &QTreeWidget::itemActivated, this,
            [this](const QTreeWidgetItem* item) { openProjectFrom(this, item->text(1)); });
}

void WelcomeWindow::openDemo()
{
    if (const auto folder = demoFolder())
        openProjectFrom(this, *folder);
    else
        m_problem->setText(folder.error().toString());
}

void WelcomeWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedPath(*event->mimeData()).isEmpty());
}

void WelcomeWindow::dropEvent(QDropEvent* event)
{
    openProjectFrom(this, droppedPath(*event->mimeData()));
}

} // namespace fixtura::ui
