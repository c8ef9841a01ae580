#include "core/dump/dump.h"

#include "core/base/controls.h"
#include "core/dump/dump_losses.h"
#include "core/dump/dump_merge.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// Whether the list has the column, by its name alone or with its table's.
bool listsColumn(const QStringList& columns, const Table& table, const QString& column)
{
    return columns.contains(column) || columns.contains(table.name + u'.' + column);
}

/// A misspelt name would let through the very values that were to be hidden.
Result<> requireColumns(const DumpSelection& selection, const QStringList& wanted)
{
    for (const QString& name : wanted) {
        const auto hasIt = [&](const auto& entry) {
            const Table& table = *entry.second.table;
            return std::ranges::any_of(table.columns,
                                       [&](const Column& column) { return listsColumn({name}, table, column.name); });
        };
        if (std::ranges::none_of(selection.tables, hasIt))
            return Error{Tr::tr("None of the tables has a column \"%1\".").arg(name)};
    }
    return {};
}

/// The inline lists of a set go with its file, so their rows have to be dumped too.
DumpOptions withJoinTables(DumpOptions options, const Snapshot& project)
{
    const QStringList asked = options.tables;
    for (const SetPtr& set : project.sets) {
        for (const SetPtr& join : set->joins) {
            if (asked.contains(set->tableName) && !options.keys.contains(set->tableName) && join->table)
                options.tables.append(join->tableName);
        }
    }
    options.tables.removeDuplicates();
    return options;
}

Result<> decryptColumn(DumpTable& table, const QString& name, const DumpOptions& options)
{
    StoredTable& stored = table.stored;
    const qsizetype column = stored.columns.indexOf(name);
    if (column < 0)
        return {};
    QList<qsizetype> rows;
    Value::List questions;
    for (const qsizetype row : table.chosen) {
        if (const Value& value = stored.at(row, column); !value.isNull()) {
            rows.append(row);
            questions.emplace_back(Value::List{u"decrypt"_s, table.model->name, name, value.toString()});
        }
    }
    if (questions.empty())
        return {};
    const auto answers = options.decrypt(questions);
    FIXTURA_TRY(answers);
    for (qsizetype index = 0; index < rows.size(); ++index)
        stored.cells[size_t(rows[index] * stored.columns.size() + column)] = answers->at(size_t(index));
    return {};
}

/// A load fills `original_x` from an `ignore_case` attribute `x`, so the dump gives `x` the original text.
void restoreOriginal(DumpTable& table, const QString& name)
{
    StoredTable& stored = table.stored;
    const qsizetype column = stored.columns.indexOf(name);
    const qsizetype original = stored.columns.indexOf(u"original_"_s + name);
    if (column < 0 || original < 0 || !table.model->encrypted.contains(stored.columns[original]))
        return;
    for (const qsizetype row : table.chosen) {
        const auto start = size_t(row * stored.columns.size());
        if (isCiphertext(stored.cells[start + size_t(original)]))
            continue;
        const Value text = std::exchange(stored.cells[start + size_t(original)], {});
        if (!text.isNull())
            stored.cells[start + size_t(column)] = text;
    }
}

Result<> decrypt(DumpSelection& selection, const DumpOptions& options)
{
    for (auto& [name, table] : selection.tables) {
        if (!table.model || table.isContext)
            continue;
        for (const QString& column : table.model->encrypted)
            FIXTURA_TRY(decryptColumn(table, column, options));
        for (const QString& column : table.model->encrypted)
            restoreOriginal(table, column);
    }
    return {};
}

class Dumper
{
public:
    Dumper(const DumpSelection& selection, const Snapshot& project, const DumpOptions& options)
        : m_project(project), m_options(options), m_labels(selection, project, options),
          m_speller(selection, m_labels, project, options)
    {
    }

    Result<DumpedSet> dumpTable(const DumpTable& table) const
    {
        DumpedSet result{.name = table.set, .records = int(table.chosen.size()), .columns = table.stored.columns};
        const SetPtr old = m_project.set(table.set);
        std::optional<DumpMerger> merger;
        if (m_options.merges && old) {
            FIXTURA_TRY(old->requireReadable());
            merger.emplace(table, *old, result);
        }
        DumpLosses losses(table, *m_project.app, m_options);
        QList<YamlRecord> records;
        for (const qsizetype row : m_labels.orderedRows(table)) {
            const QString label = m_labels.of(table, row);
            const RowRef known = m_labels.recordOf(table, row);
            // The fixtures may have newer values for a record that is only referred to.
            if (m_options.merges && known && !table.asked.contains(row))
                continue;
            const QList<DumpField> fields = m_speller.fieldsOf(table, row);
            for (const DumpField& field : fields)
                losses.check(row, label, field);
            if (merger)
                merger->merge(row, label, known, fields);
            else if (!m_options.merges || !known)
                records.append(recordOf(label, fields));
        }
        result.warnings += losses.warnings();
        if (merger) {
            FIXTURA_TRY(merger->finish());
            return result;
        }
        result.added = int(records.size());
        // The file that this one replaces may be all that ties the set to its table.
        if (old && old->model && old->modelSource == ModelSource::ModelClass)
            records.prepend({u"_fixture"_s, {{u"model_class"_s, old->model->name}}});
        result.yaml = writeYamlRecords(records);
        if (m_options.merges && !records.isEmpty()) {
            result.edits.create(m_project.pathForSet(table.set), result.yaml);
            for (const YamlRecord& record : std::as_const(records))
                result.edits.intent.added.insert({table.set, record.label});
        }
        return result;
    }

private:
    static YamlRecord recordOf(const QString& label, const QList<DumpField>& fields)
    {
        YamlRecord record{label};
        for (const DumpField& field : fields) {
            if (!field.isImplied)
                record.fields.append(field.yaml);
        }
        return record;
    }

    const Snapshot& m_project;
    const DumpOptions& m_options;
    DumpLabels m_labels;
    FieldSpeller m_speller;
};

} // namespace

bool DumpOptions::leavesOut(const Table& table, const QString& column) const
{
    return listsColumn(leftOut, table, column);
}

bool DumpOptions::masks(const Table& table, const QString& column) const
{
    return listsColumn(masked, table, column);
}

QString DumpedSet::describe(const DumpOptions& options) const
{
    if (options.merges)
        return Tr::tr("%1 added, %2 updated").arg(added).arg(updated);
    return Tr::tr("%n record(s)", nullptr, records);
}

ChangeSet changesOf(const QList<DumpedSet>& sets)
{
    ChangeSet changes;
    for (const DumpedSet& set : sets)
        changes.add(set.edits);
    return changes;
}

Error refusalToDumpProduction(const ConnectionSpec& spec)
{
    return {Tr::tr("%1 is a production database, whose rows may hold secrets. To dump it anyway, name it (%2).")
                .arg(spec.shortName(), nameOf(Control::AllowProduction))};
}

DumpOptions keepingLostRows(const QList<Plan>& plans, const Snapshot& project)
{
    DumpOptions options{.keepsIds = true, .merges = true};
    for (const Plan& plan : plans) {
        for (const TablePlan& table : plan.tables) {
            if (table.handMade == 0)
                continue;
            QString name = table.table;
            if (const SetPtr set = project.set(table.sets.value(0)))
                name = set->tableName;
            options.tables.append(name);
            if (!table.handMadeKeys.isEmpty())
                options.keys.insert(name, table.handMadeKeys);
        }
    }
    return options;
}

Result<QList<DumpedSet>> dump(const QList<ConnectionSpec>& databases, const Snapshot& project,
                              const DumpOptions& options)
{
    DumpSelection selection(databases, project, options.merges ? options : withJoinTables(options, project));
    FIXTURA_TRY(selection.choose());
    FIXTURA_TRY(requireColumns(selection, options.leftOut + options.masked));
    if (options.decrypt)
        FIXTURA_TRY(decrypt(selection, options));
    const auto masking = withReferringColumnsMasked(options, selection, *project.app);
    FIXTURA_TRY(masking);
    const Dumper dumper(selection, project, *masking);
    QList<DumpedSet> sets;
    for (const auto& [name, table] : selection.tables) {
        if (table.isContext)
            continue;
        const auto set = dumper.dumpTable(table);
        FIXTURA_TRY(set);
        sets.append(*set);
    }
    return sets;
}

} // namespace fixtura
