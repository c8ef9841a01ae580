#include "app/cli/output_files.h"

#include "app/cli/terminal.h"
#include "core/source/files.h"

namespace fixtura::cli
{

Result<> writeOutputs(const Invocation& invocation, const QMap<QString, QString>& texts)
{
    const QStringList taken = filesWithOtherText(texts);
    if (!taken.isEmpty() && !invocation.isSet(u"yes"_s))
        FIXTURA_TRY(confirm(Tr::tr("Overwrite %1?").arg(taken.join(u", "_s))));
    return writeFiles(texts);
}

} // namespace fixtura::cli
