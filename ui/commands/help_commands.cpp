#include "ui/commands/commands.h"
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
        add(Command::About, Tr::tr("About Fixtura"), [this] { openAbout(&m_parts.window); });
    }
};

} // namespace

std::unique_ptr<Commands> makeHelpCommands(const Parts& parts)
{
    return std::make_unique<HelpCommands>(parts);
}

} // namespace fixtura::ui
