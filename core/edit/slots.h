#pragma once

#include "core/edit/file_editor.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// Something that a record can have a value for: a column, an inline list, or a key that is neither.
struct Slot {
    /// The column's name, or else the key.
    QString name;
    /// An index into the set's columns, or -1.
    int column = -1;
    /// The list, or the link that the column serves.
    const Association* association = nullptr;

    /// False for a key that is neither a column nor an association.
    [[nodiscard]] bool isKnown() const { return column >= 0 || association; }
    [[nodiscard]] bool isList() const { return association && association->kind == Association::Kind::List; }
    /// The key that a person would write.
    [[nodiscard]] const QString& key() const { return association ? association->name : name; }
};

/// The set's columns, then the lists that its records use or its own join tables offer, then its stray keys.
[[nodiscard]] QList<Slot> slotsOf(const FixtureSet& set);

/// The keys by which a person would fill those.
[[nodiscard]] QStringList keysOf(const FixtureSet& set);

/// Finds a slot by its name or its key, among all that the set's models allow; else makes up one for the key.
[[nodiscard]] Slot slotNamed(const FixtureSet& set, const QString& name);

/// The field of the row's file that fills the slot, or -1.
[[nodiscard]] int fieldOf(const FixtureSet& set, int row, const Slot& slot);
/// That field itself; null if there is none, and for a row of -1.
[[nodiscard]] const Field* fieldFilling(const FixtureSet& set, int row, const Slot& slot);

/// The enum table of the slot for the row's class, or NULL. A row of -1 asks the set's own model.
[[nodiscard]] Value enumOf(const FixtureSet& set, int row, const Slot& slot);

/// The text that an editor starts with: a label for a link, a name for an enum, the source for ERB. Null for no value.
[[nodiscard]] QString editText(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot);

/// The same for a copy that leaves the set, in which ERB and $LABEL have given way to their values.
[[nodiscard]] QString plainText(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot);

/// Whether the record gives the slot a list or a mapping that is edited as YAML. A row of -1 gives nothing.
[[nodiscard]] bool holdsStructure(const FixtureSet& set, int row, const Slot& slot);

/// What a person has entered for a slot.
struct Input {
    enum class Kind : quint8 {
        /// Read by the slot's type. It never becomes code.
        Text,
        /// The same for text from elsewhere, in which even $LABEL stays as it is.
        Data,
        /// Source text, for a value that ERB makes.
        Source,
        Null,
        Absent,
    };

    Kind kind = Kind::Text;
    QString text;

    [[nodiscard]] bool isText() const { return kind == Kind::Text || kind == Kind::Data; }
};

/// What typed text stands for. Nothing is empty text where the column holds text, and else NULL. A tag is ERB, unless
/// the cell holds one as mere text. A row of -1 is a new record.
[[nodiscard]] Input inputFor(const FixtureSet& set, int row, const Slot& slot, const QString& text);

/// The value in a form that Rails stores as it is: a text with $LABEL becomes a symbol, which gets no label put in.
[[nodiscard]] Value withoutLabelExpansion(const Value& value);

/// A merged key cannot be removed from one record. A merged label, which would win over an id, is set to NULL instead.
[[nodiscard]] FieldChanges withoutFutileRemovals(const FixtureSet& set, int row, const Slot& slot,
                                                 FieldChanges changes);

/// The changes that give the slot this input. A row of -1 is a new record.
[[nodiscard]] FieldChanges changesFor(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot,
                                      const Input& input);

/// What can be picked for the slot: labels, labels with their class, or enum names.
[[nodiscard]] QStringList choicesFor(const Snapshot& snapshot, const FixtureSet& set, int row, const Slot& slot);

} // namespace fixtura
