#pragma once

#include "core/dump/dump_masks.h"
#include "core/formats/yaml_writer.h"

namespace fixtura
{

/// How a record gives one column, or both columns of a polymorphic link.
struct DumpField {
    YamlField yaml;
    QStringList columns;
    /// The column gets this value if the record says nothing.
    bool isImplied = false;
};

/// Spells rows as a person would write their records.
class FieldSpeller
{
public:
    FieldSpeller(const DumpSelection& selection, const DumpLabels& labels, const Snapshot& project,
                 const DumpOptions& options)
        : m_selection(selection), m_labels(labels), m_project(project), m_options(options),
          m_masks(selection, labels, *project.app, options)
    {
    }

    [[nodiscard]] QList<DumpField> fieldsOf(const DumpTable& table, qsizetype row) const;

private:
    [[nodiscard]] std::optional<DumpField> linkOf(const DumpTable& table, qsizetype row, const DumpLink& link) const;
    [[nodiscard]] Value valueOf(const DumpTable& table, qsizetype row, const Column& column) const;

    const DumpSelection& m_selection;
    const DumpLabels& m_labels;
    const Snapshot& m_project;
    const DumpOptions& m_options;
    Masks m_masks;
};

} // namespace fixtura
