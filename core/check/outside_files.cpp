#include "core/check/outside_files.h"

#include "core/source/files.h"

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

/// The same lines, with nothing in them.
SourcePtr blanked(const SourceFile& source)
{
    QString text = source.text();
    std::ranges::replace_if(text, std::not_fn(isLineBreak), u' ');
    return SourceFile::make(source.path(), text);
}

} // namespace

Findings withoutOutsideValues(const Snapshot& snapshot, Findings findings)
{
    // Null for a file inside.
    std::map<SourcePtr, SourcePtr> blanks;
    for (Finding& finding : findings) {
        const SourcePtr source = finding.source;
        if (!blanks.contains(source)) {
            // What the user has named by an absolute path is no secret to them.
            const bool isOutside =
                !source->path().startsWith(u'/') && !outsideRepository(snapshot.root, {source->path()}).isEmpty();
            blanks[source] = isOutside ? blanked(*source) : nullptr;
        }
        if (const SourcePtr blank = blanks[source]) {
            finding = {
                .severity = finding.severity,
                .rule = finding.rule,
                .source = blank,
                .span = finding.span,
                .message = Tr::tr(
                    "The file lies outside the repository, so its values are not shown here. Open the project in the window to see them."),
                .set = finding.set};
        }
    }
    return findings;
}

} // namespace fixtura
