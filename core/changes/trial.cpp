#include "core/changes/trial.h"

#include "core/changes/row_comparison.h"

namespace fixtura
{

Result<SnapshotPtr> tryOut(const ChangeSet& changes, Project& project, const Snapshot& before, const Sources& unsaved)
{
    // With `rand(2)`, each look has an even chance of seeing another value.
    constexpr int mostLooks = 8;
    const auto evaluate = [&](const Sources& texts) {
        return project.evaluate(texts, Project::Rescan::No, Project::Purpose::FirstLook);
    };
    const Sources changed = changes.appliedTo(unsaved);
    QSet<SetColumn> random;
    for (int looks = 0;; ++looks) {
        const SnapshotPtr after = evaluate(changed);
        auto effect = findSideEffect(before, *after, changes.intent, random);
        if (effect && effect->computedColumn && looks < mostLooks) {
            random += findRandomColumns(before, *evaluate(unsaved));
            continue;
        }
        if (!effect)
            return after;
        Error refusal = effect->description;
        refusal.message += u' ' + Tr::tr("That is an unintended effect, so nothing was changed.");
        return refusal;
    }
}

} // namespace fixtura
