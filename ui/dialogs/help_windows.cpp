#include "ui/dialogs/help_windows.h"

#include "core/base/inflector.h"
#include "core/source/files.h"
#include "ui/support/widgets.h"

#include <QDesktopServices>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QSplitter>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

const QString manualFolder = u":/manual/docs"_s;

QDialog* makeHelpWindow(QWidget* parent, const QString& name, const QString& title)
{
    delete parent->findChild<QDialog*>(name);
    auto* dialog = new QDialog(parent);
    dialog->setObjectName(name);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    new QVBoxLayout(dialog);
    return dialog;
}

/// Qt reads Markdown, but gives its headings no anchors and its blocks no room.
class ManualView final : public QTextBrowser
{
public:
    ManualView()
    {
        setAccessibleName(Tr::tr("Manual"));
        setOpenLinks(false);
        document()->setDocumentMargin(16);
    }

    void showPage(const QString& file, const QString& anchor)
    {
        const auto text = readFile(manualFolder + u'/' + file);
        if (text)
            setMarkdown(QString::fromUtf8(*text));
        else
            setMarkdown(text.error().toString());
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame))
                loosen(*table);
        }
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            loosen(block);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            const bool isHeading = block.blockFormat().headingLevel() > 0;
            if (isHeading && slugOf(block.text()).remove(u'_') == slugOf(anchor).remove(u'_')) {
                // From the end, the heading comes to stand at the top.
                moveCursor(QTextCursor::End);
                setTextCursor(QTextCursor(block));
            }
        }
    }

    /// A screenshot is made to fit the page.
    QVariant loadResource(int type, const QUrl& name) override
    {
        if (type != QTextDocument::ImageResource)
            return {};
        constexpr int widthOnThePage = 640;
        const QImage whole(manualFolder + u'/' + name.path());
        const int width = std::min(whole.width(), qRound(widthOnThePage * devicePixelRatio()));
        QImage image = whole.scaledToWidth(width, Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }

private:
    void loosen(QTextTable& table) const
    {
        QTextTableFormat format = table.format();
        format.setCellPadding(4);
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderBrush(palette().mid());
        format.setBottomMargin(10);
        table.setFormat(format);
    }

    static void loosen(const QTextBlock& block)
    {
        QTextBlockFormat format = block.blockFormat();
        if (!block.text().contains(QChar::ObjectReplacementCharacter))
            format.setLineHeight(120, QTextBlockFormat::ProportionalHeight);
        if (format.headingLevel() > 0)
            format.setTopMargin(18);
        QTextCursor(block).setBlockFormat(format);
    }
};

void addPages(QListWidget& pages)
{
    // The tasks come first, and then the reference.
    QStringList files = u"getting-started.md findings.md editing.md loading.md importing.md reviewing.md editors.md "
                        "ci.md troubleshooting.md window.md command-line.md rules.md formats.md ruby.md databases.md "
                        "sheets.md settings.md installing.md library.md"_s.split(u' ');
    files += QDir(manualFolder).entryList({u"*.md"_s});
    files.removeDuplicates();
    for (const QString& file : std::as_const(files)) {
        const auto text = readFile(manualFolder + u'/' + file);
        QString title = file;
        if (text)
            title = QString::fromUtf8(*text).section(u'\n', 0, 0).mid(2);
        (new QListWidgetItem(title, &pages))->setData(Qt::UserRole, file);
    }
}

void addKeysOfMenu(const QMenu& menu, QTreeWidgetItem* group)
{
    for (const QAction* action : menu.actions()) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts())
            keys.append(key.toString(QKeySequence::NativeText));
        keys.removeDuplicates();
        if (!keys.isEmpty())
            new QTreeWidgetItem(group, {action->iconText(), keys.join(u", "_s)});
    }
}

void addKeysOfGrid(QTreeWidgetItem* group)
{
    const QList<std::pair<QString, QKeySequence>> keys = {
        {Tr::tr("Edit the cell; what you type goes into all selected cells"), Qt::Key_F2},
        {Tr::tr("Open the picker or the calendar"), Qt::ALT | Qt::Key_Down},
        {Tr::tr("Switch between true and false"), Qt::Key_Space},
        {Tr::tr("Select the row"), Qt::SHIFT | Qt::Key_Space}};
    for (const auto& [title, key] : keys)
        new QTreeWidgetItem(group, {title, key.toString(QKeySequence::NativeText)});
}

void filterKeys(const QTreeWidget& tree, const QString& text)
{
    for (int place = 0; place < tree.topLevelItemCount(); ++place) {
        QTreeWidgetItem* group = tree.topLevelItem(place);
        bool hasMatch = false;
        for (int index = 0; index < group->childCount(); ++index) {
            QTreeWidgetItem* item = group->child(index);
            item->setHidden(!QString(item->text(0) + u' ' + item->text(1)).contains(text, Qt::CaseInsensitive));
            if (!item->isHidden())
                hasMatch = true;
        }
        group->setHidden(!hasMatch);
    }
}

} // namespace

void openManual(QWidget* parent)
{
    QDialog* dialog = makeHelpWindow(parent, u"manualWindow"_s, Tr::tr("Manual"));
    auto* pages = new QListWidget;
    pages->setAccessibleName(Tr::tr("Pages"));
    pages->setSpacing(2);
    addPages(*pages);
    auto* view = new ManualView;
    auto* splitter = new QSplitter;
    splitter->addWidget(pages);
    splitter->addWidget(view);
    splitter->setSizes({2300, 7700});
    dialog->layout()->addWidget(splitter);
    dialog->resize(1060, 680);

    QObject::connect(pages, &QListWidget::currentItemChanged, view,
                     [view](const QListWidgetItem* item) { view->showPage(item->data(Qt::UserRole).toString(), {}); });
    QObject::connect(view, &QTextBrowser::anchorClicked, pages, [pages, view](const QUrl& link) {
        if (!link.isRelative())
            return void(QDesktopServices::openUrl(link));
        for (int row = 0; row < pages->count(); ++row) {
            if (pages->item(row)->data(Qt::UserRole).toString() == link.path())
                pages->setCurrentRow(row);
        }
        view->showPage(pages->currentItem()->data(Qt::UserRole).toString(), link.fragment());
    });
    pages->setCurrentRow(0);
    dialog->show();
}

void openKeyList(QMainWindow& window)
{
    QDialog* dialog = makeHelpWindow(&window, u"keyWindow"_s, Tr::tr("Keys"));
    QLineEdit* filter = filterBox(Tr::tr("Filter"));
    QTreeWidget* tree = makeTree({Tr::tr("Command"), Tr::tr("Keys")}, Tr::tr("Keys"));
    addKeysOfGrid(new QTreeWidgetItem(tree, {Tr::tr("Grid")}));
    for (const QAction* title : window.menuBar()->actions())
        addKeysOfMenu(*title->menu(), new QTreeWidgetItem(tree, {title->iconText()}));
    filterKeys(*tree, {});
    tree->expandAll();
    fitColumns(tree, 440);
    dialog->layout()->addWidget(filter);
    dialog->layout()->addWidget(tree);
    dialog->resize(680, 640);
    QObject::connect(filter, &QLineEdit::textChanged, tree, [tree](const QString& text) { filterKeys(*tree, text); });
    dialog->show();
}

} // namespace fixtura::ui
