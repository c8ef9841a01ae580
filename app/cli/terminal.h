#pragma once

#include "core/base/result.h"

namespace fixtura
{
struct Progress;
}

namespace fixtura::cli
{

/// To standard output, as it is.
void print(const QString& text);
void printLine(const QString& line);
/// To standard error, as one safe line, and without the password of any URL in it.
void printError(const QString& line);
/// Like printError(), but keeps line breaks, so none of them may come from input.
void printErrorLines(const QString& text);

/// With control characters spelt out, so that the text can neither steer a terminal nor start a line.
[[nodiscard]] QString asOneSafeLine(const QString& text);

/// Fails, in the system's words, if any of standard output could not be written.
Result<> finishOutput();

/// Fails unless the user says yes. Without a terminal there is no one to ask, and the message points to --yes.
Result<> confirm(const QString& question);

/// A bar on standard error, if that is a terminal. Ctrl+C cancels.
[[nodiscard]] Progress terminalProgress();
/// Takes the place of the line of progress before it.
void showProgress(const QString& line);
void clearProgress();

} // namespace fixtura::cli
