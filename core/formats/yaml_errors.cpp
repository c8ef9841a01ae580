#include "core/formats/yaml_errors.h"

#include "core/base/text.h"

namespace fixtura
{
namespace
{

/// Text pasted from a web page often has one. The parser fails on that line or the next. Gives -1 if there is none.
qsizetype findNoBreakSpaceAfterKey(QStringView text, int offset)
{
    const qsizetype lineStart = text.left(offset).lastIndexOf(u'\n');
    const qsizetype previousLineStart = text.left(std::max<qsizetype>(lineStart, 0)).lastIndexOf(u'\n') + 1;
    const qsizetype colon = text.left(offset).indexOf(u":\u00A0", previousLineStart);
    if (colon < 0)
        return -1;
    return colon + 1;
}

} // namespace

std::pair<int, QString> explainYamlError(QStringView text, const YamlError& error)
{
    const bool lacksColon = error.problem.contains(u"expected ':'");
    const bool hasStrayColon = error.problem.startsWith(u"mapping values are not allowed");
    if (error.context == u"while scanning a quoted scalar" && error.problem.startsWith(u"found unexpected"))
        return {error.contextOffset, Tr::tr("This quote is never closed.")};
    if (const qsizetype space = findNoBreakSpaceAfterKey(text, error.offset);
        space >= 0 && (lacksColon || hasStrayColon))
        return {int(space), Tr::tr("This is a no-break space, and a key needs a plain one after its colon.")};
    if (lacksColon)
        return {error.contextOffset, Tr::tr("A key needs a colon and a space after it.")};
    if (text.mid(error.offset).startsWith(u'\t'))
        return {error.offset, Tr::tr("YAML is indented with spaces, and this is a tab.")};
    if (text.mid(error.offset).startsWith(u"```"))
        return {error.offset, Tr::tr("This is a Markdown code fence, and not YAML. Remove it and the matching one.")};
    if (hasStrayColon)
        return {error.offset,
                Tr::tr("A colon is not allowed here. Check the indentation, or put the value in quotes.")};
    return {error.offset, Tr::tr("This is not valid YAML: %1.").arg(error.problem)};
}

} // namespace fixtura
