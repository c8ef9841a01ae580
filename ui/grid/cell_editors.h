#pragma once

#include <QLineEdit>

namespace fixtura::ui
{

/// All cell editors hold text, so that typing and pasting always work. Each adds a picker that Alt+Down opens,
/// or Option+Escape on macOS.
class PickerEditor : public QLineEdit
{
    Q_OBJECT

public:
    PickerEditor(const QString& iconName, QWidget* parent);

    [[nodiscard]] static bool isPickerKey(const QKeyEvent& event);

    virtual void openPicker() = 0;

signals:
    /// The picker has given the final value.
    void picked();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void popUp(QWidget* content);
};

/// One of some labels or enum names, found by any part of it.
class ChoiceEditor final : public PickerEditor
{
    Q_OBJECT

public:
    ChoiceEditor(const QStringList& choices, QWidget* parent);
    void openPicker() override;
    /// The one choice that holds the text, or else the text.
    [[nodiscard]] QString choice() const;

private:
    QStringList m_choices;
};

/// Several labels, with commas between them.
class ListEditor final : public PickerEditor
{
    Q_OBJECT

public:
    ListEditor(QStringList choices, QWidget* parent);
    void openPicker() override;

private:
    QStringList m_choices;
};

/// A date, perhaps with a time of day after it.
class DateEditor final : public PickerEditor
{
    Q_OBJECT

public:
    DateEditor(bool hasTime, QWidget* parent);
    void openPicker() override;

private:
    bool m_hasTime;
};

} // namespace fixtura::ui
