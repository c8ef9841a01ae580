#pragma once

class QMainWindow;
class QWidget;

namespace fixtura::ui
{

/// The pages of docs/, which the program carries within it.
void openManual(QWidget* parent);

/// The keys of the window's menus as they are on this desktop, and those of the grid.
void openKeyList(QMainWindow& window);

} // namespace fixtura::ui
