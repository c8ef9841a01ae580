#include "ui/commands/commands.h"
#include "ui/dialogs/help_windows.h"
#include "ui/dialogs/settings_dialogs.h"

namespace fixtura::ui
{
namespace
{

class HelpCommands final : public Commands
{
public:
    explicit HelpCommands(const Parts& parts) : Commands(parts, Tr::tr("&Help"))
    {
        add(Command::Manual, Tr::tr("&Manual"), [this] { openManual(&m_parts.window); });
        add(Command::Keys, Tr::tr("&Keys"), [this] { openKeyList(m_parts.window); });
        add(Command::About, Tr::tr("About Fixtura"), [this] { openAbout(&m_parts.window); });
    }
};

} // namespace

std::unique_ptr<Commands> makeHelpCommands(const Parts& parts)
{
    return std::make_unique<HelpCommands>(parts);
}

} // namespace fixtura::ui
