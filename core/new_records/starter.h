#pragma once

#include "core/edit/linking.h"
#include "core/new_records/example_values.h"
#include "core/new_records/neighbours.h"
#include "core/new_records/unique_keys.h"

namespace fixtura
{

/// Whether a record has to give the slot a value in order to load.
[[nodiscard]] bool isRequired(const FixtureSet& set, const QList<Slot>& all, const Slot& slot);

/// Whether a record that has no value for the slot should leave it out, for Rails or the database to fill.
[[nodiscard]] bool fillsItself(const FixtureSet& set, const Slot& slot);

/// Which of the values that all records of a set share a new record gets too.
enum class Sharing : quint8 {
    All,
    /// For data from elsewhere, which says itself what it has.
    OnlyRequired,
};

/// Gives the new records of one set what they need in order to load: placeholders that break no unique index.
class Starter
{
public:
    /// Gives a record for the slot to refer to, where the project has none to spare. Nothing if none can be made.
    using ParentMaker = std::function<std::optional<LinkEnd>(const Slot& slot, bool mustBeUnused)>;

    Starter(const Snapshot& snapshot, const FixtureSet& set, ParentMaker makeParent = {});

    /// Keeps withId() from giving this id, or a lower one.
    void reserveId(qint64 id);
    /// Keeps withId() from giving any id, if the set has a model for which Rails derives one from each label.
    void leaveIdsToRails();
    /// Adds the next id, where the set numbers its records itself and the fields have none.
    FieldChanges withId(FieldChanges given);
    NewRecord complete(const QString& label, FieldChanges given, Sharing sharing);
    /// What has to differ in a copy of the row. `relinked` names the slots that will refer to other copies.
    NewRecord vary(int row, const QString& label, const QStringList& relinked);
    /// What a record gets when a column is added: the value that it has now, so that no row changes needlessly.
    Input firstInput(const Slot& slot, int row);

private:
    /// A record whose values are being chosen.
    struct Draft {
        QString label;
        SlotTexts texts;
        /// The slots that must keep their texts.
        QSet<QString> fixed;
        /// The row that it is a copy of, or -1.
        int original = -1;
    };

    [[nodiscard]] SlotTexts textsGivenBy(const FieldChanges& fields, const QString& label) const;
    [[nodiscard]] FieldChanges sharedFields(const FieldChanges& given, Sharing sharing) const;
    [[nodiscard]] bool isNullAnyway(const FieldChange& field) const;
    void makeUnique(Draft& draft);
    void makeUnique(const UniqueKey& key, const QList<Slot>& open, Draft& draft);
    bool tryChoices(const UniqueKey& key, const QList<Slot>& open, SlotTexts& texts);
    [[nodiscard]] bool isLink(const Slot& slot) const;
    QStringList choicesOf(const Slot& slot);
    QString newParent(const Slot& slot, const QString& label, bool mustBeUnused);
    QString exampleFor(const Slot& slot, const QString& label);
    QString nextText(const Slot& slot, const Draft& draft, int attempt);
    void addChosenValues(const Draft& draft, const SlotTexts& before, NewRecord& record) const;

    const Snapshot& m_snapshot;
    const FixtureSet& m_set;
    ParentMaker m_makeParent;
    QList<Slot> m_slots;
    QList<Slot> m_required;
    Slot m_idSlot;
    Neighbours m_neighbours;
    /// By key.
    QHash<QString, Slot> m_sharedSlots;
    QList<UniqueKey> m_uniqueKeys;
    QHash<QString, QStringList> m_choices;
    /// By slot and text, the records that no label in the project leads to.
    QHash<std::pair<QString, QString>, LinkEnd> m_parents;
    /// For each slot, how many numbered examples are used up.
    QHash<QString, int> m_numbers;
    qint64 m_highestId = 0;
};

} // namespace fixtura
