#include "core/check/rules.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// A set without records gives no row that could be wrong.
Severity atMost(Severity severity, const FixtureSet& set)
{
    if (set.rowCount() == 0 && !set.isIncomplete())
        return Severity::Note;
    return severity;
}

/// With store_full_sti_class off, a type is the last part of a class's name.
bool isShortTypeName(const QString& type, const FixtureSet& set)
{
    return std::ranges::any_of(
        set.app->models, [&](const Model& model) { return model.typeName == type && model.table == set.tableName; });
}

/// The model that the set's name would find but for a namespace, or null.
const Model* namespacedModel(const FixtureSet& set)
{
    const Model* byName = nullptr;
    for (const Model& model : set.app->models) {
        if (!model.name.contains(u"::") || !set.app->schema.table(model.table))
            continue;
        const bool isBase = model.polymorphicName.isEmpty() || model.polymorphicName == model.name;
        if (model.table == set.tableName && isBase)
            return &model;
        if (!byName && !set.table && model.name.endsWith(u"::"_s + set.wantedClass))
            byName = &model;
    }
    return byName;
}

/// Returns whether there was such a model to suggest.
bool suggestNamespacedModel(const FixtureSet& set, Finding& finding)
{
    if (set.model || set.files.isEmpty())
        return false;
    const Model* model = namespacedModel(set);
    if (!model)
        return false;
    finding.message += u' ' + Tr::tr("If %1 is meant, name it with model_class.").arg(model->name);
    const SourceFile& source = *finding.source;
    if (formatOfPath(source.path()) == Format::Yaml && !source.text().contains(u"_fixture:") &&
        !source.text().contains(u"---"))
        finding.fixes.append({.title = Tr::tr("Write \"%1: %2\"").arg(u"model_class"_s, model->name),
                              .text = u"_fixture:%1  model_class: %2%1%1"_s.arg(source.lineBreak(), model->name)});
    return true;
}

void reportUnknownTable(const FixtureSet& set, Reporter& reporter)
{
    const Schema& schema = set.app->schema;
    // Rails empties the table even of a set without records.
    const bool isLoadedByTests = set.app->loadsAllSets || set.app->namedSets.contains(set.name);
    const Severity severity = isLoadedByTests ? Severity::Error : atMost(Severity::Error, set);
    Finding& finding = reporter.atFile(severity, Rule::UnknownTable,
                                       Tr::tr("%1 has no table \"%2\".").arg(schema.origin, set.tableName));
    if (const QString migration = set.app->pendingMigrationOf(set.tableName); !migration.isEmpty()) {
        finding.message = describePending(set, set.tableName, migration);
        return;
    }
    const Renamings::Change renaming = set.app->renamings.ofTable(set.tableName);
    if (schema.table(renaming.newName)) {
        finding.message +=
            u' ' + Tr::tr("%1 has renamed \"%2\" to \"%3\".").arg(renaming.migration, set.tableName, renaming.newName);
        return;
    }
    if (suggestNamespacedModel(set, finding))
        return;
    const QString meant = nearestWord(set.tableName, schema.tables.keys());
    finding.message = withSuggestion(finding.message, meant);
    if (meant.isEmpty() && !set.model)
        finding.message +=
            u' ' + Tr::tr("If the file is not a fixture, move it into files/, where Rails leaves it alone.");
}

void checkModel(const FixtureSet& set, Reporter& reporter)
{
    const AppFacts& app = *set.app;
    if (const LossPtr loss = app.unreadableModels.value(set.wantedClass); loss && !set.model) {
        reporter.atFile(atMost(Severity::Error, set), Rule::NeedsApp,
                        Tr::tr("The model %1 is unknown.").arg(set.wantedClass) + u' ' + loss->describe() + u' ' +
                            hintAtOwnRails());
        return;
    }
    const FixtureFile& file = *set.files.first();
    if (!file.modelClass.isEmpty() && !app.model(file.modelClass)) {
        reporter
            .atFile(atMost(Severity::Warning, set), Rule::NoModel,
                    withSuggestion(Tr::tr("There is no model %1.").arg(file.modelClass),
                                   nearestWord(file.modelClass, app.models.keys())))
            .span = file.modelClassSpan;
    } else if (!set.model && (set.table || !app.schema.isKnown())) {
        // A join table is meant to have no model, and loses nothing by it.
        Severity severity = Severity::Note;
        if (set.table && set.primaryKey.size() == 1)
            severity = atMost(Severity::Warning, set);
        Finding& finding = reporter.atFile(
            severity, Rule::NoModel,
            Tr::tr("There is no model %1, so Rails fills in no ids, timestamps, $LABEL, enums or references here.")
                .arg(set.wantedClass));
        if (set.table)
            suggestNamespacedModel(set, finding);
    }
}

void checkTypes(const FixtureSet& set, Reporter& reporter)
{
    // Without its app or its table, a model may have subclasses that the sandbox has not seen.
    if (!set.model || set.app->lacksHostApp || set.model->tableDoubt)
        return;
    const int column = set.columnIndex(set.model->inheritanceColumn);
    if (column < 0)
        return;
    for (int row = 0; row < set.rowCount(); ++row) {
        const Cell& cell = set.cell(row, column);
        const QString type = cell.value.toString();
        if (cell.field < 0 || type.isEmpty() || set.app->model(type))
            continue;
        if (set.row(row).model->enums.contains(set.model->inheritanceColumn))
            continue;
        if (set.app->reasonToExist(type) || isShortTypeName(type, set))
            continue;
        const QString meant = nearestWord(type, set.app->models.keys());
        Finding& finding = reporter.atValue(
            row, cell.field, Severity::Warning, Rule::UnknownType,
            withSuggestion(Tr::tr("There is no model %1, so Rails cannot read this row back.").arg(type), meant));
        finding.cause = type;
        if (!meant.isEmpty())
            reporter.offerValue(finding, row, cell.field, Tr::tr("Change to \"%1\"").arg(meant), meant);
    }
}

void checkEncryption(const FixtureSet& set, Reporter& reporter)
{
    if (set.model && set.model->lostEncryption && set.rowCount() > 0)
        reporter.atFile(Severity::Error, Rule::NeedsApp,
                        set.model->lostEncryption->describe() + u' ' + hintAtOwnRails());
    for (const auto& [row, field, loss] : set.unencrypted) {
        const QString attribute = set.keyOf(row, field);
        const QString message = Tr::tr("%1 cannot be encrypted: %2.").arg(attribute, loss->reason);
        reporter.atValue(row, field, Severity::Error, Rule::NeedsApp, message + u' ' + hintAtOwnRails()).cause =
            attribute;
    }
}

} // namespace

void checkModelAndTable(const FixtureSet& set, Reporter& reporter)
{
    if (!set.table && set.app->schema.isKnown() && !isTableUnknown(set))
        reportUnknownTable(set, reporter);
    checkModel(set, reporter);
    checkTypes(set, reporter);
    checkEncryption(set, reporter);
}

} // namespace fixtura
