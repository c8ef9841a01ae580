#include "core/transfer/upgrade.h"

#include "core/erb/template.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/project/project.h"
#include "core/source/files.h"
#include "core/transfer/csv_to_yaml.h"

#include <QDir>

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
QString fromNameAndData(const QString& text)
{
    static const QRegularExpression marker(uR"(^(?:---|\.\.\.)[ \t]*(?:\n|$))"_s, QRegularExpression::MultilineOption);
    static const QRegularExpression name(uR"(^name:[ \t]*(.*?)(?:[ \t]+#.*)?[ \t]*(?:\n|$))"_s,
                                         QRegularExpression::MultilineOption);
    static const QRegularExpression data(u"^data(?=:)"_s, QRegularExpression::MultilineOption);
    QStringList documents = text.split(marker, Qt::SkipEmptyParts);
    for (QString& document : documents) {
        const auto label = name.match(document);
        document.remove(label.capturedStart(), label.capturedLength());
        if (const auto key = data.match(document); key.hasMatch())
            document.replace(key.capturedStart(), key.capturedLength(), label.captured(1));
    }
    return documents.join(u'\n');
}

QString fromSingleFile(const FixtureFile& file, const FixtureSet& set)
{
    QList<YamlRecord> records;
    for (const Record& record : file.records) {
        records.append({record.label});
        for (const Field& field : file.fieldsOf(record)) {
            const Column* column = set.table ? set.table->column(file.keys[field.key]) : nullptr;
            const Value plain = readPlainScalar(field.value.toString());
            const bool isTyped = column && ((column->type == ColumnType::Boolean && plain.is(Value::Kind::Bool)) ||
                                            (column->type == ColumnType::Date && plain.is(Value::Kind::Date)));
            const bool isInteger = plain.is(Value::Kind::Integer) && (!column || column->type != ColumnType::Json);
            records.last().fields.append(
                {file.keys[field.key],
                 (isTyped || isInteger) && plain.toString() == field.value.toString() ? plain : field.value});
        }
    }
    return writeYamlRecords(records);
}

/// The old files are removed afterwards, so the new one must be seen to hold all their records.
Result<> requireSameLabels(const Snapshot& snapshot, const FixtureSet& set, const Upgrade& upgrade)
{
    const SourcePtr source = SourceFile::make(upgrade.path, upgrade.yaml);
    const FixtureFile upgraded =
        readFixtureFile(hasErb(upgrade.yaml) ? Project(snapshot.root).renderText(source) : Rendering(source), {}, {});
    QSet<QString> labels;
    for (const Record& record : upgraded.records)
        labels.insert(record.label);
    for (const FilePtr& file : set.files) {
        const QString& path = file->source->path();
        for (const Record& record : file->records) {
            if ((upgrade.obsolete.contains(path) || path == upgrade.path) && !labels.contains(record.label))
                return Error{
                    Tr::tr("\"%1\" would not survive the upgrade, so the set was left as it is.").arg(record.label),
                    path, file->source->positionOf(record.span.begin).line};
        }
    }
    return {};
}

} // namespace

QString Upgrade::describe() const
{
    return abridged((obsolete.isEmpty() ? QStringList{path} : obsolete).join(u", "_s), 200) + u" → "_s + path;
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

bool needsUpgrade(const FixtureSet& set)
{
    return std::ranges::any_of(set.files + set.brokenFiles, isOld);
}

Result<Upgrade> planUpgrade(const Snapshot& snapshot, const FixtureSet& set)
{
    if (set.isStale())
        return Error{Tr::tr("The file has an error, which must be mended in the source first."),
                     set.brokenFiles.first()->source->path()};
    const QString firstPath = set.files.first()->source->path();
    Upgrade upgrade{set.name, firstPath.left(std::max<qsizetype>(firstPath.lastIndexOf(u'/' + set.name) + 1, 0)) +
                                  set.name + u".yml"_s};
    if (firstPath.startsWith(set.name) && snapshot.folders.contains(u"."))
        upgrade.path = set.name + u".yml"_s;
    QStringList parts;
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
            upgrade.findings += conversion.findings;
            if (const auto error = std::ranges::find(conversion.findings, Severity::Error, &Finding::severity);
                error != conversion.findings.end())
                return Error{error->message, path, error->position().line};
            text = conversion.yaml;
        }
        // A second document in the file would be ignored.
        if (!parts.isEmpty() && text.startsWith(u"---\n"))
            text.remove(0, 4);
        parts.append(text.endsWith(u'\n') ? text : text + u'\n');
        if (path != upgrade.path)
            upgrade.obsolete.append(path);
    }
    upgrade.yaml = parts.join(u'\n');
    FIXTURA_TRY(requireSameLabels(snapshot, set, upgrade));
    return upgrade;
}

Result<> applyUpgrade(const QString& root, const Upgrade& upgrade)
{
    FIXTURA_TRY(SourceFile(upgrade.path, upgrade.yaml).write(root));
    for (const QString& path : upgrade.obsolete) {
        if (QFile file(QDir(root).filePath(path)); !file.remove())
            return Error{Tr::tr("The file cannot be removed: %1.").arg(file.errorString()), path};
        // This succeeds only once the folder of a single-file set is empty.
        QDir(root).rmdir(path.section(u'/', 0, -2));
    }
    return {};
}

} // namespace fixtura
