#include "core/source/commit.h"

#include "core/base/logging.h"
#include "core/base/platform.h"
#include "core/source/file_swap.h"
#include "core/source/files.h"

#include <QDataStream>
#include <QDir>
#include <QLockFile>
#include <QUuid>

#include <algorithm>

namespace fixtura
{
namespace
{

const QString journalFolder = u"commits"_s;

/// Lists the files of a commit that is under way. It lies among the user's own data and not in the project, where
/// anyone could plant one.
class Journal
{
public:
    enum class State : quint8 { Staging, Applying, Applied };

    explicit Journal(const QString& path) : m_path(path), m_lock(path + u".lock"_s) {}

    /// False while the process that has it is alive.
    [[nodiscard]] bool lock() { return m_lock.tryLock(0); }

    Result<> write(State state, const QList<FileSwap>& swaps) const
    {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setVersion(QDataStream::Qt_6_0);
        stream << version << state << swaps;
        return writeFile(m_path, bytes, FileAccess::OwnerOnly);
    }

    Result<std::pair<State, QList<FileSwap>>> read() const
    {
        const auto bytes = readFile(m_path);
        FIXTURA_TRY(bytes);
        QDataStream stream(*bytes);
        stream.setVersion(QDataStream::Qt_6_0);
        quint32 found = 0;
        std::pair<State, QList<FileSwap>> contents;
        if (stream >> found; found == version)
            stream >> contents.first >> contents.second;
        if (found != version || stream.status() != QDataStream::Ok)
            return Error{Tr::tr("The journal of an interrupted change cannot be read."), m_path};
        return contents;
    }

    void remove() const { QFile::remove(m_path); }

private:
    static constexpr quint32 version = 1;

    QString m_path;
    QLockFile m_lock;
};

Result<FileSwap::Bytes> presentBytes(const QString& path, const SourceFile& expected)
{
    const bool exists = QFileInfo::exists(path);
    if (exists && !expected.exists())
        return Error{Tr::tr("The file exists already."), expected.path()};
    if (!exists && expected.exists())
        return changedMeanwhile(expected.path());
    if (!exists)
        return FileSwap::Bytes();
    const auto bytes = readFile(path, anySize);
    FIXTURA_TRY(bytes);
    const auto decoded = decode(*bytes, expected.codePage());
    if (!decoded || decoded->text != expected.text())
        return changedMeanwhile(expected.path());
    return FileSwap::Bytes(*bytes);
}

Result<FileSwap> swapFor(const QString& root, const FileEdits& file)
{
    const QString path = QDir::cleanPath(QDir(root).absoluteFilePath(file.source->path()));
    const auto before = presentBytes(path, *file.source);
    FIXTURA_TRY(before);
    const SourcePtr after = file.applied();
    if (!after->exists())
        return FileSwap(path, *before, std::nullopt);
    const auto bytes = encode(after->text(), after->encoding());
    if (!bytes)
        return Error{bytes.error().message, after->path(), bytes.error().line};
    FileSwap swap(path, *before, *bytes);
    if (!file.predecessor.isEmpty())
        swap.takeModeFrom(QDir(root).absoluteFilePath(file.predecessor));
    return swap;
}

Result<QList<FileSwap>> swapsFor(const QString& root, const ChangeSet& changes)
{
    // Links can lead several paths to one file.
    QMap<QString, FileSwap> byRealPath;
    for (const FileEdits& file : changes.files()) {
        const auto swap = swapFor(root, file);
        FIXTURA_TRY(swap);
        const auto other = byRealPath.constFind(swap->path());
        if (other != byRealPath.cend() && !other->hasSameResultAs(*swap))
            return Error{Tr::tr("A link leads to this file, and the two would be changed differently."), swap->path()};
        byRealPath.insert(swap->path(), *swap);
    }
    return byRealPath.values();
}

/// Gives what went wrong, a sentence for each file.
QStringList revertAll(const QList<FileSwap>& swaps)
{
    QStringList failures;
    for (const FileSwap& swap : swaps) {
        if (const auto reverted = swap.revert())
            swap.cleanUp();
        else
            failures.append(reverted.error().toString());
    }
    return failures;
}

void cleanUpAll(const QList<FileSwap>& swaps)
{
    for (const FileSwap& swap : swaps)
        swap.cleanUp();
}

class Commit
{
public:
    explicit Commit(QList<FileSwap> swaps) : m_swaps(std::move(swaps)) {}

    Result<> run()
    {
        const platform::SignalsHeld held;
        auto outcome = prepare();
        if (outcome)
            outcome = applyAll();
        else
            cleanUpAll(m_swaps);
        if (m_journal)
            m_journal->remove();
        return outcome;
    }

private:
    Result<> prepare()
    {
        if (m_swaps.size() > 1)
            FIXTURA_TRY(record(Journal::State::Staging));
        for (FileSwap& swap : m_swaps)
            FIXTURA_TRY(swap.stage());
        // One file that is replaced in one step needs no journal.
        if (m_journal || !m_swaps.first().isAtomic())
            FIXTURA_TRY(record(Journal::State::Applying));
        for (const FileSwap& swap : std::as_const(m_swaps))
            FIXTURA_TRY(swap.requireUnchanged());
        return {};
    }

    Result<> applyAll()
    {
        Result<> outcome;
        for (qsizetype index = 0; outcome && index < m_swaps.size(); ++index)
            outcome = m_swaps[index].apply();
        if (outcome && m_journal)
            outcome = record(Journal::State::Applied);
        if (outcome) {
            cleanUpAll(m_swaps);
            return {};
        }
        Error failure = outcome.error();
        failure.message = (QStringList{failure.message} + revertAll(m_swaps)).join(u' ');
        return failure;
    }

    Result<> record(Journal::State state)
    {
        if (!m_journal) {
            const auto folder = privateFolder(journalFolder);
            FIXTURA_TRY(folder);
            m_journal.emplace(*folder + u'/' + QUuid::createUuid().toString(QUuid::Id128) + u".journal"_s);
            if (!m_journal->lock())
                qCDebug(mishapLog) << "The journal cannot be locked";
        }
        return m_journal->write(state, m_swaps);
    }

    QList<FileSwap> m_swaps;
    std::optional<Journal> m_journal;
};

} // namespace

Result<> commit(const QString& root, const ChangeSet& changes)
{
    if (changes.isEmpty())
        return {};
    const auto swaps = swapsFor(root, changes);
    Result<> committed;
    if (swaps)
        committed = Commit(*swaps).run();
    else
        committed = swaps.error();
    if (committed)
        return {};
    Error failure = committed.error();
    if (failure.file.startsWith(root + u'/'))
        failure.file.remove(0, root.size() + 1);
    return failure;
}

Result<> requireUnchanged(const QString& root, const SourceFile& source)
{
    FIXTURA_TRY(presentBytes(QDir(root).filePath(source.path()), source));
    return {};
}

QStringList rollBackInterruptedCommits()
{
    QStringList messages;
    const QDir folder(pathOfPrivateFolder(journalFolder));
    for (const QString& name : folder.entryList({u"*.journal"_s}, QDir::Files, QDir::Time)) {
        Journal journal(folder.filePath(name));
        if (!journal.lock() || !folder.exists(name))
            continue;
        const auto contents = journal.read();
        if (!contents) {
            messages.append(contents.error().toString());
            continue;
        }
        const auto& [state, swaps] = *contents;
        if (state == Journal::State::Applying) {
            QString paths = swaps.value(0).path();
            if (swaps.size() > 1)
                paths += u", …"_s;
            messages.append(Tr::tr("A change to %n file(s) was interrupted, and has been taken back: %1", nullptr,
                                   int(swaps.size()))
                                .arg(paths));
            messages += revertAll(swaps);
        } else {
            cleanUpAll(swaps);
        }
        journal.remove();
    }
    return messages;
}

} // namespace fixtura
