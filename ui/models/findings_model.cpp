#include "ui/models/findings_model.h"

#include "ui/support/theme.h"

#include <algorithm>

namespace fixtura::ui
{

void FindingsModel::setFindings(Findings findings)
{
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    const int before = rowCount();
    const auto after = int(findings.size());
    if (after < before) {
        beginRemoveRows({}, after, before - 1);
        m_findings.resize(after);
        endRemoveRows();
    } else if (after > before) {
        beginInsertRows({}, before, after - 1);
        m_findings += findings.mid(before);
        endInsertRows();
    }
    m_findings = std::move(findings);
    if (after > 0)
        emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Finding& finding = findingAt(index.row());
    switch (role) {
    case Qt::DisplayRole:
        return QStringList{finding.message.simplified(), shortPlaceOf(*finding.source, finding.span.begin),
                           nameOf(finding.rule)}
            .at(index.column());
    case Qt::DecorationRole: return index.column() == 0 ? iconOf(finding.severity) : QVariant();
    case Qt::ToolTipRole:
        return plainToolTip(index.column() == 1 ? placeOf(*finding.source, finding.span.begin) : finding.message);
    case Qt::AccessibleDescriptionRole: return titleOf(finding.severity);
    default: return {};
    }
}

QVariant FindingsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Vertical || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Problem"), Tr::tr("Place"), Tr::tr("Rule")}.value(section);
}

} // namespace fixtura::ui
