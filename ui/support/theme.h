#pragma once

#include "core/source/finding.h"

#include <QColor>
#include <QIcon>

class QPalette;

namespace fixtura::ui
{

/// One of resources/icons, in the palette's text colour unless another is given, and sharp at any size.
[[nodiscard]] QIcon icon(const QString& name, const QColor& colour = {});
[[nodiscard]] QIcon applicationIcon();
/// Each severity has a shape of its own, so that colour is never the only cue.
[[nodiscard]] QIcon iconOf(Severity severity);
[[nodiscard]] QColor colourOf(Severity severity);
[[nodiscard]] QString titleOf(Severity severity);
/// For the marks on what differs from HEAD.
[[nodiscard]] QColor colourOfChanges();

[[nodiscard]] bool isDark(const QPalette& palette);
/// `share` of the way from one colour to the other.
[[nodiscard]] QColor blend(const QColor& from, const QColor& to, float share);
/// For text that was derived and not typed.
[[nodiscard]] QColor dimmedText(const QPalette& palette);

enum class Appearance { System, Light, Dark };
[[nodiscard]] Appearance chosenAppearance();
void applyAppearance(Appearance appearance);

/// A tooltip that shows the text as it is, whatever markup it looks like.
[[nodiscard]] QString plainToolTip(const QString& text);
/// The same for a menu or a button, where & would mark a shortcut.
[[nodiscard]] QString plainTitle(QString text);

} // namespace fixtura::ui
