#include "core/base/controls.h"
#include "core/check/rules.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// A set without records gives no row that could be wrong.
Severity atMost(Severity severity, const FixtureSet& set)
{
    return set.rowCount() == 0 && !set.isIncomplete() ? Severity::Note : severity;
}

/// With store_full_sti_class off, a type is the last part of a class's name.
bool isShortTypeName(const QString& type, const FixtureSet& set)
{
    return std::ranges::any_of(
        set.app->models, [&](const Model& model) { return model.typeName == type && model.table == set.tableName; });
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
        const bool needsNone = set.table && set.primaryKey.size() != 1;
        reporter.atFile(
            needsNone || !set.table ? Severity::Note : atMost(Severity::Warning, set), Rule::NoModel,
            Tr::tr("There is no model %1, so Rails fills in no ids, timestamps, $LABEL, enums or references here.")
                .arg(set.wantedClass));
    }
}

void checkTypes(const FixtureSet& set, Reporter& reporter)
{
    const int column = set.model ? set.columnIndex(set.model->inheritanceColumn) : -1;
    for (int row = 0; column >= 0 && row < set.rowCount(); ++row) {
        const Cell& cell = set.cell(row, column);
        const QString type = cell.value.toString();
        if (cell.field < 0 || type.isEmpty() || set.app->model(type) ||
            set.row(row).model->enums.contains(set.model->inheritanceColumn))
            continue;
        if (set.app->reasonToExist(type) || set.app->lacksHostApp || set.model->tableDoubt ||
            isShortTypeName(type, set))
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
    for (const QString& attribute : set.model && !set.app->isFromApp ? set.model->encrypted : QStringList()) {
        const int column = set.columnIndex(attribute);
        for (int row = 0; column >= 0 && row < set.rowCount(); ++row) {
            if (const Cell& cell = set.cell(row, column); cell.field >= 0 && !cell.value.isNull()) {
                reporter
                    .atValue(row, cell.field, Severity::Warning, Rule::NeedsApp,
                             Tr::tr("Rails encrypts %1. Without the app's own Rails (%2) it stays plain.")
                                 .arg(attribute, nameOf(Control::UseApp)))
                    .cause = attribute;
            }
        }
    }
}

} // namespace

void checkModelAndTable(const FixtureSet& set, Reporter& reporter)
{
    const Schema& schema = set.app->schema;
    if (!set.table && schema.isKnown() && !isTableUnknown(set)) {
        reporter.atFile(atMost(Severity::Error, set), Rule::UnknownTable,
                        withSuggestion(Tr::tr("%1 has no table \"%2\".").arg(schema.origin, set.tableName),
                                       nearestWord(set.tableName, schema.tables.keys())));
    }
    checkModel(set, reporter);
    checkTypes(set, reporter);
    checkEncryption(set, reporter);
}

} // namespace fixtura
