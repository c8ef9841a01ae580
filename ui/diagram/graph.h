#pragma once

#include "ui/workspace/location.h"

#include <QPainterPath>

class QFontMetricsF;

namespace fixtura::ui
{

struct GraphNode {
    QString title;
    QString subtitle;
    Location location;
    bool isFocus = false;
    /// It has neighbours that are not shown.
    bool canGrow = false;
    QRectF box;
};

struct GraphEdge {
    qsizetype from = 0;
    qsizetype to = 0;
    QString title;
    QPainterPath path;
    QPointF titleCentre;
};

struct Graph {
    /// These sets with their neighbours, and the kinds of link that their records use. With no names, all sets.
    [[nodiscard]] static Graph ofSets(const Snapshot& snapshot, const QStringList& centres);
    /// A record, those that it refers to and those that refer to it.
    [[nodiscard]] static Graph ofRecord(const Snapshot& snapshot, RowRef record);

    /// In a crowd they are tooltips only.
    [[nodiscard]] bool showsEdgeTitles() const { return edges.size() <= 20; }

    QList<GraphNode> nodes;
    QList<GraphEdge> edges;
};

/// Gives the nodes their boxes and the edges their paths, by Graphviz. It blocks, so it belongs on another thread.
Result<Graph> layOut(Graph graph, const QFont& font);

} // namespace fixtura::ui
