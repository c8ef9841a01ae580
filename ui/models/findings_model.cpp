#include "ui/models/findings_model.h"

#include "ui/support/theme.h"

#include <algorithm>

namespace fixtura::ui
{
namespace
{

/// An index's id is the row of its group, or this for a line at the top.
constexpr auto atTop = quintptr(-1);

QString causeOf(const Finding& finding)
{
    return u"%1 %2 %3"_s.arg(nameOf(finding.severity), nameOf(finding.rule),
                             finding.cause.isEmpty() ? finding.message : finding.cause);
}

QString describePlaces(const Findings& findings)
{
    const Finding& first = findings.first();
    if (findings.size() == 1)
        return shortPlaceOf(*first.source, first.span.begin);
    QString count = Tr::tr("%n place(s)", nullptr, int(findings.size()));
    if (first.source != findings.last().source)
        return count;
    return first.file().section(u'/', -1) + u", "_s + count;
}

} // namespace

void FindingsModel::setFindings(const Findings& findings)
{
    beginResetModel();
    m_groups.clear();
    QHash<QString, qsizetype> rows;
    for (const Finding& finding : findings) {
        const QString cause = causeOf(finding);
        if (!rows.contains(cause)) {
            rows.insert(cause, m_groups.size());
            m_groups.append({cause, {}});
        }
        Group& group = m_groups[rows.value(cause)];
        group.findings.append(finding);
        if (finding.message != group.findings.constFirst().message)
            group.hasOneMessage = false;
    }
    std::ranges::stable_sort(m_groups, {}, [](const Group& group) { return group.findings.first().severity; });
    endResetModel();
}

Findings FindingsModel::findingsAt(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    if (index.internalId() == atTop)
        return m_groups[index.row()].findings;
    return {m_groups[qsizetype(index.internalId())].findings[index.row()]};
}

QModelIndex FindingsModel::index(int row, int column, const QModelIndex& parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    if (parent.isValid())
        return createIndex(row, column, quintptr(parent.row()));
    return createIndex(row, column, atTop);
}

QModelIndex FindingsModel::parent(const QModelIndex& child) const
{
    if (!child.isValid() || child.internalId() == atTop)
        return {};
    return createIndex(int(child.internalId()), 0, atTop);
}

int FindingsModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid())
        return int(m_groups.size());
    if (parent.internalId() != atTop || parent.column() > 0)
        return 0;
    const auto size = int(m_groups[parent.row()].findings.size());
    if (size > 1)
        return size;
    return 0;
}

QString FindingsModel::messageAt(const QModelIndex& index) const
{
    const Findings findings = findingsAt(index);
    QString message = findings.first().message.simplified();
    if (findings.size() > 1 && !m_groups[index.row()].hasOneMessage)
        message += u' ' + Tr::tr("(And %n more like it.)", nullptr, int(findings.size() - 1));
    return message;
}

QVariant FindingsModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Findings findings = findingsAt(index);
    const Finding& finding = findings.first();
    switch (role) {
    case Qt::DisplayRole:
        return QStringList{messageAt(index), describePlaces(findings), nameOf(finding.rule)}.at(index.column());
    case Qt::DecorationRole:
        if (index.column() != 0)
            return {};
        return iconOf(finding.severity);
    case Qt::ToolTipRole:
        if (index.column() == 1)
            return plainToolTip(placeOf(*finding.source, finding.span.begin));
        return plainToolTip(finding.message);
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
