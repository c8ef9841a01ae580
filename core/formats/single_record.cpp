#include "core/formats/readers.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

QRegularExpressionMatch matchAssignment(QStringView line)
{
    static const QRegularExpression assignment(uR"(^\s*([A-Za-z_][-\w]*)\s*=>\s*(.*\S)?\s*$)"_s);
    return assignment.match(line.toString());
}

bool saysNothing(QStringView line)
{
    return line.trimmed().isEmpty() || line.trimmed().startsWith(u'#');
}

} // namespace

bool looksLikeSingleRecord(QStringView start)
{
    static const QRegularExpression lineBreak(uR"([\r\n])"_s);
    for (const QStringView line : start.split(lineBreak)) {
        if (!saysNothing(line))
            return matchAssignment(line).hasMatch();
    }
    return false;
}

void readSingleRecord(FixtureFile& file)
{
    const SourceFile& source = *file.source;
    // Emptying the file is how its record is deleted.
    if (QStringView(source.text()).trimmed().isEmpty())
        return;
    Record record{source.path().section(u'/', -1)};
    if (record.label.endsWith(u".txt"))
        record.label.chop(4);
    for (int begin = 0; begin < source.size(); begin = source.nextLineStart(begin)) {
        const Span line{begin, source.lineEnd(begin)};
        if (saysNothing(source.at(line)))
            continue;
        const auto match = matchAssignment(source.at(line));
        if (!match.hasMatch()) {
            file.report(Severity::Error, Rule::Syntax, line,
                        Tr::tr("Each line of this file must read \"name => value\"."));
            file.isBroken = true;
            return;
        }
        const auto spanOf = [&](int group) {
            return Span::between(begin + match.capturedStart(group), begin + match.capturedEnd(group));
        };
        Span valueSpan{line.end, line.end};
        if (match.hasCaptured(2))
            valueSpan = spanOf(2);
        const Field field{match.captured(2), spanOf(1), valueSpan, file.internKey(match.captured(1))};
        if (field.key < record.fieldCount) {
            Field& earlier = file.fields[size_t(field.key)];
            file.report(Severity::Error, Rule::DuplicateKey, field.keySpan,
                        Tr::tr("\"%1\" is already given at %2.")
                            .arg(match.captured(1), placeOf(source, earlier.keySpan.begin)));
            file.findings.last().fixes = {{Fix::Kind::Remove, Tr::tr("Drop this one"), line}};
            earlier = field;
        } else {
            file.fields.push_back(field);
            ++record.fieldCount;
        }
        record.span.end = line.end;
    }
    if (record.fieldCount == 0)
        return;
    record.body = record.span;
    file.records.push_back(record);
}

} // namespace fixtura
