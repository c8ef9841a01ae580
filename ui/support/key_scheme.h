#pragma once

#include <QKeySequence>
#include <QOperatingSystemVersion>

#include <functional>

namespace fixtura::ui
{

/// A platform's conventions for keys. The default is the platform that the program runs on.
struct KeyScheme {
    /// There Qt's Ctrl is the Command key, and Alt is the Option key.
    bool isMacOs = QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS;
    /// The key that the platform prefers for a standard action; empty if it has none.
    std::function<QKeySequence(QKeySequence::StandardKey)> standardKey = [](auto key) { return QKeySequence(key); };
};

} // namespace fixtura::ui
