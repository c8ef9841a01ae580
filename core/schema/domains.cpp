#include "core/schema/domains.h"

#include <QRegularExpression>

namespace fixtura
{

void Domains::add(const QString& name, const QString& baseType, const QString& defaultSql)
{
    static const QRegularExpression sizes(uR"(\([\d\s,]*\))"_s);
    m_byName.insert(withoutDefaultSchema(name), {QString(baseType).remove(sizes), defaultSql});
}

void Domains::declare(Column& column, const QString& declaration) const
{
    const bool isArray = declaration.endsWith(u"[]");
    QString type = isArray ? declaration.chopped(2) : declaration;
    QString defaultSql;
    // Counted, since a file can declare domains in a circle.
    for (qsizetype step = 0; step < m_byName.size() && m_byName.contains(withoutDefaultSchema(type)); ++step) {
        const Domain domain = m_byName.value(withoutDefaultSchema(type));
        type = domain.baseType;
        if (defaultSql.isEmpty())
            defaultSql = domain.defaultSql;
    }
    if (isArray) {
        column.declare(type + u"[]"_s);
    } else {
        column.declare(type);
        column.declareDefault(defaultSql);
    }
}

} // namespace fixtura
