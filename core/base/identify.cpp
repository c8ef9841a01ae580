#include "core/base/identify.h"

#include <QUuid>

#include <zlib.h>

namespace fixtura
{

constexpr qint64 idModulus = (1 << 30) - 1;

qint64 checksumOf(QByteArrayView bytes)
{
    return qint64(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), size_t(bytes.size())));
}

qint64 identify(QStringView label)
{
    return checksumOf(label.toUtf8()) % idModulus;
}

Value idOfLabel(QStringView label, bool isUuid)
{
    if (isUuid)
        return identifyUuid(label);
    return identify(label);
}

QString identifyUuid(QStringView label)
{
    static const QUuid oidNamespace(u"6ba7b812-9dad-11d1-80b4-00c04fd430c8"_s);
    return QUuid::createUuidV5(oidNamespace, label.toUtf8()).toString(QUuid::WithoutBraces);
}

qint64 compositePart(qint64 id, int index)
{
    for (int shift = 0; shift < index; ++shift)
        id = id % idModulus * 2;
    return id % idModulus;
}

} // namespace fixtura
