#pragma once

#include "ui/workspace/location.h"

#include <QWidget>

namespace fixtura::ui
{

class GridView;
class SourcePane;

/// A row that is not of a set, for the Record panel.
struct ShownRow {
    struct Field {
        QString name;
        QString text;
        std::optional<Location> record;
    };

    QString title;
    QList<Field> fields;
};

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
    /// The current row of such a page. It has no fields if there is none.
    [[nodiscard]] virtual ShownRow shownRow() const { return {}; }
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
