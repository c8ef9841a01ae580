#pragma once

#include "core/resolve/snapshot.h"

namespace fixtura::ui
{

/// A place to go to: a set, a record or a cell by name, or a place in a file, or both.
struct Location {
    [[nodiscard]] static Location of(RowRef row) { return {row.set->name, row.label()}; }
    [[nodiscard]] static Location of(const Finding& finding)
    {
        return {finding.set, finding.label, finding.key, finding.file(), finding.position()};
    }
    [[nodiscard]] static Location of(const Error& error)
    {
        return {.path = error.file, .position = {std::max(error.line, 1)}};
    }

    QString set;
    QString label;
    QString key;
    QString path;
    Position position;
};

} // namespace fixtura::ui
