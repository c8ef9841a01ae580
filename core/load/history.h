#pragma once

#include "core/load/batch.h"

#include <QDateTime>
#include <QSet>

namespace fixtura
{

/// What is known of a saved snapshot without reading its rows.
struct SavedLoad {
    QString path;
    QDateTime time;
    QStringList tables;
    qint64 rows = 0;
    /// It has rows that no load put there, which the fixtures cannot bring back.
    bool isIrreplaceable = false;
};

/// Which rows the earlier loads put into a database.
class Ledger
{
public:
    void record(const TableRows& rows, bool keepsEarlier);
    /// For each stored row, whether a load put it there.
    [[nodiscard]] std::vector<bool> recognize(const StoredTable& stored, const Table& table) const;

private:
    friend class History;
    struct Entry {
        QStringList columns;
        std::vector<quint64> hashes;
    };
    QMap<QString, Entry> m_tables;
};

/// The tables of one database as they were before each load, in the user's data folder. docs/databases.md has the
/// format.
class History
{
public:
    static constexpr int formatVersion = 1;
    static constexpr int keptLoads = 10;
    static constexpr int irreplaceableDays = 90;

    /// `loadTime` names the snapshot that prepare() writes.
    static Result<History> of(const ConnectionSpec& spec, const QDateTime& loadTime = QDateTime::currentDateTimeUtc());

    /// Newest first.
    [[nodiscard]] QList<SavedLoad> list() const;
    static Result<QList<Batch>> read(const SavedLoad& load);

    /// Writes the tables under a name that list() does not see. It can be called again with more of them.
    Result<> prepare(const QList<std::shared_ptr<const StoredTable>>& tables, bool isIrreplaceable);
    /// Lists what was prepared.
    Result<> publish();
    /// Removes what was prepared, listed or not.
    void discard();
    /// Removes the snapshots that are past their retention.
    void prune(const QDateTime& now = QDateTime::currentDateTimeUtc()) const;

    [[nodiscard]] Ledger ledger() const;
    Result<> saveLedger(const Ledger& ledger) const;

private:
    History(QString folder, const ConnectionSpec& spec, QDateTime loadTime)
        : m_folder(std::move(folder)), m_database(spec.identity()), m_searchPath(spec.searchPath()),
          m_loadTime(std::move(loadTime))
    {
    }

    [[nodiscard]] QString ledgerPath() const;

    QString m_folder;
    QString m_database;
    QString m_searchPath;
    QDateTime m_loadTime;
    QString m_prepared;
};

} // namespace fixtura
