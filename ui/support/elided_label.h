#pragma once

#include <QLabel>

namespace fixtura::ui
{

/// One line of plain text that takes the spare room, and ends in an ellipsis where that is too little.
class ElidedLabel : public QLabel
{
public:
    explicit ElidedLabel(QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace fixtura::ui
