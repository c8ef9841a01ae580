#pragma once

#include "core/source/change_set.h"
#include "core/source/finding.h"
#include "ui/editor/code_view.h"

class QCompleter;
class QStringListModel;

namespace fixtura::ui
{

class Workspace;

/// Edits one of the workspace's documents. Its own text is only a copy: each change goes to the shared history as the
/// smallest text edit, so the line ends and everything else that it does not touch stay as they are.
class SourceEditor : public CodeView
{
    Q_OBJECT

public:
    explicit SourceEditor(Workspace& workspace, QWidget* parent = nullptr);

    void openFile(const QString& path);
    [[nodiscard]] QString path() const { return m_path; }
    /// Null if the file cannot be read.
    [[nodiscard]] const SourcePtr& source() const { return m_source; }

    [[nodiscard]] Position cursorPosition() const { return positionOf(textCursor()); }
    [[nodiscard]] int cursorOffset() const { return m_source ? m_source->offsetOf(cursorPosition()) : 0; }
    void moveTo(Position position);
    [[nodiscard]] Findings findingsAtCursor() const { return findingsAt(cursorPosition(), true); }

    void goToDefinition();
    void complete();
    [[nodiscard]] bool knowsComments() const;
    void toggleComment();

    /// Spans are those of source().
    [[nodiscard]] Span selection() const;
    void select(Span span);
    /// Takes them in order.
    void markMatches(const QList<Span>& spans);
    /// As one step of the history.
    void apply(const QString& title, const ChangeSet& edits);

signals:
    void sourceChanged();
    void menuRequested(const QPoint& place);

protected:
    [[nodiscard]] LineFormats marksOfLine(int line) const override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* data) const override;

private:
    [[nodiscard]] static Position positionOf(const QTextCursor& cursor)
    {
        return {cursor.blockNumber() + 1, cursor.positionInBlock() + 1};
    }
    [[nodiscard]] int documentPosition(Position position) const;
    [[nodiscard]] Findings findingsAt(Position position, bool wholeLine) const;
    void passOnChange(int position, int removed, int added);
    void takeInChange(const FileEdits& edits, const SourcePtr& result);
    void collectFindings();
    [[nodiscard]] LineFormats matchesInLine(int line, int length) const;
    void indent(bool outwards);
    void insertCompletion(const QString& word);

    Workspace& m_workspace;
    QString m_path;
    SourcePtr m_source;
    /// The document's length when it last agreed with the source.
    int m_length = 0;
    bool m_isSyncing = false;
    std::optional<Position> m_wantedPosition;
    QMultiHash<int, Finding> m_findingsByLine;
    QList<Span> m_matches;
    QStringListModel* m_words;
    QCompleter* m_completer;
};

} // namespace fixtura::ui
