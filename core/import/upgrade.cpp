#include "core/import/upgrade.h"

#include "core/base/ranges.h"
#include "core/erb/template.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/import/csv_to_yaml.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

bool isOld(const FilePtr& file)
{
    return file->format != Format::Yaml || !file->source->path().endsWith(u".yml");
}

/// In each document the name takes the place of "data", so comments, ERB and the fields stay as they are.
QString fromNameAndData(QString text)
{
    static const QRegularExpression commentedMarker(uR"((?m)^(---|\.\.\.)[ \t]+(?=#))"_s);
    static const QRegularExpression marker(uR"((?m)^(?:---|\.\.\.)[ \t]*(?:\n|$))"_s);
    static const QRegularExpression name(uR"((?m)^name:[ \t]*(.*?)(?:[ \t]+(#.*))?[ \t]*(?:\n|$))"_s);
    static const QRegularExpression data(u"(?m)^data(?=:)"_s);
    QStringList documents = text.replace(commentedMarker, u"\\1\n"_s).split(marker, Qt::SkipEmptyParts);
    for (QString& document : documents) {
        const auto label = name.match(document);
        QString comment = label.captured(2);
        if (!comment.isEmpty())
            comment += u'\n';
        if (label.hasMatch())
            document.replace(label.capturedStart(), label.capturedLength(), comment);
        if (const auto key = data.match(document); key.hasMatch())
            document.replace(key.capturedStart(), key.capturedLength(), label.captured(1));
    }
    return documents.join(u'\n');
}

QStringList commentsIn(const SourceFile& source, Span span)
{
    QStringList comments;
    for (const QStringView line : source.at(span).split(u'\n')) {
        if (line.trimmed().startsWith(u'#'))
            comments.append(line.trimmed().toString());
    }
    return comments;
}

/// Without quotes where YAML reads the text back as a value of the column's type.
Value valueForColumn(const Value& value, const FixtureSet& set, const QString& key)
{
    using Kind = Value::Kind;
    const Column* column = set.table ? set.table->column(key) : nullptr;
    switch (column ? column->type : ColumnType::Other) {
    case ColumnType::Json: return value;
    case ColumnType::Boolean: return plainIfFaithful(value.toString(), {Kind::Integer, Kind::Bool});
    case ColumnType::Date: return plainIfFaithful(value.toString(), {Kind::Integer, Kind::Date});
    default: return plainIfFaithful(value.toString(), {Kind::Integer});
    }
}

QString fromSingleFile(const FixtureFile& file, const FixtureSet& set)
{
    const SourceFile& source = *file.source;
    int done = 0;
    QList<YamlRecord> records;
    for (const Record& record : file.records) {
        records.append({record.label});
        for (const Field& field : file.fieldsOf(record)) {
            const QString& key = file.keys[field.key];
            records.last().fields.append({key, valueForColumn(field.value, set, key)});
            records.last().fields.last().commentsAbove = commentsIn(source, {done, field.keySpan.begin});
            done = std::max(done, source.lineEnd(field.keySpan.begin));
        }
    }
    return writeYamlRecords(records) + escapeErb(commentsIn(source, {done, source.size()}).join(u'\n'));
}

Intent intentOfUpgrade(const FixtureSet& set)
{
    Intent intent;
    for (int row = 0; row < set.rowCount(); ++row) {
        // The conversion of a CSV file reports for itself where it reads a cell otherwise than Rails. Without a table,
        // nothing tells that the text "1" and the number are one value.
        if (set.fileOf(row).format == Format::Csv || !set.table)
            intent.changed.insert({set.name, set.labelOf(row)});
    }
    return intent;
}

} // namespace

Result<Upgrade> planUpgrade(const Snapshot& snapshot, const FixtureSet& set)
{
    FIXTURA_TRY(set.requireReadable());
    const QString firstPath = set.files.first()->source->path();
    Upgrade upgrade{set.name, firstPath.left(std::max<qsizetype>(firstPath.lastIndexOf(u'/' + set.name) + 1, 0)) +
                                  set.name + u".yml"_s};
    if (firstPath.startsWith(set.name) && snapshot.folders.contains(u"."))
        upgrade.path = set.name + u".yml"_s;
    QStringList parts;
    SourcePtr replaced = SourceFile::missing(upgrade.path);
    for (const FilePtr& file : set.files) {
        const QString& path = file->source->path();
        if (!isOld(file) && path != upgrade.path)
            continue;
        QString text = QString(file->source->text()).replace(u"\r\n"_s, u"\n"_s);
        if (file->format == Format::NameDataStream) {
            text = fromNameAndData(text);
        } else if (file->format == Format::SingleFile) {
            text = fromSingleFile(*file, set);
        } else if (file->format == Format::Csv) {
            const Conversion conversion =
                convertCsv(path, file->source->text().toUtf8(), {.set = set.name, .isFixture = true}, &snapshot);
            const Findings& findings = conversion.sheet.findings;
            upgrade.findings += findings;
            if (const Finding* error = findItem(findings, Severity::Error, &Finding::severity))
                return Error{error->message, path, error->position().line};
            text = conversion.yaml;
        }
        // A second document in the file would be ignored.
        if (!parts.isEmpty() && text.startsWith(u"---\n"))
            text.remove(0, 4);
        if (!text.endsWith(u'\n'))
            text += u'\n';
        parts.append(text);
        if (path == upgrade.path) {
            replaced = file->source;
        } else {
            upgrade.obsolete.append(path);
            upgrade.changes.remove(file->source);
        }
    }
    // A link may lead to one of the very files that are to be removed.
    if (QFileInfo(QDir(snapshot.root).filePath(upgrade.path)).isSymLink())
        return Error{Tr::tr("The file exists already."), upgrade.path};
    upgrade.yaml = parts.join(u'\n');
    upgrade.changes.rewrite(replaced, SourceFile::make(upgrade.path, upgrade.yaml));
    if (!replaced->exists() && !upgrade.obsolete.isEmpty())
        upgrade.changes.takeModeFrom(upgrade.path, upgrade.obsolete.first());
    upgrade.changes.intent = intentOfUpgrade(set);
    return upgrade;
}

QString Upgrade::describe() const
{
    const QString before = obsolete.isEmpty() ? path : obsolete.join(u", "_s);
    return abridged(before, 200) + u" → "_s + path;
}

bool needsUpgrade(const FixtureSet& set)
{
    return std::ranges::any_of(set.allFiles(), isOld);
}

Result<QList<Upgrade>> planUpgrades(const Snapshot& snapshot, const QList<SetPtr>& sets)
{
    QList<Upgrade> upgrades;
    for (const SetPtr& set : sets) {
        if (!needsUpgrade(*set))
            continue;
        const auto upgrade = planUpgrade(snapshot, *set);
        FIXTURA_TRY(upgrade);
        upgrades.append(*upgrade);
    }
    return upgrades;
}

ChangeSet changesOf(const QList<Upgrade>& upgrades)
{
    ChangeSet changes;
    for (const Upgrade& upgrade : upgrades)
        changes.add(upgrade.changes);
    return changes;
}

} // namespace fixtura
