#include "core/resolve/inference.h"

#include <algorithm>

namespace fixtura
{
namespace
{

bool namesAnyLabel(const SetSource& from, const QString& key, const SetSource& to)
{
    QSet<QString> labels;
    for (const FilePtr& file : to.files) {
        for (const Record& record : file->records)
            labels.insert(record.label);
    }
    return std::ranges::any_of(from.files, [&](const FilePtr& file) {
        const qsizetype index = file->keys.indexOf(key);
        return std::ranges::any_of(file->fields, [&](const Field& field) {
            return field.key == index && labels.contains(labelsOfList(field.value).value(0));
        });
    });
}

} // namespace

Models inferModels(const QList<SetSource>& sets, const AppFacts& app)
{
    Models models;
    for (const SetSource& set : sets) {
        Model model{.name = app.conventionalClassName(set.name), .table = app.conventionalTable(set.name)};
        QStringList keys;
        for (const FilePtr& file : set.files)
            keys += file->keys;
        keys.removeDuplicates();
        for (const QString& key : std::as_const(keys)) {
            const auto target = std::ranges::find(sets, app.inflector.pluralize(key), &SetSource::name);
            if (target == sets.end() || !namesAnyLabel(set, key, *target))
                continue;
            Association link{.name = key,
                             .target = app.conventionalClassName(target->name),
                             .foreignKey = {app.inflector.singularize(key) + u"_id"_s}};
            if (key == target->name && key != app.inflector.singularize(key)) {
                link.kind = Association::Kind::List;
                link.joinTable = std::min(model.table, key) + u'_' + std::max(model.table, key);
                link.ownerKey = {app.inflector.singularize(model.table) + u"_id"_s};
            }
            model.associations.append(link);
        }
        models.insert(model.name, model);
    }
    return models;
}

} // namespace fixtura
