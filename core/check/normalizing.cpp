#include "core/check/checks.h"
#include "core/check/rules.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Only a search is misled, and what has no index is seldom searched.
Severity severityFor(const FixtureSet& set, const QString& column)
{
    const auto hasIt = [&](const Index& index) { return index.columns.contains(column); };
    if (std::ranges::any_of(set.table->indexes, hasIt))
        return Severity::Warning;
    return Severity::Note;
}

} // namespace

Findings checkNormalizing(const FixtureSet& set, const std::function<Value::List(const Value::List&)>& askSandbox)
{
    if (!set.model || !set.table || set.isStale())
        return {};
    Value::List questions;
    QList<std::pair<int, int>> places;
    for (int row = 0; row < set.rowCount(); ++row) {
        const Model& model = *set.row(row).model;
        for (const QString& name : model.normalizedColumns) {
            const int column = set.columnIndex(name);
            if (column < 0 || set.columns[column].type != ColumnType::Text)
                continue;
            if (model.enums.contains(name) || model.ciphertextColumns.contains(name))
                continue;
            const Cell& cell = set.cell(row, column);
            if (cell.certainty == Certainty::Known && cell.field >= 0 && set.fieldAt(row, cell.field)->value.isText()) {
                questions.emplace_back(Value::List{u"normalize"_s, model.name, name, cell.value});
                places.append({row, column});
            }
        }
    }
    if (questions.empty())
        return {};
    const Value::List answers = askSandbox(questions);

    Findings findings;
    Reporter reporter(set, findings);
    for (size_t index = 0; index < std::min(answers.size(), questions.size()); ++index) {
        const auto [row, column] = places[qsizetype(index)];
        const Cell& cell = set.cell(row, column);
        const Value& normalized = answers[index];
        if (!normalized.isText() || normalized == cell.value)
            continue;
        const QString& name = set.columns[column].name;
        Finding& finding = reporter.atValue(
            row, cell.field, severityFor(set, name), Rule::UnreadableValue,
            Tr::tr("%1 normalizes this %2 to \"%3\". Rails stores it as it is written, so find_by will not find it.")
                .arg(set.row(row).model->name, name, abridged(normalized.text())));
        finding.cause = name;
        reporter.offerValue(finding, row, cell.field, Tr::tr("Change to \"%1\"").arg(abridged(normalized.text())),
                            normalized);
    }
    return findings;
}

} // namespace fixtura
