#include "core/edit/appending.h"

#include "core/edit/file_editor.h"
#include "core/formats/readers.h"
#include "core/source/files.h"

#include <QRegularExpression>

namespace fixtura
{

Result<ChangeSet> appendRecords(const FixtureSet& set, const FixtureFile& file, const QString& yaml,
                                const QString& origin)
{
    FIXTURA_TRY(set.requireReadable());
    static const QRegularExpression otherShape(uR"((?m)^(\{|- |\.\.\.)|\S[^\n]*\n(?s:.*)^---)"_s);
    const SourceFile& source = *file.source;
    const QString code = QString(source.text()).remove(QRegularExpression(u"(?m)^#.*$"_s));
    const bool isIndented = !file.records.empty() && source.positionOf(file.records.front().labelSpan.begin).column > 1;
    if (file.format != Format::Yaml || isIndented || code.contains(otherShape))
        return Error{Tr::tr("The file is not a plain mapping of records, so none can be added to its end."),
                     source.path()};

    QSet<QString> taken(file.ignoredLabels.cbegin(), file.ignoredLabels.cend());
    for (int row = 0; row < set.rowCount(); ++row) {
        if (set.fileOf(row).source->path() != origin)
            taken.insert(set.labelOf(row));
    }
    const FixtureFile added = readFixtureFile(Rendering(SourceFile::make(source.path(), yaml)), {}, {});
    QSet<QString> all = taken;
    for (const Record& record : added.records)
        all.insert(record.label);
    ChangeSet changes;
    changes.intent.mayCauseFindings = true;
    ChangeSet edits;
    const auto editor = makeYamlEditor(added, edits);
    for (const Record& record : added.records) {
        if (!taken.contains(record.label))
            continue;
        QString label = record.label;
        for (int number = 2; all.contains(label); ++number)
            label = record.label + u'_' + QString::number(number);
        all.insert(label);
        FIXTURA_TRY(editor->relabel(record, label));
    }
    QString gap;
    if (!source.text().isEmpty() && !source.text().endsWith(u'\n'))
        gap = source.lineBreak();
    if (!source.text().trimmed().isEmpty() && !QString(source.text() + gap).endsWith(source.lineBreak().repeated(2)))
        gap += source.lineBreak();
    QString records = yaml;
    if (!edits.isEmpty())
        records = edits.files().first().applied()->text();
    changes.insert(file.source, source.size(), gap + records.replace(u'\n', source.lineBreak()));
    // Their ERB has not run yet, so their labels are not all known.
    changes.intent.wholeSets.insert(set.name);
    return changes;
}

Result<ChangeSet> removeConvertedFile(const Snapshot& snapshot, const QString& path)
{
    const SourcePtr source = snapshot.onDisk.value(path);
    if (!source)
        return changedMeanwhile(path);
    ChangeSet changes;
    changes.remove(source);
    // The conversion may have given the records other labels.
    changes.intent = {.wholeFiles = {path}, .mayCauseFindings = true};
    return changes;
}

} // namespace fixtura
