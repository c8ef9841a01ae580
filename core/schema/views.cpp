#include "core/schema/views.h"

namespace fixtura
{

void addSimpleView(Schema& schema, const QString& name, SqlCursor query)
{
    if (!query.accept(u"select"))
        return;
    const QString selection = query.takeUntil(u"from");
    query.accept(u"from");
    const Table* base = schema.table(withoutDefaultSchema(query.takeName()));
    query.accept(u";");
    if (!base || !base->baseTable.isEmpty() || !query.atEnd())
        return;
    Table view{.name = withoutDefaultSchema(name), .baseTable = base->name};
    const auto tokens = tokenizeSql(selection);
    for (SqlCursor item : SqlCursor(tokens).split(u',')) {
        const Column* shown = base->column(item.takeName().section(u'.', -1));
        if (!shown)
            return;
        Column& column = view.columns.emplace_back(*shown);
        column.nameInBaseTable = shown->name;
        if (item.accept(u"as"))
            column.name = item.takeName();
        if (!item.atEnd())
            return;
    }
    schema.views.insert(view.name, view);
}

} // namespace fixtura
