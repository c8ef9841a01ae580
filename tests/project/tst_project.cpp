#include "core/base/identify.h"
#include "core/source/files.h"
#include "core/target/database_config.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

class Projects : public QObject
{
    Q_OBJECT

private slots:
    void aUrlTellsServersApartAndKeepsSecrets()
    {
        const auto spec = [](const QString& query) {
            return *ConnectionSpec::fromUrl(u"postgresql:///shop?"_s + query, {});
        };
        QVERIFY(spec(u"service=one"_s).identity() != spec(u"service=two"_s).identity());
        QVERIFY(spec(u"hostaddr=192.0.2.1"_s).identity() != spec({}).identity());
        const ConnectionSpec secretive = spec(u"variables.app.signing_key=hush&variables.search_path=app"_s);
        EXPECT_TEXT(secretive.variables().value(u"app.signing_key"_s), "hush");
        EXPECT_TEXT(secretive.toUrl(), "postgresql:///shop?variables.search_path=app");
    }

    void init() { isolateUser(); }

    void theDemoIsCleanAndOpeningWritesNothing()
    {
        TestProject project;
        const QStringList before = filesBelow(project.addDemo().root(), u"."_s);
        EXPECT_TEXT(project.messages(), "");
        EXPECT_TEXT(project.cell("bees/scout/hive_id"), "472527045");
        QCOMPARE(filesBelow(project.root(), u"."_s), before);
    }

    void everyValueKnowsItsOrigin()
    {
        TestProject project;
        const SnapshotPtr snapshot = project.addDemo().evaluate();
        const auto origin = [&](const QString& set, const QString& label, QStringView column) {
            const RowRef ref = *snapshot->requireRow(set, label);
            return explainOrigin(*ref.set, ref.row, ref.set->columnIndex(column));
        };
        EXPECT_TEXT(origin(u"hives"_s, u"south"_s, u"frames"), "Merged from hives.yml:5");
        EXPECT_TEXT(origin(u"hives"_s, u"south"_s, u"insulated"), "Not given; the column's default");
        EXPECT_TEXT(origin(u"bees"_s, u"scout"_s, u"id"), "Generated from the label");
        EXPECT_TEXT(origin(u"bees"_s, u"scout"_s, u"hatched_on"), "From <%= 3.weeks.ago.to_date %> at bees.yml:11");
    }

    void onlyWhatChangedIsEvaluatedAgain()
    {
        TestProject project;
        const SnapshotPtr before = project.addDemo().evaluate();
        project.write("flowers.yml", "clover: {name: Red clover}\n");
        const SnapshotPtr after = project.evaluate();
        QCOMPARE(after->set(u"bees"_s), before->set(u"bees"_s));
        EXPECT_TEXT(project.findings(), "error bad-reference bees.yml:12\nerror bad-reference bees.yml:27");
        project.write("app/models/bee.rb",
                      project.read("app/models/bee.rb").replace("worker drone queen", "queen drone worker"));
        EXPECT_TEXT(project.cell("bees/regina/caste"), "0");
    }

    void aSyntaxErrorKeepsTheLastGoodRows()
    {
        TestProject project;
        project.addDemo().evaluate();
        project.write("hives.yml", "north:\n\tname: x\n");
        EXPECT_TEXT(project.findings(), "error syntax hives.yml:2");
        QVERIFY(project.evaluate()->set(u"hives"_s)->isStale());
        EXPECT_TEXT(project.cell("hives/south/name"), "South hive");
    }

    void aFileThatNeverReadRaisesNoFalseReferences()
    {
        TestProject project;
        project.addDemo().write("hives.yml", "north: [\n");
        EXPECT_TEXT(project.findings(), "error syntax hives.yml:2");
    }

    void aBareFolderGetsItsLinksChecked()
    {
        TestProject project{{"./hives.yml", "north: {}\n"}, {"./bees.yml", "a: {hive: north}\nb: {hive: nroth}\n"}};
        EXPECT_TEXT(project.findings(), "warning bad-reference bees.yml:2");
        EXPECT_CONTAINS(project.messages(), "Did you mean \"north\"?");
    }

    void enginesAndFixturePathsAreFound()
    {
        TestProject project{
            {"test/dummy/db/schema.rb",
             schemaRb("create_table('shop_orders') { |t| t.string 'n' }\ncreate_table('extras') { |t| t.string 'n' }")},
            {"lib/shop/engine.rb",
             "module Shop\n  class Engine < ::Rails::Engine\n    isolate_namespace Shop\n  end\nend\n"},
            {"app/models/shop/order.rb", "module Shop\n  class Order < ActiveRecord::Base\n  end\nend\n"},
            {"test/dummy/app/models/extra.rb", "class Extra < ActiveRecord::Base; end\n"},
            {"test/test_helper.rb", "ActiveSupport::TestCase.fixture_paths << File.expand_path(\"more\", __dir__)\n"},
            {"test/fixtures/shop/orders.yml", "a: {n: $LABEL}"},
            {"test/more/extras.yml", "b: {n: $LABEL}"}};
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(explainModel(*project.evaluate()->set(u"shop/orders"_s)),
                    "Model Shop::Order, by the set's name. Table shop_orders.");
        EXPECT_TEXT(project.cell("extras/b/n"), "b");
    }

    void settingsOverridePathsModelsAndAssociations()
    {
        TestProject project{
            {".fixtura.yml",
             "version: 1\nfixtures: [data]\nschema: meta/tables.rb\nignore: [skip*]\nsets:\n  night: {model: Clerk}\n"
             "associations:\n  Clerk:\n    boss: {class_name: Clerk, foreign_key: parent_id}\n"},
            {"meta/tables.rb", schemaRb("create_table('clerks') { |t| t.bigint 'parent_id' }")},
            {"app/models/clerk.rb", "class Clerk < ActiveRecord::Base\n  acts_as_tree\nend\n"},
            {"data/night.yml", "a: {}\nb: {boss: a}\n"},
            {"data/skipped.yml", "- x"}};
        EXPECT_TEXT(project.findings(), "");
        QCOMPARE(project.cell("night/b/parent_id"), QString::number(identify(u"a")));
        EXPECT_CONTAINS(explainModel(*project.evaluate()->set(u"night"_s)), "by .fixtura.yml");
    }

    void badSettingsAreLocated()
    {
        TestProject project{{".fixtura.yml", "version: 1\nfixture: x\nlimits:\n  erb_seconds: 0\n"},
                            {"bees.yml", "a: {}"}};
        EXPECT_TEXT(project.findings(), "error settings .fixtura.yml:2\nerror settings .fixtura.yml:4");
        project.write(".fixtura.yml", "version: 1\nassociations:\n  Wasp: {nest: {}}\n");
        EXPECT_TEXT(project.findings(), "error settings .fixtura.yml:3");
        project.write(".fixtura.yml", "version: 2\n");
        EXPECT_CONTAINS(project.messages(), "newer Fixtura");
    }

    void modelsAndAssociationsComeFromInitializersToo()
    {
        TestProject project{
            {"db/schema.rb",
             schemaRb("create_table('shops')\ncreate_table('action_text_notes') { |t| t.bigint 'shop_id' }\n"
                      "create_table('active_storage_blobs') { |t| t.bigint 'shop_id', 'maker_id' }")},
            {"app/models/shop.rb", "class Shop < ActiveRecord::Base\nend\n"},
            {"config/initializers/extras.rb",
             "Dir[\"#{Rails.root}/lib/extras/*\"].each { |path| require \"extras/#{File.basename(path)}\" }\n"},
            {"lib/extras/notes.rb", "module ActionText\n  class Note < Record\n    belongs_to :shop\n  end\nend\n"},
            {"lib/unused/shop.rb", "class Shop\n  self.table_name = 'old_shops'\n  belongs_to :mall\nend\n"},
            {"config/initializers/blobs.rb",
             "Rails.application.config.to_prepare do\n  MissingGem.start\n  ActiveStorage::Blob.belongs_to :shop\nend\n"
             "ActiveSupport.on_load(:active_storage_blob) do\n  belongs_to :maker, class_name: 'Shop'\nend\n"},
            {"shops.yml", "george: {}\n"},
            {"test/fixtures/action_text/notes.yml", "a: {shop: george}\n"},
            {"test/fixtures/active_storage/blobs.yml", "a: {shop: george, maker: george}\n"}};
        EXPECT_TEXT(project.findings(), "");
        const SnapshotPtr snapshot = project.evaluate();
        QCOMPARE(snapshot->set(u"action_text/notes"_s)->cell(0, 1).value.integer(), 380982691);
        QCOMPARE(snapshot->set(u"active_storage/blobs"_s)->cell(0, 2).value.integer(), 380982691);
    }

    void anAppsOwnIdsMayGiveLabelsASuffix()
    {
        TestProject project{
            {"db/schema.rb", schemaRb("create_table('shops')\ncreate_table('tills') { |t| t.bigint 'shop_id' }")},
            {"shops.yml", "main: {}\n"},
            {"tills.yml", "a: {shop: main_uuid}\nb: {shop: mian_uuid}\n"}};
        EXPECT_TEXT(project.findings(), "warning bad-reference tills.yml:1\nwarning bad-reference tills.yml:2");
        project.write(
            "test/test_helper.rb",
            "module FixtureIds\n  def identify(label, type) = super\nend\nActiveRecord::FixtureSet.singleton_class.prepend(FixtureIds)\n");
        EXPECT_TEXT(project.findings(), "warning bad-reference tills.yml:2\nwarning needs-app test_helper.rb:4");
    }

    void aPatchOfTheFixtureClassesIsToldEvenIfItIsLost()
    {
        TestProject project{{"bees.yml", "a: {}"}};
        for (const char* patch :
             {"ActiveRecord::Fixture.prepend(Missing)", "ActiveRecord::Fixture.prepend(A) if Missing.on?",
              "class ActiveRecord::FixtureSet; def self.create_fixtures = 1; end"}) {
            project.write("test/test_helper.rb", patch);
            EXPECT_TEXT(project.findings(), "warning needs-app test_helper.rb:1");
        }
        project.write("test/test_helper.rb", "class ActiveRecord::FixtureSet; def self.label_of(id) = 1; end");
        EXPECT_TEXT(project.findings(), "");
    }

    void aHashedIdMissesARowWithoutModel()
    {
        TestProject project{
            {"db/schema.rb",
             schemaRb(
                 "create_table('jobs')\ncreate_table('runs') { |t| t.bigint 'job_id' }\nadd_foreign_key 'runs', 'jobs'")},
            {"app/models/run.rb", "class Run < ActiveRecord::Base\nend\n"},
            {"jobs.yml", "old: {}"},
            {"runs.yml", "a:\n  job_id: <%= ActiveRecord::FixtureSet.identify(:old) %>\nb: {job_id: 1}"}};
        EXPECT_TEXT(project.findings(), "warning no-model jobs.yml:1\nwarning bad-reference runs.yml:2");
    }

    void aBlobGivesItsRowAndOnlyALoadCopiesIt()
    {
        TestProject project{
            {"db/schema.rb",
             schemaRb(
                 "create_table('active_storage_blobs') { |t| t.string 'key', 'filename', 'content_type', 'service_name', 'checksum'; t.text 'metadata'; t.bigint 'byte_size'; t.datetime 'created_at' }")},
            {"config/storage.yml", "local:\n  service: Disk\n  root: <%= Rails.root.join('storage') %>\n"},
            {"test/fixtures/files/cat.txt", "meow\n"},
            {"test/fixtures/active_storage/blobs.yml",
             "cat: <%= ActiveStorage::FixtureSet.blob filename: 'cat.txt', service_name: 'local', key: 'abcdef' %>\n"}};
        EXPECT_TEXT(project.findings(), "");
        EXPECT_TEXT(project.cell("active_storage/blobs/cat/checksum"), "rWBtaiSi3smCvCmTqq+RYA==");
        EXPECT_TEXT(project.cell("active_storage/blobs/cat/byte_size") +
                        project.cell("active_storage/blobs/cat/content_type"),
                    "5text/plain");
        EXPECT_TEXT(project.cell("active_storage/blobs/cat/metadata"), R"({"identified":true})");
        const QStringList load{u"load"_s, project.root(), u"--create"_s, u"--database"_s,
                               u"sqlite3:"_s + project.path("db/dev.sqlite3")};
        QCOMPARE(runCli(load + QStringList{u"--dry-run"_s}).exitCode, 0);
        QVERIFY(!QFileInfo::exists(project.path("./storage")) && !QFileInfo::exists(project.path("db/dev.sqlite3")));
        QCOMPARE(runCli(load).exitCode, 0);
        QCOMPARE(project.read("storage/ab/cd/abcdef"), "meow\n");
    }

    void databaseYmlIsReadAsRailsReadsIt()
    {
        const TestProject project{{"config/database.yml", R"(default: &default
  adapter: postgresql
  pool: <%= ENV.fetch("FIXTURA_NOT_SET") { 5 } %>
  username: me
  password: <%= ENV["FIXTURA_SECRET"] %>
development:
  primary:
    <<: *default
    database: shop
    host: /run/postgresql
  cache: {adapter: sqlite3, database: storage/cache.sqlite3}
  follower: {<<: *default, database: shop, replica: true}
test:
  url: trilogy://u:p%40ss@localhost:3307/shop_test?socket=/run/my.sock
production:
  <<: *default
  database: live
  password: <%= Rails.application.credentials.password %>
)"}};
        qputenv("FIXTURA_SECRET", "hush");
        QCOMPARE(*databaseEnvironments(project.root()), QStringList({u"development"_s, u"test"_s, u"production"_s}));
        const auto development = databasesOf(project.root(), u"development"_s);
        REQUIRE(development);
        QCOMPARE(development->size(), 2);
        EXPECT_TEXT(development->first().toUrl() + development->first().password,
                    "postgresql://me@%2Frun%2Fpostgresql/shophush");
        EXPECT_TEXT(ConnectionSpec::fromUrl(development->first().toUrl(), {})->host, "/run/postgresql");
        QCOMPARE(development->last().database, project.path("storage/cache.sqlite3"));
        const ConnectionSpec test = databasesOf(project.root(), u"test"_s)->first();
        EXPECT_TEXT(test.toUrl() + test.password, "trilogy://u@localhost:3307/shop_test?socket=/run/my.sockp@ss");
        EXPECT_CONTAINS(databasesOf(project.root(), u"production"_s).error().message, "\"password\"");
        qputenv("DATABASE_URL", "postgres://localhost/other");
        EXPECT_TEXT(databasesOf(project.root(), u"development"_s)->first().toUrl(), "postgresql://me@localhost/other");
    }
};

QTEST_GUILESS_MAIN(Projects)
#if __has_include("tst_project.moc")
#include "tst_project.moc"
#endif
