#pragma once

#include "core/renaming/label_following.h"

#include <QWidget>

class QPlainTextEdit;
class QTreeWidget;

namespace fixtura::ui
{

/// Each line that a change touches, before and after, above what there is to say about the change.
class ChangePreview : public QWidget
{
public:
    struct Contents {
        QList<LineChange> lines;
        QStringList remarks;
    };

    explicit ChangePreview(QWidget* parent = nullptr);

    /// For any thread.
    static Result<Contents> contentsOf(const Result<Renaming>& change);
    void showContents(const Result<Contents>& contents);

private:
    QTreeWidget* m_lines;
    QPlainTextEdit* m_remarks;
};

} // namespace fixtura::ui
