#pragma once

#include <QToolBar>

class QLabel;
class QLineEdit;

namespace fixtura::ui
{

class SourceEditor;

/// Find and replace, below a source editor.
class FindBar : public QToolBar
{
    Q_OBJECT

public:
    explicit FindBar(SourceEditor& editor, QWidget* parent = nullptr);

    void open(bool forReplacing);
    /// Wraps around at the ends.
    void findNext(bool backwards = false);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] Qt::CaseSensitivity sensitivity() const;
    void replaceOne();

    SourceEditor& m_editor;
    QLineEdit* m_text;
    QLineEdit* m_replacement;
    QAction* m_matchesCase;
    QList<QAction*> m_replacing;
    QLabel* m_result;
};

} // namespace fixtura::ui
