#pragma once

#include <QHeaderView>

namespace fixtura::ui
{

/// The labels, as a vertical header that stays in view. Its width is set from outside, since measuring would read
/// every row.
class LabelHeader : public QHeaderView
{
    Q_OBJECT

public:
    explicit LabelHeader(QWidget* parent);

    /// Makes room for a sample of the labels, and never shrinks, so that filtering does not move the columns.
    void fitLabels();
    void fitWithin(int most);
    [[nodiscard]] QSize sizeHint() const override { return {m_width, 0}; }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

private:
    [[nodiscard]] int widestLabel() const;
    void setWidth(int width);

    int m_width = 90;
};

} // namespace fixtura::ui
