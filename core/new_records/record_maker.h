#pragma once

#include "core/edit/set_editor.h"
#include "core/new_records/free_labels.h"
#include "core/new_records/new_sets.h"
#include "core/new_records/starter.h"

#include <map>

namespace fixtura
{

/// Gathers the new records of one change in any sets, with the parents that they require and the project lacks.
class RecordMaker
{
public:
    RecordMaker(const Snapshot& snapshot, ChangeSet& edits) : m_snapshot(snapshot), m_edits(edits) {}
    ~RecordMaker() = default;
    Q_DISABLE_COPY_MOVE(RecordMaker)

    /// For other changes to the set, which have to go through the same editor.
    SetEditor& editorOf(const SetPtr& set) { return workOn(set).editor; }
    Starter& starterOf(const SetPtr& set);
    FreeLabels& labelsOf(const SetPtr& set) { return workOn(set).labels; }

    /// Gives the record as it will be written. Its label comes from labelsOf().
    NewRecord add(const SetPtr& set, const QString& label, const FieldChanges& given, Sharing sharing);
    /// Makes the edits for all that was added.
    Result<> finish();

private:
    struct Work {
        SetPtr set;
        SetEditor editor;
        FreeLabels labels;
        /// In the set's first file.
        QHash<QString, qsizetype> placesOfKeys;
        std::optional<Starter> starter;
        QList<NewRecord> records;
    };
    struct OpenRecord {
        SetPtr set;
        QString label;
        FieldChanges given;
    };

    Work& workOn(const SetPtr& set);
    [[nodiscard]] QString tableOfParent(const FixtureSet& set, const Slot& slot) const;
    std::optional<LinkEnd> makeParent(const FixtureSet& set, const Slot& slot, bool mustBeUnused);

    const Snapshot& m_snapshot;
    ChangeSet& m_edits;
    /// By set.
    std::map<QString, Work> m_work;
    /// The records that are being completed, each waiting for the next as its parent.
    QList<OpenRecord> m_open;
    /// By table and column, the last parent that was made.
    QHash<std::pair<QString, QString>, LinkEnd> m_parents;
};

} // namespace fixtura
