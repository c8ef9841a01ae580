#include "core/database/dialect.h"
#include "core/plan/written_tables.h"
#include "core/schema/sql_tokens.h"
#include "tests/support/test_database.h"

#include <QTest>

using namespace fixtura;

/// Each engine's SQL is read by its own rules. The expected values are from the engines' manuals.
class ReadingSql : public QObject
{
    Q_OBJECT

    static void addRow(Engine engine, const char* sql, const char* expected)
    {
        QTest::addRow("%s: %s", qPrintable(nameOf(engine)), sql)
            << engine << QString::fromUtf8(sql) << QString::fromUtf8(expected);
    }

    static void addColumns()
    {
        QTest::addColumn<Engine>("engine");
        QTest::addColumn<QString>("sql");
        QTest::addColumn<QString>("expected");
    }

private slots:
    void tokensEndWhereTheEngineEndsThem_data();
    void tokensEndWhereTheEngineEndsThem()
    {
        QFETCH(const Engine, engine);
        QFETCH(const QString, sql);
        QStringList tokens;
        for (const SqlToken token : tokenizeSql(sql, Dialect::of(engine).syntax()))
            tokens.append(token.toString());
        QTEST(tokens.join(u'|'), "expected");
    }

    void writtenTablesAreFound_data();
    void writtenTablesAreFound()
    {
        QFETCH(const Engine, engine);
        QFETCH(const QString, sql);
        Schema catalog;
        for (const QString& name : {u"kilns"_s, u"pots"_s})
            catalog.tables.insert(name, {name});
        const WrittenTables written = findWrittenTables(sql, Dialect::of(engine).syntax(), {}, catalog);
        QStringList found = written.writes.keys();
        if (written.hasUnknown)
            found.append(u"unknown"_s);
        QTEST(found.join(u' '), "expected");
    }
};

// These stand apart because moc cannot read their raw strings.
void ReadingSql::tokensEndWhereTheEngineEndsThem_data()
{
    addColumns();
    addRow(Engine::Sqlite, R"(`a` '\' b 'c''d')", R"(`a`|'\'|b|'c''d')");
    addRow(Engine::Sqlite, "[it's] /* /* */ b", "[it's]|b");
    addRow(Engine::Postgresql, R"(E'\'' '\' b)", R"(E'\''|'\'|b)");
    addRow(Engine::Postgresql, "/* /* */ ' */ a[1] $x$ ' $$ $x$", "a|[|1|]|$x$ ' $$ $x$");
    addRow(Engine::Mysql, R"x('\' b' `c\` ("\")") d)x", R"x('\' b'|`c\`|("\")")|d)x");
}

void ReadingSql::writtenTablesAreFound_data()
{
    addColumns();
    addRow(Engine::Sqlite, R"(UPDATE kilns SET a = '\'; DELETE FROM `pots` WHERE 1;)", "kilns pots");
    addRow(Engine::Sqlite, "INSERT INTO [pots] ([it's]) VALUES (1); DELETE FROM kilns;", "kilns pots");
    addRow(Engine::Sqlite, "SELECT 'DELETE FROM pots'; -- DELETE FROM kilns", "");
    addRow(Engine::Postgresql, R"(UPDATE "kilns" SET a = E'\''; TRUNCATE pots;)", "kilns pots");
    addRow(Engine::Postgresql, "/* /* */ DELETE FROM pots; */ DELETE FROM kilns;", "kilns");
    addRow(Engine::Postgresql, "EXECUTE 'DELETE FROM ' || name;", "unknown");
    addRow(Engine::Mysql, R"(SET @a = '\''; DELETE FROM `pots`;)", "pots");
    addRow(Engine::Mysql, "DELETE FROM elsewhere.pots;", "unknown");
    for (const Engine engine : {Engine::Sqlite, Engine::Postgresql, Engine::Mysql}) {
        addRow(engine, "SELECT 'open; DELETE FROM pots;", "unknown");
        addRow(engine, "DELETE FROM kilns; /* open", "kilns unknown");
    }
}

QTEST_GUILESS_MAIN(ReadingSql)
#if __has_include("tst_written_tables.moc")
#include "tst_written_tables.moc"
#endif
