#pragma once

#include "core/project/fixture_files.h"
#include "core/project/resolved_sets.h"
#include "core/project/review.h"
#include "core/rails_app/app_reader.h"
#include "core/resolve/app_answers.h"
#include "core/resolve/resolver.h"
#include "core/resolve/snapshot.h"
#include "core/source/files.h"

#include <atomic>

namespace fixtura
{

/// Evaluates a project into snapshots, each time redoing only what has changed. It writes nothing to the project
/// and connects to nothing. It must live and be used on one thread.
class Project
{
public:
    enum class Rescan { No, Yes };
    enum class Purpose {
        /// The rows are to be stored or handed on.
        Load,
        /// They are only looked at, so that password hashes may have the lowest cost. From the first of these on,
        /// the test code is read too.
        Preview,
        /// A preview that does not wait for the test code.
        FirstLook,
        /// As for a load, and the app's own Rails validates them.
        Validate,
        /// A preview for its findings alone, with only as much of the test code as they need.
        Check,
    };

    /// `root` is as findProjectRoot() gives it.
    explicit Project(QString root, ProjectOptions options = {});

    /// `unsaved` texts stand in for files on disk, add to them, or take them away. Rescan::No trusts that the disk is
    /// as it was.
    [[nodiscard]] SnapshotPtr evaluate(const Sources& unsaved = {}, Rescan rescan = Rescan::Yes,
                                       Purpose purpose = Purpose::Load);

    /// For a look at one set's rows, which are as for a load, while the other sets are only a preview.
    [[nodiscard]] SnapshotPtr evaluateToShow(const QString& set);

    /// Reads the app if need be, and none of its fixtures.
    [[nodiscard]] const AppFacts& app();

    /// From the root, after an evaluation.
    [[nodiscard]] QStringList filesReadByRuby() const { return m_reader->filesRead(); }

    /// Renders any text as if it were one of the project's fixture files.
    [[nodiscard]] Rendering renderText(const SourcePtr& source);

private:
    [[nodiscard]] FileStamp stampOf(const QString& path) const;
    [[nodiscard]] bool isAppUnchanged() const;
    void refreshApp();
    void scanFiles();
    [[nodiscard]] SnapshotPtr evaluateWithoutReplay(const Sources& unsaved, Purpose purpose);
    [[nodiscard]] SetFiles findSets(const Sources& unsaved);
    [[nodiscard]] QList<SetPtr> resolveSets(const QList<SetSource>& sources);
    void inferModelsFromFiles(const QList<SetSource>& sources);
    bool lookUp(const WantedClasses& classes);
    void readTests(Snapshot& snapshot, const Sources& unsaved, Rescan rescan, Purpose purpose);
    void review(Snapshot& snapshot, const QStringList& leftOut, Purpose purpose);
    [[nodiscard]] QStringList inputs() const;

    QString m_root;
    ProjectOptions m_options;
    Settings m_settings;
    AppLayout m_layout;
    std::shared_ptr<PasswordHashes> m_hashes = std::make_shared<PasswordHashes>();
    std::unique_ptr<AppReader> m_reader;
    /// Null where the app has to be read anew.
    std::shared_ptr<const AppFacts> m_app;
    QHash<QString, FileStamp> m_appStamps;
    FixtureFiles m_files;
    std::unique_ptr<ResolvedSets> m_sets;
    std::shared_ptr<const TestCode> m_tests;
    ParseCache m_parsedTests;
    Review m_review;
};

} // namespace fixtura
