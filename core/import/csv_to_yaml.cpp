#include "core/import/csv_to_yaml.h"

#include "core/base/controls.h"
#include "core/base/identify.h"
#include "core/base/parallel.h"
#include "core/formats/masked_erb.h"
#include "core/formats/yaml_writer.h"
#include "core/import/cell_reader.h"
#include "core/import/erb_comparison.h"
#include "core/import/reference_matcher.h"
#include "core/new_records/free_labels.h"
#include "core/new_records/label_maker.h"
#include "core/new_records/new_sets.h"
#include "core/new_records/starter.h"
#include "core/settings/settings.h"
#include "core/sheets/headers.h"
#include "core/sheets/zip_archive.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

/// The set that the records are for, which may not be there yet.
SetPtr setOfRecords(const QString& name, const Snapshot* project)
{
    if (!project)
        return blankSet(name, name + u".yml"_s, std::make_shared<const AppFacts>());
    if (SetPtr existing = project->set(name); existing && !existing->isStale())
        return existing;
    return blankSet(name, name + u".yml"_s, project->app);
}

class Converter
{
public:
    Converter(const ConvertOptions& options, const Snapshot* project, Conversion& result)
        : m_options(options), m_project(project), m_result(result), m_sheet(result.sheet), m_table(m_sheet.table),
          m_erb(options.isFixture ? m_sheet.source->text() : QString()), m_set(setOfRecords(options.set, project)),
          m_singular(singularOf(*m_set))
    {
    }

    void run()
    {
        if (m_options.isFixture) {
            m_dialect = CellReader::Dialect::Fixture;
            separateCode();
            m_sheet.settleShape(m_options.reading);
        } else {
            m_sheet.tidy(m_options.reading, *m_set);
            if (isOwnExport(m_sheet, *m_set))
                m_dialect = CellReader::Dialect::Export;
        }
        m_code.resize(m_table.rows.size());
        matchColumns();
        chooseLabels();
        readValues();
        m_result.yaml = write(false);
        const qsizetype tag = findRare(m_sheet.source->text(), u"<%");
        if (tag < 0)
            return;
        if (m_options.isFixture) {
            if (!m_sheet.hasErrors())
                verifyErb();
            unmaskCells();
        } else if (!m_sheet.isWorkbook()) {
            m_sheet.report(Severity::Note, Rule::ValueChanged, Span::between(tag, tag + 2),
                           Tr::tr("This is kept as text. To keep it as ERB, convert the file as a fixture (%1).")
                               .arg(nameOf(Control::KeepErb)));
        }
    }

private:
    /// The ERB code around one row.
    struct Code {
        QString before;
        QString after;
    };

    /// Code tags stand on lines of their own, or at the ends of a row, and are written between the records.
    void separateCode()
    {
        QString title = m_table.title.in(m_erb.text()).toString();
        QString pending = m_erb.takeLeadingCode(title, m_table.title.begin);
        if (!title.isEmpty())
            m_sheet.reportTitle();
        const auto strip = [&](CsvCell& cell, auto take) {
            QString text = cell.value.toString();
            if (!MaskedErb::hasTags(text))
                return QString();
            QString code = (m_erb.*take)(text, cell.span.begin);
            if (code.isEmpty())
                return code;
            cell.value = {};
            if (!text.isEmpty())
                cell.value = text;
            if (take == &MaskedErb::takeLeadingCode)
                cell.span.begin = cell.span.end - int(text.size());
            return code;
        };
        m_table.rows.insert(m_table.rows.begin(), m_table.header);
        std::vector<CsvRow> rows;
        for (CsvRow& row : m_table.rows) {
            pending += strip(row.front(), &MaskedErb::takeLeadingCode);
            const QString after = strip(row.back(), &MaskedErb::takeTrailingCode);
            if (isEmptyCsvRow(row))
                continue;
            if (rows.empty())
                pending += after;
            else
                m_code.push_back({std::exchange(pending, {}), after});
            rows.push_back(std::move(row));
        }
        m_finalCode = pending;
        if (rows.empty())
            return;
        m_table.header = rows.front();
        m_table.rows.assign(rows.begin() + 1, rows.end());
    }

    void matchColumns()
    {
        QStringList known;
        if (m_set->table)
            known = knownKeysOf(*m_set);
        if (!m_options.labelColumn.isEmpty())
            m_labelColumn = findLoosely(m_sheet.headers(), m_options.labelColumn);
        else if (!m_options.isFixture)
            m_labelColumn = ownLabelColumn(m_sheet, *m_set);
        if (!m_options.labelColumn.isEmpty() && m_labelColumn < 0)
            m_sheet.report(Severity::Error, Rule::UnknownColumn, m_table.header.front().span,
                           Tr::tr("The header has no column \"%1\" to take labels from.").arg(m_options.labelColumn));
        for (const CsvCell& cell : m_table.header) {
            const QString name = cell.value.toString();
            QString key = known.value(findLoosely(known, name), name);
            const bool isUnknown = m_set->table && !name.isEmpty() && !known.contains(key);
            const bool givesLabels = m_keys.size() == m_labelColumn;
            if (MaskedErb::hasTags(name)) {
                m_sheet.report(Severity::Error, Rule::Erb, cell.span,
                               Tr::tr("ERB makes the header, so the columns are not known."));
            } else if (key != name && m_keys.contains(key)) {
                m_sheet.report(Severity::Error, Rule::Syntax, cell.span,
                               Tr::tr("The header names \"%1\" twice.").arg(key));
            } else if (givesLabels && m_options.labelColumn.isEmpty()) {
                m_sheet.report(Severity::Note, Rule::UnknownColumn, cell.span,
                               Tr::tr("\"%1\" gives the labels, and is not stored.").arg(name));
                key.clear();
            } else if (givesLabels && isUnknown) {
                m_sheet.report(Severity::Warning, Rule::UnknownColumn, cell.span,
                               Tr::tr("\"%1\" only gives the labels. It is not stored, since %2 has no such column.")
                                   .arg(name, m_set->tableName));
                key.clear();
            } else if (isUnknown) {
                m_sheet.report(Severity::Warning, Rule::UnknownColumn, cell.span, unknownColumnMessage(*m_set, name));
            }
            m_keys.append(key);
        }
    }

    [[nodiscard]] CsvCell unmasked(const CsvCell& cell) const
    {
        if (!m_options.isFixture || cell.value.text().isEmpty())
            return cell;
        return {m_erb.unmask(cell.value.text(), cell.span.begin), cell.span};
    }

    void unmaskCells()
    {
        for (CsvRow& row : m_table.rows)
            std::ranges::transform(row, row.begin(), [this](const CsvCell& cell) { return unmasked(cell); });
    }

    void chooseLabels()
    {
        LabelMaker labels;
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            QString label = m_singular + u'_' + QString::number(row + 1);
            if (m_labelColumn >= 0) {
                const QString text = unmasked(m_sheet.cell(row, m_labelColumn)).value.toString();
                const bool isLabel = m_dialect == CellReader::Dialect::Export && !text.isEmpty();
                if (isLabel && labels.reserve(text))
                    label = text;
                else
                    label = labels.make(text, label);
            }
            m_records.append({label});
            m_records.last().fields.reserve(m_keys.size());
        }
    }

    void readValues()
    {
        CellReader reader(m_sheet, *m_set, m_keys, m_options.reading, m_dialect);
        for (qsizetype column = 0; column < m_keys.size(); ++column) {
            const Slot slot = slotNamed(*m_set, m_keys[column]);
            const bool namesRecords = slot.association && m_keys[column] == slot.key();
            if (namesRecords && m_project && !m_options.isFixture)
                readReferences(column, reader);
            else if (!m_keys[column].isEmpty())
                readColumn(column, slot, reader);
        }
    }

    void readColumn(qsizetype column, const Slot& slot, CellReader& reader)
    {
        // A NULL would keep Rails or the database from filling the column.
        const bool leavesOutNull = !m_options.isFixture && m_set->table && fillsItself(*m_set, slot);
        const bool holdsExportedIds =
            m_dialect == CellReader::Dialect::Export && m_set->model && m_set->primaryKey == QStringList{slot.name};
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            if (column >= std::ssize(m_table.rows[size_t(row)]))
                continue;
            const CsvCell cell = m_sheet.cell(row, column);
            YamlField field{m_keys[column]};
            if (m_options.isFixture && MaskedErb::hasTags(cell.value.text())) {
                field.value = m_erb.exactYaml(cell.value.text(), cell.span.begin);
                field.verbatim = m_erb.readableYaml(cell.value.text(), cell.span.begin);
            } else {
                field.value = reader.read(column, unmasked(cell));
                linkByLabel(slot, field);
            }
            const bool comesFromLabel =
                holdsExportedIds && field.value == idOfLabel(m_records[row].label, field.value.isText());
            if (!comesFromLabel && !(leavesOutNull && field.value.isNull()))
                m_records[row].fields.append(std::move(field));
        }
    }

    /// A record that is not found may be one that is still to be converted, so its name is kept.
    void readReferences(qsizetype column, CellReader& reader)
    {
        ReferenceMatcher matcher(*m_project, *m_set, m_keys[column]);
        if (matcher.isWithinSet()) {
            // The new file takes the place of the set's.
            matcher.forgetRecords();
            matcher.addRows(m_sheet, m_keys, ownRecords());
        }
        matcher.matchByBestFit(m_sheet, column);
        QSet<QString> missing;
        for (qsizetype row = 0; row < m_sheet.rowCount(); ++row) {
            const CsvCell cell = m_sheet.cell(row, column);
            const QString text = cell.value.toString();
            QList<YamlField>& fields = m_records[row].fields;
            if (reader.isNull(column, cell) || text.trimmed().isEmpty()) {
                fields.append({m_keys[column]});
                continue;
            }
            const auto ends = matcher.find(text);
            if (!ends && !missing.contains(text)) {
                missing.insert(text);
                m_sheet.report(Severity::Warning, Rule::BadReference, cell.span, ends.error().message);
            }
            if (!ends) {
                fields.append({m_keys[column], text});
                continue;
            }
            for (const FieldChange& change : matcher.changesFor(*ends)) {
                if (change.kind == FieldChange::Kind::Set)
                    fields.append({change.key, change.value});
            }
        }
    }

    [[nodiscard]] QList<LinkEnd> ownRecords() const
    {
        const qsizetype idColumn = m_keys.indexOf(m_set->primaryKey.value(0, u"id"_s));
        QList<LinkEnd> ends;
        for (qsizetype row = 0; row < m_records.size(); ++row) {
            LinkEnd& end = ends.emplace_back(LinkEnd{.label = m_records[row].label});
            if (idColumn >= 0)
                end.key = makeKey({m_sheet.cell(row, idColumn).value});
        }
        return ends;
    }

    void linkByLabel(const Slot& slot, YamlField& field) const
    {
        if (!m_options.linksByLabel || !m_project || field.key != slot.name)
            return;
        if (!slot.association || slot.association->kind != Association::Kind::BelongsTo)
            return;
        const RowRef found =
            m_project->findKey(m_set->app->tableOfClass(slot.association->target), makeKey({field.value}));
        // A record with an id of its own is not found by its label.
        if (found && found.set->hasGeneratedId(found.row))
            field = {slot.association->name, found.label()};
    }

    [[nodiscard]] QString write(bool exactly) const
    {
        // In a loop, the number of a row is known only when it runs.
        const bool countsRows = m_erb.hasCode() && m_labelColumn < 0;
        const QString records = joinInParallel(m_records.size(), [&](qsizetype row) {
            YamlRecord record = m_records[row];
            if (countsRows)
                record = {m_singular + u"_<%= record_number += 1 %>"_s, record.fields, true};
            if (exactly)
                useExactYaml(record);
            const Code& code = m_code[size_t(row)];
            QString text = code.before;
            if (row > 0 && text.isEmpty())
                text = u"\n"_s;
            return text.append(writeYamlRecord(record)).append(code.after);
        });
        if (countsRows)
            return u"<% record_number = 0 %>\n"_s + records + m_finalCode;
        return records + m_finalCode;
    }

    static void useExactYaml(YamlRecord& record)
    {
        for (YamlField& field : record.fields) {
            if (!field.verbatim.isEmpty() && !field.value.toString().isEmpty())
                field.verbatim = field.value.toString();
        }
    }

    /// Runs both files, since only that shows whether YAML reads what the tags print as CSV did.
    void verifyErb()
    {
        QString root = QFileInfo(m_sheet.source->path()).absolutePath();
        if (m_project)
            root = m_project->root;
        ErbComparison comparison(root, m_sheet.source->text(), m_set->table, m_singular);
        if (comparison.canRun() && comparison.agreesWith(m_result.yaml))
            return;
        m_result.yaml = write(true);
        if (!comparison.canRun())
            m_sheet.report(
                Severity::Warning, Rule::Erb, {},
                Tr::tr("The sandbox cannot run this file's ERB, so the YAML could not be compared with it."));
        else if (!comparison.agreesWith(m_result.yaml))
            m_sheet.report(
                Severity::Error, Rule::Erb, {},
                Tr::tr(
                    "This ERB prints parts of the CSV itself, so it cannot be kept. Export the set's rows as YAML instead."));
    }

    const ConvertOptions& m_options;
    const Snapshot* m_project;
    Conversion& m_result;
    Sheet& m_sheet;
    CsvTable& m_table;
    MaskedErb m_erb;
    SetPtr m_set;
    QString m_singular;
    CellReader::Dialect m_dialect = CellReader::Dialect::Data;
    std::vector<Code> m_code;
    QString m_finalCode;
    /// For each column. One that is not stored has none.
    QStringList m_keys;
    qsizetype m_labelColumn = -1;
    /// A field with ERB holds its readable YAML as `verbatim`, and its exact YAML as `value`.
    QList<YamlRecord> m_records;
};

} // namespace

Conversion convertCsv(const QString& path, const QByteArray& bytes, const ConvertOptions& options,
                      const Snapshot* project)
{
    ConvertOptions settled = options;
    if (settled.set.isEmpty())
        settled.set = setNameOfFile(path, project);
    if (ZipArchive::isOne(bytes))
        settled.isFixture = false;
    if (settled.reading.encoding.isEmpty() && isFixtureOf(path, project) && !isUtf8Text(bytes))
        settled.reading.encoding = Settings::read(project->root).encoding;
    Limits limits;
    if (project)
        limits = project->app->limits;
    Conversion result{Sheet::open(path, bytes, settled.reading, settled.set, limits, settled.isFixture)};
    if (!result.sheet.hasErrors())
        Converter(settled, project, result).run();
    result.sheet.sortFindings();
    return result;
}

} // namespace fixtura
