#include "core/sheets/zip_archive.h"

#include "core/source/finding.h"

#include <zip.h>

namespace fixtura
{

ZipArchive::ZipArchive(QByteArray bytes, qint64 mostMegabytes)
    : m_bytes(std::move(bytes)), m_mostMegabytes(mostMegabytes), m_archive(nullptr, zip_discard)
{
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), zip_uint64_t(m_bytes.size()), 0, nullptr);
    m_archive.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_archive)
        zip_source_free(source);
}

bool ZipArchive::contains(const QString& name) const
{
    return m_archive && zip_name_locate(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

Result<QByteArray> ZipArchive::read(const QString& name) const
{
    const Error damage{Tr::tr("The workbook is damaged: its part %1 cannot be read.").arg(name)};
    zip_stat_t entry;
    if (!m_archive || zip_stat(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0)
        return damage;
    if (entry.size > zip_uint64_t(m_mostMegabytes * Limits::megabyte))
        return Error{limitMessage(Tr::tr("The file is too large."), u"file_megabytes", m_mostMegabytes)};
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_archive.get(), entry.index, 0),
                                                                 zip_fclose);
    // The checksum is compared only by a read that goes past the end.
    QByteArray bytes(qsizetype(entry.size) + 1, Qt::Uninitialized);
    if (!file || zip_fread(file.get(), bytes.data(), entry.size + 1) != zip_int64_t(entry.size))
        return damage;
    bytes.chop(1);
    return bytes;
}

} // namespace fixtura
