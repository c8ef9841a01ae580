#include "ui/editor/find_bar.h"

#include "ui/editor/source_editor.h"
#include "ui/support/widgets.h"

#include <QLabel>
#include <QLineEdit>

namespace fixtura::ui
{

FindBar::FindBar(SourceEditor& editor, QWidget* parent)
    : QToolBar(parent), m_editor(editor), m_text(new QLineEdit), m_replacement(new QLineEdit),
      m_matchesCase(makeAction(this, u"matchCase"_s, Tr::tr("Match case"), {}, [] {})), m_result(plainLabel({}, false))
{
    setIconSize({16, 16});
    for (const auto& [box, name] :
         {std::pair(m_text, Tr::tr("Find")), std::pair(m_replacement, Tr::tr("Replace with"))}) {
        box->setPlaceholderText(name);
        box->setAccessibleName(name);
    }
    m_matchesCase->setCheckable(true);
    m_matchesCase->setIconText(u"Aa"_s);
    addWidget(m_text);
    addAction(makeAction(
        this, u"findUp"_s, Tr::tr("Find previous"), {}, [this] { findNext(true); }, u"up"_s));
    addAction(makeAction(
        this, u"findDown"_s, Tr::tr("Find next"), {}, [this] { findNext(); }, u"down"_s));
    addAction(m_matchesCase);
    m_replacing = {
        addWidget(m_replacement), makeAction(this, u"replaceOne"_s, Tr::tr("Replace"), {}, [this] { replaceOne(); }),
        makeAction(this, u"replaceAll"_s, Tr::tr("All"), {}, [this] {
            m_result->setText(Tr::tr("%n replaced", nullptr,
                                     m_editor.replaceAll(m_text->text(), m_replacement->text(), sensitivity())));
        })};
    addActions(m_replacing.mid(1));
    addWidget(m_result);
    addAction(makeAction(
        this, u"closeFind"_s, Tr::tr("Close"), {}, [this] { hide(); }, u"close"_s));

    connect(m_text, &QLineEdit::textEdited, this, [this] {
        QTextCursor cursor = m_editor.textCursor();
        cursor.setPosition(cursor.selectionStart());
        m_editor.setTextCursor(cursor);
        findNext();
    });
    connect(m_text, &QLineEdit::returnPressed, this, [this] { findNext(); });
    connect(m_replacement, &QLineEdit::returnPressed, this, &FindBar::replaceOne);
    hide();
}

void FindBar::open(bool forReplacing)
{
    if (const QString selected = m_editor.textCursor().selectedText();
        !selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator))
        m_text->setText(selected);
    for (QAction* action : std::as_const(m_replacing))
        action->setVisible(forReplacing);
    m_result->clear();
    show();
    m_text->selectAll();
    m_text->setFocus();
}

Qt::CaseSensitivity FindBar::sensitivity() const
{
    return m_matchesCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
}

void FindBar::findNext(bool backwards)
{
    QTextDocument::FindFlags flags;
    flags.setFlag(QTextDocument::FindBackward, backwards)
        .setFlag(QTextDocument::FindCaseSensitively, m_matchesCase->isChecked());
    const QTextDocument& document = *m_editor.document();
    QTextCursor found = document.find(m_text->text(), m_editor.textCursor(), flags);
    if (found.isNull())
        found = document.find(m_text->text(), backwards ? document.characterCount() - 1 : 0, flags);
    if (!found.isNull())
        m_editor.setTextCursor(found);
    m_result->setText(found.isNull() && !m_text->text().isEmpty() ? Tr::tr("Not found") : QString());
}

void FindBar::replaceOne()
{
    if (QTextCursor cursor = m_editor.textCursor(); !m_editor.isReadOnly() && cursor.hasSelection() &&
                                                    cursor.selectedText().compare(m_text->text(), sensitivity()) == 0)
        cursor.insertText(m_replacement->text());
    findNext();
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Escape)
        return QToolBar::keyPressEvent(event);
    hide();
    m_editor.setFocus();
}

} // namespace fixtura::ui
