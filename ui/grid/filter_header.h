#pragma once

#include <QHeaderView>

class QLineEdit;

namespace fixtura::ui
{

/// A horizontal header with a row of filter boxes below its titles.
class FilterHeader : public QHeaderView
{
    Q_OBJECT

public:
    explicit FilterHeader(QWidget* parent);

    /// One box for each title, with these texts.
    void setFilters(const QStringList& titles, const QStringList& texts);
    void setFiltersVisible(bool isVisible);
    [[nodiscard]] int filterHeight() const;
    void placeFilters();

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void filterEdited(int section, const QString& text);

protected:
    void updateGeometries() override;

private:
    QList<QLineEdit*> m_boxes;
    bool m_showsFilters = false;
};

} // namespace fixtura::ui
