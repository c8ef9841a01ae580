#include "core/changes/git.h"

#include "core/source/files.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

#include <algorithm>

namespace fixtura
{
namespace
{

bool leavesRepository(const QString& path)
{
    return QDir::isAbsolutePath(path) || path.split(u'/').contains(u".."_s);
}

/// Most of a large repository is of no use to its fixtures, and would take long to write.
bool isAsset(const QString& path)
{
    static const QRegularExpression asset(
        uR"(\.(png|jpe?g|gif|webp|svg|ico|mp[34]|mov|webm|woff2?|ttf|eot|pdf|zip|gz|gem|[jt]sx?|map|s?css)$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression amongTests(uR"((^|/)(test|spec|fixtures|db)/)"_s);
    return path.contains(u"node_modules/") || (path.contains(asset) && !path.contains(amongTests));
}

Result<> writePlainly(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    const auto open = [&] { return file.open(QIODevice::WriteOnly | QIODevice::Unbuffered); };
    if (open())
        return writeAll(file, bytes);
    // Most files share their folder with one before them, so it is made only when it is missed.
    QDir().mkpath(QFileInfo(path).path());
    if (!open())
        return writeFailure(path, file.errorString());
    return writeAll(file, bytes);
}

} // namespace

Result<GitRepository> GitRepository::around(const QString& projectRoot)
{
    GitRepository repository;
    repository.m_root = projectRoot;
    const auto answer = repository.run({u"rev-parse"_s, u"--absolute-git-dir"_s, u"--show-prefix"_s});
    FIXTURA_TRY(answer);
    const QStringList lines = QString::fromUtf8(*answer).split(u'\n');
    repository.m_gitFolder = lines.value(0);
    repository.m_prefix = QDir::cleanPath(u"./"_s + lines.value(1));
    return repository;
}

Result<QByteArray> GitRepository::run(const QStringList& arguments, const QByteArray& input) const
{
    QProcess git;
    git.setWorkingDirectory(m_root);
    // A hook has these set, for the folder that it runs in.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const QString& name : {u"GIT_DIR"_s, u"GIT_WORK_TREE"_s, u"GIT_INDEX_FILE"_s})
        environment.remove(name);
    git.setProcessEnvironment(environment);
    // A repository's own configuration could name a program as its monitor.
    git.start(u"git"_s, QStringList{u"--literal-pathspecs"_s, u"-c"_s, u"core.fsmonitor=false"_s} + arguments);
    if (!git.waitForStarted(-1))
        return Error{Tr::tr("git cannot be started. Install it, or put it on the PATH.")};
    git.write(input);
    git.closeWriteChannel();
    git.waitForFinished(-1);
    if (git.exitStatus() != QProcess::NormalExit || git.exitCode() != 0)
        return Error{u"git: "_s + QString::fromUtf8(git.readAllStandardError()).trimmed().section(u'\n', 0, 0)};
    return git.readAllStandardOutput();
}

Result<QString> GitRepository::commitOf(const QString& revision) const
{
    const auto hash = run({u"rev-parse"_s, u"--verify"_s, u"--end-of-options"_s, revision + u"^{commit}"_s});
    if (!hash)
        return Error{Tr::tr("The repository has no commit \"%1\". In a shallow clone, fetch it first.").arg(revision)};
    return QString::fromLatin1(*hash).trimmed();
}

/// Those that git does not ignore, from the project's root.
Result<QStringList> GitRepository::filesInWorkingTree() const
{
    const auto listing = run({u"ls-files"_s, u"-z"_s, u"--cached"_s, u"--others"_s, u"--exclude-standard"_s});
    FIXTURA_TRY(listing);
    return QString::fromUtf8(*listing).split(u'\0', Qt::SkipEmptyParts);
}

Result<QStringList> GitRepository::unknownAmong(QStringList paths) const
{
    const auto listed = filesInWorkingTree();
    FIXTURA_TRY(listed);
    const QSet<QString> known(listed->begin(), listed->end());
    const QDir root(m_root);
    paths.removeIf([&](const QString& path) {
        return known.contains(path) || leavesRepository(path) || !QFileInfo(root.filePath(path)).isFile();
    });
    return paths;
}

Result<QList<GitRepository::Blob>> GitRepository::blobsOf(const QString& commit, const QStringList& paths) const
{
    const auto listing = run(QStringList{u"ls-tree"_s, u"-r"_s, u"-z"_s, u"--full-tree"_s, commit, u"--"_s} + paths);
    FIXTURA_TRY(listing);
    QList<Blob> blobs;
    // Each entry is "MODE TYPE HASH\tPATH".
    for (const QByteArray& entry : listing->split('\0')) {
        const qsizetype tab = entry.indexOf('\t');
        const QByteArrayList words = entry.left(tab).split(' ');
        const QString path = QString::fromUtf8(entry.mid(tab + 1));
        if (words.value(1) == "blob" && !leavesRepository(path) && !isAsset(path))
            blobs.append({words.value(2), path, words.value(0) == "120000"});
    }
    return blobs;
}

Result<QByteArrayList> GitRepository::contentsOf(const QList<Blob>& blobs) const
{
    QByteArray hashes;
    for (const Blob& blob : blobs)
        hashes += blob.hash + '\n';
    const auto batch = run({u"cat-file"_s, u"--batch=%(objectsize)"_s, u"--buffer"_s}, hashes);
    FIXTURA_TRY(batch);
    QByteArrayList contents;
    qsizetype at = 0;
    for (const Blob& blob : blobs) {
        const qsizetype start = batch->indexOf('\n', at) + 1;
        bool isNumber = false;
        const qsizetype size = batch->mid(at, start - 1 - at).toLongLong(&isNumber);
        if (!isNumber)
            return Error{Tr::tr("The repository lacks this file's contents."), blob.path};
        contents.append(batch->mid(start, size));
        at = start + size + 1;
    }
    return contents;
}

std::optional<GitRepository::Blobs> GitRepository::blobsIfSameFiles(const QString& commit) const
{
    const auto committed = blobsOf(commit, {m_prefix});
    const auto present = filesInWorkingTree();
    if (!committed || !present)
        return std::nullopt;
    qsizetype prefixLength = m_prefix.size() + 1;
    if (m_prefix == u".")
        prefixLength = 0;
    Blobs blobs;
    for (const Blob& blob : *committed) {
        const QString path = blob.path.mid(prefixLength);
        if (blob.isLink || !QFileInfo::exists(m_root + u'/' + path))
            return std::nullopt;
        blobs.insert(path, blob);
    }
    const auto isAdded = [&](const QString& path) { return !blobs.contains(path) && !isAsset(path); };
    if (std::ranges::any_of(*present, isAdded))
        return std::nullopt;
    return blobs;
}

// `git diff` would run the filters that a repository names.
Result<QMap<QString, QByteArray>> GitRepository::contentsWhereChanged(const Blobs& blobs,
                                                                      const QStringList& paths) const
{
    QStringList committed = paths;
    committed.removeIf([&](const QString& path) { return !blobs.contains(path); });
    QByteArray lines;
    for (const QString& path : std::as_const(committed))
        lines += QFile::encodeName(m_root + u'/' + path) + '\n';
    const auto hashed = run({u"hash-object"_s, u"--no-filters"_s, u"--stdin-paths"_s}, lines);
    FIXTURA_TRY(hashed);
    const QByteArrayList hashes = hashed->split('\n');
    QMap<QString, Blob> changed;
    for (qsizetype index = 0; index < committed.size(); ++index) {
        if (const Blob blob = blobs[committed[index]]; blob.hash != hashes.value(index))
            changed.insert(committed[index], blob);
    }
    QMap<QString, QByteArray> byPath;
    if (changed.isEmpty())
        return byPath;
    auto contents = contentsOf(changed.values());
    FIXTURA_TRY(contents);
    for (auto path = changed.keyBegin(); path != changed.keyEnd(); ++path)
        byPath.insert(*path, contents->takeFirst());
    return byPath;
}

/// Adds the links among the blobs to `links`, and gives the paths that the new ones lead to.
Result<QStringList> GitRepository::write(const QList<Blob>& blobs, const QString& folder,
                                         QMap<QString, QString>& links) const
{
    const auto contents = contentsOf(blobs);
    FIXTURA_TRY(contents);
    QStringList targets;
    for (qsizetype index = 0; index < blobs.size(); ++index) {
        const Blob& blob = blobs[index];
        if (!blob.isLink) {
            FIXTURA_TRY(writePlainly(folder + u'/' + blob.path, contents->at(index)));
            continue;
        }
        const QString written = QString::fromUtf8(contents->at(index));
        const QString target = QDir::cleanPath(QDir(QFileInfo(blob.path).path()).filePath(written));
        if (!leavesRepository(target) && !links.contains(blob.path)) {
            links.insert(blob.path, target);
            targets.append(target);
        }
    }
    return targets;
}

Result<QString> GitRepository::extract(const QString& commit, const QTemporaryDir& folder) const
{
    const QDir copy(QFileInfo(folder.path()).canonicalFilePath());
    // The empty .git shows where the repository ends.
    if (!folder.isValid() || !copy.mkpath(m_prefix) || !copy.mkdir(u".git"_s))
        return writeFailure(QDir::tempPath(), folder.errorString());
    QMap<QString, QString> links;
    for (QStringList wanted{m_prefix}; !wanted.isEmpty();) {
        const auto blobs = blobsOf(commit, wanted);
        FIXTURA_TRY(blobs);
        const auto targets = write(*blobs, copy.path(), links);
        FIXTURA_TRY(targets);
        wanted = *targets;
    }
    // They come last, so that no file is written through one.
    for (auto link = links.cbegin(); link != links.cend(); ++link) {
        copy.mkpath(QFileInfo(link.key()).path());
        QFile::link(copy.filePath(*link), copy.filePath(link.key()));
    }
    return QDir::cleanPath(copy.filePath(m_prefix));
}

} // namespace fixtura
