#include "core/edit/set_editor.h"
#include "core/records/records.h"
#include "tests/support/random_text.h"
#include "tests/support/test_project.h"

using namespace fixtura;
using namespace fixtura::test;

/// Makes random edits, and shows that the cell holds the new value, that every other cell is unchanged, and that undo
/// restores every byte. FIXTURA_EDIT_APP names an app to do the same on; nothing is ever written to it.
class RandomEdits : public QObject
{
    Q_OBJECT

    struct Edit {
        SetPtr set;
        int row;
        Slot slot;
        Input input;
    };

    /// Other records may inherit from an anchor, and then they are meant to change with it.
    static bool standsAlone(const Edit& edit)
    {
        const Field* field = edit.set->fieldAt(edit.row, fieldOf(*edit.set, edit.row, edit.slot));
        return !edit.set->recordOf(edit.row).traits.testFlag(Trait::Anchored) &&
               !(field && field->traits.testFlag(Trait::Anchored));
    }

    static std::optional<Edit> pickEdit(QRandomGenerator& random, const Snapshot& snapshot)
    {
        const SetPtr set = pickFrom(random, snapshot.sets);
        if (set->rowCount() == 0 || set->columnCount() == 0)
            return std::nullopt;
        Edit edit{set, random.bounded(set->rowCount()), slotNamed(*set, pickFrom(random, set->columns).name), {}};
        const Column& column = set->columns[edit.slot.column];
        const Model* model = set->row(edit.row).model;
        const auto isLinkType = [&](const Association& link) {
            return link.typeColumn == column.name || link.foreignKey.mid(1).contains(column.name);
        };
        const Field* field = set->fieldAt(edit.row, fieldOf(*set, edit.row, edit.slot));
        if (!isEditable(*set, edit.row) || column.isGenerated() || !standsAlone(edit) ||
            set->primaryKey.contains(column.name) || (field && field->value.isCollection()) ||
            (model &&
             (column.name == model->inheritanceColumn || std::ranges::any_of(model->associations, isLinkType))))
            return std::nullopt;
        const QStringList choices = choicesFor(snapshot, *set, edit.row, edit.slot);
        if (const int dice = random.bounded(8); dice < 2)
            edit.input.kind = dice == 0 ? Input::Kind::Null : Input::Kind::Absent;
        else if (!choices.isEmpty())
            edit.input.text = pickFrom(random, choices);
        else if (edit.slot.association || column.isArray)
            return std::nullopt; // NOLINT(bugprone-branch-clone)
        else if (column.type == ColumnType::Text || column.sqlType.isEmpty())
            edit.input.text = awkwardText(random);
        else if (column.type == ColumnType::Integer || column.type == ColumnType::Boolean)
            edit.input.text = column.type == ColumnType::Boolean ? u"true"_s : QString::number(random.bounded(-50, 50));
        else if (column.type == ColumnType::Date || column.type == ColumnType::DateTime)
            edit.input.text = column.type == ColumnType::Date ? u"2021-02-03"_s : u"2021-02-03 04:05:06"_s;
        else
            return std::nullopt;
        return edit;
    }

    static QString faultOf(const Edit& edit, const Snapshot& after)
    {
        const FixtureSet& old = *edit.set;
        const FixtureSet& set = *after.set(old.name);
        if (set.isStale() || set.rowCount() != old.rowCount())
            return u"the records changed"_s;
        const Slot slot = slotNamed(set, edit.slot.name);
        const Field* field = set.fieldAt(edit.row, fieldOf(set, edit.row, slot));
        const bool isNull = slot.column < 0 || set.cell(edit.row, slot.column).value.isNull();
        const bool hasGaps = old.fileOf(edit.row).format != Format::Csv;
        bool isWrong = false;
        if (edit.input.kind == Input::Kind::Text)
            isWrong = plainText(after, set, edit.row, slot) != edit.input.text;
        else if (edit.input.kind == Input::Kind::Null)
            isWrong = !isNull;
        else
            isWrong = hasGaps && field && !field->traits.testFlag(Trait::Merged) && !edit.slot.association;
        if (isWrong)
            return u"the cell holds "_s + plainText(after, set, edit.row, slot);
        for (int column = 0; column < old.columnCount(); ++column) {
            const QString& name = old.columns[column].name;
            const int now = set.columnIndex(name);
            const bool isEdited =
                name == edit.slot.name || (edit.slot.association && name == edit.slot.association->typeColumn);
            for (int row = 0; row < old.rowCount(); ++row) {
                const Cell& was = old.cell(row, column);
                const Cell is = now < 0 ? Cell() : set.cell(row, now);
                // A tag that prints something random is the same if its source is.
                const bool isSameTag = was.origin == Origin::Erb &&
                                       old.fileOf(row)
                                           .source->at(old.spanOf(row, was.field))
                                           .toString()
                                           .contains(QRegularExpression(u"Random|BCrypt"_s)) &&
                                       is.origin == Origin::Erb;
                if (set.labelOf(row) != old.labelOf(row) ||
                    (is.value != was.value && !isSameTag && !(isEdited && row == edit.row) && !name.contains(u"token")))
                    return u"%1 of %2 changed"_s.arg(name, old.labelOf(row));
            }
        }
        return {};
    }

    static void exercise(const QString& root, int rounds)
    {
        constexpr int editsInARow = 12;
        QRandomGenerator random(4);
        Project project(root, {.now = Timestamp{1'742'040'000}});
        Sources texts;
        int made = 0;
        int refused = 0;
        for (SnapshotPtr snapshot = project.evaluate(); made < rounds;) {
            const auto edit = pickEdit(random, *snapshot);
            if (!edit)
                continue;
            const auto edits =
                setCells(*snapshot, edit->set->name, {{edit->set->labelOf(edit->row), edit->slot.name, edit->input}});
            if (!edits) {
                ++refused;
                QVERIFY(refused < rounds);
                continue;
            }
            QString shown;
            for (const FileEdits& file : edits->files()) {
                texts.insert(file.source->path(), file.applied());
                const SourcePtr undone = FileEdits{file.applied(), file.inverse()}.applied();
                QCOMPARE(*encode(undone->text(), undone->encoding()),
                         *encode(file.source->text(), file.source->encoding()));
                shown = file.source->text().left(700) + u"\n=>\n"_s + file.applied()->text().left(700);
            }
            snapshot = project.evaluate(texts, Project::Rescan::No);
            const QString fault = faultOf(*edit, *snapshot);
            QVERIFY2(fault.isEmpty(),
                     qPrintable(u"%1/%2/%3 [%4]: %5\n%6"_s.arg(edit->set->name, edit->set->labelOf(edit->row),
                                                               edit->slot.name, edit->input.text, fault, shown)));
            ++made;
            if (made % editsInARow == 0) {
                texts.clear();
                snapshot = project.evaluate(texts, Project::Rescan::No);
            }
        }
        qInfo("%d edits held, %d were refused with a message", made, refused);
        QVERIFY(refused < made / 3);
    }

private slots:
    void inEveryFormat()
    {
        QByteArray schema;
        for (const char* table :
             {"blocks", "flows", "merges", "omaps", "streams", "tags", "sheets", "semis", "singles", "wides"})
            schema +=
                "create_table('" + QByteArray(table) +
                "') { |t| t.string 'a', 'b'; t.text 'c', default: 'd'; t.integer 'n'; t.bigint 'block_id'; t.date 'day' }\n";
        const TestProject project{
            {"db/schema.rb", schemaRb(schema)},
            {"blocks.yml",
             "# top\none:\n  a: x # why\n  b: 'q'\n  c: |\n    text\n\n    more\n\n# between\ntwo:\n    a: \"long\n      line\"\n    b:\n    c: >+\n      kept\n\nthree: {}\nfour:\n  c: |\n    last"},
            {"flows.yml",
             "one: {a: x, b: 'y', n: 1}\r\ntwo: { a: x,\r\n  b: y, }\r\nthree: {a, b: }\r\nfour: {n: 2} # c"},
            {"merges.yml",
             "DEFAULTS: &d\n  a: x\n  block: one\none:\n  <<: *d\n  b: &b y\ntwo:\n  <<: [*d]\n  b: *b\nthree: *d\nfour: {<<: *d}\n"},
            {"omaps.yml", "--- !omap\n- one:\n    a: x\n- two: {b: y}\n- three: {}\n"},
            {"streams.yaml", "name: one\ndata:\n a: x\n---\ndata:\n b: y\n n: 1\nname: two\n"},
            {"tags.yml",
             "<% v = 2 %>\none:\n  a: <%= v %> and <%= v %>\n  n: <%= v %>\n<% if v > 1 %>\ntwo:\n  b: \"<%= 'x' %>\"\n  c: <%= nil %>\n<% end %>\n<% 2.times do |i| %>\nl<%= i %>: {n: 1}\n<% end %>\n"},
            {"sheets.csv", "a, b, n\nx, \"y, z\", 1\n\nshort\n,,<%= 2 %>"},
            {"semis.csv", "Title\r\n\r\nn;a;c\r\n1;\"two\r\nlines\";\r\n2;;x\r\n"},
            {"test/fixtures/singles/one", "a => x\nn =>1\n"},
            {"test/fixtures/singles/two.txt", "b => y\r\nc =>"},
            {"wides.yml", *encode(u"one:\n  a: 🐝\n  b: y\n"_s, {"UTF-16LE", true})}};
        exercise(project.root(), 3000);
    }

    void inAnApp()
    {
        TestProject demo;
        exercise(qEnvironmentVariable("FIXTURA_EDIT_APP", demo.addDemo().root()), 1000);
    }
};

QTEST_GUILESS_MAIN(RandomEdits)
#if __has_include("tst_random_edits.moc")
#include "tst_random_edits.moc"
#endif
