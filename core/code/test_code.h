#pragma once

#include "core/code/test_file.h"
#include "core/source/cache.h"
#include "core/source/files.h"

#include <functional>

namespace fixtura
{

class Snapshot;
class TestCode;
using TestCodePtr = std::shared_ptr<const TestCode>;

/// The Ruby files of a project's tests, read. Immutable, and safe to share between threads.
class TestCode
{
public:
    enum class Disk { AsBefore, LookAgain };
    using Filter = std::function<bool(const SourcePtr&)>;

    /// Of `project` it needs only the folders and the limits. Reads only the files that differ from those of `earlier`,
    /// which may be null.
    [[nodiscard]] static TestCodePtr read(const Snapshot& project, const Sources& unsaved, const TestCodePtr& earlier,
                                          Disk disk, ParseCache& cache);

    /// Parses only the files that `isWanted` takes, which it is asked on any thread. The others seem empty.
    /// `earlier` may be null, or else has the texts, and what is parsed already.
    [[nodiscard]] static TestCodePtr readChosen(const Snapshot& project, const TestCodePtr& earlier,
                                                const Filter& isWanted, ParseCache& cache);

    /// By path.
    [[nodiscard]] const std::vector<std::shared_ptr<const TestFile>>& files() const { return m_files; }
    /// Null if it is no test file.
    [[nodiscard]] const TestFile* file(const QString& path) const;
    [[nodiscard]] QStringList paths() const { return m_entries.keys(); }

private:
    struct Entry {
        /// Nothing for an unsaved text.
        std::optional<FileStamp> stamp;
        std::shared_ptr<const TestFile> file;
        bool isParsed = false;
    };

    static void updateText(Entry& entry, const Snapshot& project, const QString& path, const SourcePtr& unsaved,
                           Disk disk);
    [[nodiscard]] static TestCodePtr read(const Snapshot& project, const Sources& unsaved, const TestCodePtr& earlier,
                                          Disk disk, const Filter& isWanted, ParseCache& cache);

    QMap<QString, Entry> m_entries;
    std::vector<std::shared_ptr<const TestFile>> m_files;
};

} // namespace fixtura
