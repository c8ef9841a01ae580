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
                const QString label = invocation.argument(0);
                printLine(invocation.isSet(u"uuid"_s) ? identifyUuid(label) : QString::number(identify(label)));
                return Exit::Done;
            }};
}

} // namespace fixtura::cli
