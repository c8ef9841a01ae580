#include "core/check/rules.h"
#include "core/schema/table_names.h"

#include <algorithm>

namespace fixtura
{
namespace
{

void reportTable(const FixtureSet& set, Reporter& reporter)
{
    const Model& model = *set.model;
    if (model.tableCertainty == Certainty::Inferred) {
        reporter.atFile(
            Severity::Note, Rule::Inferred,
            Tr::tr("The model %1 and its table %2 are inferred from the schema.").arg(model.name, model.table) + u' ' +
                model.tableDoubt->describe());
    } else if (model.tableCertainty == Certainty::Unknown) {
        // A load would replace the rows of a table that may be the wrong one.
        reporter.atFile(Severity::Error, Rule::NeedsApp,
                        Tr::tr("The table of %1 is unknown.").arg(model.name) + u' ' + model.tableDoubt->describe() +
                            u' ' + hintAtOwnRails());
    }
}

void reportLostSettings(const FixtureSet& set, Reporter& reporter)
{
    QList<const Model*> models;
    for (const Row& row : set.rows) {
        if (!models.contains(row.model))
            models.append(row.model);
    }
    for (const Model* model : std::as_const(models)) {
        for (const LossPtr& loss : model->losses) {
            if (loss->declares(Declaration::Kind::Setting) || loss->declares(Declaration::Kind::Enum, {}))
                reporter.atCode(*loss, Severity::Warning, Rule::NeedsApp, loss->describe() + u' ' + hintAtOwnRails());
        }
    }
}

void reportDoubts(const FixtureSet& set, Reporter& reporter)
{
    for (const Doubt& doubt : set.doubts) {
        const QString key = set.keyOf(doubt.row, doubt.field);
        const QString reason = u' ' + doubt.loss->describe() + u' ' + hintAtOwnRails();
        Severity severity = Severity::Warning;
        QString problem = Tr::tr("%1 may be an enum, and then Rails stores something else here.").arg(key);
        if (doubt.loss->declares(Declaration::Kind::Enum, key)) {
            severity = Severity::Error;
            problem = Tr::tr("%1 is an enum whose values are unknown.").arg(key);
        }
        reporter.atValue(doubt.row, doubt.field, severity, Rule::NeedsApp, problem + reason).cause = key;
    }
}

void reportInferredLinks(const FixtureSet& set, Reporter& reporter)
{
    QStringList told;
    for (const Link& link : set.links) {
        const Association* association = set.targetOf(link).association;
        if (!link.isByLabel || !association || !association->isInferred)
            continue;
        if (told.contains(association->name))
            continue;
        told.append(association->name);
        QString place = set.tableName + u'.' + association->foreignKey.value(0);
        if (association->kind == Association::Kind::List)
            place = association->joinTable;
        reporter.atValue(
            link.row, link.field, Severity::Note, Rule::Inferred,
            Tr::tr("%1 is taken for an association, since the schema has %2.").arg(association->name, place) + u' ' +
                set.row(link.row).model->lossBehind(association->name)->describe());
    }
}

} // namespace

bool isTableUnknown(const FixtureSet& set)
{
    if (!set.table) {
        // If the table's database has no schema file, only a connection could tell whether it exists.
        const bool isInOtherDatabase = set.model && !set.model->database.isEmpty();
        if (isInOtherDatabase && !schemaOfModel(set.app->databaseSchemas, *set.model))
            return true;
        if (set.app->liesOutsideSchemaFiles(set.tableName))
            return true;
    }
    if (set.model)
        return set.model->tableCertainty == Certainty::Unknown;
    return set.app->unreadableModels.contains(set.wantedClass);
}

void checkCertainty(const FixtureSet& set, Reporter& reporter)
{
    if (!set.model || set.rowCount() == 0)
        return;
    reportTable(set, reporter);
    reportLostSettings(set, reporter);
    reportDoubts(set, reporter);
    reportInferredLinks(set, reporter);
}

} // namespace fixtura
