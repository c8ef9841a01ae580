#include "core/source/finding.h"

#include <algorithm>

namespace fixtura
{

QString nameOf(Severity severity)
{
    constexpr QStringView names[] = {u"error", u"warning", u"note"};
    return names[size_t(severity)].toString();
}

QString nameOf(Rule rule)
{
    switch (rule) {
    case Rule::Syntax: return u"syntax"_s;
    case Rule::BadRecord: return u"bad-record"_s;
    case Rule::Conflict: return u"conflict"_s;
    case Rule::Erb: return u"erb"_s;
    case Rule::DuplicateLabel: return u"duplicate-label"_s;
    case Rule::DuplicateKey: return u"duplicate-key"_s;
    case Rule::DuplicateId: return u"duplicate-id"_s;
    case Rule::BadReference: return u"bad-reference"_s;
    case Rule::UnknownTable: return u"unknown-table"_s;
    case Rule::UnknownColumn: return u"unknown-column"_s;
    case Rule::UnknownType: return u"unknown-type"_s;
    case Rule::NoModel: return u"no-model"_s;
    case Rule::NotNull: return u"not-null"_s;
    case Rule::Unique: return u"unique"_s;
    case Rule::BadEnum: return u"bad-enum"_s;
    case Rule::ValueChanged: return u"value-changed"_s;
    case Rule::NeedsApp: return u"needs-app"_s;
    case Rule::Limit: return u"limit"_s;
    case Rule::Encoding: return u"encoding"_s;
    case Rule::OldSpelling: return u"old-spelling"_s;
    case Rule::NoSchema: return u"no-schema"_s;
    case Rule::NumericReference: return u"numeric-reference"_s;
    case Rule::Settings: return u"settings"_s;
    case Rule::Inferred: return u"inferred"_s;
    case Rule::MadeUp: return u"made-up"_s;
    case Rule::LeftOut: return u"left-out"_s;
    case Rule::UnreadableValue: return u"unreadable-value"_s;
    case Rule::OutOfRange: return u"out-of-range"_s;
    case Rule::SharedFolder: return u"shared-folder"_s;
    case Rule::CounterCache: return u"counter-cache"_s;
    case Rule::UnknownLabel: return u"unknown-label"_s;
    case Rule::UnreachableSet: return u"unreachable-set"_s;
    case Rule::InvalidRecord: return u"invalid-record"_s;
    }
    return {};
}

QStringList ruleNames()
{
    QStringList names;
    while (!nameOf(Rule(names.size())).isEmpty())
        names.append(nameOf(Rule(names.size())));
    return names;
}

Finding Finding::fromError(Rule rule, const Error& error, Severity severity)
{
    // The text is not at hand, so blank lines stand in for it and carry the position.
    const int offset = std::max(error.line - 1, 0);
    return {severity, rule, SourceFile::make(error.file, QString(offset, u'\n')), {offset, offset}, error.message};
}

QString Finding::toString() const
{
    const Position place = position();
    return u"%1:%2:%3: %4: %5 [%6]"_s.arg(file(), QString::number(place.line), QString::number(place.column),
                                          nameOf(severity), message, nameOf(rule));
}

int countOf(const Findings& findings, Severity severity)
{
    return int(std::ranges::count(findings, severity, &Finding::severity));
}

QString placeOf(const SourceFile& source, int offset)
{
    return source.path() + u':' + QString::number(source.positionOf(offset).line);
}

QString shortPlaceOf(const SourceFile& source, int offset)
{
    return placeOf(source, offset).section(u'/', -1);
}

QString limitMessage(const QString& problem, QStringView setting, qint64 bound)
{
    return problem + u' ' +
           Tr::tr("The limit is %1: %2; raise it under \"limits\" in .fixtura.yml.")
               .arg(setting, QString::number(bound));
}

} // namespace fixtura
