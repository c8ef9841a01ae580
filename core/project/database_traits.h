#pragma once

#include <QStringList>

namespace fixtura
{

struct Bundle;

/// What config/database.yml says of the primary database that bears on the rows. No ERB is run for it, so reading it
/// cannot fail: what a tag gives counts as not said.
struct DatabaseTraits {
    [[nodiscard]] static DatabaseTraits read(const QString& root);

    /// The adapter, or failing that the one database gem of the bundle.
    [[nodiscard]] QString adapterWith(const Bundle& bundle) const;

    QString adapter;
    /// PostgreSQL's schemas, in the order in which a bare name is looked for.
    QStringList searchPath;
    /// "ruby" or "sql"; empty if the app's general setting holds.
    QString schemaFormat;
};

} // namespace fixtura
