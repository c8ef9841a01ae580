#pragma once

#include "core/import/import.h"

#include <QTreeWidget>

namespace fixtura::ui
{

/// A line for each column of a sheet: where it goes, how its references are matched, and whether it is the key.
class ColumnMapping : public QTreeWidget
{
    Q_OBJECT

public:
    explicit ColumnMapping(QWidget* parent = nullptr);

    /// `keys` are those that the set has.
    void showColumns(const Import& import, const QStringList& keys);
    /// Adds what the user has chosen. All else is left to the import.
    void addChoices(ImportOptions& options) const;
    void forgetChoices();

signals:
    void changed();

private:
    enum Column : quint8 { Header, Example, Target, Match, Key };

    void addLine(const Import& import, qsizetype place, const QStringList& keys);
    void showState(QTreeWidgetItem* item, const ImportColumn& column);
    void takeKeys();

    QStringList m_headers;
    QStringList m_keys;
    /// By header.
    QMap<QString, QString> m_mapping;
    QMap<QString, QString> m_matches;
    std::optional<QStringList> m_keyHeaders;
};

} // namespace fixtura::ui
