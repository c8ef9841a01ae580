#include "ui/dialogs/dump_dialog.h"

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

enum DumpColumn { NameColumn, LeaveOutColumn, MaskColumn };

DumpDialog::DumpDialog(Workspace& workspace, QList<ConnectionSpec> databases, DumpOptions options, QWidget* parent)
    : Dialog(parent, Tr::tr("Make fixtures"), Tr::tr("Write")), m_workspace(workspace),
      m_databases(std::move(databases)), m_options(std::move(options)),
      m_columns(makeTree({Tr::tr("Column"), Tr::tr("Leave out"), Tr::tr("Mask")}, Tr::tr("Columns"))),
      m_merges(new QCheckBox(Tr::tr("&Add to the sets, and leave their other records alone"))),
      m_keepsIds(new QCheckBox(Tr::tr("&Keep ids"))), m_folder(new QLineEdit(workspace.snapshot()->folders.value(0))),
      m_preview(new CodeView), m_summary(plainLabel())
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
    content->addWidget(m_summary);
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
            DumpOptions decrypting = options;
            decrypting.askOwnRails = askingOwnRails(snapshot->root, withKeysOf(databases.first(), project));
            return dump(databases, *snapshot, decrypting);
        },
        [this, options](const Result<QList<DumpedSet>>& sets) {
            m_sets = sets ? *sets : QList<DumpedSet>();
            showPreview(m_sets, options);
            if (!sets)
                m_summary->setText(sets.error().toString());
            acceptButton()->setEnabled(bool(sets));
        });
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
            texts.append(u"# %1\n%2"_s.arg(file.source->path(), file.applied()->text().right(longest)));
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
        EditSet edits;
        for (const DumpedSet& set : std::as_const(m_sets))
            edits.add(set.edits);
        m_workspace.edit(windowTitle(), [edits](const Snapshot& /*snapshot*/) { return edits; });
        return Dialog::accept();
    }
    QMap<QString, QString> texts;
    for (const DumpedSet& set : std::as_const(m_sets))
        texts.insert(QDir(QDir(m_workspace.root()).filePath(m_folder->text())).filePath(set.name + u".yml"_s),
                     set.yaml);
    writeOutputs(this, m_workspace, texts, [this] { Dialog::accept(); });
}

} // namespace fixtura::ui
