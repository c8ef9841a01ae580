#include "core/edit/selections.h"

#include "core/base/ranges.h"
#include "core/edit/settings_file.h"
#include "core/formats/readers.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

const QString section = u"selections"_s;

} // namespace

Result<ChangeSet> addToSelection(const QString& root, const QString& name, const QStringList& items,
                                 const Sources& unsaved)
{
    const auto source = readSettingsFile(root, unsaved);
    FIXTURA_TRY(source);
    const auto settings = readYaml(Rendering(*source));
    FIXTURA_TRY(settings);
    QStringList all = (*settings)[section][name].toStrings() + items;
    all.removeDuplicates();
    return changeSetting(*source, section, name, Value::fromStrings(all));
}

void relabelInSelections(const QString& root, const QString& set, const QHash<QString, QString>& newLabels,
                         const Sources& unsaved, ChangeSet& edits)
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
                           ChangeSet& edits)
{
    const auto source = readSettingsFile(root, unsaved);
    if (!source)
        return;
    const FixtureFile file = readFixtureFile(Rendering(*source), {}, {});
    const Record* record = findItem(file.records, section, &Record::label);
    if (!record)
        return;
    const QRegularExpression item(uR"((?<![\w/.:@-])%1(?![\w/.-]))"_s.arg(QRegularExpression::escape(set)));
    for (const Field& field : file.fieldsOf(*record)) {
        const int start = field.valueSpan.begin;
        for (const auto& match : item.globalMatch((*source)->at(field.valueSpan).toString()))
            edits.replace(*source, Span::between(start + match.capturedStart(), start + match.capturedEnd()), newName);
    }
}

} // namespace fixtura
