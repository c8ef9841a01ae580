#pragma once

#include "core/changes/row_diff.h"
#include "core/ide/input_watcher.h"
#include "ui/support/background.h"

namespace fixtura::ui
{

/// How one set differs from HEAD.
struct SetChanges {
    /// Null for a record that is as it was.
    [[nodiscard]] const RecordChange* of(const QString& label) const;

    /// What was compared with HEAD. Null for a set that is gone.
    SetPtr set;
    RecordChanges records;
    QHash<QString, qsizetype> placesByLabel;
};

/// How a project's rows differ from those of git's HEAD. It follows the snapshots and the commits in the background.
/// Outside a repository, and before its first commit, nothing differs.
class HeadChanges : public QObject
{
    Q_OBJECT

public:
    explicit HeadChanges(const QString& root);

    void follow(const SnapshotPtr& snapshot);

    /// Null while there is none to compare with.
    [[nodiscard]] const std::shared_ptr<const Revision>& head() const { return m_head; }
    /// Why no change is listed although there is a commit to compare with. Empty if the rows can be compared.
    [[nodiscard]] QString obstacle() const;
    [[nodiscard]] const QMap<QString, SetChanges>& bySet() const { return m_bySet; }
    /// Null for a record that is as it was.
    [[nodiscard]] const RecordChange* of(const QString& set, const QString& label) const;

signals:
    void changed();

private:
    void findHead();
    void readHead(const QString& commit);
    void compare();

    QString m_root;
    InputWatcher m_watcher;
    SnapshotPtr m_snapshot;
    QString m_commit;
    std::shared_ptr<const Revision> m_head;
    /// The revision that `m_bySet` was worked out against.
    std::shared_ptr<const Revision> m_comparedHead;
    QMap<QString, SetChanges> m_bySet;
    LatestJob m_finding;
    LatestJob m_reading;
    LatestJob m_comparing;
};

} // namespace fixtura::ui
