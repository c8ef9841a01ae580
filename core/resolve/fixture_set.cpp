#include "core/resolve/fixture_set.h"

#include <algorithm>

namespace fixtura
{
namespace
{

Value comparable(const Value& part)
{
    // Text counts as a number only if it is that number's own spelling, so "007" does not.
    const QStringView text = part.text();
    if (text.isEmpty() || !isDigit(text[0]))
        return part;
    const qint64 number = text.toLongLong();
    if (number != 0 && QString::number(number) == text)
        return number;
    return part;
}

} // namespace

Value makeKey(Value::List parts)
{
    if (parts.empty() || std::ranges::any_of(parts, &Value::isNull))
        return {};
    std::ranges::transform(parts, parts.begin(), comparable);
    if (parts.size() == 1)
        return parts[0];
    return parts;
}

Value FixtureSet::enumValuesOf(int rowIndex, const QString& column) const
{
    if (const Model* own = row(rowIndex).model)
        return own->enums.value(column);
    return {};
}

Span FixtureSet::spanOf(int rowIndex, int field) const
{
    if (field < 0)
        return recordOf(rowIndex).labelSpan;
    return fieldAt(rowIndex, field)->valueSpan;
}

int FixtureSet::columnIndex(QStringView column) const
{
    const auto found = std::ranges::find_if(columns, [&](const Column& candidate) { return candidate.name == column; });
    if (found == columns.end())
        return -1;
    return int(found - columns.begin());
}

int FixtureSet::singleKeyIndex() const
{
    if (primaryKey.size() != 1)
        return -1;
    return columnIndex(primaryKey.first());
}

QList<int> FixtureSet::columnIndexes(const QStringList& names) const
{
    QList<int> indexes;
    for (const QString& column : names)
        indexes.append(columnIndex(column));
    if (indexes.contains(-1))
        return {};
    return indexes;
}

std::span<const Link> FixtureSet::linksOf(int rowIndex) const
{
    return {std::ranges::lower_bound(links, rowIndex, {}, &Link::row),
            std::ranges::upper_bound(links, rowIndex, {}, &Link::row)};
}

Value FixtureSet::keyIn(int rowIndex, const QList<int>& keyColumns) const
{
    if (keyColumns.size() == 1)
        return comparable(cell(rowIndex, keyColumns[0]).value);
    Value::List parts;
    for (const int column : keyColumns)
        parts.push_back(cell(rowIndex, column).value);
    return makeKey(std::move(parts));
}

int FixtureSet::findKey(const Value& key, const QStringList& keyColumns) const
{
    if (keyColumns.isEmpty())
        return rowsByKey(primaryKey).value(key, -1);
    return rowsByKey(keyColumns).value(key, -1);
}

bool FixtureSet::hasDistinctKeys(const QStringList& keyColumns) const
{
    return rowsByKey(keyColumns).size() == rowCount();
}

const QHash<Value, int>& FixtureSet::rowsByKey(const QStringList& names) const
{
    const std::scoped_lock lock(m_indexGuard);
    auto index = std::ranges::find_if(m_keyIndexes, [&](const auto& entry) { return entry.first == names; });
    if (index == m_keyIndexes.end()) {
        index = m_keyIndexes.emplace(index, names, QHash<Value, int>());
        index->second.reserve(rowCount());
        const QList<int> indexes = columnIndexes(names);
        // From the end, so that the first row with a key is the one that stays.
        for (int rowIndex = rowCount() - 1; rowIndex >= 0; --rowIndex)
            index->second.insert(keyIn(rowIndex, indexes), rowIndex);
    }
    return index->second;
}

bool FixtureSet::hasGeneratedId(int rowIndex) const
{
    return std::ranges::any_of(columnIndexes(primaryKey),
                               [&](int column) { return cell(rowIndex, column).origin == Origin::GeneratedId; });
}

bool FixtureSet::isIncomplete() const
{
    const auto hasFailedTag = [](const FilePtr& file) {
        return std::ranges::any_of(file->findings, [](const Finding& finding) {
            return finding.severity == Severity::Error && (finding.rule == Rule::Erb || finding.rule == Rule::NeedsApp);
        });
    };
    return isStale() || std::ranges::any_of(files, hasFailedTag);
}

Result<> FixtureSet::requireReadable() const
{
    if (isStale())
        return Error{Tr::tr("The file has an error. Fix it in the source first."), brokenFiles.first()->source->path()};
    return {};
}

std::shared_ptr<FixtureSet> FixtureSet::without(const QSet<int>& leftOut) const
{
    auto rest = std::make_shared<FixtureSet>();
    rest->name = name;
    rest->app = app;
    rest->files = files;
    rest->model = model;
    rest->tableName = tableName;
    rest->table = table;
    rest->columns = columns;
    rest->primaryKey = primaryKey;
    rest->targets = targets;
    rest->isJoin = isJoin;
    for (int index = 0; index < rowCount(); ++index) {
        if (leftOut.contains(index))
            continue;
        for (Link link : linksOf(index)) {
            link.row = rest->rowCount();
            rest->links.push_back(link);
        }
        rest->rowsByLabel.insert(labelOf(index), rest->rowCount());
        rest->rows.push_back(row(index));
        const auto first = cells.begin() + qsizetype(index) * columnCount();
        rest->cells.insert(rest->cells.end(), first, first + columnCount());
    }
    for (const SetPtr& join : joins) {
        QSet<int> implied;
        for (int index = 0; index < join->rowCount(); ++index) {
            if (leftOut.contains(findLabel(join->labelOf(index))))
                implied.insert(index);
        }
        rest->joins.append(join->without(implied));
    }
    return rest;
}

SetPtr FixtureSet::behindView() const
{
    if (!table || table->baseTable.isEmpty())
        return nullptr;
    auto copy = without({});
    copy->tableName = table->baseTable;
    copy->table = app->schema.table(table->baseTable);
    copy->primaryKey.clear();
    if (copy->table)
        copy->primaryKey = copy->table->primaryKey;
    for (Column& column : copy->columns)
        column.name = column.nameInBaseTable;
    return copy;
}

} // namespace fixtura
