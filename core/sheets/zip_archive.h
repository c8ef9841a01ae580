#pragma once

#include "core/base/result.h"

#include <memory>

struct zip;

namespace fixtura
{

/// The files in a ZIP archive that is held in memory.
class ZipArchive
{
public:
    ZipArchive(QByteArray bytes, qint64 mostMegabytes);

    [[nodiscard]] static bool isOne(const QByteArray& bytes) { return bytes.startsWith("PK\3\4"); }

    /// False for every name if the archive is damaged.
    [[nodiscard]] bool contains(const QString& name) const;
    /// Refuses a file that would unpack to more than the limit.
    Result<QByteArray> read(const QString& name) const;

private:
    QByteArray m_bytes;
    qint64 m_mostMegabytes;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
};

} // namespace fixtura
