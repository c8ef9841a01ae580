#include "core/changes/row_diff.h"

#include "core/base/json.h"
#include "core/base/ranges.h"
#include "core/database/stored_form.h"
#include "core/resolve/cast.h"
#include "core/source/files.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

using Kind = RecordChange::Kind;

/// A cell, with what is needed to tell whether it has changed.
struct CellOnSide {
    CellVersion version;
    Origin origin = Origin::Absent;
    /// Of a value that ERB makes.
    QString source;
    /// The value is random, follows the clock, or is unknown, so only its source can be compared.
    bool isArbitrary = false;
    const FixtureFile* file = nullptr;
};

QString shown(const CellVersion& version, const CellVersion& other)
{
    if (!version.hasColumn)
        return Tr::tr("(no column)");
    if (version.value.isNull())
        return u"NULL"_s;
    QString text = version.value.toStrings().join(u", "_s);
    if (!version.name.isEmpty() && version.name == other.name)
        return u"%1 (%2)"_s.arg(version.name, text);
    if (!version.name.isEmpty())
        return version.name;
    if (text.isEmpty() || text == u"NULL" || text.startsWith(u' ') || text.endsWith(u' '))
        return u'"' + text + u'"';
    return text;
}

QString nameOfValue(const Snapshot& snapshot, RowRef record, int column)
{
    const FixtureSet& set = *record.set;
    for (const Link& link : set.linksOf(record.row)) {
        if (link.column != column)
            continue;
        if (const RowRef target = snapshot.follow(set, link))
            return target.label();
        return link.label;
    }
    const Model* model = set.row(record.row).model;
    if (!model)
        return {};
    const Column& definition = set.columns[column];
    return enumName(model->enums.value(definition.name), set.cell(record.row, column).value, definition);
}

CellOnSide cellOf(const Snapshot& snapshot, RowRef record, int column)
{
    if (!record || column < 0)
        return {{.hasColumn = !record}};
    const FixtureSet& set = *record.set;
    const Cell& cell = set.cell(record.row, column);
    CellOnSide side{{cell.value, nameOfValue(snapshot, record, column)}, cell.origin};
    if (cell.value.is(Value::Kind::Time) || cell.value.is(Value::Kind::Binary))
        side.version.value = displayText(cell.value, set.columns[column]);
    const Field* field = set.fieldAt(record.row, cell.field);
    if (field && field->traits.testFlag(Trait::Erb)) {
        side.source = set.fileOf(record.row).source->at(field->valueSpan).toString();
        side.file = &set.fileOf(record.row);
        side.isArbitrary = field->traits.testFlag(Trait::Failed) || isRandom(*side.file, *field);
        // Each revision is evaluated in a folder of its own.
        if (cell.value.isText())
            side.version.value = cell.value.toString().replace(snapshot.root, u"Rails.root"_s);
    }
    return side;
}

/// Without YAML's quotes around it, and the spaces at the ends of its tags.
QString essenceOf(QString source)
{
    static const QRegularExpression trifles(uR"((?<=<%=)\s+|\s+(?=%>))"_s);
    if (source.size() > 1 && source.front() == source.back() && QStringView(u"\"'").contains(source.front()))
        source = source.mid(1).chopped(1);
    return source.remove(trifles);
}

/// A column that changes its type may still hold what it held.
bool areEqual(const Value& one, const Value& other, ColumnType type)
{
    if (one == other || one.isNull() || other.isNull())
        return one == other;
    if (type != ColumnType::Json)
        return one.toString() == other.toString();
    const auto first = parseJson(one.toBytes());
    const auto second = parseJson(other.toBytes());
    return first && second && meanTheSame(*first, *second);
}

/// By key, the labels in the record's inline lists.
QMap<QString, QStringList> listsOf(RowRef record)
{
    QMap<QString, QStringList> lists;
    if (!record)
        return lists;
    for (const Link& link : record.set->linksOf(record.row)) {
        if (link.column < 0)
            lists[record.set->keyOf(link.row, link.field)].append(link.label);
    }
    for (QStringList& labels : lists)
        labels.sort();
    return lists;
}

class SetDiff
{
public:
    SetDiff(const Revision& from, const Snapshot& to, const QString& name)
        : m_from(from), m_to(to), m_name(name), m_old(from.snapshot->set(name)), m_new(to.set(name))
    {
    }

    Result<RecordChanges> run()
    {
        for (const SetPtr& set : {m_new, m_old}) {
            if (!set)
                continue;
            if (set->isStale()) {
                const FixtureFile& file = *set->brokenFiles.first();
                if (const Finding* error = findItem(file.findings, Severity::Error, &Finding::severity))
                    return file.source->errorAt(error->span.begin, error->message);
                return set->requireReadable().error();
            }
            addColumnsOf(*set);
        }
        for (int row = 0; m_new && row < m_new->rowCount(); ++row)
            compare(m_from.snapshot->findRow(m_name, m_new->labelOf(row)), {m_new.get(), row});
        for (int row = 0; m_old && row < m_old->rowCount(); ++row) {
            if (!m_to.findRow(m_name, m_old->labelOf(row)))
                compare({m_old.get(), row}, {});
        }
        return m_changes;
    }

private:
    struct ColumnOnBothSides {
        QString name;
        /// Either may be -1.
        int oldIndex = -1;
        int newIndex = -1;
        ColumnType type = ColumnType::Other;
    };

    void addColumnsOf(const FixtureSet& set)
    {
        for (const Column& column : set.columns) {
            if (hasItem(m_columns, column.name, &ColumnOnBothSides::name))
                continue;
            ColumnOnBothSides both{.name = column.name, .type = column.type};
            if (m_old)
                both.oldIndex = m_old->columnIndex(column.name);
            if (m_new)
                both.newIndex = m_new->columnIndex(column.name);
            m_columns.append(both);
        }
    }

    /// Whether ERB makes other records or lists each time, so that it says nothing that this one is missing.
    [[nodiscard]] bool mayComeByChance(RowRef record) const
    {
        const bool isFromErb = record.set->recordOf(record.row).traits.testAnyFlags(Trait::Erb | Trait::Repeated);
        return m_old && m_new && isFromErb && m_from.volatileSources.get().contains({m_name, {}, {}});
    }

    void compare(RowRef old, RowRef now)
    {
        const RowRef either = now ? now : old;
        RecordChange change{m_name, either.label()};
        if (!old)
            change.kind = Kind::Added;
        else if (!now)
            change.kind = Kind::Removed;
        for (const ColumnOnBothSides& column : std::as_const(m_columns)) {
            if (const auto cell = compareCells(old, now, column))
                change.cells.append(*cell);
        }
        if (const auto lists = compareLists(old, now); !lists.isEmpty() && !mayComeByChance(either))
            change.cells += lists;
        if (change.kind == Kind::Changed && change.cells.isEmpty())
            return;
        if (change.kind != Kind::Changed && mayComeByChance(either))
            return;
        m_changes.append(change);
    }

    std::optional<CellDifference> compareCells(RowRef old, RowRef now, const ColumnOnBothSides& column)
    {
        CellOnSide was = cellOf(*m_from.snapshot, old, column.oldIndex);
        CellOnSide is = cellOf(m_to, now, column.newIndex);
        const bool isOnBothSides = old && now;
        const bool isSameErb = isOnBothSides && !was.source.isEmpty() && was.source == is.source;
        if (isSameErb && !was.isArbitrary && !is.isArbitrary && areAlike(was, is, column.type))
            return std::nullopt;
        const auto isVolatile = [&](const CellOnSide& side) {
            return !side.source.isEmpty() && m_from.volatileSources.get().contains({m_name, column.name, side.source});
        };
        // What an added record's ERB follows is not known, so it is shown as it is written, but for links and loops.
        const bool isNewErb = !old && !is.source.isEmpty() && is.version.name.isEmpty() &&
                              !now.set->recordOf(now.row).traits.testFlag(Trait::Repeated);
        // Finding out what is volatile costs a second evaluation.
        if (!was.isArbitrary)
            was.isArbitrary = isVolatile(was);
        const bool replacesArbitrary = was.isArbitrary && !is.source.isEmpty();
        if (!is.isArbitrary)
            is.isArbitrary = isNewErb || replacesArbitrary || isVolatile(is);
        if (isOnBothSides && was.isArbitrary && is.isArbitrary) {
            addChangedVariables(was, is);
            if (essenceOf(was.source) == essenceOf(is.source))
                return std::nullopt;
        } else if (isOnBothSides && areAlike(was, is, column.type)) {
            return std::nullopt;
        }
        const Origin origin = now ? is.origin : was.origin;
        if (!isOnBothSides && isOneOf(origin, Origin::Absent, Origin::GeneratedId, Origin::Timestamp))
            return std::nullopt;
        return CellDifference{column.name, stableVersionOf(was), stableVersionOf(is)};
    }

    /// By variable, the tags of the file that begin by assigning it.
    const QMap<QString, QString>& assignmentsIn(const FixtureFile& file)
    {
        static const QRegularExpression assignment(uR"(<%-?\s*([@\w]+) *(?:\|\|)?=[^=].*?%>)"_s,
                                                   QRegularExpression::DotMatchesEverythingOption);
        const auto [tags, isNew] = m_assignments.try_emplace(&file);
        if (isNew) {
            for (const auto& match : assignment.globalMatch(file.source->text()))
                tags->second[match.captured(1)] += match.captured().simplified();
        }
        return tags->second;
    }

    /// A password's digest is often made once, at the top of the file.
    void addChangedVariables(CellOnSide& was, CellOnSide& is)
    {
        const QMap<QString, QString>& before = assignmentsIn(*was.file);
        const QMap<QString, QString>& after = assignmentsIn(*is.file);
        for (auto tag = after.cbegin(); tag != after.cend(); ++tag) {
            if (before.value(tag.key(), *tag) == *tag)
                continue;
            if (is.source.contains(QRegularExpression(uR"((?<![\w.])%1\b)"_s.arg(tag.key())))) {
                was.source.prepend(before.value(tag.key()));
                is.source.prepend(*tag);
            }
        }
    }

    [[nodiscard]] static bool areAlike(const CellOnSide& was, const CellOnSide& is, ColumnType type)
    {
        // A column that goes takes nothing from a record that has never filled it.
        if (!is.version.hasColumn && was.origin == Origin::Absent)
            return true;
        const auto isClock = [](const CellOnSide& side) {
            return side.origin == Origin::Timestamp || !side.version.hasColumn;
        };
        if (isClock(was) && isClock(is))
            return true;
        if (was.isArbitrary || is.isArbitrary)
            return !was.source.isEmpty() && was.source == is.source;
        return areEqual(was.version.value, is.version.value, type);
    }

    /// What a report can say of the cell that is the same in each run.
    [[nodiscard]] static CellVersion stableVersionOf(const CellOnSide& side)
    {
        if (side.origin == Origin::Timestamp)
            return {Tr::tr("the time of the load")};
        if (side.isArbitrary)
            return CellVersion{side.source};
        return side.version;
    }

    [[nodiscard]] static QList<CellDifference> compareLists(RowRef old, RowRef now)
    {
        const QMap<QString, QStringList> before = listsOf(old);
        const QMap<QString, QStringList> after = listsOf(now);
        QStringList keys = after.keys() + before.keys();
        keys.removeDuplicates();
        const auto versionOf = [](const QStringList& labels) {
            if (labels.isEmpty())
                return CellVersion();
            return CellVersion{Value::fromStrings(labels)};
        };
        QList<CellDifference> changes;
        for (const QString& key : std::as_const(keys)) {
            if (before.value(key) != after.value(key))
                changes.append({key, versionOf(before.value(key)), versionOf(after.value(key))});
        }
        return changes;
    }

    const Revision& m_from;
    const Snapshot& m_to;
    QString m_name;
    SetPtr m_old;
    SetPtr m_new;
    QList<ColumnOnBothSides> m_columns;
    std::map<const FixtureFile*, QMap<QString, QString>> m_assignments;
    RecordChanges m_changes;
};

} // namespace

QString CellDifference::shownFrom() const
{
    return shown(from, to);
}

QString CellDifference::shownTo() const
{
    return shown(to, from);
}

Result<> requireComparable(const Snapshot& from, const Snapshot& to)
{
    for (const auto& [side, other] : {std::pair(&from, &to), std::pair(&to, &from)}) {
        for (const Finding& error : side->blockers) {
            if (!error.set.isEmpty() || !error.source)
                continue;
            const auto isSameError = [&error](const Finding& theirs) {
                return theirs.set.isEmpty() && theirs.rule == error.rule;
            };
            if (std::ranges::none_of(other->blockers, isSameError))
                return error.source->errorAt(error.span.begin, error.message);
        }
    }
    return {};
}

Result<RecordChanges> diffSet(const Revision& from, const Snapshot& to, const QString& set)
{
    return SetDiff(from, to, set).run();
}

QStringList setsToCompare(const Snapshot& from, const Snapshot& to)
{
    QStringList names;
    for (const SetPtr& set : from.sets + to.sets)
        names.append(set->name);
    names.sort();
    names.removeDuplicates();
    for (const SetPtr& set : to.sets) {
        QStringList paths;
        for (const FilePtr& file : set->allFiles())
            paths.append(file->source->path());
        // The copy of a commit is gone by now, and had no link that leads out of it.
        if (QFileInfo::exists(to.root) && !outsideRepository(to.root, paths).isEmpty())
            names.removeAll(set->name);
    }
    return names;
}

} // namespace fixtura
