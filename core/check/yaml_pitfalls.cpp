#include "core/check/rules.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// As in `colour: #0055aa` and `title: Pennant #4`. A comment that is meant as one mostly has a space after its sign.
void checkComment(const FixtureSet& set, int row, const Column& column, int index, Reporter& reporter)
{
    static const QRegularExpression surelyText(uR"(\A#(?:\d|[[:xdigit:]]{3}\z|[[:xdigit:]]{6}\z))"_s);
    const Field& field = *set.fieldAt(row, index);
    const SourceFile& source = *set.fileOf(row).source;
    const int valueEnd = field.valueSpan.end;
    if (valueEnd >= source.text().size() || !isBlank(source.text()[valueEnd]))
        return;
    if (field.traits.testAnyFlags(Trait::Erb | Trait::Alias | Trait::Anchored))
        return;
    const QString comment = source.at({valueEnd, source.lineEnd(valueEnd)}).trimmed().toString();
    const QStringView typed = source.at(field.valueSpan);
    const bool isPlain = typed == field.value.toString();
    const bool lacksSpace = comment.size() >= 2 && comment[0] == u'#' && comment[1].isLetterOrNumber();
    if (!isPlain || !lacksSpace)
        return;
    const bool isSurelyText = surelyText.match(comment).hasMatch();
    if (!isSurelyText && !typed.isEmpty())
        return;

    const Severity severity = isSurelyText ? Severity::Warning : Severity::Note;
    QString stored = u"NULL"_s;
    if (!typed.isEmpty())
        stored = u'"' + abridged(typed) + u'"';
    Finding& finding = reporter.atValue(
        row, index, severity, Rule::ValueChanged,
        Tr::tr("YAML takes %1 for a comment, so %2 gets %3.").arg(abridged(comment), column.name, stored));
    finding.cause = column.name + u'#';
    const auto commentBegin = source.text().indexOf(u'#', valueEnd);
    finding.span = Span::between(typed.isEmpty() ? commentBegin : field.valueSpan.begin, commentBegin + comment.size());
    if (!comment.contains(u"<%"))
        reporter.offerValue(finding, row, index, Tr::tr("Put it in quotes"), source.at(finding.span).toString());
}

void checkTemplate(const FixtureSet& set, int row, Reporter& reporter)
{
    const Record& record = set.recordOf(row);
    if (!record.traits.testFlag(Trait::Anchored) || record.label.compare(u"defaults", Qt::CaseInsensitive) != 0)
        return;
    Finding& finding =
        reporter.atValue(row, -1, Severity::Warning, Rule::BadRecord,
                         Tr::tr("Rails skips only DEFAULTS, in capitals, so \"%1\" becomes a row.").arg(record.label));
    finding.fixes.append(
        {Fix::Kind::Replace, Tr::tr("Change to \"%1\"").arg(u"DEFAULTS"_s), record.labelSpan, u"DEFAULTS"_s});
}

} // namespace

void checkYamlPitfalls(const FixtureSet& set, Reporter& reporter)
{
    QList<bool> hasComments;
    for (const FilePtr& file : set.files)
        hasComments.append(file->source->text().contains(u'#'));
    for (int row = 0; row < set.rowCount(); ++row) {
        if (set.fileOf(row).format != Format::Yaml)
            continue;
        checkTemplate(set, row, reporter);
        if (!hasComments[set.row(row).file])
            continue;
        for (int column = 0; column < set.columnCount(); ++column) {
            const Cell& cell = set.cell(row, column);
            const bool isWritten = cell.origin == Origin::Typed || cell.origin == Origin::Merged;
            if (isWritten && set.columns[column].type == ColumnType::Text)
                checkComment(set, row, set.columns[column], cell.field, reporter);
        }
    }
}

} // namespace fixtura
