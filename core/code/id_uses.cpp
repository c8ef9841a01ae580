#include "core/code/id_uses.h"

namespace fixtura
{
namespace
{

QString tableMeantBy(const WrittenId& id, const SourceFile& source, const AppFacts& app)
{
    if (!id.className.isEmpty()) {
        const Model* model = app.model(id.className);
        if (!model)
            return {};
        return model->table;
    }
    // A bare `id` in a controller's test is one of the controller's resource.
    static const QString controllerTest = u"_controller_"_s;
    const QString fileName = source.path().section(u'/', -1);
    if (id.key == u"id") {
        if (!fileName.contains(controllerTest))
            return {};
        return fileName.section(controllerTest, 0, 0);
    }
    QString plural = app.inflector.pluralize(id.key.chopped(3));
    const Model* model = app.conventionalModel(plural);
    if (model)
        return model->table;
    return plural;
}

} // namespace

QList<IdUse> findIdUses(const Snapshot& snapshot, const TestCode& code)
{
    QList<IdUse> uses;
    for (const auto& file : code.files()) {
        QHash<std::pair<QString, QString>, QString> tables;
        for (const WrittenId& id : file->ids) {
            if (!tables.contains({id.className, id.key}))
                tables.insert({id.className, id.key}, tableMeantBy(id, *file->source, *snapshot.app));
            if (const RowRef record = snapshot.findKey(tables.value({id.className, id.key}), makeKey({id.text})))
                uses.append({file->source, id.span, record, !id.className.isEmpty()});
        }
    }
    return uses;
}

} // namespace fixtura
