#include "core/project/demo.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"

namespace fixtura::cli
{

Verb demoVerb()
{
    return {u"demo"_s,
            u"[DIR]"_s,
            Tr::tr("Write a copy of the demo app, and print where it is."),
            {},
            [](const Invocation& invocation) -> Outcome {
                const auto folder = invocation.argument(0).isEmpty() ? demoFolder() : invocation.argument(0);
                FIXTURA_TRY(folder);
                FIXTURA_TRY(writeDemo(*folder));
                printLine(*folder);
                return Exit::Done;
            }};
}

} // namespace fixtura::cli
