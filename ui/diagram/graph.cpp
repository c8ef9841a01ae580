#include "ui/diagram/graph.h"

#include "core/base/ranges.h"
#include "core/ide/lookup.h"

#include <QFontMetricsF>
#include <QProcess>

namespace fixtura::ui
{
namespace
{

constexpr double pointsPerInch = 72;

void addEdge(Graph& graph, qsizetype from, qsizetype to, const QString& title)
{
    GraphEdge* same =
        findItemIf(graph.edges, [&](const GraphEdge& edge) { return edge.from == from && edge.to == to; });
    if (!same)
        graph.edges.append({from, to, title});
    else if (!same->title.split(u", "_s).contains(title))
        same->title += u", "_s + title;
}

Graph graphOfAllSets(const Snapshot& snapshot)
{
    Graph graph;
    for (const SetPtr& set : snapshot.sets)
        graph.nodes.append({set->name, Tr::tr("%n record(s)", nullptr, set->rowCount()), {set->name}});
    for (qsizetype from = 0; from < snapshot.sets.size(); ++from) {
        for (const LinkTarget& target : snapshot.sets[from]->targets) {
            QString title = target.table;
            if (target.association)
                title = target.association->name;
            for (const SetPtr& set : snapshot.setsOfTable(target.table)) {
                if (!set->isJoin)
                    addEdge(graph, from, snapshot.sets.indexOf(set), title);
            }
        }
    }
    return graph;
}

/// Graphviz gets sizes only, so no text of the user's can become part of its language.
QByteArray toDot(const Graph& graph, const QFontMetricsF& metrics)
{
    QString dot =
        u"digraph { rankdir=RL; nodesep=0.12; ranksep=0.5; node [shape=box, fixedsize=true, label=\"\"]; edge [arrowhead=none, fontname=Courier, fontsize=%1];\n"_s
            .arg(metrics.height());
    for (qsizetype index = 0; index < graph.nodes.size(); ++index) {
        const GraphNode& node = graph.nodes[index];
        const double width =
            std::max(metrics.horizontalAdvance(node.title), metrics.horizontalAdvance(node.subtitle)) + 28;
        dot += u"%1 [width=%2, height=%3];\n"_s.arg(index)
                   .arg(width / pointsPerInch)
                   .arg((metrics.height() * 2 + 14) / pointsPerInch);
    }
    // The neighbours of a set that all others refer to would make one tall column, so they take turns at a few.
    constexpr int nodesPerColumn = 12;
    QHash<qsizetype, int> arrivals;
    for (const GraphEdge& edge : graph.edges)
        ++arrivals[edge.to];
    QHash<qsizetype, int> turns;
    for (const GraphEdge& edge : graph.edges) {
        const int columns = arrivals.value(edge.to) / nodesPerColumn + 1;
        dot += u"%1 -> %2 [minlen=%3"_s.arg(edge.from).arg(edge.to).arg(turns[edge.to]++ % columns + 1);
        if (graph.showsEdgeTitles()) {
            const auto characters =
                qsizetype(metrics.horizontalAdvance(abridged(edge.title, 40)) / (metrics.height() * 0.6)) + 1;
            dot += u", label="_s + QString(characters, u'x');
        }
        dot += u"];\n"_s;
    }
    return (dot + u'}').toLatin1();
}

/// Graphviz's plain format has a line "node NAME X Y WIDTH HEIGHT …" for each node, and a line
/// "edge FROM TO COUNT X Y … LABEL X Y …" with the points of its curve for each edge.
void readPlain(const QByteArray& output, Graph& graph)
{
    for (const QString& line : QString::fromLatin1(output).remove(u"\\\n"_s).split(u'\n')) {
        const QStringList words = line.split(u' ');
        const auto pointAt = [&](qsizetype at) {
            return QPointF(words.value(at).toDouble(), -words.value(at + 1).toDouble()) * pointsPerInch;
        };
        if (words[0] == u"node" && words.value(1).toInt() < graph.nodes.size()) {
            const QPointF half = pointAt(4) / 2;
            graph.nodes[words[1].toInt()].box = QRectF(pointAt(2) - half, pointAt(2) + half).normalized();
        }
        GraphEdge* edge = findItemIf(graph.edges, [&](const GraphEdge& one) {
            return one.from == words.value(1).toInt() && one.to == words.value(2).toInt();
        });
        if (words[0] != u"edge" || !edge)
            continue;
        const qsizetype end = 4 + words.value(3).toLongLong() * 2;
        edge->path.moveTo(pointAt(4));
        for (qsizetype at = 6; at + 5 < end; at += 6)
            edge->path.cubicTo(pointAt(at), pointAt(at + 2), pointAt(at + 4));
        edge->titleCentre = pointAt(end + 1);
    }
}

} // namespace

Graph Graph::ofSets(const Snapshot& snapshot, const QStringList& centres)
{
    Graph whole = graphOfAllSets(snapshot);
    if (centres.isEmpty())
        return whole;
    const auto isCentre = [&](qsizetype node) { return centres.contains(whole.nodes[node].title); };
    Graph graph;
    QHash<qsizetype, qsizetype> indexes;
    const auto nodeOf = [&](qsizetype node) {
        if (!indexes.contains(node)) {
            indexes.insert(node, graph.nodes.size());
            graph.nodes.append(whole.nodes[node]);
            graph.nodes.last().isFocus = isCentre(node);
        }
        return indexes.value(node);
    };
    for (qsizetype node = 0; node < whole.nodes.size(); ++node) {
        if (isCentre(node))
            nodeOf(node);
    }
    QHash<qsizetype, int> omitted;
    for (const GraphEdge& edge : whole.edges) {
        if (isCentre(edge.from) || isCentre(edge.to)) {
            graph.edges.append({nodeOf(edge.from), nodeOf(edge.to), edge.title});
        } else if (edge.from != edge.to) {
            ++omitted[edge.from];
            ++omitted[edge.to];
        }
    }
    for (auto index = indexes.cbegin(); index != indexes.cend(); ++index) {
        GraphNode& node = graph.nodes[*index];
        node.canGrow = omitted.contains(index.key());
        if (node.canGrow)
            node.subtitle += u"  +%1"_s.arg(omitted.value(index.key()));
    }
    return graph;
}

Graph Graph::ofRecord(const Snapshot& snapshot, RowRef record)
{
    constexpr qsizetype mostNodes = 40;
    Graph graph;
    QList<RowRef> rows;
    const auto nodeOf = [&](RowRef row) {
        if (!rows.contains(row)) {
            rows.append(row);
            graph.nodes.append({abridged(row.label()), row.set->name, Location::of(row), row == record});
        }
        return rows.indexOf(row);
    };
    nodeOf(record);
    int omitted = 0;
    const auto connect = [&](RowRef from, RowRef to, int field) {
        if (rows.size() < mostNodes)
            addEdge(graph, nodeOf(from), nodeOf(to), from.set->keyOf(from.row, field));
        else
            ++omitted;
    };
    for (const Link& link : record.set->linksOf(record.row)) {
        if (const RowRef target = destinationOf(snapshot, *record.set, link))
            connect(record, target, link.field);
    }
    for (const auto& [set, link] : snapshot.usagesOf(record))
        connect({set, link->row}, record, link->field);
    if (omitted > 0) {
        graph.nodes.append({u"…"_s, Tr::tr("%n more", nullptr, omitted), Location::of(record)});
        addEdge(graph, graph.nodes.size() - 1, 0, {});
    }
    return graph;
}

Result<Graph> layOut(Graph graph, const QFont& font)
{
    QProcess dot;
    dot.start(u"dot"_s, {u"-Tplain"_s});
    if (!dot.waitForStarted())
        return Error{Tr::tr("Diagrams need Graphviz. Install the package graphviz.")};
    dot.write(toDot(graph, QFontMetricsF(font)));
    dot.closeWriteChannel();
    if (!dot.waitForFinished() || dot.exitCode() != 0)
        return Error{Tr::tr("Graphviz could not lay out the diagram.")};
    readPlain(dot.readAllStandardOutput(), graph);
    return graph;
}

} // namespace fixtura::ui
