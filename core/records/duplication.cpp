#include "core/records/duplication.h"

#include "core/base/identify.h"
#include "core/base/ranges.h"
#include "core/edit/undeclared_links.h"
#include "core/new_records/record_maker.h"
#include "core/resolve/resolver.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

/// The field's source with another label in its call of `identify`. Null if it has no such call.
QString withOtherIdentify(RowRef record, int field, const QString& label, const QString& newLabel)
{
    static const QRegularExpression symbol(uR"(\A[a-zA-Z_]\w*\z)"_s);
    const Field* written = record.set->fieldAt(record.row, field);
    if (!written || !written->traits.testFlag(Trait::Erb) || !newLabel.contains(symbol))
        return {};
    QString source = record.set->fileOf(record.row).source->at(written->valueSpan).toString();
    const QRegularExpression call(uR"(identify[( ]\s*[:"']+\K%1(?![\w-]))"_s.arg(QRegularExpression::escape(label)));
    if (!source.contains(call))
        return {};
    return source.replace(call, newLabel);
}

class Duplicator
{
public:
    Duplicator(const Snapshot& snapshot, ChangeSet& edits) : m_snapshot(snapshot), m_maker(snapshot, edits) {}

    Result<> run(const QList<Duplicate>& duplicates)
    {
        for (const Duplicate& duplicate : duplicates)
            FIXTURA_TRY(choose(duplicate));
        findUndeclaredLinks();
        // A link may need the new key of any other copy, so the keys come first.
        for (Copy& copy : m_copies)
            makeDistinct(copy);
        for (Copy& copy : m_copies) {
            relink(copy);
            FIXTURA_TRY(m_maker.editorOf(copy.set).duplicate(copy.row, copy.record));
        }
        return m_maker.finish();
    }

private:
    struct Copy {
        SetPtr set;
        int row = 0;
        NewRecord record;
        /// The columns without a belongs_to that lead to other copied records, with those copies.
        QList<std::pair<int, const Copy*>> undeclaredLinks;

        [[nodiscard]] RowRef original() const { return {set.get(), row}; }
    };

    Result<> choose(const Duplicate& duplicate)
    {
        const auto original = m_snapshot.requireRow(duplicate.set, duplicate.label);
        FIXTURA_TRY(original);
        const SetPtr set = m_snapshot.set(duplicate.set);
        QString label = duplicate.newLabel;
        if (labelsByPosition(*set) && !m_copies.empty())
            label = m_maker.labelsOf(set).take();
        else
            FIXTURA_TRY(m_maker.labelsOf(set).takeExactly(label));
        m_places.insert({set.get(), original->row}, m_copies.size());
        m_copies.push_back({set, original->row, {label}});
        return {};
    }

    void findUndeclaredLinks()
    {
        QSet<const FixtureSet*> sets;
        for (const Copy& copy : m_copies)
            sets.insert(copy.set.get());
        for (const FixtureSet* set : std::as_const(sets)) {
            for (const auto& [row, column, target] : undeclaredLinksOf(m_snapshot, *set)) {
                const auto from = m_places.constFind({set, row});
                const auto to = m_places.constFind({target.set, target.row});
                if (from != m_places.cend() && to != m_places.cend())
                    m_copies[*from].undeclaredLinks.append({column, &m_copies[*to]});
            }
        }
    }

    /// The copy of the record that the link leads to, or null.
    [[nodiscard]] const Copy* copyReachedBy(const FixtureSet& set, const Link& link) const
    {
        const RowRef target = m_snapshot.follow(set, link);
        const auto place = m_places.constFind({target.set, target.row});
        if (place == m_places.cend())
            return nullptr;
        return &m_copies[*place];
    }

    void makeDistinct(Copy& copy)
    {
        const FixtureSet& set = *copy.set;
        QStringList changed;
        for (const Link& link : set.linksOf(copy.row)) {
            if (link.column >= 0 && copyReachedBy(set, link))
                changed.append(set.columns[link.column].name);
        }
        for (const auto& [column, target] : std::as_const(copy.undeclaredLinks))
            changed.append(set.columns[column].name);
        const QString ownId = computedId(copy);
        if (!ownId.isNull())
            changed.append(set.primaryKey[0]);
        copy.record = m_maker.starterOf(copy.set).vary(copy.row, copy.record.label, changed);
        if (!ownId.isNull())
            copy.record.fields.append({set.primaryKey[0], ownId, FieldChange::Kind::Verbatim});
    }

    /// The copy's tag for an id that the original computes from its own label. Null for any other id.
    [[nodiscard]] static QString computedId(const Copy& copy)
    {
        const int key = copy.set->singleKeyIndex();
        if (key < 0)
            return {};
        return withOtherIdentify(copy.original(), copy.set->cell(copy.row, key).field, copy.original().label(),
                                 copy.record.label);
    }

    /// The copy's value in a column that links refer to. NULL if it comes from its label.
    [[nodiscard]] Value keyOf(const Copy& copy, const QString& name, size_t depth = 0) const
    {
        const FixtureSet& set = *copy.set;
        const int column = set.columnIndex(name);
        if (column < 0 || set.cell(copy.row, column).origin == Origin::GeneratedId)
            return {};
        for (const Link& link : set.linksOf(copy.row)) {
            // The depth ends a circle of records whose keys are links to one another.
            if (link.column != column || depth > m_copies.size())
                continue;
            const Copy* parent = copyReachedBy(set, link);
            if (!parent)
                continue;
            Value key = keyOf(*parent, targetColumnOf(set, link, *parent), depth + 1);
            if (key.isNull())
                key = idOfLabel(parent->record.label, set.columns[column].type == ColumnType::Uuid);
            return key;
        }
        if (name == set.primaryKey.value(0) && !computedId(copy).isNull())
            return {};
        if (const FieldChange* varied = findItem(copy.record.fields, name, &FieldChange::key))
            return varied->value;
        const Field* field = set.fieldAt(copy.row, set.cell(copy.row, column).field);
        if (field && field->value.text().contains(u"$LABEL"))
            return field->value.toString().replace(u"$LABEL"_s, copy.record.label);
        return set.cell(copy.row, column).value;
    }

    [[nodiscard]] static QString targetColumnOf(const FixtureSet& set, const Link& link, const Copy& target)
    {
        return set.targetOf(link).columns.value(0, target.set->primaryKey.value(0));
    }

    void relink(Copy& copy) const
    {
        const FixtureSet& set = *copy.set;
        // By field, since a list has a link for each item.
        QMap<int, Value> labels;
        for (const Link& link : set.linksOf(copy.row)) {
            const Copy* target = copyReachedBy(set, link);
            const Field* field = set.fieldAt(copy.row, link.field);
            if (!field || isVaried(copy, link))
                continue;
            if (!link.isByLabel) {
                if (target)
                    copy.record.fields += renumbering(copy, link, *target);
                continue;
            }
            // In the copy, $LABEL would name another record.
            const bool usesOwnLabel = field->value.text().contains(u"$LABEL");
            if (!target && !usesOwnLabel)
                continue;
            Value written = field->value;
            if (usesOwnLabel)
                written = Value(written.toString().replace(u"$LABEL"_s, copy.original().label()));
            const QString& label = target ? target->record.label : link.label;
            labels.insert(link.field, withOtherLabel(labels.value(link.field, written), link, label));
        }
        for (const auto& [column, target] : std::as_const(copy.undeclaredLinks)) {
            const LinkEnd end{target->record.label, {}, keyOf(*target, target->set->primaryKey.value(0))};
            copy.record.fields += linkTo(set, {set.columns[column].name, column}, end);
        }
        for (auto field = labels.cbegin(); field != labels.cend(); ++field) {
            const Value& original = set.fieldAt(copy.row, field.key())->value;
            if (original.toString().replace(u"$LABEL"_s, copy.record.label) != field->toString())
                copy.record.fields.append({set.keyOf(copy.row, field.key()), *field});
        }
    }

    [[nodiscard]] static bool isVaried(const Copy& copy, const Link& link)
    {
        return link.column >= 0 && copy.record.placeholders.contains(copy.set->columns[link.column].name);
    }

    /// For a link that is written as a number, or by ERB.
    [[nodiscard]] FieldChanges renumbering(const Copy& copy, const Link& link, const Copy& target) const
    {
        const FixtureSet& set = *copy.set;
        const QString& column = set.columns[link.column].name;
        const LinkEnd end{target.record.label, {}, keyOf(target, targetColumnOf(set, link, target))};
        const QString tag = withOtherIdentify(copy.original(), link.field, target.original().label(), end.label);
        if (end.key.isNull() && !tag.isNull())
            return {{column, tag, FieldChange::Kind::Verbatim}};
        // The copy keeps the original's key, and with it any column that names the class.
        return linkTo(set, {column, link.column}, end);
    }

    const Snapshot& m_snapshot;
    RecordMaker m_maker;
    std::vector<Copy> m_copies;
    QHash<std::pair<const FixtureSet*, int>, size_t> m_places;
};

} // namespace

Result<ChangeSet> duplicateRecords(const Snapshot& snapshot, const QList<Duplicate>& duplicates)
{
    ChangeSet edits;
    FIXTURA_TRY(Duplicator(snapshot, edits).run(duplicates));
    return edits;
}

} // namespace fixtura
