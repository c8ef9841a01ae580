#include "core/new_records/label_maker.h"

#include "core/base/identify.h"
#include "core/base/inflector.h"
#include "core/formats/yaml_writer.h"

namespace fixtura
{
namespace
{

QString shortSlugOf(const QString& text)
{
    constexpr qsizetype longest = 48;
    QString slug = slugOf(text);
    if (slug.size() > longest)
        return slugOf(slug.left(longest));
    return slug;
}

} // namespace

bool LabelMaker::reserve(const QString& label)
{
    const qsizetype before = m_ids.size();
    m_ids.insert(identify(label));
    return m_ids.size() > before;
}

QString LabelMaker::make(const QString& text, const QString& fallback)
{
    QString stem = shortSlugOf(text);
    if (stem.isEmpty())
        stem = fallback;
    int& count = m_counts[stem];
    while (true) {
        ++count;
        QString label = stem;
        if (count > 1)
            label += u'_' + QString::number(count);
        if (reserve(label))
            return label;
    }
}

QStringList namingColumns()
{
    return u"slug handle login username name title subject label code key email email_address filename"_s.split(u' ');
}

QString labelStemOf(const QString& name, const QString& singular)
{
    QString slug = shortSlugOf(name.section(u'@', 0, 0));
    if (slug.isEmpty() || isPlainSafe(slug))
        return slug;
    return singular + u'_' + slug;
}

} // namespace fixtura
