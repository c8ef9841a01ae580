#include "core/backup/backup_store.h"
#include "core/backup/backup_writer.h"
#include "core/ide/recovery.h"
#include "core/settings/user_settings.h"
#include "core/source/files.h"
#include "tests/support/test_loads.h"

using namespace fixtura;
using namespace fixtura::test;

/// What users have stored must open in every later release, so these samples never change.
class StoredFormats : public QObject
{
    Q_OBJECT

private slots:
    void init() { isolateUser(); }

    void backupVersion1()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE t (a, b)");
        const auto folder = privateFolder(u"loads/"_s + fingerprint(database.spec.identity()));
        // {version: 1, tables: ["t"], rows: 3} {columns: ["a", "b"], cells: [1, "x", null, h'00ff', 1.5, ""]}
        REQUIRE(writeFile(
            *folder + u"/20250315-120000-000-1.snapshot"_s,
            QByteArray::fromHex(
                "82 a3 6776657273696f6e01 667461626c6573816174 64726f777303 a2 67636f6c756d6e738261616162 6563656c6c73 86 01 6178 f6 4200ff fb3ff8000000000000 60")));
        REQUIRE(restore(database));
        EXPECT_TEXT(database.select("SELECT quote(a), quote(b) FROM t"), "1|'x'\nNULL|X'00FF'\n1.5|''");
    }

    void backupVersion1KeepsAByteOrderMark()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE t (a)");
        const auto folder = privateFolder(u"loads/"_s + fingerprint(database.spec.identity()));
        // {version: 1, tables: ["t"], rows: 2} {columns: ["a"], cells: ["\uFEFFx", "y"]}
        REQUIRE(writeFile(*folder + u"/20250315-120000-000-1.snapshot"_s,
                          QByteArray::fromHex("82 a3 6776657273696f6e01 667461626c6573816174 64726f777302"
                                              "a2 67636f6c756d6e73816161 6563656c6c73 82 64efbbbf78 6179")));
        REQUIRE(restore(database));
        EXPECT_TEXT(database.select("SELECT hex(a) FROM t"), "EFBBBF78\n79");
    }

    void backupVersion2()
    {
        const TestDatabase database(Engine::Sqlite);
        database.execute(
            "CREATE TABLE t (a AUTO, b);\nINSERT INTO t VALUES (6, 'in the scope'), (7, 'outside'), (90, NULL);\nDELETE FROM t WHERE a = 90");
        const auto folder = privateFolder(u"loads/"_s + fingerprint(database.spec.identity()));
        // Of t, the rows with a from 1 to 6, one for each kind of cell, and a counter of 40.
        REQUIRE(writeFile(
            *folder + u"/20250315-120000-000-1.snapshot"_s,
            QByteArray::fromHex(
                "464958545552410a0000000200000000000000660000004af18f91e70100000000000000010300000001780100000000"
                "00000002040000000200ff010000000000000003023ff80000000000000100000000000000040500000001e901000000"
                "00000000050000000093ed06a9fb00000000000000000000019599ace600010000000000000002007400000002000000"
                "020061000000020062000000010000000100000002006100000006000000020031000000020032000000020033000000"
                "020034000000020035000000020036000000010000000200610000000400340030000000000000000500000000000000"
                "0100000000000000140000000000000000")));
        REQUIRE(restore(database));
        EXPECT_TEXT(database.select("SELECT a, typeof(b), hex(b) FROM t"),
                    "1|text|78\n2|blob|00FF\n3|real|312E35\n4|text|E9\n5|null|\n7|text|6F757473696465");
        EXPECT_TEXT(database.select("SELECT seq FROM sqlite_sequence"), "40");
    }

    void aBackupOfALaterVersionIsRefused_data()
    {
        QTest::addColumn<QByteArray>("hex");
        QTest::newRow("in today's frame") << "464958545552410a 00000063 0000000000000014"_ba;
        // [{version: 99}]
        QTest::newRow("in that of version 1") << "81 a1 6776657273696f6e 1863"_ba;
    }

    void aBackupOfALaterVersionIsRefused()
    {
        QFETCH(const QByteArray, hex);
        const TestDatabase database(Engine::Sqlite);
        database.execute("CREATE TABLE t (a);\nINSERT INTO t VALUES (1)");
        const auto folder = privateFolder(u"loads/"_s + fingerprint(database.spec.identity()));
        const QString path = *folder + u"/20250315-120000-000-1.snapshot"_s;
        REQUIRE(writeFile(path, QByteArray::fromHex(hex)));
        EXPECT_CONTAINS(errorOf(restore(database)), "newer Fixtura");
        EXPECT_TEXT(database.select("SELECT a FROM t"), "1");
        QVERIFY(QFile::exists(path));
    }

    void aRecoveryFileOfALaterVersionIsLeftAlone()
    {
        const QString path = *privateFolder(u"recovery/"_s + fingerprint(u"/apps/shop"_s)) + u"/a.json"_s;
        REQUIRE(writeFile(path, R"({"version":99})"));
        const Recovery recovery(u"/apps/shop"_s);
        EXPECT_CONTAINS(errorOf(recovery.leftBehind()), "cannot read");
        REQUIRE(recovery.write({}));
        QVERIFY(QFile::exists(path));
    }

    void retentionKeepsWhatFixturesCannotBringBack()
    {
        const TestDatabase database(Engine::Sqlite);
        const QDateTime start = QDateTime::currentDateTimeUtc();
        for (int number = 0; number < 15; ++number) {
            BackupInfo summary = BackupStore::of(database.spec)->pending(start.addSecs(number));
            summary.hasHandMadeRows = number == 0;
            BackupWriter writer;
            REQUIRE(writer.create(summary.path));
            REQUIRE(writer.seal(summary));
            REQUIRE(BackupStore::publish(summary.path, summary.time));
        }
        const BackupStore store = *BackupStore::of(database.spec);
        store.prune(start.addDays(89));
        QCOMPARE(store.list().size(), 11);
        store.prune(start.addDays(91));
        QCOMPARE(store.list().size(), 10);
    }

    void recoveryVersion1()
    {
        const QString root = u"/apps/shop"_s;
        EXPECT_TEXT(fingerprint(root), "88305a10ca1e2bbe186d8111");
        REQUIRE(writeFile(
            *privateFolder(u"recovery/"_s + fingerprint(root)) + u"/a.json"_s,
            R"({"version":1,"root":"/apps/shop","files":[{"path":"a.yml","basis":"00","encoding":"UTF-16LE","byte_order_mark":true,"text":"a:\r\n"}]})"));
        const Recovery recovery(root);
        const SourcePtr source = recovery.leftBehind()->first().source;
        EXPECT_TEXT(source->path() + source->text(), "a.ymla:\r\n");
        QVERIFY(source->encoding() == Encoding({"UTF-16LE", true}));
        QVERIFY2(Recovery(root).leftBehind()->isEmpty(), "A second window must not take the first one's file");
    }

    void userSettingsVersion1()
    {
        REQUIRE(writeFile(UserSettings().fileName(), "[General]\nversion=1\nrecent=/apps/shop, /apps/blog\n"));
        EXPECT_TEXT(UserSettings().value(u"recent"_s).toStringList().join(u' '), "/apps/shop /apps/blog");
    }
};

QTEST_GUILESS_MAIN(StoredFormats)
#if __has_include("tst_stored_formats.moc")
#include "tst_stored_formats.moc"
#endif
