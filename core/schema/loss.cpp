#include "core/schema/loss.h"

#include "core/base/controls.h"

#include <algorithm>

namespace fixtura
{

bool Loss::declares(Declaration::Kind kind) const
{
    return std::ranges::count(declarations, kind, &Declaration::kind) > 0;
}

bool Loss::declares(Declaration::Kind kind, const QString& name) const
{
    return std::ranges::any_of(declarations,
                               [&](const Declaration& one) { return one.kind == kind && one.name == name; });
}

QString Loss::describe() const
{
    if (file.isEmpty())
        return Tr::tr("The sandbox cannot evaluate %1: %2.").arg(code, reason);
    return Tr::tr("The sandbox cannot evaluate %1 at %2: %3.")
        .arg(abridged(code), file + u':' + QString::number(line), reason);
}

LossPtr missingConstant(const QString& name)
{
    return std::make_shared<const Loss>(
        Loss{.code = name, .reason = Tr::tr("it is not defined in the project"), .isOpaque = true});
}

QString reasonOfWithholding(const QString& secret)
{
    return Tr::tr("a report gets no secrets, and so not %1").arg(secret);
}

bool tellsOfWithholding(const QString& message)
{
    const QString marker = u"\n"_s;
    const QStringList wording = reasonOfWithholding(marker).split(marker);
    return std::ranges::all_of(wording, [&](const QString& part) { return message.contains(part); });
}

QString hintAtOwnRails()
{
    return Tr::tr("The app's own Rails may be able to evaluate it (%1).").arg(nameOf(Control::UseApp));
}

} // namespace fixtura
