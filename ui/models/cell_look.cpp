#include "ui/models/cell_look.h"

#include "core/edit/lookup.h"
#include "core/resolve/cast.h"

namespace fixtura::ui
{

CellLook CellLook::of(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot)
{
    const int field = fieldOf(set, row, slot);
    const Cell cell = slot.column >= 0 ? set.cell(row, slot.column)
                      : field < 0      ? Cell()
                                       : Cell{set.fieldAt(row, field)->value, field, Origin::Typed};
    CellLook look{
        .text = abridged(plainText(snapshot, set, row, slot), 200), .origin = cell.origin, .certainty = cell.certainty};
    if (field >= 0 && cell.origin == Origin::Reference &&
        set.fieldAt(row, field)->traits.testAnyFlags(Trait::Merged | Trait::Erb))
        look.origin = set.fieldAt(row, field)->traits.testFlag(Trait::Merged) ? Origin::Merged : Origin::Erb;

    if (cell.value.isNull() || look.text.isEmpty()) {
        const bool isAutomatic = slot.column >= 0 && set.columns[slot.column].isFilledByDatabase();
        look.isPlaceholder = true;
        look.text = cell.origin == Origin::Unknown  ? u"?"_s
                    : !cell.value.isNull()          ? u"\"\""_s
                    : cell.origin != Origin::Absent ? u"NULL"_s
                    : isAutomatic                   ? Tr::tr("auto")
                                                    : u"–"_s;
        return look;
    }
    for (const Link& link : set.linksOf(row)) {
        if (slot.column >= 0 ? link.column == slot.column : link.field == field && !look.destination) {
            look.isLink = true;
            look.destination = destinationOf(snapshot, set, link);
            if (!slot.association && (link.isByLabel || look.destination))
                look.text = link.isByLabel ? link.label : look.destination.label();
        }
    }
    if (slot.column >= 0) {
        const QString stored = abridged(displayText(cell.value, set.columns[slot.column]), 200);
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
