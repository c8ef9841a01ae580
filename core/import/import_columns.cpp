#include "core/import/import_columns.h"

#include "core/base/controls.h"
#include "core/import/reference_matcher.h"
#include "core/sheets/headers.h"

#include <algorithm>

namespace fixtura
{
namespace
{

class ColumnMapper
{
public:
    ColumnMapper(Sheet& sheet, const Snapshot& snapshot, const FixtureSet& set, const ImportOptions& options)
        : m_sheet(sheet), m_snapshot(snapshot), m_set(set), m_options(options), m_known(knownKeysOf(set))
    {
    }

    QList<ImportColumn> run()
    {
        QHash<qsizetype, QString> chosen;
        for (auto entry = m_options.mapping.cbegin(); entry != m_options.mapping.cend(); ++entry)
            chosen.insert(requireHeader(entry.key()), *entry);
        if (!m_options.labelColumn.isEmpty())
            m_labelSource = requireHeader(m_options.labelColumn);
        for (qsizetype column = 0; column < m_sheet.columnCount(); ++column) {
            QString key;
            if (chosen.contains(column))
                key = chosenKey(column, chosen[column]);
            else
                key = keyOfHeader(column);
            if (!isFree(column, key))
                key.clear();
            m_columns.append({m_sheet.headerOf(column), key});
        }
        chooseMatches();
        if (m_options.keys)
            markKeys(*m_options.keys);
        else
            chooseKeys();
        return m_columns;
    }

private:
    void report(Severity severity, qsizetype column, const QString& message)
    {
        const Span span = m_sheet.table.header[size_t(std::max<qsizetype>(column, 0))].span;
        m_sheet.report(severity, Rule::UnknownColumn, span, message);
    }

    qsizetype requireHeader(const QString& header)
    {
        const qsizetype column = findLoosely(m_sheet.headers(), header);
        if (column < 0 && !m_options.isPreview) {
            report(Severity::Error, 0,
                   withSuggestion(Tr::tr("The sheet has no column \"%1\".").arg(header),
                                  nearestWord(header, m_sheet.headers())));
        }
        return column;
    }

    /// Without a schema, any name may be a column's.
    [[nodiscard]] QString keyMeantBy(const QString& name) const
    {
        if (const qsizetype known = findLoosely(m_known, name); known >= 0)
            return m_known[known];
        if (m_set.table)
            return {};
        return slugOf(name);
    }

    QString chosenKey(qsizetype column, const QString& name)
    {
        if (name.isEmpty() || name == ReferenceMatcher::byLabel)
            return name;
        QString key = keyMeantBy(name);
        if (key.isEmpty() && name == u"label")
            return ReferenceMatcher::byLabel.toString();
        if (key.isEmpty())
            report(Severity::Error, column, unknownColumnMessage(m_set, name));
        return key;
    }

    QString keyOfHeader(qsizetype column)
    {
        const QString header = m_sheet.headerOf(column);
        if (column == ownLabelColumn(m_sheet, m_set))
            return ReferenceMatcher::byLabel.toString();
        QString key = keyMeantBy(header);
        if (key.isEmpty() && m_options.isPreview)
            key = likelyKeyOf(m_set, header, m_sheet.headers());
        if (!key.isEmpty() || header.isEmpty())
            return key;
        if (column == m_labelSource) {
            report(Severity::Warning, column,
                   Tr::tr("\"%1\" only gives the labels. It is not stored, since %2 has no such column.")
                       .arg(header, m_set.tableName));
        } else if (m_options.isPreview) {
            report(Severity::Warning, column,
                   Tr::tr("\"%1\" is skipped, since %2 has no such column.").arg(header, m_set.tableName));
        } else {
            report(Severity::Error, column,
                   unknownColumnMessage(m_set, header) + u' ' +
                       Tr::tr("Map or skip it (%1).").arg(nameOf(Control::Mapping)));
        }
        return {};
    }

    /// The column that fills the same slot as this key, or -1.
    [[nodiscard]] qsizetype columnFilling(const QString& key) const
    {
        const QString name = slotNamed(m_set, key).name;
        for (qsizetype column = 0; column < m_columns.size(); ++column) {
            const QString& filled = m_columns[column].key;
            if (!filled.isEmpty() && slotNamed(m_set, filled).name == name)
                return column;
        }
        return -1;
    }

    bool isFree(qsizetype column, const QString& key)
    {
        if (const qsizetype earlier = columnFilling(key); earlier >= 0) {
            report(Severity::Error, column,
                   Tr::tr("Both \"%1\" and \"%2\" would go into %3. Skip one of them (%4).")
                       .arg(m_columns[earlier].header, m_sheet.headerOf(column), key, nameOf(Control::Mapping)));
            return false;
        }
        if (!m_set.columns.value(m_set.columnIndex(key)).isGenerated())
            return true;
        report(Severity::Note, column, Tr::tr("The database computes %1, so it is skipped.").arg(key));
        return false;
    }

    /// By its key, or by its header.
    qsizetype requireColumn(const QString& name)
    {
        if (m_options.isPreview) {
            const qsizetype column = m_sheet.headers().indexOf(name);
            if (m_columns.value(column).key.isEmpty())
                return -1;
            return column;
        }
        qsizetype column = columnFilling(m_known.value(findLoosely(m_known, name), name));
        if (column < 0)
            column = findLoosely(m_sheet.headers(), name);
        if (column >= 0 && !m_columns[column].key.isEmpty())
            return column;
        report(Severity::Error, 0, Tr::tr("No column of the sheet goes into \"%1\".").arg(name));
        return -1;
    }

    void chooseMatches()
    {
        for (ImportColumn& column : m_columns) {
            if (column.isStored() && ReferenceMatcher::serves(m_set, column.key))
                column.matchChoices = ReferenceMatcher(m_snapshot, m_set, column.key).columns();
        }
        for (auto match = m_options.matches.cbegin(); match != m_options.matches.cend(); ++match) {
            const qsizetype place = requireColumn(match.key());
            if (place < 0)
                continue;
            ImportColumn& column = m_columns[place];
            column.matchedBy = column.matchChoices.value(findLoosely(column.matchChoices, *match));
            if (column.matchChoices.isEmpty()) {
                report(Severity::Error, place,
                       Tr::tr("%1 is not a reference, so there is nothing to match.").arg(column.key));
            } else if (column.matchedBy.isEmpty()) {
                const QString message = Tr::tr("The records of %1 have no column \"%2\".").arg(column.key, *match);
                report(Severity::Error, place, withSuggestion(message, nearestWord(*match, column.matchChoices)));
            }
        }
    }

    void markKeys(const QStringList& names)
    {
        for (const QString& name : names) {
            if (const qsizetype column = requireColumn(name); column >= 0)
                m_columns[column].isKey = true;
        }
    }

    void chooseKeys()
    {
        QList<QStringList> sureKeys{{ReferenceMatcher::byLabel.toString()}, m_set.primaryKey};
        if (m_set.table) {
            for (const Index& index : m_set.table->indexes) {
                if (index.isUnique && index.condition.isEmpty())
                    sureKeys.append(index.columns);
            }
        }
        const auto isInSheet = [this](const QString& name) { return columnFilling(name) >= 0; };
        for (const QStringList& key : std::as_const(sureKeys)) {
            if (key.isEmpty() || !std::ranges::all_of(key, isInSheet))
                continue;
            for (const QString& name : key)
                m_columns[columnFilling(name)].isKey = true;
            return;
        }
        const qsizetype likely = likelyKeyColumn();
        if (likely >= 0 && m_options.isPreview) {
            m_columns[likely].isKey = true;
        } else if (likely >= 0) {
            m_sheet.report(Severity::Warning, Rule::Unique, m_sheet.table.header[size_t(likely)].span,
                           Tr::tr("Some rows have the %1 of a record. To update those records, make it the key (%2).")
                               .arg(m_columns[likely].key, nameOf(Control::Key)));
        }
    }

    /// Of the text columns that tell both the rows and the records apart, the one in which most of them agree; or -1.
    [[nodiscard]] qsizetype likelyKeyColumn() const
    {
        qsizetype best = -1;
        qsizetype mostShared = 0;
        for (qsizetype place = 0; place < m_columns.size(); ++place) {
            const int column = m_set.columnIndex(m_columns[place].key);
            if (column < 0 || m_set.columns[column].type != ColumnType::Text)
                continue;
            QSet<QString> inSheet;
            for (qsizetype row = 0; row < m_sheet.rowCount(); ++row)
                inSheet.insert(m_sheet.cell(row, place).value.toString());
            QHash<QString, int> counts;
            for (int row = 0; row < m_set.rowCount(); ++row) {
                if (const QString text = m_set.cell(row, column).value.toString(); inSheet.contains(text))
                    ++counts[text];
            }
            const bool isDistinct = inSheet.size() == m_sheet.rowCount() && !inSheet.contains(QString()) &&
                                    std::ranges::all_of(counts, [](int count) { return count == 1; });
            if (isDistinct && counts.size() > mostShared) {
                best = place;
                mostShared = counts.size();
            }
        }
        return best;
    }

    Sheet& m_sheet;
    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    const ImportOptions& m_options;
    QStringList m_known;
    qsizetype m_labelSource = -1;
    QList<ImportColumn> m_columns;
};

} // namespace

bool ImportColumn::givesLabels() const
{
    return key == ReferenceMatcher::byLabel;
}

QList<ImportColumn> mapColumns(Sheet& sheet, const Snapshot& snapshot, const FixtureSet& set,
                               const ImportOptions& options)
{
    return ColumnMapper(sheet, snapshot, set, options).run();
}

} // namespace fixtura
