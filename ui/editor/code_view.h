#pragma once

#include "ui/editor/highlighter.h"

#include <QPlainTextEdit>
#include <QTimer>

namespace fixtura::ui
{

/// Text with line numbers and highlighting. It colours only the lines in view and takes a long text in by parts, so
/// that the size of a file never holds up the window.
class CodeView : public QPlainTextEdit
{
    Q_OBJECT

public:
    explicit CodeView(QWidget* parent = nullptr);

    /// The name chooses the language.
    void showText(const QString& fileName, const QString& text);
    [[nodiscard]] bool isLoading() const { return m_loader.isActive(); }

    /// The text as the document holds it: line breaks as \n, and one character for each other one.
    [[nodiscard]] static QString displayed(QString text);

signals:
    void loaded();

protected:
    /// What a subclass draws over the highlighting of a line, counted from 0.
    [[nodiscard]] virtual LineFormats marksOfLine(int /*line*/) const { return {}; }
    void rehighlight() { m_highlightPause.start(); }

    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void loadMore();
    void highlightVisibleLines();
    void placeGutter();
    void paintGutter();

    QWidget* m_gutter;
    QString m_fileName;
    std::unique_ptr<TemplateHighlighter> m_highlighter;
    QTimer m_highlightPause;
    QTimer m_loader;
    QString m_toLoad;
    qsizetype m_loadedUpTo = 0;
};

} // namespace fixtura::ui
