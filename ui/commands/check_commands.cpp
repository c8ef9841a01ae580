#include "core/base/ranges.h"
#include "core/check/baseline.h"
#include "core/edit/overwriting.h"
#include "core/records/fixes.h"
#include "core/records/records.h"
#include "ui/commands/commands.h"
#include "ui/dialogs/settings_dialogs.h"
#include "ui/panels/panels.h"
#include "ui/panels/problems_panel.h"
#include "ui/workspace/workspace.h"

namespace fixtura::ui
{
namespace
{

class CheckCommands final : public Commands
{
public:
    explicit CheckCommands(const Parts& parts) : Commands(parts, Tr::tr("&Check")), m_workspace(parts.workspace)
    {
        add(Command::FixSafely, Tr::tr("&Fix What Needs No Judgement"),
            [this] { m_workspace.whenCurrent(this, [this] { fixSafely(); }); });
        add(Command::AcceptProblems, Tr::tr("&Accept the Present Problems"),
            [this] { m_workspace.whenFinal(this, [this] { acceptProblems(); }); });
        add(Command::Validate, Tr::tr("Run the Models' &Validations"), [this] { validate(); });
    }

private:
    void fixSafely()
    {
        const Findings fixable = safelyFixable(*m_workspace.snapshot());
        m_workspace.edit(
            Tr::tr("Fix"), [fixable](const Snapshot& snapshot) { return applyFirstFixes(snapshot, fixable); },
            [this, count = int(fixable.size())] {
                m_workspace.announce(Tr::tr("Fixed %n finding(s).", nullptr, count));
            });
    }

    void acceptProblems()
    {
        const QString path = baselineOf(Settings::read(m_workspace.root()));
        m_workspace.write(
            Tr::tr("Write %1").arg(path),
            [this, path](const Snapshot& snapshot) {
                return overwriteFiles(snapshot.root, {{path, Baseline::textOf(snapshot)}},
                                      m_workspace.documents().unsaved());
            },
            [this, path] {
                m_workspace.announce(
                    Tr::tr("%1 now lists the present problems, so only new ones are shown.").arg(path));
            });
    }

    void validate()
    {
        if (!m_workspace.options().appCommand.isEmpty())
            return validateWithOwnRails();
        chooseAppRails(&m_parts.window, m_workspace, RailsChoice::OwnRails, [this] {
            if (!m_workspace.options().appCommand.isEmpty())
                validateWithOwnRails();
        });
    }

    void validateWithOwnRails()
    {
        m_workspace.validate(this, [this] {
            const Snapshot& snapshot = *m_workspace.snapshot();
            if (snapshot.app->isFromApp && !hasItem(snapshot.allFindings, Rule::InvalidRecord, &Finding::rule))
                m_workspace.announce(Tr::tr("No validation fails."));
            else
                Panels::reveal(*m_parts.panels.problems);
        });
    }

    Workspace& m_workspace;
};

} // namespace

std::unique_ptr<Commands> makeCheckCommands(const Parts& parts)
{
    return std::make_unique<CheckCommands>(parts);
}

} // namespace fixtura::ui
