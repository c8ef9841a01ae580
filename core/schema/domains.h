#pragma once

#include "core/schema/schema.h"

#include <QHash>

namespace fixtura
{

/// PostgreSQL's domains. Rails treats a column of one as it treats one of the base type, without that type's sizes.
class Domains
{
public:
    void add(const QString& name, const QString& baseType, const QString& defaultSql);
    /// As Column::declare(), for a type that may be a domain.
    void declare(Column& column, const QString& declaration) const;

private:
    struct Domain {
        QString baseType;
        QString defaultSql;
    };
    QHash<QString, Domain> m_byName;
};

} // namespace fixtura
