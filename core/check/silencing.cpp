#include "core/check/silencing.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

const QString directive = u"fixtura:ignore"_s;

QRegularExpressionMatch commentOnLine(const SourceFile& source, int offset)
{
    static const QRegularExpression quoted(uR"re((?<=[\s\[{,])(?:"(?:[^"\\]|\\.)*"|'[^']*'))re"_s);
    static const QRegularExpression comment(uR"(#.*\b%1(?![\w-])((?:[ ,]+[\w-]+)*))"_s.arg(directive));
    const QString line = source.at({source.lineStart(offset), source.lineEnd(offset)}).toString();
    qsizetype start = 0;
    for (const auto& text : quoted.globalMatch(line)) {
        if (line.indexOf(u'#', start) < text.capturedStart())
            break;
        start = text.capturedEnd();
    }
    return comment.match(line, start);
}

/// Without a name, the comment is for all rules.
bool silences(const SourceFile& source, int offset, Rule rule)
{
    const auto match = commentOnLine(source, offset);
    const QStringList names = match.captured(1).replace(u',', u' ').split(u' ', Qt::SkipEmptyParts);
    return match.hasMatch() && (names.isEmpty() || names.contains(nameOf(rule)));
}

RowRef recordOf(const Snapshot& snapshot, const Finding& finding)
{
    const SetPtr set = snapshot.set(finding.set);
    if (!set)
        return {};
    const int row = set->findLabel(finding.label);
    if (row < 0)
        return {};
    return {set.get(), row};
}

class Comments
{
public:
    bool silence(const Snapshot& snapshot, const Finding& finding)
    {
        const Span span = finding.span;
        if (hasAny(*finding.source) &&
            (silences(*finding.source, span.begin, finding.rule) || silences(*finding.source, span.end, finding.rule)))
            return true;
        const RowRef record = recordOf(snapshot, finding);
        if (!record)
            return false;
        const SourceFile& source = *record.set->fileOf(record.row).source;
        if (!hasAny(source))
            return false;
        // A value may start on the line below its key.
        const Field* field = record.set->fileOf(record.row).field(record.set->recordOf(record.row), finding.key);
        return silences(source, record.set->recordOf(record.row).labelSpan.begin, finding.rule) ||
               (field && silences(source, field->keySpan.begin, finding.rule));
    }

private:
    bool hasAny(const SourceFile& source)
    {
        if (!m_hasAny.contains(&source))
            m_hasAny.insert(&source, findRare(source.text(), directive) >= 0);
        return m_hasAny.value(&source);
    }

    QHash<const SourceFile*, bool> m_hasAny;
};

} // namespace

Findings applySilencing(const Snapshot& snapshot, const Findings& findings, const RuleSeverities& severities)
{
    Comments comments;
    Findings wanted;
    for (const Finding& finding : findings) {
        const std::optional<Severity> severity = severities.value(nameOf(finding.rule), finding.severity);
        if (severity && !comments.silence(snapshot, finding)) {
            wanted.append(finding);
            wanted.last().severity = *severity;
        }
    }
    return wanted;
}

ChangeSet ignoreInRecord(const Snapshot& snapshot, const Finding& finding)
{
    const RowRef ref = recordOf(snapshot, finding);
    if (!ref || ref.set->isStale() || ref.set->fileOf(ref.row).format != Format::Yaml)
        return {};
    const SourcePtr& source = ref.set->fileOf(ref.row).source;
    const Record& record = ref.set->recordOf(ref.row);
    const int end = source->lineEnd(record.labelSpan.begin);
    // The end of the line may lie within a tag or a quoted text.
    const QStringView line = source->at({source->lineStart(end), end});
    if (line.count(u"<%") != line.count(u"%>") || (record.traits.testFlag(Trait::Flow) && record.span.end > end))
        return {};
    ChangeSet edits;
    if (const auto present = commentOnLine(*source, end); present.hasMatch())
        edits.insert(source, source->lineStart(end) + int(present.capturedEnd()), u", "_s + nameOf(finding.rule));
    else
        edits.insert(source, end, u" # %1 %2"_s.arg(directive, nameOf(finding.rule)));
    return edits;
}

} // namespace fixtura
