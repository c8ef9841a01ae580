#include "ui/import/column_mapping.h"

#include "core/import/reference_matcher.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

#include <QComboBox>
#include <QHeaderView>

namespace fixtura::ui
{
namespace
{

void addKey(QComboBox& box, const QString& key)
{
    box.addItem(key == ReferenceMatcher::byLabel ? Tr::tr("(the label)") : key, key);
}

} // namespace

ColumnMapping::ColumnMapping(QWidget* parent) : QTreeWidget(parent)
{
    setAccessibleName(Tr::tr("Columns"));
    setHeaderLabels({Tr::tr("Column"), Tr::tr("Example"), Tr::tr("Goes into"), Tr::tr("Matched by"), Tr::tr("Key")});
    headerItem()->setToolTip(Match, Tr::tr("The column of the other records by which the sheet names them"));
    headerItem()->setToolTip(Key, Tr::tr("A row updates the record that has its values in these columns"));
    setRootIsDecorated(false);
    setSelectionMode(NoSelection);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::Stretch);
    header()->setSectionResizeMode(Key, QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemChanged, this, &ColumnMapping::takeKeys);
}

void ColumnMapping::showColumns(const Import& import, const QStringList& keys)
{
    const QSignalBlocker quiet(this);
    // The lines stay while they can, since one of their lists may have the keyboard.
    if (import.sheet.headers() != m_headers || keys != m_keys) {
        m_headers = import.sheet.headers();
        m_keys = keys;
        clear();
        for (qsizetype place = 0; place < import.columns.size(); ++place)
            addLine(import, place, keys);
    }
    for (int place = 0; place < std::min<qsizetype>(topLevelItemCount(), import.columns.size()); ++place)
        showState(topLevelItem(place), import.columns[place]);
}

void ColumnMapping::addLine(const Import& import, qsizetype place, const QStringList& keys)
{
    const QString header = import.columns[place].header;
    QString example;
    for (qsizetype row = 0; row < import.sheet.rowCount() && example.isEmpty(); ++row)
        example = abridged(import.sheet.cell(row, place).value.toString());
    auto* item = new QTreeWidgetItem(this, {header, example});
    item->setToolTip(Header, plainToolTip(header));
    item->setForeground(Example, dimmedText(palette()));

    QComboBox* target = makeChoice(u"target"_s, {});
    target->setAccessibleName(header + u": "_s + headerItem()->text(Target));
    target->addItem(Tr::tr("(skip)"), QString());
    for (const QString& key : QStringList{ReferenceMatcher::byLabel.toString()} + keys)
        addKey(*target, key);
    setItemWidget(item, Target, target);
    connect(target, &QComboBox::activated, this, [this, header, target] {
        m_mapping.insert(header, target->currentData().toString());
        m_matches.remove(header);
        if (m_keyHeaders && target->currentIndex() == 0)
            m_keyHeaders->removeAll(header);
        emit changed();
    });
}

void ColumnMapping::showState(QTreeWidgetItem* item, const ImportColumn& column)
{
    auto* target = static_cast<QComboBox*>(itemWidget(item, Target));
    if (target->findData(column.key) < 0 && !column.key.isEmpty())
        addKey(*target, column.key);
    target->setCurrentIndex(std::max(target->findData(column.key), 0));
    if (column.key.isEmpty())
        item->setData(Key, Qt::CheckStateRole, {});
    else
        item->setCheckState(Key, column.isKey ? Qt::Checked : Qt::Unchecked);
    if (column.matchChoices.isEmpty())
        return removeItemWidget(item, Match);

    auto* match = static_cast<QComboBox*>(itemWidget(item, Match));
    if (!match) {
        match = makeChoice(u"match"_s, {});
        match->setAccessibleName(column.header + u": "_s + headerItem()->text(Match));
        setItemWidget(item, Match, match);
        connect(match, &QComboBox::activated, this, [this, header = column.header, match] {
            m_matches.insert(header, match->currentData().toString());
            emit changed();
        });
    }
    match->clear();
    for (const QString& choice : column.matchChoices)
        addKey(*match, choice);
    match->setCurrentIndex(match->findData(column.matchedBy));
}

void ColumnMapping::takeKeys()
{
    QStringList headers;
    for (int place = 0; place < topLevelItemCount(); ++place) {
        if (topLevelItem(place)->checkState(Key) == Qt::Checked)
            headers.append(topLevelItem(place)->text(Header));
    }
    m_keyHeaders = headers;
    emit changed();
}

void ColumnMapping::addChoices(ImportOptions& options) const
{
    options.mapping = m_mapping;
    options.matches = m_matches;
    options.keys = m_keyHeaders;
}

void ColumnMapping::forgetChoices()
{
    m_headers.clear();
    m_mapping.clear();
    m_matches.clear();
    m_keyHeaders.reset();
}

} // namespace fixtura::ui
