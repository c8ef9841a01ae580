#include "core/check/baseline.h"

#include "core/base/json.h"
#include "core/check/outside_files.h"

#include <QMap>

namespace fixtura
{
namespace
{

const QStringList partsOfMark{u"file"_s, u"rule"_s, u"label"_s, u"key"_s, u"text"_s};

QStringList markOf(const Finding& finding)
{
    return {finding.file(), nameOf(finding.rule), finding.label, finding.key,
            abridged(finding.source->at(finding.span).toString().simplified())};
}

/// A finding that says why checks could not run cannot be accepted, or their absence would go unseen.
bool isAcceptable(const Finding& finding)
{
    if (finding.rule == Rule::InvalidRecord)
        return !finding.label.isEmpty();
    return finding.rule != Rule::Settings;
}

} // namespace

Result<Baseline> Baseline::read(const QString& root, const QString& path)
{
    const auto source = SourceFile::read(root, path);
    FIXTURA_TRY(source);
    const auto document = parseJson((*source)->text().toUtf8());
    if (!document || !(*document)[u"findings"].is(Value::Kind::List))
        return Error{Tr::tr("This is no baseline of findings."), path};
    if ((*document)[u"version"].integer(1) > formatVersion)
        return Error{Tr::tr("This baseline is for a newer Fixtura."), path};
    Baseline baseline;
    for (const Value& entry : (*document)[u"findings"].items()) {
        QStringList mark;
        for (const QString& part : partsOfMark)
            mark.append(entry[part].toString());
        baseline.m_counts[mark] += entry[u"count"].integer(1);
    }
    return baseline;
}

QString Baseline::textOf(const Snapshot& snapshot)
{
    // It is meant to be committed.
    const Findings findings = withoutOutsideValues(snapshot, snapshot.allFindings + snapshot.accepted);
    QMap<QStringList, int> counts;
    for (const Finding& finding : findings) {
        if (isAcceptable(finding))
            ++counts[markOf(finding)];
    }
    // Sorted and one to a line, so that a diff shows what has changed.
    QStringList lines;
    for (auto count = counts.cbegin(); count != counts.cend(); ++count) {
        Value::Map entry;
        for (qsizetype part = 0; part < partsOfMark.size(); ++part)
            entry.emplace_back(partsOfMark[part], count.key()[part]);
        entry.emplace_back(u"count"_s, *count);
        lines.append(u"\n  "_s + toJson(entry));
    }
    return u"{\"version\": %1, \"findings\": [%2\n]}\n"_s.arg(QString::number(formatVersion), lines.join(u','));
}

Findings Baseline::takeFrom(Findings& findings) const
{
    if (m_counts.isEmpty())
        return {};
    QHash<QStringList, qint64> left = m_counts;
    Findings accepted;
    Findings others;
    for (const Finding& finding : std::as_const(findings)) {
        auto count = left.find(markOf(finding));
        // A finding in a file outside the repository is listed without its record and its text.
        if (count == left.end())
            count = left.find({finding.file(), nameOf(finding.rule), {}, {}, {}});
        if (count != left.end() && *count > 0) {
            --*count;
            accepted.append(finding);
        } else {
            others.append(finding);
        }
    }
    findings = others;
    return accepted;
}

} // namespace fixtura
