#pragma once

#include "core/backup/backup_file.h"
#include "core/backup/ledger.h"

namespace fixtura
{

/// The backups and the ledger of one schema of one database, in the user's data folder.
class BackupStore
{
public:
    static constexpr int keptLoads = 10;
    static constexpr int daysToKeepHandMade = 90;

    static Result<BackupStore> of(Connection& connection);
    /// It connects if only the server can tell the schema. Where that fails, it has the loads of every schema.
    static Result<BackupStore> of(const ConnectionSpec& spec);

    /// Newest first.
    [[nodiscard]] QList<BackupInfo> list() const;
    /// The tables of a backup. Where it has only a part of one, later backups supply the rest.
    Result<QList<BackupTable>> tablesBefore(const BackupInfo& load) const;

    /// A backup that is yet to be written, under a path that list() does not see.
    [[nodiscard]] BackupInfo pending(const QDateTime& time) const;
    /// Renames a backup so that list() sees it, in the place that `time` gives it. Returns its new path.
    static Result<QString> publish(const QString& path, const QDateTime& time);
    /// Removes the backups that are past their retention.
    void prune(const QDateTime& now = QDateTime::currentDateTimeUtc()) const;

    [[nodiscard]] bool hasSeenLoad() const;
    [[nodiscard]] Ledger ledger() const;
    Result<> saveLedger(const Ledger& ledger) const;

private:
    BackupStore() = default;
    static Result<BackupStore> ofEverySchema(const ConnectionSpec& spec);

    [[nodiscard]] bool isOfThisSchema(const BackupInfo& load) const;
    [[nodiscard]] QString ledgerPath() const;

    QString m_folder;
    /// Version 1 named the folder after the connection as it was spelt. Empty if that makes no difference.
    QString m_folderOfVersion1;
    QString m_database;
    QString m_searchPath;
    std::optional<QString> m_schema;
};

} // namespace fixtura
