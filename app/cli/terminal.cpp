#include "app/cli/terminal.h"

#include "core/base/platform.h"
#include "core/load/loader.h"

#include <QRegularExpression>
#include <QTextStream>

#include <algorithm>
#include <atomic>
#include <cerrno>

namespace fixtura::cli
{
namespace
{

/// A URL may turn up in any message, as when it was typed in the place of a folder.
QString withoutPasswords(QString text)
{
    // What follows a port, a path and a colon is a server's answer, which may have an @ of its own.
    static const QString portAndPath = uR"(\d+/[^\s@]*: )"_s;
    static const QRegularExpression afterUser(uR"((\w://[^\s:/[]*:)(?!%1).+@)"_s.arg(portAndPath));
    static const QRegularExpression inQuery(uR"(([?&]\w*password=)[^\s&"]+)"_s);
    return text.replace(afterUser, u"\\1…@"_s).replace(inQuery, u"\\1…"_s);
}

/// The errno of a write to standard output that has failed.
int outputError = 0;

void flushOutput()
{
    if (std::fflush(stdout) != 0)
        outputError = errno;
}

void write(std::FILE* stream, const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    const size_t written = std::fwrite(bytes.constData(), 1, size_t(bytes.size()), stream);
    if (written < size_t(bytes.size()) && stream == stdout)
        outputError = errno;
}

} // namespace

void print(const QString& text)
{
    write(stdout, text);
}

void printLine(const QString& line)
{
    write(stdout, line + u'\n');
}

void printError(const QString& line)
{
    flushOutput();
    write(stderr, asOneSafeLine(withoutPasswords(line)) + u'\n');
}

void printErrorLines(const QString& text)
{
    for (const QString& line : text.split(u'\n'))
        printError(line);
}

QString asOneSafeLine(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c >= u' ' && c < u'\x7F'; }))
        return text;
    QString line;
    for (const QChar c : text) {
        if (c == u'\n')
            line += u"\\n"_s;
        else if (c != u'\t' && c.category() == QChar::Other_Control)
            line += u"\\x%1"_s.arg(int(c.unicode()), 2, 16, QChar(u'0'));
        else
            line += c;
    }
    return line;
}

Result<> finishOutput()
{
    flushOutput();
    if (outputError != 0)
        return Error{Tr::tr("The output could not be written: %1").arg(qt_error_string(outputError))};
    return {};
}

Result<> confirm(const QString& question)
{
    if (!platform::isTerminal(stdin))
        return Error{question + u' ' +
                     Tr::tr("There is no terminal to ask, so nothing was changed. Pass --yes to continue.")};
    flushOutput();
    write(stderr, asOneSafeLine(question) + u" [y/N] "_s);
    if (!QTextStream(stdin).readLine().trimmed().startsWith(u'y', Qt::CaseInsensitive))
        return Error{Tr::tr("Nothing was changed.")};
    return {};
}

Progress terminalProgress()
{
    static std::atomic<bool> interrupted = false;
    platform::onInterrupt([] { interrupted = true; });
    Progress progress{.isCancelled = [] { return interrupted.load(); }};
    if (platform::isTerminal(stderr)) {
        progress.report = [](qint64 done, qint64 rows) {
            constexpr qint64 width = 30;
            showProgress(
                u"[%1] %2/%3"_s.arg(QString(done * width / std::max<qint64>(rows, 1), u'#').leftJustified(width))
                    .arg(done)
                    .arg(rows));
        };
        progress.reportBackedUp = [](qint64 rows) { showProgress(describeBackup(rows)); };
    }
    return progress;
}

void showProgress(const QString& line)
{
    if (platform::isTerminal(stderr))
        write(stderr, u"\r\x1b[K"_s + line);
}

void clearProgress()
{
    showProgress({});
}

} // namespace fixtura::cli
