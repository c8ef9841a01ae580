#include "ui/grid/column_layout.h"

#include "core/settings/user_settings.h"
#include "ui/models/set_model.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QTableView>

namespace fixtura::ui
{

ColumnLayout::ColumnLayout(QTableView& view, const SetModel& rows, QString root)
    : QObject(&view), m_view(view), m_rows(rows), m_root(std::move(root))
{
    const UserSettings settings(m_root);
    m_widths = settings.value(settingFor(u"columns")).toMap();
    m_isUnfolded = settings.value(settingFor(u"unfolded")).toBool();
    m_showsIds = settings.value(settingFor(u"ids")).toBool();
    connect(view.horizontalHeader(), &QHeaderView::sectionResized, this, [this](int column, int /*before*/, int width) {
        if (!m_isApplying && m_rows.isSettled() && width > 0)
            rememberWidth(column, width);
    });
    connect(&rows, &SetModel::columnsChanged, this, &ColumnLayout::apply);
    connect(&rows, &SetModel::settled, this, &ColumnLayout::unfoldUsedColumns);
}

QString ColumnLayout::settingFor(QStringView group) const
{
    return group.toString() + u'/' + QString(m_rows.setName()).replace(u'/', u'|');
}

int ColumnLayout::naturalWidth(int column) const
{
    constexpr int widest = 240;
    return std::min(static_cast<const QAbstractItemView&>(m_view).sizeHintForColumn(column), widest);
}

void ColumnLayout::apply()
{
    const QScopedValueRollback applying(m_isApplying, true);
    for (int column = 0; column < m_rows.columnCount(); ++column) {
        const QString& name = m_rows.slotAt(column).name;
        if (m_rows.isUsed(column))
            m_unfolded.insert(name);
        const int width = m_widths.value(name).toInt();
        const bool isShown = width >= 0 && (m_isUnfolded || m_unfolded.contains(name));
        m_view.setColumnHidden(column, !isShown);
        if (isShown)
            m_view.setColumnWidth(column, width > 0 ? width : naturalWidth(column));
    }
    emit changed();
}

void ColumnLayout::unfoldUsedColumns()
{
    for (int column = 0; column < m_rows.columnCount(); ++column) {
        if (m_rows.isUsed(column) && !m_unfolded.contains(m_rows.slotAt(column).name))
            return apply();
    }
}

void ColumnLayout::rememberWidth(int column, int width)
{
    m_widths.insert(m_rows.slotAt(column).name, width);
    UserSettings(m_root).setValue(settingFor(u"columns"), m_widths);
}

void ColumnLayout::setHidden(int column, bool isHidden)
{
    if (isHidden)
        rememberWidth(column, -m_view.columnWidth(column));
    else
        rememberWidth(column, std::abs(m_widths.value(m_rows.slotAt(column).name).toInt()));
    apply();
}

void ColumnLayout::reveal(int column)
{
    m_unfolded.insert(m_rows.slotAt(column).name);
    setHidden(column, false);
}

void ColumnLayout::showAll()
{
    for (QVariant& width : m_widths)
        width = std::abs(width.toInt());
    UserSettings(m_root).setValue(settingFor(u"columns"), m_widths);
    setUnfolded(true);
}

int ColumnLayout::foldableCount() const
{
    int count = 0;
    for (int column = 0; column < m_rows.columnCount(); ++column) {
        if (!m_unfolded.contains(m_rows.slotAt(column).name))
            ++count;
    }
    return count;
}

void ColumnLayout::setUnfolded(bool isUnfolded)
{
    m_isUnfolded = isUnfolded;
    m_unfolded.clear();
    UserSettings(m_root).setValue(settingFor(u"unfolded"), isUnfolded);
    apply();
}

void ColumnLayout::setShowsIds(bool showsIds)
{
    m_showsIds = showsIds;
    UserSettings(m_root).setValue(settingFor(u"ids"), showsIds);
    emit idsSwitched(showsIds);
    apply();
}

} // namespace fixtura::ui
