#include "core/import/reference_matcher.h"

#include "core/base/controls.h"
#include "core/new_records/label_maker.h"
#include "core/resolve/cast.h"
#include "core/resolve/resolver.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

QString loosened(const QString& text)
{
    return text.simplified().toCaseFolded();
}

bool isPolymorphic(const Slot& slot)
{
    return slot.association && slot.association->kind == Association::Kind::Polymorphic;
}

} // namespace

bool ReferenceMatcher::serves(const FixtureSet& set, const QString& key)
{
    const Slot slot = slotNamed(set, key);
    if (isPolymorphic(slot))
        return key == slot.key();
    return !parentTableOf(set, slot).name.isEmpty();
}

ReferenceMatcher::ReferenceMatcher(const Snapshot& snapshot, const FixtureSet& set, const QString& key)
    : m_snapshot(snapshot), m_set(set), m_slot(slotNamed(set, key)), m_table(parentTableOf(set, m_slot).name),
      m_isWithinSet(m_table == set.tableName)
{
    const QString keyColumn = parentTableOf(set, m_slot).column;
    QStringList all;
    const QList<SetPtr> targets = isPolymorphic(m_slot) ? snapshot.sets : snapshot.setsOfTable(m_table);
    for (const SetPtr& target : targets) {
        if (isPolymorphic(m_slot) && !target->model)
            continue;
        for (const Column& column : target->columns)
            all.append(column.name);
        for (int row = 0; row < target->rowCount(); ++row)
            m_candidates.append({LinkEnd::of({target.get(), row}, keyColumn), {target.get(), row}});
    }
    const Table* table = snapshot.app->schema.table(m_table);
    if (table)
        all += table->columnNames();
    QStringList naming = namingColumns();
    naming.removeIf([&](const QString& name) { return !all.contains(name); });
    QStringList ids;
    if (!keyColumn.isEmpty())
        ids = {keyColumn};
    else if (table)
        ids = table->primaryKey;
    // Under the name of its column, a reference is most likely an id.
    const QStringList labels{byLabel.toString()};
    if (key == m_slot.name && !m_slot.isList())
        m_columns = ids + labels + naming + all;
    else
        m_columns = labels + naming + ids + all;
    m_columns.removeDuplicates();
}

void ReferenceMatcher::addRows(const Sheet& sheet, const QStringList& keys, const QList<LinkEnd>& ends)
{
    for (qsizetype row = 0; row < ends.size(); ++row) {
        Candidate& candidate = m_candidates.emplace_back(Candidate{ends[row]});
        for (qsizetype column = 0; column < keys.size(); ++column) {
            if (keys[column] != m_slot.name)
                candidate.cells.insert(keys[column], sheet.cell(row, column).value.toString());
        }
    }
}

QStringList ReferenceMatcher::textsOf(const Candidate& candidate) const
{
    QString text = candidate.end.label;
    if (m_column != byLabel && !candidate.record) {
        text = candidate.cells.value(m_column);
    } else if (m_column != byLabel) {
        const FixtureSet& set = *candidate.record.set;
        const int column = set.columnIndex(m_column);
        if (column < 0)
            return {};
        text = displayText(set.cell(candidate.record.row, column).value, set.columns[column]);
    }
    if (text.isEmpty())
        return {};
    if (isPolymorphic(m_slot))
        return {text, joinPolymorphic(text, candidate.end.className)};
    return {text};
}

void ReferenceMatcher::matchBy(const QString& column)
{
    m_column = column;
    m_exact.clear();
    m_loose.clear();
    for (qsizetype place = 0; place < m_candidates.size(); ++place) {
        for (const QString& text : textsOf(m_candidates[place])) {
            m_exact[text].append(place);
            m_loose[loosened(text)].append(place);
        }
    }
}

void ReferenceMatcher::matchByBestFit(Sheet& sheet, qsizetype column)
{
    QSet<QString> texts;
    for (qsizetype row = 0; row < sheet.rowCount(); ++row) {
        for (const QString& item : itemsOf(sheet.cell(row, column).value.toString()))
            texts.insert(item);
    }
    texts -= {QString(), u"\\N"_s, u"NULL"_s};
    // An id that no record has is no reason to take the number for something else.
    const auto isId = [](const QString& text) { return makeKey({text}).is(Value::Kind::Integer); };
    const bool holdsIds = m_columns.first() != byLabel && std::ranges::all_of(texts, isId);
    QString best = m_columns.first();
    // How many texts are found at all, and how many of them as they are.
    std::pair<qsizetype, qsizetype> bestCounts;
    for (const QString& candidate : std::as_const(m_columns)) {
        if (holdsIds || bestCounts.second == texts.size())
            break;
        matchBy(candidate);
        const std::pair<qsizetype, qsizetype> counts(
            std::ranges::count_if(texts, [this](const QString& text) { return m_loose.contains(loosened(text)); }),
            std::ranges::count_if(texts, [this](const QString& text) { return m_exact.contains(text); }));
        if (counts > bestCounts) {
            bestCounts = counts;
            best = candidate;
        }
    }
    matchBy(best);
    if (best != m_columns.first() && best != byLabel) {
        sheet.report(Severity::Note, Rule::BadReference, sheet.table.header[size_t(column)].span,
                     Tr::tr("%1 is looked up by the column \"%2\".").arg(m_slot.key(), best));
    }
}

QStringList ReferenceMatcher::itemsOf(const QString& text) const
{
    static const QRegularExpression separator(uR"(\s*[,;\n]\s*)"_s);
    if (m_slot.isList())
        return text.trimmed().split(separator, Qt::SkipEmptyParts);
    return QStringList{text};
}

/// A record and the row that updates it are one.
QList<LinkEnd> ReferenceMatcher::endsAt(const QList<qsizetype>& places) const
{
    QList<LinkEnd> ends;
    for (const qsizetype place : places) {
        const LinkEnd& end = m_candidates[place].end;
        if (ends.isEmpty() || describeEnds({ends.first()}) != describeEnds({end}))
            ends.append(end);
        if (ends.size() > 1)
            break;
    }
    return ends;
}

Result<LinkEnd> ReferenceMatcher::findOne(const QString& text) const
{
    auto places = m_exact.value(text);
    if (places.isEmpty())
        places = m_loose.value(loosened(text));
    const QList<LinkEnd> ends = endsAt(places);
    const QString column = m_column == byLabel ? Tr::tr("label") : m_column;
    if (ends.size() > 1) {
        return Error{Tr::tr("Both %1 and %2 have the %3 \"%4\". Match by another column (%5).")
                         .arg(ends[0].label, ends[1].label, column, abridged(text), nameOf(Control::Match))};
    }
    if (ends.isEmpty()) {
        constexpr qsizetype fewEnoughToSearch = 2000;
        QString nearest;
        if (m_exact.size() < fewEnoughToSearch)
            nearest = nearestWord(text, m_exact.keys());
        const QString message = Tr::tr("%1 refers to no record, since none has the %2 \"%3\".");
        return Error{withSuggestion(message.arg(m_slot.key(), column, abridged(text)), nearest)};
    }
    if (m_slot.isList() && !ends[0].key.isNull())
        return Error{Tr::tr("%1 has an id of its own, so no list can name it.").arg(ends[0].label)};
    return ends[0];
}

Result<QList<LinkEnd>> ReferenceMatcher::find(const QString& text) const
{
    QList<LinkEnd> ends;
    for (const QString& item : itemsOf(text)) {
        const auto end = findOne(item);
        FIXTURA_TRY(end);
        ends.append(*end);
    }
    return ends;
}

FieldChanges ReferenceMatcher::changesFor(const QList<LinkEnd>& ends) const
{
    if (!m_slot.isList())
        return linkTo(m_set, m_slot, ends.first());
    QStringList labels;
    for (const LinkEnd& end : ends)
        labels.append(end.label);
    return {{m_slot.name, labels.join(u", "_s)}};
}

QList<LinkEnd> ReferenceMatcher::presentEnds(int row) const
{
    const int field = fieldOf(m_set, row, m_slot);
    QList<LinkEnd> ends;
    for (const Link& link : m_set.linksOf(row)) {
        if (link.field != field || link.column != m_slot.column)
            continue;
        if (const RowRef target = m_snapshot.follow(m_set, link))
            ends.append(LinkEnd::of(target));
        else if (link.isByLabel)
            ends.append({.label = link.label, .key = link.key});
        else
            ends.append({.key = link.key});
    }
    return ends;
}

QString describeEnds(const QList<LinkEnd>& ends)
{
    QStringList names;
    for (const LinkEnd& end : ends) {
        if (end.label.isEmpty())
            names.append(end.key.toString());
        else
            names.append(end.className + u':' + end.label);
    }
    names.sort();
    return names.join(u", "_s);
}

} // namespace fixtura
