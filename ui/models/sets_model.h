#pragma once

#include "core/resolve/snapshot.h"

#include <QStandardItemModel>

namespace fixtura::ui
{

class Workspace;

/// The project's sets with their tick boxes, counts and worst findings, and their join sets below them.
class SetsModel : public QStandardItemModel
{
    Q_OBJECT

public:
    static constexpr int nameRole = Qt::UserRole;

    explicit SetsModel(Workspace& workspace, QObject* parent = nullptr);

    [[nodiscard]] QStringList ticked() const;
    void setTicked(const QStringList& names, bool isTicked);
    [[nodiscard]] QModelIndex indexOf(const QString& name) const;

signals:
    void ticksChanged();

private:
    void refresh();
    void syncChildren(QStandardItem* parent, const QList<SetPtr>& sets, const QHash<QString, Findings>& findings);
    void markUnsaved();
    void noteTick(const QStandardItem* item);

    Workspace& m_workspace;
    /// The exceptions are kept, so that a new set is ticked.
    QSet<QString> m_unticked;
};

} // namespace fixtura::ui
