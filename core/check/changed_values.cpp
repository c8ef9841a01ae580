#include "core/base/json.h"
#include "core/base/numbers.h"
#include "core/base/ranges.h"
#include "core/check/rules.h"
#include "core/formats/psych_scalar.h"
#include "core/resolve/cast.h"

#include <QRegularExpression>

#include <cmath>

namespace fixtura
{
namespace
{

using Kind = Value::Kind;

bool isBlankText(const Value& value)
{
    return value.isText() && std::ranges::all_of(value.text(), [](QChar c) { return c.isSpace(); });
}

bool numberInTextChanged(const QString& text, const Value& stored)
{
    if (!isNumber(text.trimmed()))
        return !stored.is(Kind::Float) || std::isfinite(stored.real());
    return stored.is(Kind::Integer) && plainDecimal(leadingNumber(text)) != stored.toString() + u".0"_s;
}

bool numberChanged(const Field& field, const Value& stored, QStringView typed)
{
    const Value& given = field.value;
    if (given.isText())
        return numberInTextChanged(given.toString(), stored);
    if (given.is(Kind::Float) && stored.is(Kind::Integer))
        return given.real() != stored.real();
    if (stored.isNull())
        return true;
    // 010 is eight, 12:30 is 45000, and 1,5 is fifteen.
    static const QRegularExpression misleading(uR"(^[-+]?0\d|:|,(?!\d{3}(?:[,.]|$))|\..*,)"_s);
    if (!field.traits.testFlag(Trait::Respelt) || given.is(Kind::Bool))
        return false;
    return misleading.match(typed.toString()).hasMatch();
}

bool booleanChanged(const Value& given, const Value& stored)
{
    static const QStringList trueWords = {u"1"_s, u"t"_s, u"true"_s, u"on"_s, u"yes"_s, u"y"_s};
    return !given.is(Kind::Bool) && stored.isTruthy() && !trueWords.contains(given.toString(), Qt::CaseInsensitive);
}

bool timeChanged(const Value& given, const Value& stored)
{
    if (!stored.is(Kind::Date) && !stored.is(Kind::Time))
        return !stored.isText();
    // Rails reads 03/04/2025 with the day first and 03/04/25 with the year first, which is easily not what was meant.
    static const QRegularExpression ambiguous(uR"(^\s*
            (?: (0?\d|1[0-2]) / (?!\1/) (0?\d|1[0-2]) / \d{4}  # two different numbers that can be months, and a year
              | \d\d? ([-/.]) \d\d? \3 \d\d?                   # three short numbers
            ) (?!\d))"_s,
                                              QRegularExpression::ExtendedPatternSyntaxOption);
    return given.isText() && ambiguous.match(given.toString()).hasMatch();
}

bool hasChanged(const Field& field, const Value& stored, const Column& column, QStringView typed)
{
    if (column.isArray || (column.type != ColumnType::Text && isBlankText(field.value)))
        return false;
    switch (column.type) {
    case ColumnType::Text: return field.traits.testFlag(Trait::Respelt) || field.value.is(Kind::Bool);
    case ColumnType::Integer:
    case ColumnType::Float:
    case ColumnType::Decimal: return numberChanged(field, stored, typed);
    case ColumnType::Boolean: return booleanChanged(field.value, stored);
    case ColumnType::Date:
    case ColumnType::Time:
    case ColumnType::DateTime: return timeChanged(field.value, stored);
    case ColumnType::Uuid: return stored.isNull();
    default: return false;
    }
}

void checkJsonText(const FixtureSet& set, int row, const Cell& cell, Reporter& reporter)
{
    const auto parsed = parseJson(set.fieldAt(row, cell.field)->value.toBytes());
    if (!parsed || !parsed->isCollection())
        return;
    Finding& finding =
        reporter.atValue(row, cell.field, Severity::Warning, Rule::ValueChanged,
                         Tr::tr("This is text, so the JSON column gets one string and not the structure in it."));
    if (set.fileOf(row).format == Format::Yaml)
        reporter.offerValue(finding, row, cell.field, Tr::tr("Write it as a structure"), *parsed);
}

/// `hive_id: north`, where `hive: north` was meant.
void offerLabelKey(const FixtureSet& set, int row, const Field& field, const Column& column, Finding& finding)
{
    const Model* model = set.row(row).model;
    if (!model)
        return;
    for (const Association& association : model->associations) {
        if (association.kind == Association::Kind::BelongsTo && association.foreignKey == QStringList{column.name}) {
            finding.message += u' ' + Tr::tr("A label belongs under \"%1\".").arg(association.name);
            if (set.fileOf(row).format != Format::Csv)
                finding.fixes.append({Fix::Kind::Replace, Tr::tr("Change to \"%1\"").arg(association.name),
                                      field.keySpan, association.name});
            return;
        }
    }
}

/// Before 7.1, Rails hands the number on to the database.
bool isRefusedAsTime(const FixtureSet& set, const Column& column, const Value& given)
{
    if (column.type != ColumnType::Time || isBeforeRails(set.app->railsVersion, {7, 1}))
        return false;
    return isOneOf(given.kind(), Kind::Integer, Kind::Float);
}

void checkCell(const FixtureSet& set, int row, const Column& column, const Cell& cell, Reporter& reporter)
{
    const Field& field = *set.fieldAt(row, cell.field);
    const Model* model = set.row(row).model;
    // A model with the JSON coder decodes the string once more.
    const bool decodesAgain = model && model->jsonColumns.contains(column.name);
    if (column.type == ColumnType::Json && field.value.isText() && !decodesAgain)
        return checkJsonText(set, row, cell, reporter);
    if (field.value.isNull())
        return;
    const QStringView typed = set.fileOf(row).source->at(field.valueSpan);
    const QStringView spelling = field.traits.testFlag(Trait::Erb) ? QStringView() : typed;
    if (!hasChanged(field, cell.value, column, spelling))
        return;
    if (model && (model->encrypted.contains(column.name) || model->enums.contains(column.name)))
        return;
    Finding& finding = reporter.atValue(row, cell.field, Severity::Warning, Rule::ValueChanged,
                                        Tr::tr("%1 is stored as %2 in this %3 column.")
                                            .arg(abridged(typed), describeStored(cell.value, column), column.sqlType));
    finding.cause = column.name + u':' + typed.toString();
    if (isRefusedAsTime(set, column, field.value)) {
        finding.severity = Severity::Error;
        finding.message =
            Tr::tr("YAML reads %1 as a number, which Rails refuses for a time of day.").arg(abridged(typed));
    }
    const bool keepsItAsText =
        column.type == ColumnType::Text || (column.type == ColumnType::Time && typed.contains(u':'));
    if (!field.value.isText() && keepsItAsText && readPlainScalar(typed.toString()) == field.value)
        reporter.offerSafeValue(finding, row, cell.field, Tr::tr("Put it in quotes"), typed.toString());
    else if (typed == u"nil" && column.isNullable)
        reporter.offerSafeValue(finding, row, cell.field, Tr::tr("Change to \"%1\"").arg(u"null"_s), {});
    else if (cell.value.isNull())
        offerLabelKey(set, row, field, column, finding);
}

} // namespace

void checkChangedValues(const FixtureSet& set, Reporter& reporter)
{
    if (!set.table)
        return;
    for (int row = 0; row < set.rowCount(); ++row) {
        for (int column = 0; column < set.columnCount(); ++column) {
            const Cell& cell = set.cell(row, column);
            const bool isGiven =
                cell.origin == Origin::Typed || cell.origin == Origin::Merged || cell.origin == Origin::Erb;
            if (isGiven && cell.certainty == Certainty::Known)
                checkCell(set, row, set.columns[column], cell, reporter);
        }
    }
}

} // namespace fixtura
