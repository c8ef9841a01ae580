#include "core/resolve/resolver.h"

#include "core/base/identify.h"
#include "core/resolve/app_answers.h"
#include "core/resolve/cast.h"
#include "core/resolve/set_shape.h"

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

/// What one key of a file means for one model. Worked out once, since it is the same for every record.
struct KeyPlan {
    int column = -1;
    const Association* association = nullptr;
    const Value* enumValues = nullptr;
    bool isEncrypted = false;
};

/// Columns that refer to another table, whether or not a label fills them.
struct KeyColumns {
    const Association* association = nullptr;
    const ForeignKey* constraint = nullptr;
    QList<int> columns;
    int typeColumn = -1;
    /// Indexes into FixtureSet::targets, by the class that a polymorphic link names.
    QHash<QString, int> targets;
};

struct RowPlan {
    std::vector<KeyPlan> keys;
    std::vector<KeyColumns> links;
};

Origin originOf(const Field& field)
{
    if (field.traits.testFlag(Trait::Failed))
        return Origin::Unknown;
    if (field.traits.testFlag(Trait::Merged))
        return Origin::Merged;
    return field.traits.testFlag(Trait::Erb) ? Origin::Erb : Origin::Typed;
}

/// Fills the cells and links of a set, a row at a time.
class RowBuilder
{
public:
    RowBuilder(FixtureSet& set, AppAnswers* answers)
        : m_set(set), m_app(*set.app), m_answers(answers), m_keyColumns(set.columnIndexes(set.primaryKey))
    {
        const bool fillsTimestamps = set.table && (set.isJoin || (set.model && set.model->recordsTimestamps));
        for (const Column& column : std::as_const(set.columns)) {
            if (fillsTimestamps && isTimestampColumn(column.name))
                m_blankRow.push_back({cast(m_app.now, column, m_app.storageZone), -1, Origin::Timestamp});
            else
                m_blankRow.push_back({castDefault(column, m_app.storageZone)});
        }
    }

    void resolveRecords()
    {
        m_set.cells.reserve(m_blankRow.size() * m_set.rows.size());
        m_set.links.reserve(m_set.rows.size());
        for (m_row = 0; m_row < m_set.rowCount(); ++m_row)
            resolveRecord();
    }

private:
    struct Join {
        std::shared_ptr<FixtureSet> set;
        std::unique_ptr<RowBuilder> builder;
        int target = 0;
    };

    [[nodiscard]] Cell& cell(int column)
    {
        return m_set.cells[m_set.cells.size() - m_blankRow.size() + size_t(column)];
    }
    void startRow() { m_set.cells.insert(m_set.cells.end(), m_blankRow.begin(), m_blankRow.end()); }

    void put(int column, Value value, int field, Origin origin)
    {
        if (column < 0)
            return;
        const Column& definition = m_set.columns.at(column);
        const bool staysAsItIs = value.isText() && definition.type == ColumnType::Text && !definition.isArray;
        cell(column) = {staysAsItIs ? std::move(value) : cast(value, definition, m_app.storageZone), field, origin};
    }

    void resolveRecord()
    {
        const Record& record = m_set.recordOf(m_row);
        RowPlan& plan = planFor(m_set.row(m_row));
        startRow();
        m_references.clear();
        for (int index = record.firstField; index < record.firstField + record.fieldCount; ++index) {
            const Field& field = *m_set.fieldAt(m_row, index);
            const KeyPlan& key = plan.keys[size_t(field.key)];
            if (key.association)
                m_references.emplace_back(index, key.association);
            else if (key.column >= 0)
                put(key.column, attributeValue(field, key), index, originOf(field));
            else
                m_set.strayFields.append({m_row, index});
        }
        if (m_set.model)
            fillFromLabel(m_keyColumns, m_set.primaryKey, record.label, -1, Origin::GeneratedId);
        for (KeyColumns& link : plan.links)
            resolveLink(link);
        for (const auto& [field, association] : m_references) {
            if (association->kind == Association::Kind::List)
                resolveList(field, *association);
        }
    }

    [[nodiscard]] Value withLabel(const Value& value) const
    {
        if (!m_set.model || findRare(value.text(), u"$LABEL") < 0)
            return value;
        return value.toString().replace(u"$LABEL"_s, m_set.labelOf(m_row));
    }

    Value attributeValue(const Field& field, const KeyPlan& key)
    {
        Value value = withLabel(field.value);
        if (key.isEncrypted && m_answers && !value.isNull())
            return m_answers->ask({u"encrypt"_s, m_set.model->name, m_set.columns.at(key.column).name, value});
        if (key.enumValues && (value.isText() || value.is(Value::Kind::Symbol))) {
            const Value name = value.toString();
            for (const auto& [candidate, stored] : key.enumValues->entries()) {
                if (candidate == name)
                    return stored;
            }
        }
        return value;
    }

    Value idOf(const QString& label, ColumnType type)
    {
        if (m_answers)
            return m_answers->ask({u"identify"_s, label,
                                   type == ColumnType::Uuid   ? u"uuid"_s
                                   : type == ColumnType::Text ? u"string"_s
                                                              : u"integer"_s});
        return idOfLabel(label, type == ColumnType::Uuid);
    }

    /// Gives the key columns that have no value yet the id of the label.
    void fillFromLabel(const QList<int>& columns, const QStringList& names, const QString& label, int field,
                       Origin origin)
    {
        for (int part = 0; part < columns.size(); ++part) {
            if (cell(columns[part]).origin != Origin::Absent)
                continue;
            Value id;
            if (columns.size() == 1)
                id = idOf(label, m_set.columns.at(columns[0]).type);
            else if (!m_answers)
                id = compositePart(identify(label), part);
            else if (const Value parts = m_answers->ask({u"composite"_s, label, Value::fromStrings(names)});
                     std::ssize(parts.items()) > part)
                id = parts.items()[size_t(part)];
            put(columns[part], id, field, origin);
        }
    }

    void resolveLink(KeyColumns& kind)
    {
        const auto given = std::ranges::find_if(
            m_references, [&](const auto& reference) { return reference.second == kind.association; });
        const Field* field = given == m_references.end() ? nullptr : m_set.fieldAt(m_row, given->first);
        Link link{.row = m_row, .field = cell(kind.columns[0]).field, .column = kind.columns[0]};
        if (field && field->traits.testFlag(Trait::Failed)) {
            put(link.column, {}, given->first, Origin::Unknown);
            return;
        }
        if (field && field->value.isTruthy())
            resolveLabel(kind, given->first, link);
        else if (cell(link.column).field < 0 || cell(link.column).origin == Origin::Reference ||
                 isLabelledElsewhere(link.column))
            return;
        link.key = m_set.keyIn(m_row, kind.columns);
        if (!link.isByLabel && link.key.isNull())
            return;
        link.target = targetOf(kind, kind.typeColumn < 0 ? QString() : cell(kind.typeColumn).value.toString());
        if (link.isByLabel && !m_set.targetOf(link).columns.isEmpty())
            link.fault = Link::Fault::CustomKey;
        m_set.links.push_back(std::move(link));
    }

    /// Several associations can share a column, and then one link is enough.
    [[nodiscard]] bool isLabelledElsewhere(int column) const
    {
        const auto sharesColumn = [&](const auto& reference) {
            return reference.second->foreignKey.value(0) == m_set.columns.at(column).name &&
                   reference.second->kind != Association::Kind::List &&
                   m_set.fieldAt(m_row, reference.first)->value.isTruthy();
        };
        return std::ranges::any_of(m_references, sharesColumn) ||
               std::ranges::count(m_set.linksOf(m_row), column, &Link::column) > 0;
    }

    void resolveLabel(const KeyColumns& kind, int field, Link& link)
    {
        const Value value = withLabel(m_set.fieldAt(m_row, field)->value);
        link.isByLabel = true;
        link.label = value.toString();
        if (kind.columns.size() == 1) {
            link.fault = link.field >= 0 && cell(link.column).origin != Origin::Merged ? Link::Fault::OverridesColumn
                                                                                       : Link::Fault::None;
            cell(link.column) = {};
        }
        link.field = field;
        if (kind.association->kind == Association::Kind::Polymorphic) {
            const auto [label, type] = splitPolymorphic(link.label);
            link.label = label;
            link.fault = value.isText() ? link.fault : Link::Fault::NotText;
            if (!type.isNull())
                put(kind.typeColumn, type, field, Origin::Reference);
        }
        fillFromLabel(kind.columns, kind.association->foreignKey, link.label, field, Origin::Reference);
    }

    void resolveList(int field, const Association& association)
    {
        const Value list = withLabel(m_set.fieldAt(m_row, field)->value);
        if (!list.isTruthy())
            return;
        Join& join = joinFor(association);
        if (!list.isText() && !list.is(Value::Kind::List)) {
            m_set.links.push_back({m_row, field, -1, join.target, Link::Fault::NotText, true, list.toString()});
            return;
        }
        const Model* target = m_set.targets.at(join.target).model;
        const Table* table = target ? m_app.schema.table(target->table) : nullptr;
        const Column* key = table ? table->column(m_app.primaryKeyOf(*target).value(0)) : nullptr;
        const Value ownId = m_keyColumns.size() == 1 ? cell(m_keyColumns[0]).value : Value();
        for (const QString& label : labelsOfList(list)) {
            const Value id = idOf(label, key ? key->type : ColumnType::Integer);
            m_set.links.push_back({m_row, field, -1, join.target, Link::Fault::None, true, label, makeKey({id})});
            join.set->rows.push_back(m_set.row(m_row));
            join.builder->addJoinRow(field, {{{association.ownerKey, m_set.labelOf(m_row), ownId},
                                              {association.foreignKey.value(0), label, id}}});
        }
    }

    struct JoinSide {
        QString column;
        QString label;
        Value id;
    };

    void addJoinRow(int field, const std::array<JoinSide, 2>& sides)
    {
        startRow();
        for (int side = 0; side < 2; ++side) {
            const auto& [name, label, id] = sides[size_t(side)];
            const int column = m_set.columnIndex(name);
            put(column, id, field, Origin::Reference);
            m_set.links.push_back(
                {m_set.rowCount() - 1, field, column, side, Link::Fault::None, true, label, makeKey({id})});
        }
    }

    Join& joinFor(const Association& association)
    {
        Join& join = m_joins[association.name];
        if (join.set)
            return join;
        join.set = std::make_shared<FixtureSet>();
        FixtureSet& set = *join.set;
        set.name = m_set.name + u'.' + association.name;
        set.app = m_set.app;
        set.files = m_set.files;
        set.brokenFiles = m_set.brokenFiles;
        set.isJoin = true;
        adoptTable(set, association.joinTable);
        if (!set.table)
            set.columns = {{association.ownerKey}, {association.foreignKey.value(0)}};
        LinkTarget target = describeTarget(&association, association.target);
        target.isEnforced = findConstraint(set.table, association.foreignKey) != nullptr;
        set.targets = {{.className = m_set.model->name, .model = m_set.model, .table = m_set.tableName}, target};
        join.target = int(m_set.targets.size());
        join.builder = std::make_unique<RowBuilder>(set, nullptr);
        m_set.targets.append(target);
        m_set.joins.append(join.set);
        return join;
    }

    static const ForeignKey* findConstraint(const Table* table, const QStringList& columns)
    {
        if (!table)
            return nullptr;
        const auto found = std::ranges::find(table->foreignKeys, columns, &ForeignKey::columns);
        return found == table->foreignKeys.end() ? nullptr : &*found;
    }

    [[nodiscard]] LinkTarget describeTarget(const Association* association, const QString& className) const
    {
        LinkTarget target{association, className, m_app.model(className)};
        if (target.model) {
            target.table = target.model->table;
            if (association->targetKey != m_app.primaryKeyOf(*target.model))
                target.columns = association->targetKey;
        }
        return target;
    }

    int targetOf(KeyColumns& kind, const QString& type)
    {
        if (const auto known = kind.targets.constFind(type); known != kind.targets.cend())
            return *known;
        LinkTarget target;
        if (kind.association)
            target = describeTarget(kind.association, kind.association->kind == Association::Kind::Polymorphic
                                                          ? type
                                                          : kind.association->target);
        if (kind.constraint && target.table.isEmpty()) {
            const Table* table = m_app.schema.table(kind.constraint->targetTable);
            target.table = kind.constraint->targetTable;
            target.columns = table && table->primaryKey == kind.constraint->targetColumns
                                 ? QStringList()
                                 : kind.constraint->targetColumns;
        }
        target.isEnforced = kind.constraint != nullptr;
        m_set.targets.append(target);
        return *kind.targets.insert(type, int(m_set.targets.size() - 1));
    }

    RowPlan& planFor(const Row& row)
    {
        const auto [entry, isNew] = m_plans.try_emplace({row.file, row.model});
        if (isNew) {
            entry->second.links = planLinks(row.model);
            for (const QString& key : m_set.files.at(row.file)->keys)
                entry->second.keys.push_back(planKey(key, row.model));
        }
        return entry->second;
    }

    [[nodiscard]] KeyPlan planKey(const QString& key, const Model* model) const
    {
        KeyPlan plan{m_set.columnIndex(key)};
        if (plan.column >= 0 && m_set.columns.at(plan.column).isGenerated())
            plan.column = -1;
        if (!model)
            return plan;
        // An association named like its own column takes ids, and one whose column is gone is as unknown as that.
        const Association* association = model->association(key);
        if (association &&
            (association->kind == Association::Kind::List ||
             (association->foreignKey != QStringList{key} && !m_set.columnIndexes(association->foreignKey).isEmpty())))
            plan.association = association;
        if (const auto values = model->enums.constFind(key); values != model->enums.cend())
            plan.enumValues = &*values;
        plan.isEncrypted = m_set.model->encrypted.contains(key);
        return plan;
    }

    [[nodiscard]] std::vector<KeyColumns> planLinks(const Model* model) const
    {
        std::vector<KeyColumns> links;
        for (const Association& association : model ? std::span(model->associations) : std::span<const Association>()) {
            const QList<int> columns = m_set.columnIndexes(association.foreignKey);
            if (association.kind != Association::Kind::List && !columns.isEmpty())
                links.push_back({&association, findConstraint(m_set.table, association.foreignKey), columns,
                                 m_set.columnIndex(association.typeColumn)});
        }
        // Where associations share a column, the polymorphic one knows best where a number leads.
        std::stable_partition(links.begin(), links.end(), [](const KeyColumns& link) { return link.typeColumn >= 0; });
        for (const ForeignKey& key :
             m_set.table ? std::span(m_set.table->foreignKeys) : std::span<const ForeignKey>()) {
            const QList<int> columns = m_set.columnIndexes(key.columns);
            if (!columns.isEmpty() && std::ranges::count(links, &key, &KeyColumns::constraint) == 0)
                links.push_back({nullptr, &key, columns});
        }
        return links;
    }

    FixtureSet& m_set;
    const AppFacts& m_app;
    AppAnswers* m_answers;
    QList<int> m_keyColumns;
    std::vector<Cell> m_blankRow;
    std::map<std::pair<int, const Model*>, RowPlan> m_plans;
    std::map<QString, Join> m_joins;
    int m_row = 0;
    /// The fields of the current record that are associations.
    std::vector<std::pair<int, const Association*>> m_references;
};

} // namespace

SetPtr resolveSet(const SetSource& source, const std::shared_ptr<const AppFacts>& app, AppAnswers* answers)
{
    auto set = std::make_shared<FixtureSet>();
    set->name = source.name;
    set->app = app;
    set->files = source.files;
    set->brokenFiles = source.brokenFiles;
    shapeSet(*set);
    RowBuilder(*set, answers).resolveRecords();
    return set;
}

std::pair<QString, QString> splitPolymorphic(const QString& reference)
{
    const QStringView text = QStringView(reference).trimmed();
    const qsizetype open = text.endsWith(u')') ? text.lastIndexOf(u'(') : -1;
    if (open < 0)
        return {reference, {}};
    return {text.left(open).trimmed().toString(), text.mid(open + 1).chopped(1).toString()};
}

Value withOtherLabel(const Value& given, const Link& link, const QString& label)
{
    if (link.column >= 0) {
        const QString type = splitPolymorphic(given.toString()).second;
        return type.isEmpty() ? label : u"%1 (%2)"_s.arg(label, type);
    }
    QStringList labels = labelsOfList(given);
    std::ranges::replace(labels, link.label, label);
    return given.isText() ? Value(labels.join(u", "_s)) : Value::fromStrings(labels);
}

QStringList labelsOfList(const Value& list)
{
    if (!list.isText())
        return list.toStrings();
    QStringList labels = list.toString().split(u',');
    // Ruby's split takes the spaces around each comma, but not those at the two ends.
    for (qsizetype index = 0; index < labels.size(); ++index) {
        while (index > 0 && !labels[index].isEmpty() && labels[index].front().isSpace())
            labels[index].remove(0, 1);
        while (index + 1 < labels.size() && !labels[index].isEmpty() && labels[index].back().isSpace())
            labels[index].chop(1);
    }
    while (!labels.isEmpty() && labels.last().isEmpty())
        labels.removeLast();
    return labels;
}

} // namespace fixtura
