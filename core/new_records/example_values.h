#pragma once

#include "core/resolve/fixture_set.h"

namespace fixtura
{

/// A value of the column's type for the record of this label, as text. Each `number` from 0 gives another.
[[nodiscard]] QString exampleValue(const Column& column, const QString& label, int number);

/// The words in which two labels differ: "dylan" and "smith" for dylan_family and smith_family.
struct LabelChange {
    LabelChange(const QString& oldLabel, const QString& newLabel);

    /// The text with the new words in place of the old ones. Null if it lacks those.
    [[nodiscard]] QString applyTo(const QString& text) const;
    /// A label for the copy of another record: with the new words in place of the old ones, or else beside it.
    [[nodiscard]] QString follow(const QString& label) const;

    QString before;
    QString after;
};

/// A text like this one, for a copy that must differ. Each `number` from 0 gives another.
[[nodiscard]] QString variedText(const Column& column, const QString& text, const LabelChange& change, int number);

} // namespace fixtura
