#include "app/cli/changing_files.h"
#include "app/cli/terminal.h"
#include "core/changes/trial.h"
#include "core/source/files.h"
#include "core/transfer/csv_to_yaml.h"
#include "core/transfer/upgrade.h"

#include <QDir>

#include <algorithm>

namespace fixtura::cli
{
namespace
{

/// The words are in the order of the enum, after its default.
template <typename Choice>
Result<std::monostate, Stop> readChoice(const Invocation& invocation, const QString& option, const QStringList& words,
                                        Choice& choice)
{
    choice = Choice(words.indexOf(invocation.value(option)) + 1);
    if (invocation.isSet(option) && choice == Choice())
        return wrongUsage(Tr::tr("--%1 takes one of: %2.").arg(option, words.join(u", "_s)));
    return {};
}

Result<ConvertOptions, Stop> readOptions(const Invocation& invocation)
{
    static const QHash<QString, QString> separators = {
        {u"tab"_s, u"\t"_s}, {u"\\t"_s, u"\t"_s}, {u"comma"_s, u","_s}, {u"semicolon"_s, u";"_s}};
    const QString separator = separators.value(invocation.value(u"separator"_s), invocation.value(u"separator"_s));
    ConvertOptions options{
        .encoding = invocation.value(u"encoding"_s).toUtf8(),
        .layout = {separator.isEmpty() ? QChar() : separator[0], invocation.value(u"header-line"_s).toInt()},
        .set = invocation.value(u"set"_s),
        .labelColumn = invocation.value(u"label-column"_s),
        .linksByLabel = invocation.isSet(u"references"_s)};
    if (separator.size() > 1 || (invocation.isSet(u"header-line"_s) && options.layout.headerLine < 1))
        return wrongUsage(Tr::tr("--separator takes one character or \"tab\", and --header-line a line number."));
    FIXTURA_TRY(readChoice(invocation, u"date-order"_s, {u"dmy"_s, u"mdy"_s}, options.dateOrder));
    FIXTURA_TRY(readChoice(invocation, u"decimal"_s, {u"point"_s, u"comma"_s}, options.decimalMark));
    FIXTURA_TRY(readChoice(invocation, u"repeated-header"_s, {u"number"_s, u"drop"_s}, options.repeatedHeader));
    FIXTURA_TRY(readChoice(invocation, u"long-rows"_s, {u"cut"_s, u"join"_s}, options.longRows));
    return options;
}

/// A folder of single-file fixtures, or a YAML file in the name/data layout.
Result<QString> convertOldSet(const QString& path)
{
    const QString real = inRealFolder(path);
    const auto root = findProjectRoot(QFileInfo(real).path());
    FIXTURA_TRY(root);
    OpenProject project{*root, *root};
    const SnapshotPtr snapshot = project.evaluate();
    const QString relative = QDir(*root).relativeFilePath(real);
    const auto isGiven = [&](const FilePtr& file) {
        return file->source->path() == relative || file->source->path().startsWith(relative + u'/');
    };
    for (const SetPtr& set : snapshot->sets) {
        if (!std::ranges::any_of(set->allFiles(), isGiven))
            continue;
        project.printFindings(*snapshot, {set}, Severity::Error);
        const auto upgrade = planUpgrade(*snapshot, *set);
        FIXTURA_TRY(upgrade);
        FIXTURA_TRY(tryOut(upgrade->changes, *project.reader, *snapshot));
        return upgrade->yaml;
    }
    return Error{Tr::tr("This is neither a CSV file nor a fixture set."), path};
}

Result<QByteArray> readStandardInput(qint64 mostMegabytes)
{
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly))
        return Error{input.errorString(), u"-"_s};
    return readAll(input, mostMegabytes);
}

/// Null if none is named, and the file lies in none.
Result<SnapshotPtr> projectFor(const Invocation& invocation, const QString& path)
{
    const bool isNamed = invocation.isSet(u"project"_s);
    if (!isNamed && path.isEmpty())
        return SnapshotPtr();
    const auto root = isNamed ? findMeantProject(invocation.value(u"project"_s)) : findProjectRoot(path);
    FIXTURA_TRY(root);
    // The folder that a download happens to lie in is no project, and may be huge.
    const bool isProject = isNamed || *root != QFileInfo(path).dir().canonicalPath() || hasSchemaFile(*root) ||
                           root->endsWith(u"/fixtures");
    return isProject ? OpenProject{*root, *root}.evaluate() : nullptr;
}

Result<QString, Stop> convertFile(const Invocation& invocation)
{
    const QString path = invocation.argument(0);
    auto options = readOptions(invocation);
    FIXTURA_TRY(options);
    if (QFileInfo(path).isDir() || formatOfPath(path) == Format::Yaml) {
        const auto yaml = convertOldSet(path);
        if (!yaml)
            return Stop(yaml.error());
        return *yaml;
    }
    const bool isPiped = path == u"-" || path == u"/dev/stdin";
    const auto project = projectFor(invocation, isPiped ? QString() : path);
    if (!project)
        return Stop(project.error());
    const qint64 mostMegabytes = *project ? (*project)->app->limits.fileMegabytes : Limits().fileMegabytes;
    const auto bytes = isPiped ? readStandardInput(mostMegabytes) : readFile(path, mostMegabytes);
    if (!bytes)
        return Stop(bytes.error());
    if (isPiped && options->set.isEmpty())
        options->set = u"records"_s;
    options->isFixture =
        invocation.isSet(u"fixture"_s) || (!invocation.isSet(u"data"_s) && isFixtureOf(path, project->get()));
    const Conversion conversion = convertCsv(path, *bytes, *options, project->get());
    for (const Finding& finding : conversion.findings)
        printError(finding.toString());
    if (conversion.hasErrors())
        return Stop(Error{Tr::tr("Nothing was converted.")});
    return conversion.yaml;
}

Outcome convert(const Invocation& invocation)
{
    const auto yaml = convertFile(invocation);
    FIXTURA_TRY(yaml);
    if (invocation.isSet(u"output"_s) && invocation.value(u"output"_s) != u"-")
        FIXTURA_TRY(writeOutputs(invocation, {{invocation.value(u"output"_s), *yaml}}));
    else
        print(*yaml);
    return Exit::Done;
}

} // namespace

Verb convertVerb()
{
    return {u"convert"_s,
            u"FILE"_s,
            Tr::tr("Turn CSV, or an old fixture format, into YAML."),
            {{u"output"_s, Tr::tr("Write to this file, and not to standard output."), u"FILE"_s},
             {u"label-column"_s, Tr::tr("Make the labels of this column's values."), u"NAME"_s},
             {u"project"_s, Tr::tr("Take column types and labels from this app."), u"DIR"_s},
             {u"set"_s, Tr::tr("The set that the records are for (default: the file's name)."), u"NAME"_s},
             {u"references"_s, Tr::tr("Write foreign keys as labels where a label gives that id.")},
             {u"fixture"_s, Tr::tr("Keep <% %> as ERB (default in a fixtures folder).")},
             {u"data"_s, Tr::tr("Keep <% %> as text (default elsewhere).")},
             {u"encoding"_s, Tr::tr("Such as windows-1250 (default: detected)."), u"NAME"_s},
             {u"separator"_s, Tr::tr("One character, or \"tab\" (default: detected)."), u"CHAR"_s},
             {u"header-line"_s, Tr::tr("The line of the header (default: detected)."), u"N"_s},
             {u"date-order"_s, Tr::tr("One of: %1.").arg(u"dmy, mdy"_s), u"ORDER"_s},
             {u"decimal"_s, Tr::tr("One of: %1.").arg(u"point, comma"_s), u"MARK"_s},
             {u"repeated-header"_s, Tr::tr("One of: %1.").arg(u"number, drop"_s), u"HOW"_s},
             {u"long-rows"_s, Tr::tr("One of: %1.").arg(u"cut, join"_s), u"HOW"_s},
             yesOption()},
            convert};
}

} // namespace fixtura::cli
