#pragma once

#include "core/backup/saved_table.h"

#include <QDateTime>

#include <optional>

namespace fixtura
{

/// What is known of a backup without reading its rows.
struct SavedLoad {
    static constexpr int formatVersion = 2;

    QString path;
    QDateTime time;
    QStringList tables;
    qint64 rows = 0;
    /// It has rows that no load put there, which the fixtures cannot bring back. A file that cannot be understood is
    /// kept like one that has.
    bool isIrreplaceable = true;
    QString database;
    /// The schemas that the load found tables in. Version 1 has the search path as it was spelt, or neither.
    std::optional<QString> schema;
    std::optional<QString> searchPath;
    QStringList protectedEnvironments;
};

/// These read a backup of any version. docs/stored-formats.md has the formats.
[[nodiscard]] SavedLoad readSavedLoad(const QString& path);
/// It verifies the whole file first. The rows stay in it, and can be read even after it is removed.
Result<QList<SavedTable>> readSavedTables(const QString& path);

} // namespace fixtura
