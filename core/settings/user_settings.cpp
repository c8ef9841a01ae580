#include "core/settings/user_settings.h"

#include "core/source/files.h"

namespace fixtura
{

UserSettings::UserSettings() : QSettings(IniFormat, UserScope, u"fixtura"_s, u"fixtura"_s) {}

UserSettings::UserSettings(const QString& root) : UserSettings()
{
    beginGroup(u"project-"_s + fingerprint(root));
}

void UserSettings::setValue(const QString& key, const QVariant& value)
{
    QSettings::setValue(key, value);
    if (UserSettings top; !top.contains(u"version"_s))
        top.QSettings::setValue(u"version"_s, formatVersion);
}

bool isTrusted(const QString& root)
{
    return qEnvironmentVariableIntValue("FIXTURA_TRUST") == 1 || UserSettings(root).value(u"isTrusted"_s).toBool();
}

QString appCommandOf(const QString& root)
{
    return UserSettings(root).value(u"appCommand"_s, u"bin/rails runner"_s).toString();
}

QString trustedAppCommandOf(const QString& root)
{
    if (!UserSettings(root).value(u"usesApp"_s).toBool())
        return {};
    return appCommandOf(root);
}

} // namespace fixtura
