#include "core/edit/file_editor.h"
#include "core/formats/csv.h"
#include "core/formats/yaml_writer.h"

#include <algorithm>

namespace fixtura
{
namespace
{

using Kind = FieldChange::Kind;

class CsvEditor final : public FileEditor
{
public:
    CsvEditor(const FixtureFile& file, ChangeSet& edits, QHash<QString, Value> defaults)
        : FileEditor(file, edits), m_defaults(std::move(defaults)), m_columns(qsizetype(file.header.size()))
    {
        for (qsizetype column = 0, key = 0; column < m_columns.size(); ++column) {
            const QStringView name = m_source.at(file.header[size_t(column)]);
            if (!name.isEmpty() && name != u"\"\"")
                m_columns[column] = file.keys.value(key++);
        }
    }

    Result<> change(const Record& record, const FieldChanges& changes) override
    {
        const auto fields = m_file.fieldsOf(record);
        QMap<qsizetype, QString> pastEndOfRow;
        Value::List after;
        for (const Field& field : fields)
            after.push_back(field.value);
        for (const FieldChange& change : changes) {
            const Field* field = m_file.field(record, change.key);
            if (!field) {
                if (change.kind != Kind::Remove) {
                    pastEndOfRow.insert(columnOf(change.key), spell(change));
                    after.push_back(change.value);
                }
                continue;
            }
            FIXTURA_TRY(requireNoCode(field->valueSpan));
            // Only a row that ends early leaves a cell out, so elsewhere the default is written in its place.
            const bool endsRow =
                change.kind == Kind::Remove && field == &fields.back() && fields.size() > 1 && changes.size() == 1;
            after[size_t(field - fields.data())] = valueAfter(change);
            if (endsRow) {
                after.pop_back();
                replace({(field - 1)->valueSpan.end, m_source.lineEnd(field->valueSpan.end)}, {});
            } else {
                replace(field->valueSpan, spell(change));
            }
        }
        FIXTURA_TRY(requireVisible(after, record.span));
        if (!pastEndOfRow.isEmpty())
            insert(record.span.end,
                   separator() + spellCells(pastEndOfRow, m_columns.indexOf(m_file.keys[fields.back().key]) + 1,
                                            pastEndOfRow.lastKey()));
        return {};
    }

    Result<> append(const QList<NewRecord>& records) override
    {
        QString text;
        for (const NewRecord& record : records) {
            QMap<qsizetype, QString> cells;
            for (const FieldChange& field : record.fields) {
                if (field.kind != Kind::Remove)
                    cells.insert(columnOf(field.key), spell(field));
            }
            if (m_columns.isEmpty())
                return refusal({}, Tr::tr("A CSV row needs at least one value."));
            QString row = spellCells(cells, 0, m_columns.size() - 1);
            // A row of nothing but separators would be skipped.
            if (QString(row).remove(m_file.separator).remove(u'"').trimmed().isEmpty())
                row = u"\"\""_s + QString(m_columns.size() - 1, m_file.separator);
            text += row + m_source.lineBreak();
        }
        // In a file without a header, columnOf() has just written one.
        if (m_file.header.empty())
            text.prepend(m_source.lineBreak());
        else
            text.prepend(missingBreakAt(m_source.size()));
        insert(m_source.size(), text);
        return {};
    }

    /// At the end, since a row in the middle would change the labels of all below it.
    Result<> duplicate(const Record& record, const NewRecord& copy) override
    {
        FIXTURA_TRY(requireNoCode(linesOf(record.span)));
        FieldChanges changes = copy.fields;
        changes.removeIf([&](const FieldChange& change) { return !m_columns.contains(change.key); });
        ChangeSet inCopy;
        FIXTURA_TRY(CsvEditor(m_file, inCopy, m_defaults).change(record, changes));
        insert(m_source.size(), missingBreakAt(m_source.size()) + editedLines(record, inCopy));
        return {};
    }

    Result<> remove(const Record& record) override
    {
        FIXTURA_TRY(requireNoCode(linesOf(record.span)));
        replace(linesOf(record.span), {});
        return {};
    }

    Result<> relabel(const Record& record, const QString& /*label*/) override
    {
        return refusal(record.span,
                       Tr::tr("A CSV record is labelled by its position. Convert the file to YAML to choose labels."));
    }

    Result<> removeKey(const QString& key) override
    {
        const qsizetype column = m_columns.indexOf(key);
        if (column < 0)
            return {};
        removeCell(m_file.header[size_t(column)]);
        for (const Record& record : m_file.records) {
            const Field* removed = m_file.field(record, key);
            if (!removed)
                continue;
            Value::List after;
            for (const Field& field : m_file.fieldsOf(record)) {
                if (&field != removed)
                    after.push_back(field.value);
            }
            FIXTURA_TRY(requireVisible(after, record.span));
            FIXTURA_TRY(requireNoCode(removed->valueSpan));
            removeCell(removed->valueSpan);
        }
        return {};
    }

private:
    [[nodiscard]] QString spellKey(const QString& key) const override
    {
        return escapeErb(csvCell(key, m_file.separator));
    }

    [[nodiscard]] Value valueAfter(const FieldChange& change) const
    {
        if (change.kind == Kind::Remove)
            return m_defaults.value(change.key);
        return change.value;
    }

    [[nodiscard]] QString spell(const FieldChange& change) const
    {
        if (change.kind == Kind::Verbatim)
            return change.value.toString();
        return escapeErb(csvCell(valueAfter(change), m_file.separator)).replace(u'\n', m_source.lineBreak());
    }

    /// With a space after it, if the header has one.
    [[nodiscard]] QString separator() const
    {
        if (m_file.header.size() > 1 && m_source.at({m_file.header[0].end, m_file.header[1].begin}).endsWith(u' '))
            return m_file.separator + u" "_s;
        return QString(m_file.separator);
    }

    [[nodiscard]] QString spellCells(const QMap<qsizetype, QString>& given, qsizetype first, qsizetype last) const
    {
        QStringList cells;
        for (qsizetype column = first; column <= last; ++column)
            cells.append(given.value(column, spell(FieldChange::removal(m_columns[column]))));
        return cells.join(separator());
    }

    /// Adds a column that the header lacks. The other rows end before it, and so keep their values.
    qsizetype columnOf(const QString& key)
    {
        if (m_columns.contains(key))
            return m_columns.indexOf(key);
        QString cell = spellKey(key);
        if (!m_columns.isEmpty())
            cell.prepend(separator());
        if (m_file.header.empty())
            insert(m_source.size(), cell);
        else
            insert(m_file.header.back().end, cell);
        m_columns.append(key);
        return m_columns.size() - 1;
    }

    /// A row with nothing in it would be skipped, and the record gone.
    Result<> requireVisible(const Value::List& cells, Span row) const
    {
        CsvRow asRead;
        for (const Value& cell : cells)
            asRead.push_back({cell});
        if (isEmptyCsvRow(asRead))
            return refusal(row, Tr::tr("A CSV row needs at least one value."));
        return {};
    }

    void removeCell(Span cell)
    {
        const QString& text = m_source.text();
        const auto skipPadding = [&](int at, int step) {
            while (at >= 0 && at < text.size() && isBlank(text[at]) && text[at] != m_file.separator)
                at += step;
            return at;
        };
        const int after = skipPadding(cell.end, 1);
        if (after < text.size() && text[after] == m_file.separator)
            replace({cell.begin, skipPadding(after + 1, 1)}, {});
        else
            replace({std::max(skipPadding(cell.begin - 1, -1), m_source.lineStart(cell.begin)), cell.end}, {});
    }

    QHash<QString, Value> m_defaults;
    QStringList m_columns;
};

} // namespace

std::unique_ptr<FileEditor> makeCsvEditor(const FixtureFile& file, ChangeSet& edits, QHash<QString, Value> defaults)
{
    return std::make_unique<CsvEditor>(file, edits, std::move(defaults));
}

} // namespace fixtura
