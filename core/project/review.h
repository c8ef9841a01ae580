#pragma once

#include "core/rails_app/layout.h"
#include "core/resolve/snapshot.h"

namespace fixtura
{

/// Gives each snapshot of a project its findings, and checks again only the tables that have changed.
class Review
{
public:
    /// Runs the checks across sets, and fills in the snapshot's blockers. `known` has the findings of the project and
    /// of single sets.
    void check(Snapshot& snapshot, const Findings& known);
    /// Keeps the findings of a validation for as long as their sets do not change. Those of no set are shown once.
    void adoptValidation(const Snapshot& snapshot, const Findings& findings);
    /// Applies the project's comments, settings and baseline. `baseline` is in place of its own.
    void publish(Snapshot& snapshot, const Settings& settings, const QString& baseline);

private:
    [[nodiscard]] Findings checkAcrossSets(const Snapshot& snapshot);

    Findings m_found;
    QHash<QString, std::pair<QList<SetPtr>, Findings>> m_tableFindings;
    QHash<QString, std::pair<SetPtr, Findings>> m_validation;
};

/// What is to be said of the project's files as a whole. `leftOut` is as groupIntoSets() gives it.
[[nodiscard]] Findings checkLayout(const Snapshot& snapshot, const AppLayout& layout, const QStringList& leftOut);

/// The file of the project's own baseline, whether it exists or not.
[[nodiscard]] QString baselineOf(const Settings& settings);

} // namespace fixtura
