#include "core/resolve/resolver.h"

#include <algorithm>

namespace fixtura
{

QString joinPolymorphic(const QString& label, const QString& className)
{
    return u"%1 (%2)"_s.arg(label, className);
}

std::pair<QString, QString> splitPolymorphic(const QString& reference)
{
    const QStringView text = QStringView(reference).trimmed();
    const qsizetype open = text.lastIndexOf(u'(');
    if (open < 0 || !text.endsWith(u')'))
        return {reference, {}};
    return {text.left(open).trimmed().toString(), text.mid(open + 1).chopped(1).toString()};
}

Value withOtherLabel(const Value& given, const Link& link, const QString& label)
{
    if (link.column >= 0) {
        const QString type = splitPolymorphic(given.toString()).second;
        if (type.isEmpty())
            return label;
        return joinPolymorphic(label, type);
    }
    QStringList labels = labelsOfList(given);
    std::ranges::replace(labels, link.label, label);
    if (given.isText())
        return labels.join(u", "_s);
    return Value::fromStrings(labels);
}

QStringList labelsOfList(const Value& list)
{
    if (!list.isText())
        return list.toStrings();
    QStringList labels = list.toString().split(u',');
    // Ruby's split takes the spaces around each comma, but not those at the two ends.
    for (qsizetype index = 0; index < labels.size(); ++index) {
        while (index > 0 && !labels[index].isEmpty() && labels[index].front().isSpace())
            labels[index].remove(0, 1);
        while (index + 1 < labels.size() && !labels[index].isEmpty() && labels[index].back().isSpace())
            labels[index].chop(1);
    }
    while (!labels.isEmpty() && labels.last().isEmpty())
        labels.removeLast();
    return labels;
}

} // namespace fixtura
