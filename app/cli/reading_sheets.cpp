#include "app/cli/reading_sheets.h"

#include "app/cli/terminal.h"
#include "core/source/files.h"

#include <QFile>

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

} // namespace

QList<QCommandLineOption> sheetOptions()
{
    return {{u"sheet"_s, Tr::tr("Which sheet of a workbook."), u"NAME"_s},
            {u"encoding"_s, Tr::tr("Such as windows-1252 (default: UTF-8)."), u"NAME"_s},
            {u"separator"_s, Tr::tr("One character, or \"tab\" (default: detected)."), u"CHAR"_s},
            {u"header-line"_s, Tr::tr("The line of the header (default: detected)."), u"N"_s},
            {u"date-order"_s, Tr::tr("One of: %1.").arg(u"dmy, mdy"_s), u"ORDER"_s},
            {u"decimal"_s, Tr::tr("One of: %1.").arg(u"point, comma"_s), u"MARK"_s},
            {u"repeated-header"_s, Tr::tr("One of: %1.").arg(u"number, drop"_s), u"HOW"_s},
            {u"long-rows"_s, Tr::tr("One of: %1.").arg(u"cut, join"_s), u"HOW"_s},
            {u"all-rows"_s, Tr::tr("Keep rows of totals and of units.")}};
}

Result<SheetOptions, Stop> sheetOptionsOf(const Invocation& invocation)
{
    static const QHash<QString, QString> separators = {
        {u"tab"_s, u"\t"_s}, {u"\\t"_s, u"\t"_s}, {u"comma"_s, u","_s}, {u"semicolon"_s, u";"_s}};
    const QString separator = separators.value(invocation.value(u"separator"_s), invocation.value(u"separator"_s));
    SheetOptions options{
        .encoding = invocation.value(u"encoding"_s).toUtf8(),
        .layout = {separator.isEmpty() ? QChar() : separator[0], invocation.value(u"header-line"_s).toInt()},
        .sheet = invocation.value(u"sheet"_s),
        .keepsAllRows = invocation.isSet(u"all-rows"_s)};
    if (separator.size() > 1 || (invocation.isSet(u"header-line"_s) && options.layout.headerLine < 1))
        return wrongUsage(Tr::tr("--separator takes one character or \"tab\", and --header-line a line number."));
    FIXTURA_TRY(readChoice(invocation, u"date-order"_s, {u"dmy"_s, u"mdy"_s}, options.dateOrder));
    FIXTURA_TRY(readChoice(invocation, u"decimal"_s, {u"point"_s, u"comma"_s}, options.decimalMark));
    FIXTURA_TRY(readChoice(invocation, u"repeated-header"_s, {u"number"_s, u"drop"_s}, options.repeatedHeader));
    FIXTURA_TRY(readChoice(invocation, u"long-rows"_s, {u"cut"_s, u"join"_s}, options.longRows));
    return options;
}

bool isStandardInput(const QString& path)
{
    return path == u"-" || path == u"/dev/stdin";
}

Result<QByteArray> readInput(const QString& path, const Limits& limits)
{
    if (!isStandardInput(path))
        return readFile(path, limits.fileMegabytes);
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly))
        return Error{input.errorString(), u"-"_s};
    return readAll(input, limits.fileMegabytes);
}

void printFindingsOf(const Sheet& sheet)
{
    for (const Finding& finding : sheet.findings)
        printError(finding.toString());
}

} // namespace fixtura::cli
