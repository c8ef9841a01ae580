#include "ui/dialogs/settings_dialogs.h"

#include "core/settings/language.h"
#include "core/settings/user_settings.h"
#include "ui/editor/highlighter.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/workspace/workspace.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>

namespace fixtura::ui
{

void openPreferences(QWidget* parent)
{
    auto* dialog = new Dialog(parent, Tr::tr("Preferences"), Tr::tr("OK"));
    auto* language = new QComboBox;
    language->addItem(Tr::tr("As the system"), QString());
    language->addItem(u"English"_s, u"en"_s);
    language->addItem(u"Deutsch"_s, u"de"_s);
    language->addItem(u"日本語"_s, u"ja"_s);
    language->setCurrentIndex(std::max(language->findData(chosenLanguage()), 0));
    auto* appearance = new QComboBox;
    appearance->addItems({Tr::tr("As the system"), Tr::tr("Light"), Tr::tr("Dark")});
    appearance->setCurrentIndex(int(chosenAppearance()));
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Appearance:"), appearance);
    form->addRow(Tr::tr("&Language:"), language);
    dialog->content->addLayout(form);
    dialog->content->addWidget(
        plainLabel(Tr::tr("A new language applies from the next start. German and Japanese are model-translated.")));
    QObject::connect(dialog, &QDialog::accepted, parent, [language, appearance] {
        chooseLanguage(language->currentData().toString());
        UserSettings().setValue(u"appearance"_s, appearance->currentIndex());
        applyAppearance(chosenAppearance());
    });
    dialog->open();
}

void chooseAppRails(QWidget* parent, Workspace& workspace, RailsChoice choice, const std::function<void()>& settled)
{
    const auto apply = [&workspace](bool isOn) {
        UserSettings(workspace.root()).setValue(u"usesApp"_s, isOn);
        ProjectOptions options = workspace.options();
        options.appCommand.clear();
        if (isOn)
            options.appCommand = appCommandOf(workspace.root());
        workspace.setOptions(options);
    };
    const bool isTrusted = UserSettings(workspace.root()).value(u"isTrusted"_s).toBool();
    if (choice == RailsChoice::Sandbox || (choice == RailsChoice::OwnRails && isTrusted)) {
        apply(choice == RailsChoice::OwnRails);
        return settled();
    }
    auto* dialog = new Dialog(parent, Tr::tr("Use the app's own Rails"), Tr::tr("Trust and Run"));
    auto* command = new QLineEdit(appCommandOf(workspace.root()));
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("&Command:"), command);
    dialog->content->addWidget(plainLabel(
        Tr::tr(
            "This starts %1 in its test environment, now and whenever the project is opened. Its code then runs with all "
            "your rights, outside the sandbox. Go on only if you trust the project.")
            .arg(workspace.root())));
    dialog->content->addLayout(form);
    dialog->buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    dialog->resize(520, 0);
    QObject::connect(dialog, &QDialog::finished, parent, [&workspace, command, apply, settled](int result) {
        if (result == QDialog::Accepted && !command->text().trimmed().isEmpty()) {
            UserSettings settings(workspace.root());
            settings.setValue(u"isTrusted"_s, true);
            settings.setValue(u"appCommand"_s, command->text().trimmed());
            apply(true);
        }
        settled();
    });
    dialog->open();
}

void openAbout(QWidget* parent)
{
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, Tr::tr("About Fixtura"),
                        u"Fixtura %1\n%2\n\nQt %3, %4"_s.arg(QCoreApplication::applicationVersion(),
                                                             Tr::tr("An editor and loader for Rails-style fixtures."),
                                                             QString::fromLatin1(qVersion()),
                                                             Tr::tr("highlighter: %1").arg(Highlighter::engineName())),
                        QMessageBox::Ok, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(applicationIcon().pixmap(64));
    box->open();
}

} // namespace fixtura::ui
