#pragma once

#include "core/base/value.h"
#include "core/source/change_set.h"

namespace fixtura
{

/// The present text of .fixtura.yml, which is missing if there is none.
Result<SourcePtr> readSettingsFile(const QString& root, const Sources& unsaved);

/// The edits that set one entry of a section. All else in the file stays.
Result<ChangeSet> changeSetting(const SourcePtr& source, const QString& section, const QString& name,
                                const Value& value);

Result<ChangeSet> changeEncodingSetting(const SourcePtr& source, const QString& encoding);

} // namespace fixtura
