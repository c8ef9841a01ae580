// fixtura-bench-library DIR DATABASE: times the library on an SQLite file that has the app's tables, in milliseconds.
#include <Fixtura/Fixtures.h>

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTextStream>

#include <optional>

using namespace Qt::StringLiterals;

int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    QSqlDatabase database = QSqlDatabase::addDatabase(u"QSQLITE"_s);
    database.setDatabaseName(QCoreApplication::arguments().value(2));
    if (!database.open())
        return 1;
    const auto measure = [](const char* name, const auto& work) {
        QElapsedTimer timer;
        timer.start();
        work();
        QTextStream(stdout) << name << ": " << double(timer.nsecsElapsed()) / 1e6 << Qt::endl;
    };
    std::optional<Fixtura::Fixtures> fixtures;
    measure("read and load", [&] { fixtures.emplace(QCoreApplication::arguments().value(1)).load(database); });
    measure("load, when it is loaded", [&] { fixtures->load(database); });
    measure("reload", [&] { fixtures->reload(database); });
    const QString set = fixtures->sets().first();
    const QString label = fixtures->labels(set).first();
    measure("row", [&] { std::ignore = fixtures->row(set, label); });
    return 0;
}
