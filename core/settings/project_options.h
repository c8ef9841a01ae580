#pragma once

#include "core/base/dates.h"
#include "core/ruby/sandbox_access.h"
#include "core/schema/schema.h"

#include <memory>
#include <optional>

namespace fixtura
{

struct ProjectOptions {
    /// The clock for ERB and timestamps. By default it stands at the moment when the app is read.
    std::optional<Timestamp> now;
    /// Starts the app's own Rails, which runs the project's code. Empty for the sandbox.
    QString appCommand;
    /// The catalog of a database, which stands in where the project has no schema file.
    std::shared_ptr<const Schema> catalog;
    /// The same for its other databases.
    DatabaseSchemas otherCatalogs;
    /// What the sandbox takes Rails.env for.
    QString environment = u"test"_s;
    /// The environment whose database gets the rows, and whose encryption keys and storage service they need.
    QString loadedEnvironment = u"test"_s;
    /// Boots the app's own Rails even if its facts are remembered, and a sandbox even if there is a recording.
    bool asksAppAgain = false;
    Secrets secrets = Secrets::Given;
    /// In place of the folders that the project has or names; relative to its root.
    QString fixtureFolder;
    /// In place of the baseline that the project names.
    QString baseline;
    /// Keeps what the parser has made of the app's Ruby files for the next run.
    bool cachesParsing = false;
    /// A preview may take the sandbox's replies from a Recording of an earlier run.
    bool usesRecording = false;
};

} // namespace fixtura
