#pragma once

#include <QStyledItemDelegate>

namespace fixtura::ui
{

class SetModel;

/// Paints a cell by its origin, and gives it the editor that fits its column.
class CellDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    CellDelegate(SetModel& model, QObject* parent);

    /// The part of a cell that follows its link when clicked; empty if it has none.
    [[nodiscard]] QRect linkRect(const QRect& cell, const QFontMetrics& metrics, const QModelIndex& index) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

private:
    void commitSender();

    SetModel& m_model;
};

} // namespace fixtura::ui
