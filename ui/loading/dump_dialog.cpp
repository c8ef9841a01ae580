#include "ui/loading/dump_dialog.h"

#include "core/target/keys.h"
#include "ui/dialogs/output_files.h"
#include "ui/editor/code_view.h"
#include "ui/workspace/workspace.h"

#include <QCheckBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTreeWidget>

namespace fixtura::ui
{
namespace
{

enum DumpColumn { NameColumn, LeaveOutColumn, MaskColumn };

/// The new text around each edit, from the label of its record on, under a comment that tells where that is.
QString changedPassages(const FileEdits& file, qsizetype longest)
{
    const SourcePtr after = file.applied();
    const auto isIndented = [&](int offset) { return offset < after->size() && isBlank(after->text()[offset]); };
    QString text;
    int done = -1;
    for (const TextEdit& edit : file.inverse()) {
        if (edit.span.end <= done || text.size() > longest)
            continue;
        int begin = after->lineStart(edit.span.begin);
        while (begin > 0 && isIndented(begin))
            begin = after->lineStart(begin - int(after->lineBreak().size()));
        done = after->nextLineStart(std::max(edit.span.begin, edit.span.end - 1));
        while (isIndented(done))
            done = after->nextLineStart(done);
        text += u"# %1\n%2\n\n"_s.arg(placeOf(*after, begin), after->at({begin, done}).left(longest).trimmed());
    }
    return text.trimmed() + u'\n';
}

} // namespace

DumpDialog::DumpDialog(Workspace& workspace, QList<ConnectionSpec> databases, DumpOptions options, QWidget* parent)
    : Dialog(parent, Tr::tr("Make fixtures"), Tr::tr("Write")), m_workspace(workspace),
      m_databases(std::move(databases)), m_options(std::move(options)),
      m_columns(makeTree({Tr::tr("Column"), Tr::tr("Leave out"), Tr::tr("Mask")}, Tr::tr("Columns"))),
      m_merges(new QCheckBox(Tr::tr("&Add to the sets, and leave their other records alone"))),
      m_keepsIds(new QCheckBox(Tr::tr("&Keep ids"))), m_folder(new QLineEdit(workspace.snapshot()->folders.value(0))),
      m_productionName(new QLineEdit), m_preview(new CodeView), m_summary(plainLabel())
{
    m_merges->setChecked(true);
    m_keepsIds->setChecked(m_options.keepsIds);
    m_folder->setEnabled(false);
    m_columns->setRootIsDecorated(false);
    m_columns->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_preview->setReadOnly(true);
    m_preview->setAccessibleName(Tr::tr("Preview"));
    auto* splitter = new QSplitter;
    splitter->addWidget(m_columns);
    splitter->addWidget(m_preview);
    splitter->setSizes({4000, 6000});
    auto* form = new QFormLayout;
    form->addRow(m_merges);
    form->addRow(Tr::tr("&Folder:"), m_folder);
    form->addRow(m_keepsIds);
    content->addWidget(splitter, 1);
    content->addLayout(form);
    content->addWidget(m_productionName);
    content->addWidget(m_summary);
    m_productionName->setAccessibleName(Tr::tr("The name of the production database"));
    m_productionName->setPlaceholderText(m_productionName->accessibleName());
    m_productionName->hide();
    connect(m_productionName, &QLineEdit::textEdited, this, &DumpDialog::preview);
    resize(860, 560);
    connect(m_columns, &QTreeWidget::itemChanged, this, &DumpDialog::preview);
    connect(m_merges, &QCheckBox::toggled, m_folder, &QWidget::setDisabled);
    connect(m_merges, &QCheckBox::toggled, this, &DumpDialog::preview);
    connect(m_keepsIds, &QCheckBox::toggled, this, &DumpDialog::preview);
    preview();
}

/// A name stands for that column in every table, also in those that the rows lead to.
void DumpDialog::addColumns(const QStringList& names)
{
    const QSignalBlocker quiet(m_columns);
    for (const QString& name : names) {
        if (!m_columns->findItems(name, Qt::MatchExactly).isEmpty())
            continue;
        auto* item = new QTreeWidgetItem(m_columns, {name});
        item->setCheckState(LeaveOutColumn, Qt::Unchecked);
        item->setCheckState(MaskColumn, Qt::Unchecked);
    }
    fitColumns(m_columns);
}

void DumpDialog::preview()
{
    DumpOptions options = m_options;
    options.merges = m_merges->isChecked();
    options.keepsIds = m_keepsIds->isChecked();
    options.allowedProduction = m_productionName->text().trimmed();
    for (int row = 0; row < m_columns->topLevelItemCount(); ++row) {
        const QTreeWidgetItem* item = m_columns->topLevelItem(row);
        if (item->checkState(LeaveOutColumn) == Qt::Checked)
            options.leftOut.append(item->text(NameColumn));
        if (item->checkState(MaskColumn) == Qt::Checked)
            options.masked.append(item->text(NameColumn));
    }
    acceptButton()->setEnabled(false);
    m_job.start(
        this,
        [databases = m_databases, snapshot = m_workspace.snapshot(), project = m_workspace.options(), options] {
            DumpOptions withKeys = options;
            withKeys.decrypt = decrypting(snapshot->root, withEnvironmentOf(databases.first(), project));
            return dump(databases, *snapshot, withKeys);
        },
        [this, options](const Result<QList<DumpedSet>>& sets) {
            m_sets = sets.valueOr({});
            showPreview(m_sets, options);
            if (!sets)
                showError(sets.error());
            acceptButton()->setEnabled(bool(sets));
        });
}

void DumpDialog::showError(const Error& error)
{
    m_summary->setText(error.toString());
    for (const ConnectionSpec& spec : std::as_const(m_databases)) {
        if (error.message == refusalToDumpProduction(spec).message)
            m_productionName->show();
    }
}

void DumpDialog::showPreview(const QList<DumpedSet>& sets, const DumpOptions& options)
{
    constexpr qsizetype longest = 20'000;
    QStringList texts;
    QStringList counts;
    QStringList warnings;
    for (const DumpedSet& set : sets) {
        if (!options.merges)
            texts.append(u"# %1.yml\n%2"_s.arg(set.name, set.yaml.left(longest)));
        for (const FileEdits& file : set.edits.files())
            texts.append(changedPassages(file, longest));
        counts.append(set.name + u": "_s + set.describe(options));
        warnings += set.warnings;
        addColumns(set.columns);
    }
    m_preview->showText(u"preview.yml"_s, texts.join(u'\n'));
    m_summary->setText((QStringList{counts.join(u"; "_s)} + warnings.mid(0, 5)).join(u'\n'));
}

void DumpDialog::accept()
{
    if (m_merges->isChecked()) {
        m_workspace.edit(windowTitle(),
                         [changes = changesOf(m_sets)](const Snapshot& /*snapshot*/) { return changes; });
        return Dialog::accept();
    }
    QMap<QString, QString> texts;
    for (const DumpedSet& set : std::as_const(m_sets))
        texts.insert(QDir(QDir(m_workspace.root()).filePath(m_folder->text())).filePath(set.name + u".yml"_s),
                     set.yaml);
    writeOutputs(this, m_workspace, texts, [this] { Dialog::accept(); });
}

} // namespace fixtura::ui
