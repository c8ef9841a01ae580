#include "ui/models/cell_look.h"

#include "core/base/json.h"
#include "core/base/ranges.h"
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
    if (isAutomatic)
        return Tr::tr("auto");
    return u"–"_s;
}

/// The list or mapping that a value is, or that Rails has dumped into it as YAML or JSON. Otherwise NULL.
Value structureIn(const Value& value, ColumnType type)
{
    if (value.isCollection())
        return value;
    constexpr qsizetype longestDump = 4000;
    if (!value.isText() || value.text().size() > longestDump)
        return {};
    Value parsed;
    if (type == ColumnType::Json)
        parsed = parseJson(value.toBytes()).valueOr({});
    else if (value.text().startsWith(u"---"))
        parsed = readYaml(value.toString()).valueOr({});
    if (!parsed.isCollection())
        return {};
    return parsed;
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
    if (value.is(Value::Kind::List))
        return u'[' + parts.join(u", "_s) + u']';
    return u'{' + parts.join(u", "_s) + u'}';
}

} // namespace

CellLook CellLook::of(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot)
{
    const int field = fieldOf(set, row, slot);
    const Cell cell = cellOfSlot(set, row, slot, field);
    CellLook look{.text = abridged(plainText(snapshot, set, row, slot), longestText),
                  .origin = cell.origin,
                  .certainty = cell.certainty};
    if (field >= 0 && cell.origin == Origin::Reference) {
        const Traits traits = set.fieldAt(row, field)->traits;
        if (traits.testFlag(Trait::Merged))
            look.origin = Origin::Merged;
        else if (traits.testFlag(Trait::Erb))
            look.origin = Origin::Erb;
    }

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
            if (slot.association)
                continue;
            if (link.isByLabel)
                look.text = link.label;
            else if (look.destination)
                look.text = look.destination.label();
        }
    }
    if (slot.column >= 0) {
        const QString stored = abridged(displayText(cell.value, set.columns[slot.column]), longestText);
        if (stored != look.text)
            look.detail = stored;
        const bool isNumber =
            isOneOf(cell.value.kind(), Value::Kind::Integer, Value::Kind::Float, Value::Kind::Decimal);
        look.isNumber = isNumber && !look.isLink && look.detail.isEmpty();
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
    if (set.fieldAt(row, field)->traits.testFlag(Trait::Merged))
        return Tr::tr("Merged from %1").arg(place);
    return Tr::tr("Typed at %1").arg(place);
}

} // namespace fixtura::ui
