#include "ui/grid/cell_delegate.h"

#include "core/base/ranges.h"
#include "ui/grid/cell_editors.h"
#include "ui/models/set_model.h"
#include "ui/support/theme.h"

#include <QApplication>
#include <QPainter>
#include <QTextLayout>

namespace fixtura::ui
{
namespace
{

constexpr int padding = 6;
constexpr int badgeSize = 14;
constexpr auto initialTextProperty = "initialText";

QModelIndex cellOf(const QModelIndex& index)
{
    return index.data(SetModel::cellRole).toModelIndex();
}

bool wraps(const QStyleOptionViewItem& option)
{
    return option.features.testFlag(QStyleOptionViewItem::WrapText);
}

QColor colourOfText(const CellLook& look, bool isStale, const QPalette& palette)
{
    if (look.destination)
        return palette.link().color();
    if (look.isDerived() || isStale)
        return dimmedText(palette);
    return palette.text().color();
}

/// Breaks between words where it can.
void drawWrapped(QPainter& painter, const QRect& room, const QString& text)
{
    QTextOption flow(Qt::AlignVCenter);
    flow.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter.drawText(room, text, flow);
}

int countLines(const QString& text, const QFont& font, int width)
{
    QTextLayout layout(text, font);
    QTextOption flow;
    flow.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(flow);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine())
        line.setLineWidth(width);
    layout.endLayout();
    return std::max(layout.lineCount(), 1);
}

QString badgeOf(const CellLook& look)
{
    if (look.certainty == Certainty::Inferred)
        return u"inferred"_s;
    if (look.certainty != Certainty::Known)
        return u"unknown"_s;
    if (look.origin == Origin::Erb)
        return u"erb"_s;
    if (look.origin == Origin::Merged)
        return u"merged"_s;
    return {};
}

void drawCorner(QPainter& painter, const QRect& cell)
{
    constexpr int size = 9;
    const QPoint corner = cell.topLeft();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOfChanges());
    painter.drawPolygon(QPolygon{corner, corner + QPoint(size, 0), corner + QPoint(0, size)});
    painter.restore();
}

/// Draws at the left of `room`, and takes that much from it.
void drawPart(QPainter& painter, QRect& room, const QString& text, const QColor& colour,
              Qt::Alignment side = Qt::AlignLeft)
{
    painter.setPen(colour);
    painter.drawText(room, int(side | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
    room.setLeft(room.left() + painter.fontMetrics().horizontalAdvance(text));
}

} // namespace

CellLook CellDelegate::lookOf(const QModelIndex& index) const
{
    const QModelIndex cell = cellOf(index);
    if (!cell.isValid())
        return {};
    CellLook look = SetModel::of(cell).lookAt(cell);
    if (!m_showsIds)
        look.detail.clear();
    return look;
}

QRect CellDelegate::linkRect(const QRect& cell, const QFontMetrics& metrics, const QModelIndex& index,
                             bool mayWrap) const
{
    const CellLook look = lookOf(index);
    if (!look.destination || (mayWrap && metrics.horizontalAdvance(look.fullText()) > cell.width() - 2 * padding))
        return {};
    return cell.intersected({cell.left() + padding, cell.top(), metrics.horizontalAdvance(look.text), cell.height()});
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QModelIndex cell = cellOf(index);
    if (!cell.isValid())
        return;
    const SetModel& rows = SetModel::of(cell);
    const CellLook look = lookOf(index);
    const Findings findings = rows.findingsAt(cell.row(), cell.column());
    const QPalette& palette = option.palette;
    painter->save();
    // A tint, where the full highlight would hide what the colours say.
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect,
                          blend(palette.base().color(), palette.color(QPalette::Active, QPalette::Highlight), 0.22F));
    else if (!findings.isEmpty() && findings.first().severity != Severity::Note)
        painter->fillRect(option.rect, blend(palette.base().color(), colourOf(findings.first().severity), 0.12F));
    if (rows.changeAt(cell))
        drawCorner(*painter, option.rect);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(
            QPen(palette.color(QPalette::Active, QPalette::Highlight), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    }

    QRect room = option.rect.adjusted(padding, 0, -padding, 0);
    const QColor dimmed = dimmedText(palette);
    if (const QString badge = badgeOf(look); !findings.isEmpty() || !badge.isEmpty()) {
        const QRect place(room.right() - badgeSize + 3, room.center().y() - badgeSize / 2 + 1, badgeSize, badgeSize);
        if (findings.isEmpty())
            icon(badge, dimmed).paint(painter, place);
        else
            iconOf(findings.first().severity).paint(painter, place);
        room.setRight(place.left() - 3);
    }
    QFont font = option.font;
    font.setItalic(look.isPlaceholder || look.origin == Origin::Absent);
    font.setUnderline(bool(look.destination));
    font.setStrikeOut(look.isLink && !look.destination && !findings.isEmpty());
    painter->setFont(font);
    const QColor colour = colourOfText(look, rows.set()->isStale(), palette);
    if (wraps(option) && option.fontMetrics.horizontalAdvance(look.fullText()) > room.width()) {
        painter->setPen(colour);
        drawWrapped(*painter, room, look.fullText());
    } else {
        drawPart(*painter, room, look.text, colour, look.isNumber && !wraps(option) ? Qt::AlignRight : Qt::AlignLeft);
        painter->setFont(option.font);
        if (!look.detail.isEmpty() && room.width() > 0)
            drawPart(*painter, room, u" → "_s + look.detail, dimmed);
    }
    painter->restore();
}

QSize CellDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    CellLook look = lookOf(index);
    if (wraps(option)) {
        const int lines = countLines(look.fullText(), option.font, option.rect.width() - 2 * padding - badgeSize - 2);
        return {option.rect.width(), lines * option.fontMetrics.lineSpacing() + 8};
    }
    // The start of a generated UUID tells as much as all of it.
    constexpr qsizetype idLength = 11;
    look.detail.truncate(idLength);
    if (look.origin == Origin::GeneratedId)
        look.text.truncate(idLength);
    int width = option.fontMetrics.horizontalAdvance(look.fullText()) + 2 * padding + 4;
    if (!badgeOf(look).isEmpty())
        width += badgeSize + 2;
    return {width, option.fontMetrics.height()};
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const
{
    const QModelIndex cell = cellOf(index);
    const SetModel& rows = SetModel::of(cell);
    const RowRef ref = rows.rowAt(cell.row());
    const Slot& slot = rows.slotAt(cell.column());
    const ColumnType type = ref.set->columns.value(slot.column).type;
    QStringList choices{u"true"_s, u"false"_s};
    if (type != ColumnType::Boolean)
        choices = choicesFor(*rows.snapshot(), *ref.set, ref.row, slot);
    PickerEditor* picker = nullptr;
    if (!rows.holdsErb(cell)) {
        if (slot.isList())
            picker = new ListEditor(choices, parent);
        else if (!choices.isEmpty())
            picker = new ChoiceEditor(choices, parent);
        else if (isOneOf(type, ColumnType::Date, ColumnType::DateTime))
            picker = new DateEditor(type == ColumnType::DateTime, parent);
    }
    if (picker) {
        connect(picker, &PickerEditor::picked, this, &CellDelegate::commitPick);
        // An open list of matches keeps Return from the delegate.
        connect(picker, &QLineEdit::returnPressed, this, &CellDelegate::commitEntry, Qt::QueuedConnection);
    }
    QLineEdit* editor = picker;
    if (!editor)
        editor = new QLineEdit(parent);
    editor->setAccessibleName(slot.key());
    return editor;
}

void CellDelegate::commitSender(EndEditHint hint)
{
    auto* editor = qobject_cast<QWidget*>(sender());
    if (!editor || !editor->isVisible())
        return;
    emit commitData(editor);
    emit closeEditor(editor, hint);
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    // A new snapshot must not wipe out what is being typed.
    if (editor->property(initialTextProperty).isValid())
        return;
    const QString text = index.data(Qt::EditRole).toString();
    editor->setProperty(initialTextProperty, text);
    static_cast<QLineEdit*>(editor)->setText(text);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const
{
    // Looking into a derived value must not write it into the file.
    auto* line = static_cast<QLineEdit*>(editor);
    if (takeChange(*line))
        model->setData(index, textOf(*line));
}

bool CellDelegate::takeChange(QLineEdit& editor)
{
    const bool hasChanged = editor.text() != editor.property(initialTextProperty).toString();
    editor.setProperty(initialTextProperty, editor.text());
    return hasChanged;
}

QString CellDelegate::textOf(const QLineEdit& editor)
{
    const auto* picker = qobject_cast<const ChoiceEditor*>(&editor);
    if (picker)
        return picker->choice();
    return editor.text();
}

void CellDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                        const QModelIndex& /*index*/) const
{
    const int wanted =
        std::max(option.fontMetrics.horizontalAdvance(static_cast<QLineEdit*>(editor)->text()) + 48, 150);
    QRect place = option.rect;
    place.setWidth(std::min(std::max(place.width(), wanted), editor->parentWidget()->width()));
    place.moveRight(std::min(place.right(), editor->parentWidget()->width() - 1));
    editor->setGeometry(place);
}

} // namespace fixtura::ui
