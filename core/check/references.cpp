#include "core/base/identify.h"
#include "core/base/ranges.h"
#include "core/check/checks.h"
#include "core/check/rules.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/yaml_writer.h"
#include "core/resolve/resolver.h"

#include <algorithm>

#include <QRegularExpression>

namespace fixtura
{
namespace
{

class ReferenceChecker
{
public:
    ReferenceChecker(const Snapshot& snapshot, const FixtureSet& set)
        : m_snapshot(snapshot), m_set(set), m_reporter(set, m_findings)
    {
    }

    Findings run()
    {
        for (const Link& link : m_set.links) {
            if (link.fault != Link::Fault::None)
                reportFault(link);
            if (link.fault == Link::Fault::None || link.fault == Link::Fault::OverridesColumn)
                check(link, m_set.targetOf(link));
        }
        return m_findings;
    }

private:
    Finding& report(const Link& link, Severity severity, Rule rule, const QString& message)
    {
        Finding& finding = m_reporter.atValue(link.row, link.field, severity, rule, message);
        if (severity != Severity::Note)
            finding.cause = message;
        finding.span = itemOf(link).value_or(finding.span);
        return finding;
    }

    /// Where the label stands in a list that is written out.
    [[nodiscard]] std::optional<Span> itemOf(const Link& link) const
    {
        const Field* field = m_set.fieldAt(link.row, link.field);
        const FixtureFile& file = m_set.fileOf(link.row);
        if (link.column >= 0 || link.label.isEmpty() || !field)
            return std::nullopt;
        if (file.format != Format::Yaml || field->traits.testAnyFlags(Trait::Erb | Trait::Alias))
            return std::nullopt;
        const QRegularExpression item(
            uR"((?m)^[^#\n]*?(?<![\w.&*$-])\K%1(?![\w.$-]))"_s.arg(QRegularExpression::escape(link.label)));
        const auto match = item.match(file.source->at(field->valueSpan).toString());
        if (!match.hasMatch())
            return std::nullopt;
        return Span::between(field->valueSpan.begin + match.capturedStart(),
                             field->valueSpan.begin + match.capturedEnd());
    }

    void reportFault(const Link& link)
    {
        const LinkTarget& target = m_set.targetOf(link);
        const QString column = target.association->foreignKey.join(u", "_s);
        if (link.fault == Link::Fault::NotText) {
            report(link, Severity::Error, Rule::BadReference,
                   Tr::tr("Rails takes only text as a label. Write it without a colon, or in quotes."));
        } else if (link.fault == Link::Fault::CompositeList) {
            report(link, Severity::Error, Rule::BadReference,
                   Tr::tr("Before 7.2.3 and 8.0.3, Rails cannot fill a list whose join table has a composite key."));
        } else if (link.fault == Link::Fault::OverridesColumn) {
            report(link, Severity::Warning, Rule::DuplicateKey,
                   Tr::tr("The record also gives %1, but this label overrides it.").arg(column));
        } else {
            report(link, Severity::Error, Rule::BadReference,
                   Tr::tr("A label stands for a primary key, but this association goes by %1. Give %2 directly.")
                       .arg(target.columns.join(u", "_s), column));
        }
    }

    void check(const Link& link, const LinkTarget& target)
    {
        if (target.table.isEmpty())
            return checkClass(link, target);
        if (const RowRef found = m_snapshot.follow(m_set, link)) {
            if (!link.isByLabel)
                offerLabel(link, target, found);
            return;
        }
        const QList<SetPtr> sets = m_snapshot.setsOfTable(target.table);
        if (std::ranges::any_of(sets, [&](const SetPtr& set) { return mayHide(*set, link); }))
            return checkHashedId(link, sets);
        if (sets.isEmpty())
            return noteTableWithoutSet(link, target.table);
        const Severity severity = severityOfMiss(target);
        if (!link.isByLabel)
            report(link, severity, Rule::BadReference,
                   Tr::tr("No record in %1 has the key %2.").arg(target.table, link.key.toString()))
                .cause = target.table;
        else if (const RowRef named = m_snapshot.findLabel(target.table, link.label))
            reportExplicitId(link, named, severity);
        else if (target.isEnforced || !mayBeAppsOwnSpelling(link.label, target.table))
            reportMissingLabel(link, sets, severity);
    }

    [[nodiscard]] Severity severityOfMiss(const LinkTarget& target) const
    {
        if (target.isEnforced && m_set.app->verifiesForeignKeys)
            return Severity::Error;
        const bool isInferred = target.association && target.association->isInferred;
        if (isInferred && !target.isEnforced)
            return Severity::Note;
        return Severity::Warning;
    }

    /// Only a note, since seeds may fill the table. If they do not, the load says so.
    void noteTableWithoutSet(const Link& link, const QString& table)
    {
        report(
            link, Severity::Note, Rule::BadReference,
            Tr::tr("%1 has no fixtures, so this reference works only if the database already has that row.").arg(table))
            .cause = table;
    }

    /// An app with an `identify` of its own may give a suffix a meaning, as in "north_uuid".
    [[nodiscard]] bool mayBeAppsOwnSpelling(const QString& label, const QString& table) const
    {
        return m_set.app->hasUnknownIds && m_snapshot.findLabel(table, label.section(u'_', 0, -2));
    }

    /// Whether the set could hold the link's row although we cannot see it.
    static bool mayHide(const FixtureSet& set, const Link& link)
    {
        const bool databaseGivesIds = set.findKey({}) >= 0;
        return set.isIncomplete() || (!link.isByLabel && databaseGivesIds);
    }

    /// `identify(:label)` for a record that, having no model, is numbered by the database.
    void checkHashedId(const Link& link, const QList<SetPtr>& sets)
    {
        if (link.isByLabel)
            return;
        for (const SetPtr& set : sets) {
            if (set->model || set->isJoin)
                continue;
            for (int row = 0; row < set->rowCount() && m_comparisonsLeft > 0; ++row) {
                --m_comparisonsLeft;
                if (link.key == Value(identify(set->labelOf(row)))) {
                    report(link, Severity::Warning, Rule::BadReference,
                           Tr::tr("\"%1\" in %2 has no model, so it does not get this id from its label.")
                               .arg(set->labelOf(row), set->name));
                    return;
                }
            }
        }
    }

    void checkClass(const Link& link, const LinkTarget& target)
    {
        if (!target.association || target.association->kind != Association::Kind::Polymorphic)
            return;
        if (m_set.app->reasonToExist(target.className))
            return;
        if (target.className.isEmpty()) {
            if (link.label == u"nil")
                reportWordNil(link);
            else if (link.isByLabel)
                report(link, Severity::Warning, Rule::BadReference,
                       Tr::tr("This link is polymorphic, so it needs a class: \"%1 (Class)\".").arg(link.label));
            return;
        }
        if (m_set.app->lacksHostApp)
            return;
        const int field = m_set.cell(link.row, m_set.columnIndex(target.association->typeColumn)).field;
        m_reporter
            .atValue(link.row, field, Severity::Warning, Rule::UnknownType,
                     withSuggestion(Tr::tr("There is no model %1, so this link leads nowhere.").arg(target.className),
                                    nearestWord(target.className, m_set.app->models.keys())))
            .cause = target.className;
    }

    void reportWordNil(const Link& link)
    {
        Finding& finding = report(link, Severity::Warning, Rule::BadReference,
                                  Tr::tr("To YAML, nil is a word, so Rails takes it for a label and not for NULL."));
        m_reporter.offerValue(finding, link.row, link.field, Tr::tr("Change to \"%1\"").arg(u"null"_s), {});
    }

    /// A label gives a UUID in a column of that type, and a number in any other.
    void reportOtherKindOfKey(const Link& link, RowRef named, Severity severity)
    {
        const bool targetHasUuid = named.set->primaryKeyOf(named.row).isText();
        QString message = Tr::tr("The key of %1 is a number, but %2 holds a UUID, so this label points at nothing.");
        if (targetHasUuid)
            message = Tr::tr("The key of %1 is a UUID, but %2 is not a uuid column, so this label points at nothing.");
        const QString column = m_set.targetOf(link).association->foreignKey.join(u", "_s);
        report(link, severity, Rule::BadReference, message.arg(named.set->tableName, column));
    }

    void reportExplicitId(const Link& link, RowRef named, Severity severity)
    {
        const Value id = named.set->primaryKeyOf(named.row);
        if (named.set->hasGeneratedId(named.row) && id.isText() != link.key.isText())
            return reportOtherKindOfKey(link, named, severity);
        const QString place =
            placeOf(*named.set->fileOf(named.row).source, named.set->recordOf(named.row).labelSpan.begin);
        QString message;
        if (id.isNull()) {
            message = Tr::tr("\"%1\" at %2 gets no id from its label, so this label points at nothing.")
                          .arg(link.label, place);
        } else {
            message =
                Tr::tr(
                    "\"%1\" at %2 has the explicit id %3. Rails hashes a label and never looks it up, so this points at nothing.")
                    .arg(link.label, place, id.toString());
        }
        Finding& finding = report(link, severity, Rule::BadReference, message);
        const Association& association = *m_set.targetOf(link).association;
        if (association.kind == Association::Kind::BelongsTo && association.foreignKey.size() == 1 && !id.isNull())
            offerField(finding, link, Tr::tr("Refer to it by its id"), association.foreignKey[0], id);
    }

    void reportMissingLabel(const Link& link, const QList<SetPtr>& sets, Severity severity)
    {
        const QString& table = m_set.targetOf(link).table;
        NearestWord nearest(link.label);
        // Each suggestion looks at every label, so a flood of mistakes gets them only for the first.
        for (const SetPtr& set : sets) {
            for (int row = 0; row < set->rowCount() && m_comparisonsLeft > 0; ++row) {
                --m_comparisonsLeft;
                nearest.consider(set->labelOf(row));
            }
        }
        Finding& finding = report(
            link, severity, Rule::BadReference,
            withSuggestion(Tr::tr("No record in %1 is labelled \"%2\".").arg(table, link.label), nearest.best()));
        const Value asYaml = readPlainScalar(link.label);
        if (asYaml.is(Value::Kind::Bool) && m_snapshot.findLabel(table, asYaml.toString())) {
            finding.message = Tr::tr("YAML reads the label %1 in %2 as a boolean. Put it in quotes there too.")
                                  .arg(link.label, table);
            return;
        }
        const bool isItem = link.column < 0 && finding.span != m_set.spanOf(link.row, link.field);
        if (link.label == u"nil" && link.column >= 0)
            m_reporter.offerValue(finding, link.row, link.field, Tr::tr("Change to \"%1\"").arg(u"null"_s), {});
        else if (isItem && isPlainSafe(nearest.best(), YamlContext::Flow))
            finding.fixes.append({Fix::Kind::Replace, Tr::tr("Change to \"%1\"").arg(nearest.best()), finding.span,
                                  escapeErb(nearest.best())});
        else if (!isItem && !nearest.best().isEmpty())
            m_reporter.offerValue(finding, link.row, link.field, Tr::tr("Change to \"%1\"").arg(nearest.best()),
                                  withOtherLabel(m_set.fieldAt(link.row, link.field)->value, link, nearest.best()));
        const SetPtr* home = findItem(sets, false, &FixtureSet::isJoin);
        if (home && !link.label.isEmpty())
            finding.fixes.append({.kind = Fix::Kind::CreateRecord,
                                  .title = Tr::tr("Create \"%1\" in %2").arg(link.label, (*home)->name),
                                  .text = link.label,
                                  .set = (*home)->name});
    }

    void offerLabel(const Link& link, const LinkTarget& target, RowRef found)
    {
        const bool labelGivesKey =
            target.columns.isEmpty() && found.set->primaryKey.size() == 1 && found.set->hasGeneratedId(found.row);
        if (!labelGivesKey || !target.association)
            return;
        if (m_set.cell(link.row, link.column).origin != Origin::Typed ||
            target.association->name == m_set.keyOf(link.row, link.field))
            return;
        Finding& finding = report(
            link, Severity::Note, Rule::NumericReference,
            Tr::tr("%1 is the id of \"%2\", which can be named by its label.").arg(link.key.toString(), found.label()));
        offerField(finding, link, Tr::tr("Write \"%1: %2\"").arg(target.association->name, found.label()),
                   target.association->name, found.label());
    }

    void offerField(Finding& finding, const Link& link, const QString& title, const QString& key,
                    const Value& value) const
    {
        const Field& field = *m_set.fieldAt(link.row, link.field);
        const Format format = m_set.fileOf(link.row).format;
        if ((format == Format::Yaml || format == Format::NameDataStream) &&
            !field.traits.testAnyFlags(Trait::Repeated | Trait::Anchored))
            finding.fixes.append({Fix::Kind::Replace,
                                  title,
                                  {field.keySpan.begin, field.valueSpan.end},
                                  key + u": "_s + escapeErb(inlineYaml(value, YamlContext::Flow))});
    }

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    Findings m_findings;
    Reporter m_reporter;
    qint64 m_comparisonsLeft = 200'000;
};

} // namespace

Findings checkReferences(const Snapshot& snapshot, const FixtureSet& set)
{
    if (set.isStale())
        return {};
    return ReferenceChecker(snapshot, set).run();
}

} // namespace fixtura
