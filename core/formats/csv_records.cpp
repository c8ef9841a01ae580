#include "core/formats/csv.h"
#include "core/formats/readers.h"

namespace fixtura
{

void readCsvRecords(const Rendering& rendering, const QString& singular, FixtureFile& file)
{
    const auto table = readCsvTable(rendering.text());
    const auto refuse = [&](const CsvProblem& problem) {
        file.report(Severity::Error, Rule::Syntax, rendering.trace(problem.span).span, problem.message);
        file.isBroken = true;
    };
    if (!table) {
        refuse(table.error());
        return;
    }
    for (const CsvProblem& problem : findShapeProblems(*table))
        refuse(problem);
    if (file.isBroken)
        return;
    if (!table->title.isEmpty())
        file.report(Severity::Note, Rule::Syntax, rendering.trace(table->title).span,
                    Tr::tr("This is taken for a title above the header, and skipped."));

    file.separator = table->layout.separator;
    std::vector<int> keys;
    for (const CsvCell& name : table->header) {
        file.header.push_back(rendering.trace(name.span).span);
        if (name.value.toString().isEmpty())
            keys.push_back(-1);
        else
            keys.push_back(file.internKey(name.value.toString()));
    }
    for (const CsvRow& row : table->rows) {
        const Traced at = rendering.trace({row.front().span.begin, row.back().span.end});
        Record record{.label = singular + u'_' + QString::number(file.records.size() + 1),
                      .labelSpan = {at.span.begin, at.span.begin},
                      .body = at.span,
                      .span = at.span,
                      .firstField = int(file.fields.size()),
                      .traits = at.traits & Trait::Repeated};
        for (size_t column = 0; column < row.size(); ++column) {
            if (keys[column] < 0)
                continue;
            const Traced cell = rendering.trace(row[column].span);
            // One tag that prints several cells cannot be edited through any one of them.
            if (record.fieldCount > 0 && cell.span.begin < file.fields.back().valueSpan.end)
                record.traits |= Trait::Repeated;
            file.fields.push_back({row[column].value, file.header[column], cell.span, keys[column], cell.traits});
            ++record.fieldCount;
        }
        file.records.push_back(std::move(record));
    }
}

} // namespace fixtura
