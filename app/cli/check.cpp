#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/base/json.h"
#include "core/project/loading.h"

#include <QDir>

namespace fixtura::cli
{
namespace
{

QString asJson(const OpenProject& project, const Findings& findings)
{
    Value::List list;
    for (const Finding& finding : findings) {
        const Position place = finding.position();
        list.emplace_back(Value::Map{{u"severity"_s, nameOf(finding.severity)},
                                     {u"rule"_s, nameOf(finding.rule)},
                                     {u"file"_s, project.pathOf(finding)},
                                     {u"line"_s, place.line},
                                     {u"column"_s, place.column},
                                     {u"message"_s, finding.message}});
    }
    return toJson(list, JsonStyle::Indented);
}

/// GitHub wants the path from the checkout, which is where a workflow's step runs.
QString asAnnotation(const OpenProject& project, const Finding& finding)
{
    const auto escaped = [](QString text) {
        return text.replace(u'%', u"%25"_s).replace(u'\r', u"%0D"_s).replace(u'\n', u"%0A"_s);
    };
    const QString fromHere = QDir::current().relativeFilePath(QDir(project.root).filePath(finding.file()));
    const QString path = escaped(fromHere.startsWith(u"../") ? project.pathOf(finding) : fromHere)
                             .replace(u':', u"%3A"_s)
                             .replace(u',', u"%2C"_s);
    const Position place = finding.position();
    return u"::%1 file=%2,line=%3,col=%4,title=%5::%6"_s.arg(
        finding.severity == Severity::Note ? u"notice"_s : nameOf(finding.severity), path, QString::number(place.line),
        QString::number(place.column), nameOf(finding.rule), escaped(finding.message));
}

Outcome check(const Invocation& invocation)
{
    const QString format = invocation.value(u"format"_s);
    if (format != u"text" && format != u"json" && format != u"github")
        return wrongUsage(Tr::tr("--format takes one of: %1.").arg(u"text, json, github"_s));
    const auto project = OpenProject::open(invocation);
    FIXTURA_TRY(project);
    const SnapshotPtr snapshot = project->evaluate(Project::Purpose::Preview);
    const Findings& findings = snapshot->findings;
    const int errors = countOf(findings, Severity::Error);
    const int warnings = countOf(findings, Severity::Warning);

    if (format == u"json")
        printLine(asJson(*project, findings));
    for (const Finding& finding : format == u"json" ? Findings() : findings)
        printLine(format == u"text" ? project->describe(finding) : asAnnotation(*project, finding));
    FIXTURA_TRY(chooseSets(*snapshot, {}));
    if (format != u"json")
        printError(u"%1, %2, %3"_s.arg(Tr::tr("%n set(s)", nullptr, int(snapshot->sets.size())),
                                       Tr::tr("%n error(s)", nullptr, errors),
                                       Tr::tr("%n warning(s)", nullptr, warnings)));
    return errors > 0 || (warnings > 0 && invocation.isSet(u"strict"_s)) ? Exit::Failed : Exit::Done;
}

} // namespace

Verb checkVerb()
{
    const QList<QCommandLineOption> options = {
        {u"format"_s, Tr::tr("One of: %1.").arg(u"text, json, github"_s), u"FORMAT"_s, u"text"_s},
        {u"strict"_s, Tr::tr("Fail on warnings too.")}};
    return {u"check"_s, u"DIR"_s, Tr::tr("Report the mistakes in the fixtures."), options + projectOptions(), check};
}

} // namespace fixtura::cli
