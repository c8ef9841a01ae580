#include "core/load/prepare_load.h"

#include <algorithm>

namespace fixtura
{
namespace
{

Error reasonOf(const Finding& finding)
{
    return {finding.message, finding.file(), finding.position().line};
}

/// The records of the chosen sets that are left out so far.
class Exclusions
{
public:
    Exclusions(const Snapshot& snapshot, const QList<SetPtr>& chosen) : m_snapshot(snapshot)
    {
        for (const SetPtr& part : chosen) {
            const SetPtr set = m_sets.emplace_back(snapshot.set(part->name));
            if (part != set) {
                for (int row = 0; row < set->rowCount(); ++row) {
                    if (part->findLabel(set->labelOf(row)) < 0)
                        m_rows[set.get()].insert(row);
                }
            }
            for (const Link& link : set->links) {
                if (const RowRef target = snapshot.follow(*set, link))
                    m_users.insert({target.set, target.row}, {set.get(), link.row});
            }
        }
    }

    void add(const Finding& error)
    {
        const FixtureSet& set = *m_snapshot.set(error.set);
        if (!error.label.isEmpty())
            addRecord({&set, set.findLabel(error.label)}, reasonOf(error));
        else if (set.isStale() || error.span.isEmpty() || error.rule == Rule::Syntax)
            addSet(set, reasonOf(error));
        else
            addRecordsAround(set, error);
    }

    void add(const Error& refusal)
    {
        if (const SetPtr set = m_snapshot.set(refusal.set)) {
            for (const QString& label : refusal.labels)
                addRecord({set.get(), set->findLabel(label)}, refusal);
        }
    }

    /// A link that leads nowhere may be meant for a record that could not be read.
    void addUsersOfUnknownRecords()
    {
        for (const SetPtr& set : m_sets) {
            for (const Link& link : set->links) {
                for (const SetPtr& target : m_snapshot.setsOfTable(set->targetOf(link).table)) {
                    if (!m_withGaps.contains(target.get()) || m_snapshot.follow(*set, link))
                        continue;
                    const QString wanted = link.isByLabel ? link.label : link.key.toString();
                    addUser({set.get(), link.row}, target->name + u':' + wanted);
                }
            }
        }
    }

    [[nodiscard]] QList<SetPtr> rest() const
    {
        QList<SetPtr> sets;
        for (const SetPtr& set : m_sets) {
            const QSet<int> rows = m_rows.value(set.get());
            if (rows.isEmpty() && !m_withGaps.contains(set.get()))
                sets.append(set);
            else if (rows.size() < set->rowCount())
                sets.append(set->without(rows));
        }
        return sets;
    }

    QList<LeftOut> leftOut;

private:
    void addSet(const FixtureSet& set, const Error& reason)
    {
        if (m_wholeSets.contains(&set))
            return;
        m_wholeSets.insert(&set);
        m_withGaps.insert(&set);
        leftOut.append({set.name, {}, reason});
        for (int row = 0; row < set.rowCount(); ++row)
            m_rows[&set].insert(row);
        for (int row = 0; row < set.rowCount(); ++row)
            addUsersOf({&set, row});
    }

    /// For an error of the file's own, such as a tag that failed, which knows no record.
    void addRecordsAround(const FixtureSet& set, const Finding& error)
    {
        bool isInValue = false;
        int nearest = -1;
        for (int row = 0; row < set.rowCount(); ++row) {
            const FixtureFile& file = set.fileOf(row);
            const Record& record = set.recordOf(row);
            if (file.source != error.source)
                continue;
            if (holds(file, record, error.span)) {
                isInValue = true;
                addRecord({&set, row}, reasonOf(error));
            } else if (record.span.begin <= error.span.begin) {
                nearest = std::max(nearest, record.span.begin);
            }
        }
        if (isInValue)
            return;
        // On an indented line it would have given keys of the record above, and on any other whole records.
        if (isBlank(error.source->text().at(error.source->lineStart(error.span.begin))) && nearest >= 0) {
            for (int row = 0; row < set.rowCount(); ++row) {
                if (set.fileOf(row).source == error.source && set.recordOf(row).span.begin == nearest)
                    addRecord({&set, row}, reasonOf(error));
            }
        } else {
            m_withGaps.insert(&set);
            leftOut.append({set.name, {}, reasonOf(error)});
        }
    }

    static bool holds(const FixtureFile& file, const Record& record, Span tag)
    {
        const auto hasFailedThere = [&](const Field& field) { return hasFailedAt(field, tag); };
        return record.labelSpan.contains(tag) || std::ranges::any_of(file.fieldsOf(record), hasFailedThere);
    }

    void addRecord(RowRef record, const Error& reason)
    {
        if (mark(record, reason))
            addUsersOf(record);
    }

    void addUser(RowRef user, const QString& needed) { addRecord(user, needs(user, needed)); }

    void addUsersOf(RowRef record)
    {
        for (QList<RowRef> pending{record}; !pending.isEmpty();) {
            const RowRef needed = pending.takeLast();
            for (const RowRef user : m_users.values({needed.set, needed.row})) {
                if (mark(user, needs(user, needed.set->name + u':' + needed.label())))
                    pending.append(user);
            }
        }
    }

    static Error needs(RowRef user, const QString& needed)
    {
        return user.set->fileOf(user.row).source->errorAt(user.set->spanOf(user.row, -1).begin,
                                                          Tr::tr("It needs %1.").arg(needed));
    }

    bool mark(RowRef record, const Error& reason)
    {
        if (record.row < 0 || m_rows[record.set].contains(record.row))
            return false;
        m_rows[record.set].insert(record.row);
        leftOut.append({record.set->name, record.label(), reason});
        return true;
    }

    const Snapshot& m_snapshot;
    QList<SetPtr> m_sets;
    QMultiHash<std::pair<const FixtureSet*, int>, RowRef> m_users;
    QHash<const FixtureSet*, QSet<int>> m_rows;
    QSet<const FixtureSet*> m_wholeSets;
    /// The sets of which some records may be unknown.
    QSet<const FixtureSet*> m_withGaps;
};

Result<PreparedLoad> preparePartialLoad(const Snapshot& snapshot, const LoadRequest& request, const Findings& blockers,
                                        Placeholders& placeholders)
{
    FIXTURA_TRY(requireLoadable(snapshot, {}));
    Exclusions exclusions(snapshot, request.sets);
    for (const Finding& error : blockers)
        exclusions.add(error);
    exclusions.addUsersOfUnknownRecords();

    LoadOptions dryRun = request.options;
    dryRun.isDryRun = true;
    dryRun.deletesOrphans = true;
    dryRun.noteRefusal = [&](const Error& refusal) { exclusions.add(refusal); };
    for (;;) {
        const QList<SetPtr> rest = placeholders.fill(exclusions.rest());
        if (rest.isEmpty()) {
            const Error& first = exclusions.leftOut.first().reason;
            return Error{Tr::tr("No record can be loaded. %1").arg(first.message), first.file, first.line};
        }
        const auto jobs = shareAmongDatabases(snapshot, rest, request.databases, request.create);
        FIXTURA_TRY(jobs);
        const qsizetype before = exclusions.leftOut.size();
        // Any failure that is not a record's is for the load itself to report.
        if (const auto tried = load(*jobs, dryRun); !tried)
            exclusions.add(tried.error());
        if (exclusions.leftOut.size() == before)
            return PreparedLoad{*jobs, exclusions.leftOut, placeholders.made};
    }
}

} // namespace

WaysAround waysAroundErrors(const Snapshot& snapshot, const LoadRequest& request)
{
    const Findings errors = blockersOf(snapshot, request.sets);
    const Findings despitePlaceholders = Placeholders(snapshot).takeFrom(errors);
    const Findings& remaining = request.usesPlaceholders ? despitePlaceholders : errors;
    return {.placeholders = despitePlaceholders.size() < remaining.size(),
            .partial = !request.isPartial && !remaining.isEmpty()};
}

Result<PreparedLoad> prepareLoad(const Snapshot& snapshot, const LoadRequest& request)
{
    Placeholders placeholders(snapshot);
    Findings blockers = blockersOf(snapshot, request.sets);
    if (request.usesPlaceholders)
        blockers = placeholders.takeFrom(blockers);
    if (request.isPartial)
        return preparePartialLoad(snapshot, request, blockers, placeholders);
    FIXTURA_TRY(requireNone(blockers));
    const auto jobs = shareAmongDatabases(snapshot, placeholders.fill(request.sets), request.databases, request.create);
    FIXTURA_TRY(jobs);
    return PreparedLoad{.jobs = *jobs, .placeholders = placeholders.made};
}

} // namespace fixtura
