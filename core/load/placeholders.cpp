#include "core/load/placeholders.h"

#include "core/base/identify.h"
#include "core/resolve/cast.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// The rows and the fields that the error leaves unknown.
QList<std::pair<int, int>> fieldsBehind(const FixtureSet& set, const Finding& error)
{
    // The error of a tag knows no record, and one tag may run for many.
    const bool isOfTag = error.label.isEmpty();
    int firstRow = 0;
    int endRow = set.rowCount();
    if (!isOfTag) {
        firstRow = set.findLabel(error.label);
        endRow = firstRow + 1;
    }
    const auto isBehind = [&](int row, int field) {
        if (isOfTag)
            return hasFailedAt(*set.fieldAt(row, field), error.span);
        return set.keyOf(row, field) == error.key;
    };
    QList<std::pair<int, int>> fields;
    for (int row = std::max(firstRow, 0); row < endRow; ++row) {
        const Record& record = set.recordOf(row);
        if (set.fileOf(row).source != error.source)
            continue;
        for (int field = record.firstField; field < record.firstField + record.fieldCount; ++field) {
            if (isBehind(row, field))
                fields.append({row, field});
        }
    }
    return fields;
}

/// Otherwise the tag would have given labels, keys or whole records.
bool liesInValue(const FixtureSet& set, const Finding& error)
{
    const auto holdsIt = [&](const Field& field) {
        return field.traits.testFlag(Trait::Failed) && field.valueSpan.contains(error.span);
    };
    return std::ranges::any_of(set.files, [&](const FilePtr& file) {
        return file->source == error.source && std::ranges::any_of(file->fields, holdsIt);
    });
}

Value numberedValue(const Column& column, int number)
{
    const QDate day = QDate(2000, 1, 1).addDays(number);
    if (column.isArray)
        return Value::List();
    switch (column.type) {
    case ColumnType::Boolean: return number % 2 == 0;
    case ColumnType::Date: return day;
    case ColumnType::DateTime: return day.toString(Qt::ISODate);
    case ColumnType::Time: return QTime(0, 0).addSecs(number).toString(Qt::ISODate);
    case ColumnType::Json:
    case ColumnType::Hstore: return Value::Map{{u"placeholder"_s, number}};
    case ColumnType::Uuid: return identifyUuid(u"placeholder-%1"_s.arg(number));
    case ColumnType::Point: return Value::List{number, 0};
    case ColumnType::Text:
    case ColumnType::Binary: return u"placeholder-%1"_s.arg(number).right(column.precision > 0 ? column.precision : -1);
    default: return number;
    }
}

} // namespace

bool hasFailedAt(const Field& field, Span tag)
{
    return field.traits.testFlag(Trait::Failed) &&
           (field.valueSpan.contains(tag) || field.traits.testFlag(Trait::Alias));
}

Findings Placeholders::takeFrom(Findings errors)
{
    errors.removeIf([this](const Finding& error) { return take(error); });
    return errors;
}

bool Placeholders::take(const Finding& error)
{
    const SetPtr set = m_snapshot.set(error.set);
    if (error.rule != Rule::NeedsApp || !set)
        return false;
    if (!set->table || set->isStale())
        return false;
    if (error.label.isEmpty() && !liesInValue(*set, error))
        return false;
    std::map<std::pair<QString, int>, Error> cells;
    for (const auto& [row, field] : fieldsBehind(*set, error)) {
        const size_t before = cells.size();
        for (int column = 0; column < set->columnCount(); ++column) {
            if (set->cell(row, column).field != field)
                continue;
            if (isKeyOrLink(*set, row, column))
                return false;
            cells[{set->labelOf(row), column}] = {error.message, error.file(), error.position().line};
        }
        // The field is a list, or has no column.
        if (cells.size() == before)
            return false;
    }
    if (cells.empty() && !error.label.isEmpty())
        return false;
    m_cells[set->name].merge(cells);
    return true;
}

bool Placeholders::isKeyOrLink(const FixtureSet& set, int row, int column) const
{
    const QString& name = set.columns[column].name;
    const auto isInConstraint = [&](const ForeignKey& key) { return key.columns.contains(name); };
    const auto isInAssociation = [&](const Association& link) {
        return link.kind != Association::Kind::List && (link.foreignKey.contains(name) || link.typeColumn == name);
    };
    const auto isReferredTo = [&](const SetPtr& from) {
        return std::ranges::any_of(from->targets, [&](const LinkTarget& target) {
            return target.table == set.tableName && target.columns.contains(name);
        });
    };
    if (set.primaryKey.contains(name) || set.table->primaryKey.contains(name))
        return true;
    if (std::ranges::any_of(set.table->foreignKeys, isInConstraint) ||
        std::ranges::any_of(m_snapshot.sets, isReferredTo))
        return true;
    const Model* model = set.row(row).model;
    if (model && (model->inheritanceColumn == name || std::ranges::any_of(model->associations, isInAssociation)))
        return true;
    // A link may be declared only at its other end, or in code that was lost.
    const QString stem = name.section(u'_', 0, -2);
    if (name.endsWith(u"_type"))
        return set.columnIndex(stem + u"_id"_s) >= 0;
    if (!name.endsWith(u"_id"))
        return false;
    if (set.columns[column].type != ColumnType::Text)
        return true;
    // A text of such a name is mostly some other system's id, unless there is a sign of a link.
    if (set.columnIndex(stem + u"_type"_s) >= 0 || set.app->schema.table(set.app->inflector.pluralize(stem)))
        return true;
    if (!model)
        return false;
    const LossPtr loss = model->lossBehind(stem);
    return loss && loss->declares(Declaration::Kind::Association, stem);
}

Value Placeholders::valueFor(const FixtureSet& set, int row, int column)
{
    const Column& definition = set.columns[column];
    const Model* model = set.row(row).model;
    if (definition.isNullable)
        return {};
    if (const Value words = set.enumValuesOf(row, definition.name); !words.entries().empty())
        return cast(words.entries().front().second, definition, set.app->casting);
    if (!definition.allowedValues.isEmpty())
        return definition.allowedValues.first();

    const auto [entry, isNew] = m_taken.try_emplace({set.tableName, definition.name});
    QSet<Value>& taken = entry->second;
    if (isNew) {
        for (const SetPtr& other : m_snapshot.setsOfTable(set.tableName)) {
            for (int otherRow = 0; otherRow < other->rowCount(); ++otherRow)
                taken.insert(other->cell(otherRow, column).value);
        }
    }
    // The model has to be able to decode it.
    Column asRead = definition;
    if (model && (model->jsonColumns + model->jsonAttributes + model->yamlColumns).contains(definition.name))
        asRead.type = ColumnType::Json;
    // A type with few values runs out of them.
    Value value;
    int& number = m_numbers[entry->first];
    for (qsizetype tries = 0; tries <= taken.size(); ++tries) {
        value = cast(numberedValue(asRead, ++number), asRead, set.app->casting);
        if (!taken.contains(value))
            break;
    }
    taken.insert(value);
    return value;
}

QList<SetPtr> Placeholders::fill(QList<SetPtr> sets)
{
    made.clear();
    m_taken.clear();
    m_numbers.clear();
    for (SetPtr& set : sets) {
        const auto cells = m_cells.find(set->name);
        if (cells == m_cells.end())
            continue;
        const std::shared_ptr<FixtureSet> filled = set->without({});
        for (const auto& [place, reason] : cells->second) {
            const auto& [label, column] = place;
            const int row = set->findLabel(label);
            if (row < 0)
                continue;
            const Value value = valueFor(*set, row, column);
            filled->cells[size_t(row) * size_t(set->columnCount()) + size_t(column)].value = value;
            made.append({set->name, label, set->columns[column].name, value, reason});
        }
        set = filled;
    }
    return sets;
}

} // namespace fixtura
