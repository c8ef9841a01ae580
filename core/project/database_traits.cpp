#include "core/project/database_traits.h"

#include "core/erb/template.h"
#include "core/formats/readers.h"
#include "core/project/bundle.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

QString withoutTags(const QString& erb)
{
    QString text;
    for (const Segment& segment : splitTemplate(erb)) {
        if (segment.kind == Segment::Kind::Text)
            text += segment.span.in(erb);
    }
    return text;
}

const Value& primaryOf(const Value& environment)
{
    if (!environment[u"primary"].isNull())
        return environment[u"primary"];
    const bool listsDatabases = !environment.entries().empty() &&
                                environment.entries()[0].second.is(Value::Kind::Map) &&
                                environment[u"adapter"].isNull();
    return listsDatabases ? environment.entries()[0].second : environment;
}

} // namespace

DatabaseTraits DatabaseTraits::read(const QString& root)
{
    const auto bytes = readFile(QDir(root).filePath(u"config/database.yml"_s));
    const auto document = bytes ? readYaml(withoutTags(QString::fromUtf8(*bytes))) : Result<Value>(Value());
    if (!document)
        return {};
    // Fixtures are written for the tests, so their entry has the first say.
    const auto setting = [&](QStringView key) {
        for (const QStringView environment : {u"test", u"development", u"shared"}) {
            if (const Value& value = primaryOf((*document)[environment])[key]; !value.isNull())
                return value.toString();
        }
        return QString();
    };
    DatabaseTraits traits{setting(u"url").section(u':', 0, 0), {}, setting(u"schema_format")};
    if (traits.adapter.isEmpty())
        traits.adapter = setting(u"adapter");
    if (traits.adapter == u"postgres")
        traits.adapter = u"postgresql"_s;
    else if (traits.adapter == u"mysql")
        traits.adapter = u"mysql2"_s;
    traits.searchPath = setting(u"schema_search_path").remove(u' ').remove(u'"').split(u',', Qt::SkipEmptyParts);
    return traits;
}

QString DatabaseTraits::adapterWith(const Bundle& bundle) const
{
    if (!adapter.isEmpty())
        return adapter;
    QStringList drivers{u"pg"_s, u"mysql2"_s, u"trilogy"_s, u"sqlite3"_s};
    drivers.removeIf([&](const QString& gem) { return !bundle.gems.contains(gem); });
    if (drivers.size() != 1)
        return {};
    return drivers.first() == u"pg" ? u"postgresql"_s : drivers.first();
}

} // namespace fixtura
