#pragma once

#include "core/source/span.h"

#include <QByteArray>
#include <QList>
#include <QString>

namespace fixtura::ruby
{

/// A part of a file that can be lost alone. Its span counts bytes.
struct Statement {
    Span span;
    /// Beyond its own end if it may jump, since what follows it is then lost too.
    int lostUpTo = 0;
    int firstLine = 0;
    int lastLine = 0;

    static auto members(auto& self) { return std::tie(self.span, self.lostUpTo, self.firstLine, self.lastLine); }
};

/// As in `class Admin::User < ::Base`, which gives "User" and "Base".
struct Subclass {
    QString name;
    QString superclass;

    static auto members(auto& self) { return std::tie(self.name, self.superclass); }
};

/// A file of an app, rewritten so that each statement stands or falls alone, at any depth. One that fails is reported
/// by its index, and whatever it would have assigned becomes unknown. Every line keeps its number.
/// docs/architecture.md has the rules, and sandbox/guard.rb the calls that the code makes.
struct Translation {
    QByteArray code;
    QList<Statement> statements;
    /// The classes that it declares with a superclass, outside methods and blocks.
    QList<Subclass> subclasses;
    /// Why there is no code, if there is none.
    QString problem;

    static auto members(auto& self) { return std::tie(self.code, self.statements, self.subclasses, self.problem); }

    /// The smallest statement on this line that is not among `except`; an empty one if there is none.
    [[nodiscard]] Span innermostAt(int line, const QList<Span>& except) const;
};

/// `source` has no carriage returns. Its losses are reported under `key`, or else under the path of its file.
/// The statements in `unparsable`, which Ruby has refused, fail without being run.
[[nodiscard]] Translation translate(const QByteArray& source, const QByteArray& key = {},
                                    const QList<Span>& unparsable = {});

} // namespace fixtura::ruby
