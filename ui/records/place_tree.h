#pragma once

#include "core/renaming/rename.h"
#include "ui/workspace/location.h"

#include <QTreeWidget>

namespace fixtura::ui
{

/// A list whose items lead somewhere.
class PlaceTree : public QTreeWidget
{
    Q_OBJECT

public:
    PlaceTree(const QStringList& titles, const QString& accessibleName, QWidget* parent = nullptr);

    void clearPlaces();
    /// A null parent is the top.
    QTreeWidgetItem* addPlace(QTreeWidgetItem* parent, const QStringList& texts, const std::optional<Location>& place);
    /// Adds the first few hundred, and a line that counts the rest.
    void addReferences(QTreeWidgetItem* parent, const QList<Reference>& references);

signals:
    void chosen(const fixtura::ui::Location& location);

private:
    QHash<const QTreeWidgetItem*, Location> m_places;
};

} // namespace fixtura::ui
