#include "ui/records/delete_dialog.h"

#include "core/ide/queries.h"
#include "ui/records/place_tree.h"
#include "ui/support/background.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QRadioButton>

namespace fixtura::ui
{
namespace
{

struct Consequences {
    QList<Reference> references;
    /// For each set, how many of its records would go too.
    QMap<QString, int> dependents;
    QStringList possibleReplacements;
};

/// Who, apart from the records themselves, refers to them.
QList<Reference> referrersOf(const Snapshot& snapshot, const QString& set, const QStringList& labels,
                             const Sources& unsaved)
{
    // Each record costs a pass over all links and tests, so of a large selection only the first are looked up.
    constexpr qsizetype mostRecords = 50;
    QList<Reference> references;
    for (const QString& label : labels.mid(0, mostRecords)) {
        if (const auto row = snapshot.requireRow(set, label))
            references += referencesTo(snapshot, *row, unsaved);
    }
    references.removeIf(
        [&](const Reference& reference) { return reference.set == set && labels.contains(reference.label); });
    return references;
}

Consequences consequencesOf(const Snapshot& snapshot, const Removal& removal, const Sources& unsaved)
{
    Consequences found{referrersOf(snapshot, removal.set, removal.labels, unsaved)};
    const SetPtr set = snapshot.set(removal.set);
    if (!set || found.references.isEmpty())
        return found;
    for (const RowRef row : dependentsOf(snapshot, removal.set, removal.labels))
        ++found.dependents[row.set->name];
    for (int row = 0; row < set->rowCount(); ++row) {
        if (!removal.labels.contains(set->labelOf(row)))
            found.possibleReplacements.append(set->labelOf(row));
    }
    return found;
}

QString titleOfRemoval(const Removal& removal)
{
    return Tr::tr("Delete %n record(s)", nullptr, int(removal.labels.size()));
}

void applyRemoval(Workspace& workspace, const Removal& removal)
{
    workspace.edit(titleOfRemoval(removal), [&workspace, removal](const Snapshot& snapshot) {
        return removeWithReferrers(snapshot, removal, workspace.documents().unsaved());
    });
}

class DeleteDialog final : public Dialog
{
public:
    DeleteDialog(QWidget* parent, const Removal& removal, const Consequences& consequences)
        : Dialog(parent, titleOfRemoval(removal), Tr::tr("Delete")), m_removal(removal),
          m_repoints(new QRadioButton(Tr::tr("&Point them at:"), this)), m_replacement(new QComboBox(this)),
          m_deletes(new QRadioButton(Tr::tr("Delete them &too, and take it out of lists"), this))
    {
        const QList<Reference>& references = consequences.references;
        auto* list = new PlaceTree({Tr::tr("Place"), Tr::tr("Record"), Tr::tr("Field")}, Tr::tr("References"));
        list->addReferences(nullptr, references);
        list->setRootIsDecorated(false);
        fitColumns(list, 210);
        content->addWidget(plainLabel(
            Tr::tr("Deleting %1 leaves %n reference(s) pointing at nothing.", nullptr, int(references.size()))
                .arg(abridged(removal.labels.join(u", "_s), 120))));
        content->addWidget(list, 1);
        content->addWidget(makeChoices(consequences));
        resize(700, 460);
    }

    [[nodiscard]] Removal removal() const
    {
        Removal chosen = m_removal;
        chosen.replacement = m_replacement->currentText();
        if (m_repoints->isChecked())
            chosen.referrers = Removal::Referrers::Repointed;
        else if (m_deletes->isChecked())
            chosen.referrers = Removal::Referrers::Deleted;
        return chosen;
    }

private:
    QWidget* makeChoices(const Consequences& consequences)
    {
        QStringList counts;
        int total = 0;
        for (auto set = consequences.dependents.cbegin(); set != consequences.dependents.cend(); ++set) {
            counts.append(u"%1 (%2)"_s.arg(set.key(), QString::number(*set)));
            total += *set;
        }
        auto* leaves = new QRadioButton(Tr::tr("&Leave them as they are"));
        leaves->setChecked(true);
        m_repoints->setObjectName(u"repoint"_s);
        m_deletes->setObjectName(u"deleteToo"_s);
        m_replacement->addItems(consequences.possibleReplacements);
        m_replacement->setAccessibleName(m_repoints->text());
        m_repoints->setEnabled(m_replacement->count() > 0);
        connect(m_replacement, &QComboBox::activated, m_repoints, &QRadioButton::click);
        QLabel* dependents =
            plainLabel(Tr::tr("%n record(s)", nullptr, total) + u": "_s + abridged(counts.join(u", "_s), 90));
        dependents->setToolTip(plainToolTip(counts.join(u'\n')));
        dependents->setForegroundRole(QPalette::PlaceholderText);

        auto* choices = new QWidget(this);
        auto* grid = new QGridLayout(choices);
        grid->setContentsMargins({});
        grid->addWidget(leaves, 0, 0, 1, 2);
        grid->addWidget(m_repoints, 1, 0);
        grid->addWidget(m_replacement, 1, 1);
        grid->addWidget(m_deletes, 2, 0);
        grid->addWidget(dependents, 2, 1);
        grid->setColumnStretch(1, 1);
        dependents->setVisible(total > 0);
        const qsizetype inTests = std::ranges::count(consequences.references, QString(), &Reference::set);
        if (inTests > 0)
            grid->addWidget(plainLabel(Tr::tr("Test code stays as it is.")), 3, 0, 1, 2);
        choices->setVisible(inTests < consequences.references.size());
        return choices;
    }

    Removal m_removal;
    QRadioButton* m_repoints;
    QComboBox* m_replacement;
    QRadioButton* m_deletes;
};

} // namespace

void deleteRecords(QWidget* parent, Workspace& workspace, const Removal& removal)
{
    inBackground(
        parent,
        [snapshot = workspace.snapshot(), removal, unsaved = workspace.documents().unsaved()] {
            return consequencesOf(*snapshot, removal, unsaved);
        },
        [parent, &workspace, removal](const Consequences& consequences) {
            if (consequences.references.isEmpty() && removal.labels.size() == 1)
                return applyRemoval(workspace, removal);
            auto* dialog = new DeleteDialog(parent, removal, consequences);
            QObject::connect(dialog, &QDialog::accepted, &workspace,
                             [dialog, &workspace] { applyRemoval(workspace, dialog->removal()); });
            dialog->open();
        });
}

} // namespace fixtura::ui
