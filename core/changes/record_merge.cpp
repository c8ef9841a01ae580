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

/// What shows that a merge has gone wrong although no line was in conflict.
struct Flaws {
    explicit Flaws(const QString& text)
    {
        static const QRegularExpression topLevelKey(uR"((?m)^([^\s#-][^:\n]*):(?:\s|$))"_s);
        const QString masked = withoutTags(text);
        const auto document = readYaml(masked);
        isUnreadable = !document;
        for (const auto& match : topLevelKey.globalMatch(masked))
            count(u"label "_s + match.captured(1));
        const Value records = document ? *document : Value();
        for (const auto& [label, record] : records.entries()) {
            if (!record[u"id"].isNull())
                count(u"id "_s + record[u"id"].toString());
        }
    }

    void count(const QString& name)
    {
        if (seen.contains(name))
            repeated.insert(name);
        seen.insert(name);
    }

    bool isUnreadable = false;
    QSet<QString> seen;
    /// Labels and ids.
    QSet<QString> repeated;
};

bool hasNewFlaws(const QString& merged, const Versions<QString>& texts)
{
    const Flaws flaws(merged);
    if (!flaws.isUnreadable && flaws.repeated.isEmpty())
        return false;
    const Flaws ours(texts.ours);
    const Flaws theirs(texts.theirs);
    if (flaws.isUnreadable)
        return !ours.isUnreadable && !theirs.isUnreadable;
    return !(ours.repeated + theirs.repeated).contains(flaws.repeated);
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
        if (base && ours && theirs)
            records = mergeOutlines({*base, *ours, *theirs}, &Merger::mergeRecord);
        const QString text = records ? records->join(QString()) : mergeLines(texts);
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
        for (; !ours.isEmpty() && !theirs.isEmpty() && ours.first() == theirs.first(); theirs.removeFirst())
            above += ours.takeFirst() + u'\n';
        for (; !ours.isEmpty() && !theirs.isEmpty() && ours.last() == theirs.last(); theirs.removeLast())
            below.prepend(ours.takeLast() + u'\n');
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
        return texts.theirs.trimmed() == texts.base.trimmed() ? texts.ours : mergeLines(texts);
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
        const QStringList order = areTheirsReordered && !areOursReordered
                                      ? interleave(keysOf(outlines.theirs), keysOf(outlines.ours))
                                      : interleave(keysOf(outlines.ours), keysOf(outlines.theirs));
        const Versions<QHash<QString, OutlineEntry>> entries{byKey(outlines.base), byKey(outlines.ours),
                                                             byKey(outlines.theirs)};
        QStringList texts;
        for (const QString& key : order)
            texts.append(mergeEntry({entries.base[key], entries.ours[key], entries.theirs[key]}, mergePair));
        texts.removeAll(QString());
        return texts;
    }

    /// A side that lacks the entry has one without a key.
    QString mergeEntry(const Versions<OutlineEntry>& entry, PairMerger mergePair)
    {
        const auto& [base, ours, theirs] = entry;
        const Versions<QString> texts{base.text, ours.text, theirs.text};
        const Versions<QString> whole{base.lead + base.text, ours.lead + ours.text, theirs.lead + theirs.text};
        if (ours.kind == OutlineEntry::Kind::Margin)
            return mergeRemarks(texts);
        const auto changed = changedVersion(base.text, ours.text, theirs.text);
        if (ours.key.isEmpty() || theirs.key.isEmpty()) {
            if (base.key.isEmpty())
                return whole.ours + whole.theirs;
            const bool hasNewComment = !QString(ours.lead + theirs.lead).trimmed().isEmpty() &&
                                       QString(ours.lead + theirs.lead).trimmed() != base.lead.trimmed();
            return changed && !hasNewComment ? QString() : conflict(whole);
        }
        const QString lead = mergeRemarks({base.lead, ours.lead, theirs.lead});
        if (changed)
            return lead + *changed;
        // Two new records with one label need not be meant as one record.
        return lead + (base.key.isEmpty() ? conflict(texts) : (this->*mergePair)(texts));
    }

    QString mergeRecord(const Versions<QString>& texts)
    {
        const auto base = RecordOutline::of(texts.base);
        const auto ours = RecordOutline::of(texts.ours);
        const auto theirs = RecordOutline::of(texts.theirs);
        if (!base || !ours || !theirs || ours->separator != theirs->separator ||
            ours->indentation != theirs->indentation)
            return conflict(texts);
        const auto opening = changedVersion(base->opening, ours->opening, theirs->opening);
        const auto closing = changedVersion(base->closing, ours->closing, theirs->closing);
        const int earlierConflicts = m_conflicts;
        const auto keys = mergeOutlines({base->keys, ours->keys, theirs->keys}, &Merger::conflict);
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
    return Merger(lineBreak).run({inLines(base), inLines(ours), inLines(theirs)});
}

} // namespace fixtura
