#include "core/edit/free_labels.h"

#include "core/base/identify.h"
#include "core/edit/rename.h"

namespace fixtura
{

FreeLabels::FreeLabels(const FixtureSet& set) : m_set(&set), m_singular(singularOf(set))
{
    m_numbers.insert({}, set.files.isEmpty() ? 0 : std::ssize(set.files.first()->records));
}

bool FreeLabels::claim(const QString& label)
{
    const qint64 id = identify(label);
    const int namesake = m_set->findKey(id);
    const bool sharesId = namesake >= 0 && m_set->hasGeneratedId(namesake) && !labelsByPosition(*m_set);
    if (m_ids.contains(id) || sharesId || !requireFreeLabel(*m_set, label))
        return false;
    m_ids.insert(id);
    return true;
}

QString FreeLabels::take(const QString& stem)
{
    const QString own = labelsByPosition(*m_set) ? QString() : stem;
    qsizetype& number = m_numbers[own];
    while (true) {
        ++number;
        QString label = own;
        if (own.isEmpty() || number > 1)
            label = (own.isEmpty() ? m_singular : own) + u'_' + QString::number(number);
        if (claim(label))
            return label;
    }
}

Result<> FreeLabels::takeExactly(const QString& label)
{
    FIXTURA_TRY(requireFreeLabel(*m_set, label));
    if (labelsByPosition(*m_set)) {
        if (take() == label)
            return {};
        return Error{Tr::tr("A CSV record is labelled by its position. Convert the file to YAML to choose labels.")};
    }
    if (!claim(label))
        return Error{Tr::tr("Another record of %1 has the label \"%2\", or its id.").arg(m_set->name, label)};
    return {};
}

QString singularOf(const FixtureSet& set)
{
    return set.app->inflector.singularize(set.name.section(u'/', -1));
}

bool labelsByPosition(const FixtureSet& set)
{
    return !set.files.isEmpty() && set.files.first()->format == Format::Csv;
}

} // namespace fixtura
