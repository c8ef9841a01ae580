#include "app/lsp/protocol.h"

#include "app/lsp/transport.h"

#include <algorithm>

namespace fixtura::lsp
{
namespace
{

Value positionAt(const SourceFile& source, int offset)
{
    const Position position = source.positionOf(offset);
    return Value::Map{{u"line"_s, position.line - 1}, {u"character"_s, position.column - 1}};
}

} // namespace

int offsetAt(const SourceFile& source, const Value& position)
{
    const qint64 line = std::max<qint64>(position[u"line"].integer(), 0);
    if (line >= source.positionOf(source.size()).line)
        return source.size();
    const int start = source.offsetOf({int(line) + 1});
    return start + int(std::clamp<qint64>(position[u"character"].integer(), 0, source.lineEnd(start) - start));
}

Span spanAt(const SourceFile& source, const Value& range)
{
    const int begin = offsetAt(source, range[u"start"]);
    return {begin, std::max(begin, offsetAt(source, range[u"end"]))};
}

Value rangeOf(const SourceFile& source, Span span)
{
    return Value::Map{{u"start"_s, positionAt(source, span.begin)}, {u"end"_s, positionAt(source, span.end)}};
}

Value diagnosticOf(const Finding& finding)
{
    // The protocol's severities are in the same order, from 1.
    return Value::Map{{u"range"_s, rangeOf(*finding.source, finding.span)},
                      {u"severity"_s, int(finding.severity) + 1},
                      {u"code"_s, nameOf(finding.rule)},
                      {u"source"_s, u"fixtura"_s},
                      {u"message"_s, finding.message}};
}

void showWarning(const QString& message)
{
    constexpr int warning = 2;
    writeMessage({{u"method"_s, u"window/showMessage"_s},
                  {u"params"_s, Value::Map{{u"type"_s, warning}, {u"message"_s, message}}}});
}

SourcePtr withChange(const SourcePtr& source, const Value& change)
{
    Span span{0, source->size()};
    if (!change[u"range"].isNull())
        span = spanAt(*source, change[u"range"]);
    return FileEdits{source, {{span, change[u"text"].toString()}}}.applied();
}

} // namespace fixtura::lsp
