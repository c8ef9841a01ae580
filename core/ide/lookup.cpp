#include "core/ide/lookup.h"

#include "core/edit/slots.h"
#include "core/formats/yaml_writer.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QStringList keysToOffer(const FixtureSet& set)
{
    QStringList keys;
    for (const Slot& slot : slotsOf(set)) {
        if (slot.association || (slot.column >= 0 && !set.columns[slot.column].isGenerated()))
            keys.append(slot.key() + u": "_s);
    }
    return keys;
}

} // namespace

SetPtr setOfPath(const Snapshot& snapshot, const QString& path)
{
    const auto hasPath = [&](const FilePtr& file) { return file->source->path() == path; };
    const auto found = std::ranges::find_if(
        snapshot.sets, [&](const SetPtr& set) { return std::ranges::any_of(set->allFiles(), hasPath); });
    return found == snapshot.sets.end() ? nullptr : *found;
}

SourceTarget targetAt(const FixtureSet& set, const QString& path, int offset, int preferredRow)
{
    const auto file =
        std::ranges::find(set.files, path, [](const FilePtr& candidate) { return candidate->source->path(); });
    if (file == set.files.end() || set.isStale() || offset > (*file)->source->size())
        return {};
    const int lineStart = (*file)->source->lineStart(offset);
    const auto holdsOffset = [&](int row) {
        return set.row(row).file == file - set.files.begin() && set.recordOf(row).span.begin <= offset &&
               lineStart <= set.recordOf(row).span.end;
    };
    int row = preferredRow >= 0 && preferredRow < set.rowCount() && holdsOffset(preferredRow) ? preferredRow : 0;
    while (row < set.rowCount() && !holdsOffset(row))
        ++row;
    if (row == set.rowCount())
        return {};
    const Record& record = set.recordOf(row);
    for (int field = record.firstField; field < record.firstField + record.fieldCount; ++field) {
        const Field& candidate = *set.fieldAt(row, field);
        const int begin = (*file)->format == Format::Csv ? candidate.valueSpan.begin : candidate.keySpan.begin;
        if (Span{begin, candidate.valueSpan.end}.touches(offset))
            return {{&set, row}, field};
    }
    return {{&set, row}};
}

RowRef destinationOf(const Snapshot& snapshot, const FixtureSet& set, const Link& link)
{
    const RowRef found = snapshot.follow(set, link);
    return found || !link.isByLabel ? found : snapshot.findLabel(set.targetOf(link).table, link.label);
}

RowRef definitionAt(const Snapshot& snapshot, const FixtureSet& set, const QString& path, int offset)
{
    if (set.isStale())
        return {};
    RowRef first;
    // By the links and not by the record, so that it works under DEFAULTS too.
    for (const Link& link : set.links) {
        const SourceFile& source = *set.fileOf(link.row).source;
        const Field* field = set.fieldAt(link.row, link.field);
        if (!field || !(field->valueSpan.touches(offset) || field->keySpan.touches(offset)) || source.path() != path)
            continue;
        const qsizetype item = source.text().lastIndexOf(link.label, offset);
        if (link.column >= 0 || (item >= field->valueSpan.begin && offset <= item + link.label.size()))
            return destinationOf(snapshot, set, link);
        if (!first)
            first = destinationOf(snapshot, set, link);
    }
    return first;
}

Completions completionsFor(const Snapshot& snapshot, const FixtureSet& set, const QString& line)
{
    static const QString entryStart = uR"((?:^\s+|[{,]\s*))"_s;
    static const QString earlierItems = uR"(\[?(?:[^,:{}#<]*,\s*)*)"_s;
    static const QRegularExpression key(entryStart + uR"((\w*)$)"_s, QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression value(uR"(%1(\w+):\s+(%2):?([\w.-]*)$)"_s.arg(entryStart, earlierItems),
                                          QRegularExpression::UseUnicodePropertiesOption);
    if (const auto match = value.match(line); match.hasMatch()) {
        const Slot slot = slotNamed(set, match.captured(1));
        const bool isBoolean = slot.column >= 0 && set.columns[slot.column].type == ColumnType::Boolean;
        if (slot.isList() || match.capturedLength(2) == 0) {
            Completions completions{match.capturedLength(3)};
            if (isBoolean)
                completions.words = {u"true"_s, u"false"_s};
            else if (slot.key() == match.capturedView(1))
                completions.words = choicesFor(snapshot, set, -1, slot);
            // A label such as "no" or "1e3" is text only in quotes.
            const YamlContext context = line.contains(u'{') ? YamlContext::Flow : YamlContext::Block;
            for (QString& word : completions.words) {
                if (!isBoolean && match.capturedLength(2) == 0)
                    word = escapeErb(inlineYaml(word, context));
            }
            return completions;
        }
    }
    const auto match = key.match(line);
    const bool isInFlowOrAtStart = match.hasMatch() && (match.capturedStart() == 0 || line.contains(u'{'));
    return isInFlowOrAtStart ? Completions{match.capturedLength(1), keysToOffer(set)} : Completions();
}

} // namespace fixtura
