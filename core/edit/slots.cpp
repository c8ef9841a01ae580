#include "core/edit/slots.h"

#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/base/ranges.h"
#include "core/edit/linking.h"
#include "core/formats/csv.h"
#include "core/formats/masked_erb.h"
#include "core/formats/psych_dump.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/readers.h"
#include "core/formats/yaml_writer.h"
#include "core/resolve/cast.h"
#include "core/resolve/resolver.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QList<const Association*> associationsOf(const FixtureSet& set)
{
    QList<const Model*> models{set.model};
    for (const Row& row : set.rows) {
        if (!set.isJoin && !models.contains(row.model))
            models.append(row.model);
    }
    // Where associations share a column, the one that the records use is the one to edit.
    QList<const Association*> associations;
    for (const LinkTarget& target : set.targets) {
        if (target.association && !set.isJoin)
            associations.append(target.association);
    }
    for (const Model* model : models) {
        if (!model)
            continue;
        for (const Association& association : model->associations)
            associations.append(&association);
    }
    return associations;
}

Slot columnSlot(const FixtureSet& set, int column, const QList<const Association*>& associations)
{
    const QString& name = set.columns[column].name;
    for (const Association* association : associations) {
        if (association->kind == Association::Kind::List || !association->targetKey.isEmpty())
            continue;
        if (association->foreignKey.value(0) == name && association->name != name)
            return {name, column, association};
    }
    return {name, column};
}

QString linkText(const Snapshot& snapshot, const FixtureSet& set, const Link& link)
{
    QString label = link.label;
    if (!link.isByLabel) {
        const RowRef found = snapshot.follow(set, link);
        if (!found)
            return link.key.toString();
        label = found.label();
    }
    const LinkTarget& target = set.targetOf(link);
    const bool isPolymorphic = target.association && target.association->kind == Association::Kind::Polymorphic;
    if (isPolymorphic && !target.className.isEmpty())
        return joinPolymorphic(label, target.className);
    return label;
}

/// For a slot that is no column.
QString writtenText(const Field* field, const Slot& slot)
{
    if (!field)
        return {};
    if (slot.isList())
        return labelsOfList(field->value).join(u", "_s);
    return field->value.toString();
}

/// The classes that share the set's table, those of its records first. Empty without subclasses.
QStringList typeNamesOf(const FixtureSet& set)
{
    const auto nameOf = [](const Model& model) { return model.typeName.isEmpty() ? model.name : model.typeName; };
    QStringList names;
    for (const Row& row : set.rows) {
        if (row.model && !names.contains(nameOf(*row.model)))
            names.append(nameOf(*row.model));
    }
    for (const Model& model : set.app->models) {
        if (model.table == set.tableName && !names.contains(nameOf(model)))
            names.append(nameOf(model));
    }
    if (names.size() < 2)
        return {};
    return names;
}

Value readCollection(const QString& text)
{
    auto parsed = parseJson(text.toUtf8());
    if (!parsed)
        parsed = readYaml(text);
    if (parsed && parsed->isCollection())
        return *parsed;
    return text;
}

Value valueFor(const QString& text, const Column& column, const Value& present)
{
    using Kind = Value::Kind;
    if (column.isArray || column.type == ColumnType::Hstore)
        return readCollection(text);
    if (present.isCollection() && column.type != ColumnType::Json)
        return readCollection(text);
    const QString trimmed = text.trimmed();
    switch (column.type) {
    case ColumnType::Integer:
    case ColumnType::Float:
    case ColumnType::Decimal:
        // "1.50" says more to a reader than 1.5, and Psych takes it as a number either way.
        if (isNumber(trimmed) && readPlainScalar(trimmed).is(Kind::Float) && trimmed.size() < 16)
            return Decimal{trimmed};
        return plainIfFaithful(trimmed, {Kind::Integer});
    case ColumnType::Boolean: {
        if (Value word = readPlainScalar(trimmed); word.is(Kind::Bool))
            return word;
        return plainIfFaithful(trimmed, {Kind::Integer});
    }
    case ColumnType::Date: return plainIfFaithful(trimmed, {Kind::Date});
    case ColumnType::DateTime: return plainIfFaithful(trimmed, {Kind::Time});
    case ColumnType::Json: {
        if (const auto parsed = parseJson(text.toUtf8()))
            return *parsed;
        return text;
    }
    case ColumnType::Binary:
        if (text.startsWith(u"\\x"))
            return QByteArray::fromHex(text.mid(2).toLatin1());
        return text;
    case ColumnType::Other:
        if (column.sqlType.isEmpty())
            return plainIfFaithful(text, {Kind::Integer, Kind::Float, Kind::Bool, Kind::Date, Kind::Time});
        return text;
    default: return text;
    }
}

FieldChanges linkChanges(const Snapshot& snapshot, const FixtureSet& set, const Slot& slot, const QString& text)
{
    const Association& link = *slot.association;
    QString label = text;
    QString className = link.target;
    if (link.kind == Association::Kind::Polymorphic)
        std::tie(label, className) = splitPolymorphic(text);
    const QString table = set.app->tableOfClass(className);
    const RowRef target = table.isEmpty() ? RowRef() : snapshot.findLabel(table, label);
    LinkEnd end{label};
    if (target)
        end = LinkEnd::of(target);
    end.className = className;
    if (const Value number = plainIfFaithful(label, {Value::Kind::Integer}); !target && !number.isText())
        end.key = number;
    return linkTo(set, slot, end);
}

Format formatOfRow(const FixtureSet& set, int row)
{
    if (set.files.isEmpty())
        return Format::Yaml;
    return formatOfPath(set.files[row < 0 ? 0 : set.row(row).file]->source->path());
}

/// The source for text with tags. Around anything but a single tag, a file needs quotes.
QString sourceOfTemplate(const QString& text, Format format)
{
    const bool isQuoted = text.size() > 1 && text.front() == text.back() && QStringView(u"\"'").contains(text.front());
    if (isQuoted)
        return text;
    const MaskedErb erb(text);
    if (format == Format::Csv)
        return erb.unmask(csvCell(erb.text(), u','), 0);
    return erb.readableYaml(erb.text(), 0);
}

} // namespace

FieldChanges withoutFutileRemovals(const FixtureSet& set, int row, const Slot& slot, FieldChanges changes)
{
    if (row < 0)
        return changes;
    const FixtureFile& file = set.fileOf(row);
    for (FieldChange& change : changes) {
        if (change.kind != FieldChange::Kind::Remove || change.key != slot.key())
            continue;
        const Field* field = file.field(set.recordOf(row), change.key);
        if (!field)
            continue;
        // Taking away an override would only bring the merged value back.
        if (field->traits.testFlag(Trait::Merged) || file.source->at(set.recordOf(row).body).contains(u"<<"))
            change.kind = FieldChange::Kind::Set;
    }
    return changes;
}

QList<Slot> slotsOf(const FixtureSet& set)
{
    const QList<const Association*> associations = associationsOf(set);
    QList<Slot> list;
    for (int column = 0; column < set.columnCount(); ++column)
        list.append(columnSlot(set, column, associations));
    const auto add = [&](const QString& name, const Association* association) {
        if (!hasItem(list, name, &Slot::name))
            list.append({name, -1, association});
    };
    for (const Association* association : associations) {
        if (association->kind != Association::Kind::List)
            continue;
        const Table* joinTable = set.app->schema.table(association->joinTable);
        const bool isUsed =
            std::ranges::any_of(set.files, [&](const FilePtr& file) { return file->keys.contains(association->name); });
        if (isUsed || (joinTable && joinTable->columns.size() == 2))
            add(association->name, association);
    }
    for (const auto& [row, field] : set.strayFields)
        add(set.keyOf(row, field), nullptr);
    // Timestamps are wide and seldom of interest.
    std::stable_partition(list.begin(), list.end(),
                          [](const Slot& slot) { return slot.name != u"created_at" && slot.name != u"updated_at"; });
    return list;
}

QStringList keysOf(const FixtureSet& set)
{
    QStringList keys;
    for (const Slot& slot : slotsOf(set))
        keys.append(slot.key());
    return keys;
}

Slot slotNamed(const FixtureSet& set, const QString& name)
{
    const QList<const Association*> associations = associationsOf(set);
    const auto named = std::ranges::find(associations, name, &Association::name);
    if (const int column = set.columnIndex(name); column >= 0)
        return columnSlot(set, column, associations);
    if (named == associations.end())
        return {name};
    const Association* association = *named;
    const int column = set.columnIndex(association->foreignKey.value(0));
    if (association->kind == Association::Kind::List || column < 0)
        return {name, -1, association};
    return {set.columns[column].name, column, association};
}

int fieldOf(const FixtureSet& set, int row, const Slot& slot)
{
    if (slot.column >= 0 && (set.cell(row, slot.column).field >= 0 || !slot.association))
        return set.cell(row, slot.column).field;
    const FixtureFile& file = set.fileOf(row);
    const Field* field = file.field(set.recordOf(row), slot.key());
    if (!field)
        return -1;
    return int(field - file.fields.data());
}

const Field* fieldFilling(const FixtureSet& set, int row, const Slot& slot)
{
    if (row < 0)
        return nullptr;
    return set.fieldAt(row, fieldOf(set, row, slot));
}

Value enumOf(const FixtureSet& set, int row, const Slot& slot)
{
    if (set.isJoin)
        return {};
    const Model* model = row < 0 ? set.model : set.row(row).model;
    if (!model)
        return {};
    return model->enums.value(slot.name);
}

QString plainText(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot)
{
    if (slot.column < 0) {
        const Field* field = fieldFilling(set, row, slot);
        QString text = writtenText(field, slot);
        // Rails leaves $LABEL alone within a sequence.
        if (field && field->value.isText())
            text.replace(u"$LABEL"_s, set.labelOf(row));
        return text;
    }
    if (slot.association) {
        for (const Link& link : set.linksOf(row)) {
            if (link.column == slot.column)
                return linkText(snapshot, set, link);
        }
    }
    const Value& value = set.cell(row, slot.column).value;
    const Column& column = set.columns[slot.column];
    QString name = enumName(enumOf(set, row, slot), value, column);
    if (name.isEmpty())
        return displayText(value, column);
    return name;
}

QString editText(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot)
{
    const Field* field = fieldFilling(set, row, slot);
    if (field && field->traits.testFlag(Trait::Erb))
        return set.fileOf(row).source->at(field->valueSpan).toString();
    if (slot.column < 0)
        return writtenText(field, slot);
    if (!field || slot.association || set.cell(row, slot.column).origin == Origin::Reference)
        return plainText(snapshot, set, row, slot);
    if (field->value.isCollection() && set.columns[slot.column].type == ColumnType::Json)
        return toJson(field->value, JsonStyle::Indented);
    if (field->value.isCollection()) {
        constexpr qsizetype longestLine = 80;
        QString line = inlineYaml(field->value, YamlContext::Flow);
        if (line.size() <= longestLine && !line.contains(u"!ruby/"))
            return line;
        return dumpLikePsych(field->value);
    }
    if (set.columns[slot.column].type == ColumnType::Json) {
        if (field->value.isNull())
            return {};
        return toJson(field->value);
    }
    // What was typed, where the cast has made something else of it.
    if (field->traits.testFlag(Trait::Respelt) && !field->traits.testAnyFlags(Trait::Anchored | Trait::Alias) &&
        !field->value.is(Value::Kind::Bool))
        return set.fileOf(row).source->at(field->valueSpan).toString();
    if (field->value.isText())
        return field->value.toString();
    return plainText(snapshot, set, row, slot);
}

bool holdsStructure(const FixtureSet& set, int row, const Slot& slot)
{
    if (slot.column < 0 || set.columns[slot.column].type == ColumnType::Json)
        return false;
    const Field* field = fieldFilling(set, row, slot);
    return field && field->value.isCollection() && !field->traits.testFlag(Trait::Erb);
}

Input inputFor(const FixtureSet& set, int row, const Slot& slot, const QString& text)
{
    const ColumnType type = set.columns.value(slot.column).type;
    if (text.isEmpty() && slot.isList())
        return {Input::Kind::Absent};
    const bool holdsText = !slot.association && isOneOf(type, ColumnType::Text, ColumnType::Other);
    if (text.isEmpty() && !holdsText)
        return {Input::Kind::Null};
    const Field* field = fieldFilling(set, row, slot);
    if (field && field->traits.testFlag(Trait::Erb) && hasErb(text))
        return {Input::Kind::Source, text};
    const auto isTag = [](const Segment& segment) { return segment.kind == Segment::Kind::Output && segment.isClosed; };
    const bool heldTagAsText = field && hasErb(field->value.toString());
    if (heldTagAsText || formatOfRow(set, row) == Format::SingleFile ||
        std::ranges::none_of(splitTemplate(text), isTag))
        return {Input::Kind::Text, text};
    return {Input::Kind::Source, sourceOfTemplate(text, formatOfRow(set, row))};
}

Value withoutLabelExpansion(const Value& value)
{
    if (findRare(value.text(), u"$LABEL") < 0)
        return value;
    return Symbol{value.toString()};
}

FieldChanges changesFor(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot, const Input& input)
{
    const Field* field = fieldFilling(set, row, slot);
    QString presentKey = slot.key();
    if (field)
        presentKey = set.fileOf(row).keys[field->key];
    const bool isOwnKey = presentKey == slot.name || presentKey == slot.key();
    // The class of a polymorphic link is written inside its label.
    if (!isOwnKey && input.isText() && field && field->value.isText())
        return {{presentKey, joinPolymorphic(splitPolymorphic(field->value.toString()).first, input.text)}};
    switch (input.kind) {
    case Input::Kind::Absent: return {FieldChange::removal(isOwnKey ? presentKey : slot.name)};
    case Input::Kind::Source:
        // An id under the association's key would be taken for a label.
        if (slot.association && slot.column >= 0 && presentKey != slot.name && input.text.contains(u"identify"))
            return withoutFutileRemovals(
                set, row, slot,
                {{slot.name, input.text, FieldChange::Kind::Verbatim}, FieldChange::removal(slot.key())});
        return {{presentKey, input.text, FieldChange::Kind::Verbatim}};
    case Input::Kind::Null:
        // A link without a label leaves its column to the default, so NULL is said of the column itself.
        if (slot.association && slot.column >= 0)
            return withoutFutileRemovals(set, row, slot, {{slot.name}, FieldChange::removal(slot.key())});
        return {{slot.name}};
    case Input::Kind::Text:
    case Input::Kind::Data: break;
    }
    if (slot.isList() && field && field->value.is(Value::Kind::List))
        return {{slot.name, Value::fromStrings(labelsOfList(input.text))}};
    if (slot.isList())
        return {{slot.name, Value(input.text)}};
    if (slot.association)
        return withoutFutileRemovals(set, row, slot, linkChanges(snapshot, set, slot, input.text.trimmed()));
    if (formatOfRow(set, row) != Format::Yaml || !enumOf(set, row, slot)[input.text].isNull())
        return {{slot.name, input.text}};
    const Value value = valueFor(input.text, set.columns.value(slot.column), field ? field->value : Value());
    if (input.kind == Input::Kind::Data)
        return {{slot.name, withoutLabelExpansion(value)}};
    return {{slot.name, value}};
}

QStringList choicesFor(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot)
{
    QStringList choices;
    const Value values = enumOf(set, row, slot);
    for (const auto& [name, value] : values.entries())
        choices.append(name.toString());
    if (choices.isEmpty() && set.model && !set.isJoin && slot.name == set.model->inheritanceColumn)
        choices = typeNamesOf(set);
    if (!slot.association && choices.isEmpty())
        return set.columns.value(slot.column).allowedValues;
    if (!slot.association)
        return choices;
    const QString targetTable = set.app->tableOfClass(slot.association->target);
    // A polymorphic link can lead anywhere, but most likely where it does in the other records, or to a model that
    // says that it has such records.
    QList<SetPtr> sets = snapshot.sets;
    const auto isUsed = [&](const SetPtr& other) {
        return std::ranges::any_of(set.targets, [&](const LinkTarget& used) {
            return used.association == slot.association && used.table == other->tableName;
        });
    };
    const auto isOwner = [&](const SetPtr& other) {
        return other->model && ownsThrough(*other->model, *slot.association);
    };
    std::stable_partition(std::stable_partition(sets.begin(), sets.end(), isUsed), sets.end(), isOwner);
    for (const SetPtr& other : std::as_const(sets)) {
        const bool isAnyClass = slot.association->kind == Association::Kind::Polymorphic && other->model;
        const bool isTarget = !targetTable.isEmpty() && other->tableName == targetTable;
        if (!isAnyClass && !isTarget)
            continue;
        for (int index = 0; index < other->rowCount(); ++index) {
            if (isAnyClass)
                choices.append(joinPolymorphic(other->labelOf(index), other->model->name));
            else
                choices.append(other->labelOf(index));
        }
    }
    return choices;
}

} // namespace fixtura
