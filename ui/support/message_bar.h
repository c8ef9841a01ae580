#pragma once

#include "core/source/finding.h"

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace fixtura::ui
{

/// A message that stays in view without blocking the window, with at most one thing to do about it.
class MessageBar : public QFrame
{
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent = nullptr);

    void post(Severity severity, const QString& text, const QString& actionText = {},
              std::function<void()> action = {});
    [[nodiscard]] QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_icon;
    QLabel* m_text;
    QPushButton* m_button;
    Severity m_severity = Severity::Note;
    std::function<void()> m_action;
};

} // namespace fixtura::ui
