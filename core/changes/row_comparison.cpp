#include "core/changes/row_comparison.h"

#include "core/base/ranges.h"
#include "core/erb/template.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

QStringList tagsOf(const FixtureSet& set)
{
    QStringList tags;
    for (const FilePtr& file : set.files) {
        for (const Segment& segment : splitTemplate(file->source->text())) {
            if (isOneOf(segment.kind, Segment::Kind::Output, Segment::Kind::Code))
                tags.append(file->source->at(segment.code).toString());
        }
    }
    return tags;
}

const Field* fieldOf(RowRef record, const Cell& cell)
{
    return record.set->fieldAt(record.row, cell.field);
}

bool hasTrait(const Field* field, Traits traits)
{
    return field && field->traits.testAnyFlags(traits);
}

/// A label names its record even where that has an id of its own, which the link then misses.
RowRef recordNamedBy(const Snapshot& snapshot, const FixtureSet& from, const Link& link)
{
    if (const RowRef target = snapshot.follow(from, link))
        return target;
    if (!link.isByLabel)
        return {};
    return snapshot.findLabel(from.targetOf(link).table, link.label);
}

QString nameOf(RowRef record)
{
    return record.set->name + u':' + record.label();
}

QString shown(const Value& value)
{
    if (value.isNull())
        return u"NULL"_s;
    return u'"' + abridged(value.toString()) + u'"';
}

SideEffect sideEffectAt(RowRef record, int field, const QString& message)
{
    return {record.set->fileOf(record.row).source->errorAt(record.set->spanOf(record.row, field).begin, message)};
}

bool isFromTemplate(RowRef record)
{
    return !record.set->fileOf(record.row).renderedText.isNull();
}

bool haveSameLists(std::span<const Link> one, std::span<const Link> other)
{
    return std::ranges::equal(one, other,
                              [](const Link& a, const Link& b) { return a.column >= 0 || a.label == b.label; });
}

class RowComparison
{
public:
    RowComparison(const Snapshot& before, const Snapshot& after, const Intent& intent, const QSet<SetColumn>& random)
        : m_before(before), m_after(after), m_intent(intent), m_random(random)
    {
    }

    std::optional<SideEffect> find()
    {
        for (const SetPtr& set : m_after.sets) {
            if (auto effect = findInReadability(*set))
                return effect;
        }
        for (const SetPtr& set : m_before.sets) {
            if (auto effect = findInSet(*set))
                return effect;
        }
        if (auto effect = findInAdditions())
            return effect;
        if (m_intent.mayCauseFindings)
            return std::nullopt;
        return findInErrors();
    }

private:
    [[nodiscard]] QString newNameOf(const QString& set) const { return m_intent.newSetNames.value(set, set); }

    [[nodiscard]] Intent::Record newNameOf(const Intent::Record& record) const
    {
        return {newNameOf(record.first), m_intent.newLabels.value(record, record.second)};
    }

    [[nodiscard]] SetPtr formerSetOf(const FixtureSet& set) const
    {
        return m_before.set(m_intent.newSetNames.key(set.name, set.name));
    }

    [[nodiscard]] bool mayChange(const Intent::Record& record) const
    {
        return m_intent.wholeSets.contains(record.first) || m_intent.changed.contains(record) ||
               m_intent.removed.contains(record);
    }

    [[nodiscard]] bool isRenamed(RowRef record) const
    {
        return record && !m_intent.newLabels.isEmpty() &&
               m_intent.newLabels.contains({record.set->name, record.label()});
    }

    [[nodiscard]] bool getsNewId(RowRef record) const
    {
        return isRenamed(record) || (record && m_intent.newIds.contains({record.set->name, record.label()}));
    }

    [[nodiscard]] RowRef successorOf(RowRef record) const
    {
        const auto [name, label] = newNameOf({record.set->name, record.label()});
        return m_after.findRow(name, label);
    }

    /// For a difference in which records or links there are. Nothing if the set's ERB decides that at random.
    [[nodiscard]] std::optional<SideEffect> effectOnShape(RowRef record, int field, const QString& message) const
    {
        SideEffect effect = sideEffectAt(record, field, message.arg(nameOf(record)));
        if (isFromTemplate(record))
            effect.computedColumn = {record.set->name, QString()};
        if (effect.computedColumn && m_random.contains(*effect.computedColumn))
            return std::nullopt;
        return effect;
    }

    [[nodiscard]] std::optional<SideEffect> findInReadability(const FixtureSet& set) const
    {
        const SetPtr former = formerSetOf(set);
        if (!set.isStale() || (former && former->isStale()))
            return std::nullopt;
        const FixtureFile& file = *set.brokenFiles.first();
        QString cause;
        if (!file.findings.isEmpty())
            cause = file.findings.first().message;
        return SideEffect{{Tr::tr("The file could no longer be read. %1").arg(cause), file.source->path()}};
    }

    std::optional<SideEffect> findInSet(const FixtureSet& set)
    {
        if (set.isStale() || m_intent.wholeSets.contains(set.name))
            return std::nullopt;
        const SetPtr successor = m_after.set(newNameOf(set.name));
        const bool isUntouched = successor.get() == &set;
        if (isUntouched && !refersToTouchedSet(set))
            return std::nullopt;
        if (successor && successor->tableName != set.tableName) {
            return SideEffect{
                {Tr::tr("The records of %1 would go into the table %2.").arg(set.name, successor->tableName)}};
        }
        if (successor && !isUntouched) {
            m_newColumns.clear();
            for (const Column& column : set.columns)
                m_newColumns.append(successor->columnIndex(column.name));
            m_hasSameTags = tagsOf(set) == tagsOf(*successor);
        }
        for (int row = 0; row < set.rowCount(); ++row) {
            const RowRef old{&set, row};
            const Intent::Record name{set.name, old.label()};
            if (m_intent.removed.contains(name))
                continue;
            const RowRef now = successorOf(old);
            if (!now) {
                if (auto effect = effectOnShape(old, -1, Tr::tr("%1 would be lost.")))
                    return effect;
                continue;
            }
            if (m_intent.changed.contains(name))
                continue;
            if (auto effect = findInLinks(old, now))
                return effect;
            if (isUntouched)
                continue;
            if (auto effect = findInCells(old, now))
                return effect;
        }
        return std::nullopt;
    }

    [[nodiscard]] bool refersToTouchedSet(const FixtureSet& set) const
    {
        return std::ranges::any_of(set.targets, [this](const LinkTarget& target) {
            return m_before.setsOfTable(target.table) != m_after.setsOfTable(target.table);
        });
    }

    [[nodiscard]] std::optional<SideEffect> findInLinks(RowRef old, RowRef now) const
    {
        const std::span<const Link> oldLinks = old.set->linksOf(old.row);
        const std::span<const Link> newLinks = now.set->linksOf(now.row);
        if (oldLinks.size() != newLinks.size())
            return effectOnShape(old, -1, Tr::tr("%1 would refer to other records."));
        for (size_t index = 0; index < oldLinks.size(); ++index) {
            const Link& link = oldLinks[index];
            const Link& newLink = newLinks[index];
            const RowRef target = recordNamedBy(m_before, *old.set, link);
            const bool isListItem = link.column < 0;
            if (isListItem && !isRenamed(target) && link.label != newLink.label)
                return effectOnShape(old, link.field, Tr::tr("%1 would refer to other records."));
            if (!target || (m_intent.mayCauseFindings && !isRenamed(target)))
                continue;
            // A link that was already broken only has to name the same record.
            RowRef newTarget;
            if (m_before.follow(*old.set, link))
                newTarget = m_after.follow(*now.set, newLink);
            else
                newTarget = recordNamedBy(m_after, *now.set, newLink);
            if (newTarget && newTarget == successorOf(target))
                continue;
            SideEffect effect = sideEffectAt(
                old, link.field, Tr::tr("%1 would no longer refer to %2.").arg(nameOf(old), nameOf(target)));
            if (isFromTemplate(old))
                effect.computedColumn = {old.set->name, old.set->columns.value(link.column).name};
            if (!effect.computedColumn || !m_random.contains(*effect.computedColumn))
                return effect;
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<SideEffect> findInCells(RowRef old, RowRef now) const
    {
        for (int column = 0; column < old.set->columnCount(); ++column) {
            const Cell& was = old.set->cell(old.row, column);
            const Cell absent;
            const Cell& is = m_newColumns[column] < 0 ? absent : now.set->cell(now.row, m_newColumns[column]);
            const QString& name = old.set->columns[column].name;
            if (was.value == is.value || followsFromLabel(old, was, name) || isMadeAnew(old, was, now, is, name))
                continue;
            SideEffect effect = sideEffectAt(old, was.field,
                                             Tr::tr("In %1, %2 would change from %3 to %4.")
                                                 .arg(nameOf(old), name, shown(was.value), shown(is.value)));
            // The same code has run, so nothing but chance or the clock can have made the difference.
            if (m_hasSameTags && hasTrait(fieldOf(old, was), Trait::Erb) && hasTrait(fieldOf(now, is), Trait::Erb))
                continue;
            if (isFromTemplate(old))
                effect.computedColumn = {old.set->name, name};
            if (effect.computedColumn && m_random.contains(*effect.computedColumn))
                continue;
            return effect;
        }
        return std::nullopt;
    }

    /// Whether the cell comes from a label or an id that is meant to change: the record's own, or that of one it refers
    /// to.
    [[nodiscard]] bool followsFromLabel(RowRef record, const Cell& cell, const QString& column) const
    {
        const Field* field = fieldOf(record, cell);
        const bool usesOwnLabel =
            cell.origin == Origin::GeneratedId || (field && field->value.toString().contains(u"$LABEL"));
        if (usesOwnLabel && isRenamed(record))
            return true;
        if (record.set->primaryKey.contains(column) && m_intent.newIds.contains({record.set->name, record.label()}))
            return true;
        return field && std::ranges::any_of(record.set->linksOf(record.row), [&](const Link& link) {
                   return link.field == cell.field && getsNewId(recordNamedBy(m_before, *record.set, link));
               });
    }

    /// Whether the two differ as those of any two evaluations may: by the clock, a salt or a stand-in.
    static bool isMadeAnew(RowRef old, const Cell& was, RowRef now, const Cell& is, const QString& column)
    {
        if (was.origin == Origin::Timestamp && is.origin == Origin::Timestamp)
            return true;
        const Field* oldField = fieldOf(old, was);
        const Field* newField = fieldOf(now, is);
        if (!oldField || !newField)
            return false;
        if (old.set->model && old.set->model->encrypted.contains(column) && oldField->value == newField->value)
            return true;
        const Traits invented = Trait::MadeUp | Trait::StandIn;
        if (!hasTrait(oldField, invented) && !hasTrait(newField, invented))
            return false;
        return old.set->fileOf(old.row).source->at(oldField->valueSpan) ==
               now.set->fileOf(now.row).source->at(newField->valueSpan);
    }

    [[nodiscard]] std::optional<SideEffect> findInAdditions() const
    {
        for (const auto& [name, label] : m_intent.added) {
            const SetPtr set = m_after.set(name);
            if (set && set->findLabel(label) >= 0)
                continue;
            QString file;
            if (set && !set->files.isEmpty())
                file = set->files.first()->source->path();
            return SideEffect{
                {Tr::tr("The new record %1 would not be read from this file.").arg(name + u':' + label), file}};
        }
        QSet<Intent::Record> renamed;
        for (auto label = m_intent.newLabels.cbegin(); label != m_intent.newLabels.cend(); ++label)
            renamed.insert(newNameOf(label.key()));
        for (const SetPtr& set : m_after.sets) {
            const SetPtr former = formerSetOf(*set);
            if (set == former || m_intent.wholeSets.contains(set->name) || (former && former->isStale()))
                continue;
            for (int row = 0; row < set->rowCount(); ++row) {
                const Intent::Record name{set->name, set->labelOf(row)};
                const bool wasThere = former && former->findLabel(name.second) >= 0;
                if (wasThere || renamed.contains(name) || m_intent.added.contains(name))
                    continue;
                if (auto effect = effectOnShape({set.get(), row}, -1, Tr::tr("%1 would be added.")))
                    return effect;
            }
        }
        return std::nullopt;
    }

    /// Errors are told apart by their rule and their record, since their lines and their words may change.
    [[nodiscard]] std::optional<SideEffect> findInErrors() const
    {
        QHash<std::pair<int, Intent::Record>, int> known;
        for (const Finding& error : m_before.blockers)
            ++known[{int(error.rule), newNameOf({error.set, error.label})}];
        for (const Finding& error : m_after.blockers) {
            const Intent::Record record{error.set, error.label};
            const bool isAboutDeletedLabel = error.rule == Rule::UnknownLabel && !m_intent.removed.isEmpty();
            const bool isOfOwnRecord = mayChange(record) || m_intent.added.contains(record);
            // What the sandbox cannot evaluate is no fault of the record.
            const bool isOfSandbox = error.rule == Rule::NeedsApp && (isOfOwnRecord || !m_intent.added.isEmpty());
            if (isOfSandbox || isAboutDeletedLabel)
                continue;
            if (isOfOwnRecord && !m_intent.requiresSoundRecords)
                continue;
            if (int& count = known[{int(error.rule), record}]; count > 0)
                --count;
            else
                return SideEffect{{Tr::tr("There would be a new error: %1").arg(error.message),
                                   error.file(),
                                   error.position().line,
                                   error.set,
                                   {error.label}}};
        }
        return std::nullopt;
    }

    const Snapshot& m_before;
    const Snapshot& m_after;
    const Intent& m_intent;
    const QSet<SetColumn>& m_random;
    /// Of the set that is being compared: the new place of each column or -1, and whether its ERB is as it was.
    QList<int> m_newColumns;
    bool m_hasSameTags = false;
};

} // namespace

std::optional<SideEffect> findSideEffect(const Snapshot& before, const Snapshot& after, const Intent& intent,
                                         const QSet<SetColumn>& random)
{
    Intent bySets = intent;
    for (const SetPtr& set : before.sets + after.sets) {
        for (const FilePtr& file : set->allFiles()) {
            if (intent.wholeFiles.contains(file->source->path()))
                bySets.wholeSets.insert(set->name);
        }
    }
    return RowComparison(before, after, bySets, random).find();
}

bool isRandom(const FixtureFile& file, const Field& field)
{
    static const QRegularExpression chance(
        uR"(<%[^%]*(\b(SecureRandom|rand|generate_unique_secure_token)|\.(sample|shuffle))\b)"_s);
    if (field.traits.testAnyFlags(Trait::MadeUp | Trait::StandIn))
        return true;
    return field.traits.testFlag(Trait::Erb) && file.source->at(field.valueSpan).toString().contains(chance);
}

QSet<SetColumn> findRandomColumns(const Snapshot& first, const Snapshot& second)
{
    QSet<SetColumn> columns;
    for (const SetPtr& set : first.sets) {
        const SetPtr again = second.set(set->name);
        if (!again || again == set)
            continue;
        for (int row = 0; row < set->rowCount(); ++row) {
            const int rowAgain = again->findLabel(set->labelOf(row));
            if (rowAgain < 0) {
                columns.insert({set->name, QString()});
                continue;
            }
            if (!haveSameLists(set->linksOf(row), again->linksOf(rowAgain)))
                columns.insert({set->name, QString()});
            for (int column = 0; column < set->columnCount(); ++column) {
                const int columnAgain = again->columnIndex(set->columns[column].name);
                if (columnAgain < 0 || set->cell(row, column).value != again->cell(rowAgain, columnAgain).value)
                    columns.insert({set->name, set->columns[column].name});
            }
        }
        if (again->rowCount() != set->rowCount())
            columns.insert({set->name, QString()});
    }
    return columns;
}

} // namespace fixtura
