#include "core/edit/settings_file.h"

#include "core/base/ranges.h"
#include "core/edit/file_editor.h"
#include "core/formats/readers.h"
#include "core/settings/settings.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// The settings are a mapping of mappings, as a fixture file is, so its editor serves.
Result<> writeEntry(const SourcePtr& source, const QString& section, const FieldChanges& fields, ChangeSet& edits)
{
    const FixtureFile file = readFixtureFile(Rendering(source), {}, {});
    const auto editor = makeYamlEditor(file, edits);
    if (const Record* record = findItem(file.records, section, &Record::label))
        return editor->change(*record, fields);
    return editor->append({{section, fields}});
}

Value::Map otherSections(const Value& document, const QString& section)
{
    Value::Map entries = document.entries();
    std::erase_if(entries, [&](const auto& entry) { return entry.first.toString() == section; });
    return entries;
}

Error harmToFile(const SourceFile& source)
{
    return {Tr::tr("This cannot be added without harm to the file. Add it there by hand."), source.path()};
}

} // namespace

Result<SourcePtr> readSettingsFile(const QString& root, const Sources& unsaved)
{
    const QString path = Settings::fileName.toString();
    if (unsaved.contains(path))
        return unsaved.value(path);
    if (!QDir(root).exists(path))
        return SourceFile::missing(path);
    return SourceFile::read(root, path);
}

Result<ChangeSet> changeSetting(const SourcePtr& source, const QString& section, const QString& name,
                                const Value& value)
{
    const auto before = readYaml(Rendering(source));
    FIXTURA_TRY(before);
    ChangeSet edits;
    FIXTURA_TRY(writeEntry(source, section, {{name, value}}, edits));
    const auto after = readYaml(Rendering(edits.appliedTo({}).value(source->path(), source)));
    if (!after || (*after)[section][name] != value || otherSections(*after, section) != otherSections(*before, section))
        return harmToFile(*source);
    return edits;
}

Result<ChangeSet> changeEncodingSetting(const SourcePtr& source, const QString& encoding)
{
    static const QRegularExpression entry(uR"((?m)^encoding:[ \t]*\K[^\s#]*)"_s);
    const QString section = u"encoding"_s;
    const auto before = readYaml(Rendering(source));
    FIXTURA_TRY(before);
    ChangeSet edits;
    if (const auto match = entry.match(source->text()); match.hasMatch()) {
        edits.replace(source, Span::between(match.capturedStart(), match.capturedEnd()), encoding);
    } else {
        QString line = section + u": "_s + encoding + source->lineBreak();
        if (!source->text().isEmpty() && !isLineBreak(source->text().back()))
            line.prepend(source->lineBreak());
        edits.insert(source, source->size(), line);
    }
    const auto after = readYaml(Rendering(edits.appliedTo({}).value(source->path(), source)));
    if (!after || (*after)[section] != encoding || otherSections(*after, section) != otherSections(*before, section))
        return harmToFile(*source);
    return edits;
}

} // namespace fixtura
