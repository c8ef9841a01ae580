#pragma once

#include "core/edit/linking.h"
#include "core/sheets/sheet.h"

namespace fixtura
{

/// Finds the records that one column of a sheet names: by their labels, their ids, or any column of theirs.
class ReferenceMatcher
{
public:
    /// Stands for the labels where a column is asked for.
    static constexpr QStringView byLabel = u"_label";

    /// Whether cells under this key name records.
    [[nodiscard]] static bool serves(const FixtureSet& set, const QString& key);

    ReferenceMatcher(const Snapshot& snapshot, const FixtureSet& set, const QString& key);

    /// Whether the records that it looks for are of the set's own table, and so may be rows of the sheet.
    [[nodiscard]] bool isWithinSet() const { return m_isWithinSet; }
    /// Adds the sheet's own rows as such records. `keys` has the key of each column, and `ends` the record of each row.
    void addRows(const Sheet& sheet, const QStringList& keys, const QList<LinkEnd>& ends);
    void forgetRecords() { m_candidates.clear(); }

    /// What can be matched by, the likeliest first.
    [[nodiscard]] const QStringList& columns() const { return m_columns; }
    [[nodiscard]] const QString& column() const { return m_column; }
    void matchBy(const QString& column);
    /// Matches by what finds the most cells of the sheet's column, and tells the sheet unless that is the obvious one.
    void matchByBestFit(Sheet& sheet, qsizetype column);

    /// One record, or for a list one for each of its items.
    Result<QList<LinkEnd>> find(const QString& text) const;
    [[nodiscard]] FieldChanges changesFor(const QList<LinkEnd>& ends) const;
    /// The records that a row refers to now.
    [[nodiscard]] QList<LinkEnd> presentEnds(int row) const;

private:
    struct Candidate {
        LinkEnd end;
        /// Null for a row of the sheet.
        RowRef record;
        QHash<QString, QString> cells;
    };

    [[nodiscard]] QStringList itemsOf(const QString& text) const;
    [[nodiscard]] QStringList textsOf(const Candidate& candidate) const;
    [[nodiscard]] QList<LinkEnd> endsAt(const QList<qsizetype>& places) const;
    Result<LinkEnd> findOne(const QString& text) const;

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    Slot m_slot;
    QString m_table;
    bool m_isWithinSet = false;
    QStringList m_columns;
    QString m_column;
    QList<Candidate> m_candidates;
    /// The places of the candidates by their texts: as they are, and without regard to case and spacing.
    QHash<QString, QList<qsizetype>> m_exact;
    QHash<QString, QList<qsizetype>> m_loose;
};

/// One text for these records, by which two links can be compared.
[[nodiscard]] QString describeEnds(const QList<LinkEnd>& ends);

} // namespace fixtura
