#pragma once

#include "core/code/test_file.h"
#include "core/source/files.h"

namespace fixtura
{

class TestCode;
using TestCodePtr = std::shared_ptr<const TestCode>;

/// The Ruby files of a project's tests, read. Immutable, and safe to share between threads.
class TestCode
{
public:
    enum class Disk { AsBefore, LookAgain };

    /// Reads only the files that differ from those of `earlier`, which may be null.
    [[nodiscard]] static TestCodePtr read(const QString& root, const QStringList& fixtureFolders,
                                          const Sources& unsaved, const TestCodePtr& earlier, Disk disk);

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
    };

    static void update(Entry& entry, const QString& root, const QString& path, const SourcePtr& unsaved, Disk disk);

    QMap<QString, Entry> m_entries;
    std::vector<std::shared_ptr<const TestFile>> m_files;
};

} // namespace fixtura
