#include "core/check/checks.h"
#include "core/check/rules.h"

namespace fixtura
{
namespace
{

/// The first key of the file's records that the set has no use for; empty if there is none.
QString strangeKey(const FixtureFile& file, const FixtureSet& set)
{
    for (const Record& record : file.records) {
        for (const Field& field : file.fieldsOf(record)) {
            const QString& key = file.keys[field.key];
            if (set.columnIndex(key) >= 0)
                continue;
            const bool isAssociation = set.model && (set.model->association(key) || set.model->lossBehind(key));
            if (!isAssociation)
                return key;
        }
    }
    return {};
}

Finding describeClash(const FixtureSet& outer, const FixtureFile& file)
{
    const QString key = strangeKey(file, outer);
    QString message =
        Tr::tr("Rails also reads this file as a part of %1, since its folder has that name.").arg(outer.name) + u' ';
    if (key.isEmpty())
        message += Tr::tr("It loads these records into %1 too, and Fixtura does not.").arg(outer.tableName);
    else
        message += Tr::tr("The table %1 has no column \"%2\".").arg(outer.tableName, key);
    message += u' ' + Tr::tr("Move the file, and name its model with model_class.");
    const bool isRefused = !key.isEmpty() && !outer.app->namesItsSets;
    return {.severity = isRefused ? Severity::Error : Severity::Warning,
            .rule = Rule::SharedFolder,
            .source = file.source,
            .span = file.records.front().labelSpan,
            .message = message,
            .set = outer.name};
}

} // namespace

Findings checkSharedFolders(const Snapshot& snapshot)
{
    Findings findings;
    for (const SetPtr& inner : snapshot.sets) {
        for (QString name = inner->name; name.contains(u'/');) {
            name = name.section(u'/', 0, -2);
            const SetPtr outer = snapshot.set(name);
            if (!outer || !outer->table || outer->isStale() || inner->isStale())
                continue;
            for (const FilePtr& file : inner->files) {
                const QString& path = file->source->path();
                const QString outerPath = path.left(path.lastIndexOf(inner->name)) + name + u".yml"_s;
                const bool isBeside = std::ranges::any_of(
                    outer->files, [&](const FilePtr& own) { return own->source->path() == outerPath; });
                if (isBeside && path.endsWith(u".yml") && !file->records.empty())
                    findings.append(describeClash(*outer, *file));
            }
        }
    }
    return findings;
}

} // namespace fixtura
