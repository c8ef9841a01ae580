#pragma once

#include "core/backup/backup_table.h"

#include <QDateTime>

#include <optional>

namespace fixtura
{

/// What is known of a backup without reading its rows.
struct BackupInfo {
    static constexpr int formatVersion = 2;

    QString path;
    QDateTime time;
    QStringList tables;
    qint64 rows = 0;
    /// No load put those rows there, so the fixtures cannot bring them back. True also for a file that cannot be
    /// understood, so that it is kept as long.
    bool hasHandMadeRows = true;
    QString database;
    /// The schemas that the load found tables in. Version 1 has the search path as it was spelt, or neither.
    std::optional<QString> schema;
    std::optional<QString> searchPath;
    QStringList protectedEnvironments;
};

/// These read a backup of any version. docs/stored-formats.md has the formats.
[[nodiscard]] BackupInfo readBackupInfo(const QString& path);
/// It verifies the whole file first. The rows stay in it, and can be read even after it is removed.
Result<QList<BackupTable>> readBackupTables(const QString& path);

} // namespace fixtura
