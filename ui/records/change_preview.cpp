#include "ui/records/change_preview.h"

#include "ui/support/widgets.h"

#include <QPlainTextEdit>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace fixtura::ui
{

ChangePreview::ChangePreview(QWidget* parent)
    : QWidget(parent), m_lines(makeTree({Tr::tr("Place"), Tr::tr("Before"), Tr::tr("After")}, Tr::tr("Preview"))),
      m_remarks(new QPlainTextEdit)
{
    m_lines->setRootIsDecorated(false);
    m_remarks->setReadOnly(true);
    m_remarks->setAccessibleName(Tr::tr("Problems"));
    m_remarks->setMaximumHeight(fontMetrics().height() * 8);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_lines, 1);
    layout->addWidget(m_remarks);
}

Result<ChangePreview::Contents> ChangePreview::contentsOf(const Result<Renaming>& change)
{
    FIXTURA_TRY(change);
    return Contents{lineChanges(change->edits), change->warnings};
}

void ChangePreview::showContents(const Result<Contents>& contents)
{
    constexpr qsizetype mostShown = 1000;
    m_lines->clear();
    if (!contents)
        return m_remarks->setPlainText(contents.error().toString());
    m_remarks->setPlainText(contents->remarks.join(u'\n'));
    for (const LineChange& change : contents->lines.mid(0, mostShown))
        new QTreeWidgetItem(m_lines, {change.path + u':' + QString::number(change.line), change.before, change.after});
    fitColumns(m_lines, 340);
}

} // namespace fixtura::ui
