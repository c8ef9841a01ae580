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
    constexpr QStringView names[] = {u"syntax",          u"bad-record",    u"erb",
                                     u"duplicate-label", u"duplicate-key", u"duplicate-id",
                                     u"bad-reference",   u"unknown-table", u"unknown-column",
                                     u"unknown-type",    u"no-model",      u"not-null",
                                     u"unique",          u"bad-enum",      u"value-changed",
                                     u"needs-app",       u"limit",         u"encoding",
                                     u"old-spelling",    u"no-schema",     u"numeric-reference",
                                     u"settings",        u"inferred",      u"made-up",
                                     u"left-out"};
    static_assert(std::size(names) == size_t(Rule::LeftOut) + 1);
    return names[size_t(rule)].toString();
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
