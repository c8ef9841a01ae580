#include "core/edit/linking.h"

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
    if (slot.association) {
        const Model* target = set.app->model(slot.association->target);
        return {target ? target->table : QString()};
    }
    if (!set.table)
        return {};
    const auto key = std::ranges::find(set.table->foreignKeys, QStringList{slot.name}, &ForeignKey::columns);
    const Table* parent = key == set.table->foreignKeys.end() ? nullptr : set.app->schema.table(key->targetTable);
    if (!parent)
        return {};
    return {key->targetTable, key->targetColumns == parent->primaryKey ? QString() : key->targetColumns.value(0)};
}

LinkEnd LinkEnd::of(RowRef record, const QString& column)
{
    const FixtureSet& set = *record.set;
    LinkEnd end{record.label(), set.model ? polymorphicNameOf(*set.model) : QString()};
    const QList<int> key = set.columnIndexes(column.isEmpty() ? set.primaryKey : QStringList{column});
    if (key.size() == 1 && set.cell(record.row, key[0]).origin != Origin::GeneratedId)
        end.key = set.cell(record.row, key[0]).value;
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
    FieldChanges changes{{association.name, namesClass ? u"%1 (%2)"_s.arg(end.label, end.className) : end.label}};
    for (const QString& column : association.foreignKey)
        changes.append(FieldChange::removal(column));
    if (namesClass)
        changes.append(FieldChange::removal(association.typeColumn));
    return changes;
}

QString identifyCall(const QString& label, const Column& key)
{
    const QString type = key.type == ColumnType::Uuid ? u", :uuid"_s : QString();
    return u"ActiveRecord::FixtureSet.identify(%1%2)"_s.arg(rubyLabel(label), type);
}

QString identifyTag(const QString& label, const Column& key)
{
    return u"<%= "_s + identifyCall(label, key) + u" %>"_s;
}

QString polymorphicNameOf(const Model& model)
{
    return model.polymorphicName.isEmpty() ? model.name : model.polymorphicName;
}

bool ownsThrough(const Model& model, const Association& association)
{
    return std::ranges::count(model.ownerships, association.name, &Ownership::as) > 0;
}

} // namespace fixtura
