#include "core/check/rules.h"

#include <algorithm>

namespace fixtura
{
namespace
{

void checkModel(const FixtureSet& set, Reporter& reporter)
{
    const AppFacts& app = *set.app;
    if (const auto reason = app.unreadableModels.constFind(set.wantedClass);
        reason != app.unreadableModels.cend() && !set.model) {
        reporter.atFile(Severity::Error, Rule::NeedsApp,
                        Tr::tr("The sandbox cannot evaluate the model %1: %2. The app's own Rails may (--use-app).")
                            .arg(set.wantedClass, *reason));
        return;
    }
    const FixtureFile& file = *set.files.first();
    if (!file.modelClass.isEmpty() && !app.model(file.modelClass)) {
        reporter
            .atFile(Severity::Warning, Rule::NoModel,
                    withSuggestion(Tr::tr("There is no model %1.").arg(file.modelClass),
                                   nearestWord(file.modelClass, app.models.keys())))
            .span = file.modelClassSpan;
    } else if (!set.model && (set.table || !app.schema.isKnown())) {
        // A join table is meant to have no model, and loses nothing by it.
        const bool needsNone = set.table && set.primaryKey.size() != 1;
        reporter.atFile(
            needsNone || !set.table ? Severity::Note : Severity::Warning, Rule::NoModel,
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
        const QString meant = nearestWord(type, set.app->models.keys());
        Finding& finding = reporter.atValue(
            row, cell.field, Severity::Warning, Rule::UnknownType,
            withSuggestion(Tr::tr("There is no model %1, so Rails cannot read this row back.").arg(type), meant));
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
                reporter.atValue(row, cell.field, Severity::Warning, Rule::NeedsApp,
                                 Tr::tr("Rails encrypts %1. Without the app's own Rails (--use-app) it stays plain.")
                                     .arg(attribute));
            }
        }
    }
}

} // namespace

void checkModelAndTable(const FixtureSet& set, Reporter& reporter)
{
    const Schema& schema = set.app->schema;
    if (!set.table && schema.isKnown()) {
        reporter.atFile(Severity::Error, Rule::UnknownTable,
                        withSuggestion(Tr::tr("%1 has no table \"%2\".").arg(schema.origin, set.tableName),
                                       nearestWord(set.tableName, schema.tables.keys())));
    }
    checkModel(set, reporter);
    checkTypes(set, reporter);
    checkEncryption(set, reporter);
}

} // namespace fixtura
