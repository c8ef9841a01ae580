#include "ui/dialogs/conflict_dialog.h"

#include "core/source/finding.h"
#include "ui/support/theme.h"

#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

void addLines(QPlainTextEdit& view, const QString& text, QChar sign, const QColor& background)
{
    QTextCharFormat format;
    format.setBackground(background);
    QTextCursor cursor(view.document());
    cursor.movePosition(QTextCursor::End);
    QStringList lines = QString(text).remove(u'\r').split(u'\n');
    if (lines.last().isEmpty())
        lines.removeLast();
    for (const QString& line : std::as_const(lines))
        cursor.insertText(sign + u" "_s + line + u'\n', format);
}

} // namespace

ConflictDialog::ConflictDialog(const QString& path, const QList<TextConflict>& conflicts, QWidget* parent)
    : Dialog(parent, Tr::tr("Changed on disk"), Tr::tr("&Take from Disk"))
{
    constexpr qsizetype mostShown = 200;
    auto* diff = new QPlainTextEdit;
    diff->setReadOnly(true);
    diff->setAccessibleName(windowTitle());
    diff->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    const QColor base = palette().base().color();
    for (const TextConflict& conflict : conflicts.mid(0, mostShown)) {
        addLines(*diff, Tr::tr("Line %1").arg(conflict.line), u'@', base);
        addLines(*diff, conflict.mine, u'-', blend(base, colourOf(Severity::Error), 0.18F));
        addLines(*diff, conflict.theirs, u'+', blend(base, colourOf(Severity::Note), 0.18F));
    }
    diff->moveCursor(QTextCursor::Start);
    content->addWidget(plainLabel(
        Tr::tr(
            "%1 has changed on disk (+) in the same lines as your unsaved edits (-). All other changes of both are kept. If you take these lines from disk, Undo brings yours back.")
            .arg(path)));
    content->addWidget(diff, 1);
    buttons->button(QDialogButtonBox::Cancel)->setText(Tr::tr("&Keep My Edits"));
    resize(720, 420);
}

} // namespace fixtura::ui
