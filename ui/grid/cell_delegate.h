#pragma once

#include <QStyledItemDelegate>

class QLineEdit;

namespace fixtura::ui
{

struct CellLook;

/// Paints a cell by its origin, and gives it the editor that fits its column. It serves any model that has
/// SetModel::cellRole, and wraps text if the view does.
class CellDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// Whether the number follows a label or an enum name.
    void setShowsIds(bool showsIds) { m_showsIds = showsIds; }

    /// The part of a cell that follows its link when clicked; empty if it has none, or wraps.
    [[nodiscard]] QRect linkRect(const QRect& cell, const QFontMetrics& metrics, const QModelIndex& index,
                                 bool mayWrap) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

    /// Whether the editor's text has changed since this was last asked.
    static bool takeChange(QLineEdit& editor);
    [[nodiscard]] static QString textOf(const QLineEdit& editor);

private:
    [[nodiscard]] CellLook lookOf(const QModelIndex& index) const;
    void commitPick() { commitSender(NoHint); }
    void commitEntry() { commitSender(SubmitModelCache); }
    void commitSender(EndEditHint hint);

    bool m_showsIds = false;
};

} // namespace fixtura::ui
