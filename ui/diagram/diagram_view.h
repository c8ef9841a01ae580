#pragma once

#include "ui/diagram/graph.h"

#include <QGraphicsView>

namespace fixtura::ui
{

/// Draws a graph that has been laid out, fitted to the view until Ctrl and the wheel zoom it. A click or Space grows a
/// node that can grow. Otherwise it goes there, as Enter and Ctrl with a click always do.
class DiagramView : public QGraphicsView
{
    Q_OBJECT

public:
    explicit DiagramView(QWidget* parent = nullptr);

    void showGraph(const Graph& graph);
    [[nodiscard]] const Graph& graph() const { return m_graph; }
    void fit();
    /// As SVG or PNG, by the name's suffix.
    Result<> exportTo(const QString& path) const;

signals:
    void activated(const fixtura::ui::Location& location);
    void growthRequested(const QString& set);

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void draw();
    void drawEdge(const GraphEdge& edge);
    void drawNode(qsizetype index);
    void activate(const QGraphicsItem* item, bool mayGrow);
    void selectNode(qsizetype index);

    Graph m_graph;
    bool m_isZoomed = false;
};

} // namespace fixtura::ui
