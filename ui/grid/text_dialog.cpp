#include "ui/grid/text_dialog.h"

#include "core/base/json.h"
#include "core/formats/readers.h"
#include "ui/support/widgets.h"

#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

namespace fixtura::ui
{
namespace
{

Result<Value> parseAs(Syntax syntax, const QString& text)
{
    switch (syntax) {
    case Syntax::Json: return parseJson(text.toUtf8());
    case Syntax::Yaml: return readYaml(text);
    case Syntax::Text: break;
    }
    return Value(text);
}

/// Asks before it drops what was typed.
class GuardedDialog final : public Dialog
{
public:
    using Dialog::Dialog;

    void reject() override
    {
        if (!isWindowModified())
            return Dialog::reject();
        askToConfirm(this, Tr::tr("Discard what you have typed?"), {}, Tr::tr("Discard"), [this] { Dialog::reject(); });
    }
};

} // namespace

void openTextDialog(QWidget* parent, const QString& title, const QString& text, Syntax syntax,
                    std::function<void(QString)> changed)
{
    auto* dialog = new GuardedDialog(parent, title + u"[*]"_s, Tr::tr("OK"));
    auto* editor = new QPlainTextEdit(text);
    QLabel* problem = plainLabel();
    editor->setAccessibleName(title);
    editor->setTabChangesFocus(true);
    if (syntax != Syntax::Text)
        editor->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    dialog->content->addWidget(editor, 1);
    dialog->content->addWidget(problem);
    dialog->acceptButton()->setShortcut(Qt::CTRL | Qt::Key_Return);
    dialog->resize(640, 420);

    // toPlainText() would turn no-break spaces into plain ones.
    const auto typed = [editor] { return editor->document()->toRawText().replace(QChar::ParagraphSeparator, u'\n'); };
    QObject::connect(editor, &QPlainTextEdit::textChanged, dialog, [=, before = typed()] {
        dialog->setWindowModified(typed() != before);
        const auto parsed = parseAs(syntax, typed());
        if (parsed)
            problem->clear();
        else
            problem->setText(parsed.error().message);
        dialog->acceptButton()->setEnabled(bool(parsed));
    });
    QObject::connect(dialog, &QDialog::accepted, parent, [typed, before = typed(), changed = std::move(changed)] {
        if (typed() != before)
            changed(typed());
    });
    dialog->open();
}

} // namespace fixtura::ui
