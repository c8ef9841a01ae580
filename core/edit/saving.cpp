#include "core/edit/saving.h"

#include "core/base/logging.h"
#include "core/formats/fixture_file.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

void putBack(const QString& root, const QList<std::pair<SourcePtr, SourcePtr>>& versions)
{
    for (auto version = versions.crbegin(); version != versions.crend(); ++version) {
        if (const auto saved = saveSource(root, *version->first); !saved)
            qCDebug(mishapLog).noquote() << "A file cannot be put back:" << saved.error().toString();
    }
}

} // namespace

Result<> saveSource(const QString& root, const SourceFile& source)
{
    if (!source.text().isEmpty() || formatOfPath(source.path()) != Format::SingleFile || source.path().endsWith(u".rb"))
        return source.write(root);
    return removeFile(root, source.path());
}

Result<> saveTogether(const QString& root, const QList<std::pair<SourcePtr, SourcePtr>>& versions)
{
    // New files come first, so that a record which moves is never in no file at all.
    QList<std::pair<SourcePtr, SourcePtr>> ordered = versions;
    std::stable_partition(ordered.begin(), ordered.end(),
                          [](const auto& version) { return version.first->text().isEmpty(); });
    for (qsizetype done = 0; done < ordered.size(); ++done) {
        const auto& [before, after] = ordered[done];
        const bool wouldOverwrite =
            before->text().isEmpty() && QFileInfo(QDir(root).filePath(before->path())).size() > 0;
        auto saved =
            wouldOverwrite ? Error{Tr::tr("The file exists already."), before->path()} : saveSource(root, *after);
        if (!saved) {
            putBack(root, ordered.first(done));
            return saved;
        }
    }
    return {};
}

} // namespace fixtura
