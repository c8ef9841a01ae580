#include "core/changes/record_merge.h"
#include "core/formats/readers.h"

#include <QRandomGenerator>
#include <QTest>

using namespace fixtura;

namespace
{

/// A file as the test itself knows it, with the order of its records and of their keys.
struct KnownFile {
    struct Entry {
        QString label;
        QString comment;
        bool isFlow = false;
        QList<std::pair<QString, QString>> fields;
    };

    [[nodiscard]] QString text() const
    {
        QString yaml = u"# Kilns\n"_s;
        for (const Entry& record : records) {
            QStringList pairs;
            for (const auto& [key, value] : record.fields)
                pairs.append(key + u": "_s + value);
            yaml += u'\n' + record.comment + record.label;
            yaml += record.isFlow ? u": {%1}\n"_s.arg(pairs.join(u", "_s)) : u":\n  %1\n"_s.arg(pairs.join(u"\n  "_s));
        }
        return yaml;
    }

    /// By "label/key".
    [[nodiscard]] QMap<QString, QString> cells() const
    {
        QMap<QString, QString> values;
        for (const Entry& record : records) {
            for (const auto& [key, value] : record.fields)
                values.insert(record.label + u'/' + key, value);
        }
        return values;
    }

    [[nodiscard]] QMap<QString, QString> cellsOf(const QString& label) const
    {
        QMap<QString, QString> values = cells();
        values.removeIf([&](const auto& cell) { return !cell.key().startsWith(label + u'/'); });
        return values;
    }

    QList<Entry> records;
};

/// Each value that it makes is new, so a value in the result shows where it came from.
class RandomEditor
{
public:
    explicit RandomEditor(quint32 seed) : m_random(seed) {}

    KnownFile start()
    {
        KnownFile model;
        for (int count = 0; count < 6; ++count)
            model.records.append(newRecord());
        return model;
    }

    KnownFile edit(KnownFile model)
    {
        for (int count = m_random.bounded(1, 5); count > 0; --count) {
            const qsizetype place = m_random.bounded(model.records.size());
            auto& fields = model.records[place].fields;
            const qsizetype field = m_random.bounded(fields.size());
            switch (m_random.bounded(8)) {
            case 0: model.records.insert(place, newRecord()); break;
            case 1: model.records.append(newRecord()); break;
            case 2: model.records.removeAt(place); break;
            case 3: model.records.move(place, m_random.bounded(model.records.size())); break;
            case 4: fields.insert(field, {newWord(), newValue()}); break;
            case 5: fields.remove(field, fields.size() > 2 ? 1 : 0); break;
            default: fields[field].second = newValue();
            }
        }
        return model;
    }

private:
    QString newWord() { return u"w%1x"_s.arg(++m_words); }
    QString newValue() { return m_random.bounded(4) == 0 ? u"a<%= "_s + newWord() + u" %>"_s : newWord(); }

    KnownFile::Entry newRecord()
    {
        KnownFile::Entry record{newWord(), m_random.bounded(3) == 0 ? u"# %1\n"_s.arg(newWord()) : QString()};
        record.isFlow = m_random.bounded(4) == 0;
        for (const QString& key : {u"name"_s, u"fuel"_s, u"door"_s, u"flue"_s})
            record.fields.append({key, newValue()});
        return record;
    }

    QRandomGenerator m_random;
    int m_words = 0;
};

/// What a merge must give, worked out from the cells alone. Nothing where the sides disagree.
std::optional<QMap<QString, QString>> expectedCells(const KnownFile& base, const KnownFile& ours,
                                                    const KnownFile& theirs)
{
    QMap<QString, QString> merged;
    const auto [was, mine, yours] = std::tuple(base.cells(), ours.cells(), theirs.cells());
    for (const QString& cell : was.keys() + mine.keys() + yours.keys()) {
        const QString label = cell.section(u'/', 0, 0);
        const bool isDeleted = ours.cellsOf(label).isEmpty() || theirs.cellsOf(label).isEmpty();
        const bool hasChangedTwice = ours.cellsOf(label) != base.cellsOf(label) &&
                                     theirs.cellsOf(label) != base.cellsOf(label) &&
                                     ours.cellsOf(label) != theirs.cellsOf(label);
        const bool disagrees = mine[cell] != was[cell] && yours[cell] != was[cell] && mine[cell] != yours[cell];
        if (disagrees || (isDeleted && hasChangedTwice))
            return std::nullopt;
        if (const QString value = mine[cell] == was[cell] ? yours[cell] : mine[cell]; !value.isEmpty())
            merged.insert(cell, value);
    }
    return merged;
}

QMap<QString, QString> cellsIn(const QString& yaml)
{
    QMap<QString, QString> cells;
    const auto document = readYaml(yaml);
    const Value records = document ? *document : Value();
    for (const auto& [label, record] : records.entries()) {
        for (const auto& [key, value] : record.entries())
            cells.insert(label.toString() + u'/' + key.toString(), value.toString());
    }
    return cells;
}

} // namespace

/// The merge driver's merge of two versions of a fixture file.
class Merge : public QObject
{
    Q_OBJECT

private slots:
    void randomEditsLoseNothing()
    {
        int conflicts = 0;
        constexpr int seeds = 500;
        for (quint32 seed = 1; seed <= seeds; ++seed) {
            RandomEditor editor(seed);
            const KnownFile base = editor.start();
            const KnownFile ours = editor.edit(base);
            const KnownFile theirs = editor.edit(base);
            const MergedFile merged = mergeFixtureFile(base.text(), ours.text(), theirs.text());
            const QByteArray story = u"seed %1:\n%2"_s.arg(seed).arg(merged.text).toUtf8();
            const auto expected = expectedCells(base, ours, theirs);
            QVERIFY2(merged.hasConflicts == !expected, story.constData());
            QVERIFY2(merged.hasConflicts == merged.text.contains(u"<<<<<<<"), story.constData());
            QVERIFY2(!expected || cellsIn(merged.text) == *expected, story.constData());
            conflicts += merged.hasConflicts ? 1 : 0;
            for (const KnownFile::Entry& record : ours.records + theirs.records) {
                QStringList texts{record.comment};
                for (const auto& [key, value] : record.fields)
                    texts.append(value);
                for (const QString& text : std::as_const(texts)) {
                    const bool isInBoth = ours.text().contains(text) && theirs.text().contains(text);
                    const bool mustStay = isInBoth || !base.text().contains(text);
                    QVERIFY2(!mustStay || merged.text.contains(text), story.constData());
                }
            }
        }
        QVERIFY(conflicts > seeds / 20 && conflicts < seeds / 2);
    }

    void merges_data()
    {
        QTest::addColumn<QString>("base");
        QTest::addColumn<QString>("ours");
        QTest::addColumn<QString>("theirs");
        QTest::addColumn<QString>("merged");
        const auto row = [](const char* name, const char* base, const char* ours, const char* theirs,
                            const char* merged) {
            QTest::newRow(name) << QString::fromUtf8(base) << QString::fromUtf8(ours) << QString::fromUtf8(theirs)
                                << QString::fromUtf8(merged);
        };
        row("a file that both have added", "", "a:\n  n: 1\n", "b:\n  n: 2\n", "a:\n  n: 1\nb:\n  n: 2\n");
        row("no last line break", "a: {n: 1}", "a: {n: 1}\nb: {n: 2}", "a: {n: 1}\nc: {n: 3}",
            "a: {n: 1}\nb: {n: 2}\nc: {n: 3}");
        row("Windows line ends", "a:\r\n  n: 1\r\n  m: 1\r\n", "a:\r\n  n: 2\r\n  m: 1\r\n", "a:\n  n: 1\n  m: 3\n",
            "a:\r\n  n: 2\r\n  m: 3\r\n");
        row("a block of text", "a:\n  t: |\n    x\n\n    # y\n  n: 1\n", "a:\n  t: |\n    x\n\n    # z\n  n: 1\n",
            "a:\n  t: |\n    x\n\n    # y\n  n: 2\n", "a:\n  t: |\n    x\n\n    # z\n  n: 2\n");
        row("a YAML merge stays above the keys", "d: &d\n  n: 0\na:\n  m: 1\n", "d: &d\n  n: 0\na:\n  n: 5\n  m: 1\n",
            "d: &d\n  n: 0\na:\n  <<: *d\n  m: 1\n", "d: &d\n  n: 0\na:\n  <<: *d\n  n: 5\n  m: 1\n");
        row("records inside and below a condition", "<% if x %>\na: {n: 1}\n<% end %>\n",
            "<% if x %>\na: {n: 1}\n<% end %>\nb: {n: 2}\n", "<% if x %>\na: {n: 1}\nc: {n: 3}\n<% end %>\n",
            "<% if x %>\na: {n: 1}\nc: {n: 3}\n<% end %>\nb: {n: 2}\n");
        row("a changed loop, by line", "<% 2.times do |i| %>\na<%= i %>:\n  n: 1\n<% end %>\n",
            "<% 3.times do |i| %>\na<%= i %>:\n  n: 1\n<% end %>\n",
            "<% 2.times do |i| %>\na<%= i %>:\n  n: 2\n<% end %>\n",
            "<% 3.times do |i| %>\na<%= i %>:\n  n: 2\n<% end %>\n");
        row("CSV, by line", "n,m\n1,1\n2,2\n", "n,m\n1,5\n2,2\n", "n,m\n1,1\n2,6\n", "n,m\n1,5\n2,6\n");
        row("two lines of one value", "a:\n  l:\n  - 1\n  - 2\n  - 3\n", "a:\n  l:\n  - 5\n  - 2\n  - 3\n",
            "a:\n  l:\n  - 1\n  - 2\n  - 6\n", "a:\n  l:\n  - 5\n  - 2\n  - 6\n");
        row("a comment above two new records", "# K\na: {n: 1}\n", "# K\nb: {n: 2}\na: {n: 1}\n",
            "# K\nc: {n: 3}\na: {n: 1}\n", "# K\nb: {n: 2}\nc: {n: 3}\na: {n: 1}\n");
        row("a new comment in ERB", "a: {n: 1}\n", "<%# K %>\na: {n: 1}\nb: {n: 2}\n", "a: {n: 1}\nc: {n: 3}\n",
            "<%# K %>\na: {n: 1}\nb: {n: 2}\nc: {n: 3}\n");
        row("a condition within comments", "a: {n: 1}\n", "# <% if x %>\na: {n: 1}\n# <% end %>\n",
            "a: {n: 1}\nc: {n: 3}\n",
            "# <% if x %>\na: {n: 1}\n<<<<<<< ours\n# <% end %>\n=======\nc: {n: 3}\n>>>>>>> theirs\n");
        row("labels that are indented on one side", "", "a:\n  n: 1\n", "  b:\n    n: 2\n",
            "<<<<<<< ours\na:\n  n: 1\n=======\n  b:\n    n: 2\n>>>>>>> theirs\n");
        row("one anchor added twice", "", "a: &d {n: 1}\n", "b: &d {n: 2}\n",
            "<<<<<<< ours\na: &d {n: 1}\n=======\nb: &d {n: 2}\n>>>>>>> theirs\n");
        row("one record renamed twice", "a:\n  n: 1\n", "b:\n  n: 1\n", "c:\n  n: 1\n",
            "<<<<<<< ours\nb:\n=======\nc:\n>>>>>>> theirs\n  n: 1\n");
        row("one key changed twice", "a:\n  n: 1\n  m: 1\n", "a:\n  n: 2\n  m: 1\n", "a:\n  n: 3\n  m: 4\n",
            "a:\n<<<<<<< ours\n  n: 2\n=======\n  n: 3\n>>>>>>> theirs\n  m: 4\n");
        row("one label added twice", "a: {n: 1}\n", "b: {n: 2}\na: {n: 1}\n", "a: {n: 1}\nb: {m: 3}\n",
            "<<<<<<< ours\nb: {n: 2}\n=======\nb: {m: 3}\n>>>>>>> theirs\na: {n: 1}\n");
        row("one id added twice", "a: {id: 1}\n", "a: {id: 1}\nb: {id: 2}\n", "a: {id: 1}\nc: {id: 2}\n",
            "a: {id: 1}\n<<<<<<< ours\nb: {id: 2}\n=======\nc: {id: 2}\n>>>>>>> theirs\n");
        row("an anchor that is gone", "d: &d {n: 1}\na: {n: 2}\n", "a: {n: 2}\n", "d: &d {n: 1}\na: {n: 2}\nb: *d\n",
            "<<<<<<< ours\na: {n: 2}\n=======\nd: &d {n: 1}\na: {n: 2}\nb: *d\n>>>>>>> theirs\n");
    }

    void merges()
    {
        QFETCH(const QString, base);
        QFETCH(const QString, ours);
        QFETCH(const QString, theirs);
        QFETCH(const QString, merged);
        const MergedFile result = mergeFixtureFile(base, ours, theirs);
        QCOMPARE(result.text, merged);
        QCOMPARE(result.hasConflicts, merged.contains(u"<<<<<<<"));
    }
};

QTEST_GUILESS_MAIN(Merge)
#if __has_include("tst_merge.moc")
#include "tst_merge.moc"
#endif
