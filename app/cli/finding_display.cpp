#include "app/cli/finding_display.h"

#include "app/cli/terminal.h"

#include <algorithm>

namespace fixtura::cli
{
namespace
{

QString inColourOf(Severity severity, const QString& text)
{
    static const QHash<Severity, QString> codes = {
        {Severity::Error, u"1;31"_s}, {Severity::Warning, u"1;33"_s}, {Severity::Note, u"1;36"_s}};
    if (!qEnvironmentVariableIsEmpty("NO_COLOR") || qEnvironmentVariable("TERM") == u"dumb")
        return text;
    return u"\x1b[%1m%2\x1b[0m"_s.arg(codes.value(severity), text);
}

QString excerptOf(const Finding& finding)
{
    constexpr int reach = 70;
    const SourceFile& source = *finding.source;
    const int at = finding.span.begin;
    const Span shown{std::max(source.lineStart(at), at - reach), std::min(source.lineEnd(at), at + reach)};
    const auto textOf = [&](Span span) { return asOneSafeLine(source.at(span).toString().replace(u'\t', u' ')); };
    if (textOf(shown).trimmed().isEmpty())
        return {};
    const qsizetype length = textOf({at, std::clamp(finding.span.end, at, std::max(shown.end, at))}).size();
    const QString indent(textOf({shown.begin, at}).size(), u' ');
    const QString carets(std::max<qsizetype>(length, 1), u'^');
    return u"\n    %1\n    %2%3"_s.arg(textOf(shown), indent, inColourOf(finding.severity, carets));
}

} // namespace

QString illustrate(const Finding& finding, const QString& description)
{
    const QString severity = nameOf(finding.severity);
    QString text = description;
    if (const qsizetype at = text.indexOf(u": %1: "_s.arg(severity)); at >= 0)
        text.replace(at + 2, severity.size(), inColourOf(finding.severity, severity));
    // Those about the project's configuration may stand on a line with a password.
    if (finding.set.isEmpty() && finding.rule != Rule::UnknownLabel)
        return text;
    return text + excerptOf(finding);
}

} // namespace fixtura::cli
