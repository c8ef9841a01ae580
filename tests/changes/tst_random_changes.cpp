#include "core/dump/dump.h"
#include "core/records/fixes.h"
#include "core/records/records.h"
#include "core/records/removal.h"
#include "core/renaming/rename.h"
#include "tests/support/random_text.h"
#include "tests/support/test_loads.h"

using namespace fixtura;
using namespace fixtura::test;

namespace
{

/// What a record is meant to hold. Each has a name of its own, by which its row is found in the database.
struct Meant {
    QString name;
    QString code;
    /// For a pot, the label of its kiln.
    QString kiln;
};

/// The test's own account of the rows, by set and label.
using Rows = QMap<QString, QMap<QString, Meant>>;

const QString kilns = u"kilns"_s;
const QString pots = u"pots"_s;

/// Writes files in many styles, and knows what they mean.
class Pottery
{
public:
    explicit Pottery(quint32 seed) : m_random(seed), m_database(Engine::Sqlite)
    {
        m_database.execute("CREATE TABLE kilns (id AUTO, name text, code text);\n"
                           "CREATE TABLE pots (id AUTO, name text, code text, kiln_id bigint)");
        project.write("db/schema.rb",
                      schemaRb("create_table('kilns') { |t| t.text 'name', 'code' }\n"
                               "create_table('pots') { |t| t.text 'name', 'code'; t.bigint 'kiln_id' }"));
        writeSet(kilns);
        writeSet(pots);
    }

    /// Each of these tells whether the change was made, and then has made it in `rows` too.
    bool rename()
    {
        const QString set = pickSet();
        const QString label = pickLabel(set);
        const QString newLabel = freshWord();
        const auto renaming = renameLabel(*project.evaluate(), set, label, newLabel);
        if (!renaming || !project.change(renaming->edits))
            return false;
        rows[set].insert(newLabel, rows[set].take(label));
        repoint(label, newLabel);
        return true;
    }

    bool remove()
    {
        const QString set = pickSet();
        const bool repoints = set == kilns && m_random.bounded(2) == 0;
        const Removal removal{set,
                              {pickLabel(set)},
                              repoints ? Removal::Referrers::Repointed : Removal::Referrers::Deleted,
                              pickLabel(set)};
        const QString label = removal.labels.first();
        const auto isItsPot = [&](const Meant& pot) { return pot.kiln == label; };
        if (rows[set].size() < 3 || std::ranges::all_of(rows[pots], isItsPot))
            return false;
        const auto changes = removeWithReferrers(*project.evaluate(), removal, {});
        if (!changes || !project.change(*changes))
            return false;
        rows[set].remove(label);
        if (repoints)
            repoint(label, removal.replacement);
        rows[pots].removeIf([&](const auto& pot) { return isItsPot(pot.value()); });
        return true;
    }

    /// YAML reads 010 as 8, and the fix puts it in quotes.
    bool fix()
    {
        const SnapshotPtr snapshot = project.evaluate();
        const auto changes = applyFirstFixes(*snapshot, safelyFixable(*snapshot));
        if (!changes || changes->isEmpty() || !project.change(*changes))
            return false;
        for (auto& set : rows) {
            for (Meant& record : set)
                record.code.replace(QRegularExpression(u"^8$"_s), u"010"_s);
        }
        return true;
    }

    /// Adds a kiln with a pot in it to the database, and changes a pot there.
    bool merge()
    {
        if (!loadInto(project, m_database))
            qFatal("The fixtures no longer load");
        const QString kiln = freshWord();
        const QString pot = freshWord();
        const QString changed = pickLabel(pots);
        const QString code = freshWord();
        m_database.execute(u"INSERT INTO kilns VALUES (%1, '%2', 'x');\nINSERT INTO pots VALUES (%1, '%3', 'x', %1);\n"
                           u"UPDATE pots SET code = '%4' WHERE name = '%5'"_s
                               .arg(QString::number(m_words), kiln, pot, code, rows[pots][changed].name)
                               .toUtf8());
        const DumpOptions options{.tables = {kilns, pots}, .merges = true};
        const auto sets = dump({m_database.spec}, *project.evaluate(), options);
        if (!sets || !project.change(changesOf(*sets)))
            return false;
        rows[kilns].insert(kiln, {kiln, u"x"_s});
        rows[pots].insert(pot, {pot, u"x"_s, kiln});
        // A record that cannot be changed alone stays as it is, and is named.
        if (!sets->last().warnings.join(u' ').contains(changed))
            rows[pots][changed].code = code;
        hasRepeatedItself = !changesOf(*dump({m_database.spec}, *project.evaluate(), options)).isEmpty();
        return true;
    }

    [[nodiscard]] QByteArray files() const { return project.read("kilns.yml") + project.read("pots.yml"); }

    TestProject project;
    Rows rows;
    bool hasRepeatedItself = false;

private:
    QString freshWord() { return u"w%1x"_s.arg(++m_words); }
    QString pickSet() { return m_random.bounded(2) == 0 ? kilns : pots; }
    QString pickLabel(const QString& set) { return pickFrom(m_random, rows[set].keys()); }

    void repoint(const QString& from, const QString& to)
    {
        for (Meant& pot : rows[pots]) {
            if (pot.kiln == from)
                pot.kiln = to;
        }
    }

    void writeSet(const QString& set)
    {
        const QString usualKiln = set == pots ? pickLabel(kilns) : QString();
        QString text = u"# top\nDEFAULTS: &DEFAULTS\n  code: 010\n"_s;
        if (set == pots)
            text += u"  kiln: %1\n"_s.arg(usualKiln);
        for (int count = 0; count < 7; ++count)
            text += makeRecords(set, usualKiln);
        project.write(set.toUtf8() + ".yml", text.toUtf8() + "# bottom\n");
    }

    QString makeRecords(const QString& set, const QString& usualKiln)
    {
        const QString label = freshWord();
        const QString kiln = set == pots ? pickLabel(kilns) : QString();
        const QString link = set == pots ? u"kiln: "_s + kiln : QString();
        Meant meant{freshWord(), u"plain"_s, kiln};
        QString text;
        switch (m_random.bounded(6)) {
        case 0: text = u"%1: {name: %2, code: plain, %3}\n"_s.arg(label, meant.name, link); break;
        case 1:
            meant = {meant.name, u"8"_s, usualKiln};
            text = u"%1:\n  <<: *DEFAULTS\n  name: %2\n"_s.arg(label, meant.name);
            break;
        case 2:
            // This text only looks like a reference.
            meant.code = u"a, kiln: "_s + kiln;
            text = u"%1:\n  name: '%2'\n  code: \"%3\"\n  %4\n\n"_s.arg(label, meant.name, meant.code, link);
            break;
        case 3: {
            const QString replacement = freshWord();
            rows[set].insert(replacement, {replacement, meant.code, kiln});
            text = u"%1: &base%2\n  name: %2\n  code: plain\n  %3\n%4:\n  <<: *base%2\n  name: %4\n"_s.arg(
                label, meant.name, link, replacement);
            break;
        }
        case 4:
            for (const QChar number : {u'0', u'1'})
                rows[set].insert(label + number, {meant.name + number, meant.code, kiln});
            return u"<% 2.times do |i| %>\n%1<%= i %>:\n  name: %2<%= i %>\n  code: plain\n  %3\n<% end %>\n"_s.arg(
                label, meant.name, link);
        default:
            meant.code = u"8"_s;
            text = u"%1:\n  name: %2 # why\n  code: 010\n  %3\n"_s.arg(label, meant.name, link);
        }
        rows[set].insert(label, meant);
        return text;
    }

    QRandomGenerator m_random;
    TestDatabase m_database;
    int m_words = 0;
};

QString textOf(const Rows& rows)
{
    QStringList lines;
    for (const auto& set : rows) {
        for (auto record = set.cbegin(); record != set.cend(); ++record)
            lines.append(QStringList{record.key(), record->name, record->code, record->kiln}.join(u'|'));
    }
    return lines.join(u'\n');
}

Rows rowsOf(const Snapshot& snapshot)
{
    Rows rows;
    for (const SetPtr& set : snapshot.sets) {
        for (int row = 0; row < set->rowCount(); ++row) {
            const auto valueOf = [&](QStringView column) { return set->cell(row, set->columnIndex(column)).value; };
            Meant& record =
                rows[set->name][set->labelOf(row)] = {valueOf(u"name").toString(), valueOf(u"code").toString()};
            if (set->name != pots)
                continue;
            const RowRef kiln = snapshot.findKey(kilns, valueOf(u"kiln_id"));
            record.kiln = kiln ? kiln.label() : u"nowhere"_s;
        }
    }
    return rows;
}

} // namespace

/// Renames, deletes, fixes and merges at random. A change is either made as it was meant, or refused without a trace.
class RandomChanges : public QObject
{
    Q_OBJECT

private slots:
    void theRowsAreAsMeant()
    {
        isolateUser();
        const QList<bool (Pottery::*)()> operations{&Pottery::rename, &Pottery::remove, &Pottery::fix, &Pottery::merge};
        QList<int> made(operations.size());
        const int seeds = std::max(qEnvironmentVariableIntValue("FIXTURA_SEEDS"), 12);
        for (int seed = 0; seed < seeds; ++seed) {
            Pottery pottery(seed);
            QRandomGenerator random(seed);
            for (int step = 0; step < 20; ++step) {
                const qsizetype operation = random.bounded(operations.size());
                const QByteArray before = pottery.files();
                if ((pottery.*operations[operation])())
                    ++made[operation];
                else
                    QCOMPARE(pottery.files(), before);
                const QString actual = textOf(rowsOf(*pottery.project.evaluate()));
                const QString meant = textOf(pottery.rows);
                QVERIFY2(actual == meant && !pottery.hasRepeatedItself,
                         qPrintable(u"Seed %1, step %2, operation %3\n%4\nin place of\n%5\nin\n%6"_s.arg(seed)
                                        .arg(step)
                                        .arg(operation)
                                        .arg(actual, meant, QString::fromUtf8(pottery.files()))));
                QCOMPARE(pottery.files().count("# top") + pottery.files().count("# bottom"), 4);
            }
        }
        qInfo("Made: %d renames, %d deletions, %d fixes, %d merges", made[0], made[1], made[2], made[3]);
        QVERIFY(std::ranges::min(made) >= seeds / 2);
    }
};

QTEST_GUILESS_MAIN(RandomChanges)
#if __has_include("tst_random_changes.moc")
#include "tst_random_changes.moc"
#endif
