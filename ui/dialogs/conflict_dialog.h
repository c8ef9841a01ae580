#pragma once

#include "core/source/text_merge.h"
#include "ui/support/widgets.h"

namespace fixtura::ui
{

/// Shows the lines that were changed both on disk and here. Accepting takes the disk's, and rejecting keeps one's own.
class ConflictDialog : public Dialog
{
    Q_OBJECT

public:
    ConflictDialog(const QString& path, const QList<TextConflict>& conflicts, QWidget* parent);
};

} // namespace fixtura::ui
