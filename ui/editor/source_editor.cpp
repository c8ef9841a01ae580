#include "ui/editor/source_editor.h"

#include "core/base/ranges.h"
#include "core/edit/lines.h"
#include "core/ide/queries.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QApplication>
#include <QCompleter>
#include <QListView>
#include <QMimeData>
#include <QScopedValueRollback>
#include <QStringListModel>
#include <QTextBlock>
#include <QToolTip>

namespace fixtura::ui
{
namespace
{

/// The offset that lies this many displayed characters on, where a CRLF counts as one.
int advance(const SourceFile& source, int offset, int count)
{
    for (; count > 0 && offset < source.size(); --count)
        offset += source.at({offset, offset + 2}) == u"\r\n" ? 2 : 1;
    return offset;
}

} // namespace

SourceEditor::SourceEditor(Workspace& workspace, QWidget* parent)
    : CodeView(parent), m_workspace(workspace), m_words(new QStringListModel(this)),
      m_completer(new QCompleter(m_words, this))
{
    m_completer->setWidget(this);
    m_completer->setFilterMode(Qt::MatchContains);
    m_completer->setCaseSensitivity(Qt::CaseInsensitive);
    static_cast<QListView*>(m_completer->popup())->setUniformItemSizes(true);
    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, &SourceEditor::insertCompletion);
    connect(document(), &QTextDocument::contentsChange, this, &SourceEditor::passOnChange);
    connect(&workspace.documents(), &Documents::changed, this, &SourceEditor::takeInChange);
    connect(&workspace, &Workspace::snapshotChanged, this, &SourceEditor::collectFindings);
    connect(this, &CodeView::loaded, this, [this] {
        m_length = document()->characterCount();
        setReadOnly(!m_source);
        const auto wanted = std::exchange(m_wantedPosition, {});
        if (wanted)
            moveTo(*wanted);
    });
}

void SourceEditor::openFile(const QString& path)
{
    const auto source = m_workspace.documents().open(path, m_workspace.snapshot()->onDisk);
    m_path = path;
    m_source = source.valueOr(nullptr);
    setAccessibleName(Tr::tr("Source of %1").arg(path));
    setReadOnly(true);
    if (source) {
        setPlaceholderText({});
        showText(path, m_source->text());
    } else {
        setPlaceholderText(source.error().toString());
        showText(path, {});
    }
    collectFindings();
    emit sourceChanged();
}

int SourceEditor::documentPosition(Position position) const
{
    const QTextBlock block = document()->findBlockByNumber(position.line - 1);
    if (!block.isValid())
        return document()->characterCount() - 1;
    return block.position() + std::min(position.column, block.length()) - 1;
}

void SourceEditor::moveTo(Position position)
{
    if (isLoading()) {
        m_wantedPosition = position;
        return;
    }
    QTextCursor cursor = textCursor();
    cursor.setPosition(documentPosition(position));
    const bool isInView = viewport()->rect().intersects(cursorRect(cursor).adjusted(-width(), 0, width(), 0));
    setTextCursor(cursor);
    if (!isInView)
        centerCursor();
}

void SourceEditor::passOnChange(int position, int /*removed*/, int added)
{
    if (m_isSyncing || isLoading() || !m_source)
        return;
    // QTextDocument may report more than has changed, even past its end, so the counts are worked out anew.
    const int length = document()->characterCount();
    added = std::min(added, length - 1 - position);
    const int removed = added + std::exchange(m_length, length) - length;
    QTextCursor cursor(document());
    cursor.setPosition(position);
    const int start = m_source->offsetOf(positionOf(cursor));
    cursor.setPosition(position + added, QTextCursor::KeepAnchor);
    const QString before = displayed(m_source->at({start, advance(*m_source, start, removed)}).toString());
    const QString after = cursor.selectedText().replace(QChar::ParagraphSeparator, u'\n');
    if (before == after)
        return;
    TextEdit change{{0, int(before.size())}, after};
    if (!before.isEmpty() && !after.isEmpty())
        change = difference(before, after);
    const int begin = advance(*m_source, start, change.span.begin);
    ChangeSet edits;
    edits.replace(m_source, {begin, advance(*m_source, begin, change.span.length())},
                  change.text.replace(u'\n', m_source->lineBreak()));
    const QScopedValueRollback syncing(m_isSyncing, true);
    if (const auto applied = m_workspace.documents().apply(Tr::tr("Typing"), edits, Documents::Kind::Typing);
        !applied) {
        m_workspace.fail(applied.error());
        QMetaObject::invokeMethod(
            this, [this] { openFile(m_path); }, Qt::QueuedConnection);
    }
}

void SourceEditor::takeInChange(const FileEdits& edits, const SourcePtr& result)
{
    constexpr qsizetype manyEdits = 500;
    if (result->path() != m_path)
        return;
    const SourcePtr before = std::exchange(m_source, result);
    // Queued, so that the document has the change too when the signal arrives.
    QMetaObject::invokeMethod(this, &SourceEditor::sourceChanged, Qt::QueuedConnection);
    if (m_isSyncing)
        return;
    const QList<TextEdit> sorted = edits.sorted();
    const bool isLarge =
        sorted.size() > manyEdits || (sorted.size() == 1 && sorted[0].text.size() + sorted[0].span.length() > 200'000);
    if (isLoading() || !before || isLarge) {
        m_wantedPosition = m_wantedPosition.value_or(cursorPosition());
        return openFile(m_path);
    }
    const QScopedValueRollback syncing(m_isSyncing, true);
    QTextCursor cursor(document());
    for (auto edit = sorted.crbegin(); edit != sorted.crend(); ++edit) {
        cursor.setPosition(documentPosition(before->positionOf(edit->span.begin)));
        cursor.setPosition(documentPosition(before->positionOf(edit->span.end)), QTextCursor::KeepAnchor);
        cursor.insertText(displayed(edit->text));
    }
    m_length = document()->characterCount();
    // Undo shows what it has done, but a reload leaves the view alone.
    if (hasFocus() && edits.source->text() != result->text() &&
        QApplication::keyboardModifiers().testFlag(Qt::ControlModifier))
        setTextCursor(cursor);
}

void SourceEditor::apply(const QString& title, const ChangeSet& edits)
{
    if (const auto applied = m_workspace.documents().apply(title, edits); !applied)
        m_workspace.fail(applied.error());
}

Span SourceEditor::selection() const
{
    if (!m_source)
        return {};
    const auto offsetAt = [this](int position) {
        QTextCursor cursor(document());
        cursor.setPosition(position);
        return m_source->offsetOf(positionOf(cursor));
    };
    return {offsetAt(textCursor().selectionStart()), offsetAt(textCursor().selectionEnd())};
}

void SourceEditor::select(Span span)
{
    moveTo(m_source->positionOf(span.begin));
    QTextCursor cursor = textCursor();
    cursor.setPosition(documentPosition(m_source->positionOf(span.end)), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
}

void SourceEditor::markMatches(const QList<Span>& spans)
{
    m_matches = spans;
    rehighlight();
}

LineFormats SourceEditor::matchesInLine(int line, int length) const
{
    if (m_matches.isEmpty() || !m_source)
        return {};
    QTextCharFormat tint;
    tint.setBackground(blend(palette().base().color(), colourOf(Severity::Warning), 0.35F));
    const int start = m_source->offsetOf({line + 1});
    LineFormats marks;
    for (auto match = std::ranges::upper_bound(m_matches, start, {}, &Span::end);
         match != m_matches.end() && match->begin < start + length; ++match) {
        const int begin = std::max(match->begin - start, 0);
        marks.append({begin, std::min(match->end - start, length) - begin, tint});
    }
    return marks;
}

bool SourceEditor::knowsComments() const
{
    return m_source && (formatOfPath(m_path) == Format::Yaml || m_path.endsWith(u".rb"));
}

void SourceEditor::toggleComment()
{
    apply(Tr::tr("Comment"), toggleComments(m_source, selection()));
}

void SourceEditor::collectFindings()
{
    m_findingsByLine.clear();
    for (const Finding& finding : m_workspace.snapshot()->findings) {
        if (finding.file() == m_path)
            m_findingsByLine.insert(finding.position().line, finding);
    }
    rehighlight();
}

LineFormats SourceEditor::marksOfLine(int line) const
{
    const int length = document()->findBlockByNumber(line).length() - 1;
    LineFormats marks = matchesInLine(line, length);
    for (const Finding& finding : m_findingsByLine.values(line + 1)) {
        QTextCharFormat squiggle;
        const bool isNote = finding.severity == Severity::Note;
        squiggle.setUnderlineStyle(isNote ? QTextCharFormat::DotLine : QTextCharFormat::WaveUnderline);
        squiggle.setUnderlineColor(colourOf(finding.severity));
        // A finding without extent, such as a missing value, marks its whole line.
        if (!finding.span.isEmpty() && finding.position().column <= length)
            marks.append({finding.position().column - 1, finding.span.length(), squiggle});
        else
            marks.append({0, length, squiggle});
    }
    return marks;
}

Findings SourceEditor::findingsAt(Position position, bool wholeLine) const
{
    Findings findings = m_findingsByLine.values(position.line);
    if (wholeLine)
        return findings;
    findings.removeIf([&](const Finding& finding) {
        const int start = finding.position().column;
        return !finding.span.isEmpty() && !Span{start, start + finding.span.length()}.touches(position.column);
    });
    return findings;
}

void SourceEditor::goToDefinition()
{
    m_workspace.whenCurrent(this, [this] {
        if (!m_source)
            return;
        if (const Mention mention = mentionAt(*m_workspace.snapshot(), *m_source, cursorOffset()))
            m_workspace.navigateTo(Location::of(mention.record));
    });
}

void SourceEditor::complete()
{
    const QString line = textCursor().block().text().left(textCursor().positionInBlock());
    Completions completions;
    if (m_source)
        completions = completionsAt(*m_workspace.snapshot(), *m_source, cursorOffset());
    m_words->setStringList(completions.words);
    m_completer->setCompletionPrefix(line.right(completions.typed));
    // Enter after a word that is complete must start a new line.
    if (m_completer->completionCount() == 0 || completions.words.contains(m_completer->completionPrefix()))
        return m_completer->popup()->hide();
    QRect place = cursorRect().translated(viewportMargins().left(), 0);
    place.setWidth(260);
    m_completer->complete(place);
    m_completer->popup()->setCurrentIndex(m_completer->completionModel()->index(0, 0));
}

void SourceEditor::insertCompletion(const QString& word)
{
    QTextCursor cursor = textCursor();
    cursor.setPosition(cursor.position() - int(m_completer->completionPrefix().size()), QTextCursor::KeepAnchor);
    cursor.insertText(word);
    if (word.endsWith(u": "))
        QMetaObject::invokeMethod(this, &SourceEditor::complete, Qt::QueuedConnection);
}

void SourceEditor::indent(bool outwards)
{
    QTextCursor cursor = textCursor();
    if (!cursor.hasSelection() && !outwards)
        return cursor.insertText(formatOfPath(m_path) == Format::Csv ? u"\t"_s : u"  "_s);
    if (outwards)
        apply(Tr::tr("Indent"), outdentLines(m_source, selection()));
    else
        apply(Tr::tr("Indent"), indentLines(m_source, selection()));
}

bool SourceEditor::event(QEvent* event)
{
    // Leaves these keys to the window, which has the one undo history and its own uses for Ctrl+K and Ctrl+U.
    if (event->type() == QEvent::ShortcutOverride) {
        for (const auto key : {QKeySequence::Undo, QKeySequence::Redo, QKeySequence::DeleteEndOfLine,
                               QKeySequence::DeleteCompleteLine}) {
            if (static_cast<QKeyEvent*>(event)->matches(key))
                return false;
        }
    }
    return CodeView::event(event);
}

bool SourceEditor::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return CodeView::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList lines;
    for (const Finding& finding : findingsAt(positionOf(cursorForPosition(help->pos())), false))
        lines.append(titleOf(finding.severity) + u": "_s + finding.message);
    QToolTip::showText(help->globalPos(), plainToolTip(lines.join(u'\n')), this);
    return true;
}

void SourceEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isEnter = isOneOf(key, Qt::Key_Return, Qt::Key_Enter);
    const bool isCompleting = m_completer->popup()->isVisible();
    if (isCompleting && (isEnter || isOneOf(key, Qt::Key_Tab, Qt::Key_Escape)))
        return event->ignore();
    if (isReadOnly())
        return CodeView::keyPressEvent(event);
    if (isOneOf(key, Qt::Key_Tab, Qt::Key_Backtab))
        return indent(key == Qt::Key_Backtab);
    if (isEnter) {
        const QString line = textCursor().block().text().left(textCursor().positionInBlock());
        QString indentation = line.left(std::ranges::find_if_not(line, isBlank) - line.begin());
        if (line.endsWith(u':'))
            indentation += u"  "_s;
        textCursor().insertText(u'\n' + indentation);
        return ensureCursorVisible();
    }
    CodeView::keyPressEvent(event);
    const bool isInWord =
        event->text().size() == 1 && (event->text()[0].isLetterOrNumber() || key == Qt::Key_Underscore);
    if (isInWord || (isCompleting && key == Qt::Key_Backspace))
        complete();
    else if (key != Qt::Key_Shift)
        m_completer->popup()->hide();
}

void SourceEditor::mouseReleaseEvent(QMouseEvent* event)
{
    CodeView::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && event->modifiers() == Qt::ControlModifier)
        goToDefinition();
}

void SourceEditor::contextMenuEvent(QContextMenuEvent* event)
{
    if (!textCursor().hasSelection() && event->reason() == QContextMenuEvent::Mouse)
        setTextCursor(cursorForPosition(event->pos()));
    emit menuRequested(event->globalPos());
}

/// A dropped file is for the window to open.
bool SourceEditor::canInsertFromMimeData(const QMimeData* data) const
{
    return !data->hasUrls() && CodeView::canInsertFromMimeData(data);
}

} // namespace fixtura::ui
