#include "core/import/import.h"

#include "core/base/identify.h"
#include "core/base/ranges.h"
#include "core/formats/yaml_writer.h"
#include "core/import/import_cells.h"
#include "core/import/record_finder.h"
#include "core/new_records/label_maker.h"
#include "core/new_records/record_maker.h"
#include "core/sheets/headers.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using RowKind = ImportedRow::Kind;

QString shownValue(const FieldChange& change)
{
    if (change.value.is(Value::Kind::Time))
        return inlineYaml(change.value, YamlContext::Block);
    if (change.value.isNull())
        return u"NULL"_s;
    return change.value.toString();
}

class Importer
{
public:
    Importer(const Snapshot& snapshot, const SetPtr& set, const ImportOptions& options, Import& result)
        : m_snapshot(snapshot), m_set(set), m_options(options), m_result(result), m_sheet(result.sheet),
          m_columns(result.columns), m_cells(m_sheet, snapshot, *set, result.columns, options.reading),
          m_maker(snapshot, result.changes), m_singular(singularOf(*set))
    {
    }

    void run()
    {
        m_cells.readWhatIsKnown();
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row)
            m_result.rows.append(ImportedRow{.line = m_sheet.lineOf(row)});
        m_records = findRecords(m_sheet, *m_set, m_columns, m_cells);
        m_cells.readLinksWithinSet(labelNewRecords());
        if (m_sheet.hasErrors())
            return;
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            if (m_records[row] < 0)
                add(row);
            else
                update(row);
        }
        if (const auto finished = m_maker.finish(); !finished)
            m_sheet.report(Severity::Error, Rule::Syntax, {}, finished.error().toString());
    }

private:
    void report(Severity severity, Rule rule, qsizetype row, qsizetype column, const QString& message)
    {
        if (severity != Severity::Error && m_said.contains(message))
            return;
        m_said.insert(message);
        m_sheet.report(severity, rule, m_sheet.cell(row, column).span, message);
    }

    /// Those that a new record's label may be made of, the best first.
    [[nodiscard]] QList<qsizetype> labelSources() const
    {
        QList<qsizetype> sources;
        const auto addWhere = [&](const auto& test) {
            if (const auto found = std::ranges::find_if(m_columns, test); found != m_columns.end())
                sources.append(found - m_columns.begin());
        };
        addWhere([](const ImportColumn& column) { return column.givesLabels(); });
        if (!m_options.labelColumn.isEmpty())
            sources.append(findLoosely(m_sheet.headers(), m_options.labelColumn));
        for (const QString& name : namingColumns())
            addWhere([&](const ImportColumn& column) { return column.key == name; });
        addWhere([](const ImportColumn& column) { return column.isKey && column.matchChoices.isEmpty(); });
        return sources;
    }

    /// The record's own id: the sheet's, or the next one where the set numbers its records. None if its label gives it.
    FieldChanges idOfNewRecord(qsizetype row, const QString& label)
    {
        if (m_idColumn < 0 || m_cells.at(row, m_idColumn).changes.isEmpty())
            return m_maker.starterOf(m_set).withId({});
        const ImportCell& id = m_cells.at(row, m_idColumn);
        const bool isUuid = m_set->columns.value(m_cells.slotOf(m_idColumn).column).type == ColumnType::Uuid;
        const bool comesFromLabel = m_set->model && id.comparable == idOfLabel(label, isUuid).toString();
        if (comesFromLabel)
            return FieldChanges();
        return id.changes;
    }

    /// From the first of these columns that gives one. Empty if none does.
    [[nodiscard]] QString labelStemIn(qsizetype row, const QList<qsizetype>& columns) const
    {
        for (const qsizetype column : columns) {
            QString stem;
            if (m_columns[column].givesLabels())
                stem = m_cells.labelAt(row, column);
            else
                stem = labelStemOf(m_sheet.cell(row, column).value.toString(), m_singular);
            if (!stem.isEmpty())
                return stem;
        }
        return {};
    }

    QList<LinkEnd> labelNewRecords()
    {
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            if (m_set->primaryKey == QStringList{m_columns[column].key} && m_columns[column].matchChoices.isEmpty())
                m_idColumn = column;
        }
        for (qsizetype row = 0; m_idColumn >= 0 && row < m_sheet.rowCount(); ++row)
            m_maker.starterOf(m_set).reserveId(m_cells.at(row, m_idColumn).comparable.toLongLong());
        const QList<qsizetype> sources = labelSources();
        QList<LinkEnd> ends;
        m_ids.resize(m_sheet.rowCount());
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            if (m_records[row] >= 0) {
                ends.append(LinkEnd::of({m_set.get(), m_records[row]}));
            } else {
                LinkEnd end = LinkEnd::labelled(*m_set, m_maker.labelsOf(m_set).take(labelStemIn(row, sources)));
                m_ids[row] = idOfNewRecord(row, end.label);
                end.key = m_ids[row].value(0).value;
                ends.append(end);
            }
            m_result.rows[row].label = ends.last().label;
        }
        return ends;
    }

    /// The changes that make the cell's slot NULL. It reports a column that needs a value.
    FieldChanges emptying(qsizetype row, qsizetype column)
    {
        const Slot& slot = m_cells.slotOf(column);
        if (m_set->columns.value(slot.column).isRequired()) {
            report(Severity::Error, Rule::NotNull, row, column, Tr::tr("%1 needs a value.").arg(slot.key()));
            return {};
        }
        return changesFor(m_snapshot, *m_set, m_records[row], slot, {Input::Kind::Null});
    }

    /// Whether the cell has what Active Record's encryption makes, where a fixture needs the plain text.
    [[nodiscard]] bool isCiphertext(qsizetype row, qsizetype column) const
    {
        const bool isEncrypted = m_set->model && m_set->model->encrypted.contains(m_cells.slotOf(column).name);
        return isEncrypted && m_sheet.cell(row, column).value.text().startsWith(uR"({"p":")");
    }

    void requireStorable(qsizetype row, qsizetype column)
    {
        if (isCiphertext(row, column)) {
            report(
                Severity::Error, Rule::ValueChanged, row, column,
                Tr::tr(
                    "This is encrypted, and Rails would encrypt it again. Give the plain text, or skip the column."));
        }
        const bool isNew = m_records[row] < 0;
        const Format format = isNew ? m_set->files.first()->format : m_set->fileOf(m_records[row]).format;
        const Value value = m_cells.at(row, column).changes.value(0).value;
        const bool needsYaml = value.isCollection() || isOneOf(value.kind(), Value::Kind::Symbol, Value::Kind::Binary);
        if (needsYaml && isOneOf(format, Format::Csv, Format::SingleFile))
            report(Severity::Error, Rule::ValueChanged, row, column,
                   Tr::tr("Only a set in YAML can hold this value. Upgrade the set first."));
    }

    void add(qsizetype row)
    {
        FieldChanges given = m_ids[row];
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            if (!m_columns[column].isStored() || column == m_idColumn || m_cells.isLeftOut(row, column))
                continue;
            requireStorable(row, column);
            const FieldChanges& changes = m_cells.at(row, column).changes;
            if (changes.isEmpty())
                given += emptying(row, column);
            else
                given += changes;
        }
        ImportedRow& imported = m_result.rows[row];
        const NewRecord record = m_maker.add(m_set, imported.label, given, Sharing::OnlyRequired);
        if (!record.merge.isEmpty())
            imported.fields.append({u"<<"_s, {}, record.merge});
        for (const FieldChange& field : record.fields)
            imported.fields.append({field.key, {}, shownValue(field)});
        for (const QString& slot : record.placeholders) {
            report(Severity::Warning, Rule::MadeUp, row, 0,
                   Tr::tr("The sheet has no %1, which new records need. They get a placeholder.").arg(slot));
        }
    }

    /// An export has the values that the clock and ERB gave at that time, which are no reason to pin them down.
    bool staysAsItIs(qsizetype row, qsizetype column)
    {
        const int record = m_records[row];
        const Slot& slot = m_cells.slotOf(column);
        const Field* field = fieldFilling(*m_set, record, slot);
        const bool isErb = field && field->traits.testFlag(Trait::Erb);
        const bool isTimestamp = slot.column >= 0 && m_set->cell(record, slot.column).origin == Origin::Timestamp;
        if (m_cells.isOwnExport() && (isErb || isTimestamp || isCiphertext(row, column))) {
            report(
                isErb ? Severity::Warning : Severity::Note, Rule::ValueChanged, row, column,
                Tr::tr("Where ERB or Rails makes %1, it stays as it is, although the sheet differs.").arg(slot.key()));
            return true;
        }
        if (isErb) {
            report(Severity::Warning, Rule::ValueChanged, row, column,
                   Tr::tr("This takes the place of the ERB in %1 of %2.").arg(slot.key(), m_set->labelOf(record)));
        }
        return false;
    }

    void update(qsizetype row)
    {
        const int record = m_records[row];
        ImportedRow& imported = m_result.rows[row];
        FieldChanges changes;
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            if (!m_columns[column].isStored() || m_cells.isLeftOut(row, column))
                continue;
            const ImportCell& cell = m_cells.at(row, column);
            const QString present = m_cells.comparableOfRecord(record, column);
            const bool isSame = cell.comparable == present && cell.comparable.isNull() == present.isNull();
            const bool isAsExported =
                m_cells.isOwnExport() && !present.isEmpty() && m_sheet.cell(row, column).value.toString() == present;
            if (isSame || isAsExported || staysAsItIs(row, column))
                continue;
            requireStorable(row, column);
            const Slot& slot = m_cells.slotOf(column);
            if (column >= std::ssize(m_sheet.table.rows[size_t(row)])) {
                report(Severity::Error, Rule::Syntax, row, column,
                       Tr::tr("The row ends before %1. Give the value, or an empty cell to clear it.").arg(slot.key()));
            }
            if (cell.changes.isEmpty())
                changes += emptying(row, column);
            else
                changes += withoutFutileRemovals(*m_set, record, slot, cell.changes);
            QString before = u"NULL"_s;
            if (!present.isNull())
                before = editText(m_snapshot, *m_set, record, slot);
            imported.fields.append({slot.key(), before, shownValue(cell.changes.value(0))});
        }
        if (changes.isEmpty()) {
            imported.kind = RowKind::Unchanged;
            return;
        }
        imported.kind = RowKind::Changed;
        m_result.changes.intent.changed.insert({m_set->name, imported.label});
        if (const auto changed = m_maker.editorOf(m_set).change(record, changes); !changed)
            report(Severity::Error, Rule::Syntax, row, 0, changed.error().toString());
    }

    const Snapshot& m_snapshot;
    SetPtr m_set;
    const ImportOptions& m_options;
    Import& m_result;
    Sheet& m_sheet;
    const QList<ImportColumn>& m_columns;
    ImportCells m_cells;
    RecordMaker m_maker;
    QString m_singular;
    /// The sheet's column for the primary key, or -1.
    qsizetype m_idColumn = -1;
    /// For each row of the sheet, the row of its record or -1, and the id that a new record spells out.
    QList<int> m_records;
    QList<FieldChanges> m_ids;
    QSet<QString> m_said;
};

Result<SetPtr> setToImportInto(const Snapshot& snapshot, const QString& name)
{
    auto set = setToFill(snapshot, name);
    FIXTURA_TRY(set);
    FIXTURA_TRY((*set)->requireReadable());
    if ((*set)->isJoin)
        return Error{Tr::tr("These rows come from inline lists. Change the list in its own set.")};
    return set;
}

} // namespace

QStringList ImportedRow::describeFields() const
{
    QStringList texts;
    for (const auto& [key, before, after] : fields) {
        if (kind == Kind::Added)
            texts.append(u"%1: %2"_s.arg(key, abridged(after)));
        else
            texts.append(u"%1: %2 → %3"_s.arg(key, abridged(before), abridged(after)));
    }
    return texts;
}

qsizetype Import::count(ImportedRow::Kind kind) const
{
    return std::ranges::count(rows, kind, &ImportedRow::kind);
}

QString Import::summary() const
{
    return Tr::tr("%1 added, %2 changed, %3 unchanged")
        .arg(count(RowKind::Added))
        .arg(count(RowKind::Changed))
        .arg(count(RowKind::Unchanged));
}

Error Import::inSheet(Error refusal) const
{
    if (const ImportedRow* row = findItem(rows, refusal.labels.value(0), &ImportedRow::label)) {
        refusal.file = sheet.source->path();
        refusal.line = row->line;
    }
    return refusal;
}

Import planImport(const Snapshot& snapshot, const QString& path, const QByteArray& bytes, const ImportOptions& options)
{
    Import result{Sheet::open(path, bytes, options.reading, options.set, snapshot.app->limits)};
    Sheet& sheet = result.sheet;
    const auto set = setToImportInto(snapshot, options.set);
    if (!set)
        sheet.report(Severity::Error, Rule::UnknownTable, {}, set.error().toString());
    if (sheet.hasErrors())
        return result;
    sheet.tidy(options.reading, **set);
    result.columns = mapColumns(sheet, snapshot, **set, options);
    if (!sheet.hasErrors())
        Importer(snapshot, *set, options, result).run();
    // Advice on a key is of use only where rows have become new records for want of one.
    if (result.count(RowKind::Added) == 0) {
        sheet.findings.removeIf(
            [](const Finding& advice) { return advice.rule == Rule::Unique && advice.severity == Severity::Warning; });
    }
    sheet.sortFindings();
    if (sheet.hasErrors()) {
        result.rows.clear();
        result.changes = {};
    }
    result.changes.intent.requiresSoundRecords = true;
    return result;
}

} // namespace fixtura
