#include "ui/records/place_tree.h"

#include "ui/support/theme.h"

namespace fixtura::ui
{

PlaceTree::PlaceTree(const QStringList& titles, const QString& accessibleName, QWidget* parent) : QTreeWidget(parent)
{
    setHeaderLabels(titles);
    setAccessibleName(accessibleName);
    setUniformRowHeights(true);
    setFrameShape(NoFrame);
    setIndentation(12);
    connect(this, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (m_places.contains(item))
            emit chosen(m_places.value(item));
    });
}

void PlaceTree::clearPlaces()
{
    m_places.clear();
    clear();
}

QTreeWidgetItem* PlaceTree::addPlace(QTreeWidgetItem* parent, const QStringList& texts,
                                     const std::optional<Location>& place)
{
    if (!parent)
        parent = invisibleRootItem();
    auto* item = new QTreeWidgetItem(parent, texts);
    for (int column = 0; column < texts.size(); ++column)
        item->setToolTip(column, plainToolTip(texts[column]));
    if (place)
        m_places.insert(item, *place);
    return item;
}

void PlaceTree::addReferences(QTreeWidgetItem* parent, const QList<Reference>& references)
{
    constexpr qsizetype mostShown = 200;
    for (const Reference& reference : references.mid(0, mostShown)) {
        const SourceFile& source = *reference.source;
        if (!reference.set.isEmpty()) {
            addPlace(parent, {reference.set, reference.label, reference.key},
                     Location{reference.set, reference.label, reference.key});
            continue;
        }
        const QString line = abridged(
            source.at({source.lineStart(reference.span.begin), source.lineEnd(reference.span.end)}).trimmed(), 160);
        addPlace(parent, {shortPlaceOf(source, reference.span.begin), line},
                 Location{.path = source.path(), .position = source.positionOf(reference.span.begin)});
    }
    if (references.size() > mostShown)
        addPlace(parent, {Tr::tr("%n more", nullptr, int(references.size() - mostShown))}, std::nullopt);
}

} // namespace fixtura::ui
