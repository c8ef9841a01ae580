#pragma once

#include <QDateTime>
#include <QMap>
#include <QSqlDatabase>
#include <QStringList>
#include <QUuid>
#include <QVariantMap>

#include <memory>
#include <stdexcept>

#ifdef Fixtura_EXPORTS
#define FIXTURA_EXPORT Q_DECL_EXPORT
#else
#define FIXTURA_EXPORT Q_DECL_IMPORT
#endif

/// Rails-style fixtures for tests. It needs a QCoreApplication, and like a QSqlDatabase it stays on one thread.
namespace Fixtura
{

/// What every function here throws. The message names file and line where a fixture is to blame.
class FIXTURA_EXPORT Error : public std::runtime_error
{
public:
    explicit Error(const QString& message);
    [[nodiscard]] QString message() const;
};

/// Values by column. NULL is an invalid QVariant; the others are bool, qlonglong, double, QString (also for exact
/// decimals), QByteArray, QDate, QTime, QDateTime in UTC, and QVariantMap or QVariantList for JSON.
using Record = QVariantMap;

/// The fixtures of one app or folder.
class FIXTURA_EXPORT Fixtures
{
public:
    /// `directory` is a Rails-style app or a bare folder of fixtures. A valid `now` sets the clock for ERB and
    /// timestamps.
    explicit Fixtures(const QString& directory, const QDateTime& now = {});
    ~Fixtures();
    Q_DISABLE_COPY_MOVE(Fixtures)

    /// Replaces the rows of the sets' tables, or of all if none is named, and attaches to the database.
    /// A set that this connection already has from this directory is passed over.
    void load(const QSqlDatabase& database, const QStringList& sets = {});
    /// Loads whatever the cache says. It is the way back to a clean state for a test that had to commit.
    void reload(const QSqlDatabase& database, const QStringList& sets = {});
    /// Reads rows from a database that is already loaded, and writes nothing.
    void attach(const QSqlDatabase& database);
    /// Forgets what the connection has been loaded with.
    static void resetCache(const QSqlDatabase& database);

    [[nodiscard]] QStringList sets() const;
    /// In the order of the files.
    [[nodiscard]] QStringList labels(const QString& set) const;

    /// What the fixture gives, with its generated id and resolved references. An unknown label throws, and suggests the
    /// nearest.
    [[nodiscard]] Record fields(const QString& set, const QString& label) const;
    [[nodiscard]] QList<Record> fieldsOf(const QString& set, const QStringList& labels) const;
    [[nodiscard]] QMap<QString, Record> allFields(const QString& set) const;

    /// The record's row as the attached database has it now. It throws if the row is gone.
    [[nodiscard]] Record row(const QString& set, const QString& label) const;
    [[nodiscard]] QList<Record> rowsOf(const QString& set, const QStringList& labels) const;
    [[nodiscard]] QMap<QString, Record> allRows(const QString& set) const;

private:
    class State;
    std::unique_ptr<State> m_state;
};

/// The ids that Rails makes of a label.
[[nodiscard]] FIXTURA_EXPORT qint64 identify(const QString& label);
[[nodiscard]] FIXTURA_EXPORT QUuid identifyUuid(const QString& label);
[[nodiscard]] FIXTURA_EXPORT Record compositeIdentify(const QString& label, const QStringList& key);

/// Begins a transaction, and rolls it back when it goes out of scope. Inside another one it is a savepoint.
class FIXTURA_EXPORT Transaction
{
public:
    explicit Transaction(const QSqlDatabase& database);
    ~Transaction();
    Q_DISABLE_COPY_MOVE(Transaction)

private:
    QSqlDatabase m_database;
    int m_depth;
};

} // namespace Fixtura
