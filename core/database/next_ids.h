#pragma once

#include <QMap>
#include <QString>

namespace fixtura
{

/// The state of a table's sequences or its AUTO_INCREMENT, by column. Only the dialect that read it can interpret it.
using NextIds = QMap<QString, QString>;

} // namespace fixtura
