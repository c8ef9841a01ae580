#include "core/rails_app/database_entries.h"

#include <algorithm>

namespace fixtura
{
namespace
{

/// An entry may be just a URL. Its own settings win over the shared ones.
Value completeEntry(const Value& entry, const Value& shared)
{
    Value::Map settings = entry.entries();
    if (entry.isText())
        settings = Value::Map{{u"url"_s, entry}};
    for (const auto& setting : shared.entries()) {
        if (std::ranges::count(settings, setting.first, &Value::Map::value_type::first) == 0)
            settings.push_back(setting);
    }
    return settings;
}

} // namespace

bool listsDatabases(const Value& section)
{
    return !section.entries().empty() &&
           std::ranges::all_of(section.entries(), [](const auto& entry) { return entry.second.is(Value::Kind::Map); });
}

Value::Map entriesOf(const Value& databaseYml, const QString& environment)
{
    const Value& section = databaseYml[environment];
    const Value& shared = databaseYml[u"shared"];
    if (section.isNull())
        return {{u"primary"_s, Value()}};
    if (!listsDatabases(section))
        return {{u"primary"_s, completeEntry(section, shared)}};
    Value::Map entries = section.entries();
    for (auto& [name, entry] : entries) {
        if (listsDatabases(shared))
            entry = completeEntry(entry, shared[name.toString()]);
        else
            entry = completeEntry(entry, shared);
    }
    return entries;
}

Value withSharedSettings(const Value& databaseYml)
{
    Value::Map sections;
    for (const auto& [environment, section] : databaseYml.entries()) {
        if (environment.toString() == u"shared" || section.isNull())
            continue;
        const Value::Map entries = entriesOf(databaseYml, environment.toString());
        if (listsDatabases(section))
            sections.emplace_back(environment, Value(entries));
        else
            sections.emplace_back(environment, entries.front().second);
    }
    return sections;
}

} // namespace fixtura
