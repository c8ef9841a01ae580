#pragma once

#include <QMap>
#include <QString>

namespace fixtura
{

/// Where the ids of a table go on, by column, in words that only the dialect which read them understands.
using Counters = QMap<QString, QString>;

} // namespace fixtura
