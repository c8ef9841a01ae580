#pragma once

#include "core/source/finding.h"

#include <QFrame>
#include <QTimer>

#include <functional>

class QLabel;
class QPushButton;

namespace fixtura::ui
{

/// A message that floats over the foot of its parent, with at most one thing to do about it. An error stays until it
/// is hidden, and any other goes by itself.
class MessageBar : public QFrame
{
    Q_OBJECT

public:
    explicit MessageBar(QWidget* parent);

    void post(Severity severity, const QString& text, const QString& actionText = {},
              std::function<void()> action = {});
    void hideError();
    [[nodiscard]] QString text() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void place();
    void expire();

    QLabel* m_icon;
    QLabel* m_text;
    QPushButton* m_button;
    QTimer m_lifetime;
    Severity m_severity = Severity::Note;
    std::function<void()> m_action;
};

} // namespace fixtura::ui
