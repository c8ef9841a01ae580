#pragma once

#include "core/erb/template.h"

#include <QStringList>

namespace fixtura
{

/// A template with one private-use character in place of each tag, so that it can be split as CSV.
/// Every other character keeps its offset.
class MaskedErb
{
public:
    explicit MaskedErb(const QString& source);

    [[nodiscard]] const QString& text() const { return m_masked; }
    [[nodiscard]] bool hasCode() const { return m_hasCode; }

    [[nodiscard]] static bool hasTags(QStringView masked);
    /// Takes the code and comment tags from the start or the end of a cell, and gives them as lines of a template.
    [[nodiscard]] QString takeLeadingCode(QString& masked, int offset) const;
    [[nodiscard]] QString takeTrailingCode(QString& masked, int offset) const;

    /// The cell as a template.
    [[nodiscard]] QString unmask(QStringView masked, int offset) const;
    /// YAML for the cell that reads well, and that is right as long as the tags print nothing unusual.
    [[nodiscard]] QString readableYaml(QStringView masked, int offset) const;
    /// YAML for the cell that is right whatever the tags print. Empty if the cell has code tags.
    [[nodiscard]] QString exactYaml(QStringView masked, int offset) const;

private:
    /// Calls `text` for each stretch of plain text, and `tag` for each tag, of a cell that starts at the offset.
    template <typename Text, typename Tag>
    void visit(QStringView masked, int offset, Text text, Tag tag) const;
    [[nodiscard]] QString spell(const Segment& tag) const;

    QString m_source;
    QString m_masked;
    std::vector<Segment> m_tags;
    bool m_hasCode = false;
};

} // namespace fixtura
