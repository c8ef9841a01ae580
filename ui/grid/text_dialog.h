#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace fixtura::ui
{

enum class Syntax { Text, Json, Yaml };

/// A large editor for long text or JSON. It calls back if the text was changed; JSON must be valid by then.
void openTextDialog(QWidget* parent, const QString& title, const QString& text, Syntax syntax,
                    std::function<void(QString)> changed);

} // namespace fixtura::ui
