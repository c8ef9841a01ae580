#pragma once

#include "core/code/test_code.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// A place in Ruby code that asks for a record by its label.
struct LabelUse {
    SourcePtr source;
    Literal label;
    /// Null for `identify`, which does not say what set it means.
    const FixtureSet* set = nullptr;
    /// Otherwise a helper may or may not take it for a label.
    bool isSure = true;
    /// The test may well mean it to be missing, or to be in other fixtures.
    bool mayBeMissing = false;

    /// It surely asks for a record, and there surely is none.
    [[nodiscard]] bool isMistake() const;
};

/// Knows which calls lead to which set: the accessors, and the helpers that hand an argument on to one.
class Accessors
{
public:
    /// Both must outlive it.
    Accessors(const Snapshot& snapshot, const TestCode& code);

    [[nodiscard]] QList<LabelUse> usesIn(const TestFile& file) const;
    [[nodiscard]] QList<LabelUse> allUses() const;
    /// The set whose labels this argument takes, or null.
    [[nodiscard]] const FixtureSet* setOf(const TestFile* file, const QString& call, const ArgumentPlace& place) const;
    /// The set whose own accessor is surely called here with a label, or null.
    [[nodiscard]] const FixtureSet* setCalledBy(const TestFile& file, const RubyCall& call) const;
    /// The accessors, and the helpers that any test can call and that lead to one.
    [[nodiscard]] QStringList namesThatTakeLabels() const;
    /// The sets that the file asks for a label that it computes.
    [[nodiscard]] QSet<const FixtureSet*> setsWithComputedLabels(const TestFile& file) const;

private:
    struct Target {
        const FixtureSet* set = nullptr;
        Forwarding::When when = Forwarding::When::Always;
        /// Another method of that name takes no label here.
        bool hasNamesake = false;
    };

    using Definition = std::pair<const TestFile*, const RubyMethod*>;

    [[nodiscard]] QList<Definition> definitionsSeenFrom(const TestFile* file, const QString& name) const;
    [[nodiscard]] Target targetOf(const TestFile* file, const QString& call, const ArgumentPlace& place,
                                  int depth = 0) const;
    [[nodiscard]] Target targetOfParameter(const Definition& definition, const ArgumentPlace& place, int depth) const;
    void addUses(const TestFile& file, const RubyCall& call, QList<LabelUse>& uses) const;

    const TestCode& m_code;
    QHash<QString, const FixtureSet*> m_sets;
    /// The methods that test code defines, each with its file.
    QHash<QString, QList<Definition>> m_methods;
    /// The same by file and name, and just those of helper files by name.
    QHash<std::pair<const TestFile*, QString>, QList<Definition>> m_methodsOfFiles;
    QHash<QString, QList<Definition>> m_helperMethods;
};

/// A test case's methods serve only its own file, unlike those of a helper file.
[[nodiscard]] bool isTestCase(const SourceFile& source);

/// The name of the method that gives a set's records.
[[nodiscard]] QString accessorOf(QString set);

/// The text that puts the label in the place of another, which may be a bare symbol.
[[nodiscard]] QString spellLabel(const SourceFile& source, Span span, const QString& label);

/// The snapshot's test code as it is now, on disk and in the unsaved texts.
[[nodiscard]] TestCodePtr presentTestCode(const Snapshot& snapshot, const Sources& unsaved);

} // namespace fixtura
