#pragma once

#include "core/load/load_backups.h"
#include "core/load/prepare_load.h"
#include "tests/support/test_database.h"
#include "tests/support/test_project.h"

namespace fixtura::test
{

/// Loads all of the project's sets.
inline Result<LoadReport> loadInto(TestProject& project, const TestDatabase& database, const LoadOptions& options = {},
                                   const Progress& progress = {})
{
    const SnapshotPtr snapshot = project.evaluate();
    const auto prepared = prepareLoad(*snapshot, {.sets = snapshot->sets, .databases = {database.spec}});
    FIXTURA_TRY(prepared);
    return loadFixtures(project.root(), prepared->jobs, options, progress);
}

inline Result<LoadReport> restore(const TestDatabase& database, int loadsBack = 1)
{
    const auto jobs = restoreJobs({database.spec}, loadsBack);
    FIXTURA_TRY(jobs);
    return load(*jobs, {});
}

template <typename T>
QString errorOf(const Result<T>& result)
{
    return result ? u"(no error)"_s : result.error().toString();
}

/// The URL with its password, as a user would type it.
inline QString urlOf(const TestDatabase& database)
{
    QUrl url(database.spec.toUrl());
    if (database.spec.engine == Engine::Sqlite)
        return database.spec.toUrl();
    url.setPassword(database.spec.password);
    return url.toString();
}

} // namespace fixtura::test
