#include <Fixtura/Fixtures.h>

#include <QSqlQuery>
#include <QTest>

#include <optional>

using namespace Qt::StringLiterals;

class Orders : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_database.setDatabaseName(u":memory:"_s);
        QVERIFY(m_database.open());
        QVERIFY(QSqlQuery().exec(u"CREATE TABLE customers (id integer PRIMARY KEY, name text)"_s));
        QVERIFY(
            QSqlQuery().exec(u"CREATE TABLE orders (id integer PRIMARY KEY, customer_id integer, total integer)"_s));
    }

    void init()
    {
        m_fixtures.load(m_database);
        m_transaction.emplace(m_database);
    }

    void cleanup() { m_transaction.reset(); }

    void discountHalvesTheTotal()
    {
        QVERIFY(QSqlQuery().exec(u"UPDATE orders SET total = total / 2"_s));
        QCOMPARE(m_fixtures.row(u"orders"_s, u"order_2"_s).value(u"total"_s), 10);
    }

    void eachTestStartsClean()
    {
        const Fixtura::Record order = m_fixtures.row(u"orders"_s, u"order_2"_s);
        QCOMPARE(order.value(u"total"_s), 20);
        QCOMPARE(order.value(u"customer_id"_s), Fixtura::identify(u"ana"_s));
    }

private:
    QSqlDatabase m_database = QSqlDatabase::addDatabase(u"QSQLITE"_s);
    Fixtura::Fixtures m_fixtures{QFINDTESTDATA("fixtures")};
    std::optional<Fixtura::Transaction> m_transaction;
};

QTEST_GUILESS_MAIN(Orders)
#if __has_include("tst_orders.moc")
#include "tst_orders.moc"
#endif
