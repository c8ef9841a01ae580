#include "app/cli/command.h"
#include "app/lsp/server.h"

namespace fixtura::cli
{

Verb lspVerb()
{
    const QCommandLineOption stdio(u"stdio"_s, Tr::tr("Changes nothing; some editors pass it."));
    return {u"lsp"_s,
            {},
            Tr::tr("Serve an editor on standard input and output."),
            {stdio, {u"clientProcessId"_s, stdio.description(), u"NUMBER"_s}},
            [](const Invocation& /*invocation*/) -> Outcome {
                if (!lsp::Server().run())
                    return Exit::Failed;
                return Exit::Done;
            }};
}

} // namespace fixtura::cli
