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
            const QString text = field.value.toString();
            const ColumnType type = column ? column->type : ColumnType::Other;
            Value::Kind ownKind = Value::Kind::Integer;
            if (type == ColumnType::Boolean)
                ownKind = Value::Kind::Bool;
            else if (type == ColumnType::Date)
                ownKind = Value::Kind::Date;
            records.last().fields.append(
                {file.keys[field.key],
                 type == ColumnType::Json ? field.value : plainIfFaithful(text, {Value::Kind::Integer, ownKind})});
        }
    }
    return writeYamlRecords(records);
}

bool hasSameValues(const FixtureSet& before, int row, const FixtureSet& after, int newRow)
{
    for (int column = 0; column < before.columnCount(); ++column) {
        const Cell& was = before.cell(row, column);
        const int now = after.columnIndex(before.columns[column].name);
        const bool isWritten = was.origin == Origin::Typed || was.origin == Origin::Merged;
        if (isWritten && (now < 0 || after.cell(newRow, now).value != was.value))
            return false;
    }
    return true;
}

/// The old files are removed afterwards, so the new one must be seen to give all their rows.
Result<> requireSameRows(Project& project, const FixtureSet& set, const Upgrade& upgrade)
{
    Sources texts{{upgrade.path, SourceFile::make(upgrade.path, upgrade.yaml)}};
    for (const QString& path : upgrade.obsolete)
        texts.insert(path, SourceFile::make(path, {}));
    const SnapshotPtr after = project.evaluate(texts, Project::Rescan::No);
    // A text that cannot be read leaves the old rows in place, marked as stale.
    const SetPtr upgraded = after->set(set.name) && !after->set(set.name)->isStale() ? after->set(set.name) : nullptr;
    for (int row = 0; row < set.rowCount(); ++row) {
        const FixtureFile& file = set.fileOf(row);
        const int newRow = upgraded ? upgraded->findLabel(set.labelOf(row)) : -1;
        // The conversion of a CSV file reports for itself where it reads a cell otherwise than Rails.
        const bool isComparable = file.format != Format::Csv && set.table && upgraded && upgraded->table;
        if (newRow < 0 || (isComparable && !hasSameValues(set, row, *upgraded, newRow)))
            return file.source->errorAt(
                set.recordOf(row).span.begin,
                Tr::tr("\"%1\" would not survive the upgrade, so the set was left as it is.").arg(set.labelOf(row)));
    }
    return {};
}

/// `project` is the snapshot's, read anew to try the upgrade on.
Result<Upgrade> planUpgrade(const Snapshot& snapshot, const FixtureSet& set, Project& project)
{
    FIXTURA_TRY(set.requireReadable());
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
        upgrade.basis.insert(path, file->source);
        if (path != upgrade.path)
            upgrade.obsolete.append(path);
    }
    upgrade.yaml = parts.join(u'\n');
    FIXTURA_TRY(requireSameRows(project, set, upgrade));
    return upgrade;
}

} // namespace

QString Upgrade::describe() const
{
    return abridged((obsolete.isEmpty() ? QStringList{path} : obsolete).join(u", "_s), 200) + u" → "_s + path;
}

bool needsUpgrade(const FixtureSet& set)
{
    return std::ranges::any_of(set.allFiles(), isOld);
}

Result<Upgrade> planUpgrade(const Snapshot& snapshot, const FixtureSet& set)
{
    Project project(snapshot.root, {.now = snapshot.app->now});
    return planUpgrade(snapshot, set, project);
}

Result<QList<Upgrade>> planUpgrades(const Snapshot& snapshot, const QList<SetPtr>& sets)
{
    Project project(snapshot.root, {.now = snapshot.app->now});
    QList<Upgrade> upgrades;
    for (const SetPtr& set : sets) {
        if (!needsUpgrade(*set))
            continue;
        const auto upgrade = planUpgrade(snapshot, *set, project);
        FIXTURA_TRY(upgrade);
        upgrades.append(*upgrade);
    }
    return upgrades;
}

Result<> requireUntouched(const QString& root, const Upgrade& upgrade)
{
    // A link may lead to one of the very files that are to be removed.
    const QFileInfo target(QDir(root).filePath(upgrade.path));
    if (target.isSymLink() || (target.exists() && !upgrade.basis.contains(upgrade.path)))
        return Error{Tr::tr("The file exists already."), upgrade.path};
    for (const SourcePtr& source : upgrade.basis) {
        const auto now = source->readAgain(root);
        if (!now || (*now)->text() != source->text())
            return Error{Tr::tr("The file has changed meanwhile. Please try again."), source->path()};
    }
    return {};
}

Result<> applyUpgrade(const QString& root, const Upgrade& upgrade)
{
    FIXTURA_TRY(requireUntouched(root, upgrade));
    FIXTURA_TRY(SourceFile(upgrade.path, upgrade.yaml).write(root));
    for (const QString& path : upgrade.obsolete) {
        FIXTURA_TRY(removeFile(root, path));
        // This succeeds only once the folder of a single-file set is empty.
        QDir(root).rmdir(path.section(u'/', 0, -2));
    }
    return {};
}

} // namespace fixtura
