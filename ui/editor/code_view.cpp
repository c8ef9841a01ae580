#include "ui/editor/code_view.h"

#include "ui/support/theme.h"

#include <QFontDatabase>
#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>

namespace fixtura::ui
{
namespace
{

/// The nearest line above at which highlighting can start afresh: one that is not indented, and not inside a tag.
QTextBlock freshStart(const QTextBlock& visible)
{
    constexpr int farthest = 200;
    QTextBlock start;
    QTextBlock block = visible;
    for (int distance = 0; distance < farthest && block.isValid(); ++distance, block = block.previous()) {
        const QString text = block.text();
        const qsizetype open = text.lastIndexOf(u"<%"_s);
        const qsizetype close = text.lastIndexOf(u"%>"_s);
        if (start.isValid() && open > close)
            start = {};
        else if (start.isValid() && close > open)
            break;
        if (!start.isValid() && !text.isEmpty() && !text[0].isSpace())
            start = block;
    }
    if (start.isValid())
        return start;
    return visible;
}

} // namespace

CodeView::CodeView(QWidget* parent) : QPlainTextEdit(parent), m_gutter(new QWidget(this))
{
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    setFont(fixed);
    setFrameShape(NoFrame);
    setLineWrapMode(NoWrap);
    setUndoRedoEnabled(false);
    setTabStopDistance(fontMetrics().horizontalAdvance(u' ') * 4);
    m_gutter->installEventFilter(this);
    m_highlightPause.setSingleShot(true);

    connect(&m_highlightPause, &QTimer::timeout, this, &CodeView::highlightVisibleLines);
    connect(&m_loader, &QTimer::timeout, this, &CodeView::loadMore);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &CodeView::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::textChanged, this, &CodeView::rehighlight);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &CodeView::rehighlight);
    placeGutter();
}

QString CodeView::displayed(QString text)
{
    // QTextDocument would start a new block at each of the last three.
    text.replace(u"\r\n"_s, u"\n"_s).replace(u'\r', u'\n');
    return text.replace(u'\u2029', u'\uFFFD').replace(u'\uFDD0', u'\uFFFD').replace(u'\uFDD1', u'\uFFFD');
}

void CodeView::showText(const QString& fileName, const QString& text)
{
    if (fileName != m_fileName) {
        m_fileName = fileName;
        m_highlighter.reset();
    }
    m_toLoad = text;
    m_loadedUpTo = 0;
    m_loader.start();
    clear();
    loadMore();
}

void CodeView::loadMore()
{
    constexpr qsizetype partSize = 60'000;
    // A part ends with a whole line.
    const qsizetype lineEnd = m_toLoad.indexOf(u'\n', m_loadedUpTo + partSize);
    const qsizetype end = lineEnd < 0 ? m_toLoad.size() : lineEnd + 1;
    const bool isFirstPart = m_loadedUpTo == 0;
    QTextCursor cursor(document());
    cursor.movePosition(QTextCursor::End);
    const int position = textCursor().position();
    cursor.insertText(displayed(m_toLoad.mid(m_loadedUpTo, end - m_loadedUpTo)));
    if (isFirstPart || textCursor().position() != position) {
        cursor.setPosition(isFirstPart ? 0 : position);
        setTextCursor(cursor);
    }
    m_loadedUpTo = end;
    if (end == m_toLoad.size()) {
        m_loader.stop();
        m_toLoad.clear();
        emit loaded();
    }
}

void CodeView::highlightVisibleLines()
{
    constexpr qsizetype longestLine = 2000;
    if (!m_highlighter)
        m_highlighter = std::make_unique<TemplateHighlighter>(m_fileName, palette());
    const int first = firstVisibleBlock().blockNumber();
    const int last = first + viewport()->height() / fontMetrics().lineSpacing() + 2;
    const QTextBlock start = freshStart(firstVisibleBlock());
    QStringList lines;
    for (QTextBlock block = start; block.isValid() && block.blockNumber() <= last; block = block.next())
        lines.append(block.text().left(longestLine));

    // Setting formats must not be signalled as a change to the text.
    const QSignalBlocker quiet(document());
    QTextBlock block = start;
    for (const LineFormats& colours : m_highlighter->highlight(lines)) {
        const LineFormats formats = colours + marksOfLine(block.blockNumber());
        if (block.blockNumber() >= first && block.layout()->formats() != formats) {
            block.layout()->setFormats(formats);
            document()->markContentsDirty(block.position(), block.length());
        }
        block = block.next();
    }
}

void CodeView::placeGutter()
{
    const int width = fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 99))) + 16;
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void CodeView::paintGutter()
{
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), blend(palette().base().color(), palette().window().color(), 0.7F));
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRectF line = blockBoundingGeometry(block).translated(contentOffset());
        if (line.top() > m_gutter->height())
            break;
        painter.setPen(block == textCursor().block() ? palette().text().color() : dimmedText(palette()));
        painter.drawText(QRectF(0, line.top(), m_gutter->width() - 8, line.height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    }
}

bool CodeView::eventFilter(QObject* watched, QEvent* event)
{
    if (watched != m_gutter || event->type() != QEvent::Paint)
        return QPlainTextEdit::eventFilter(watched, event);
    paintGutter();
    return true;
}

void CodeView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_highlighter.reset();
        rehighlight();
    }
    QPlainTextEdit::changeEvent(event);
}

void CodeView::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
    rehighlight();
}

} // namespace fixtura::ui
