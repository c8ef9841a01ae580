#include "ui/grid/record_form.h"

#include "core/base/assertion.h"
#include "ui/grid/cell_delegate.h"
#include "ui/grid/label_header.h"
#include "ui/models/record_model.h"

namespace fixtura::ui
{

RecordForm::RecordForm(Workspace& workspace, QWidget* parent)
    : CellView(workspace, parent), m_model(new RecordModel(this)), m_keys(new LabelHeader(this))
{
    setAccessibleName(Tr::tr("Record"));
    setVerticalHeader(m_keys);
    setModel(m_model);
    setSelectionMode(SingleSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    horizontalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    delegate().setShowsIds(true);
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &RecordForm::resizeRowsToContents);
}

SetModel& RecordForm::rows() const
{
    FIXTURA_ASSERT(m_model->rows());
    return *m_model->rows();
}

void RecordForm::showRecord(SetModel* rows, int position)
{
    const QModelIndex cell = currentCell();
    // What is being typed belongs to the record that it was typed for.
    if (rows != m_model->rows() || position != cell.row())
        commitEditor();
    m_model->show(rows, position);
    if (!currentIndex().isValid())
        selectionModel()->setCurrentIndex(m_model->index(0, 0), QItemSelectionModel::NoUpdate);
    fitKeys();
    resizeRowsToContents();
}

void RecordForm::resizeEvent(QResizeEvent* event)
{
    CellView::resizeEvent(event);
    fitKeys();
}

void RecordForm::fitKeys()
{
    // The values keep the larger part.
    m_keys->fitWithin(width() * 9 / 20);
}

} // namespace fixtura::ui
