#include "core/base/identify.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"

namespace fixtura::cli
{

Verb identifyVerb()
{
    return {u"identify"_s,
            u"LABEL"_s,
            Tr::tr("Print the id that Rails makes of a label."),
            {{u"uuid"_s, Tr::tr("For a uuid column.")}},
            [](const Invocation& invocation) -> Outcome {
                printLine(idOfLabel(invocation.argument(0), invocation.isSet(u"uuid"_s)).toString());
                return Exit::Done;
            }};
}

} // namespace fixtura::cli
