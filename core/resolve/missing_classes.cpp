#include "core/resolve/missing_classes.h"

#include <algorithm>

namespace fixtura
{

WantedClasses missingClasses(const QList<SetSource>& sets, const AppFacts& app)
{
    WantedClasses classes;
    for (const SetSource& set : sets) {
        QStringList choices{app.configuredClasses.value(set.name), app.fixtureClasses.value(set.name)};
        if (!set.files.isEmpty())
            choices.append(set.files.first()->modelClass);
        choices.append(app.conventionalClassName(set.name));
        choices.removeAll(QString());
        if (choices.isEmpty() || app.model(choices.first()))
            continue;
        QString name = choices.first();
        if (name.startsWith(u"::"))
            name.remove(0, 2);
        classes.insert({.name = name, .set = set.name});
    }
    return classes;
}

WantedClasses missingClasses(const QList<SetPtr>& sets)
{
    WantedClasses classes;
    for (const SetPtr& set : sets) {
        const auto namesLink = [&](const std::pair<int, int>& stray) {
            return set->columnIndex(set->keyOf(stray.first, stray.second) + u"_id"_s) >= 0;
        };
        const bool isJoinTable =
            set->table && set->table->primaryKey.isEmpty() && set->app->hasListThrough(set->tableName);
        if (!set->model && !isJoinTable && std::ranges::any_of(set->strayFields, namesLink))
            classes.insert({.name = set->wantedClass, .set = set->name, .isNeeded = true});
        for (const LinkTarget& target : set->targets) {
            if (!target.model && !target.className.isEmpty())
                classes.insert({target.className});
        }
        for (const QString& type : set->unknownTypes) {
            // With store_full_sti_class off, the type may be nested in the model.
            classes.insert({type});
            if (set->model)
                classes.insert({set->model->name + u"::"_s + type});
        }
    }
    return classes;
}

} // namespace fixtura
