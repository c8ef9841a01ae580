#pragma once

#include <QHash>
#include <QSet>
#include <QString>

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

} // namespace fixtura
