#pragma once

#include "ui/workspace/location.h"

#include <QWidget>

namespace fixtura::ui
{

class GridView;
class SourcePane;

/// One tab of the window.
class Page : public QWidget
{
    Q_OBJECT

public:
    using QWidget::QWidget;

    [[nodiscard]] virtual QString title() const = 0;
    /// The files whose unsaved edits the tab shows.
    [[nodiscard]] virtual QStringList paths() const { return {}; }
    /// Where the user is, for Back to return to. Empty for a page that is no place.
    [[nodiscard]] virtual Location location() const { return {}; }
    virtual void goTo(const Location& /*location*/) {}

    /// What Copy takes from a page that has neither grid nor source. Null if nothing is selected.
    [[nodiscard]] virtual QString selectedText(bool /*withHeaders*/) const { return {}; }
    /// Shows the text of the current cell, and gives it the keyboard.
    virtual void revealSource() {}
    virtual void focusSearch() {}

    [[nodiscard]] virtual GridView* grid() const { return nullptr; }
    [[nodiscard]] virtual SourcePane* source() const { return nullptr; }

signals:
    /// The current record or cell is another.
    void moved();
};

} // namespace fixtura::ui
