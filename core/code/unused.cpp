#include "core/code/unused.h"

#include "core/code/code_references.h"
#include "core/code/id_uses.h"

#include <algorithm>

namespace fixtura
{
namespace
{

class UsageMarker
{
public:
    explicit UsageMarker(const Snapshot& snapshot) : m_snapshot(snapshot) {}

    /// A null set stands for any.
    void markLabel(const FixtureSet* set, const Literal& label)
    {
        if (!set) {
            for (const SetPtr& any : m_snapshot.sets)
                markLabel(any.get(), label);
        } else if (label.isPattern) {
            for (const QString& match : labelsMatching(label, labelsThatStartAlike(*set, label)))
                mark(*set, set->findLabel(match));
        } else {
            mark(*set, set->findLabel(label.text));
        }
    }

    void mark(const FixtureSet& set, int row)
    {
        if (row >= 0 && !isUsed(set, row)) {
            m_used.insert({&set, row});
            m_pending.append({&set, row});
        }
    }

    void followLinks()
    {
        while (!m_pending.isEmpty()) {
            const RowRef record = m_pending.takeLast();
            for (const Link& link : record.set->linksOf(record.row)) {
                if (const RowRef target = m_snapshot.follow(*record.set, link))
                    mark(*target.set, target.row);
            }
        }
    }

    [[nodiscard]] bool isUsed(const FixtureSet& set, int row) const { return m_used.contains({&set, row}); }

private:
    /// Those that begin with what the pattern has before its first interpolation.
    QSet<QString> labelsThatStartAlike(const FixtureSet& set, const Literal& pattern)
    {
        QStringList& sorted = m_sortedLabels[&set];
        if (sorted.isEmpty()) {
            sorted = set.rowsByLabel.keys();
            sorted.sort();
        }
        const QString start = pattern.text.section(u'*', 0, 0);
        QSet<QString> labels;
        for (auto label = std::ranges::lower_bound(sorted, start); label != sorted.end() && label->startsWith(start);
             ++label)
            labels.insert(*label);
        return labels;
    }

    const Snapshot& m_snapshot;
    QSet<std::pair<const FixtureSet*, int>> m_used;
    QList<RowRef> m_pending;
    QHash<const FixtureSet*, QStringList> m_sortedLabels;
};

} // namespace

QList<RowRef> unusedRecords(const Snapshot& snapshot, const TestCode& code)
{
    const Accessors accessors(snapshot, code);
    UsageMarker marker(snapshot);
    for (const auto& file : code.files()) {
        QSet<int> known;
        for (const LabelUse& use : accessors.usesIn(*file)) {
            known.insert(use.label.span.begin);
            marker.markLabel(use.set, use.label);
        }
        for (const FixtureSet* set : accessors.setsWithComputedLabels(*file)) {
            if (!file->source->text().contains(accessorOf(set->name)))
                continue;
            for (const Literal& word : file->words) {
                if (!known.contains(word.span.begin))
                    marker.markLabel(set, word);
            }
        }
    }
    for (const IdUse& use : findIdUses(snapshot, code))
        marker.mark(*use.record.set, use.record.row);
    marker.followLinks();
    QList<RowRef> unused;
    for (const SetPtr& set : snapshot.sets) {
        for (int row = 0; row < set->rowCount(); ++row) {
            if (!marker.isUsed(*set, row))
                unused.append({set.get(), row});
        }
    }
    return unused;
}

} // namespace fixtura
