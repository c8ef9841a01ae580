#include "ui/import/convert_dialog.h"

#include "core/edit/appending.h"
#include "core/ide/lookup.h"
#include "core/records/records.h"
#include "core/source/files.h"
#include "ui/dialogs/output_files.h"
#include "ui/editor/code_view.h"
#include "ui/import/sheet_widgets.h"
#include "ui/workspace/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace fixtura::ui
{

ConvertDialog::ConvertDialog(Workspace& workspace, QString path, QByteArray bytes, QWidget* parent)
    : Dialog(parent, Tr::tr("Export %1 to YAML").arg(QFileInfo(path).fileName()), Tr::tr("Write")),
      m_workspace(workspace), m_path(std::move(path)), m_bytes(std::move(bytes)), m_form(new SheetOptionsForm),
      m_output(new QLineEdit), m_adds(new QCheckBox(Tr::tr("&Add to the records that the file has"))),
      m_table(new SheetTable), m_yaml(new CodeView), m_messages(new MessageList)
{
    m_yaml->setAccessibleName(u"YAML"_s);
    m_yaml->setReadOnly(true);
    m_yaml->setFrameShape(QFrame::StyledPanel);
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
    connect(m_form, &SheetOptionsForm::changed, this, &ConvertDialog::convert);
    addOwnOptions();
    content->addWidget(m_form);
    content->addWidget(splitter, 1);
    content->addWidget(m_messages);
    content->addLayout(target);
    resize(1000, 640);
    convert();
}

void ConvertDialog::addOwnOptions()
{
    const Snapshot& snapshot = *m_workspace.snapshot();
    QStringList sets{setNameOfFile(m_path, &snapshot)};
    for (const Table& table : snapshot.app->schema.tables)
        sets.append(setNameFor(snapshot, table.name));
    sets.removeDuplicates();
    m_set = makeChoice(u"set"_s, sets);
    m_labelColumn = makeChoice(u"labels"_s, {Tr::tr("Numbered")});
    m_linksByLabel = new QCheckBox(Tr::tr("Write &foreign keys as labels"));
    m_keepsErb = new QCheckBox(Tr::tr("&Keep <% %> as ERB"));
    m_keepsErb->setChecked(isFixtureOf(m_path, &snapshot));
    QFormLayout& form = m_form->ownColumn();
    form.addRow(Tr::tr("Se&t:"), m_set);
    form.addRow(Tr::tr("&Labels:"), m_labelColumn);
    form.addRow(m_linksByLabel);
    form.addRow(m_keepsErb);
    for (const QComboBox* box : {m_set, m_labelColumn})
        connect(box, &QComboBox::activated, this, &ConvertDialog::convert);
    for (const QCheckBox* box : {m_linksByLabel, m_keepsErb})
        connect(box, &QCheckBox::toggled, this, &ConvertDialog::convert);
}

ConvertOptions ConvertDialog::options() const
{
    ConvertOptions chosen{.reading = m_form->options(),
                          .set = m_set->currentText(),
                          .isFixture = m_keepsErb->isChecked(),
                          .linksByLabel = m_linksByLabel->isChecked()};
    // The first choice is to number the records.
    if (m_labelColumn->currentIndex() > 0)
        chosen.labelColumn = m_labelColumn->currentText();
    return chosen;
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
    const Sheet& sheet = conversion.sheet;
    const QString labelColumn = options().labelColumn;
    while (m_labelColumn->count() > 1)
        m_labelColumn->removeItem(1);
    m_labelColumn->addItems(sheet.headers());
    m_labelColumn->setCurrentIndex(0);
    if (!labelColumn.isEmpty())
        m_labelColumn->setCurrentIndex(int(sheet.headers().indexOf(labelColumn)) + 1);
    if (options().labelColumn != labelColumn)
        return convert();

    m_table->showSheet(sheet);
    m_result = conversion.yaml;
    m_yaml->showText(u"preview.yml"_s, sheet.hasErrors() ? QString() : conversion.yaml);
    m_messages->showFindings(sheet.findings);
    acceptButton()->setEnabled(!sheet.hasErrors());
    // This may start the next conversion, and so comes last.
    m_form->showDetected(sheet);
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
    if (!changes)
        return m_messages->showFailure(changes.error());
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
