#pragma once

#include <QHash>
#include <QSet>
#include <QStringList>

namespace fixtura
{

/// Hands out slugs that no other record has, nor shares an id with.
class LabelMaker
{
public:
    /// Takes the label as it is, if it is free.
    bool reserve(const QString& label);
    [[nodiscard]] QString make(const QString& text, const QString& fallback);

private:
    QSet<qint64> m_ids;
    QHash<QString, int> m_counts;
};

/// The columns that commonly name a record, the most telling first.
[[nodiscard]] QStringList namingColumns();

/// A label for the record that has this name or address. It needs no quotes, and is empty if the text gives none.
[[nodiscard]] QString labelStemOf(const QString& name, const QString& singular);

} // namespace fixtura
