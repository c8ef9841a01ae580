#include "ui/diagram/diagram_view.h"

#include "core/base/assertion.h"
#include "core/source/files.h"
#include "ui/support/theme.h"

#include <QBuffer>
#include <QGraphicsPathItem>
#include <QKeyEvent>
#include <QSvgGenerator>

namespace fixtura::ui
{
namespace
{

constexpr int nodeKey = 0;

void addCentredText(QGraphicsScene& scene, const QString& text, const QFont& font, const QColor& colour, QPointF centre,
                    QGraphicsItem* parent = nullptr)
{
    QGraphicsSimpleTextItem* item = scene.addSimpleText(text, font);
    item->setParentItem(parent);
    item->setBrush(colour);
    item->setPos(centre - item->boundingRect().center());
}

} // namespace

DiagramView::DiagramView(QWidget* parent) : QGraphicsView(parent)
{
    setScene(new QGraphicsScene(this));
    setRenderHint(QPainter::Antialiasing);
    setDragMode(ScrollHandDrag);
    setTransformationAnchor(AnchorUnderMouse);
    setFrameShape(NoFrame);
    setAccessibleName(Tr::tr("Diagram"));
}

void DiagramView::showGraph(const Graph& graph)
{
    const bool hasGrown = graph.edges.size() != m_graph.edges.size();
    QString selected;
    if (const QGraphicsItem* current = scene()->selectedItems().value(0))
        selected = m_graph.nodes.at(current->data(nodeKey).toInt()).title;
    m_graph = graph;
    draw();
    if (hasGrown || !m_isZoomed)
        fit();
    selectNode(std::ranges::find(m_graph.nodes, selected, &GraphNode::title) - m_graph.nodes.begin());
}

void DiagramView::fit()
{
    m_isZoomed = false;
    const QSize room = maximumViewportSize();
    const double factor =
        std::min({room.width() / sceneRect().width(), room.height() / sceneRect().height(), 1.25}) * 0.98;
    setTransform(QTransform::fromScale(factor, factor));
}

void DiagramView::resizeEvent(QResizeEvent* event)
{
    QGraphicsView::resizeEvent(event);
    if (!m_isZoomed && !m_graph.nodes.isEmpty())
        fit();
}

void DiagramView::draw()
{
    scene()->clear();
    scene()->setBackgroundBrush(palette().base());
    for (const GraphEdge& edge : std::as_const(m_graph.edges))
        drawEdge(edge);
    for (qsizetype index = 0; index < m_graph.nodes.size(); ++index)
        drawNode(index);
    scene()->setSceneRect(scene()->itemsBoundingRect().adjusted(-20, -20, 20, 20));
}

void DiagramView::drawEdge(const GraphEdge& edge)
{
    const QColor colour = dimmedText(palette());
    const QPointF tip = edge.path.currentPosition();
    const double angle = edge.path.angleAtPercent(0.99) + 180;
    scene()->addPath(edge.path, QPen(colour, 1.1))->setToolTip(plainToolTip(edge.title));
    scene()->addPolygon(
        QPolygonF({tip, tip + QLineF::fromPolar(9, angle - 22).p2(), tip + QLineF::fromPolar(9, angle + 22).p2()}),
        Qt::NoPen, colour);
    if (m_graph.showsEdgeTitles())
        addCentredText(*scene(), abridged(edge.title, 40), font(), colour, edge.titleCentre);
}

void DiagramView::drawNode(qsizetype index)
{
    FIXTURA_ASSERT(index >= 0 && index < std::ssize(m_graph.nodes));
    const GraphNode& node = m_graph.nodes.at(index);
    const QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    QPainterPath outline;
    outline.addRoundedRect(node.box, 6, 6);
    QGraphicsItem* item = scene()->addPath(outline, QPen(accent, node.isFocus ? 2.5 : 1),
                                           blend(palette().base().color(), accent, node.isFocus ? 0.25F : 0.1F));
    item->setData(nodeKey, index);
    if (node.canGrow)
        item->setToolTip(Tr::tr("Click to show its neighbours, %1click to open it")
                             .arg(QKeySequence(Qt::CTRL).toString(QKeySequence::NativeText)));
    else
        item->setToolTip(Tr::tr("Click to open it"));
    item->setCursor(Qt::PointingHandCursor);
    item->setFlags(QGraphicsItem::ItemIsFocusable | QGraphicsItem::ItemIsSelectable);
    const QPointF half(0, fontMetrics().height() / 2.0);
    addCentredText(*scene(), node.title, font(), palette().text().color(), node.box.center() - half, item);
    addCentredText(*scene(), node.subtitle, font(), dimmedText(palette()), node.box.center() + half, item);
}

Result<> DiagramView::exportTo(const QString& path) const
{
    scene()->clearSelection();
    const QSize size = sceneRect().size().toSize();
    const auto paintOn = [this](QPaintDevice& device) {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        scene()->render(&painter);
    };
    QBuffer bytes;
    if (path.endsWith(u".png", Qt::CaseInsensitive)) {
        QImage image(size * 2, QImage::Format_RGB32);
        image.fill(palette().base().color());
        paintOn(image);
        image.save(&bytes, "PNG");
    } else {
        QSvgGenerator svg;
        svg.setOutputDevice(&bytes);
        svg.setResolution(logicalDpiX());
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        paintOn(svg);
    }
    return writeFile(path, bytes.data());
}

void DiagramView::activate(const QGraphicsItem* item, bool mayGrow)
{
    if (!item)
        return;
    const QVariant index = item->topLevelItem()->data(nodeKey);
    if (!index.isValid())
        return;
    const GraphNode node = m_graph.nodes.at(index.toInt());
    if (mayGrow && node.canGrow)
        emit growthRequested(node.location.set);
    else
        emit activated(node.location);
}

void DiagramView::selectNode(qsizetype index)
{
    for (QGraphicsItem* item : scene()->items()) {
        item->setSelected(item->data(nodeKey) == QVariant(index));
        if (item->isSelected())
            ensureVisible(item);
    }
}

void DiagramView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        draw();
    QGraphicsView::changeEvent(event);
}

void DiagramView::keyPressEvent(QKeyEvent* event)
{
    const QGraphicsItem* current = scene()->selectedItems().value(0);
    const auto move = [&](int step) {
        const qsizetype count = m_graph.nodes.size();
        if (current)
            selectNode((current->data(nodeKey).toInt() + step + count) % count);
        else
            selectNode(0);
    };
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: return activate(current, false);
    case Qt::Key_Space: return activate(current, true);
    case Qt::Key_Right:
    case Qt::Key_Down: return move(1);
    case Qt::Key_Left:
    case Qt::Key_Up: return move(-1);
    default: QGraphicsView::keyPressEvent(event);
    }
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event)
{
    const QGraphicsItem* pressed = scene()->mouseGrabberItem();
    QGraphicsView::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton)
        activate(pressed, !event->modifiers().testFlag(Qt::ControlModifier));
}

void DiagramView::wheelEvent(QWheelEvent* event)
{
    if (!event->modifiers().testFlag(Qt::ControlModifier))
        return QGraphicsView::wheelEvent(event);
    const double factor =
        std::clamp(transform().m11() * std::pow(1.0015, event->angleDelta().y()), 0.1, 4.0) / transform().m11();
    m_isZoomed = true;
    scale(factor, factor);
}

} // namespace fixtura::ui
