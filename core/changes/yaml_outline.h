#pragma once

#include <QStringList>

#include <optional>

/// Cuts the text of a YAML fixture file into its records and their keys, without running its ERB. The pieces keep
/// every character, so that a merge can put them together again.
namespace fixtura
{

struct OutlineEntry {
    enum class Kind : quint8 {
        /// A record, or a key of one.
        Pair,
        /// A line of nothing but tags that print nothing, such as `<% end %>`.
        Code,
        /// What stands above the first pair, or below the last.
        Margin,
    };

    Kind kind = Kind::Pair;
    /// Unique among its siblings.
    QString key;
    /// The comments and blank lines above it.
    QString lead;
    QString text;
};

using Outline = QList<OutlineEntry>;

/// The text with letters in place of each output tag and spaces in place of each other tag, so that it reads as YAML.
[[nodiscard]] QString withoutTags(const QString& text);

/// The Ruby of each tag that is neither output nor a comment.
[[nodiscard]] QStringList statementsIn(const QString& text);

/// The pairs of a block mapping that fills the text. Nothing if it is no such mapping, or has a key twice.
[[nodiscard]] std::optional<Outline> outlineOfBlock(const QString& text);

/// A record taken apart. It is `opening`, the keys with `separator` between them, and `closing`.
struct RecordOutline {
    /// Nothing for a record that is no mapping of either style, or a flow mapping of several lines.
    [[nodiscard]] static std::optional<RecordOutline> of(const QString& text);

    QString opening;
    Outline keys;
    QString separator;
    QString closing;
    /// Of the keys, in block style.
    qsizetype indentation = 0;
};

} // namespace fixtura
