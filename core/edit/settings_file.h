#pragma once

#include "core/base/value.h"
#include "core/source/text_edit.h"

namespace fixtura
{

/// The present text of .fixtura.yml, which is empty if there is none.
Result<SourcePtr> readSettingsFile(const QString& root, const Sources& unsaved);

/// The edits that set one entry of a section. All else in the file stays.
Result<FileEdits> changeSetting(const SourcePtr& source, const QString& section, const QString& name,
                                const Value& value);

} // namespace fixtura
