#include "ui/models/sets_model.h"

#include "core/settings/user_settings.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <algorithm>

namespace fixtura::ui
{

SetsModel::SetsModel(Workspace& workspace, QObject* parent) : QStandardItemModel(0, 2, parent), m_workspace(workspace)
{
    const QStringList unticked = UserSettings(workspace.root()).value(u"unticked"_s).toStringList();
    m_unticked = {unticked.begin(), unticked.end()};
    setHorizontalHeaderLabels({Tr::tr("Set"), Tr::tr("Rows")});
    connect(&workspace, &Workspace::snapshotChanged, this, &SetsModel::refresh);
    connect(&workspace.documents(), &Documents::modificationChanged, this, &SetsModel::markUnsaved);
    connect(this, &QStandardItemModel::itemChanged, this, &SetsModel::noteTick);
}

QStringList SetsModel::ticked() const
{
    QStringList names;
    for (const SetPtr& set : m_workspace.snapshot()->sets) {
        if (!m_unticked.contains(set->name))
            names.append(set->name);
    }
    return names;
}

void SetsModel::setTicked(const QStringList& names, bool isTicked)
{
    for (const QString& name : names) {
        if (QStandardItem* item = itemFromIndex(indexOf(name)))
            item->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    }
}

QModelIndex SetsModel::indexOf(const QString& name) const
{
    return match(index(0, 0), nameRole, name, 1, Qt::MatchExactly | Qt::MatchRecursive).value(0);
}

void SetsModel::noteTick(const QStandardItem* item)
{
    const QString name = item->data(nameRole).toString();
    if (!item->isCheckable() || m_unticked.contains(name) == (item->checkState() == Qt::Unchecked))
        return;
    if (!m_unticked.remove(name))
        m_unticked.insert(name);
    UserSettings(m_workspace.root()).setValue(u"unticked"_s, m_unticked.values());
    emit ticksChanged();
}

void SetsModel::refresh()
{
    QHash<QString, Findings> findings;
    for (const Finding& finding : m_workspace.snapshot()->findings) {
        if (finding.severity != Severity::Note)
            findings[finding.set].append(finding);
    }
    syncChildren(invisibleRootItem(), m_workspace.snapshot()->sets, findings);
    markUnsaved();
    emit ticksChanged();
}

void SetsModel::markUnsaved()
{
    const auto isUnsaved = [this](const FilePtr& file) {
        return m_workspace.documents().isModified(file->source->path());
    };
    for (int row = 0; row < rowCount(); ++row) {
        const SetPtr set = m_workspace.snapshot()->set(item(row)->data(nameRole).toString());
        if (!set)
            continue;
        QString text = set->name;
        if (std::ranges::any_of(set->allFiles(), isUnsaved))
            text += u" •"_s;
        item(row)->setText(text);
    }
}

void SetsModel::syncChildren(QStandardItem* parent, const QList<SetPtr>& sets, const QHash<QString, Findings>& findings)
{
    const auto nameAt = [&](int row) { return parent->child(row)->data(nameRole).toString(); };
    for (int row = 0; row < sets.size(); ++row) {
        const FixtureSet& set = *sets[row];
        while (row < parent->rowCount() &&
               std::ranges::none_of(std::span(sets).subspan(size_t(row)),
                                    [&](const SetPtr& later) { return later->name == nameAt(row); }))
            parent->removeRow(row);
        if (row == parent->rowCount() || nameAt(row) != set.name) {
            const QList<QStandardItem*> items{new QStandardItem(set.isJoin ? set.tableName : set.name),
                                              new QStandardItem};
            items[0]->setData(set.name, nameRole);
            items[0]->setCheckable(!set.isJoin);
            if (!set.isJoin)
                items[0]->setCheckState(m_unticked.contains(set.name) ? Qt::Unchecked : Qt::Checked);
            items[1]->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            for (QStandardItem* item : items)
                item->setEditable(false);
            parent->insertRow(row, items);
        }
        const Findings own = findings.value(set.name);
        const int errors = countOf(own, Severity::Error);
        QString summary;
        if (!own.isEmpty()) {
            const int warnings = int(own.size()) - errors;
            summary =
                u"%1, %2"_s.arg(Tr::tr("%n error(s)", nullptr, errors), Tr::tr("%n warning(s)", nullptr, warnings));
        }
        parent->child(row)->setToolTip(plainToolTip(set.name + u'\n' + explainModel(set)));
        QStandardItem* count = parent->child(row, 1);
        count->setText(QLocale().toString(set.rowCount()));
        QVariant worst;
        if (errors > 0)
            worst = iconOf(Severity::Error);
        else if (!own.isEmpty())
            worst = iconOf(Severity::Warning);
        parent->child(row)->setData(worst, Qt::DecorationRole);
        count->setToolTip(summary);
        count->setAccessibleDescription(summary);
        syncChildren(parent->child(row), set.joins, findings);
    }
    if (parent->rowCount() > sets.size())
        parent->removeRows(int(sets.size()), parent->rowCount() - int(sets.size()));
}

} // namespace fixtura::ui
