#include "core/transfer/csv_to_yaml.h"

#include "core/base/controls.h"
#include "core/base/json.h"
#include "core/edit/slots.h"
#include "core/formats/psych_scalar.h"
#include "core/formats/yaml_writer.h"
#include "core/resolve/cast.h"
#include "core/resolve/resolver.h"
#include "core/transfer/erb_comparison.h"
#include "core/transfer/label_maker.h"
#include "core/transfer/masked_erb.h"
#include "core/transfer/spreadsheet_leftovers.h"

#include <QDir>

#include <algorithm>

namespace fixtura
{
namespace
{

QString squeezed(const QString& name)
{
    return slugOf(name).remove(u'_');
}

/// The set that the records would form, though with none of them yet.
SetPtr emptySet(const QString& name, const Snapshot* project)
{
    if (SetPtr existing = project ? project->set(name) : nullptr; existing && !existing->isStale())
        return existing;
    const auto file = std::make_shared<const FixtureFile>(Rendering(SourceFile::make({}, {})), Format::Yaml);
    return resolveSet({name, {file}}, project ? project->app : std::make_shared<const AppFacts>());
}

class Converter
{
public:
    Converter(SourcePtr source, const ConvertOptions& options, const Snapshot* project, Conversion& result)
        : m_source(std::move(source)), m_options(options), m_project(project), m_result(result),
          m_erb(options.isFixture ? m_source->text() : QString()), m_set(emptySet(options.set, project)),
          m_singular(m_set->app->inflector.singularize(options.set.section(u'/', -1)))
    {
    }

    void run()
    {
        if (looksLikeJson(m_source->text()))
            return report(Severity::Error, Rule::Syntax, {}, Tr::tr("This is JSON, and not CSV."));
        auto table = readCsvTable(m_options.isFixture ? m_erb.text() : m_source->text(), m_options.layout);
        if (!table)
            return report(Severity::Error, Rule::Syntax, table.error().span, table.error().message);
        m_table = std::move(*table);
        m_result.layout = m_table.layout;
        if (m_table.header.empty())
            return report(Severity::Error, Rule::Syntax, {}, Tr::tr("The file has no header."));
        // Text copied from Markdown keeps its fences, and the first has been taken for a title.
        if (m_source->at(m_table.title).startsWith(u"```") && !m_table.rows.empty() &&
            m_source->at({m_table.rows.back().front().span.begin, m_source->size()}).trimmed() == u"```")
            m_table.rows.pop_back();
        if (!m_options.isFixture)
            unwrapTextFormulas(m_table);
        separateCode();
        settleShape();
        matchColumns();
        if (!m_options.isFixture)
            m_result.findings += findLeftovers(m_table, m_source, types());
        fillPreview();
        readValues();
        m_result.yaml = write(false);
        if (m_options.isFixture && hasErb(m_source->text()) && !m_result.hasErrors())
            verifyErb();
        else if (!m_options.isFixture && hasErb(m_source->text()))
            reportAtText(Severity::Note, u"<%",
                         Tr::tr("This is kept as text. To keep it as ERB, convert the file as a fixture (%1).")
                             .arg(nameOf(Control::KeepErb)));
        if (!m_options.isFixture)
            reportAtText(Severity::Warning, u"$LABEL", Tr::tr("Rails puts the record's label in place of $LABEL."));
    }

private:
    /// The ERB code around one row.
    struct Code {
        QString before;
        QString after;
    };

    void report(Severity severity, Rule rule, Span span, const QString& message)
    {
        m_result.findings.append({severity, rule, m_source, span, message});
    }

    void reportAtText(Severity severity, QStringView text, const QString& message)
    {
        if (const qsizetype at = m_source->text().indexOf(text); at >= 0)
            report(severity, Rule::ValueChanged, Span::between(at, at + text.size()), message);
    }

    /// Code tags stand on lines of their own, or at the ends of a row, and are written between the records.
    void separateCode()
    {
        QString title = m_table.title.in(m_erb.text()).toString();
        QString pending = m_erb.takeLeadingCode(title, m_table.title.begin);
        if (!m_table.title.isEmpty() && (!title.isEmpty() || !m_options.isFixture))
            report(Severity::Note, Rule::Syntax, m_table.title,
                   Tr::tr("This is taken for a title above the header, and skipped."));
        const auto strip = [&](CsvCell& cell, auto take) {
            QString text = cell.value.toString();
            QString code = MaskedErb::hasTags(text) ? (m_erb.*take)(text, cell.span.begin) : QString();
            if (!code.isEmpty())
                cell = {text.isEmpty() ? Value() : Value(text),
                        {take == &MaskedErb::takeLeadingCode ? cell.span.end - int(text.size()) : cell.span.begin,
                         cell.span.end}};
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

    void settleShape()
    {
        QHash<QString, int> seen;
        const size_t width = m_table.header.size();
        for (size_t column = 0; column < width && m_options.repeatedHeader != ConvertOptions::RepeatedHeader::Refuse;
             ++column) {
            Value& name = m_table.header[column].value;
            const int count = ++seen[name.toString()];
            if (count == 1 && !name.isNull())
                continue;
            if (m_options.repeatedHeader == ConvertOptions::RepeatedHeader::Number)
                name = name.isNull() ? u"column_%1"_s.arg(column + 1) : name.toString() + u'_' + QString::number(count);
            else
                dropColumn(column);
        }
        for (CsvRow& row : m_table.rows) {
            if (row.size() > width && m_options.longRows == ConvertOptions::LongRows::Join)
                row[width - 1].value = m_source->at({row[width - 1].span.begin, row.back().span.end}).toString();
            if (row.size() > width && m_options.longRows != ConvertOptions::LongRows::Refuse)
                row.resize(width);
        }
        for (const CsvProblem& problem : findShapeProblems(m_table)) {
            const bool isInHeader = problem.span.begin <= m_table.header.back().span.end;
            QString hint;
            if (isInHeader)
                hint = Tr::tr("Such columns can be numbered or dropped (%1).").arg(nameOf(Control::RepeatedHeader));
            else if (problem.span.begin > m_source->lineStart(problem.span.begin))
                hint = Tr::tr("Extra cells can be cut off or joined to the last (%1).").arg(nameOf(Control::LongRows));
            report(Severity::Error, Rule::Syntax, problem.span, QString(problem.message + u' ' + hint).trimmed());
        }
    }

    void dropColumn(size_t column)
    {
        m_table.header[column].value = {};
        for (CsvRow& row : m_table.rows) {
            if (column < row.size())
                row[column].value = {};
        }
    }

    void matchColumns()
    {
        QStringList known = m_set->table ? m_set->table->columnNames() : QStringList();
        if (m_set->model) {
            for (const Association& association : m_set->model->associations)
                known.append(association.name);
        }
        for (const CsvCell& cell : m_table.header) {
            const QString name = cell.value.toString();
            const auto similar =
                std::ranges::find_if(known, [&](const QString& key) { return squeezed(key) == squeezed(name); });
            const QString key = name.isEmpty() || known.contains(name) || similar == known.end() ? name : *similar;
            const bool isLabel = !m_options.labelColumn.isEmpty() && m_labelColumn < 0 &&
                                 squeezed(name) == squeezed(m_options.labelColumn);
            const bool isUnknown = m_set->table && !name.isEmpty() && !known.contains(key);
            if (isLabel)
                m_labelColumn = m_keys.size();
            if (MaskedErb::hasTags(name))
                report(Severity::Error, Rule::Erb, cell.span,
                       Tr::tr("ERB makes the header, so the columns are not known."));
            else if (key != name && m_keys.contains(key))
                report(Severity::Error, Rule::Syntax, cell.span, Tr::tr("The header names \"%1\" twice.").arg(key));
            else if (isUnknown && !isLabel)
                report(Severity::Warning, Rule::UnknownColumn, cell.span,
                       withSuggestion(Tr::tr("The table %1 has no column \"%2\".").arg(m_set->tableName, name),
                                      nearestWord(slugOf(name), known)));
            // A column that serves only for the labels is no field.
            m_keys.append(isUnknown && isLabel ? QString() : key);
            m_slots.append(slotNamed(*m_set, key));
        }
        if (!m_options.labelColumn.isEmpty() && m_labelColumn < 0)
            report(Severity::Error, Rule::UnknownColumn, m_table.header.front().span,
                   Tr::tr("The header has no column \"%1\" to take labels from.").arg(m_options.labelColumn));
    }

    [[nodiscard]] QString textOf(const CsvCell& cell) const
    {
        if (cell.value.isNull())
            return {};
        return u""_s +
               (m_options.isFixture ? m_erb.unmask(cell.value.toString(), cell.span.begin) : cell.value.toString());
    }

    void fillPreview()
    {
        for (const CsvCell& cell : m_table.header)
            m_result.header.append(textOf(cell));
        for (const CsvRow& row : m_table.rows) {
            QStringList& cells = m_result.rows.emplace_back();
            for (const CsvCell& cell : row)
                cells.append(textOf(cell).isEmpty() && !cell.value.isNull() ? u""_s : textOf(cell));
        }
    }

    [[nodiscard]] bool isEnum(qsizetype column) const { return !enumOf(*m_set, -1, m_slots[column]).isNull(); }

    /// The column whose type a cell has; null for a label, an enum, or a key that the schema does not know.
    [[nodiscard]] const Column* typeOf(qsizetype column) const
    {
        const Slot& slot = m_slots[column];
        const bool hasType = m_set->table && slot.column >= 0 && m_keys[column] == slot.name && !isEnum(column);
        return hasType ? &m_set->columns[slot.column] : nullptr;
    }

    [[nodiscard]] QList<const Column*> types() const
    {
        QList<const Column*> all;
        for (qsizetype column = 0; column < m_keys.size(); ++column)
            all.append(typeOf(column));
        return all;
    }

    template <typename Visit>
    void forEachCell(Visit visit)
    {
        for (size_t row = 0; row < m_table.rows.size(); ++row) {
            for (qsizetype column = 0; column < std::min(m_keys.size(), qsizetype(m_table.rows[row].size()));
                 ++column) {
                if (!m_keys[column].isEmpty())
                    visit(row, column, m_table.rows[row][size_t(column)]);
            }
        }
    }

    void readValues()
    {
        LocalSpelling spelling(m_options.dateOrder, m_options.decimalMark, m_table.layout.separator);
        forEachCell([&](size_t /*row*/, qsizetype column, const CsvCell& cell) {
            if (typeOf(column))
                spelling.learn(cell.value.toString(), *typeOf(column));
        });
        m_records.resize(qsizetype(m_table.rows.size()));
        forEachCell([&](size_t row, qsizetype column, const CsvCell& cell) {
            YamlField field{m_keys[column]};
            if (m_options.isFixture && MaskedErb::hasTags(cell.value.toString())) {
                field.value = m_erb.exactYaml(cell.value.toString(), cell.span.begin);
                field.verbatim = m_erb.readableYaml(cell.value.toString(), cell.span.begin);
            } else if (!cell.value.isNull() && !(isEnum(column) && cell.value.toString().isEmpty())) {
                field.value = valueOf(cell, typeOf(column), spelling);
                linkByLabel(m_slots[column], field);
            }
            m_records[qsizetype(row)].fields.append(field);
        });
        LabelMaker labels;
        for (qsizetype row = 0; row < m_records.size(); ++row) {
            const QString numbered = m_singular + u'_' + QString::number(row + 1);
            m_records[row].label =
                m_labelColumn < 0 ? numbered : labels.make(m_result.rows[row].value(m_labelColumn), numbered);
        }
    }

    Value valueOf(const CsvCell& cell, const Column* column, const LocalSpelling& spelling)
    {
        const QString text = textOf(cell);
        if (isRoundedNumber(text) && (!column || column->type != ColumnType::Float))
            report(
                Severity::Warning, Rule::ValueChanged, cell.span,
                Tr::tr("A spreadsheet may have rounded %1. Format its column as text, and save it again.").arg(text));
        // Without a type, only what reads back as the very same text can go without quotes.
        if (!column)
            return plainIfFaithful(text, {Value::Kind::Integer, Value::Kind::Float, Value::Kind::Date});
        if (column->type == ColumnType::Json && !m_options.isFixture) {
            const auto parsed = parseJson(text.toUtf8());
            return parsed ? *parsed : Value(text);
        }
        const Value asRailsReads = cast(text, *column, m_set->app->casting);
        if (text.trimmed().isEmpty())
            return asRailsReads.isNull() ? Value() : Value(text);
        const auto value = spelling.read(text, *column);
        if (!value) {
            report(value.error().isAmbiguous || !m_options.isFixture ? Severity::Error : Severity::Warning,
                   Rule::ValueChanged, cell.span, value.error().message);
            return text;
        }
        // Rails applies the storage zone only to text.
        Value typed = *value;
        if (m_set->app->casting.storageZone.isValid() && value->is(Value::Kind::Time) && value->time().offset == 0)
            typed = Value(value->toString());
        if (m_options.isFixture && cast(typed, *column, m_set->app->casting) != asRailsReads) {
            report(Severity::Warning, Rule::ValueChanged, cell.span,
                   Tr::tr("\"%1\" is written as %2, though Rails stores the CSV's cell as %3.")
                       .arg(text, typed.toString(), asRailsReads.isNull() ? u"NULL"_s : asRailsReads.toString()));
        }
        return typed;
    }

    void linkByLabel(const Slot& slot, YamlField& field) const
    {
        const bool isCandidate = m_options.linksByLabel && m_project && slot.association &&
                                 slot.association->kind == Association::Kind::BelongsTo && field.key == slot.name;
        const Model* target = isCandidate ? m_set->app->model(slot.association->target) : nullptr;
        const RowRef found = target ? m_project->findKey(target->table, makeKey({field.value})) : RowRef();
        // A record with an id of its own is not found by its label.
        if (found && found.set->hasGeneratedId(found.row))
            field = {slot.association->name, found.label()};
    }

    [[nodiscard]] QString write(bool exactly) const
    {
        // In a loop, the number of a row is known only when it runs.
        const bool countsRows = m_erb.hasCode() && m_labelColumn < 0;
        QString yaml = countsRows ? u"<% record_number = 0 %>\n"_s : QString();
        for (qsizetype row = 0; row < m_records.size(); ++row) {
            YamlRecord record = m_records[row];
            if (countsRows)
                record = {m_singular + u"_<%= record_number += 1 %>"_s, record.fields, true};
            for (YamlField& field : record.fields) {
                if (exactly && !field.verbatim.isEmpty() && !field.value.toString().isEmpty())
                    field.verbatim = field.value.toString();
            }
            const Code& code = m_code[size_t(row)];
            yaml += (row > 0 && code.before.isEmpty() ? u"\n"_s : QString()) + code.before + writeYamlRecord(record) +
                    code.after;
        }
        return yaml + m_finalCode;
    }

    /// Runs both files, since only that shows whether YAML reads what the tags print as CSV did.
    void verifyErb()
    {
        ErbComparison comparison(m_project ? m_project->root : QFileInfo(m_source->path()).absolutePath(),
                                 m_source->text(), m_set->table, m_singular);
        if (comparison.canRun() && comparison.agreesWith(m_result.yaml))
            return;
        m_result.yaml = write(true);
        if (!comparison.canRun())
            report(Severity::Warning, Rule::Erb, {},
                   Tr::tr("The sandbox cannot run this file's ERB, so the YAML could not be compared with it."));
        else if (!comparison.agreesWith(m_result.yaml))
            report(
                Severity::Error, Rule::Erb, {},
                Tr::tr(
                    "This ERB prints parts of the CSV itself, so it cannot be kept. Export the set's rows as YAML instead."));
    }

    SourcePtr m_source;
    const ConvertOptions& m_options;
    const Snapshot* m_project;
    Conversion& m_result;
    MaskedErb m_erb;
    SetPtr m_set;
    QString m_singular;
    CsvTable m_table;
    std::vector<Code> m_code;
    QString m_finalCode;
    QStringList m_keys;
    QList<Slot> m_slots;
    qsizetype m_labelColumn = -1;
    /// A field with ERB holds its readable YAML as `verbatim`, and its exact YAML as `value`.
    QList<YamlRecord> m_records;
};

} // namespace

Conversion convertCsv(const QString& path, const QByteArray& bytes, const ConvertOptions& options,
                      const Snapshot* project)
{
    Conversion result;
    auto decoded = options.encoding.isEmpty() ? decode(bytes) : decodeAs(bytes, options.encoding);
    if (!decoded) {
        result.findings.append(
            Finding::fromError(Rule::Encoding, {decoded.error().message, path, decoded.error().line}));
        return result;
    }
    result.encoding = decoded->encoding;
    const SourcePtr source = SourceFile::make(path, decoded->text, decoded->encoding);
    if (result.encoding.isGuessed) {
        result.findings.append(
            {Severity::Note,
             Rule::Encoding,
             source,
             {},
             Tr::tr("The file is not UTF-8, and was read as %1. If that is wrong, name its encoding (%2).")
                 .arg(QString::fromUtf8(result.encoding.name), nameOf(Control::Encoding))});
    }
    ConvertOptions named = options;
    if (named.set.isEmpty())
        named.set = setNameOfFile(path, project);
    Converter(source, named, project, result).run();
    std::ranges::stable_sort(result.findings, {}, [](const Finding& finding) { return finding.span.begin; });
    return result;
}

} // namespace fixtura
