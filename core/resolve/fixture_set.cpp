#include "core/resolve/fixture_set.h"

#include <algorithm>

namespace fixtura
{
namespace
{

Value comparable(const Value& part)
{
    if (!part.isText())
        return part;
    const QString text = part.toString();
    const qint64 number = text.isEmpty() || !isDigit(text[0]) ? 0 : text.toLongLong();
    return number != 0 && QString::number(number) == text ? Value(number) : part;
}

} // namespace

Value makeKey(Value::List parts)
{
    if (parts.empty() || std::ranges::any_of(parts, &Value::isNull))
        return {};
    std::ranges::transform(parts, parts.begin(), comparable);
    return parts.size() == 1 ? parts[0] : Value(std::move(parts));
}

Span FixtureSet::spanOf(int rowIndex, int field) const
{
    return field < 0 ? recordOf(rowIndex).labelSpan : fieldAt(rowIndex, field)->valueSpan;
}

int FixtureSet::columnIndex(QStringView column) const
{
    const auto found = std::ranges::find_if(columns, [&](const Column& candidate) { return candidate.name == column; });
    return found == columns.end() ? -1 : int(found - columns.begin());
}

QList<int> FixtureSet::columnIndexes(const QStringList& names) const
{
    QList<int> indexes;
    for (const QString& column : names)
        indexes.append(columnIndex(column));
    return indexes.contains(-1) ? QList<int>() : indexes;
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
    return rowsByKey(keyColumns.isEmpty() ? primaryKey : keyColumns).value(key, -1);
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
        return Error{Tr::tr("The file has an error, which must be mended in the source first."),
                     brokenFiles.first()->source->path()};
    return {};
}

QString explainModel(const FixtureSet& set)
{
    if (set.isJoin)
        return Tr::tr("Rows of the table %1, implied by inline lists.").arg(set.tableName);
    const QString model = set.model ? set.model->name : QString();
    switch (set.model ? set.modelSource : ModelSource::None) {
    case ModelSource::None: break;
    case ModelSource::SetName: return Tr::tr("Model %1, by the set's name. Table %2.").arg(model, set.tableName);
    case ModelSource::ModelClass:
        return Tr::tr("Model %1, by model_class in the file. Table %2.").arg(model, set.tableName);
    case ModelSource::SetFixtureClass:
        return Tr::tr("Model %1, by set_fixture_class. Table %2.").arg(model, set.tableName);
    case ModelSource::Settings: return Tr::tr("Model %1, by .fixtura.yml. Table %2.").arg(model, set.tableName);
    case ModelSource::Inferred:
        return Tr::tr("Model %1, inferred since the project has no models. Table %2.").arg(model, set.tableName);
    }
    return Tr::tr("No model %1. Table %2, by the set's name.").arg(set.wantedClass, set.tableName);
}

QString explainOrigin(const FixtureSet& set, int row, int column)
{
    const Cell& cell = set.cell(row, column);
    const SourceFile& source = *set.fileOf(row).source;
    const Span span = set.spanOf(row, cell.field);
    const QString place = shortPlaceOf(source, span.begin);
    switch (cell.origin) {
    case Origin::Absent:
        if (set.columns[column].isFilledByDatabase())
            return Tr::tr("Not given; the database fills it in");
        return cell.value.isNull() ? Tr::tr("Not given, so NULL") : Tr::tr("Not given; the column's default");
    case Origin::Typed: return Tr::tr("Typed at %1").arg(place);
    case Origin::Merged: return Tr::tr("Merged from %1").arg(place);
    case Origin::Erb: return Tr::tr("From %1 at %2").arg(abridged(source.at(span)), place);
    case Origin::GeneratedId: return Tr::tr("Generated from the label");
    case Origin::Timestamp: return Tr::tr("The time of the load");
    case Origin::Reference: return Tr::tr("From the label at %1").arg(place);
    case Origin::Unknown: return Tr::tr("Unknown, since the ERB at %1 failed").arg(place);
    }
    return {};
}

} // namespace fixtura
