#include "ui/editor/find_bar.h"

#include "core/base/ranges.h"
#include "ui/editor/source_editor.h"
#include "ui/support/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QToolButton>

namespace fixtura::ui
{
namespace
{

/// Not a tool bar, which would hide in a narrow pane what does not fit.
QWidget* rowOf(QLineEdit* box, const QList<QAction*>& actions)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(4, 2, 2, 2);
    layout->setSpacing(1);
    layout->addWidget(box, 1);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(button);
    }
    return row;
}

} // namespace

FindBar::FindBar(SourceEditor& editor, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_text(new QLineEdit), m_replacement(new QLineEdit),
      m_matchesCase(addSwitch(u"matchCase"_s, Tr::tr("Match case"), u"Aa"_s)),
      m_isRegularExpression(addSwitch(u"regularExpression"_s, Tr::tr("Regular expression"), u".*"_s)),
      m_replacing(
          rowOf(m_replacement, {makeAction(this, u"replaceOne"_s, Tr::tr("Replace"), {}, [this] { replaceOne(); }),
                                makeAction(this, u"replaceAll"_s, Tr::tr("All"), {}, [this] { replaceAll(); })})),
      m_result(plainLabel())
{
    for (const auto& [box, name] :
         {std::pair(m_text, Tr::tr("Find")), std::pair(m_replacement, Tr::tr("Replace with"))}) {
        box->setPlaceholderText(name);
        box->setAccessibleName(name);
    }
    m_result->setIndent(6);
    QAction* up = makeAction(
        this, u"findUp"_s, Tr::tr("Find previous"), {}, [this] { findNext(true); }, u"up"_s);
    QAction* down = makeAction(
        this, u"findDown"_s, Tr::tr("Find next"), {}, [this] { findNext(); }, u"down"_s);
    QAction* close = makeAction(
        this, u"closeFind"_s, Tr::tr("Close"), {}, [this] { dismiss(); }, u"close"_s);
    QVBoxLayout* layout = tightColumn(this);
    layout->addWidget(rowOf(m_text, {m_matchesCase, m_isRegularExpression, up, down, close}));
    layout->addWidget(m_replacing);
    layout->addWidget(m_result);

    connect(m_text, &QLineEdit::textEdited, this, &FindBar::searchFromCursor);
    connect(m_replacement, &QLineEdit::returnPressed, this, &FindBar::replaceOne);
    connect(&editor, &SourceEditor::sourceChanged, this, [this] {
        if (!isHidden())
            search();
    });
    connect(&editor, &QPlainTextEdit::selectionChanged, this, &FindBar::showCount);
    hide();
}

QAction* FindBar::addSwitch(const QString& name, const QString& text, const QString& symbol)
{
    QAction* action = makeAction(this, name, text, {}, [this] { searchFromCursor(); });
    action->setCheckable(true);
    action->setIconText(symbol);
    return action;
}

void FindBar::open(bool forReplacing)
{
    QString selected = m_editor.textCursor().selectedText();
    if (!selected.isEmpty() && !selected.contains(QChar::ParagraphSeparator) && currentMatch() < 0) {
        if (m_isRegularExpression->isChecked())
            selected = QRegularExpression::escape(selected);
        m_text->setText(selected);
    }
    m_replacing->setVisible(forReplacing);
    show();
    search();
    m_text->selectAll();
    m_text->setFocus();
}

void FindBar::dismiss()
{
    hide();
    m_editor.markMatches({});
    m_editor.setFocus();
}

void FindBar::search()
{
    m_matches.clear();
    m_mistake.clear();
    if (const SourcePtr& source = m_editor.source()) {
        const TextSearch wanted{m_text->text(), m_replacement->text(), m_matchesCase->isChecked(),
                                m_isRegularExpression->isChecked()};
        if (const auto matches = wanted.matchesIn(*source))
            m_matches = *matches;
        else
            m_mistake = matches.error().message;
    }
    QList<Span> spans;
    if (!isHidden()) {
        for (const TextEdit& match : std::as_const(m_matches))
            spans.append(match.span);
    }
    m_editor.markMatches(spans);
    showCount();
}

void FindBar::searchFromCursor()
{
    QTextCursor cursor = m_editor.textCursor();
    cursor.setPosition(cursor.selectionStart());
    m_editor.setTextCursor(cursor);
    findNext();
}

qsizetype FindBar::currentMatch() const
{
    const Span selection = m_editor.selection();
    const auto found = std::ranges::lower_bound(m_matches, selection, {}, &TextEdit::span);
    if (found == m_matches.end() || found->span != selection)
        return -1;
    return found - m_matches.begin();
}

void FindBar::showCount()
{
    if (isHidden())
        return;
    if (!m_mistake.isEmpty())
        m_result->setText(m_mistake);
    else if (m_text->text().isEmpty())
        m_result->clear();
    else if (m_matches.isEmpty())
        m_result->setText(Tr::tr("Not found"));
    else if (const qsizetype current = currentMatch(); current >= 0)
        m_result->setText(Tr::tr("%1 of %2").arg(current + 1).arg(m_matches.size()));
    else
        m_result->setText(Tr::tr("%n match(es)", nullptr, int(m_matches.size())));
}

void FindBar::findNext(bool backwards)
{
    search();
    if (m_matches.isEmpty())
        return;
    const int start = m_editor.selection().begin;
    qsizetype next =
        std::ranges::lower_bound(m_matches, start, {}, [](const TextEdit& match) { return match.span.begin; }) -
        m_matches.begin();
    if (backwards)
        next += m_matches.size() - 1;
    else if (currentMatch() >= 0)
        ++next;
    m_editor.select(m_matches.at(next % m_matches.size()).span);
    showCount();
}

void FindBar::replaceOne()
{
    search();
    if (const qsizetype current = currentMatch(); current >= 0) {
        const TextEdit match = m_matches.at(current);
        ChangeSet edits;
        edits.replace(m_editor.source(), match.span, match.text);
        m_editor.apply(Tr::tr("Replace"), edits);
        const int end = match.span.begin + int(match.text.size());
        m_editor.select({end, end});
    }
    findNext();
}

void FindBar::replaceAll()
{
    search();
    ChangeSet edits;
    for (const TextEdit& match : std::as_const(m_matches))
        edits.replace(m_editor.source(), match.span, match.text);
    m_editor.apply(Tr::tr("Replace all"), edits);
    // So that Ctrl+Z undoes this, and not the typing here.
    m_editor.setFocus();
    emit replaced(int(m_matches.size()));
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = isOneOf(event->key(), Qt::Key_Return, Qt::Key_Enter);
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (isEnter && m_text->hasFocus())
        findNext(event->modifiers().testFlag(Qt::ShiftModifier));
    else
        QWidget::keyPressEvent(event);
}

} // namespace fixtura::ui
