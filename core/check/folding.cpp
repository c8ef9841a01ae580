#include "core/check/folding.h"

#include <map>

namespace fixtura
{
namespace
{

/// Up to this many like mistakes are listed singly, each with its own fix.
constexpr int mostSingleMistakes = 10;

bool repeats(const Finding& later, const Finding& earlier)
{
    if (later.span != earlier.span || later.file() != earlier.file())
        return false;
    if (later.rule != earlier.rule || later.severity != earlier.severity)
        return false;
    if (later.message == earlier.message)
        return true;
    // The same key of another record, which a loop or an anchor has made of the same text.
    return later.set == earlier.set && later.key == earlier.key && later.label != earlier.label;
}

} // namespace

Findings withoutRepeats(const Findings& findings)
{
    Findings kept;
    for (const Finding& finding : findings) {
        bool isRepeat = false;
        for (auto other = kept.crbegin(); other != kept.crend() && other->span.begin == finding.span.begin; ++other)
            isRepeat |= repeats(finding, *other);
        if (!isRepeat)
            kept.append(finding);
    }
    return kept;
}

Findings foldByCause(const Findings& findings)
{
    struct Group {
        int size = 0;
        bool isTold = false;
    };
    const auto keyOf = [](const Finding& finding) {
        return std::tuple(finding.rule, finding.severity, finding.set, finding.cause);
    };
    const Findings distinct = withoutRepeats(findings);
    std::map<decltype(keyOf({})), Group> groups;
    for (const Finding& finding : distinct)
        ++groups[keyOf(finding)].size;

    Findings folded;
    for (const Finding& finding : distinct) {
        Group& group = groups[keyOf(finding)];
        const bool isMistake = finding.rule == Rule::CounterCache ||
                               (finding.severity != Severity::Note && finding.rule != Rule::NeedsApp);
        const auto mostSingles = isMistake ? mostSingleMistakes : 1;
        if (finding.cause.isEmpty() || group.size <= mostSingles) {
            folded.append(finding);
        } else if (!group.isTold) {
            group.isTold = true;
            folded.append(finding);
            folded.last().message += u' ' + Tr::tr("(And %n more like it.)", nullptr, group.size - 1);
        }
    }
    return folded;
}

} // namespace fixtura
