#pragma once

#include "core/base/text.h"

#include <QRandomGenerator>

namespace fixtura::test
{

template <typename List>
auto pickFrom(QRandomGenerator& random, const List& list)
{
    return list[random.bounded(int(list.size()))];
}

/// Text that YAML, CSV, ERB or SQL would each like to read as something else.
inline QString awkwardText(QRandomGenerator& random)
{
    static const QStringList parts =
        u"007§NO§12:30§1.10§:a§null§~§true§0x1F§1_000§1e3§.5§2024-03-01§2024-03-01 09:00:00§-§- a§a: b§a #b§#§'§\"§''§\"\""
        u"§,§;§\t§ §  §\n§\n\n§\\§\\n§<%§<%= 1 %>§%>§<%%§&a§*a§!b§|§>§[§]§{§}§?§@§`§%§=1+1§<<§---§...§é§蜂§🐝§\u00A0§\u2028§\u0085"
        u"§word§Two words§x§y§0§-1§1,5§'; DROP TABLE t; --§%1§sep=;"_s.split(u'§');
    QString text;
    for (int count = random.bounded(4); count >= 0; --count)
        text += pickFrom(random, parts);
    return text;
}

} // namespace fixtura::test
