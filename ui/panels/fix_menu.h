#pragma once

#include "core/source/finding.h"

class QMenu;

namespace fixtura::ui
{

class Workspace;

/// Fills a menu with the fixes of these findings, and with the ways to silence the first. Each is a step of the
/// history.
void addFixes(QMenu& menu, Workspace& workspace, const Findings& findings);

/// Applies the first fix of each, as one step.
void applyFixes(Workspace& workspace, const QString& title, const Findings& findings);

} // namespace fixtura::ui
