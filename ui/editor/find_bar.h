#pragma once

#include "core/source/text_search.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace fixtura::ui
{

class SourceEditor;

/// Find and replace, below a source editor. It marks and counts all matches.
class FindBar : public QWidget
{
    Q_OBJECT

public:
    explicit FindBar(SourceEditor& editor, QWidget* parent = nullptr);

    void open(bool forReplacing);
    /// Wraps around at the ends.
    void findNext(bool backwards = false);

signals:
    void replaced(int count);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QAction* addSwitch(const QString& name, const QString& text, const QString& symbol);
    void dismiss();
    void search();
    void searchFromCursor();
    /// The match that is selected, or -1.
    [[nodiscard]] qsizetype currentMatch() const;
    void showCount();
    void replaceOne();
    void replaceAll();

    SourceEditor& m_editor;
    QLineEdit* m_text;
    QLineEdit* m_replacement;
    QAction* m_matchesCase;
    QAction* m_isRegularExpression;
    QWidget* m_replacing;
    QLabel* m_result;
    QList<TextEdit> m_matches;
    QString m_mistake;
};

} // namespace fixtura::ui
