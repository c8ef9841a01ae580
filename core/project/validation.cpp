#include "core/project/validation.h"

#include "core/base/ranges.h"
#include "core/rails_app/own_rails.h"

namespace fixtura
{
namespace
{

Value asJsonValue(const Value& value)
{
    if (value.is(Value::Kind::Binary))
        return Value::Map{{u"hex"_s, QString::fromLatin1(value.toBytes().toHex())}};
    if (isOneOf(value.kind(), Value::Kind::Null, Value::Kind::Bool, Value::Kind::Integer))
        return value;
    return value.toString();
}

Value describeRow(const FixtureSet& set, int row)
{
    Value::Map values;
    for (int column = 0; column < set.columnCount(); ++column) {
        if (const Cell& cell = set.cell(row, column); cell.origin != Origin::Absent)
            values.emplace_back(set.columns[column].name, asJsonValue(cell.value));
    }
    Value::List key;
    for (const int column : set.columnIndexes(set.primaryKey))
        key.push_back(asJsonValue(set.cell(row, column).value));
    Value wholeKey;
    if (!key.empty() && std::ranges::none_of(key, &Value::isNull))
        wholeKey = key;
    return Value::Map{{u"label"_s, set.labelOf(row)}, {u"values"_s, values}, {u"key"_s, wholeKey}};
}

Value describeSet(const FixtureSet& set, const Model* model)
{
    Value::List rows;
    for (int row = 0; row < set.rowCount(); ++row)
        rows.push_back(describeRow(set, row));
    Value modelName;
    Value primaryKey;
    if (model)
        modelName = model->name;
    if (model && !set.isJoin)
        primaryKey = Value::fromStrings(set.primaryKey);
    return Value::Map{{u"name"_s, set.name},
                      {u"table"_s, set.tableInDatabase()},
                      {u"model"_s, modelName},
                      {u"key"_s, primaryKey},
                      {u"rows"_s, rows}};
}

Finding findingOfFailure(RowRef record, const QString& attribute, const QString& message)
{
    const FixtureSet& set = *record.set;
    const FixtureFile& file = set.fileOf(record.row);
    const Field* field = file.field(set.recordOf(record.row), attribute);
    if (!field)
        field = file.field(set.recordOf(record.row), attribute + u"_id"_s);
    const Span span = field ? field->valueSpan : set.recordOf(record.row).labelSpan;
    QString text = Tr::tr("\"%1\" is not valid: %2");
    if (attribute.isEmpty())
        text = Tr::tr("Validating \"%1\" fails with %2");
    return {.severity = Severity::Warning,
            .rule = Rule::InvalidRecord,
            .source = file.source,
            .span = span,
            .message = text.arg(record.label(), abridged(message, 300)),
            .set = set.name,
            .label = record.label(),
            .key = attribute,
            .cause = message};
}

Findings obstacle(const QString& reason)
{
    return {
        Finding::fromError(Rule::InvalidRecord, {Tr::tr("The records were not validated. %1").arg(reason), u"."_s})};
}

} // namespace

Findings validateRecords(const Snapshot& snapshot, OwnRails& rails)
{
    RubyProcess* ruby = rails.booted();
    if (!ruby)
        return {};
    if (!snapshot.blockers.isEmpty())
        return obstacle(Tr::tr("Some have errors, so they cannot be loaded."));
    Value::List sets;
    for (const SetPtr& set : snapshot.sets) {
        if (!set->table && snapshot.app->schema.isKnown())
            continue;
        sets.push_back(describeSet(*set, set->model));
        for (const SetPtr& join : set->joins)
            sets.push_back(describeSet(*join, set->model));
    }
    const auto reply = ruby->callPatiently(Value::Map{{u"do"_s, u"validate"_s}, {u"sets"_s, sets}});
    if (!reply)
        return obstacle(abridged(reply.error().message, 400));
    Findings findings;
    for (const Value& failure : (*reply)[u"failures"].items()) {
        const QStringList parts = failure.toStrings();
        if (const auto record = snapshot.requireRow(parts.value(0), parts.value(1)))
            findings.append(findingOfFailure(*record, parts.value(2), parts.value(3)));
    }
    return findings;
}

} // namespace fixtura
