#include "ui/grid/filter_header.h"

#include "core/base/text.h"

#include <QLineEdit>

namespace fixtura::ui
{

FilterHeader::FilterHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent)
{
    setSectionsClickable(true);
    setHighlightSections(true);
    setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    connect(this, &QHeaderView::sectionResized, this, &FilterHeader::placeFilters);
}

void FilterHeader::setFilters(const QStringList& titles, const QStringList& texts)
{
    for (int section = 0; section < titles.size(); ++section) {
        if (section == m_boxes.size()) {
            m_boxes.append(new QLineEdit(this));
            m_boxes.last()->setPlaceholderText(Tr::tr("Filter"));
            connect(m_boxes.last(), &QLineEdit::textEdited, this,
                    [this, section](const QString& text) { emit filterEdited(section, text); });
        }
        m_boxes[section]->setAccessibleName(Tr::tr("Filter by %1").arg(titles[section]));
        if (m_boxes[section]->text() != texts[section])
            m_boxes[section]->setText(texts[section]);
    }
    placeFilters();
}

void FilterHeader::setFiltersVisible(bool isVisible)
{
    m_showsFilters = isVisible;
    updateGeometries();
    emit geometriesChanged();
}

int FilterHeader::filterHeight() const
{
    if (!m_showsFilters)
        return 0;
    return fontMetrics().height() + 8;
}

QSize FilterHeader::sizeHint() const
{
    return {0, fontMetrics().height() + 10 + filterHeight()};
}

void FilterHeader::updateGeometries()
{
    setViewportMargins(0, 0, 0, filterHeight());
    QHeaderView::updateGeometries();
    placeFilters();
}

void FilterHeader::placeFilters()
{
    for (int section = 0; section < m_boxes.size(); ++section) {
        m_boxes[section]->setVisible(m_showsFilters && section < count() && !isSectionHidden(section));
        m_boxes[section]->setGeometry(sectionViewportPosition(section), sizeHint().height() - filterHeight(),
                                      sectionSize(section), filterHeight());
    }
}

} // namespace fixtura::ui
