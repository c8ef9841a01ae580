#pragma once

#include <QTextLayout>

#include <memory>

namespace fixtura::ui
{

using LineFormats = QList<QTextLayout::FormatRange>;

/// Colours a run of lines in one language. CMake chooses the implementation: KSyntaxHighlighting, or a small one of our
/// own.
class Highlighter
{
public:
    /// For the language that the file's name gives.
    [[nodiscard]] static std::unique_ptr<Highlighter> create(const QString& fileName, bool isDark);
    [[nodiscard]] static QString engineName();

    Highlighter() = default;
    virtual ~Highlighter() = default;
    Q_DISABLE_COPY_MOVE(Highlighter)

    /// The first line is taken for the start of a file.
    [[nodiscard]] virtual QList<LineFormats> highlight(const QStringList& lines) = 0;
};

/// A file's own language with its ERB tags laid over it as Ruby.
class TemplateHighlighter
{
public:
    TemplateHighlighter(const QString& fileName, const QPalette& palette);

    [[nodiscard]] QList<LineFormats> highlight(const QStringList& lines);

private:
    std::unique_ptr<Highlighter> m_host;
    /// Null where the file has no ERB.
    std::unique_ptr<Highlighter> m_ruby;
    QTextCharFormat m_tag;
};

} // namespace fixtura::ui
