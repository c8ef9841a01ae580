#include "core/check/checks.h"

#include "core/check/rules.h"
#include "core/formats/csv.h"
#include "core/formats/yaml_writer.h"
#include "core/resolve/cast.h"

namespace fixtura
{

Finding& Reporter::atValue(int row, int field, Severity severity, Rule rule, const QString& message)
{
    return m_findings.emplace_back(Finding{.severity = severity,
                                           .rule = rule,
                                           .source = m_set.fileOf(row).source,
                                           .span = m_set.spanOf(row, field),
                                           .message = message,
                                           .set = m_set.ownerName(),
                                           .label = m_set.labelOf(row),
                                           .key = m_set.keyOf(row, field)});
}

Finding& Reporter::atFile(Severity severity, Rule rule, const QString& message)
{
    const FilePtr& file = m_set.brokenFiles.isEmpty() ? m_set.files.first() : m_set.brokenFiles.first();
    return m_findings.emplace_back(
        Finding{.severity = severity, .rule = rule, .source = file->source, .message = message, .set = m_set.name});
}

Finding& Reporter::atCode(const Loss& loss, Severity severity, Rule rule, const QString& message)
{
    Finding& finding = m_findings.emplace_back(Finding::fromError(rule, {message, loss.file, loss.line}, severity));
    finding.set = m_set.name;
    return finding;
}

void Reporter::offerValue(Finding& finding, int row, int field, const QString& title, const Value& value) const
{
    if (field < 0 || m_set.fieldAt(row, field)->traits.testAnyFlags(Trait::Erb | Trait::Alias | Trait::Anchored))
        return;
    const FixtureFile& file = m_set.fileOf(row);
    YamlContext context = YamlContext::Block;
    if (m_set.recordOf(row).traits.testFlag(Trait::Flow))
        context = YamlContext::Flow;
    QString text;
    if (file.format == Format::SingleFile)
        text = value.toString();
    else if (file.format == Format::Csv)
        text = escapeErb(csvCell(value, file.separator));
    else
        text = escapeErb(inlineYaml(value, context));
    finding.fixes.append({Fix::Kind::Replace, title, finding.span, text});
}

void Reporter::offerSafeValue(Finding& finding, int row, int field, const QString& title, const Value& value) const
{
    const qsizetype before = finding.fixes.size();
    offerValue(finding, row, field, title, value);
    if (finding.fixes.size() > before)
        finding.fixes.last().isSafe = true;
}

QString describeStored(const Value& value, const Column& column)
{
    if (value.isNull())
        return u"NULL"_s;
    return abridged(displayText(value, column));
}

Findings checkSet(const FixtureSet& set)
{
    Findings findings;
    const QList<FilePtr>& presentFiles = set.isStale() ? set.brokenFiles : set.files;
    for (const FilePtr& file : presentFiles)
        findings += file->findings;
    for (Finding& finding : findings)
        finding.set = set.name;
    // Stale rows belong to a text that is gone, so nothing more is said until the set can be read again.
    if (set.isStale() || set.app->isUnread)
        return findings;

    Reporter reporter(set, findings);
    for (const auto rule : {checkModelAndTable, checkCertainty, checkDuplicateLabels, checkColumns, checkRequiredValues,
                            checkEnums, checkChangedValues, checkReadability, checkYamlPitfalls, checkColumnLimits})
        rule(set, reporter);
    for (const SetPtr& join : set.joins) {
        Reporter joinReporter(*join, findings);
        checkColumns(*join, joinReporter);
        checkRequiredValues(*join, joinReporter);
        checkColumnLimits(*join, joinReporter);
    }
    return findings;
}

} // namespace fixtura
