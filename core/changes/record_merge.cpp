#include "core/changes/record_merge.h"

#include "core/changes/yaml_outline.h"
#include "core/formats/readers.h"
#include "core/source/conflict_markers.h"
#include "core/source/text_merge.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <list>

namespace fixtura
{
namespace
{

template <typename T>
struct Versions {
    T base;
    T ours;
    T theirs;
};

/// Nothing if the two sides have changed it in different ways.
template <typename T>
std::optional<T> changedVersion(const T& base, const T& ours, const T& theirs)
{
    if (ours == base)
        return theirs;
    if (theirs == base || theirs == ours)
        return ours;
    return std::nullopt;
}

QStringList keysOf(const Outline& outline, std::optional<OutlineEntry::Kind> kind = std::nullopt)
{
    QStringList keys;
    for (const OutlineEntry& entry : outline) {
        if (!kind || entry.kind == *kind)
            keys.append(entry.key);
    }
    return keys;
}

QHash<QString, OutlineEntry> byKey(const Outline& outline)
{
    QHash<QString, OutlineEntry> entries;
    for (const OutlineEntry& entry : outline)
        entries.insert(entry.key, entry);
    return entries;
}

bool isReordered(const Outline& base, const Outline& side)
{
    const auto among = [](const Outline& outline, const Outline& other) {
        const QHash<QString, OutlineEntry> others = byKey(other);
        QStringList keys = keysOf(outline);
        keys.removeIf([&](const QString& key) { return !others.contains(key); });
        return keys;
    };
    return among(base, side) != among(side, base);
}

/// The keys of both sides. One that only `second` has follows its predecessor there, and what `first` has added there.
QStringList interleave(const QStringList& first, const QStringList& second)
{
    const QSet<QString> inSecond(second.begin(), second.end());
    std::list<QString> order(first.begin(), first.end());
    QHash<QString, std::list<QString>::iterator> places;
    for (auto place = order.begin(); place != order.end(); ++place)
        places.insert(*place, place);
    auto next = order.begin();
    for (const QString& key : second) {
        if (const auto place = places.constFind(key); place != places.cend()) {
            next = std::next(*place);
            continue;
        }
        // A YAML merge overwrites the keys above it.
        while (key != u"<<" && next != order.end() && !inSecond.contains(*next))
            ++next;
        order.insert(next, key);
    }
    return {order.begin(), order.end()};
}

/// Whether the two sides have given one entry different new keys.
bool isRenamedTwice(const Versions<Outline>& outlines)
{
    const auto valuesOfKeysNotIn = [](const Outline& outline, const Outline& one, const Outline& other) {
        const QHash<QString, OutlineEntry> known = byKey(one + other);
        QSet<QString> values;
        for (const OutlineEntry& entry : outline) {
            if (!known.contains(entry.key))
                values.insert(entry.text.section(u':', 1));
        }
        return values;
    };
    const auto& [base, ours, theirs] = outlines;
    const QSet<QString> newInBoth = valuesOfKeysNotIn(ours, base, theirs) & valuesOfKeysNotIn(theirs, base, ours);
    return newInBoth.intersects(valuesOfKeysNotIn(base, ours, theirs));
}

/// A comment can stand above another entry on each side, and must not then stand above both.
void dropDoubledComments(Outline& merged, const Versions<Outline>& outlines)
{
    const auto countsIn = [](const Outline& outline) {
        QHash<QString, int> counts;
        for (const OutlineEntry& entry : outline)
            ++counts[entry.lead.trimmed()];
        return counts;
    };
    const Versions<QHash<QString, int>> counts{countsIn(outlines.base), countsIn(outlines.ours),
                                               countsIn(outlines.theirs)};
    QHash<QString, int> seen;
    for (OutlineEntry& entry : merged) {
        const QString comment = entry.lead.trimmed();
        const int wanted = counts.ours[comment] + counts.theirs[comment] - counts.base[comment];
        if (comment.isEmpty() || !counts.base.contains(comment))
            continue;
        if (++seen[comment] > std::max(wanted, 1))
            entry.lead.truncate(entry.lead.indexOf(comment.front()));
    }
}

/// What YAML makes of a text, as far as that shows a merge to have gone wrong although no line was in conflict.
struct Reading {
    explicit Reading(const QString& text)
    {
        static const QRegularExpression name(uR"((?m)^:?([^\s#-][^:\n]*):(?=\s|$)|(?<=: )(&[\w-]+))"_s);
        const QString masked = withoutTags(text);
        const auto document = readYaml(masked);
        isReadable = bool(document);
        for (const auto& match : name.globalMatch(masked))
            count(match.captured(match.lastCapturedIndex()));
        if (!document)
            return;
        for (const auto& [label, record] : document->entries()) {
            labels.insert(label.toString());
            if (!record[u"id"].isNull())
                count(u"id: "_s + record[u"id"].toString());
        }
    }

    void count(const QString& name)
    {
        if (seen.contains(name))
            repeated.insert(name);
        seen.insert(name);
    }

    bool isReadable = false;
    QSet<QString> labels;
    /// Labels, anchors and ids.
    QSet<QString> seen;
    QSet<QString> repeated;
};

bool hasNewFlaws(const QString& text, const Versions<QString>& texts)
{
    const Reading merged(text);
    const Reading ours(texts.ours);
    const Reading theirs(texts.theirs);
    if (!(ours.repeated + theirs.repeated).contains(merged.repeated))
        return true;
    if (!ours.isReadable || !theirs.isReadable)
        return false;
    const QSet<QString> added = ours.labels + theirs.labels - Reading(texts.base).labels;
    return !merged.isReadable || !merged.labels.contains(added + (ours.labels & theirs.labels));
}

/// Whether entries may be moved about. It is unsure which of them a changed loop or condition would hold, and to a
/// block of text that keeps its blank lines, those above the next entry belong too.
bool allowsMergingByRecord(const Versions<QString>& texts)
{
    static const QRegularExpression keepsBlankLines(uR"(: +[|>]\d?\+)"_s);
    const QStringList statements = statementsIn(texts.base);
    if (statements != statementsIn(texts.ours) || statements != statementsIn(texts.theirs))
        return false;
    return !texts.ours.contains(keepsBlankLines) && !texts.theirs.contains(keepsBlankLines);
}

class Merger
{
public:
    explicit Merger(QString lineBreak) : m_lineBreak(std::move(lineBreak)) {}

    MergedFile run(const Versions<QString>& texts)
    {
        const auto base = outlineOfBlock(texts.base);
        const auto ours = outlineOfBlock(texts.ours);
        const auto theirs = outlineOfBlock(texts.theirs);
        std::optional<QStringList> records;
        if (base && ours && theirs && allowsMergingByRecord(texts))
            records = mergeOutlines({*base, *ours, *theirs}, &Merger::mergeRecord);
        QString text;
        if (records)
            text = records->join(QString());
        else
            text = mergeLines(texts);
        if (m_conflicts == 0 && hasNewFlaws(text, texts))
            return {conflictWhereTheyDiffer(texts), true};
        return {text, m_conflicts > 0};
    }

private:
    /// For a pair that both sides have changed.
    using PairMerger = QString (Merger::*)(const Versions<QString>&);

    QString conflict(const Versions<QString>& texts)
    {
        ++m_conflicts;
        return markedConflict(texts.ours, texts.theirs, m_lineBreak);
    }

    QString conflictWhereTheyDiffer(const Versions<QString>& texts)
    {
        QStringList ours = texts.ours.split(u'\n');
        QStringList theirs = texts.theirs.split(u'\n');
        QString above;
        QString below;
        ours.removeLast();
        theirs.removeLast();
        const auto bothHaveLines = [&] { return !ours.isEmpty() && !theirs.isEmpty(); };
        while (bothHaveLines() && ours.first() == theirs.first()) {
            above += ours.takeFirst() + u'\n';
            theirs.removeFirst();
        }
        while (bothHaveLines() && ours.last() == theirs.last()) {
            below.prepend(ours.takeLast() + u'\n');
            theirs.removeLast();
        }
        const auto joined = [](QStringList lines) { return (lines << QString()).join(u'\n'); };
        return above + conflict({{}, joined(ours), joined(theirs)}) + below;
    }

    QString mergeLines(const Versions<QString>& texts)
    {
        const TextMerge merge = TextMerge::of(texts.base, texts.ours, texts.theirs);
        const SourceFile preferringOurs({}, merge.preferringMine);
        QString text;
        int done = 0;
        for (const TextConflict& lines : merge.conflicts) {
            const int begin = preferringOurs.offsetOf({lines.line});
            text += preferringOurs.at({done, begin}).toString() + conflict({{}, lines.mine, lines.theirs});
            done = begin + int(lines.mine.size());
        }
        return text + merge.preferringMine.mid(done);
    }

    /// Comments and blank lines, in which white space alone is no conflict.
    QString mergeRemarks(const Versions<QString>& texts)
    {
        const auto changed = changedVersion(texts.base, texts.ours, texts.theirs);
        if (changed)
            return *changed;
        if (texts.ours.trimmed() == texts.base.trimmed())
            return texts.theirs;
        if (texts.theirs.trimmed() == texts.base.trimmed())
            return texts.ours;
        return mergeLines(texts);
    }

    /// The text of each entry that stays. Nothing if it is unsure which entries a loop or a condition would hold.
    std::optional<QStringList> mergeOutlines(const Versions<Outline>& outlines, PairMerger mergePair)
    {
        const QStringList code = keysOf(outlines.base, OutlineEntry::Kind::Code);
        if (code != keysOf(outlines.ours, OutlineEntry::Kind::Code) ||
            code != keysOf(outlines.theirs, OutlineEntry::Kind::Code))
            return std::nullopt;
        const bool areOursReordered = isReordered(outlines.base, outlines.ours);
        const bool areTheirsReordered = isReordered(outlines.base, outlines.theirs);
        if (!code.isEmpty() && (areOursReordered || areTheirsReordered))
            return std::nullopt;
        if (isRenamedTwice(outlines))
            return std::nullopt;
        QStringList leading = keysOf(outlines.ours);
        QStringList following = keysOf(outlines.theirs);
        if (areTheirsReordered && !areOursReordered)
            std::swap(leading, following);
        const QStringList order = interleave(leading, following);
        const Versions<QHash<QString, OutlineEntry>> entries{byKey(outlines.base), byKey(outlines.ours),
                                                             byKey(outlines.theirs)};
        Outline merged;
        for (const QString& key : order)
            merged.append(mergeEntry({entries.base[key], entries.ours[key], entries.theirs[key]}, mergePair));
        dropDoubledComments(merged, outlines);
        QStringList texts;
        for (const OutlineEntry& entry : std::as_const(merged))
            texts.append(entry.lead + entry.text);
        texts.removeAll(QString());
        return texts;
    }

    /// A side that lacks the entry has one without a key.
    OutlineEntry mergeEntry(const Versions<OutlineEntry>& entry, PairMerger mergePair)
    {
        const auto& [base, ours, theirs] = entry;
        const Versions<QString> texts{base.text, ours.text, theirs.text};
        const Versions<QString> whole{base.lead + base.text, ours.lead + ours.text, theirs.lead + theirs.text};
        if (ours.kind == OutlineEntry::Kind::Margin)
            return {.text = mergeRemarks(texts)};
        const auto changed = changedVersion(base.text, ours.text, theirs.text);
        if (ours.key.isEmpty() || theirs.key.isEmpty()) {
            if (base.key.isEmpty() && ours.key.isEmpty())
                return theirs;
            if (base.key.isEmpty())
                return ours;
            // One side has deleted it, which holds unless the other has changed it or its comment.
            const QString comment = QString(ours.lead + theirs.lead).trimmed();
            const bool hasNewComment = !comment.isEmpty() && comment != base.lead.trimmed();
            if (changed && !hasNewComment)
                return {};
            return {.text = conflict(whole)};
        }
        const QString lead = mergeRemarks({base.lead, ours.lead, theirs.lead});
        if (changed)
            return {.lead = lead, .text = *changed};
        // Two new records with one label need not be meant as one record.
        if (base.key.isEmpty())
            return {.lead = lead, .text = conflict(texts)};
        return {.lead = lead, .text = (this->*mergePair)(texts)};
    }

    QString mergeRecord(const Versions<QString>& texts)
    {
        const auto base = RecordOutline::of(texts.base);
        const auto ours = RecordOutline::of(texts.ours);
        const auto theirs = RecordOutline::of(texts.theirs);
        if (!base || !ours || !theirs)
            return conflict(texts);
        if (ours->separator != theirs->separator || ours->indentation != theirs->indentation)
            return conflict(texts);
        const auto opening = changedVersion(base->opening, ours->opening, theirs->opening);
        const auto closing = changedVersion(base->closing, ours->closing, theirs->closing);
        const int earlierConflicts = m_conflicts;
        const auto keys = mergeOutlines({base->keys, ours->keys, theirs->keys}, &Merger::mergeLines);
        // Markers need lines of their own, which the keys of a flow mapping do not have.
        const bool hasConflictWithinLine = m_conflicts > earlierConflicts && !ours->separator.isEmpty();
        if (!opening || !closing || !keys || hasConflictWithinLine)
            return conflict(texts);
        return *opening + keys->join(ours->separator) + *closing;
    }

    QString m_lineBreak;
    int m_conflicts = 0;
};

} // namespace

MergedFile mergeFixtureFile(const QString& base, const QString& ours, const QString& theirs)
{
    if (const auto changed = changedVersion(base, ours, theirs))
        return {*changed};
    const QString lineBreak = SourceFile({}, ours.isEmpty() ? theirs : ours).lineBreak();
    // So that another record can follow the last line, and a change of line ends is not one of every record.
    const auto inLines = [&](QString text) {
        if (!text.isEmpty() && !text.endsWith(u'\n'))
            text += u'\n';
        return text.replace(u"\r\n"_s, u"\n"_s).replace(u'\n', lineBreak);
    };
    MergedFile merged = Merger(lineBreak).run({inLines(base), inLines(ours), inLines(theirs)});
    // At the end of a block of text, a line break would be a part of its value.
    if (!merged.hasConflicts && !ours.isEmpty() && !ours.endsWith(u'\n') && !theirs.endsWith(u'\n'))
        merged.text.chop(lineBreak.size());
    return merged;
}

} // namespace fixtura
