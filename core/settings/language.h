#pragma once

#include <QString>

namespace fixtura
{

/// The language chosen in the settings, such as "de"; empty to follow the system's locale.
[[nodiscard]] QString chosenLanguage();
void chooseLanguage(const QString& code);

/// Installs Fixtura's catalogue and Qt's own for the chosen language. Call it once the application object exists.
void installTranslations();

} // namespace fixtura
