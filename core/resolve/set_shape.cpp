#include "core/resolve/set_shape.h"

namespace fixtura
{
namespace
{

void chooseModel(FixtureSet& set)
{
    const AppFacts& app = *set.app;
    QString declared;
    if (!set.files.isEmpty())
        declared = set.files[0]->modelClass;
    const std::pair<ModelSource, QString> choices[] = {
        {ModelSource::Settings, app.configuredClasses.value(set.name)},
        {ModelSource::SetFixtureClass, app.fixtureClasses.value(set.name)},
        {ModelSource::ModelClass, declared}};
    for (const auto& [source, name] : choices) {
        if (set.wantedClass.isEmpty())
            set.wantedClass = name;
        // Rails would have found that class, and so never have come to the next choice.
        if (app.unreadableModels.contains(name))
            return;
        if (const Model* model = app.model(name)) {
            set.model = model;
            set.modelSource = source;
            return;
        }
    }
    if (set.wantedClass.isEmpty())
        set.wantedClass = app.conventionalClassName(set.name);
    set.model = app.conventionalModel(set.name);
    if (set.model)
        set.modelSource = app.modelsAreInferred ? ModelSource::Inferred : ModelSource::SetName;
}

const Model* modelOfRecord(FixtureSet& set, const FixtureFile& file, const Record& record, int typeKey)
{
    if (typeKey < 0)
        return set.model;
    for (const Field& field : file.fieldsOf(record)) {
        if (field.key != typeKey || !field.value.isText())
            continue;
        if (const Model* named = set.app->model(field.value.toString()))
            return named;
        set.unknownTypes.insert(field.value.toString());
    }
    return set.model;
}

void collectRows(FixtureSet& set)
{
    // Rails takes the ignore list from a set's first file alone.
    QStringList ignored{u"DEFAULTS"_s};
    if (!set.files.isEmpty())
        ignored += set.files[0]->ignoredLabels;
    for (int fileIndex = 0; fileIndex < set.files.size(); ++fileIndex) {
        const FixtureFile& file = *set.files[fileIndex];
        int typeKey = -1;
        if (set.model)
            typeKey = int(file.keys.indexOf(set.model->inheritanceColumn));
        set.rowsByLabel.reserve(set.rowsByLabel.size() + std::ssize(file.records));
        for (size_t index = 0; index < file.records.size(); ++index) {
            const Record& record = file.records[index];
            if (ignored.contains(record.label))
                continue;
            const Row row{fileIndex, int(index), modelOfRecord(set, file, record, typeKey)};
            const qsizetype known = set.rowsByLabel.size();
            int& position = set.rowsByLabel[record.label];
            if (set.rowsByLabel.size() == known) {
                set.replacedRecords.append({std::exchange(set.rows[size_t(position)], row), row});
            } else {
                position = set.rowCount();
                set.rows.push_back(row);
            }
        }
    }
}

void inventColumns(FixtureSet& set)
{
    QStringList names = set.primaryKey;
    QSet<std::pair<const Model*, QString>> seen;
    for (int row = 0; row < set.rowCount(); ++row) {
        const Model* model = set.row(row).model;
        for (const Field& field : set.fileOf(row).fieldsOf(set.recordOf(row))) {
            const QString& key = set.fileOf(row).keys[field.key];
            if (seen.contains({model, key}))
                continue;
            seen.insert({model, key});
            const Association* association = model ? model->association(key) : nullptr;
            if (!association) {
                names.append(key);
            } else if (association->kind != Association::Kind::List) {
                names += association->foreignKey;
                if (!association->typeColumn.isEmpty())
                    names.append(association->typeColumn);
            }
        }
    }
    names.removeDuplicates();
    for (const QString& name : std::as_const(names))
        set.columns.append({name});
}

} // namespace

void adoptTable(FixtureSet& set, const QString& name)
{
    set.tableName = name;
    set.table = set.app->schema.table(name);
    if (set.table) {
        set.tableName = set.table->name;
        set.columns = set.table->columns;
        set.primaryKey = set.table->primaryKey;
    }
}

void shapeSet(FixtureSet& set)
{
    chooseModel(set);
    if (set.model)
        adoptTable(set, set.model->table);
    else
        adoptTable(set, set.app->conventionalTable(set.name));
    collectRows(set);
    if (set.model)
        set.primaryKey = set.app->primaryKeyOf(*set.model);
    if (!set.table)
        inventColumns(set);
}

} // namespace fixtura
