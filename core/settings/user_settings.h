#pragma once

#include "core/base/text.h"

#include <QSettings>

namespace fixtura
{

/// What the user has chosen, kept with the user and never in a project.
class UserSettings : public QSettings
{
public:
    static constexpr int formatVersion = 1;

    UserSettings();
    /// The settings that concern one project.
    explicit UserSettings(const QString& root);

    /// Marks the file with its version on the first write.
    void setValue(const QString& key, const QVariant& value);
};

/// Whether the user lets the project's code run with all their rights: by their settings, or by FIXTURA_TRUST=1.
[[nodiscard]] bool isTrusted(const QString& root);

/// The command that starts the project's own Rails.
[[nodiscard]] QString appCommandOf(const QString& root);

/// The same if the user has trusted the project and switched its own Rails on, and else empty.
[[nodiscard]] QString trustedAppCommandOf(const QString& root);

} // namespace fixtura
