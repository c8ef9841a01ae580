#include "core/plan/batch.h"

#include "core/base/assertion.h"
#include "core/base/json.h"
#include "core/base/ranges.h"
#include "core/database/dialect.h"
#include "core/resolve/cast.h"

#include <algorithm>

namespace fixtura
{
namespace
{

Error blameRecord(const FixtureSet& set, int row, int field, const QString& message)
{
    Error error = set.fileOf(row).source->errorAt(set.spanOf(row, field).begin,
                                                  Tr::tr("Record \"%1\": %2").arg(set.labelOf(row), message));
    error.set = set.ownerName();
    error.labels = {set.labelOf(row)};
    return error;
}

QStringList columnNamesOf(const Batch& batch)
{
    if (batch.backup)
        return batch.backup->columns;
    QStringList names;
    for (const Column& column : batch.set->columns)
        names.append(column.name);
    return names;
}

QString missingColumn(const Table& table, const QString& column)
{
    return Tr::tr("The database has no column %1.%2. Is a migration pending?").arg(table.name, column);
}

Result<> requireUnused(const Batch& batch, int column, const QString& message)
{
    for (int row = 0; row < batch.rowCount(); ++row) {
        if (batch.backup && !batch.backup->rows->at(row, column).isNull())
            return Error{message};
        if (batch.set && batch.set->cell(row, column).origin != Origin::Absent)
            return blameRecord(*batch.set, row, batch.set->cell(row, column).field, message);
    }
    return {};
}

const Table* findInCatalog(const Schema& catalog, const QString& name)
{
    if (const Table* table = catalog.table(name))
        return table;
    return findItem(catalog.tables, name, &Table::qualifiedName);
}

} // namespace

Result<> TableRows::add(const Batch& batch)
{
    FIXTURA_ASSERT(bool(batch.set) != bool(batch.backup));
    const QStringList names = columnNamesOf(batch);
    Part part{batch, m_size};
    for (const Column& column : m_table->columns) {
        if (column.isGenerated())
            part.columns.push_back(-1);
        else
            part.columns.push_back(int(names.indexOf(column.name)));
    }

    for (int column = 0; column < names.size(); ++column) {
        const bool isLeftOut = batch.backup && (names[column].isEmpty() || names[column] == rowIdColumn);
        if (!isLeftOut && std::ranges::count(part.columns, column) == 0)
            FIXTURA_TRY(requireUnused(batch, column, missingColumn(*m_table, names[column])));
    }
    if (batch.backup) {
        for (const QString& name : batch.backup->scope.columns()) {
            if (!m_table->column(name))
                return Error{missingColumn(*m_table, name)};
        }
    }
    m_size += batch.rowCount();
    m_parts.push_back(std::move(part));
    return {};
}

const TableRows::Part& TableRows::partOf(qsizetype row) const
{
    return *(std::ranges::upper_bound(m_parts, row, {}, &Part::firstRow) - 1);
}

bool TableRows::gives(qsizetype row, qsizetype column) const
{
    const Part& part = partOf(row);
    const int own = part.columns[size_t(column)];
    if (own < 0)
        return false;
    if (part.batch.backup)
        return true;
    return part.batch.set->cell(int(row - part.firstRow), own).origin != Origin::Absent;
}

void TableRows::prefetch(std::span<const qsizetype> positions) const
{
    const auto forEachCell = [&](auto visit) {
        for (const qsizetype row : positions) {
            const Part& part = partOf(row);
            if (!part.batch.set)
                continue;
            for (int column = 0; column < part.batch.set->columnCount(); ++column)
                visit(part.batch.set->cell(int(row - part.firstRow), column));
        }
    };
    forEachCell([](const Cell& cell) { __builtin_prefetch(&cell); });
    forEachCell([](const Cell& cell) {
        if (const QStringView text = cell.value.text(); !text.isEmpty())
            __builtin_prefetch(text.data());
    });
}

std::optional<Value> TableRows::value(qsizetype row, qsizetype column) const
{
    const Part& part = partOf(row);
    const int own = part.columns[size_t(column)];
    const auto index = int(row - part.firstRow);
    if (own < 0)
        return std::nullopt;
    if (!part.batch.set)
        return part.batch.backup->rows->at(index, own);
    if (part.batch.set->cell(index, own).origin == Origin::Absent)
        return std::nullopt;
    return wireValueOf({part.batch.set.get(), index}, own, m_table->columns[column], m_engine);
}

Value wireValueOf(RowRef record, int column, const Column& inDatabase, Engine engine)
{
    const Cell& cell = record.set->cell(record.row, column);
    const Dialect& dialect = Dialect::of(engine);
    if (inDatabase.type == ColumnType::Decimal && inDatabase.scale == 0 && record.set->columns[column].scale < 0)
        return dialect.toWire(cast(cell.value, inDatabase, {}), inDatabase);
    if (cell.field < 0 || inDatabase.type != ColumnType::Text)
        return dialect.toWire(cell.value, inDatabase);

    const Field* field = record.set->fieldAt(record.row, cell.field);
    if (record.set->columns[column].type == ColumnType::Json) {
        // MariaDB's JSON is text, so Rails stores a string as it is, without JSON's quotes.
        if (const auto decoded = parseJson(cell.value.toBytes()); decoded && decoded->isText())
            return *decoded;
    } else if (field->value.is(Value::Kind::Bool) && dialect.spellsBooleansAsDigits()) {
        const bool isCastToLetter = cell.origin != Origin::Reference && cell.value.text().size() == 1;
        if (isCastToLetter)
            return field->value.isTruthy() ? u"1"_s : u"0"_s;
    }
    return dialect.toWire(cell.value, inDatabase);
}

Value::List TableRows::typedValues(qsizetype row, const QStringList& columns) const
{
    Value::List values;
    for (const QString& name : columns) {
        const Column* column = m_table->column(name);
        if (!column) {
            values.emplace_back();
            continue;
        }
        const qsizetype index = column - m_table->columns.constData();
        values.push_back(typedValue(value(row, index).value_or(defaultOf(*column)), *column));
    }
    return values;
}

Value TableRows::defaultOf(const Column& column) const
{
    // A catalog gives its defaults as text. Only schema.rb has arrays and hashes, which are no wire values.
    if (!column.defaultValue.isCollection())
        return column.defaultValue;
    return Dialect::of(m_engine).toWire(castDefault(column, {}), column);
}

bool TableRows::allGive(qsizetype column) const
{
    for (qsizetype row = 0; row < m_size; ++row) {
        if (!gives(row, column))
            return false;
    }
    return true;
}

QStringList TableRows::identityColumns() const
{
    QStringList given;
    for (qsizetype column = 0; column < m_table->columns.size(); ++column) {
        const Column& definition = m_table->columns[column];
        const bool isTelling = !isTimestampColumn(definition.name) || m_table->primaryKey.contains(definition.name);
        if (isTelling && (!definition.isFilledByDatabase() || allGive(column)))
            given.append(definition.name);
    }
    const QStringList& key = m_table->primaryKey;
    const auto isGiven = [&](const QString& name) { return given.contains(name); };
    if (!key.isEmpty() && std::ranges::all_of(key, isGiven))
        return key;
    return given;
}

RowScope TableRows::scope() const
{
    if (!isFromBackup())
        return {};
    RowScope all = m_parts.front().batch.backup->scope;
    for (const Part& part : std::span(m_parts).subspan(1))
        all = all.united(part.batch.backup->scope);
    return all;
}

qint64 TableRows::clock() const
{
    if (isFromBackup())
        return 0;
    return m_parts.front().batch.set->app->now.seconds;
}

Origin TableRows::originOf(qsizetype row, qsizetype column) const
{
    if (!gives(row, column))
        return Origin::Absent;
    const Part& part = partOf(row);
    if (part.batch.backup)
        return Origin::Typed;
    return part.batch.set->cell(int(row - part.firstRow), part.columns[size_t(column)]).origin;
}

QString TableRows::labelOf(qsizetype row) const
{
    const Part& part = partOf(row);
    if (!part.batch.set)
        return {};
    return part.batch.set->labelOf(int(row - part.firstRow));
}

Error TableRows::blame(qsizetype row, const QString& message, const QString& column) const
{
    const Part& part = partOf(row);
    const auto index = int(row - part.firstRow);
    if (!part.batch.set)
        return {Tr::tr("Saved row %1 of %2: %3").arg(QString::number(index + 1), m_table->name, message)};
    const FixtureSet& set = *part.batch.set;
    int field = -1;
    if (set.isJoin)
        field = set.linksOf(index).front().field;
    else if (const int own = set.columnIndex(column); own >= 0)
        field = set.cell(index, own).field;
    return blameRecord(set, index, field, message);
}

QStringList TableRows::setNames() const
{
    QStringList names;
    for (const Part& part : m_parts) {
        if (part.batch.set)
            names.append(part.batch.set->name);
    }
    return names;
}

Result<std::vector<TableRows>> arrangeByTable(const QList<Batch>& batches, const Schema& catalog, Engine engine)
{
    std::map<QString, TableRows> byName;
    for (const Batch& batch : batches) {
        const Table* table = findInCatalog(catalog, batch.tableName());
        if (!table && catalog.tables.isEmpty())
            return Error{Tr::tr("The database has no tables yet. Run bin/rails db:prepare first.")};
        if (!table) {
            Error error{.message =
                            Tr::tr("The database has no table \"%1\". Is a migration pending?").arg(batch.tableName()),
                        .line = 1};
            if (batch.set && !batch.set->files.isEmpty())
                error.file = batch.set->files.first()->source->path();
            return error;
        }
        FIXTURA_TRY(byName.try_emplace(table->name, *table, engine).first->second.add(batch));
    }
    std::vector<TableRows> ordered;
    const std::function<void(const QString&)> place = [&](const QString& name) {
        auto node = byName.extract(name);
        if (node.empty())
            return;
        for (const ForeignKey& key : node.mapped().table().foreignKeys)
            place(key.targetTable);
        ordered.push_back(std::move(node.mapped()));
    };
    while (!byName.empty())
        place(QString(byName.begin()->first));
    return ordered;
}

QList<const Table*> tablesOf(const std::vector<TableRows>& tables)
{
    QList<const Table*> list;
    for (const TableRows& rows : tables)
        list.append(&rows.table());
    return list;
}

QStringList tableNamesOf(const std::vector<TableRows>& tables)
{
    QStringList names;
    for (const TableRows& rows : tables)
        names.append(rows.table().name);
    return names;
}

const TableRows* findTable(const std::vector<TableRows>& tables, const QString& name)
{
    return findItemIf(tables, [&](const TableRows& rows) { return rows.table().name == name; });
}

QList<Batch> batchesOf(const QList<SetPtr>& sets)
{
    // Rails puts the rows of a later set first, which shows wherever the database numbers them.
    QList<Batch> batches;
    for (auto set = sets.crbegin(); set != sets.crend(); ++set) {
        // With no record and no table there is nothing to write, and nothing to empty.
        if ((*set)->rowCount() == 0 && !(*set)->table && (*set)->app->schema.isKnown())
            continue;
        if (const SetPtr behindView = (*set)->behindView())
            batches.append({behindView});
        else
            batches.append({*set});
        for (const SetPtr& join : (*set)->joins)
            batches.append({join});
    }
    return batches;
}

} // namespace fixtura
