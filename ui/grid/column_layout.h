#pragma once

#include <QObject>
#include <QSet>
#include <QVariantMap>

class QTableView;

namespace fixtura::ui
{

class SetModel;

/// Which of a grid's columns are in view, and how wide. The user's choices are remembered for each set.
class ColumnLayout : public QObject
{
    Q_OBJECT

public:
    ColumnLayout(QTableView& view, const SetModel& rows, QString root);

    void apply();
    void setHidden(int column, bool isHidden);
    /// Brings a column into view for now, whether it is hidden or folded.
    void reveal(int column);
    void showAll();

    /// The columns that no record gives are folded away unless the user unfolds them.
    [[nodiscard]] int foldableCount() const;
    [[nodiscard]] bool isUnfolded() const { return m_isUnfolded; }
    void setUnfolded(bool isUnfolded);
    [[nodiscard]] bool showsIds() const { return m_showsIds; }
    void setShowsIds(bool showsIds);

signals:
    /// Comes before the columns are measured.
    void idsSwitched(bool showsIds);
    void changed();

private:
    [[nodiscard]] QString settingFor(QStringView group) const;
    [[nodiscard]] int naturalWidth(int column) const;
    void rememberWidth(int column, int width);
    void unfoldUsedColumns();

    QTableView& m_view;
    const SetModel& m_rows;
    QString m_root;
    /// By name. A hidden column has its width negated.
    QVariantMap m_widths;
    /// Those that have been in use since the last folding, so that none vanishes under the cursor.
    QSet<QString> m_unfolded;
    bool m_isUnfolded = false;
    bool m_showsIds = false;
    bool m_isApplying = false;
};

} // namespace fixtura::ui
