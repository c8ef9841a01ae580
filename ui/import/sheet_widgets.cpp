#include "ui/import/sheet_widgets.h"

#include "ui/support/theme.h"
#include "ui/support/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QSpinBox>

namespace fixtura::ui
{
namespace
{

constexpr QStringView separators = u",;\t|";
constexpr qsizetype previewRows = 200;

QStringList separatorNames()
{
    return {Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab"), Tr::tr("Bar")};
}

} // namespace

SheetOptionsForm::SheetOptionsForm(QWidget* parent) : QWidget(parent)
{
    const QStringList detect{Tr::tr("Detect")};
    (new QHBoxLayout(this))->setContentsMargins({});
    layout()->setSpacing(18);
    m_ownColumn = addColumn();

    m_fileColumn = addColumn();
    m_sheet = addChoice(m_fileColumn, u"sheet"_s, Tr::tr("Sh&eet:"), {});
    m_encoding =
        addChoice(m_fileColumn, u"encoding"_s, Tr::tr("&Encoding:"), QStringList{u"UTF-8"_s} + commonEncodings());
    m_separator = addChoice(m_fileColumn, u"separator"_s, Tr::tr("&Separator:"), detect + separatorNames());
    m_headerLine = new QSpinBox;
    m_headerLine->setSpecialValueText(detect[0]);
    m_headerLine->setMaximum(9999);
    m_fileColumn->addRow(Tr::tr("&Header line:"), m_headerLine);
    m_fileColumn->setRowVisible(m_sheet, false);
    m_keepsAllRows = new QCheckBox(Tr::tr("Keep totals and &units"));
    m_fileColumn->addRow(m_keepsAllRows);

    QFormLayout* form = addColumn();
    m_dateOrder = addChoice(form, u"dateOrder"_s, Tr::tr("&Dates:"),
                            detect + QStringList{Tr::tr("Day first"), Tr::tr("Month first")});
    m_decimalMark = addChoice(form, u"decimalMark"_s, Tr::tr("Decimal &mark:"),
                              detect + QStringList{Tr::tr("Point"), Tr::tr("Comma")});
    m_repeatedHeader = addChoice(form, u"repeatedHeader"_s, Tr::tr("&Repeated header:"),
                                 {Tr::tr("Refuse"), Tr::tr("Number it"), Tr::tr("Keep the first")});
    m_longRows = addChoice(form, u"longRows"_s, Tr::tr("L&ong rows:"),
                           {Tr::tr("Refuse"), Tr::tr("Cut off"), Tr::tr("Join to the last cell")});

    connect(m_headerLine, &QSpinBox::valueChanged, this, &SheetOptionsForm::changed);
    connect(m_keepsAllRows, &QCheckBox::toggled, this, &SheetOptionsForm::changed);
}

QFormLayout* SheetOptionsForm::addColumn()
{
    auto* form = new QFormLayout;
    form->setSpacing(6);
    static_cast<QHBoxLayout*>(layout())->addLayout(form, 1);
    return form;
}

QComboBox* SheetOptionsForm::addChoice(QFormLayout* form, const QString& name, const QString& label,
                                       const QStringList& items) const
{
    QComboBox* box = makeChoice(name, items);
    form->addRow(label, box);
    connect(box, &QComboBox::activated, this, &SheetOptionsForm::changed);
    return box;
}

SheetOptions SheetOptionsForm::options() const
{
    SheetOptions chosen{.layout = {.headerLine = m_headerLine->value()},
                        .sheet = m_sheet->currentText(),
                        .dateOrder = DateOrder(m_dateOrder->currentIndex()),
                        .decimalMark = DecimalMark(m_decimalMark->currentIndex()),
                        .repeatedHeader = SheetOptions::RepeatedHeader(m_repeatedHeader->currentIndex()),
                        .longRows = SheetOptions::LongRows(m_longRows->currentIndex()),
                        .keepsAllRows = m_keepsAllRows->isChecked()};
    // The first choice of each list leaves it to the file.
    if (m_encoding->currentIndex() > 0)
        chosen.encoding = m_encoding->currentText().toLatin1();
    if (m_separator->currentIndex() > 0)
        chosen.layout.separator = separators[m_separator->currentIndex() - 1];
    return chosen;
}

void SheetOptionsForm::showDetected(const Sheet& sheet)
{
    const CsvLayout& layout = sheet.table.layout;
    if (m_encoding->currentIndex() == 0)
        m_encoding->setItemText(0, QString::fromUtf8(sheet.source->encoding().name));
    if (m_separator->currentIndex() == 0 && !layout.separator.isNull()) {
        const QString name = separatorNames().value(separators.indexOf(layout.separator), layout.separator);
        m_separator->setItemText(0, Tr::tr("Detected: %1").arg(name));
    }
    if (m_headerLine->value() == 0 && layout.headerLine > 0)
        m_headerLine->setSpecialValueText(Tr::tr("Detected: %1").arg(layout.headerLine));
    if (!sheet.isWorkbook() || m_sheet->count() > 0)
        return;
    m_fileColumn->setRowVisible(m_sheet, true);
    m_fileColumn->setRowVisible(m_encoding, false);
    m_fileColumn->setRowVisible(m_separator, false);
    m_sheet->addItems(sheet.sheetNames);
    m_sheet->setCurrentText(sheet.sheetName);
    emit changed();
}

SheetTable::SheetTable(QWidget* parent) : QTableWidget(parent)
{
    setAccessibleName(Tr::tr("Table"));
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
}

void SheetTable::showSheet(const Sheet& sheet)
{
    clear();
    setColumnCount(int(sheet.columnCount()));
    setRowCount(int(std::min(sheet.rowCount(), previewRows)));
    setHorizontalHeaderLabels(sheet.headers());
    for (int row = 0; row < rowCount(); ++row) {
        const int line = sheet.source->positionOf(sheet.cell(row, 0).span.begin).line;
        setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(line)));
        for (int column = 0; column < columnCount(); ++column) {
            const Value value = sheet.cell(row, column).value;
            auto* item = new QTableWidgetItem(abridged(value.toString()));
            if (value.isNull()) {
                item->setText(u"NULL"_s);
                item->setForeground(dimmedText(palette()));
            }
            setItem(row, column, item);
        }
    }
    resizeColumnsToContents();
}

MessageList::MessageList(QWidget* parent) : QListWidget(parent)
{
    setAccessibleName(Tr::tr("Problems"));
    setMaximumHeight(fontMetrics().height() * 5);
    setWordWrap(true);
    setIconSize({16, 16});
    hide();
}

void MessageList::showFindings(Findings findings)
{
    clear();
    std::ranges::stable_sort(findings, {}, &Finding::severity);
    for (const Finding& finding : findings.mid(0, previewRows)) {
        const QString text = Tr::tr("Line %1: %2").arg(QString::number(finding.position().line), finding.message);
        new QListWidgetItem(iconOf(finding.severity), text, this);
    }
    setVisible(count() > 0);
}

void MessageList::showFailure(const Error& error)
{
    insertItem(0, new QListWidgetItem(iconOf(Severity::Error), error.toString()));
    show();
}

} // namespace fixtura::ui
