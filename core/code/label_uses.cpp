#include "core/code/label_uses.h"

#include <algorithm>

#include <QRegularExpression>

namespace fixtura
{
namespace
{

using When = Forwarding::When;

} // namespace

bool LabelUse::isMistake() const
{
    if (!set || !isSure || mayBeMissing)
        return false;
    return set->findLabel(label.text) < 0 && !set->isIncomplete();
}

bool isTestCase(const SourceFile& source)
{
    return source.path().endsWith(u"_test.rb") || source.path().endsWith(u"_spec.rb");
}

QString accessorOf(QString set)
{
    return set.replace(u'/', u'_');
}

QString spellLabel(const SourceFile& source, Span span, const QString& label)
{
    static const QRegularExpression bareSymbol(uR"(^[\p{L}_][\p{L}\p{N}_]*$)"_s);
    const bool isSymbol = span.begin > 0 && source.text()[span.begin - 1] == u':';
    if (isSymbol && !bareSymbol.match(label).hasMatch())
        return u'"' + label + u'"';
    return label;
}

TestCodePtr presentTestCode(const Snapshot& snapshot, const Sources& unsaved)
{
    ParseCache none;
    return TestCode::read(snapshot, unsaved, snapshot.tests, TestCode::Disk::LookAgain, none);
}

Accessors::Accessors(const Snapshot& snapshot, const TestCode& code) : m_code(code)
{
    for (const SetPtr& set : snapshot.sets)
        m_sets.insert(accessorOf(set->name), set.get());
    for (const auto& file : code.files()) {
        for (const RubyMethod& method : file->methods) {
            if (method.name.startsWith(u"test_"))
                continue;
            const Definition definition{file.get(), &method};
            m_methods[method.name].append(definition);
            m_methodsOfFiles[{file.get(), method.name}].append(definition);
            if (!isTestCase(*file->source))
                m_helperMethods[method.name].append(definition);
        }
    }
}

QList<Accessors::Definition> Accessors::definitionsSeenFrom(const TestFile* file, const QString& name) const
{
    QList<Definition> own = m_methodsOfFiles.value({file, name});
    if (own.isEmpty())
        return m_helperMethods.value(name);
    return own;
}

Accessors::Target Accessors::targetOf(const TestFile* file, const QString& call, const ArgumentPlace& place,
                                      int depth) const
{
    constexpr int mostHelpers = 4;
    const QList<Definition> definitions = definitionsSeenFrom(file, call);
    if (definitions.isEmpty()) {
        if (place.position >= 0)
            return {m_sets.value(call)};
        return {};
    }
    if (depth == mostHelpers)
        return {};
    // Which of several methods of one name is called, only Ruby knows.
    Target target;
    for (const Definition& definition : definitions) {
        const Target own = targetOfParameter(definition, place, depth);
        if (own.set && target.set && own.set != target.set)
            return {own.set, When::Perhaps};
        if (own.set) {
            target.set = own.set;
            target.when = std::max(target.when, own.when);
        }
        if (own.hasNamesake || !own.set)
            target.hasNamesake = true;
    }
    // A method with an accessor's name most likely wraps it.
    if (!target.set && place.position >= 0)
        return {m_sets.value(call), When::Perhaps};
    // For example, one `sign_in` takes labels and another takes email addresses.
    if (target.hasNamesake)
        target.when = std::max(target.when, When::ForSymbols);
    return target;
}

Accessors::Target Accessors::targetOfParameter(const Definition& definition, const ArgumentPlace& place,
                                               int depth) const
{
    Target target{nullptr, When::Perhaps};
    for (const Forwarding& forwarding : definition.second->forwardings) {
        if (forwarding.parameter != place)
            continue;
        const Target next = targetOf(definition.first, forwarding.callee, forwarding.argument, depth + 1);
        if (next.set && target.set && next.set != target.set)
            return {target.set, When::Perhaps};
        if (next.set)
            target = {next.set, std::min(target.when, std::max(next.when, forwarding.when)), next.hasNamesake};
    }
    return target;
}

const FixtureSet* Accessors::setOf(const TestFile* file, const QString& call, const ArgumentPlace& place) const
{
    return targetOf(file, call, place).set;
}

const FixtureSet* Accessors::setCalledBy(const TestFile& file, const RubyCall& call) const
{
    const FixtureSet* set = m_sets.value(call.name);
    if (!set || call.mayFail || call.isDirective || call.isOutsideTests)
        return nullptr;
    // The tests have a method of their own by that name.
    if (!definitionsSeenFrom(&file, call.name).isEmpty())
        return nullptr;
    const auto isLabel = [&](const Literal& literal) { return set->findLabel(literal.text) >= 0; };
    if (!std::ranges::any_of(call.arguments.first().literals, isLabel))
        return nullptr;
    return set;
}

QStringList Accessors::namesThatTakeLabels() const
{
    QStringList names = m_sets.keys();
    for (auto method = m_methods.cbegin(); method != m_methods.cend(); ++method) {
        for (const auto& [file, definition] : method.value()) {
            for (const Forwarding& forwarding : definition->forwardings) {
                if (setOf(nullptr, method.key(), forwarding.parameter))
                    names.append(method.key());
            }
        }
    }
    names.removeDuplicates();
    return names;
}

void Accessors::addUses(const TestFile& file, const RubyCall& call, QList<LabelUse>& uses) const
{
    const bool isIdentify = call.name == u"identify" || call.name == u"composite_identify";
    const bool namesItsSet = call.namesItsSet && call.arguments.first().literals.size() == 1;
    const bool isKnownName = m_sets.contains(call.name) || m_methods.contains(call.name);
    if (!isIdentify && !namesItsSet && !isKnownName)
        return;
    if (call.isDirective && m_sets.contains(call.name))
        return;
    for (const CallArgument& argument : call.arguments) {
        if (argument.literals.isEmpty())
            continue;
        Target target = targetOf(&file, call.name, argument.place);
        if (namesItsSet && argument.place.position > 0)
            target = {m_sets.value(accessorOf(call.arguments.first().literals.first().text))};
        if (!target.set && !(isIdentify && argument.place.position == 0))
            continue;
        for (const Literal& literal : argument.literals) {
            if (literal.text == u"reload" && argument.place.position > 0)
                continue;
            const bool takesLabel =
                target.when == When::Always || (target.when == When::ForSymbols && literal.isSymbol);
            uses.append({.source = file.source,
                         .label = literal,
                         .set = target.set,
                         .isSure = takesLabel && !literal.isPattern && !call.isOutsideTests,
                         .mayBeMissing = call.mayFail || file.hasOwnFixtures || target.hasNamesake});
        }
    }
}

QList<LabelUse> Accessors::usesIn(const TestFile& file) const
{
    QList<LabelUse> uses;
    for (const RubyCall& call : file.calls)
        addUses(file, call, uses);
    for (const RubyMethod& method : file.methods) {
        if (!method.defaults.isEmpty())
            addUses(file, {method.name, {}, method.defaults}, uses);
    }
    return uses;
}

QList<LabelUse> Accessors::allUses() const
{
    QList<LabelUse> uses;
    for (const auto& file : m_code.files())
        uses += usesIn(*file);
    return uses;
}

QSet<const FixtureSet*> Accessors::setsWithComputedLabels(const TestFile& file) const
{
    QSet<const FixtureSet*> sets;
    for (const RubyCall& call : file.calls) {
        if (!m_sets.contains(call.name) && !m_methods.contains(call.name))
            continue;
        for (const CallArgument& argument : call.arguments) {
            if (argument.literals.isEmpty())
                sets.insert(setOf(&file, call.name, argument.place));
        }
    }
    sets.remove(nullptr);
    return sets;
}

} // namespace fixtura
