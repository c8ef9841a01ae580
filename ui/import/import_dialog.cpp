#include "ui/import/import_dialog.h"

#include "core/base/ranges.h"
#include "core/import/file_roles.h"
#include "core/new_records/new_sets.h"
#include "ui/editor/code_view.h"
#include "ui/import/column_mapping.h"
#include "ui/import/sheet_widgets.h"
#include "ui/support/theme.h"
#include "ui/workspace/workspace.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTextBlock>

namespace fixtura::ui
{
namespace
{

QStringList setsToImportInto(const Snapshot& snapshot)
{
    QStringList names;
    for (const SetPtr& set : snapshot.sets)
        names.append(set->name);
    for (const Table& table : snapshot.app->schema.tables) {
        if (snapshot.setsOfTable(table.name).isEmpty())
            names.append(setNameFor(snapshot, table.name));
    }
    names.sort();
    return names;
}

QString wordFor(ImportedRow::Kind kind)
{
    switch (kind) {
    case ImportedRow::Kind::Added: return Tr::tr("Added");
    case ImportedRow::Kind::Changed: return Tr::tr("Changed");
    case ImportedRow::Kind::Unchanged: return Tr::tr("Unchanged");
    }
    Q_UNREACHABLE();
}

} // namespace

ImportDialog::ImportDialog(Workspace& workspace, QString path, QByteArray bytes, const QString& set, QWidget* parent)
    : Dialog(parent, Tr::tr("Import %1").arg(QFileInfo(path).fileName()), Tr::tr("&Import")), m_workspace(workspace),
      m_path(std::move(path)), m_bytes(std::move(bytes)), m_form(new SheetOptionsForm), m_mapping(new ColumnMapping),
      m_rows(makeTree({Tr::tr("Line"), Tr::tr("Outcome"), Tr::tr("Record"), Tr::tr("Values")}, Tr::tr("Records"))),
      m_text(new CodeView), m_table(new SheetTable), m_messages(new MessageList), m_summary(plainLabel())
{
    const Snapshot& snapshot = *workspace.snapshot();
    QStringList sets = setsToImportInto(snapshot);
    const QString named = setNameOfFile(m_path, &snapshot);
    if (!snapshot.app->schema.isKnown() && !sets.contains(named))
        sets.append(named);
    m_set = makeChoice(u"set"_s, sets);
    if (sets.contains(named))
        m_set->setCurrentText(named);
    else
        m_set->setCurrentText(set);
    m_form->ownColumn().addRow(Tr::tr("Into se&t:"), m_set);
    m_summary->setObjectName(u"summary"_s);
    m_rows->setObjectName(u"importedRows"_s);
    m_rows->setRootIsDecorated(false);
    m_text->setAccessibleName(Tr::tr("Text"));
    m_text->setReadOnly(true);
    auto* views = new QTabWidget;
    views->addTab(m_rows, Tr::tr("Records"));
    views->addTab(m_text, Tr::tr("Text"));
    views->addTab(m_table, Tr::tr("Sheet"));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_mapping);
    splitter->addWidget(views);
    splitter->setSizes({4500, 5500});
    content->addWidget(m_form);
    content->addWidget(splitter, 1);
    content->addWidget(m_messages);
    content->addWidget(m_summary);
    resize(1000, 690);

    const auto startAfresh = [this] {
        m_mapping->forgetChoices();
        plan();
    };
    connect(m_set, &QComboBox::activated, this, startAfresh);
    connect(m_form, &SheetOptionsForm::changed, this, &ImportDialog::plan);
    connect(m_mapping, &ColumnMapping::changed, this, &ImportDialog::plan);
    connect(&workspace, &Workspace::snapshotChanged, this, &ImportDialog::plan);
    connect(&workspace, &Workspace::failed, this, [this](const Error& error) {
        if (std::exchange(m_isApplying, false))
            m_messages->showFailure(m_import.inSheet(error));
    });
    plan();
}

ImportDialog::Preview ImportDialog::makePreview(const Snapshot& snapshot, const QString& path, const QByteArray& bytes,
                                                const ImportOptions& options)
{
    Preview preview{planImport(snapshot, path, bytes, options)};
    const auto set = setToFill(snapshot, options.set);
    if (!set)
        return preview;
    preview.keys = keysOf(**set);
    for (const FilePtr& file : (*set)->files) {
        const FileEdits edits = preview.import.changes.files().value(file->source->path());
        if (!edits.edits.isEmpty() && !preview.text) {
            preview.text = edits.applied();
            preview.firstChangedLine = preview.text->positionOf(edits.sorted().first().span.begin).line;
        }
    }
    return preview;
}

void ImportDialog::plan()
{
    if (m_isApplying)
        return;
    acceptButton()->setEnabled(false);
    ImportOptions options{.reading = m_form->options(), .set = m_set->currentText(), .isPreview = true};
    m_mapping->addChoices(options);
    m_job.start(
        this,
        [snapshot = m_workspace.snapshot(), path = m_path, bytes = m_bytes, options] {
            return makePreview(*snapshot, path, bytes, options);
        },
        [this](const Preview& preview) { showPreview(preview); });
}

void ImportDialog::showPreview(const Preview& preview)
{
    m_import = preview.import;
    m_mapping->showColumns(m_import, preview.keys);
    m_table->showSheet(m_import.sheet);
    m_messages->showFindings(m_import.sheet.findings);
    if (m_import.sheet.hasErrors())
        m_summary->setText(Tr::tr("Nothing can be imported yet."));
    else
        m_summary->setText(m_import.summary());
    showRows();
    if (preview.text)
        m_text->showText(preview.text->path(), preview.text->text());
    else
        m_text->showText({}, {});
    m_text->setTextCursor(
        QTextCursor(m_text->document()->findBlockByNumber(std::max(preview.firstChangedLine - 1, 0))));
    m_text->centerCursor();
    acceptButton()->setEnabled(!m_import.changes.isEmpty());
    // This may start the next preview, and so comes last.
    m_form->showDetected(m_import.sheet);
}

void ImportDialog::showRows()
{
    constexpr qsizetype mostShown = 1000;
    QList<ImportedRow> rows = m_import.rows;
    // In a long sheet, the few corrections must not be lost among the rest.
    std::ranges::stable_sort(rows, {}, &ImportedRow::kind);
    m_rows->clear();
    for (const ImportedRow& row : rows.mid(0, mostShown)) {
        auto* item = new QTreeWidgetItem(
            m_rows, {QString::number(row.line), wordFor(row.kind), row.label, row.describeFields().join(u", "_s)});
        item->setToolTip(3, plainToolTip(row.describeFields().join(u'\n')));
        for (int column = 0; column < m_rows->columnCount(); ++column) {
            if (row.kind == ImportedRow::Kind::Unchanged || column == 0)
                item->setForeground(column, dimmedText(palette()));
        }
        if (row.kind == ImportedRow::Kind::Changed)
            item->setForeground(1, colourOf(Severity::Warning));
    }
    if (rows.size() > mostShown)
        new QTreeWidgetItem(m_rows, {{}, {}, Tr::tr("%n more", nullptr, int(rows.size() - mostShown))});
    fitColumns(m_rows, 240);
}

void ImportDialog::accept()
{
    m_isApplying = true;
    acceptButton()->setEnabled(false);
    Location place{m_set->currentText()};
    const auto isTouched = [](const ImportedRow& row) { return row.kind != ImportedRow::Kind::Unchanged; };
    if (const ImportedRow* touched = findItemIf(m_import.rows, isTouched))
        place.label = touched->label;
    m_workspace.edit(
        windowTitle(), [changes = m_import.changes](const Snapshot& /*snapshot*/) { return changes; },
        [&workspace = m_workspace, dialog = QPointer(this), place, summary = m_import.summary()] {
            workspace.navigateTo(place);
            workspace.announce(place.set + u": "_s + summary);
            if (dialog)
                dialog->Dialog::accept();
        });
}

} // namespace fixtura::ui
