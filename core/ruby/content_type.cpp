#include "core/ruby/content_type.h"

#include "core/base/text.h"

#include <QHash>
#include <QMimeDatabase>

namespace fixtura
{

QString contentTypeOf(const QString& path)
{
    // Where the desktop's table of types and Rails' own differ.
    static const QHash<QString, QString> railsNames = {{u"application/x-yaml"_s, u"text/x-yaml"_s},
                                                       {u"application/yaml"_s, u"text/x-yaml"_s},
                                                       {u"audio/vnd.wave"_s, u"audio/x-wav"_s}};
    const QMimeDatabase types;
    const QMimeType byName = types.mimeTypeForFile(path, QMimeDatabase::MatchExtension);
    const QMimeType byBytes = types.mimeTypeForFile(path, QMimeDatabase::MatchContent);
    // Rails goes by signatures alone, where Qt also guesses at kinds of text.
    const bool hasSignature = !byBytes.isDefault() && byBytes.name() != u"application/x-zerosize" &&
                              (!byBytes.name().startsWith(u"text/") || byBytes.name() == u"text/html");
    const QString name = hasSignature && !byName.inherits(byBytes.name()) ? byBytes.name() : byName.name();
    return railsNames.value(name, name);
}

} // namespace fixtura
