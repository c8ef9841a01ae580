#include "core/renaming/dropping_ids.h"

#include "core/base/identify.h"
#include "core/base/ranges.h"
#include "core/code/id_uses.h"
#include "core/code/label_uses.h"
#include "core/edit/intents.h"
#include "core/edit/linking.h"
#include "core/edit/set_editor.h"
#include "core/edit/undeclared_links.h"
#include "core/formats/yaml_writer.h"
#include "core/resolve/resolver.h"

#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

Result<> requireSurrogateKey(const FixtureSet& set)
{
    FIXTURA_TRY(set.requireReadable());
    if (!set.model || set.isJoin)
        return Error{Tr::tr("%1 has no model, so Rails makes no ids of its labels.").arg(set.name)};
    const int key = set.singleKeyIndex();
    const auto isInKey = [&](const Link& link) { return link.column == key; };
    const bool isNumbered = !set.table || isOneOf(set.columns.value(key).type, ColumnType::Integer, ColumnType::Uuid);
    if (key < 0 || !isNumbered || std::ranges::any_of(set.links, isInKey))
        return Error{Tr::tr("The primary key of %1 is not a plain id, so it cannot be dropped.").arg(set.name)};
    return {};
}

const Column& keyColumnOf(const FixtureSet& set)
{
    return set.columns[set.columnIndex(set.primaryKey[0])];
}

class IdDropper
{
public:
    IdDropper(const Snapshot& snapshot, QList<SetPtr> sets) : m_snapshot(snapshot), m_sets(std::move(sets)) {}

    Result<Renaming> run(const Sources& unsaved)
    {
        for (const SetPtr& set : std::as_const(m_sets)) {
            FIXTURA_TRY(SetEditor(*set, m_result.edits).removeKey(set->primaryKey[0]));
            for (int row = 0; row < set->rowCount(); ++row)
                m_result.edits.intent.newIds.insert({set->name, set->labelOf(row)});
        }
        for (const SetPtr& set : m_snapshot.sets) {
            FIXTURA_TRY(set->requireReadable());
            FIXTURA_TRY(followLinks(*set));
            FIXTURA_TRY(followUndeclaredLinks(*set));
            for (const FilePtr& file : set->files) {
                followGlobalIds(*set, *file);
                warnOfUnseenIds(*set, *file);
            }
        }
        followTests(unsaved);
        m_result.warnings.removeDuplicates();
        return m_result;
    }

private:
    struct NumberedLink {
        const Link* link = nullptr;
        RowRef target;
    };

    [[nodiscard]] bool getsNewId(RowRef record) const
    {
        const auto isItsSet = [&](const SetPtr& set) { return set.get() == record.set; };
        if (std::ranges::none_of(m_sets, isItsSet) || record.set->hasGeneratedId(record.row))
            return false;
        const bool isUuid = keyColumnOf(*record.set).type == ColumnType::Uuid;
        return record.set->primaryKeyOf(record.row) != idOfLabel(record.label(), isUuid);
    }

    Result<> followLinks(const FixtureSet& set)
    {
        // By file and key, since one merge can serve many records.
        QMap<std::pair<int, QString>, QList<NumberedLink>> links;
        for (const Link& link : set.links) {
            if (link.isByLabel || link.field < 0)
                continue;
            const RowRef target = m_snapshot.follow(set, link);
            if (!target || !getsNewId(target))
                continue;
            const QStringList& columns = set.targetOf(link).columns;
            if (columns.isEmpty() || columns == target.set->primaryKey)
                links[{set.row(link.row).file, set.keyOf(link.row, link.field)}].append({&link, target});
        }
        for (auto group = links.cbegin(); group != links.cend(); ++group) {
            const bool allowsLabels = allowsLabelsFor(set, group.key().first, group.key().second, *group);
            for (const auto& [link, target] : *group) {
                warnOfReplacedErb({&set, link->row}, link->field);
                if (allowsLabels && takesLabel(set, *link))
                    writeLabel(set, *link, target);
                else
                    FIXTURA_TRY(writeTag({&set, link->row}, link->field, target));
            }
        }
        return {};
    }

    /// A merged label would win over the numbers that stay, so where the key is merged, all or none become labels.
    [[nodiscard]] static bool allowsLabelsFor(const FixtureSet& set, int file, const QString& key,
                                              const QList<NumberedLink>& links)
    {
        const auto isMerged = [&](const NumberedLink& one) {
            return set.fieldAt(one.link->row, one.link->field)->traits.testFlag(Trait::Merged);
        };
        if (std::ranges::none_of(links, isMerged))
            return true;
        qsizetype recordsWithKey = 0;
        for (int row = 0; row < set.rowCount(); ++row) {
            if (set.row(row).file == file && set.fileOf(row).field(set.recordOf(row), key))
                ++recordsWithKey;
        }
        return recordsWithKey == links.size() &&
               std::ranges::all_of(links, [&](const NumberedLink& one) { return takesLabel(set, *one.link); });
    }

    [[nodiscard]] static bool takesLabel(const FixtureSet& set, const Link& link)
    {
        const Association* association = set.targetOf(link).association;
        const FixtureFile& file = set.fileOf(link.row);
        const Record& record = set.recordOf(link.row);
        const Field& field = *set.fieldAt(link.row, link.field);
        if (!association || association->foreignKey.size() > 1 || association->foreignKey[0] == association->name)
            return false;
        if (!isOneOf(file.format, Format::Yaml, Format::NameDataStream))
            return false;
        const bool isComputedInLoop = field.traits.testFlags(Trait::Erb | Trait::Repeated);
        if (isComputedInLoop || field.traits.testFlag(Trait::Anchored))
            return false;
        if (file.field(record, association->name))
            return false;
        if (association->kind != Association::Kind::Polymorphic)
            return true;
        // The class moves into the label, so no other record may rely on its field.
        const Field* type = file.field(record, association->typeColumn);
        const Traits shared = Trait::Merged | Trait::Anchored | Trait::Erb | Trait::Flow;
        return type && !(type->traits | field.traits | record.traits).testAnyFlags(shared);
    }

    void writeLabel(const FixtureSet& set, const Link& link, RowRef target)
    {
        const Association& association = *set.targetOf(link).association;
        const FixtureFile& file = set.fileOf(link.row);
        const Field& field = *set.fieldAt(link.row, link.field);
        QString label = target.label();
        if (association.kind == Association::Kind::Polymorphic) {
            const Field& type = *file.field(set.recordOf(link.row), association.typeColumn);
            label = joinPolymorphic(label, type.value.toString());
            makeYamlEditor(file, m_result.edits)->removeEntry({type.keySpan.begin, type.valueSpan.end});
        }
        m_result.edits.replace(file.source, field.keySpan, association.name);
        YamlContext context = YamlContext::Block;
        if (set.recordOf(link.row).traits.testFlag(Trait::Flow) || field.traits.testFlag(Trait::Merged))
            context = YamlContext::Flow;
        m_result.edits.replace(file.source, field.valueSpan, escapeErb(inlineYaml(label, context)));
    }

    Result<> writeTag(RowRef record, int index, RowRef target)
    {
        const FixtureFile& file = record.set->fileOf(record.row);
        const Field& field = *record.set->fieldAt(record.row, index);
        if (field.traits.testFlags(Trait::Erb | Trait::Repeated)) {
            return file.source->errorAt(
                field.valueSpan.begin,
                Tr::tr("A loop computes this id. Make it a label by hand, and then drop the ids."));
        }
        Span number = field.valueSpan;
        if (field.traits.testFlag(Trait::Anchored))
            number.begin += int(file.source->at(number).indexOf(u' ')) + 1;
        const Column& key = keyColumnOf(*target.set);
        QString text = identifyTag(target.label(), key);
        if (file.format == Format::SingleFile)
            text = idOfLabel(target.label(), key.type == ColumnType::Uuid).toString();
        m_result.edits.replace(file.source, number, text);
        return {};
    }

    Result<> followUndeclaredLinks(const FixtureSet& set)
    {
        for (const auto& [row, column, target] : undeclaredLinksOf(m_snapshot, set)) {
            if (!target || !getsNewId(target))
                continue;
            warnOfReplacedErb({&set, row}, set.cell(row, column).field);
            FIXTURA_TRY(writeTag({&set, row}, set.cell(row, column).field, target));
            m_result.edits.intent.changed.insert({set.name, set.labelOf(row)});
            m_result.warnings.append(Tr::tr("%1.%2 has no belongs_to, and was assumed to refer to %3.")
                                         .arg(set.name, set.columns[column].name, target.set->tableName));
        }
        return {};
    }

    void warn(const SourceFile& source, qsizetype offset, const QString& message)
    {
        m_result.warnings.append(placeOf(source, int(offset)) + u": "_s + message);
    }

    void warnOfReplacedErb(RowRef record, int index)
    {
        const Field& field = *record.set->fieldAt(record.row, index);
        const SourceFile& source = *record.set->fileOf(record.row).source;
        if (field.traits.testFlag(Trait::Erb)) {
            warn(source, field.valueSpan.begin,
                 Tr::tr("%1 gives way to the record that it leads to now.").arg(abridged(source.at(field.valueSpan))));
        }
    }

    /// A key can stand where no record gets its value: behind ERB that fails, or in a branch that does not run.
    void warnOfUnseenIds(const FixtureSet& set, const FixtureFile& file)
    {
        QSet<qsizetype> seen;
        for (const Field& field : file.fields) {
            if (!field.traits.testFlag(Trait::Failed))
                seen.insert(field.keySpan.begin);
        }
        for (const Slot& slot : slotsOf(set)) {
            const QString table = parentTableOf(set, slot).name;
            if (std::ranges::none_of(m_sets, [&](const SetPtr& dropped) { return dropped->tableName == table; }))
                continue;
            const QRegularExpression entry(
                uR"((?m)^[^#\n]*?\K\b%1: +["']?(?:\d|<%))"_s.arg(QRegularExpression::escape(slot.name)));
            for (const auto& match : entry.globalMatch(file.source->text())) {
                if (!seen.contains(match.capturedStart()))
                    warn(*file.source, match.capturedStart(), mayBeIdOf(table));
            }
        }
    }

    [[nodiscard]] static QString mayBeIdOf(const QString& name)
    {
        return Tr::tr("This may be an id of %1, and was left as it is.").arg(name);
    }

    void followGlobalIds(const FixtureSet& set, const FixtureFile& file)
    {
        static const QRegularExpression globalId(uR"(gid://[\w.-]+/([\w:]+)/([\w-]+))"_s);
        for (const auto& match : globalId.globalMatch(file.source->text())) {
            const QString table = set.app->tableOfClass(match.captured(1));
            if (table.isEmpty())
                continue;
            const RowRef target = m_snapshot.findKey(table, makeKey({match.captured(2)}));
            if (!target || !getsNewId(target))
                continue;
            const Span id = Span::between(match.capturedStart(2), match.capturedEnd(2));
            const QStringView before = file.source->at({0, id.begin});
            if (before.lastIndexOf(u"<%") > before.lastIndexOf(u"%>")) {
                warn(*file.source, id.begin, mayBeIdOf(target.set->name + u':' + target.label()));
                continue;
            }
            m_result.edits.replace(file.source, id, identifyTag(target.label(), keyColumnOf(*target.set)));
            intendChangeAt(set, *file.source, id, m_result.edits.intent);
        }
    }

    void followTests(const Sources& unsaved)
    {
        const TestCodePtr tests = presentTestCode(m_snapshot, unsaved);
        for (const auto& file : tests->files()) {
            if (file->problem)
                m_result.warnings.append(file->problem->toString() + u' ' + Tr::tr("Its ids were not changed."));
        }
        for (const IdUse& use : findIdUses(m_snapshot, *tests)) {
            if (!getsNewId(use.record))
                continue;
            if (use.isSure) {
                m_result.edits.replace(use.source, use.span,
                                       identifyCall(use.record.label(), keyColumnOf(*use.record.set)));
                continue;
            }
            warn(*use.source, use.span.begin, mayBeIdOf(use.record.set->name + u':' + use.record.label()));
        }
    }

    const Snapshot& m_snapshot;
    QList<SetPtr> m_sets;
    Renaming m_result;
};

} // namespace

bool hasIdsToDrop(const FixtureSet& set)
{
    const auto givesId = [&](const FilePtr& file) { return file->keys.contains(set.primaryKey[0]); };
    return requireSurrogateKey(set) && std::ranges::any_of(set.files, givesId);
}

Result<Renaming> dropIds(const Snapshot& snapshot, const QStringList& sets, const Sources& unsaved)
{
    QList<SetPtr> chosen;
    for (const QString& name : sets) {
        const auto set = snapshot.requireSet(name);
        FIXTURA_TRY(set);
        FIXTURA_TRY(requireSurrogateKey(**set));
        if (hasIdsToDrop(**set) && !chosen.contains(*set))
            chosen.append(*set);
    }
    if (chosen.isEmpty())
        return Renaming{.warnings = {Tr::tr("There are no explicit ids to drop.")}};
    auto dropping = IdDropper(snapshot, chosen).run(unsaved);
    if (dropping)
        dropping->warnings.append(
            Tr::tr("The ids change, and with them the order of the rows. Update any test that relies on either."));
    return dropping;
}

} // namespace fixtura
