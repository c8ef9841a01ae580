#include "core/edit/recovery.h"
#include "core/load/history.h"
#include "core/load/undo_writer.h"
#include "core/project/user_settings.h"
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

    void snapshotVersion1()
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

    void retentionKeepsWhatFixturesCannotBringBack()
    {
        const TestDatabase database(Engine::Sqlite);
        const QDateTime start = QDateTime::currentDateTimeUtc();
        for (int number = 0; number < 15; ++number) {
            SavedLoad summary = History::of(database.spec)->pending(start.addSecs(number));
            summary.isIrreplaceable = number == 0;
            UndoWriter writer;
            REQUIRE(writer.create(summary.path));
            REQUIRE(writer.seal(summary));
            REQUIRE(History::publish(summary.path));
        }
        const History history = *History::of(database.spec);
        history.prune(start.addDays(89));
        QCOMPARE(history.list().size(), 11);
        history.prune(start.addDays(91));
        QCOMPARE(history.list().size(), 10);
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
