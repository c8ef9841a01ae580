#pragma once

#include "core/source/finding.h"

#include <QFlags>

namespace fixtura
{

/// How a stretch of rendered text came about.
enum class Trait : quint16 {
    /// An output tag printed some of it.
    Erb = 1 << 0,
    /// Its source ran more than once, or one tag printed it along with its key.
    Repeated = 1 << 1,
    /// A tag in it gave no value.
    Failed = 1 << 2,
    /// It was written elsewhere, and came by a YAML merge or an alias of the whole record.
    Merged = 1 << 3,
    /// A plain YAML scalar whose value is spelt otherwise than it was typed, such as 010.
    Respelt = 1 << 4,
    /// It stands in a YAML flow collection, or is one.
    Flow = 1 << 5,
    /// It carries a YAML anchor, so other values may depend on it.
    Anchored = 1 << 6,
    /// The value is a YAML alias.
    Alias = 1 << 7,
    /// It is a random value from Faker, which the sandbox seeds.
    MadeUp = 1 << 8,
    /// It holds a password hash of the lowest cost, which a load replaces.
    StandIn = 1 << 9,
    /// It rests on something that the sandbox has lost, such as the time zone.
    Doubtful = 1 << 10,
};
Q_DECLARE_FLAGS(Traits, Trait)

/// A place in the source as typed, and what ERB did there.
struct Traced {
    Span span;
    Traits traits;
};

/// A file that ActiveStorage::FixtureSet.blob would store.
struct Upload {
    QString key;
    QString path;
    QString service;
};

/// The text that a template gave, with the way back from each character to the source.
class Rendering
{
public:
    /// A file without ERB renders to itself.
    explicit Rendering(SourcePtr source);

    /// Empties the text, to build it up with append().
    void start();
    void append(QStringView text, Traced from);

    [[nodiscard]] const SourcePtr& source() const { return m_source; }
    [[nodiscard]] const QString& text() const { return m_text; }
    /// No tag has failed, or has printed what is made up or in doubt.
    [[nodiscard]] bool isExact() const;
    [[nodiscard]] Traced trace(Span rendered) const;

    Findings findings;
    QList<Upload> uploads;
    /// The template stopped early, so there is no text to read.
    bool isBroken = false;

private:
    struct Piece {
        int begin;
        Traced from;
    };

    SourcePtr m_source;
    QString m_text;
    std::vector<Piece> m_pieces;
};

} // namespace fixtura

// Inside the namespace it would hide the operators that Qt 6.4 declares globally.
Q_DECLARE_OPERATORS_FOR_FLAGS(fixtura::Traits)
