#pragma once

#include "core/source/source_file.h"

#include <QSet>

#include <optional>

namespace fixtura
{

/// A symbol or a string in Ruby code.
struct Literal {
    /// For one with interpolation, a wildcard pattern.
    QString text;
    /// Without colon or quotes.
    Span span;
    bool isSymbol = false;
    bool isPattern = false;

    static auto members(auto& self) { return std::tie(self.text, self.span, self.isSymbol, self.isPattern); }
};

/// Which argument of a call: a position, or else a keyword.
struct ArgumentPlace {
    int position = -1;
    QString keyword;

    static auto members(auto& self) { return std::tie(self.position, self.keyword); }

    bool operator==(const ArgumentPlace&) const = default;
};

struct CallArgument {
    ArgumentPlace place;
    /// The literal values that the argument may have. Empty if it is computed.
    QList<Literal> literals;

    static auto members(auto& self) { return std::tie(self.place, self.literals); }
};

/// A call that has arguments and no other receiver than self, or one of FixtureSet that takes a label.
struct RubyCall {
    QString name;
    Span nameSpan;
    QList<CallArgument> arguments;
    /// It stands where the test expects an exception.
    bool mayFail = false;
    /// A statement without parentheses whose value goes nowhere, such as rswag's `tags "Users"`.
    bool isDirective = false;
    /// It stands in a class that is no test, where the name may be any method's.
    bool isOutsideTests = false;
    /// Its first argument is a set's name, as in `fixture(:users, :ana)` and `FixtureSet.attachment("users", :ana)`.
    bool namesItsSet = false;

    static auto members(auto& self)
    {
        return std::tie(self.name, self.nameSpan, self.arguments, self.mayFail, self.isDirective, self.isOutsideTests,
                        self.namesItsSet);
    }
};

/// A method hands one of its parameters on, unchanged, to another call.
struct Forwarding {
    enum class When : quint8 { Always, ForSymbols, Perhaps };

    ArgumentPlace parameter;
    QString callee;
    ArgumentPlace argument;
    When when = When::Always;

    static auto members(auto& self) { return std::tie(self.parameter, self.callee, self.argument, self.when); }
};

struct RubyMethod {
    QString name;
    QList<Forwarding> forwardings;
    /// The parameters' default values, in the form of a call's arguments.
    QList<CallArgument> defaults;

    static auto members(auto& self) { return std::tie(self.name, self.forwardings, self.defaults); }
};

/// A number or a string that stands where an id would.
struct WrittenId {
    /// The model whose finder gets it. Otherwise it is the value of `key`, such as kiln_id.
    QString className;
    QString key;
    QString text;
    Span span;

    static auto members(auto& self) { return std::tie(self.className, self.key, self.text, self.span); }
};

/// What one Ruby file says that may concern fixtures. It knows nothing of the sets, and so outlives their changes.
struct TestFile {
    /// Reads that part of the source.
    [[nodiscard]] static TestFile read(const SourcePtr& source, Span code);

    SourcePtr source;
    QList<RubyCall> calls;
    /// With those of RSpec's `let`.
    QList<RubyMethod> methods;
    /// All that could be a label, wherever they stand.
    QList<Literal> words;
    QList<WrittenId> ids;
    /// What it gives to `fixtures`, with an empty name for whatever it computes.
    QStringList declaredSets;
    /// One of its classes has a test of the app's for its superclass.
    bool inheritsFromTest = false;
    /// It takes fixtures from a place of its own.
    bool hasOwnFixtures = false;
    /// Why it could not be read, in which case it seems empty.
    std::optional<Error> problem;

    /// All but the source.
    static auto members(auto& self)
    {
        return std::tie(self.calls, self.methods, self.words, self.ids, self.declaredSets, self.inheritsFromTest,
                        self.hasOwnFixtures, self.problem);
    }
};

} // namespace fixtura
