#pragma once

#include "core/source/source_file.h"

namespace fixtura
{

enum class Severity : quint8 { Error, Warning, Note };

enum class Rule : quint8 {
    Syntax,
    BadRecord,
    Erb,
    DuplicateLabel,
    DuplicateKey,
    DuplicateId,
    BadReference,
    UnknownTable,
    UnknownColumn,
    UnknownType,
    NoModel,
    NotNull,
    Unique,
    BadEnum,
    ValueChanged,
    NeedsApp,
    Limit,
    Encoding,
    OldSpelling,
    NoSchema,
    NumericReference,
    Settings,
    Inferred,
    MadeUp,
    LeftOut,
    UnreadableValue,
    OutOfRange,
    SharedFolder,
    CounterCache,
    InvalidRecord,
    UnknownLabel,
    UnreachableSet,
    Conflict,
};

/// The names that scripts rely on, such as "warning" and "bad-reference".
[[nodiscard]] QString nameOf(Severity severity);
[[nodiscard]] QString nameOf(Rule rule);
[[nodiscard]] QStringList ruleNames();

/// A remedy, as data. core/edit turns it into text edits when the user picks it.
struct Fix {
    enum class Kind : quint8 {
        /// Puts `text` in place of `span`.
        Replace,
        /// Removes the record or field at `span` of a YAML file.
        Remove,
        /// Adds a record labelled `text` to the set `set`.
        CreateRecord,
        /// Gives the finding's record `text` under `key`.
        SetValue,
        /// Renames `key` to `text` in every record of `set`.
        RenameKey,
        /// Gives `key` a value in every record of `set` that lacks it.
        AddColumn,
        /// Changes nothing. The window no longer flags the placeholder.
        Accept,
    };

    Kind kind = Kind::Replace;
    QString title;
    Span span;
    QString text;
    QString set;
    QString key;
    /// It needs no judgement, so `check --fix` applies it.
    bool isSafe = false;
};

struct Finding {
    Severity severity = Severity::Error;
    Rule rule = Rule::Syntax;
    /// The text that `span` and the fixes refer to.
    SourcePtr source;
    Span span;
    QString message;
    QList<Fix> fixes;
    /// The set whose load an error stops. Empty for a finding about the whole project.
    QString set;
    /// The record and the key in it that the finding is about, if any.
    QString label;
    QString key;
    /// Findings of one set with the same rule and cause are folded into one. Empty for a finding that stands alone.
    QString cause;

    [[nodiscard]] static Finding fromError(Rule rule, const Error& error, Severity severity = Severity::Error);

    [[nodiscard]] QString file() const { return source->path(); }
    [[nodiscard]] Position position() const { return source->positionOf(span.begin); }
    /// "file:line:column: severity: message [rule]"
    [[nodiscard]] QString toString() const;
};

using Findings = QList<Finding>;

[[nodiscard]] int countOf(const Findings& findings, Severity severity);

/// "file:line", for a message that names a second place.
[[nodiscard]] QString placeOf(const SourceFile& source, int offset);

/// The same without the file's folders, where room is short.
[[nodiscard]] QString shortPlaceOf(const SourceFile& source, int offset);

/// A `limit` finding's message, which tells how to raise the limit.
[[nodiscard]] QString limitMessage(const QString& problem, QStringView setting, qint64 bound);

} // namespace fixtura
