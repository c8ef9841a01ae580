#include "core/project/demo.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"

namespace fixtura::cli
{
namespace
{

Outcome copyDemo(const Invocation& invocation)
{
    Result<QString> folder = invocation.argument(0);
    if (folder->isEmpty())
        folder = demoFolder();
    FIXTURA_TRY(folder);
    FIXTURA_TRY(writeDemo(*folder));
    printLine(*folder);
    return Exit::Done;
}

} // namespace

Verb demoVerb()
{
    return {.name = u"demo"_s,
            .arguments = u"[DIR]"_s,
            .summary = Tr::tr("Write a copy of the demo app, and print where it is."),
            .run = copyDemo,
            .makesProject = true};
}

} // namespace fixtura::cli
