#pragma once

#include "ui/pages/page.h"

class QActionGroup;
class QLabel;
class QLineEdit;
class QSplitter;
class QToolBar;

namespace fixtura::ui
{

class Workspace;

/// A set's rows beside its source. The grid's selection and the text cursor follow each other.
class SetPage final : public Page
{
    Q_OBJECT

public:
    enum class Mode { Rows, Source, Both };

    /// The actions go into the page's tool bar.
    SetPage(Workspace& workspace, const QString& setName, const QList<QAction*>& tools);

    [[nodiscard]] QString title() const override;
    [[nodiscard]] QStringList paths() const override;
    [[nodiscard]] Location location() const override;
    void goTo(const Location& location) override;
    [[nodiscard]] GridView* grid() const override { return m_grid; }
    [[nodiscard]] SourcePane* source() const override { return m_source; }

    void setMode(Mode mode);
    void revealSource() override;
    void focusSearch() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QToolBar* makeToolBar(const QList<QAction*>& tools);
    void showMode(Mode mode);
    void refresh();
    void showError();
    void followGrid();
    void followSource();

    Workspace& m_workspace;
    QString m_setName;
    QLineEdit* m_search;
    QLabel* m_model;
    QActionGroup* m_modes;
    QAction* m_staleMark;
    QSplitter* m_splitter;
    GridView* m_grid;
    SourcePane* m_source;
    bool m_isFollowing = false;
};

} // namespace fixtura::ui
