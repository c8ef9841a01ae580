#pragma once

#include "core/base/value.h"
#include "core/rails_app/bundle.h"
#include "core/rails_app/layout.h"
#include "core/ruby/app_code.h"
#include "core/schema/schema.h"

/// The requests that tell the sandbox which of an app's files to run.
namespace fixtura
{

/// The files of the models' folders whose classes descend from Active Record's, base classes first. It goes by the
/// names alone, which is quick; a model that it misses is read when a fixture names it.
[[nodiscard]] QList<AppLayout::SourcePath> findLikelyModels(const AppLayout& layout, ruby::AppCode& code);

/// Comes before the schema, which may need the app's settings and inflections.
[[nodiscard]] Value configureRequest(const QString& root, const AppLayout& layout, const Bundle& bundle);

[[nodiscard]] Value bootRequest(const AppLayout& layout, const QList<AppLayout::SourcePath>& models,
                                const Schema& schema);

/// What another core can translate while the sandbox runs, with the files that it will surely ask for first.
[[nodiscard]] QStringList filesToTranslateAhead(const AppLayout& layout);

} // namespace fixtura
