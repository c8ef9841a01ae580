#pragma once

#include "core/renaming/rename.h"

#include <QObject>
#include <QWidgetList>

class QDockWidget;
class QMainWindow;

namespace fixtura::ui
{

class ChangesPanel;
class PageTabs;
class PlaceTree;
class ProblemsPanel;
class RecordPanel;
class SetsModel;
class SetsPanel;
class Workspace;

/// The docks around a window's pages. Those at the bottom stay closed until they are asked for.
class Panels : public QObject
{
    Q_OBJECT

public:
    Panels(QMainWindow& window, Workspace& workspace, SetsModel& setsModel, PageTabs& tabs);

    [[nodiscard]] static QDockWidget& dockOf(const QWidget& panel);
    static void reveal(QWidget& panel);
    [[nodiscard]] QWidgetList all() const;
    void showUsages(const QString& label, const QList<Reference>& references) const;

    SetsPanel* const sets;
    RecordPanel* const record;
    ProblemsPanel* const problems;
    PlaceTree* const usages;
    ChangesPanel* const changes;
};

} // namespace fixtura::ui
