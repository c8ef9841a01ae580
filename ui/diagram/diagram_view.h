#pragma once

#include "ui/diagram/graph.h"

#include <QGraphicsView>

namespace fixtura::ui
{

/// Draws a graph that has been laid out. A click on a node, or Tab and Enter, goes there; Ctrl and the wheel zoom.
class DiagramView : public QGraphicsView
{
    Q_OBJECT

public:
    explicit DiagramView(QWidget* parent = nullptr);

    void showGraph(const Graph& graph);
    [[nodiscard]] const Graph& graph() const { return m_graph; }
    /// As SVG or PNG, by the name's suffix.
    Result<> exportTo(const QString& path) const;

signals:
    void activated(const fixtura::ui::Location& location);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void draw();
    void drawEdge(const GraphEdge& edge);
    void drawNode(qsizetype index);
    void activate(const QGraphicsItem* item);

    Graph m_graph;
};

} // namespace fixtura::ui
