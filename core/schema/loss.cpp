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

QString hintAtOwnRails()
{
    return Tr::tr("The app's own Rails may (%1).").arg(nameOf(Control::UseApp));
}

} // namespace fixtura
