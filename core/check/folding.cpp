#include "core/check/folding.h"

#include <map>

namespace fixtura
{
namespace
{

/// Up to this many like mistakes are listed singly, each with its own fix.
constexpr int mostSingleMistakes = 10;

bool isAtSamePlace(const Finding& a, const Finding& b)
{
    return a.span == b.span && a.rule == b.rule && a.severity == b.severity && a.file() == b.file();
}

} // namespace

Findings withoutRepeats(const Findings& findings)
{
    Findings kept;
    for (const Finding& finding : findings) {
        bool isRepeat = false;
        for (auto other = kept.crbegin(); other != kept.crend() && other->span.begin == finding.span.begin; ++other) {
            const bool isOtherRecord =
                other->set == finding.set && other->label != finding.label && other->key == finding.key;
            isRepeat =
                isRepeat || (isAtSamePlace(*other, finding) && (other->message == finding.message || isOtherRecord));
        }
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
