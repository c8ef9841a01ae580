#pragma once

#include "core/base/json.h"

#include <QTimeZone>

namespace fixtura
{

/// What an app's settings and its version of Rails change about the cast of a value.
struct Casting {
    /// Valid where default_timezone is :local, so that the database holds times of this zone and not UTC.
    QTimeZone storageZone;
    JsonStyle json = JsonStyle::Rails;
    /// Since Rails 8.0 a mapping of x and y is a point.
    bool takesPointsAsMaps = false;
    /// Since Rails 8.1 a range of dates or times without an end ends at `infinity`.
    bool endsRangesAtInfinity = false;
};

} // namespace fixtura
