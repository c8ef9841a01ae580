#include "core/rails_app/database_traits.h"

#include "core/base/ranges.h"
#include "core/rails_app/app_config.h"
#include "core/rails_app/bundle.h"
#include "core/rails_app/database_entries.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Empty for a setting that is off, or that could not be evaluated.
QString textOf(const Value& setting)
{
    if (setting == Value(false) || AppConfig::isUnknown(setting.toString()))
        return {};
    return setting.toString();
}

Value primaryOf(const Value::Map& entries)
{
    Value named = Value(entries)[u"primary"];
    if (named.isNull())
        return entries.front().second;
    return named;
}

bool isLaxMode(const Value& entry)
{
    const Value& mode = entry[u"variables"][u"sql_mode"];
    if (mode.isNull())
        return entry[u"strict"].toString() == u"false";
    // With `default` or `false`, Rails leaves the server's own mode, which is strict unless someone has changed it.
    static const QRegularExpression strict(u"(?i)strict|traditional|default|false"_s);
    return !mode.toString().contains(strict) && !AppConfig::isUnknown(mode.toString());
}

void addEntries(const Value::Map& entries, DatabaseTraits& traits)
{
    const Value primary = primaryOf(entries);
    for (const auto& [key, entry] : entries) {
        const QString name = key.toString();
        if (std::ranges::count(traits.entries, name, &DatabaseTraits::Entry::name) > 0)
            continue;
        traits.entries.append({.database = entry == primary ? QString() : name,
                               .name = name,
                               .schemaDump = textOf(entry[u"schema_dump"]),
                               .schemaFormat = textOf(entry[u"schema_format"]),
                               .migrationFolders = entry[u"migrations_paths"].toStrings(),
                               .usesMetadataTable = entry[u"use_metadata_table"] != Value(false)});
    }
}

} // namespace

DatabaseTraits DatabaseTraits::of(const Value& databaseYml)
{
    DatabaseTraits traits;
    Value::List primaries;
    // Fixtures are written for the tests, so their entry has the first say.
    for (const QString& environment : {u"test"_s, u"development"_s}) {
        if (databaseYml[environment].isNull())
            continue;
        const Value::Map entries = entriesOf(databaseYml, environment);
        addEntries(entries, traits);
        primaries.push_back(primaryOf(entries));
    }
    primaries.push_back(databaseYml[u"shared"]);
    const auto setting = [&](QStringView key) {
        for (const Value& entry : primaries) {
            if (QString text = textOf(entry[key]); !text.isEmpty())
                return text;
        }
        return QString();
    };
    traits.adapter = setting(u"url").section(u':', 0, 0);
    if (traits.adapter.isEmpty())
        traits.adapter = setting(u"adapter");
    if (traits.adapter == u"postgres")
        traits.adapter = u"postgresql"_s;
    else if (traits.adapter == u"mysql")
        traits.adapter = u"mysql2"_s;
    static const QRegularExpression quotesAndBlanks(u"[ \"']"_s);
    traits.searchPath = setting(u"schema_search_path").remove(quotesAndBlanks).split(u',', Qt::SkipEmptyParts);
    traits.isLax = (traits.adapter == u"mysql2" || traits.adapter == u"trilogy") && isLaxMode(primaries.front());
    return traits;
}

DatabaseTraits::Entry DatabaseTraits::entryOf(const QString& database) const
{
    if (const Entry* entry = findItem(entries, database, &Entry::database))
        return *entry;
    return {};
}

QString DatabaseTraits::databaseOfSchemaFile(const QString& path) const
{
    static const QRegularExpression named(uR"(([^/]+)_(schema\.rb|structure\.sql)$)"_s);
    QString name = named.match(path).captured(1);
    for (const Entry& entry : entries) {
        bool isItsFile = entry.name == name;
        if (!entry.schemaDump.isEmpty())
            isItsFile = path.endsWith(u'/' + entry.schemaDump);
        if (isItsFile)
            return entry.database;
    }
    return name;
}

QString DatabaseTraits::adapterWith(const Bundle& bundle) const
{
    if (!adapter.isEmpty())
        return adapter;
    QStringList drivers{u"pg"_s, u"mysql2"_s, u"trilogy"_s, u"sqlite3"_s};
    drivers.removeIf([&](const QString& gem) { return !bundle.gems.contains(gem); });
    if (drivers.size() != 1)
        return {};
    if (drivers.first() == u"pg")
        return u"postgresql"_s;
    return drivers.first();
}

} // namespace fixtura
