#include "ui/import/encoding_dialog.h"

#include "core/edit/settings_file.h"
#include "core/source/files.h"
#include "ui/editor/code_view.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QComboBox>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace fixtura::ui
{
namespace
{

/// Only these tell one encoding from another.
QString linesBeyondAscii(const QString& text)
{
    constexpr qsizetype mostLines = 500;
    QStringList lines = text.split(u'\n');
    lines.removeIf(
        [](const QString& line) { return std::ranges::all_of(line, [](QChar c) { return c.unicode() < 0x80; }); });
    if (lines.isEmpty())
        return text;
    return lines.mid(0, mostLines).join(u'\n');
}

} // namespace

void chooseEncoding(QWidget* parent, Workspace& workspace, const QString& path)
{
    const auto bytes = readFile(QDir(workspace.root()).filePath(path));
    if (!bytes)
        return workspace.fail(bytes.error());
    auto* dialog = new Dialog(parent, Tr::tr("The encoding of %1").arg(path), Tr::tr("&Use It"));
    QComboBox* encodings = makeChoice(u"encoding"_s, commonEncodings());
    auto* preview = new CodeView;
    preview->setReadOnly(true);
    preview->setAccessibleName(Tr::tr("Preview"));
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Encoding:"), encodings);
    dialog->content->addWidget(plainLabel(Tr::tr(
        "Pick the encoding in which these lines read right. It will hold for every fixture file of the project that is not UTF-8.")));
    dialog->content->addLayout(form);
    dialog->content->addWidget(preview, 1);
    dialog->resize(720, 460);

    const auto showText = [dialog, encodings, preview, bytes = *bytes] {
        const auto decoded = decode(bytes, encodings->currentText().toLatin1());
        if (decoded)
            preview->showText({}, linesBeyondAscii(decoded->text));
        else
            preview->showText({}, decoded.error().message);
        dialog->acceptButton()->setEnabled(bool(decoded));
    };
    showText();
    QObject::connect(encodings, &QComboBox::currentIndexChanged, dialog, showText);
    QObject::connect(dialog, &QDialog::accepted, &workspace, [&workspace, encodings] {
        workspace.write(Tr::tr("Set the encoding"),
                        [&workspace, name = encodings->currentText()](const Snapshot& snapshot) -> Result<ChangeSet> {
                            const auto source = readSettingsFile(snapshot.root, workspace.documents().unsaved());
                            FIXTURA_TRY(source);
                            return changeEncodingSetting(*source, name);
                        });
    });
    dialog->open();
}

} // namespace fixtura::ui
