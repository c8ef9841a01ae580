#include "core/resolve/resolver.h"

#include "core/base/assertion.h"
#include "core/base/identify.h"
#include "core/base/ranges.h"
#include "core/resolve/app_answers.h"
#include "core/resolve/cast.h"
#include "core/resolve/provenance.h"
#include "core/resolve/row_plan.h"
#include "core/resolve/set_shape.h"

#include <algorithm>
#include <map>

namespace fixtura
{
namespace
{

bool getsTimestamp(const FixtureSet& set, const QString& column)
{
    if (!set.table)
        return false;
    if (set.isJoin)
        return isTimestampColumn(column);
    return set.model && set.model->recordsTimestamps && set.model->fillsTimestamp(column);
}

/// Fills the cells and links of a set, a row at a time.
class RowBuilder
{
public:
    RowBuilder(FixtureSet& set, AppAnswers* answers)
        : m_set(set), m_app(*set.app), m_answers(answers), m_keyColumns(set.columnIndexes(set.primaryKey)),
          m_modelCertainty(certaintyOf(set.model))
    {
        for (const Column& column : std::as_const(set.columns)) {
            if (getsTimestamp(set, column.name))
                m_blankRow.push_back({cast(m_app.now, column, m_app.casting), -1, Origin::Timestamp, m_modelCertainty});
            else
                m_blankRow.push_back({castDefault(column, m_app.casting)});
        }
        m_generatesIds = set.model && std::ranges::all_of(set.primaryKey, [&](const QString& column) {
                             return set.model->seesColumn(column);
                         });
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
    [[nodiscard]] bool appGivesIds() const { return m_answers && m_answers->givesIds; }
    [[nodiscard]] bool appEncrypts() const { return m_answers && m_answers->encrypts; }
    void startRow() { m_set.cells.insert(m_set.cells.end(), m_blankRow.begin(), m_blankRow.end()); }

    void put(int column, Value value, int field, Origin origin, Certainty certainty)
    {
        if (column < 0)
            return;
        const Column& definition = m_set.columns.at(column);
        const bool isPlainText = value.isText() && definition.type == ColumnType::Text && !definition.isArray;
        if (!isPlainText)
            value = serialized(value, definition);
        cell(column) = {std::move(value), field, origin, certainty};
    }

    Value serialized(const Value& value, const Column& column)
    {
        if (column.type != ColumnType::Uuid || !m_app.hasOwnUuidType || !m_answers)
            return cast(value, column, m_app.casting);
        if (value.isNull() || value.is(Value::Kind::Binary))
            return value;
        Value answer = m_answers->ask({u"serialize_uuid"_s, value});
        const Value& bytes = answer[u"base64"];
        if (bytes.isNull())
            return answer;
        return QByteArray::fromBase64(bytes.toBytes());
    }

    void resolveRecord()
    {
        const Row& row = m_set.row(m_row);
        const Record& record = m_set.recordOf(m_row);
        RowPlan& plan = m_plans.try_emplace({row.file, row.model}, m_set, row).first->second;
        startRow();
        m_references.clear();
        for (int index = record.firstField; index < record.firstField + record.fieldCount; ++index) {
            const Field& field = *m_set.fieldAt(m_row, index);
            const KeyPlan& key = plan.keys[size_t(field.key)];
            if (key.association)
                m_references.emplace_back(index, key.association);
            else if (key.column >= 0)
                resolveAttribute(index, key);
            else
                m_set.strayFields.append({m_row, index});
        }
        if (m_set.model)
            preserveOriginals();
        if (m_set.model && m_generatesIds)
            fillFromLabel(m_keyColumns, record.label, *m_set.model, {{}, -1, Origin::GeneratedId, m_modelCertainty});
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

    void resolveAttribute(int index, const KeyPlan& key)
    {
        const Field& field = *m_set.fieldAt(m_row, index);
        Certainty certainty = certaintyOf(field);
        if (key.isEncrypted && !appEncrypts())
            certainty = Certainty::Unknown;
        if (!key.suspects.isEmpty() && certainty == Certainty::Known) {
            if (const LossPtr loss = findDoubt(key, m_set.columns.at(key.column), field.value)) {
                m_set.doubts.append({m_row, index, loss});
                certainty = Certainty::Unknown;
            }
        }
        // Rails encrypts before it fills in $LABEL.
        const bool hasValue = field.value.isTruthy() && originOf(field) != Origin::Unknown;
        if (key.isEncrypted && appEncrypts() && hasValue)
            putEncrypted(key.column, index, certainty);
        else
            put(key.column, attributeValue(field, key), index, originOf(field), certainty);
    }

    void putEncrypted(int column, int index, Certainty certainty)
    {
        const Field& field = *m_set.fieldAt(m_row, index);
        const Value answer = m_answers->ask(
            {u"encrypt"_s, m_set.model->name, m_set.columns.at(column).name, field.value, m_set.labelOf(m_row)});
        LossPtr loss = m_app.lostEncryptionKeys;
        if (const Value& reason = answer[u"unknown"]; !loss && !reason.isNull())
            loss = std::make_shared<const Loss>(Loss{.reason = reason.toString()});
        if (!loss)
            return put(column, answer, index, originOf(field), certainty);
        m_set.unencrypted.append({m_row, index, loss});
        put(column, {}, index, Origin::Unknown, Certainty::Unknown);
    }

    /// An attribute with `ignore_case` has its value a second time, in a column of its own.
    void preserveOriginals()
    {
        static const QString prefix = u"original_"_s;
        for (const QString& name : m_set.model->encrypted) {
            if (!name.startsWith(prefix))
                continue;
            const int column = m_set.columnIndex(name);
            if (column < 0)
                continue;
            const QString attribute = name.mid(prefix.size());
            const int source = m_set.columnIndex(attribute);
            const Field* field = nullptr;
            if (source >= 0 && m_set.model->encrypted.contains(attribute))
                field = m_set.fieldAt(m_row, cell(source).field);
            if (!field || !field->value.isTruthy())
                cell(column) = {};
            else if (appEncrypts() && cell(source).origin != Origin::Unknown)
                putEncrypted(column, cell(source).field, cell(source).certainty);
            else
                cell(column) = cell(source);
        }
    }

    Value attributeValue(const Field& field, const KeyPlan& key)
    {
        Value value = withLabel(field.value);
        if (key.enumValues && value.isTextOrSymbol()) {
            const Value name = value.isText() ? value : Value(value.toString());
            for (const auto& [candidate, stored] : key.enumValues->entries()) {
                if (candidate == name)
                    return stored;
            }
        }
        return value;
    }

    /// Rails goes by the type of the model's attribute, which may not be the column's.
    Value idOf(const QString& label, const Model* model, const Column& key)
    {
        QString type = key.type == ColumnType::Uuid ? u"uuid"_s : u"integer"_s;
        if (key.type == ColumnType::Text)
            type = u"string"_s;
        if (model)
            type = model->keyTypes.value(key.name, type);
        if (appGivesIds())
            return m_answers->ask({u"identify"_s, label, type});
        return idOfLabel(label, type == u"uuid");
    }

    Value partOfId(const QString& label, const QStringList& names, int part)
    {
        if (!appGivesIds())
            return compositePart(identify(label), part);
        const Value parts = m_answers->ask({u"composite"_s, label, Value::fromStrings(names)});
        if (part >= std::ssize(parts.items()))
            return {};
        return parts.items()[size_t(part)];
    }

    [[nodiscard]] Certainty certaintyOfIds(Certainty otherwise) const
    {
        if (m_app.hasUnknownIds)
            return Certainty::Unknown;
        return otherwise;
    }

    /// Gives the key columns that have no value yet the id of the label, in cells that are otherwise like `pattern`.
    void fillFromLabel(const QList<int>& columns, const QString& label, const Model& model, const Cell& pattern)
    {
        QStringList names;
        if (columns.size() > 1) {
            for (const int column : columns)
                names.append(m_set.columns.at(column).name);
        }
        for (int part = 0; part < columns.size(); ++part) {
            if (cell(columns[part]).origin != Origin::Absent)
                continue;
            Value id;
            if (columns.size() == 1)
                id = idOf(label, &model, m_set.columns.at(columns[0]));
            else
                id = partOfId(label, names, part);
            put(columns[part], id, pattern.field, pattern.origin, certaintyOfIds(pattern.certainty));
        }
    }

    void resolveLink(KeyColumns& kind)
    {
        const auto* given =
            findItemIf(m_references, [&](const auto& reference) { return reference.second == kind.association; });
        const Field* field = nullptr;
        if (given)
            field = m_set.fieldAt(m_row, given->first);
        Link link{.row = m_row, .field = cell(kind.columns[0]).field, .column = kind.columns[0]};
        if (field && field->traits.testFlag(Trait::Failed)) {
            put(link.column, {}, given->first, Origin::Unknown, Certainty::Unknown);
            return;
        }
        if (field && field->value.isTruthy())
            resolveLabel(kind, given->first, link);
        else if (!isGivenAsKey(link.column))
            return;
        link.key = m_set.keyIn(m_row, kind.columns);
        const bool isMereGuess = kind.association && kind.association->isInferred && !kind.constraint;
        if (!link.isByLabel && (link.key.isNull() || isMereGuess))
            return;
        QString type;
        if (kind.typeColumn >= 0)
            type = cell(kind.typeColumn).value.toString();
        link.target = targetOf(kind, type);
        if (link.isByLabel && !m_set.targetOf(link).columns.isEmpty())
            link.fault = Link::Fault::CustomKey;
        m_set.links.push_back(std::move(link));
    }

    /// Whether the record gives the column's value itself, as in `hive_id: 3`, and not by a label.
    [[nodiscard]] bool isGivenAsKey(int column)
    {
        if (cell(column).field < 0 || cell(column).origin == Origin::Reference)
            return false;
        return !isLabelledElsewhere(column);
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
            if (link.field >= 0 && cell(link.column).origin != Origin::Merged)
                link.fault = Link::Fault::OverridesColumn;
            cell(link.column) = {};
        }
        link.field = field;
        if (kind.association->kind == Association::Kind::Polymorphic) {
            const auto [label, type] = splitPolymorphic(link.label);
            link.label = label;
            if (!value.isText())
                link.fault = Link::Fault::NotText;
            if (!type.isNull())
                put(kind.typeColumn, type, field, Origin::Reference, certaintyOfLink(*kind.association));
        }
        fillFromLabel(kind.columns, link.label, *m_set.row(m_row).model,
                      {{}, field, Origin::Reference, certaintyOfLink(*kind.association)});
    }

    void resolveList(int field, const Association& association)
    {
        const Value list = withLabel(m_set.fieldAt(m_row, field)->value);
        if (!list.isTruthy())
            return;
        Join& join = joinFor(association);
        Link link{.row = m_row, .field = field, .target = join.target, .isByLabel = true};
        const bool isComposite = association.ownerKey.size() > 1 || association.foreignKey.size() > 1;
        if (!list.isText() && !list.is(Value::Kind::List))
            link.fault = Link::Fault::NotText;
        else if (isComposite && !m_app.fillsCompositeJoinRows())
            link.fault = Link::Fault::CompositeList;
        if (link.fault != Link::Fault::None) {
            link.label = list.toString();
            m_set.links.push_back(link);
            return;
        }
        Value::List ownKey;
        for (const int column : std::as_const(m_keyColumns))
            ownKey.push_back(cell(column).value);
        for (const QString& label : labelsOfList(list)) {
            const Value::List key = keyOfItem(label, association, m_set.targets.at(join.target).model);
            link.label = label;
            link.key = makeKey(key);
            m_set.links.push_back(link);
            join.set->rows.push_back(m_set.row(m_row));
            join.builder->addJoinRow(
                field, certaintyOfIds(certaintyOfLink(association)),
                {{{association.ownerKey, m_set.labelOf(m_row), ownKey}, {association.foreignKey, label, key}}});
        }
    }

    Value::List keyOfItem(const QString& label, const Association& list, const Model* target)
    {
        Value::List parts;
        if (list.foreignKey.size() > 1) {
            for (int part = 0; part < list.foreignKey.size(); ++part)
                parts.push_back(partOfId(label, list.foreignKey, part));
            return parts;
        }
        Column key;
        if (const Table* table = target ? m_app.schema.table(target->table) : nullptr) {
            if (const Column* column = table->column(m_app.primaryKeyOf(*target).value(0)))
                key = *column;
        }
        const Value id = idOf(label, target, key);
        if (key.type == ColumnType::Uuid)
            return {serialized(id, key)};
        return {id};
    }

    struct JoinSide {
        const QStringList& columns;
        const QString& label;
        const Value::List& key;
    };

    void addJoinRow(int field, Certainty certainty, const std::array<JoinSide, 2>& sides)
    {
        startRow();
        for (int side = 0; side < 2; ++side) {
            const auto& [names, label, key] = sides[size_t(side)];
            for (qsizetype part = 0; part < names.size(); ++part) {
                Value value;
                if (names.size() == std::ssize(key))
                    value = key[size_t(part)];
                put(m_set.columnIndex(names[part]), value, field, Origin::Reference, certainty);
            }
            m_set.links.push_back({.row = m_set.rowCount() - 1,
                                   .field = field,
                                   .column = m_set.columnIndex(names.value(0)),
                                   .target = side,
                                   .isByLabel = true,
                                   .label = label,
                                   .key = makeKey(key)});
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
        if (!set.table) {
            for (const QString& column : association.ownerKey + association.foreignKey)
                set.columns.append({column});
        }
        LinkTarget target = describeTarget(&association, association.target);
        target.isEnforced = findConstraint(set.table, association.foreignKey) != nullptr;
        set.targets = {{.className = m_set.model->name, .model = m_set.model, .table = m_set.tableName}, target};
        join.target = int(m_set.targets.size());
        join.builder = std::make_unique<RowBuilder>(set, m_answers);
        m_set.targets.append(target);
        m_set.joins.append(join.set);
        return join;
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
        LinkTarget target{.table = kind.listedTable};
        if (kind.association) {
            const bool isPolymorphic = kind.association->kind == Association::Kind::Polymorphic;
            if (isPolymorphic)
                target = describeTarget(kind.association, type);
            else
                target = describeTarget(kind.association, kind.association->target);
        }
        if (kind.constraint && target.table.isEmpty()) {
            const Table* table = m_app.schema.table(kind.constraint->targetTable);
            target.table = kind.constraint->targetTable;
            const bool isByPrimaryKey = table && table->primaryKey == kind.constraint->targetColumns;
            target.columns.clear();
            if (!isByPrimaryKey)
                target.columns = kind.constraint->targetColumns;
        }
        target.isEnforced = kind.constraint != nullptr;
        m_set.targets.append(target);
        return *kind.targets.insert(type, int(m_set.targets.size() - 1));
    }

    FixtureSet& m_set;
    const AppFacts& m_app;
    AppAnswers* m_answers;
    QList<int> m_keyColumns;
    Certainty m_modelCertainty;
    bool m_generatesIds = false;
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
    FIXTURA_ASSERT(set->cells.size() == set->rows.size() * size_t(set->columnCount()));
    FIXTURA_ASSERT(std::ranges::is_sorted(set->links, {}, &Link::row));
    return set;
}

} // namespace fixtura
