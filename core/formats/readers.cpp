#include "core/formats/readers.h"

#include "core/formats/yaml_parser.h"
#include "core/source/conflict_markers.h"

namespace fixtura
{
namespace
{

void noteEncoding(FixtureFile& file)
{
    const Encoding& encoding = file.source->encoding();
    const QString name = QString::fromUtf8(encoding.name);
    if (encoding.name != "UTF-8") {
        file.report(Severity::Note, Rule::Encoding, {},
                    Tr::tr("The file is in %1, and Rails reads only UTF-8.").arg(name));
    } else if (encoding.hasByteOrderMark) {
        file.report(Severity::Note, Rule::Encoding, {},
                    Tr::tr("The file starts with a byte-order mark, which Rails may not be able to read."));
    }
}

Findings conflictsIn(const FixtureFile& file)
{
    Findings conflicts = findConflicts(file.source);
    const auto isInQuotedCell = [&](const Finding& conflict) {
        return file.format == Format::Csv && file.source->at({0, conflict.span.begin}).count(u'"') % 2 == 1;
    };
    conflicts.removeIf(isInQuotedCell);
    return conflicts;
}

} // namespace

FixtureFile readFixtureFile(const Rendering& rendering, const QString& singular, const Limits& limits)
{
    FixtureFile file(rendering, formatOfPath(rendering.source()->path()));
    noteEncoding(file);
    if (const Findings conflicts = conflictsIn(file); !conflicts.isEmpty()) {
        // Whatever else is wrong follows from them.
        file.findings = conflicts;
        file.isBroken = true;
    }
    if (file.isBroken)
        return file;
    if (file.format == Format::Yaml)
        readYamlRecords(rendering, limits, file);
    else if (file.format == Format::Csv)
        readCsvRecords(rendering, singular, file);
    else
        readSingleRecord(file);
    if (file.isBroken) {
        file.records.clear();
        file.fields.clear();
    }
    return file;
}

Result<Value> readYaml(const Rendering& rendering, const Limits& limits)
{
    Findings findings = rendering.findings;
    Value value;
    if (!rendering.isBroken) {
        YamlParser parser(rendering, limits, findings);
        if (parser.nextDocument())
            value = parser.readNode().value;
    }
    for (const Finding& finding : std::as_const(findings)) {
        if (finding.severity == Severity::Error)
            return Error{finding.message, finding.file(), finding.position().line};
    }
    return value;
}

Result<Value> readYaml(const QString& text)
{
    return readYaml(Rendering(SourceFile::make({}, text)));
}

} // namespace fixtura
