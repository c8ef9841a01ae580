#pragma once

#include "core/erb/rendering.h"

/// Keeps the passwords in the app's configuration out of a Recording, which is stored on disk.
namespace fixtura
{

/// Whether a tag in a file of the configuration has given a password, or a URL that has one.
[[nodiscard]] bool printsPassword(const Rendering& rendering);

/// The file with AppConfig::unknownValue in place of each tag that computes a password. No row needs one.
[[nodiscard]] SourcePtr withUnknownPasswords(const SourcePtr& source);

} // namespace fixtura
