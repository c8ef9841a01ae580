#include "core/changes/row_diff.h"

#include "core/resolve/cast.h"
#include "core/source/files.h"

#include <QFileInfo>

#include <algorithm>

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
    /// The value is made up or unknown, whatever its column.
    bool isArbitrary = false;
};

QString shown(const CellVersion& version, const CellVersion& other)
{
    if (!version.hasColumn)
        return Tr::tr("(no column)");
    if (version.value.isNull())
        return u"NULL"_s;
    const QString text = version.value.toStrings().join(u", "_s);
    if (version.name.isEmpty())
        return text.isEmpty() ? u"\"\""_s : text;
    return version.name == other.name ? u"%1 (%2)"_s.arg(version.name, text) : version.name;
}

QString nameOfValue(const Snapshot& snapshot, RowRef record, int column)
{
    const FixtureSet& set = *record.set;
    for (const Link& link : set.linksOf(record.row)) {
        if (link.column != column)
            continue;
        const RowRef target = snapshot.follow(set, link);
        return target ? target.label() : link.label;
    }
    const Model* model = set.row(record.row).model;
    const Column& definition = set.columns[column];
    return model ? enumName(model->enums.value(definition.name), set.cell(record.row, column).value, definition)
                 : QString();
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
        side.isArbitrary = field->traits.testAnyFlags(Trait::Failed | Trait::MadeUp | Trait::StandIn);
        // Each revision is evaluated in a folder of its own.
        if (cell.value.isText())
            side.version.value = cell.value.toString().replace(snapshot.root, u"Rails.root"_s);
    }
    return side;
}

/// Quotes and spaces in and around a tag make no difference to what it gives.
QString essenceOf(QString source)
{
    return source.removeIf([](QChar c) { return c.isSpace() || c == u'"' || c == u'\''; });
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
                const auto error = std::ranges::find(file.findings, Severity::Error, &Finding::severity);
                return error == file.findings.end() ? set->requireReadable().error()
                                                    : file.source->errorAt(error->span.begin, error->message);
            }
            addColumnsOf(*set);
        }
        for (int row = 0; m_new && row < m_new->rowCount(); ++row) {
            const int oldRow = m_old ? m_old->findLabel(m_new->labelOf(row)) : -1;
            compare(oldRow < 0 ? RowRef() : RowRef{m_old.get(), oldRow}, {m_new.get(), row});
        }
        for (int row = 0; m_old && row < m_old->rowCount(); ++row) {
            if (!m_new || m_new->findLabel(m_old->labelOf(row)) < 0)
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
        bool isVolatile = false;
    };

    void addColumnsOf(const FixtureSet& set)
    {
        for (const Column& column : set.columns) {
            const QString& name = column.name;
            if (std::ranges::count(m_columns, name, &ColumnOnBothSides::name) == 0) {
                m_columns.append({name, m_old ? m_old->columnIndex(name) : -1, m_new ? m_new->columnIndex(name) : -1,
                                  m_from.volatileColumns.contains({m_name, name})});
            }
        }
    }

    /// Whether ERB makes other records or lists each time, so that it says nothing that this one is missing.
    [[nodiscard]] bool mayComeByChance(RowRef record) const
    {
        return m_old && m_new && m_from.volatileColumns.contains({m_name, QString()}) &&
               record.set->recordOf(record.row).traits.testAnyFlags(Trait::Erb | Trait::Repeated);
    }

    void compare(RowRef old, RowRef now)
    {
        const RowRef either = now ? now : old;
        RecordChange change{m_name, either.label()};
        if (!old || !now)
            change.kind = now ? Kind::Added : Kind::Removed;
        for (const ColumnOnBothSides& column : std::as_const(m_columns)) {
            if (const auto cell = compareCells(old, now, column))
                change.cells.append(*cell);
        }
        if (!mayComeByChance(either))
            change.cells += compareLists(old, now);
        if (change.kind == Kind::Changed ? !change.cells.isEmpty() : !mayComeByChance(either))
            m_changes.append(change);
    }

    [[nodiscard]] std::optional<CellDifference> compareCells(RowRef old, RowRef now,
                                                             const ColumnOnBothSides& column) const
    {
        const CellOnSide was = cellOf(*m_from.snapshot, old, column.oldIndex);
        const CellOnSide is = cellOf(m_to, now, column.newIndex);
        if (old && now && areAlike(was, is, column.isVolatile))
            return std::nullopt;
        const bool isOfOneSide = !old || !now;
        const Origin origin = now ? is.origin : was.origin;
        const bool isDerived = origin == Origin::Absent || origin == Origin::GeneratedId || origin == Origin::Timestamp;
        if (isOfOneSide && isDerived)
            return std::nullopt;
        // Whether new ERB follows chance is not known, so only a link's is shown by its value.
        const bool showsErb = column.isVolatile || (!old && is.version.name.isEmpty());
        return CellDifference{column.name, stableVersionOf(was, showsErb), stableVersionOf(is, showsErb)};
    }

    [[nodiscard]] static bool areAlike(const CellOnSide& was, const CellOnSide& is, bool isVolatile)
    {
        // A column that goes takes nothing from a record that has never filled it.
        if (!is.version.hasColumn && was.origin == Origin::Absent)
            return true;
        const auto isClock = [](const CellOnSide& side) {
            return side.origin == Origin::Timestamp || !side.version.hasColumn;
        };
        if (isClock(was) && isClock(is))
            return true;
        const bool isArbitrary = was.isArbitrary || is.isArbitrary;
        const bool isSameErb = !was.source.isEmpty() && essenceOf(was.source) == essenceOf(is.source);
        if (isSameErb && (isVolatile || isArbitrary))
            return true;
        return !isArbitrary && areEqual(was.version.value, is.version.value);
    }

    /// What a report can say of the cell that is the same in each run.
    [[nodiscard]] static CellVersion stableVersionOf(const CellOnSide& side, bool showsErb)
    {
        if (side.origin == Origin::Timestamp)
            return {Tr::tr("the time of the load")};
        const bool differsEachTime = !side.source.isEmpty() && (side.isArbitrary || showsErb);
        return differsEachTime ? CellVersion{side.source} : side.version;
    }

    /// A column that changes its type may still hold what it held.
    [[nodiscard]] static bool areEqual(const Value& one, const Value& other)
    {
        return one == other || (!one.isNull() && !other.isNull() && one.toString() == other.toString());
    }

    [[nodiscard]] static QList<CellDifference> compareLists(RowRef old, RowRef now)
    {
        const QMap<QString, QStringList> before = listsOf(old);
        const QMap<QString, QStringList> after = listsOf(now);
        QStringList keys = after.keys() + before.keys();
        keys.removeDuplicates();
        const auto versionOf = [](const QStringList& labels) {
            return CellVersion{labels.isEmpty() ? Value() : Value::fromStrings(labels)};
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
