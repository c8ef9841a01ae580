#pragma once

#include "core/edit/slots.h"

#include <QSet>

namespace fixtura
{

/// The values of one record as plainText() gives them, by the names of their slots. NULL has none.
using SlotTexts = QHash<QString, QString>;

/// A unique index or a primary key, with the entries that the rows of its table have in it.
class UniqueKey
{
public:
    /// Those of the set's table, the narrowest first.
    [[nodiscard]] static QList<UniqueKey> allOf(const Snapshot& snapshot, const FixtureSet& set);

    [[nodiscard]] const QList<Slot>& parts() const { return m_parts; }
    [[nodiscard]] qsizetype entryCount() const { return m_taken.size(); }
    /// False if the index is a partial one that surely leaves this row of the set out.
    [[nodiscard]] bool covers(const FixtureSet& set, int row) const;
    [[nodiscard]] bool isTaken(const SlotTexts& texts) const;
    void take(const SlotTexts& texts);

private:
    UniqueKey(const Snapshot& snapshot, const FixtureSet& set, const Index& index);
    void learnLinks(const Snapshot& snapshot, const FixtureSet& set, const Slot& part);
    [[nodiscard]] QStringList entryOf(const SlotTexts& texts) const;

    Index m_index;
    QList<Slot> m_parts;
    /// By slot and text, what a link stores. One record can be named by its label or by its id.
    QHash<std::pair<QString, QString>, QString> m_storedLinks;
    /// The parts in which "1" and "1.0" are one value.
    QHash<QString, Column> m_fractions;
    QSet<QStringList> m_taken;
};

/// The row's texts in these slots, without an id that comes from its label.
[[nodiscard]] SlotTexts textsOf(const Snapshot& snapshot, RowRef record, const QList<Slot>& wanted);

/// Whether the column holds the class of a polymorphic link among these slots.
[[nodiscard]] bool namesClassOfLink(const QList<Slot>& all, const QString& column);

} // namespace fixtura
