#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/json.h"
#include "core/load/loading.h"
#include "core/transfer/row_export.h"

namespace fixtura::cli
{
namespace
{

Value entryOf(const ConnectionSpec& spec, const QStringList& sets)
{
    return Value::Map{{u"name"_s, spec.name},
                      {u"adapter"_s, spec.adapter()},
                      {u"host"_s, spec.isFile() ? Value() : Value(spec.serverName())},
                      {u"database"_s, spec.database},
                      {u"sets"_s, Value::fromStrings(sets)}};
}

Outcome listDatabases(const Invocation& invocation)
{
    const QString format = invocation.value(u"format"_s);
    if (format != u"text" && format != u"json")
        return wrongUsage(Tr::tr("--format takes one of: %1.").arg(u"text, json"_s));
    const auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const auto databases = databasesOf(invocation, project->root);
    FIXTURA_TRY(databases);

    Exit exit = Exit::Done;
    QList<QStringList> sets(databases->size());
    for (const SetPtr& set : project->evaluate(Project::Purpose::FirstLook)->sets) {
        if (const auto place = databaseOfModel(*databases, set->model)) {
            sets[*place].append(set->name);
        } else {
            printError(set->name + u": "_s + place.error().toString());
            exit = Exit::Failed;
        }
    }
    Value::List entries;
    for (qsizetype place = 0; place < databases->size(); ++place) {
        const ConnectionSpec& spec = databases->at(place);
        if (spec.refusal)
            continue;
        entries.push_back(entryOf(spec, sets[place]));
        if (format == u"text") {
            printLine(asOneSafeLine(QString(spec.name + u"  "_s + spec.toUrl()).trimmed()));
            printLine(u"    "_s +
                      asOneSafeLine(sets[place].isEmpty() ? Tr::tr("No set goes here.") : sets[place].join(u", "_s)));
        }
    }
    if (format == u"json")
        printLine(toJson(entries, JsonStyle::Indented));
    return exit;
}

} // namespace

Verb databasesVerb()
{
    const QCommandLineOption format(u"format"_s, Tr::tr("One of: %1.").arg(u"text, json"_s), u"FORMAT"_s, u"text"_s);
    return {u"databases"_s, u"[DIR]"_s, Tr::tr("Tell where each set would go, without connecting."),
            QList{format} + databaseOptions() + projectOptions(), listDatabases};
}

} // namespace fixtura::cli
