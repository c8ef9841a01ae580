#include "core/settings/language.h"

#include "core/settings/user_settings.h"

#include <QLibraryInfo>
#include <QTranslator>

namespace fixtura
{

QString chosenLanguage()
{
    return UserSettings().value(u"language"_s).toString();
}

void chooseLanguage(const QString& code)
{
    UserSettings().setValue(u"language"_s, code);
}

void installTranslations()
{
    QLocale locale;
    if (const QString chosen = chosenLanguage(); !chosen.isEmpty())
        locale = QLocale(chosen);
    const auto install = [](const QLocale& language, const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        return translator->load(language, name, u"_"_s, folder) && QCoreApplication::installTranslator(translator);
    };
    // English has a catalogue too, for its plurals.
    if (!install(locale, u"fixtura"_s, u":/translations"_s))
        install(QLocale(QLocale::English), u"fixtura"_s, u":/translations"_s);
    else if (locale.language() != QLocale::English)
        install(locale, u"qtbase"_s, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

} // namespace fixtura
