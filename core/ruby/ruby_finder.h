#pragma once

#include <QProcessEnvironment>

namespace fixtura
{

/// A desktop launcher reads no shell profile, so its PATH lacks the shims of rbenv, mise and asdf. This puts those of
/// the manager that the project's version file suggests in front, unless PATH leads to a Ruby of the user's already.
[[nodiscard]] QProcessEnvironment withProjectRuby(QProcessEnvironment environment, const QString& root);

} // namespace fixtura
