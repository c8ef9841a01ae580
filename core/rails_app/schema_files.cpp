#include "core/rails_app/schema_files.h"

#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

bool prefersSql(const DatabaseTraits& traits, const SchemaSettings& settings)
{
    const QString ownFormat = traits.entryOf({}).schemaFormat;
    if (!ownFormat.isEmpty() && !isBeforeRails(settings.railsVersion, {8, 0, 3}))
        return ownFormat == u"sql";
    return settings.format == u"sql";
}

/// Puts the files that database.yml chooses for its databases in place of their usual ones.
void followEntries(const QString& root, const QString& base, const DatabaseTraits& traits, QStringList& files)
{
    for (const DatabaseTraits::Entry& entry : traits.entries) {
        QString file = entry.schemaDump;
        if (file.isEmpty() && !entry.database.isEmpty() && !entry.schemaFormat.isEmpty()) {
            if (entry.schemaFormat == u"sql")
                file = entry.database + u"_structure.sql"_s;
            else
                file = entry.database + u"_schema.rb"_s;
        }
        const QString path = base + u"db/"_s + file;
        if (file.isEmpty() || !QDir(root).exists(path) || !isInside(root, path))
            continue;
        files.removeIf([&](const QString& other) {
            return other == path || traits.databaseOfSchemaFile(other) == entry.database;
        });
        if (entry.database.isEmpty())
            files.prepend(path);
        else
            files.append(path);
    }
}

} // namespace

QStringList chooseSchemaFiles(const QString& root, const AppLayout& layout, const DatabaseTraits& traits,
                              const SchemaSettings& settings)
{
    QStringList files = layout.rubySchemaFiles;
    // An app that moved to structure.sql often keeps its outdated schema.rb.
    if (!layout.sqlSchemaFiles.isEmpty() && (files.isEmpty() || prefersSql(traits, settings)))
        files = layout.sqlSchemaFiles;
    followEntries(root, layout.databaseBase, traits, files);
    return files;
}

} // namespace fixtura
