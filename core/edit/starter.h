#pragma once

#include "core/edit/slots.h"

namespace fixtura
{

/// Whether a record has to give the slot a value in order to load.
[[nodiscard]] bool isRequired(const FixtureSet& set, const QList<Slot>& all, const Slot& slot);

/// Gives new records what they need in order to load: placeholders that break no unique index.
class Starter
{
public:
    Starter(const Snapshot& snapshot, const FixtureSet& set);

    /// The next id, where the set numbers its records itself.
    FieldChanges id();
    NewRecord complete(const QString& label, FieldChanges given);
    /// What a record gets when a column is added: the value that it has now, so that no row changes needlessly.
    Input firstInput(const Slot& slot, int row);

private:
    /// Texts by the names of their slots. NULL has none.
    using Texts = QHash<QString, QString>;
    struct UniqueKey {
        QList<Slot> parts;
        QSet<QStringList> taken;
    };

    void addUniqueKey(const Index& index);
    [[nodiscard]] Texts presentTexts(const FieldChanges& given) const;
    void makeUnique(const UniqueKey& key, const QList<Slot>& open, const QString& label, Texts& texts);
    bool tryChoices(const UniqueKey& key, const QList<Slot>& open, Texts& texts);
    const QStringList& choicesOf(const Slot& slot);
    QString exampleFor(const Slot& slot, const QString& label);
    [[nodiscard]] QString numberedExample(const Slot& slot, const QString& label, int number) const;

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    QList<Slot> m_slots;
    QList<UniqueKey> m_uniqueKeys;
    QHash<QString, QStringList> m_choices;
    /// For each slot, how many numbered examples are used up.
    QHash<QString, int> m_numbers;
    qint64 m_highestId = 0;
};

} // namespace fixtura
