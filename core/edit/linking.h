#pragma once

#include "core/edit/slots.h"

namespace fixtura
{

/// The table that a slot refers to.
struct ParentTable {
    /// Empty for a slot that is no link, and for a polymorphic one.
    QString name;
    /// The column there, if it is not the primary key.
    QString column;
};

/// By the slot's association, or else by a foreign key.
[[nodiscard]] ParentTable parentTableOf(const FixtureSet& set, const Slot& slot);

/// A record that a link is to reach. It may be one that is not written yet.
struct LinkEnd {
    /// Without a key yet.
    [[nodiscard]] static LinkEnd labelled(const FixtureSet& set, const QString& label);
    /// `column` is the one that the link refers to, if that is not the primary key.
    [[nodiscard]] static LinkEnd of(RowRef record, const QString& column = {});

    QString label;
    /// What a polymorphic link calls its class.
    QString className;
    /// NULL if Rails makes the key of the label. Otherwise the label is of no use, since Rails never looks one up.
    Value key;
};

/// The changes that make the slot refer to the record: by its label where that works, and else by its key.
[[nodiscard]] FieldChanges linkTo(const FixtureSet& set, const Slot& slot, const LinkEnd& end);

/// The Ruby that gives the id of a label.
[[nodiscard]] QString identifyCall(const QString& label, const Column& key);
/// The same as an ERB tag.
[[nodiscard]] QString identifyTag(const QString& label, const Column& key);

/// The name by which polymorphic links know the model.
[[nodiscard]] QString polymorphicNameOf(const Model& model);

/// Whether the model has a has_one or has_many that goes by this polymorphic association.
[[nodiscard]] bool ownsThrough(const Model& model, const Association& association);

} // namespace fixtura
