#include "core/base/ranges.h"
#include "core/check/rules.h"
#include "core/formats/yaml_writer.h"

#include <algorithm>

namespace fixtura
{
namespace
{

void checkJoinTable(const FixtureSet& set, Reporter& reporter)
{
    if (set.rowCount() == 0 || !set.app->schema.isKnown())
        return;
    const int field = set.links.front().field;
    if (!set.table)
        reporter.atValue(0, field, Severity::Error, Rule::UnknownTable,
                         Tr::tr("%1 has no table \"%2\".").arg(set.app->schema.origin, set.tableName));
    else if (set.links[0].column < 0 || set.links[1].column < 0)
        reporter.atValue(0, field, Severity::Error, Rule::UnknownColumn,
                         Tr::tr("The table %1 lacks a column that this list needs.").arg(set.tableName));
}

QStringList possibleKeys(const FixtureSet& set, const Model* model)
{
    QStringList keys = set.table->storedColumnNames();
    if (!model)
        return keys;
    for (const Association& association : model->associations)
        keys.append(association.name);
    return keys;
}

QString describeStrayKey(const FixtureSet& set, const QString& key, const Association* association,
                         const QString& meant)
{
    if (set.table->column(key))
        return Tr::tr("The database computes %1, so it takes no value.").arg(key);
    QString column = key;
    if (association)
        column = association->foreignKey.join(u", "_s);
    return withSuggestion(Tr::tr("The table %1 has no column \"%2\".").arg(set.tableName, column), meant);
}

bool hasUnexplainedKey(const Table& table, const Model& model)
{
    return std::ranges::any_of(table.columns, [&](const Column& column) {
        const auto fillsIt = [&](const Association& link) { return link.foreignKey.contains(column.name); };
        return column.name.endsWith(u"_id") && std::ranges::none_of(model.associations, fillsIt);
    });
}

/// The lost code that may have made an association of a key that is no column; null if that is not likely.
LossPtr lossBehindKey(const FixtureSet& set, const Model* model, const QString& key, const Value& value,
                      bool isNearMiss)
{
    if (!model || model->association(key) || set.table->column(key))
        return nullptr;
    LossPtr loss = model->lossBehind(key);
    if (!loss || loss->declares(Declaration::Kind::Association, key))
        return loss;
    const bool isLabel = value.isTextOrSymbol() || value.is(Value::Kind::List);
    if (!isLabel || isNearMiss)
        return nullptr;
    const bool isPlural = set.app->inflector.singularize(key) != key;
    if (isPlural || hasUnexplainedKey(*set.table, *model))
        return loss;
    return nullptr;
}

QString describeNull(const FixtureSet& set, int row, int column)
{
    const Cell& cell = set.cell(row, column);
    const QString name = set.tableName + u'.' + set.columns[column].name;
    if (cell.origin == Origin::Absent && set.app->fillsMissingValues)
        return Tr::tr("%1 has no value, so MySQL makes one up.").arg(name);
    if (cell.origin == Origin::Absent)
        return Tr::tr("%1 needs a value.").arg(name);
    if (const Field* field = set.fieldAt(row, cell.field); field && !field->value.isNull())
        return Tr::tr("\"%2\" becomes NULL in %1, which does not allow NULL.")
            .arg(name, abridged(field->value.toString()));
    return Tr::tr("%1 cannot be NULL.").arg(name);
}

/// The key that a migration has put in the place of this one.
Renamings::Change renamedKey(const FixtureSet& set, const Model* model, const QString& key)
{
    Renamings::Change change = set.app->renamings.ofColumn(set.tableName, key);
    if (set.table->column(change.newName))
        return change;
    change = set.app->renamings.ofColumn(set.tableName, key + u"_id"_s);
    if (!model || !set.table->column(change.newName))
        return {};
    const Association* link = findItem(model->associations, QStringList{change.newName}, &Association::foreignKey);
    if (!link || link->name == key)
        return {};
    return {link->name, change.migration};
}

/// Whether another key has the new name already, or would get it too.
bool isNameTaken(const FixtureSet& set, const Model* model, const QString& key, const QString& newKey)
{
    for (const FilePtr& file : set.files) {
        for (const QString& other : file->keys) {
            if (other == newKey || (other != key && renamedKey(set, model, other).newName == newKey))
                return true;
        }
    }
    return false;
}

/// Tells whether there is a better account of a stray key than that its column is missing, and if so gives it.
bool explainStrayKey(const FixtureSet& set, int row, int index, Finding& finding)
{
    const Field& field = *set.fieldAt(row, index);
    const FixtureFile& file = set.fileOf(row);
    const Model* model = set.row(row).model;
    const QString key = set.keyOf(row, index);
    const QString typed = file.source->at(field.keySpan).toString();
    if (typed != key && isOneOf(key, u"true", u"false") && set.table->column(typed)) {
        finding.message = Tr::tr("YAML reads the key %1 as %2. Put it in quotes.").arg(typed, key);
        finding.fixes.append(
            {.title = Tr::tr("Put it in quotes"), .span = field.keySpan, .text = inlineYaml(typed), .isSafe = true});
        return true;
    }
    if (const auto [newKey, migration] = renamedKey(set, model, key); !newKey.isEmpty() && !set.table->column(key)) {
        finding.message = Tr::tr("%1 has renamed \"%2\" to \"%3\".").arg(migration, key, newKey);
        if (!isNameTaken(set, model, key, newKey))
            finding.fixes.append({.kind = Fix::Kind::RenameKey,
                                  .title = Tr::tr("Rename it to \"%1\" in all records").arg(newKey),
                                  .text = newKey,
                                  .set = set.name,
                                  .key = key,
                                  .isSafe = true});
        return true;
    }
    if (const QString migration = set.app->pendingMigrationOf(set.tableName, key); !migration.isEmpty()) {
        finding.message = describePending(set, set.tableName + u'.' + key, migration);
        return true;
    }
    if (model && std::ranges::count(model->ownerships, key, &Ownership::name) > 0 && !model->lossBehind(key)) {
        finding.message =
            Tr::tr(
                "\"%1\" is a has_many or has_one, which Rails does not fill from this side. Make those records refer to \"%2\" instead.")
                .arg(key, set.labelOf(row));
        return true;
    }
    return false;
}

} // namespace

QString describePending(const FixtureSet& set, const QString& name, const QString& migration)
{
    return Tr::tr("%1 does not have %2 yet, which the pending migration %3 adds. Run bin/rails db:migrate.")
        .arg(set.app->schema.origin, name, migration);
}

void checkColumns(const FixtureSet& set, Reporter& reporter)
{
    if (set.isJoin)
        return checkJoinTable(set, reporter);
    if (!set.table || isTableUnknown(set))
        return;
    QHash<std::pair<const Model*, QString>, QString> suggestions;
    for (const auto& [row, index] : set.strayFields) {
        const Field& field = *set.fieldAt(row, index);
        const QString key = set.keyOf(row, index);
        const Model* model = set.row(row).model;
        const Association* association = model ? model->association(key) : nullptr;
        if (!association && !suggestions.contains({model, key}))
            suggestions.insert({model, key}, nearestWord(key, possibleKeys(set, model)));
        const QString meant = suggestions.value({model, key});
        const QString message = describeStrayKey(set, key, association, meant);
        Finding& finding = reporter.atValue(row, index, Severity::Error, Rule::UnknownColumn, message);
        finding.span = field.keySpan;
        finding.cause = key;
        if (explainStrayKey(set, row, index, finding))
            continue;
        if (const LossPtr loss = lossBehindKey(set, model, key, field.value, !meant.isEmpty())) {
            finding.rule = Rule::NeedsApp;
            finding.message = Tr::tr("%1 has no column \"%2\", which may be an association.").arg(set.tableName, key) +
                              u' ' + loss->describe() + u' ' + hintAtOwnRails();
            continue;
        }
        if (!meant.isEmpty() && !field.traits.testFlag(Trait::Repeated) &&
            !set.fileOf(row).field(set.recordOf(row), meant))
            finding.fixes.append(
                {Fix::Kind::Replace, Tr::tr("Change to \"%1\"").arg(meant), field.keySpan, inlineYaml(meant)});
    }
}

void checkRequiredValues(const FixtureSet& set, Reporter& reporter)
{
    if (isTableUnknown(set))
        return;
    for (int column = 0; column < set.columnCount(); ++column) {
        const Column& definition = set.columns[column];
        if (definition.isNullable)
            continue;
        for (int row = 0; row < set.rowCount(); ++row) {
            const Cell& cell = set.cell(row, column);
            const bool isAbsent = cell.origin == Origin::Absent;
            if (!cell.value.isNull() || cell.certainty == Certainty::Unknown || definition.isAutoIncrement)
                continue;
            // A tag that has failed may have been meant to print the key.
            if (isAbsent && (!definition.isRequired() || set.recordOf(row).traits.testFlag(Trait::Failed)))
                continue;
            Severity severity = Severity::Error;
            if (isAbsent && set.app->fillsMissingValues)
                severity = Severity::Note;
            const int field = set.isJoin ? set.linksOf(row).front().field : cell.field;
            Finding& finding = reporter.atValue(row, field, severity, Rule::NotNull, describeNull(set, row, column));
            finding.cause = definition.name;
            if (finding.key.isEmpty())
                finding.key = definition.name;
            if (isAbsent && !set.isJoin)
                finding.fixes.append(
                    {.kind = Fix::Kind::AddColumn,
                     .title = Tr::tr("Give %1 a value in all records that lack one").arg(definition.name),
                     .set = set.name,
                     .key = definition.name});
        }
    }
}

} // namespace fixtura
