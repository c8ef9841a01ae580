#include "core/edit/selections.h"

#include "core/edit/file_editor.h"
#include "core/formats/readers.h"
#include "core/project/settings.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

const QString section = u"selections"_s;

Result<SourcePtr> readSettingsFile(const QString& root, const Sources& unsaved)
{
    const QString path = Settings::fileName.toString();
    if (unsaved.contains(path))
        return unsaved.value(path);
    if (!QDir(root).exists(path))
        return SourceFile::make(path, {});
    return SourceFile::read(root, path);
}

/// The settings are a mapping of mappings, as a fixture file is, so its editor serves.
Result<> setSelection(const SourcePtr& source, const QString& name, const QStringList& items, EditSet& edits)
{
    const FixtureFile file = readFixtureFile(Rendering(source), {}, {});
    const auto editor = makeYamlEditor(file, edits);
    const FieldChanges fields{{name, Value::fromStrings(items)}};
    const auto record = std::ranges::find(file.records, section, &Record::label);
    if (record == file.records.end())
        return editor->append({{section, fields}});
    return editor->change(*record, fields);
}

Value::Map otherSettings(const Value& document)
{
    Value::Map entries = document.entries();
    std::erase_if(entries, [](const auto& entry) { return entry.first.toString() == section; });
    return entries;
}

} // namespace

Result<FileEdits> addToSelection(const QString& root, const QString& name, const QStringList& items,
                                 const Sources& unsaved)
{
    const auto source = readSettingsFile(root, unsaved);
    FIXTURA_TRY(source);
    const auto before = readYaml(Rendering(*source));
    FIXTURA_TRY(before);
    QStringList all = (*before)[section][name].toStrings() + items;
    all.removeDuplicates();
    EditSet edits;
    FIXTURA_TRY(setSelection(*source, name, all, edits));
    FileEdits file = edits.take((*source)->path());
    file.source = *source;
    const auto after = readYaml(Rendering(file.applied()));
    if (!after || (*after)[section][name].toStrings() != all || otherSettings(*after) != otherSettings(*before))
        return Error{Tr::tr("The selection cannot be added without harm to the file. Add it there by hand."),
                     (*source)->path()};
    return file;
}

void relabelInSelections(const QString& root, const QString& set, const QHash<QString, QString>& newLabels,
                         const Sources& unsaved, EditSet& edits)
{
    const auto source = readSettingsFile(root, unsaved);
    if (!source)
        return;
    const QRegularExpression item(uR"((?<![\w/.-])%1:([\w.-]+))"_s.arg(QRegularExpression::escape(set)),
                                  QRegularExpression::UseUnicodePropertiesOption);
    for (const auto& match : item.globalMatch((*source)->text())) {
        if (newLabels.contains(match.captured(1)))
            edits.replace(*source, Span::between(match.capturedStart(1), match.capturedEnd(1)),
                          newLabels.value(match.captured(1)));
    }
}

void renameSetInSelections(const QString& root, const QString& set, const QString& newName, const Sources& unsaved,
                           EditSet& edits)
{
    const auto source = readSettingsFile(root, unsaved);
    if (!source)
        return;
    const FixtureFile file = readFixtureFile(Rendering(*source), {}, {});
    const auto record = std::ranges::find(file.records, section, &Record::label);
    if (record == file.records.end())
        return;
    const QRegularExpression item(uR"((?<![\w/.:@-])%1(?![\w/.-]))"_s.arg(QRegularExpression::escape(set)));
    for (const Field& field : file.fieldsOf(*record)) {
        const int start = field.valueSpan.begin;
        for (const auto& match : item.globalMatch((*source)->at(field.valueSpan).toString()))
            edits.replace(*source, Span::between(start + match.capturedStart(), start + match.capturedEnd()), newName);
    }
}

} // namespace fixtura
