#include "core/transfer/dump.h"

#include "core/base/identify.h"

#include "core/formats/psych_scalar.h"
#include "core/formats/yaml_text.h"
#include "core/formats/yaml_writer.h"
#include "core/project/loading.h"
#include "core/resolve/cast.h"
#include "core/transfer/dump_selection.h"
#include "core/transfer/label_maker.h"
#include "core/transfer/row_export.h"

#include <algorithm>

namespace fixtura
{
namespace
{

bool names(const QStringList& columns, const Table& table, const QString& column)
{
    return columns.contains(column) || columns.contains(table.name + u'.' + column);
}

class Dumper
{
public:
    Dumper(DumpSelection& selection, const Snapshot& project, const DumpOptions& options)
        : m_selection(selection), m_project(project), m_options(options)
    {
    }

    Result<QList<DumpedSet>> run()
    {
        for (const QString& name : m_options.leftOut + m_options.masked) {
            const auto hasIt = [&](const auto& entry) {
                return std::ranges::any_of(entry.second.table->columns, [&](const Column& column) {
                    return names({name}, *entry.second.table, column.name);
                });
            };
            // A misspelt name would let through the very values that were to be hidden.
            if (std::ranges::none_of(m_selection.tables, hasIt))
                return Error{Tr::tr("None of the tables has a column \"%1\".").arg(name)};
        }
        for (const auto& [name, table] : m_selection.tables) {
            chooseLabels(table);
            // Other fixtures may refer to ids that the set spells out.
            const SetPtr old = m_project.set(table.set);
            for (int row = 0; old && row < old->rowCount(); ++row) {
                if (!old->hasGeneratedId(row))
                    m_keptIds.insert(table.set);
            }
        }
        QList<DumpedSet> sets;
        for (const auto& [name, table] : m_selection.tables) {
            QList<YamlRecord> records;
            for (const qsizetype row : orderedRows(table))
                records.append(recordOf(table, row));
            const auto count = int(records.size());
            // The file that this one replaces may be all that ties the set to its table.
            if (const SetPtr old = m_project.set(table.set);
                old && old->model && old->modelSource == ModelSource::ModelClass)
                records.prepend({u"_fixture"_s, {{u"model_class"_s, old->model->name}}});
            sets.append({table.set, writeYamlRecords(records), count, table.stored.columns});
        }
        return sets;
    }

private:
    /// A table without a key has no order of its own.
    static std::vector<qsizetype> orderedRows(const DumpTable& table)
    {
        std::vector<qsizetype> rows(table.chosen.begin(), table.chosen.end());
        const KeyReader whole(table.stored, *table.table, table.stored.columns);
        if (table.table->primaryKey.isEmpty())
            std::ranges::stable_sort(rows, {}, [&](qsizetype row) { return Value(whole.parts(row)).toString(); });
        return rows;
    }

    [[nodiscard]] bool isHidden(const Table& table, const QString& column) const
    {
        return names(m_options.leftOut + m_options.masked, table, column);
    }

    /// Only a key that means nothing by itself can give way to the one that Rails makes of the label.
    [[nodiscard]] bool dropsIds(const DumpTable& table) const
    {
        const Column* key =
            table.table->primaryKey.size() == 1 ? table.table->column(table.table->primaryKey[0]) : nullptr;
        const bool isWideEnough =
            key &&
            (key->type == ColumnType::Uuid ||
             (key->type == ColumnType::Integer && !key->sqlType.contains(QRegularExpression(u"small|tiny|medium"_s))));
        return !m_options.keepsIds && !m_keptIds.contains(table.set) && table.model && isWideEnough &&
               std::ranges::count(table.links, key->name, &DumpLink::column) == 0;
    }

    void chooseLabels(const DumpTable& table)
    {
        static const QStringList telling =
            u"slug handle login username name title subject label code key email email_address filename"_s.split(u' ');
        const QString singular = m_project.app->inflector.singularize(table.set.section(u'/', -1));
        const KeyReader keyOf(table.stored, *table.table, table.table->primaryKey);
        QHash<qsizetype, QString>& labels = m_labels[table.table->name];
        LabelMaker maker;
        for (const qsizetype row : table.chosen) {
            if (const RowRef known = m_project.findKey(table.table->name, keyOf(row));
                known && maker.reserve(known.label()))
                labels.insert(row, known.label());
        }
        qsizetype number = 0;
        for (const qsizetype row : orderedRows(table)) {
            const auto column = std::ranges::find_if(telling, [&](const QString& name) {
                return !isHidden(*table.table, name) && !slugOf(table.value(row, name).toString()).isEmpty();
            });
            QString text =
                column == telling.end() ? QString() : table.value(row, *column).toString().section(u'@', 0, 0);
            // A label that YAML takes for a number or a boolean would need quotes wherever it is used.
            if (!text.isEmpty() && !isPlainSafe(slugOf(text)))
                text.prepend(singular + u' ');
            ++number;
            if (!labels.contains(row))
                labels.insert(row, maker.make(text, singular + u'_' + QString::number(number)));
        }
    }

    /// The label that gives the key once the dump is loaded, or nothing.
    [[nodiscard]] QString labelFor(const QString& targetTable, const Value& key, const Column& column) const
    {
        const auto target = m_selection.tables.find(targetTable);
        const qsizetype row = target == m_selection.tables.end() ? -1 : target->second.rowsByKey.value(key, -1);
        const RowRef known = m_project.findKey(targetTable, key);
        QString label = row >= 0 && target->second.chosen.contains(row) ? m_labels[targetTable].value(row) : QString();
        if (!label.isEmpty() && dropsIds(target->second))
            return label;
        if (label.isEmpty() && known)
            label = known.label();
        return !label.isEmpty() && idOfLabel(label, column.type == ColumnType::Uuid) == key ? label : QString();
    }

    [[nodiscard]] YamlRecord recordOf(const DumpTable& table, qsizetype row) const
    {
        YamlRecord record{m_labels[table.table->name].value(row)};
        QStringList done = dropsIds(table) ? table.table->primaryKey : QStringList();
        QHash<QString, YamlField> links;
        for (const DumpLink& link : table.links) {
            const Column& column = *table.table->column(link.column);
            const QString label =
                labelFor(m_selection.targetOf(table, row, link), makeKey({table.value(row, link.column)}), column);
            if (label.isEmpty() || isHidden(*table.table, link.column))
                continue;
            if (!link.association) {
                links.insert(link.column,
                             {link.column,
                              {},
                              u"<%= ActiveRecord::FixtureSet.identify(%1%2) %>"_s.arg(
                                  rubyLabel(label), column.type == ColumnType::Uuid ? u", :uuid"_s : QString())});
            } else if (link.association->kind == Association::Kind::Polymorphic) {
                links.insert(link.column,
                             {link.association->name,
                              u"%1 (%2)"_s.arg(label, table.value(row, link.association->typeColumn).toString())});
                done.append(link.association->typeColumn);
            } else {
                links.insert(link.column, {link.association->name, label});
            }
        }
        for (const QString& name : table.stored.columns) {
            if (done.contains(name) || names(m_options.leftOut, *table.table, name))
                continue;
            if (links.contains(name))
                record.fields.append(links.value(name));
            else if (!isImplied(table, row, *table.table->column(name)))
                record.fields.append({name, valueOf(table, row, *table.table->column(name), record.label)});
        }
        return record;
    }

    static QString rubyLabel(const QString& label)
    {
        static const QRegularExpression symbol(u"^[a-z_]\\w*$"_s);
        return symbol.match(label).hasMatch()
                   ? u':' + label
                   : u'\'' +
                         QString(label).replace(u'\\', u"\\\\"_s).replace(u'\'', u"\\'"_s).replace(u"%>"_s, u"%%>"_s) +
                         u'\'';
    }

    /// Whether the column gets this value if the record says nothing.
    static bool isImplied(const DumpTable& table, qsizetype row, const Column& column)
    {
        const bool isFilled =
            column.isFilledByDatabase() ||
            (table.model && (isTimestampColumn(column.name) || table.table->primaryKey.contains(column.name)));
        return !isFilled && table.value(row, column.name) == typedValue(column.defaultValue, column);
    }

    static Value maskedValue(const Value& value, const Column& column, const QString& label)
    {
        switch (value.kind()) {
        case Value::Kind::Null: return value;
        case Value::Kind::Bool: return false;
        case Value::Kind::Integer:
        case Value::Kind::Float:
        case Value::Kind::Decimal: return 0;
        case Value::Kind::Date:
        case Value::Kind::Time:
            return column.type == ColumnType::Time ? Value(u"00:00:00"_s) : Value(QDate(2000, 1, 1));
        case Value::Kind::List: return Value::List();
        case Value::Kind::Map: return Value::Map();
        default: break;
        }
        if (column.isArray || column.type == ColumnType::Uuid)
            return column.isArray ? Value(Value::List()) : Value(identifyUuid(label + column.name));
        const QString text = value.toString().contains(u'@') ? label + u"@example.com"_s : column.name + u'_' + label;
        return column.type == ColumnType::Text && column.precision > 0 ? text.right(column.precision) : text;
    }

    [[nodiscard]] Value valueOf(const DumpTable& table, qsizetype row, const Column& column, const QString& label) const
    {
        const Value typed = table.value(row, column.name);
        if (names(m_options.masked, *table.table, column.name))
            return maskedValue(typed, column, label);
        const Value values = table.model ? table.model->enums.value(column.name) : Value();
        if (const QString name = enumName(values, typed, column); !name.isEmpty())
            return name;
        // Rails puts the label into text, but not into a symbol.
        if (table.model && typed.isText() && typed.toString().contains(u"$LABEL"))
            return Symbol{typed.toString()};
        if (typed.is(Value::Kind::Time)) {
            // SQLite keeps a bare date in a datetime column as it is, and a zone other than UTC applies to text alone.
            const Value plain =
                readPlainScalar(table.stored.at(row, table.stored.columns.indexOf(column.name)).toString());
            if (plain.is(Value::Kind::Date) || m_project.app->casting.storageZone.isValid())
                return plain.is(Value::Kind::Date) ? plain : Value(displayText(typed, column));
        }
        return column.type == ColumnType::Json ? typed : fixtureValue(typed, column);
    }

    DumpSelection& m_selection;
    const Snapshot& m_project;
    const DumpOptions& m_options;

    QHash<QString, QHash<qsizetype, QString>> m_labels;
    QSet<QString> m_keptIds;
};

} // namespace

Result<QList<DumpedSet>> dump(const QList<ConnectionSpec>& databases, const Snapshot& project,
                              const DumpOptions& options)
{
    const auto database = databaseOfTable(databases, *project.app, options.tables.value(0));
    FIXTURA_TRY(database);
    const auto connection = Connection::open(*database);
    FIXTURA_TRY(connection);
    DumpSelection selection(**connection, project);
    // The inline lists of a set go with its file, so their rows have to be dumped too.
    DumpOptions withLists = options;
    for (const SetPtr& set : project.sets) {
        for (const SetPtr& join : set->joins) {
            if (options.tables.contains(set->tableName) && !options.keys.contains(set->tableName) && join->table)
                withLists.tables.append(join->tableName);
        }
    }
    withLists.tables.removeDuplicates();
    FIXTURA_TRY(selection.choose(withLists));
    return Dumper(selection, project, options).run();
}

} // namespace fixtura
