#include "core/transfer/label_maker.h"

#include "core/base/identify.h"
#include "core/base/inflector.h"

namespace fixtura
{

bool LabelMaker::reserve(const QString& label)
{
    const qsizetype before = m_ids.size();
    m_ids.insert(identify(label));
    return m_ids.size() > before;
}

QString LabelMaker::make(const QString& text, const QString& fallback)
{
    constexpr qsizetype longest = 48;
    QString stem = slugOf(slugOf(text).left(longest));
    if (stem.isEmpty())
        stem = fallback;
    int& count = m_counts[stem];
    while (true) {
        ++count;
        QString label = count == 1 ? stem : stem + u'_' + QString::number(count);
        if (reserve(label))
            return label;
    }
}

} // namespace fixtura
