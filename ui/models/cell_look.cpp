#include "ui/models/cell_look.h"

#include "core/base/json.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/ide/lookup.h"
#include "core/resolve/cast.h"

namespace fixtura::ui
{
namespace
{

constexpr qsizetype longestText = 600;

Cell cellOfSlot(const FixtureSet& set, int row, const Slot& slot, int field)
{
    if (slot.column >= 0)
        return set.cell(row, slot.column);
    if (field < 0)
        return {};
    return {set.fieldAt(row, field)->value, field, Origin::Typed};
}

QString wordForNothing(const Cell& cell, bool isAutomatic)
{
    if (cell.origin == Origin::Unknown)
        return u"?"_s;
    if (!cell.value.isNull())
        return u"\"\""_s;
    if (cell.origin != Origin::Absent)
        return u"NULL"_s;
    return isAutomatic ? Tr::tr("auto") : u"–"_s;
}

/// The list or mapping that a value is, or that Rails has dumped into it as YAML or JSON. Otherwise NULL.
Value structureIn(const Value& value, ColumnType type)
{
    if (value.isCollection())
        return value;
    constexpr qsizetype longestDump = 4000;
    const QString text = value.isText() ? value.toString() : QString();
    if (text.size() > longestDump || (type != ColumnType::Json && !text.startsWith(u"---")))
        return {};
    const auto parsed = type == ColumnType::Json ? parseJson(text.toUtf8()) : readYaml(text);
    return parsed && parsed->isCollection() ? *parsed : Value();
}

/// Like YAML's flow style, but with symbols as Ruby spells them.
QString oneLine(const Value& value)
{
    if (value.is(Value::Kind::Symbol))
        return u':' + value.toString();
    if (!value.isCollection())
        return inlineYaml(value, YamlContext::Flow);
    QStringList parts;
    for (const Value& item : value.items())
        parts.append(oneLine(item));
    for (const auto& [key, item] : value.entries())
        parts.append(oneLine(key) + u": "_s + oneLine(item));
    return (value.is(Value::Kind::List) ? u"[%1]"_s : u"{%1}"_s).arg(parts.join(u", "_s));
}

} // namespace

CellLook CellLook::of(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot)
{
    const int field = fieldOf(set, row, slot);
    const Cell cell = cellOfSlot(set, row, slot, field);
    CellLook look{.text = abridged(plainText(snapshot, set, row, slot), longestText),
                  .origin = cell.origin,
                  .certainty = cell.certainty};
    if (field >= 0 && cell.origin == Origin::Reference &&
        set.fieldAt(row, field)->traits.testAnyFlags(Trait::Merged | Trait::Erb))
        look.origin = set.fieldAt(row, field)->traits.testFlag(Trait::Merged) ? Origin::Merged : Origin::Erb;

    if (cell.value.isNull() || look.text.isEmpty()) {
        look.isPlaceholder = true;
        look.text = wordForNothing(cell, slot.column >= 0 && set.columns[slot.column].isFilledByDatabase());
        return look;
    }
    if (const Value structure = structureIn(cell.value, set.columns.value(slot.column).type);
        !structure.isNull() && !slot.isList()) {
        look.text = abridged(oneLine(structure), longestText);
        return look;
    }
    for (const Link& link : set.linksOf(row)) {
        const bool isOfColumn = slot.column >= 0 && link.column == slot.column;
        const bool isOfList = slot.column < 0 && link.field == field;
        if (isOfColumn || (isOfList && !look.destination)) {
            look.isLink = true;
            look.destination = destinationOf(snapshot, set, link);
            if (!slot.association && (link.isByLabel || look.destination))
                look.text = link.isByLabel ? link.label : look.destination.label();
        }
    }
    if (slot.column >= 0) {
        const QString stored = abridged(displayText(cell.value, set.columns[slot.column]), longestText);
        look.detail = stored == look.text ? QString() : stored;
        look.isNumber = !look.isLink && look.detail.isEmpty() &&
                        (cell.value.is(Value::Kind::Integer) || cell.value.is(Value::Kind::Float) ||
                         cell.value.is(Value::Kind::Decimal));
    }
    return look;
}

QString explainSlot(const FixtureSet& set, int row, const Slot& slot)
{
    if (slot.column >= 0)
        return explainOrigin(set, row, slot.column);
    const int field = fieldOf(set, row, slot);
    if (field < 0)
        return Tr::tr("Not given");
    const QString place = shortPlaceOf(*set.fileOf(row).source, set.spanOf(row, field).begin);
    return (set.fieldAt(row, field)->traits.testFlag(Trait::Merged) ? Tr::tr("Merged from %1") : Tr::tr("Typed at %1"))
        .arg(place);
}

} // namespace fixtura::ui
