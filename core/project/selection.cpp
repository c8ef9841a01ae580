#include "core/project/selection.h"

#include "core/base/ranges.h"
#include "core/settings/settings.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

class Selector
{
public:
    explicit Selector(const Snapshot& snapshot) : m_snapshot(snapshot) {}

    Result<> add(const QString& item)
    {
        if (item.startsWith(u'@') && !m_snapshot.set(item))
            return addNamed(item.mid(1));
        const auto records = recordsOf(item);
        FIXTURA_TRY(records);
        if (m_snapshot.set(item))
            m_wholeSets.append(item);
        else
            m_singleRecords += *records;
        include(*records);
        return {};
    }

    /// Gives what it has added.
    QStringList addNeeded()
    {
        QStringList added;
        for (const QString& name : m_snapshot.setsNeededBy(m_wholeSets)) {
            if (m_rows.value(m_snapshot.set(name).get()).size() < m_snapshot.set(name)->rowCount())
                added.append(name);
            include(*recordsOf(name));
        }
        for (const RowRef record : includeNeededBy(m_singleRecords))
            added.append(itemFor(record));
        return added;
    }

    [[nodiscard]] QList<SetPtr> sets() const
    {
        QList<SetPtr> chosen;
        for (const SetPtr& set : m_snapshot.sets) {
            if (!m_rows.contains(set.get()))
                continue;
            const QSet<int> rows = m_rows.value(set.get());
            QSet<int> others;
            for (int row = 0; row < set->rowCount(); ++row) {
                if (!rows.contains(row))
                    others.insert(row);
            }
            if (others.isEmpty())
                chosen.append(set);
            else
                chosen.append(set->without(others));
        }
        return chosen;
    }

private:
    Result<> addNamed(const QString& name)
    {
        const Settings settings = Settings::read(m_snapshot.root);
        const QString file = Settings::fileName.toString();
        if (!settings.selections.contains(name) && !settings.findings.isEmpty())
            return Error{settings.findings.first().message, file, settings.findings.first().position().line};
        if (!settings.selections.contains(name))
            return Error{withSuggestion(Tr::tr("There is no selection \"%1\".").arg(name),
                                        nearestWord(name, settings.selections.keys())),
                         file};
        for (const QString& item : settings.selections.value(name)) {
            const auto records = recordsOf(item);
            if (!records) {
                const auto source = SourceFile::read(m_snapshot.root, file);
                if (!source)
                    return records.error();
                const int offset = int(std::max<qsizetype>((*source)->text().indexOf(item), 0));
                return (*source)->errorAt(offset, records.error().message);
            }
            include(*records);
            includeNeededBy(*records);
        }
        return {};
    }

    /// A set that is named is loaded even if it has no record.
    Result<QList<RowRef>> recordsOf(const QString& item)
    {
        if (!m_snapshot.set(item) && item.contains(u':')) {
            const auto record = m_snapshot.requireRow(item.section(u':', 0, 0), item.section(u':', 1));
            FIXTURA_TRY(record);
            return QList{*record};
        }
        const auto set = m_snapshot.requireSet(item);
        FIXTURA_TRY(set);
        m_rows[set->get()].reserve((*set)->rowCount());
        QList<RowRef> records;
        for (int row = 0; row < (*set)->rowCount(); ++row)
            records.append({set->get(), row});
        return records;
    }

    void include(const QList<RowRef>& records)
    {
        for (const RowRef record : records)
            m_rows[record.set].insert(record.row);
    }

    /// Gives those that are new.
    QList<RowRef> includeNeededBy(QList<RowRef> pending)
    {
        QList<RowRef> added;
        while (!pending.isEmpty()) {
            const RowRef record = pending.takeLast();
            for (const Link& link : record.set->linksOf(record.row)) {
                const RowRef target = m_snapshot.follow(*record.set, link);
                if (!target || target.set->isJoin || m_followed.contains({target.set, target.row}))
                    continue;
                m_followed.insert({target.set, target.row});
                pending.append(target);
                if (!m_rows[target.set].contains(target.row))
                    added.append(target);
                m_rows[target.set].insert(target.row);
            }
        }
        return added;
    }

    const Snapshot& m_snapshot;
    QHash<const FixtureSet*, QSet<int>> m_rows;
    QSet<std::pair<const FixtureSet*, int>> m_followed;
    /// What was asked for outside a named selection.
    QStringList m_wholeSets;
    QList<RowRef> m_singleRecords;
};

} // namespace

Result<Selection> Selection::of(const Snapshot& snapshot, const QStringList& items, Needed needed)
{
    Selection selection{snapshot.sets};
    if (!items.isEmpty()) {
        Selector selector(snapshot);
        for (const QString& item : items)
            FIXTURA_TRY(selector.add(item));
        selection.sets = selector.sets();
        const QStringList added = selector.addNeeded();
        if (needed == Needed::Included)
            selection.sets = selector.sets();
        else
            selection.missing = added;
    }
    if (selection.sets.isEmpty())
        return Error{Tr::tr("There are no fixtures in %1.")
                         .arg(QDir::cleanPath(QDir(snapshot.root).filePath(snapshot.folders.value(0))))};
    return selection;
}

QString itemFor(RowRef record)
{
    return record.set->name + u':' + record.label();
}

bool concerns(const Finding& finding, const Snapshot& snapshot, const QList<SetPtr>& sets)
{
    if (finding.set.isEmpty())
        return true;
    const SetPtr* set = findItem(sets, finding.set, &FixtureSet::name);
    if (!set)
        return false;
    const bool isOfAnotherRecord =
        (*set)->findLabel(finding.label) < 0 && snapshot.set(finding.set)->findLabel(finding.label) >= 0;
    return !isOfAnotherRecord;
}

} // namespace fixtura
