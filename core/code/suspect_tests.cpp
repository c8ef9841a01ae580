#include "core/code/suspect_tests.h"

#include "core/code/declared_sets.h"
#include "core/code/label_uses.h"

#include <algorithm>

namespace fixtura
{
namespace
{

QStringView leadingWord(QStringView text)
{
    const auto isInWord = [](QChar c) { return c.isLetterOrNumber() || c == u'_'; };
    return text.first(std::ranges::find_if_not(text, isInWord) - text.begin());
}

/// Searches the text for the names that take labels. Whatever is not plainly harmless is left to the parser.
class NameSearch
{
public:
    NameSearch(const Snapshot& snapshot, const TestCode& helpers)
        : m_accessors(snapshot, helpers), m_declared(*snapshot.app, helpers)
    {
        for (const QString& name : m_accessors.namesThatTakeLabels() + QStringList{u"fixture"_s, u"FixtureSet"_s})
            m_names.append(leadingWord(name).toString());
        m_wanted = {m_names.cbegin(), m_names.cend()};
    }

    [[nodiscard]] bool isSuspect(const SourceFile& source) const
    {
        const QStringView text = source.text();
        QSet<QStringView> called;
        for (qsizetype at = 0; at < text.size();) {
            const QStringView word = leadingWord(text.sliced(at));
            if (m_wanted.contains(word)) {
                const QStringView after = text.sliced(at + word.size());
                if (!isHarmless(text.first(at), word, after))
                    return true;
                if (after.startsWith(u'('))
                    called.insert(word);
            }
            at += word.size() + 1;
        }
        return std::ranges::any_of(called, [&](QStringView name) { return mayBeOutOfReach(name.toString(), source); });
    }

private:
    [[nodiscard]] bool mayBeOutOfReach(const QString& accessor, const SourceFile& source) const
    {
        const FixtureSet* set = m_accessors.setOf(nullptr, accessor, {.position = 0});
        if (!set)
            return false;
        if (isMethodOfTests(accessor, source, set->app->railsVersion))
            return true;
        return !m_declared.mayIncludeEverywhere(*set) && source.text().contains(u"fixtures");
    }

    [[nodiscard]] bool isHarmless(QStringView before, QStringView name, QStringView after) const
    {
        if (name == u"FixtureSet")
            return after.startsWith(u".identify");
        const bool hasReceiver = before.endsWith(u'.') && !before.endsWith(u"self.") && !before.endsWith(u"..");
        if (hasReceiver || before.endsWith(u'@') || after.left(80).trimmed().startsWith(u'='))
            return true;
        if (after.isEmpty() || !QStringView(u"( \t?!").contains(after.front()))
            return true;
        const QStringView line = before.sliced(before.lastIndexOf(u'\n') + 1).trimmed();
        if (line.startsWith(u'#') && !line.contains(u"#{"))
            return true;
        const FixtureSet* set = m_accessors.setOf(nullptr, name.toString(), {.position = 0});
        const QStringView label = leadingWord(after.mid(2));
        if (!set || set->findLabel(label.toString()) < 0)
            return false;
        return after.startsWith(u"(:%1)"_s.arg(label)) || after.startsWith(u"(\"%1\")"_s.arg(label));
    }

    Accessors m_accessors;
    DeclaredSets m_declared;
    QStringList m_names;
    /// Views of m_names, so that a word needs no copy to be looked up.
    QSet<QStringView> m_wanted;
};

} // namespace

TestCodePtr readSuspectTestCode(const Snapshot& snapshot, ParseCache& cache)
{
    const TestCodePtr helpers = TestCode::readChosen(
        snapshot, nullptr, [](const SourcePtr& source) { return !isTestCase(*source); }, cache);
    const NameSearch search(snapshot, *helpers);
    return TestCode::readChosen(
        snapshot, helpers, [&](const SourcePtr& source) { return search.isSuspect(*source); }, cache);
}

} // namespace fixtura
