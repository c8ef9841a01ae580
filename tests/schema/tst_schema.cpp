#include "core/database/dialect.h"
#include "core/load/loading.h"
#include "core/schema/schema_readers.h"
#include "core/target/catalogs.h"
#include "tests/support/test_database.h"
#include "tests/support/test_project.h"

#include <QProcess>

using namespace fixtura;
using namespace fixtura::test;

class Schemas : public QObject
{
    Q_OBJECT

    static QString outline(const Schema& schema)
    {
        QStringList lines;
        for (const Table& table : schema.tables) {
            for (const Column& column : table.columns) {
                lines.append(
                    u"%1.%2 %3 %4 %5 %6"_s.arg(table.name, column.name, QString::number(int(column.type)),
                                               column.isRequired() ? u"required"_s : u"-"_s,
                                               column.isGenerated() ? u"generated"_s : column.defaultValue.toString(),
                                               table.primaryKey.join(u',')));
            }
            for (const ForeignKey& key : table.foreignKeys)
                lines.append(u"%1 %2 -> %3 %4"_s.arg(table.name, key.columns.join(u','), key.targetTable)
                                 .arg(int(key.onDelete)));
            for (const Index& index : table.indexes)
                lines += QStringList(index.isUnique ? 1 : 0, table.name + u" unique "_s + index.columns.join(u','));
        }
        return lines.join(u'\n');
    }

private slots:
    void eachEnginesDumpMatchesItsCatalog_data() { addEngineRows(); }
    void eachEnginesDumpMatchesItsCatalog()
    {
        QFETCH(Engine, engine);
        const TestDatabase database(engine);
        database.execute(
            R"(CREATE TABLE hives (id AUTO, "key" varchar(20) NOT NULL DEFAULT 'it''s; (odd)', price decimal(8,2), opened date NOT NULL, live boolean);
CREATE TABLE "odd, name" (a integer NOT NULL, b integer NOT NULL, hive_id bigint, twice integer GENERATED ALWAYS AS (a * 2) STORED, PRIMARY KEY (a, b), CONSTRAINT fk FOREIGN KEY (hive_id) REFERENCES hives (id) ON DELETE CASCADE);
CREATE UNIQUE INDEX by_key ON hives ("key", opened))");
        const ConnectionSpec& spec = database.spec;
        QProcess tool;
        if (engine == Engine::Sqlite)
            tool.start(u"sqlite3"_s, {spec.database, u".schema"_s});
        else if (engine == Engine::Postgresql)
            tool.start(u"pg_dump"_s, {u"--schema-only"_s, spec.toUrl()});
        else
            tool.start(u"mariadb-dump"_s, {u"--no-defaults"_s, u"--no-data"_s, u"-h"_s + spec.host,
                                           u"-P%1"_s.arg(spec.port), u"-u"_s + spec.user, spec.database});
        QVERIFY(tool.waitForFinished() && tool.exitCode() == 0);
        Schema dumped;
        readStructureSql(QString::fromUtf8(tool.readAllStandardOutput()), Dialect::of(engine).syntax(), dumped);
        const auto catalog = readCatalog(spec);
        REQUIRE(catalog);
        QCOMPARE(outline(dumped), outline(**catalog));
        EXPECT_CONTAINS(outline(dumped), "hives.key 1 - it's; (odd) id");
        EXPECT_CONTAINS(outline(dumped), "odd, name hive_id -> hives 1");
        EXPECT_CONTAINS(outline(dumped), "hives unique key,opened");
    }

    void structureSqlServesAProject()
    {
        TestProject project{
            {"db/structure.sql",
             R"(CREATE FUNCTION public.f() RETURNS trigger AS $body$ BEGIN CREATE TABLE decoy (a int); END; $body$;
CREATE TYPE public.mood AS ENUM ('calm', 'busy');
CREATE TABLE public.bees (id uuid DEFAULT gen_random_uuid() NOT NULL, mood public.mood, tags character varying[] DEFAULT '{}'::character varying[], at timestamp(3) without time zone);
ALTER TABLE ONLY public.bees ADD CONSTRAINT bees_pkey PRIMARY KEY (id);)"},
            {"bees.yml", "george:\n  mood: clam\n  tags: [a, b c]\n  at: 2024-03-01 09:00:00.123456\n"}};
        QCOMPARE(project.evaluate()->app->schema.tables.keys(), QStringList{u"bees"_s});
        EXPECT_TEXT(project.cell("bees/george/id"), "cd6a9e3b-1b93-5f18-b25c-a4218d3f5849");
        EXPECT_TEXT(project.cell("bees/george/tags"), R"({"a","b c"})");
        EXPECT_TEXT(project.cell("bees/george/at"), "2024-03-01 09:00:00.123000");
        EXPECT_TEXT(project.findings(), "error bad-enum bees.yml:2");
    }

    void schemaRbOfAnyAdapterIsRead()
    {
        TestProject project{{"db/schema.rb", schemaRb(R"RUBY(enable_extension "pg_catalog.plpgsql"
  create_schema "audit"
  create_table "audit.logs", id: { type: :bigint, unsigned: true }, charset: "utf8mb4", comment: "x", force: :cascade do |t|
    t.text "body", size: :medium, collation: "utf8mb4_bin"
    t.geography "place", limit: { srid: 4326 }
    t.jsonb "meta", default: { "a" => [] }, null: false
    t.index "lower(body)", name: "by_body", unique: true
    t.unique_constraint ["body"], name: "once"
  end
  create_virtual_table "search", "fts5", ["body", "tokenize=porter"]
  create_view "recent", sql_definition: "select 1")RUBY")},
                            {"db/cache_schema.rb", schemaRb("create_table('entries') { |t| t.binary 'value' }")},
                            {"entries.yml", ""}};
        const Schema& schema = project.evaluate()->app->schema;
        QCOMPARE(schema.tables.keys(), QStringList({u"audit.logs"_s, u"entries"_s, u"search"_s}));
        QCOMPARE(schema.table(u"audit.logs"_s)->columnNames(),
                 QStringList({u"id"_s, u"body"_s, u"place"_s, u"meta"_s}));
        EXPECT_CONTAINS(outline(schema), "audit.logs unique body");
        EXPECT_TEXT(project.findings(), "");
    }

    void aBrokenSchemaNamesItsLine()
    {
        TestProject project{{"db/schema.rb", schemaRb("create_table 'a' do |t|\n<<<<<<< HEAD\nend")},
                            {"bees.yml", "a: {n: 1}"}};
        EXPECT_TEXT(project.findings(), "error syntax schema.rb:3");
        EXPECT_TEXT(project.cell("bees/a/n"), "1");
    }
};

QTEST_GUILESS_MAIN(Schemas)
#if __has_include("tst_schema.moc")
#include "tst_schema.moc"
#endif
