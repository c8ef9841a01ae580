#pragma once

#include <QMap>
#include <QString>

#include <functional>

class QWidget;

namespace fixtura::ui
{

class Workspace;

/// Writes texts by their paths, having asked if that would overwrite other content, and says how it went.
/// It is a step of the history.
void writeOutputs(QWidget* parent, Workspace& workspace, const QMap<QString, QString>& texts,
                  const std::function<void()>& written);

} // namespace fixtura::ui
