#include "core/source/text_merge.h"
#include "tests/support/test_project.h"

using namespace fixtura;

/// Two sides have changed the text "a", "b", "c", on three lines.
class TextMerges : public QObject
{
    Q_OBJECT

private slots:
    void linesMerge_data()
    {
        QTest::addColumn<QString>("mine");
        QTest::addColumn<QString>("theirs");
        QTest::addColumn<QString>("merged");
        QTest::addColumn<int>("conflicts");
        const auto row = [](const char* name, const char* mine, const char* theirs, const char* merged, int conflicts) {
            QTest::newRow(name) << QString::fromUtf8(mine) << QString::fromUtf8(theirs) << QString::fromUtf8(merged)
                                << conflicts;
        };
        row("neighbours", "A\nb\nc\n", "a\nB\nc\n", "A\nB\nc\n", 0);
        row("the same change", "a\nB\nc\n", "a\nB\nc\n", "a\nB\nc\n", 0);
        row("inserted before a change", "a\nnew\nb\nc\n", "a\nB\nc\n", "a\nnew\nB\nc\n", 0);
        row("removed and appended", "b\nc\n", "a\nb\nc\nd", "b\nc\nd", 0);
        row("one line", "a\nmine\nc\n", "A\nb\nc\n", "A\nmine\nc\n", 0);
        row("changed and removed", "a\nmine\nc\n", "a\nc\n", "a\nmine\nc\n", 1);
        row("both append", "a\nb\nc\nx\n", "a\nb\nc\ny\n", "a\nb\nc\nx\n", 1);
    }

    void linesMerge()
    {
        QFETCH(const QString, mine);
        QFETCH(const QString, theirs);
        const TextMerge merge = TextMerge::of(u"a\nb\nc\n"_s, mine, theirs);
        QTEST(merge.preferringMine, "merged");
        QTEST(int(merge.conflicts.size()), "conflicts");
        QCOMPARE(merge.preferringTheirs, TextMerge::of(u"a\nb\nc\n"_s, theirs, mine).preferringMine);
    }
};

QTEST_GUILESS_MAIN(TextMerges)
#if __has_include("tst_text_merge.moc")
#include "tst_text_merge.moc"
#endif
