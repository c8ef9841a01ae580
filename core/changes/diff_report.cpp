#include "core/changes/diff_report.h"

#include "core/base/json.h"
#include "core/source/text_edit.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using Kind = RecordChange::Kind;

struct ShownCell {
    QString column;
    QString from;
    QString to;
};

/// One record, or several with the same change.
struct Entry {
    Kind kind = Kind::Changed;
    QStringList labels;
    QList<ShownCell> cells;
};

ShownCell showCell(const CellDifference& cell)
{
    constexpr qsizetype longest = 80;
    constexpr qsizetype context = 20;
    const QString from = cell.shownFrom();
    const QString to = cell.shownTo();
    qsizetype skipped = 0;
    if (std::max(from.size(), to.size()) > longest)
        skipped = std::max<qsizetype>(difference(from, to).span.begin - context, 0);
    const auto cut = [&](const QString& text) {
        QString line = text.mid(skipped);
        if (skipped > 0)
            line.prepend(u'…');
        return abridged(line.replace(u'\n', u'↵'), longest);
    };
    return {cell.column, cut(from), cut(to)};
}

QList<Entry> entriesOf(std::span<const RecordChange> changes)
{
    constexpr qsizetype fewestToFold = 4;
    QHash<QStringList, QStringList> labelsByChange;
    const auto keyOf = [](const CellDifference& cell) {
        return QStringList{cell.column, cell.shownFrom(), cell.shownTo()};
    };
    for (const RecordChange& change : changes) {
        if (change.kind != Kind::Changed)
            continue;
        for (const CellDifference& cell : change.cells)
            labelsByChange[keyOf(cell)].append(change.label);
    }
    QList<Entry> shared;
    QList<Entry> single;
    for (const RecordChange& change : changes) {
        Entry entry{change.kind, {change.label}};
        if (change.kind == Kind::Removed) {
            single.append(entry);
            continue;
        }
        for (const CellDifference& cell : change.cells) {
            const QStringList labels = labelsByChange.value(keyOf(cell));
            if (change.kind != Kind::Changed || labels.size() < fewestToFold)
                entry.cells.append(showCell(cell));
            else if (labels.first() == change.label)
                shared.append({Kind::Changed, labels, {showCell(cell)}});
        }
        if (change.kind != Kind::Changed || !entry.cells.isEmpty())
            single.append(entry);
    }
    return shared + single;
}

/// The changes come set by set.
QList<std::pair<QString, QList<Entry>>> entriesBySet(const RecordChanges& changes)
{
    QList<std::pair<QString, QList<Entry>>> sets;
    for (auto first = changes.begin(); first != changes.end();) {
        const auto end = std::find_if(first, changes.end(), [&](const auto& other) { return other.set != first->set; });
        sets.append({first->set, entriesOf({&*first, size_t(end - first)})});
        first = end;
    }
    return sets;
}

using Quoter = std::function<QString(const QString&)>;

QString subjectOf(const Entry& entry, const Quoter& quoted)
{
    constexpr qsizetype mostNamed = 3;
    if (entry.labels.size() == 1)
        return quoted(entry.labels.first());
    QStringList named;
    for (const QString& label : entry.labels.mid(0, mostNamed))
        named.append(quoted(label));
    return Tr::tr("%n record(s)", nullptr, int(entry.labels.size())) + u" (%1, …)"_s.arg(named.join(u", "_s));
}

QStringList valuesOf(const Entry& entry, const Quoter& quoted)
{
    QStringList values;
    for (const auto& [column, from, to] : entry.cells) {
        if (entry.kind == Kind::Added)
            values.append(u"%1: %2"_s.arg(quoted(column), quoted(to)));
        else
            values.append(u"%1: %2 → %3"_s.arg(quoted(column), quoted(from), quoted(to)));
    }
    return values;
}

/// In a code span, text can be no link, mention, image or HTML.
QString asCodeInTable(const QString& text)
{
    const QString fence(longestRunOf(text, u'`') + 1, u'`');
    // A backslash before a bar would escape the bar's own backslash.
    QString inner = text.simplified().replace(u"\\|"_s, u"\\\u200B|"_s).replace(u'|', u"\\|"_s);
    if (inner.isEmpty())
        inner = u" "_s;
    else if (inner.contains(u'`'))
        inner = u' ' + inner + u' ';
    return fence + inner + fence;
}

Value jsonOf(const Value& value)
{
    if (value.is(Value::Kind::Date))
        return value.toString();
    return value;
}

} // namespace

QString nameOf(RecordChange::Kind kind)
{
    return QStringList{u"added"_s, u"removed"_s, u"changed"_s}.at(qsizetype(kind));
}

QString titleOf(RecordChange::Kind kind)
{
    switch (kind) {
    case Kind::Added: return Tr::tr("added");
    case Kind::Removed: return Tr::tr("removed");
    case Kind::Changed: break;
    }
    return Tr::tr("changed");
}

QString summaryOf(const RecordChanges& changes)
{
    const auto count = [&](Kind kind) { return std::ranges::count(changes, kind, &RecordChange::kind); };
    return Tr::tr("%1 added, %2 changed, %3 removed")
        .arg(count(Kind::Added))
        .arg(count(Kind::Changed))
        .arg(count(Kind::Removed));
}

QString diffAsJson(const RecordChanges& changes)
{
    Value::List records;
    for (const RecordChange& change : changes) {
        Value::List cells;
        for (const auto& [column, from, to] : change.cells) {
            Value::Map cell{{u"column"_s, column}, {u"from"_s, jsonOf(from.value)}, {u"to"_s, jsonOf(to.value)}};
            if (!from.name.isEmpty())
                cell.emplace_back(u"from_name"_s, from.name);
            if (!to.name.isEmpty())
                cell.emplace_back(u"to_name"_s, to.name);
            cells.emplace_back(cell);
        }
        records.emplace_back(Value::Map{{u"set"_s, change.set},
                                        {u"label"_s, change.label},
                                        {u"change"_s, nameOf(change.kind)},
                                        {u"cells"_s, cells}});
    }
    return toJson(records, JsonStyle::Indented) + u'\n';
}

QStringList diffAsLines(const RecordChanges& changes)
{
    const Quoter asItIs = [](const QString& text) { return text; };
    QStringList lines;
    for (const auto& [set, entries] : entriesBySet(changes)) {
        lines.append(set);
        for (const Entry& entry : entries) {
            lines.append(u"  %1 %2"_s.arg(u"+-~"_s.at(qsizetype(entry.kind)), subjectOf(entry, asItIs)));
            for (const QString& value : valuesOf(entry, asItIs))
                lines.append(u"      "_s + value);
        }
    }
    return lines;
}

QString diffAsMarkdown(const RecordChanges& changes)
{
    // GitHub takes no longer comment than 65,536 characters.
    constexpr qsizetype mostCharacters = 60'000;
    constexpr qsizetype mostOpenEntries = 10;
    QString text = u"### %1\n\n"_s.arg(Tr::tr("Changes to fixtures"));
    if (changes.isEmpty())
        return text + Tr::tr("No row differs.") + u'\n';
    text += summaryOf(changes) + u'\n';
    const QString header =
        u"| %1 | %2 | %3 |\n|---|---|---|\n"_s.arg(Tr::tr("Record"), Tr::tr("Change"), Tr::tr("Values"));
    qsizetype leftOut = 0;
    for (const auto& [set, entries] : entriesBySet(changes)) {
        QString table;
        for (const Entry& entry : entries) {
            const QString line = u"| %1 | %2 | %3 |\n"_s.arg(subjectOf(entry, asCodeInTable), titleOf(entry.kind),
                                                             valuesOf(entry, asCodeInTable).join(u"<br>"_s));
            if (text.size() + table.size() + line.size() > mostCharacters)
                ++leftOut;
            else
                table += line;
        }
        if (table.isEmpty())
            continue;
        text += u"\n#### %1\n\n"_s.arg(asCodeInTable(set));
        if (entries.size() <= mostOpenEntries)
            text += header + table;
        else
            text += u"<details><summary>%1</summary>\n\n%2\n</details>\n"_s.arg(
                Tr::tr("%n change(s)", nullptr, int(entries.size())), header + table);
    }
    if (leftOut > 0)
        text += u'\n' + Tr::tr("There is no room for %n more change(s).", nullptr, int(leftOut)) + u'\n';
    return text;
}

} // namespace fixtura
