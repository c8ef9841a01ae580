#pragma once

#include "core/rails_app/layout.h"
#include "core/resolve/resolver.h"
#include "core/schema/wanted_class.h"
#include "core/source/files.h"

#include <atomic>
#include <map>

namespace fixtura
{

/// The fixture files of a project. Each is read and parsed again only when its text has changed.
class FixtureFiles
{
public:
    using Renderer = std::function<Rendering(const SourcePtr&)>;

    explicit FixtureFiles(QString root) : m_root(std::move(root)) {}

    /// Forgets what was parsed, for an app that is read anew.
    void startAgain(const Settings& settings);
    /// Parses the files that have no ERB, for as long as `isWaiting` is true. It may run beside Ruby, on any thread.
    void readAhead(const AppLayout& layout, const std::atomic<bool>& isWaiting);
    /// Brings the list of files, and their texts, up to date with the disk.
    void scan(const QStringList& folders);
    /// Adds the files that exist only as unsaved texts, and forgets those that no longer do.
    void adoptUnsaved(const Sources& unsaved);

    /// The models that the files' names suggest, and that the app's facts lack. They decide what is a set.
    [[nodiscard]] WantedClasses missingModels(const AppFacts& app) const;
    [[nodiscard]] SetFiles groupIntoSets(const Sources& unsaved, const AppFacts& app) const;
    /// `render` is called on this thread, for each changed file that has ERB.
    [[nodiscard]] QList<SetSource> parse(const SetFiles& sets, const Sources& unsaved, const Inflector& inflector,
                                         const Renderer& render);

    /// Whether a file's ERB has run more than once since startAgain().
    [[nodiscard]] bool hasRenderedAgain() const { return m_hasRenderedAgain; }
    [[nodiscard]] const QStringList& folders() const { return m_folders; }
    [[nodiscard]] QStringList paths() const;
    /// Without those that cannot be read.
    [[nodiscard]] Sources onDisk() const;

private:
    struct File {
        QString folder;
        FileStamp stamp;
        SourcePtr onDisk;
        std::optional<Finding> readProblem;
        FilePtr parsed;
        FilePtr lastGood;
    };

    struct ParseJob {
        File* file = nullptr;
        SourcePtr source;
        /// What the labels of CSV records start with.
        QString singular;
    };

    [[nodiscard]] bool isFixtureFile(const QString& path, const QString& folder) const;
    void readFromDisk(const QString& path, File& file) const;
    [[nodiscard]] std::vector<ParseJob> findParseJobs(const SetFiles& sets, const Sources& unsaved,
                                                      const Inflector& inflector);
    void runParseJobs(const std::vector<ParseJob>& jobs, const Renderer& render);
    void parseFile(File& file, const Rendering& rendering, const QString& singular) const;

    QString m_root;
    Settings m_settings;
    QStringList m_folders;
    std::map<QString, File> m_files;
    bool m_hasRenderedAgain = false;
};

} // namespace fixtura
