#include "core/edit/linking.h"

#include "core/base/ranges.h"
#include "core/resolve/resolver.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

QString rubyLabel(const QString& label)
{
    static const QRegularExpression symbol(u"^[a-z_]\\w*$"_s);
    if (symbol.match(label).hasMatch())
        return u':' + label;
    QString escaped = label;
    escaped.replace(u'\\', u"\\\\"_s).replace(u'\'', u"\\'"_s).replace(u"%>"_s, u"%%>"_s);
    return u'\'' + escaped + u'\'';
}

} // namespace

ParentTable parentTableOf(const FixtureSet& set, const Slot& slot)
{
    if (slot.association)
        return {set.app->tableOfClass(slot.association->target)};
    if (!set.table)
        return {};
    const ForeignKey* key = findItem(set.table->foreignKeys, QStringList{slot.name}, &ForeignKey::columns);
    if (!key)
        return {};
    const Table* parent = set.app->schema.table(key->targetTable);
    if (!parent)
        return {};
    if (key->targetColumns == parent->primaryKey)
        return {.name = key->targetTable};
    return {.name = key->targetTable, .column = key->targetColumns.value(0)};
}

LinkEnd LinkEnd::labelled(const FixtureSet& set, const QString& label)
{
    LinkEnd end{.label = label};
    if (set.model)
        end.className = polymorphicNameOf(*set.model);
    return end;
}

LinkEnd LinkEnd::of(RowRef record, const QString& column)
{
    const FixtureSet& set = *record.set;
    LinkEnd end = labelled(set, record.label());
    const int key = column.isEmpty() ? set.singleKeyIndex() : set.columnIndex(column);
    if (key >= 0 && set.cell(record.row, key).origin != Origin::GeneratedId)
        end.key = set.cell(record.row, key).value;
    return end;
}

FieldChanges linkTo(const FixtureSet& set, const Slot& slot, const LinkEnd& end)
{
    if (!slot.association) {
        if (end.key.isNull())
            return {{slot.name, identifyTag(end.label, set.columns.value(slot.column)), FieldChange::Kind::Verbatim}};
        return {{slot.name, end.key}};
    }
    const Association& association = *slot.association;
    const bool namesClass = association.kind == Association::Kind::Polymorphic && !end.className.isEmpty();
    if (!end.key.isNull()) {
        FieldChanges changes{{slot.name, end.key}, FieldChange::removal(association.name)};
        if (namesClass)
            changes.append({association.typeColumn, end.className});
        return changes;
    }
    const QString reference = namesClass ? joinPolymorphic(end.label, end.className) : end.label;
    FieldChanges changes{{association.name, reference}};
    for (const QString& column : association.foreignKey)
        changes.append(FieldChange::removal(column));
    if (namesClass)
        changes.append(FieldChange::removal(association.typeColumn));
    return changes;
}

QString identifyCall(const QString& label, const Column& key)
{
    QString arguments = rubyLabel(label);
    if (key.type == ColumnType::Uuid)
        arguments += u", :uuid"_s;
    return u"ActiveRecord::FixtureSet.identify(%1)"_s.arg(arguments);
}

QString identifyTag(const QString& label, const Column& key)
{
    return u"<%= "_s + identifyCall(label, key) + u" %>"_s;
}

QString polymorphicNameOf(const Model& model)
{
    if (model.polymorphicName.isEmpty())
        return model.name;
    return model.polymorphicName;
}

bool ownsThrough(const Model& model, const Association& association)
{
    return hasItem(model.ownerships, association.name, &Ownership::as);
}

} // namespace fixtura
