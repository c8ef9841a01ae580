#include "core/project/review.h"

#include "core/base/parallel.h"
#include "core/check/baseline.h"
#include "core/check/checks.h"
#include "core/check/folding.h"
#include "core/check/silencing.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

void sortByPlace(Findings& findings)
{
    std::stable_sort(findings.begin(), findings.end(), [](const Finding& a, const Finding& b) {
        return std::tie(a.source->path(), a.span.begin) < std::tie(b.source->path(), b.span.begin);
    });
}

} // namespace

void Review::check(Snapshot& snapshot, const Findings& known)
{
    m_found = known + checkAcrossSets(snapshot);
    // A load gets the secrets, so nothing is wrong with what is unknown only for want of them.
    for (Finding& finding : m_found) {
        if (finding.rule == Rule::NeedsApp && tellsOfWithholding(finding.message)) {
            finding.severity = Severity::Note;
            finding.message.remove(u' ' + hintAtOwnRails());
        }
    }
    sortByPlace(m_found);
    std::ranges::copy_if(m_found, std::back_inserter(snapshot.blockers),
                         [](const Finding& finding) { return finding.severity == Severity::Error; });
}

Findings Review::checkAcrossSets(const Snapshot& snapshot)
{
    QStringList tables;
    for (const SetPtr& owner : snapshot.sets) {
        for (const SetPtr& set : QList{owner} + owner->joins)
            tables.append(set->tableName);
    }
    tables.removeDuplicates();
    std::vector<Findings> found(size_t(tables.size() + snapshot.sets.size()));
    forEachInParallel(std::ssize(found), [&](qsizetype index) {
        if (index >= tables.size()) {
            found[size_t(index)] = checkReferences(snapshot, *snapshot.sets[index - tables.size()]);
            return;
        }
        const QList<SetPtr> sets = snapshot.setsOfTable(tables.at(index));
        const auto [checked, findings] = m_tableFindings.value(tables.at(index));
        if (checked == sets)
            found[size_t(index)] = findings;
        else
            found[size_t(index)] = checkTable(sets);
    });
    m_tableFindings.clear();
    for (qsizetype index = 0; index < tables.size(); ++index)
        m_tableFindings.insert(tables[index], {snapshot.setsOfTable(tables[index]), found[size_t(index)]});

    Findings findings = checkCounterCaches(snapshot) + checkSharedFolders(snapshot) + checkLabelsInTests(snapshot) +
                        checkAccessors(snapshot);
    for (const Findings& some : found)
        findings += some;
    return findings;
}

void Review::adoptValidation(const Snapshot& snapshot, const Findings& findings)
{
    m_validation.clear();
    for (const Finding& finding : findings) {
        auto& [set, own] = m_validation[finding.set];
        set = snapshot.set(finding.set);
        own.append(finding);
    }
}

void Review::publish(Snapshot& snapshot, const Settings& settings, const QString& baseline)
{
    Findings findings = std::exchange(m_found, {});
    for (const auto& [set, own] : std::as_const(m_validation)) {
        if (!set || set == snapshot.set(set->name))
            findings += own;
    }
    m_validation.remove({});
    findings = applySilencing(snapshot, findings, settings.severities);

    const QString path = baseline.isEmpty() ? baselineOf(settings) : baseline;
    if (path != Baseline::usualFile || QDir(snapshot.root).exists(path)) {
        if (const auto accepted = Baseline::read(snapshot.root, path))
            snapshot.accepted = accepted->takeFrom(findings);
        else
            findings.append(Finding::fromError(Rule::Settings, accepted.error()));
    }
    sortByPlace(findings);
    snapshot.findings = foldByCause(findings);
    snapshot.allFindings = std::move(findings);
}

Findings checkLayout(const Snapshot& snapshot, const AppLayout& layout, const QStringList& leftOut)
{
    Findings findings;
    if (!snapshot.app->schema.isKnown() && snapshot.app->schemaFiles().isEmpty() && !snapshot.app->isUnread) {
        findings.append(Finding::fromError(
            Rule::NoSchema,
            {Tr::tr("There is no schema file, so columns and types are checked only against a database."),
             u"db/schema.rb"_s},
            Severity::Note));
    }
    for (const QString& path : leftOut) {
        const QString message = Tr::tr("The app's tests do not load this file as a set, so it is left out.");
        findings.append(Finding::fromError(Rule::LeftOut, {message, path}, Severity::Note));
    }
    for (const QString& folder : layout.pluginFixtureFolders) {
        const QString message = Tr::tr(
            "The sets of this plugin are left out. To load them, list the folder under \"fixtures\" in .fixtura.yml.");
        if (!snapshot.folders.contains(folder))
            findings.append(Finding::fromError(Rule::LeftOut, {message, folder}, Severity::Note));
    }
    return findings;
}

QString baselineOf(const Settings& settings)
{
    if (settings.baseline.isEmpty())
        return Baseline::usualFile.toString();
    return settings.baseline;
}

} // namespace fixtura
