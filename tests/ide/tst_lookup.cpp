#include "core/ide/lookup.h"
#include "core/ide/search.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// Completion, definitions and search.
class Lookup : public QObject
{
    Q_OBJECT

private slots:
    void theSourceKnowsItsWords()
    {
        TestProject project;
        const SnapshotPtr snapshot = project.addDemo().evaluate();
        const FixtureSet& bees = *snapshot->set(u"bees"_s);
        QVERIFY(completionsFor(*snapshot, bees, u"  ha"_s).words.contains(u"hatched_on: "));
        QCOMPARE(completionsFor(*snapshot, bees, u"  caste: d"_s).words,
                 QStringList({u"worker"_s, u"drone"_s, u"queen"_s}));
        QVERIFY(completionsFor(*snapshot, bees, u"  flowers: clover, li"_s).words.contains(u"linden"));
        QVERIFY(completionsFor(*snapshot, bees, u"  name: Big, bo"_s).words.isEmpty());
        const int offset = int(bees.files[0]->source->text().indexOf(u"lavender"_s)) + 2;
        EXPECT_TEXT(definitionAt(*snapshot, bees, u"test/fixtures/bees.yml"_s, offset).label(), "lavender");
        EXPECT_TEXT(findRecords(*snapshot, u"472527045"_s, 5).value(0).label(), "north");
    }

    void anAccessorFindsItsRecord()
    {
        TestProject project{{"hives.yml", "old: {}\nnew: {}\n"}, {"bees.yml", "old: {}\n"}};
        const SnapshotPtr snapshot = project.evaluate();
        for (const QString& text : {u"hives(:old)"_s, u"hives(\"old\")"_s, u"hives:old"_s, u"hives(:ol"_s}) {
            const QList<RowRef> found = findRecords(*snapshot, text, 10);
            QCOMPARE(found.size(), 1);
            EXPECT_TEXT(found[0].set->name + found[0].label(), "hivesold");
        }
    }
};

QTEST_GUILESS_MAIN(Lookup)
#if __has_include("tst_lookup.moc")
#include "tst_lookup.moc"
#endif
