#pragma once

#include "core/base/result.h"

#include <QStringList>

namespace fixtura
{

/// Where the sandbox's program and its Ruby are. scripts/assemble_ruby.rb makes the folder that tells.
struct WorkerFiles {
    /// Looks for them once.
    [[nodiscard]] static const Result<WorkerFiles>& find();

    QString program;
    /// Holds the prelude and the bytecode.
    QString rubyFolder;
    QStringList loadPath;
    /// The real paths of all that Ruby itself needs to read: the load path, shared libraries and time zones.
    QStringList readablePaths;
};

} // namespace fixtura
