#include "core/new_records/free_labels.h"

#include "core/base/identify.h"
#include "core/renaming/rename.h"

namespace fixtura
{

FreeLabels::FreeLabels(const FixtureSet& set) : m_set(&set), m_singular(singularOf(set))
{
    if (!set.files.isEmpty())
        m_numbers.insert({}, std::ssize(set.files.first()->records));
}

bool FreeLabels::claim(const QString& label)
{
    const qint64 id = identify(label);
    const int rowWithId = m_set->findKey(id);
    const bool sharesId = rowWithId >= 0 && m_set->hasGeneratedId(rowWithId) && !labelsByPosition(*m_set);
    if (m_ids.contains(id) || sharesId || !requireFreeLabel(*m_set, label))
        return false;
    m_ids.insert(id);
    return true;
}

QString FreeLabels::take(const QString& stem)
{
    const bool isPositional = stem.isEmpty() || labelsByPosition(*m_set);
    qsizetype& number = m_numbers[isPositional ? QString() : stem];
    while (true) {
        ++number;
        QString label = stem;
        if (isPositional)
            label = m_singular + u'_' + QString::number(number);
        else if (number > 1)
            label = stem + u'_' + QString::number(number);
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
