#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/json.h"
#include "core/export/row_export.h"
#include "core/load/loading.h"

namespace fixtura::cli
{
namespace
{

Value entryOf(const ConnectionSpec& spec, const QStringList& sets)
{
    Value host;
    if (!spec.isFile())
        host = spec.serverName();
    return Value::Map{{u"name"_s, spec.name},
                      {u"adapter"_s, spec.adapter()},
                      {u"host"_s, host},
                      {u"database"_s, spec.database},
                      {u"sets"_s, Value::fromStrings(sets)}};
}

Outcome listDatabases(const Invocation& invocation)
{
    const auto format = invocation.choice(u"format"_s, {u"text"_s, u"json"_s});
    FIXTURA_TRY(format);
    auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    FIXTURA_TRY(project->followFixtureVariables());
    const auto databases = databasesOf(invocation, project->root);
    FIXTURA_TRY(databases);

    const auto [sets, refusals] = destinationsOf(project->evaluate(Project::Purpose::FirstLook)->sets, *databases);
    for (const QString& refusal : refusals)
        printError(refusal);
    Value::List entries;
    for (qsizetype place = 0; place < databases->size(); ++place) {
        const ConnectionSpec& spec = databases->at(place);
        if (spec.refusal)
            continue;
        entries.push_back(entryOf(spec, sets[place]));
        if (*format == u"text") {
            printLine(asOneSafeLine(QString(spec.name + u"  "_s + spec.toUrl()).trimmed()));
            QString names = sets[place].join(u", "_s);
            if (names.isEmpty())
                names = Tr::tr("No set goes here.");
            printLine(u"    "_s + asOneSafeLine(names));
        }
    }
    if (*format == u"json")
        printLine(toJson(entries, JsonStyle::Indented));
    if (refusals.isEmpty())
        return Exit::Done;
    return Exit::Failed;
}

} // namespace

Verb databasesVerb()
{
    const QCommandLineOption format(u"format"_s, Tr::tr("One of: %1.").arg(u"text, json"_s), u"FORMAT"_s, u"text"_s);
    return {u"databases"_s, u"[DIR]"_s, Tr::tr("Tell where each set would go, without connecting."),
            QList{format} + databaseOptions() + projectOptions(), listDatabases};
}

} // namespace fixtura::cli
