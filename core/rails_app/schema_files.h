#pragma once

#include "core/rails_app/database_traits.h"
#include "core/rails_app/layout.h"

#include <QVersionNumber>

namespace fixtura
{

/// What the app's configuration says of the form of its schema.
struct SchemaSettings {
    /// `config.active_record.schema_format`: "ruby", "sql" or empty.
    QString format;
    /// Null if the project does not tell it.
    QVersionNumber railsVersion;
};

/// The files that describe the app's databases, that of the primary one first.
[[nodiscard]] QStringList chooseSchemaFiles(const QString& root, const AppLayout& layout, const DatabaseTraits& traits,
                                            const SchemaSettings& settings);

} // namespace fixtura
