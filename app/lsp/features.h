#pragma once

#include "app/lsp/served_project.h"

namespace fixtura::lsp
{

/// A request about one file of a project.
struct FileRequest {
    ServedProject& project;
    const Snapshot& snapshot;
    SourcePtr source;
    const Value& params;
};

using Feature = Result<Value> (*)(const FileRequest&);

/// What answers a `textDocument/` method, or null.
[[nodiscard]] Feature featureFor(const QString& method);

[[nodiscard]] Value capabilities();

[[nodiscard]] Value::List workspaceSymbols(ServedProject& project, const QString& query);

} // namespace fixtura::lsp
