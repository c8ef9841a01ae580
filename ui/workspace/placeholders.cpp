#include "ui/workspace/placeholders.h"

namespace fixtura::ui
{
namespace
{

/// Calls back with the record and the slot of each cell that the snapshot has.
void forEachPresent(const Snapshot& snapshot, const QList<Intent::Cell>& cells,
                    const std::function<void(const Intent::Cell&, RowRef, const Slot&)>& visit)
{
    QHash<std::pair<QString, QString>, Slot> known;
    for (const Intent::Cell& cell : cells) {
        const auto& [name, label] = cell.first;
        const RowRef record = snapshot.findRow(name, label);
        if (!record)
            continue;
        if (!known.contains({name, cell.second}))
            known.insert({name, cell.second}, slotNamed(*record.set, cell.second));
        visit(cell, record, known.value({name, cell.second}));
    }
}

} // namespace

void Placeholders::follow(const Snapshot& snapshot, const Intent& intent)
{
    if (!intent.newLabels.isEmpty()) {
        for (const auto& [record, slot] : m_texts.keys()) {
            if (intent.newLabels.contains(record))
                m_texts.insert({{record.first, intent.newLabels.value(record)}, slot}, m_texts.value({record, slot}));
        }
    }
    forEachPresent(snapshot, intent.placeholders, [&](const Intent::Cell& cell, RowRef record, const Slot& slot) {
        m_texts.insert(cell, editText(snapshot, *record.set, record.row, slot));
    });
}

void Placeholders::accept(const Snapshot& snapshot, const Finding& finding)
{
    if (const SetPtr set = snapshot.set(finding.set))
        m_texts.remove({{finding.set, finding.label}, slotNamed(*set, finding.key).name});
}

std::optional<Finding> Placeholders::findingAt(const Snapshot& snapshot, RowRef record, const Slot& slot) const
{
    const FixtureSet& set = *record.set;
    const auto text = m_texts.constFind({{set.name, record.label()}, slot.name});
    if (text == m_texts.cend() || *text != editText(snapshot, set, record.row, slot))
        return std::nullopt;
    return Finding{.severity = Severity::Warning,
                   .rule = Rule::MadeUp,
                   .source = set.fileOf(record.row).source,
                   .span = set.spanOf(record.row, fieldOf(set, record.row, slot)),
                   .message = Tr::tr("%1 of %2 is a placeholder.").arg(slot.key(), record.label()),
                   .fixes = {{.kind = Fix::Kind::Accept, .title = Tr::tr("Accept the value")}},
                   .set = set.name,
                   .label = record.label(),
                   .key = slot.key(),
                   .cause = u"placeholder"_s};
}

Findings Placeholders::findings(const Snapshot& snapshot) const
{
    Findings findings;
    forEachPresent(snapshot, m_texts.keys(), [&](const Intent::Cell& /*cell*/, RowRef record, const Slot& slot) {
        if (const auto finding = findingAt(snapshot, record, slot))
            findings.append(*finding);
    });
    return findings;
}

} // namespace fixtura::ui
