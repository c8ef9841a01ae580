#include "core/source/file_swap.h"

#include "core/base/platform.h"
#include "core/source/files.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QDir>
#include <QUuid>

#include <filesystem>

namespace fixtura
{
namespace
{

QByteArray hashOf(const FileSwap::Bytes& bytes)
{
    if (!bytes)
        return {};
    return QCryptographicHash::hash(*bytes, QCryptographicHash::Sha1);
}

Result<QByteArray> hashOfFile(const QString& path)
{
    if (!QFileInfo::exists(path))
        return QByteArray();
    const auto bytes = readFile(path, anySize);
    FIXTURA_TRY(bytes);
    return hashOf(*bytes);
}

/// Unlike QFile::rename(), it takes the place of a file that is there, in one step.
Result<> renameOver(const QString& from, const QString& to)
{
    std::error_code failure;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), failure);
    if (failure)
        return writeFailure(to, QString::fromStdString(failure.message()));
    return {};
}

/// The file is cut to length last, so that it needs no more room than it has had.
Result<> writeDurably(QFile& file, const QByteArray& bytes)
{
    FIXTURA_TRY(writeAll(file, bytes));
    if (!file.resize(bytes.size()))
        return writeFailure(file.fileName(), file.errorString());
    if (!platform::syncFile(file.handle()))
        return writeFailure(file.fileName(), qt_error_string());
    return {};
}

} // namespace

FileSwap::FileSwap(const QString& path, Bytes before, Bytes after)
    : m_path(path), m_oldHash(hashOf(before)), m_newHash(hashOf(after)), m_before(std::move(before)),
      m_after(std::move(after))
{
    const QFileInfo given(path);
    if (m_before && m_after)
        m_path = given.canonicalFilePath();
    else if (m_after && given.isSymLink())
        m_path = given.symLinkTarget();
    m_hiddenPath = QFileInfo(m_path).dir().filePath(u".fixtura-"_s + QUuid::createUuid().toString(QUuid::Id128));
}

Result<> FileSwap::stage()
{
    const QFileInfo file(m_path);
    // By the mode, not by access(): a file marked read-only is respected by root too.
    if (m_before && !(file.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)))
        return Error{Tr::tr("The file is read-only."), m_path};
    if (!m_after)
        return {};
    std::error_code failure;
    std::filesystem::create_directories(file.filesystemAbsolutePath(), failure);
    if (failure)
        return writeFailure(m_path, QString::fromStdString(failure.message()));
    if (m_before) {
        m_writesInPlace = std::filesystem::hard_link_count(file.filesystemFilePath(), failure) > 1;
        FIXTURA_TRY(writeCopy(oldCopy(), *m_before));
    }
    return writeCopy(newCopy(), *m_after);
}

Result<> FileSwap::writeCopy(const QString& copy, const QByteArray& bytes)
{
    QFile file(copy);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        return writeFailure(m_path, file.errorString());
    if (m_before && !platform::copyOwnerAndMode(m_path, file.handle()))
        m_writesInPlace = true;
    if (!m_predecessor.isEmpty() && !platform::copyOwnerAndMode(m_predecessor, file.handle()))
        file.setPermissions(QFile::permissions(m_predecessor));
    if (const auto written = writeDurably(file, bytes); !written)
        return Error{written.error().message, m_path};
    return {};
}

Result<> FileSwap::requireUnchanged() const
{
    const auto present = hashOfFile(m_path);
    FIXTURA_TRY(present);
    if (*present != m_oldHash)
        return changedMeanwhile(m_path);
    return {};
}

Result<> FileSwap::replaceBy(const QString& copy) const
{
    if (!m_writesInPlace)
        return renameOver(copy, m_path);
    const auto bytes = readFile(copy, anySize);
    FIXTURA_TRY(bytes);
    QFile file(m_path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly | QIODevice::Unbuffered))
        return writeFailure(m_path, file.errorString());
    return writeDurably(file, *bytes);
}

Result<> FileSwap::apply() const
{
    if (m_newHash.isEmpty())
        return renameOver(m_path, oldCopy());
    auto replaced = replaceBy(newCopy());
    // revert() would take a file that is half written for someone else's work.
    if (!replaced && m_writesInPlace)
        FIXTURA_TRY(replaceBy(oldCopy()));
    return replaced;
}

Result<> FileSwap::revert() const
{
    const auto present = hashOfFile(m_path);
    FIXTURA_TRY(present);
    if (*present == m_oldHash)
        return {};
    if (*present != m_newHash) {
        QString message = Tr::tr("The file has changed since, and stays as it is.");
        if (QFileInfo::exists(oldCopy()))
            message += u' ' + Tr::tr("Its earlier text is in %1.").arg(oldCopy());
        return Error{message, m_path};
    }
    if (!m_oldHash.isEmpty())
        return replaceBy(oldCopy());
    if (QFile file(m_path); !file.remove())
        return writeFailure(m_path, file.errorString());
    return {};
}

void FileSwap::cleanUp() const
{
    QFile::remove(newCopy());
    QFile::remove(oldCopy());
    // The folder of a set goes with its last file, but a project is recognised by its folder of fixtures.
    const QDir folder = QFileInfo(m_path).dir();
    if (folder.dirName() != u"fixtures" && folder.absolutePath().contains(u"/fixtures/"))
        QDir().rmdir(folder.absolutePath());
}

QDataStream& operator<<(QDataStream& stream, const FileSwap& swap)
{
    return stream << swap.m_path << swap.m_hiddenPath << swap.m_oldHash << swap.m_newHash << swap.m_writesInPlace;
}

QDataStream& operator>>(QDataStream& stream, FileSwap& swap)
{
    return stream >> swap.m_path >> swap.m_hiddenPath >> swap.m_oldHash >> swap.m_newHash >> swap.m_writesInPlace;
}

} // namespace fixtura
