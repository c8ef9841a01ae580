#include "ui/workspace/head_changes.h"

#include "core/base/dates.h"
#include "core/base/logging.h"

namespace fixtura::ui
{
namespace
{

struct Head {
    /// Empty before the first commit.
    QString commit;
    QStringList pathsToWatch;
};

Head headOf(const QString& root)
{
    const auto repository = GitRepository::around(root);
    if (!repository)
        return {};
    const auto commit = repository->commitOf(u"HEAD"_s);
    return {commit.valueOr({}), {repository->logOfHead()}};
}

QMap<QString, SetChanges> changesOf(const Revision& head, const Snapshot& snapshot,
                                    const QMap<QString, SetChanges>& earlier)
{
    // Every row might be marked, where the error alone is the cause.
    if (!requireComparable(*head.snapshot, snapshot))
        return {};
    QMap<QString, SetChanges> bySet;
    for (const QString& name : setsToCompare(*head.snapshot, snapshot)) {
        const SetPtr set = snapshot.set(name);
        if (earlier.contains(name) && earlier[name].set == set) {
            bySet.insert(name, earlier[name]);
            continue;
        }
        // A set that cannot be read has a finding already.
        const auto records = diffSet(head, snapshot, name);
        SetChanges& changes = *bySet.insert(name, {set, records.valueOr({})});
        for (qsizetype place = 0; place < changes.records.size(); ++place)
            changes.placesByLabel.insert(changes.records.at(place).label, place);
    }
    return bySet;
}

} // namespace

const RecordChange* SetChanges::of(const QString& label) const
{
    const qsizetype place = placesByLabel.value(label, -1);
    if (place < 0)
        return nullptr;
    return &records[place];
}

HeadChanges::HeadChanges(const QString& root)
    : m_root(root),
      // The workspace's own watcher says so if the system runs out of watches.
      m_watcher(
          root, [this] { findHead(); }, [](const QString& /*warning*/) {})
{
}

QString HeadChanges::obstacle() const
{
    if (!m_head)
        return {};
    const auto comparable = requireComparable(*m_head->snapshot, *m_snapshot);
    if (comparable)
        return {};
    return Tr::tr("Only one of the revisions has this error, so their rows cannot be compared.") + u' ' +
           comparable.error().toString();
}

const RecordChange* HeadChanges::of(const QString& set, const QString& label) const
{
    const auto changes = m_bySet.constFind(set);
    if (changes == m_bySet.cend())
        return nullptr;
    return changes->of(label);
}

void HeadChanges::follow(const SnapshotPtr& snapshot)
{
    // The project's own rows come first, so HEAD is not read before them.
    if (!std::exchange(m_snapshot, snapshot))
        findHead();
    compare();
}

void HeadChanges::findHead()
{
    if (repositoryOf(m_root).isEmpty())
        return m_watcher.watch({});
    m_finding.start(
        this, [root = m_root] { return headOf(root); },
        [this](const Head& head) {
            m_watcher.watch(head.pathsToWatch);
            if (!head.commit.isEmpty() && head.commit != m_commit)
                readHead(head.commit);
        });
}

void HeadChanges::readHead(const QString& commit)
{
    m_commit = commit;
    m_reading.start(
        this, [root = m_root, commit] { return Revision::read(root, commit, currentTime(), Revision::Side::From); },
        [this](const Result<Revision>& revision) {
            if (!revision) {
                qCDebug(mishapLog) << "HEAD cannot be read:" << revision.error().toString();
                return;
            }
            m_head = std::make_shared<const Revision>(*revision);
            compare();
        });
}

void HeadChanges::compare()
{
    if (!m_head)
        return;
    QMap<QString, SetChanges> earlier;
    if (m_comparedHead == m_head)
        earlier = m_bySet;
    m_comparing.start(
        this, [head = m_head, snapshot = m_snapshot, earlier] { return changesOf(*head, *snapshot, earlier); },
        [this, head = m_head](QMap<QString, SetChanges> bySet) {
            m_comparedHead = head;
            releaseInBackground(std::exchange(m_bySet, std::move(bySet)));
            emit changed();
        });
}

} // namespace fixtura::ui
