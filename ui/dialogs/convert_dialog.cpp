#include "ui/dialogs/convert_dialog.h"

#include "core/edit/appending.h"
#include "core/edit/records.h"
#include "core/ide/lookup.h"
#include "core/source/files.h"
#include "ui/dialogs/output_files.h"
#include "ui/editor/code_view.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QTableWidget>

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

ConvertDialog::ConvertDialog(Workspace& workspace, QString path, QByteArray bytes, QWidget* parent)
    : Dialog(parent, Tr::tr("Export %1 to YAML").arg(QFileInfo(path).fileName()), Tr::tr("Write")),
      m_workspace(workspace), m_path(std::move(path)), m_bytes(std::move(bytes)), m_output(new QLineEdit),
      m_adds(new QCheckBox(Tr::tr("&Add to the records that the file has"))), m_table(new QTableWidget),
      m_yaml(new CodeView), m_messages(new QListWidget)
{
    m_table->setAccessibleName(Tr::tr("Table"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    m_yaml->setAccessibleName(u"YAML"_s);
    m_yaml->setReadOnly(true);
    m_yaml->setFrameShape(QFrame::StyledPanel);
    m_messages->setAccessibleName(Tr::tr("Problems"));
    m_messages->setMaximumHeight(fontMetrics().height() * 5);
    m_messages->setWordWrap(true);
    m_output->setObjectName(u"output"_s);
    auto* splitter = new QSplitter;
    splitter->addWidget(m_table);
    splitter->addWidget(m_yaml);
    splitter->setSizes({6000, 4000});
    auto* target = new QFormLayout;
    target->addRow(Tr::tr("Write &to:"), m_output);
    target->addRow(m_adds);
    m_adds->setChecked(true);
    connect(m_output, &QLineEdit::textChanged, this, [this] { m_adds->setEnabled(fileToAddTo() != nullptr); });
    content->addLayout(makeOptions());
    content->addWidget(splitter, 1);
    content->addWidget(m_messages);
    content->addLayout(target);
    resize(1000, 640);
    convert();
}

QLayout* ConvertDialog::makeOptions()
{
    auto* columns = new QHBoxLayout;
    QFormLayout* form = nullptr;
    const auto nextColumn = [&] { columns->addLayout(form = new QFormLayout, 1); };
    const auto addChoice = [&](const QString& name, const QString& label, const QStringList& items) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->addItems(items);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(14);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, &ConvertDialog::convert);
        return box;
    };
    const auto addSwitch = [&](const QString& label, bool isOn) {
        auto* box = new QCheckBox(label);
        box->setChecked(isOn);
        form->addRow(box);
        connect(box, &QCheckBox::toggled, this, &ConvertDialog::convert);
        return box;
    };
    const Snapshot& snapshot = *m_workspace.snapshot();
    const QStringList detect{Tr::tr("Detect")};

    nextColumn();
    m_encoding = addChoice(
        u"encoding"_s, Tr::tr("&Encoding:"),
        detect +
            u"UTF-8 UTF-16LE UTF-16BE windows-1252 windows-1250 windows-1251 ISO-8859-15 macintosh IBM850 Shift_JIS GB18030 Big5 EUC-KR"_s
                .split(u' '));
    m_separator = addChoice(u"separator"_s, Tr::tr("&Separator:"), detect + separatorNames());
    m_headerLine = new QSpinBox;
    m_headerLine->setSpecialValueText(detect[0]);
    m_headerLine->setMaximum(9999);
    form->addRow(Tr::tr("&Header line:"), m_headerLine);
    connect(m_headerLine, &QSpinBox::valueChanged, this, &ConvertDialog::convert);
    m_keepsErb = addSwitch(Tr::tr("&Keep <% %> as ERB"), isFixtureOf(m_path, &snapshot));

    nextColumn();
    QStringList sets{setNameOfFile(m_path, &snapshot)};
    for (const Table& table : snapshot.app->schema.tables)
        sets.append(setNameFor(snapshot, table.name));
    sets.removeDuplicates();
    m_set = addChoice(u"set"_s, Tr::tr("Se&t:"), sets);
    m_labelColumn = addChoice(u"labels"_s, Tr::tr("&Labels:"), {Tr::tr("Numbered")});
    m_dateOrder =
        addChoice(u"dateOrder"_s, Tr::tr("&Dates:"), detect + QStringList{Tr::tr("Day first"), Tr::tr("Month first")});
    m_linksByLabel = addSwitch(Tr::tr("Write &foreign keys as labels"), false);

    nextColumn();
    m_decimalMark =
        addChoice(u"decimalMark"_s, Tr::tr("Decimal &mark:"), detect + QStringList{Tr::tr("Point"), Tr::tr("Comma")});
    m_repeatedHeader = addChoice(u"repeatedHeader"_s, Tr::tr("&Repeated header:"),
                                 {Tr::tr("Refuse"), Tr::tr("Number it"), Tr::tr("Keep the first")});
    m_longRows = addChoice(u"longRows"_s, Tr::tr("L&ong rows:"),
                           {Tr::tr("Refuse"), Tr::tr("Cut off"), Tr::tr("Join to the last cell")});
    return columns;
}

ConvertOptions ConvertDialog::options() const
{
    return {.encoding = m_encoding->currentIndex() == 0 ? QByteArray() : m_encoding->currentText().toLatin1(),
            .layout = {m_separator->currentIndex() == 0 ? QChar() : separators[m_separator->currentIndex() - 1],
                       m_headerLine->value()},
            .set = m_set->currentText(),
            .labelColumn = m_labelColumn->currentIndex() <= 0 ? QString() : m_labelColumn->currentText(),
            .isFixture = m_keepsErb->isChecked(),
            .linksByLabel = m_linksByLabel->isChecked(),
            .dateOrder = DateOrder(m_dateOrder->currentIndex()),
            .decimalMark = DecimalMark(m_decimalMark->currentIndex()),
            .repeatedHeader = ConvertOptions::RepeatedHeader(m_repeatedHeader->currentIndex()),
            .longRows = ConvertOptions::LongRows(m_longRows->currentIndex())};
}

void ConvertDialog::convert()
{
    acceptButton()->setEnabled(false);
    if (!m_output->isModified())
        m_output->setText(m_workspace.snapshot()->pathForSet(m_set->currentText()));
    m_job.start(
        this,
        [path = m_path, bytes = m_bytes, chosen = options(), snapshot = m_workspace.snapshot()] {
            return convertCsv(path, bytes, chosen, snapshot.get());
        },
        [this](const Conversion& conversion) { showConversion(conversion); });
}

void ConvertDialog::showConversion(const Conversion& conversion)
{
    if (m_encoding->currentIndex() == 0)
        m_encoding->setItemText(0, Tr::tr("Detected: %1").arg(QString::fromUtf8(conversion.encoding.name)));
    if (m_separator->currentIndex() == 0)
        m_separator->setItemText(0, Tr::tr("Detected: %1")
                                        .arg(separatorNames().value(separators.indexOf(conversion.layout.separator),
                                                                    conversion.layout.separator)));
    if (m_headerLine->value() == 0)
        m_headerLine->setSpecialValueText(Tr::tr("Detected: %1").arg(conversion.layout.headerLine));
    const QString labelColumn = options().labelColumn;
    while (m_labelColumn->count() > 1)
        m_labelColumn->removeItem(1);
    m_labelColumn->addItems(conversion.header);
    m_labelColumn->setCurrentIndex(labelColumn.isEmpty() ? 0 : int(conversion.header.indexOf(labelColumn)) + 1);
    if (options().labelColumn != labelColumn)
        return convert();

    showTable(conversion);
    m_result = conversion.yaml;
    m_yaml->showText(u"preview.yml"_s, conversion.hasErrors() ? QString() : conversion.yaml);
    m_messages->clear();
    for (const Finding& finding : conversion.findings.mid(0, previewRows))
        new QListWidgetItem(iconOf(finding.severity),
                            Tr::tr("Line %1: %2").arg(QString::number(finding.position().line), finding.message),
                            m_messages);
    m_messages->setVisible(m_messages->count() > 0);
    acceptButton()->setEnabled(!conversion.hasErrors());
}

void ConvertDialog::showTable(const Conversion& conversion)
{
    m_table->clear();
    m_table->setColumnCount(int(conversion.header.size()));
    m_table->setRowCount(int(std::min(conversion.rows.size(), previewRows)));
    m_table->setHorizontalHeaderLabels(conversion.header);
    for (int row = 0; row < m_table->rowCount(); ++row) {
        for (int column = 0; column < std::min<qsizetype>(m_table->columnCount(), conversion.rows[row].size());
             ++column) {
            const QString& text = conversion.rows[row][column];
            auto* item = new QTableWidgetItem(text.isNull() ? u"NULL"_s : abridged(text));
            if (text.isNull())
                item->setForeground(dimmedText(palette()));
            m_table->setItem(row, column, item);
        }
    }
    m_table->resizeColumnsToContents();
}

FilePtr ConvertDialog::fileToAddTo() const
{
    const QString path = QDir(m_workspace.root()).relativeFilePath(QDir(m_workspace.root()).filePath(m_output->text()));
    const SetPtr set = setOfPath(*m_workspace.snapshot(), path);
    if (!set)
        return nullptr;
    const QList<FilePtr> files = set->allFiles();
    return *std::ranges::find(files, path, [](const FilePtr& file) { return file->source->path(); });
}

void ConvertDialog::accept()
{
    const QDir root(m_workspace.root());
    const QString output = root.filePath(m_output->text());
    const FilePtr file = m_adds->isChecked() ? fileToAddTo() : nullptr;
    if (!file)
        return writeOutputs(this, m_workspace, {{output, m_result}}, [this, output] { finish(output); });
    const QString path = file->source->path();
    auto changes =
        appendRecords(*setOfPath(*m_workspace.snapshot(), path), *file, m_result, root.relativeFilePath(m_path));
    if (!changes) {
        m_messages->addItem(new QListWidgetItem(iconOf(Severity::Error), changes.error().toString()));
        m_messages->show();
        return;
    }
    m_workspace.write(
        windowTitle(), [changes](const Snapshot& /*snapshot*/) { return changes; },
        [dialog = QPointer(this), output] {
            if (dialog)
                dialog->finish(output);
        });
}

void ConvertDialog::finish(const QString& output)
{
    Workspace& workspace = m_workspace;
    const QString set = m_set->currentText();
    const QDir root(workspace.root());
    // Two files with the same records would make every label a duplicate.
    if (isFixtureOf(m_path, workspace.snapshot().get()) &&
        output == root.filePath(workspace.snapshot()->pathForSet(set))) {
        askToConfirm(parentWidget(),
                     Tr::tr("Remove %1, now that its records are in YAML?").arg(QFileInfo(m_path).fileName()), {},
                     Tr::tr("Remove"), [&workspace, path = root.relativeFilePath(m_path)] {
                         workspace.write(Tr::tr("Remove"), [path](const Snapshot& snapshot) {
                             return removeConvertedFile(snapshot, path);
                         });
                     });
    }
    workspace.whenCurrent(&workspace, [&workspace, set] { workspace.navigateTo({set}); });
    Dialog::accept();
}

} // namespace fixtura::ui
