#include "core/rails_app/config_passwords.h"

#include "core/rails_app/app_config.h"

#include <QRegularExpression>

namespace fixtura
{

bool printsPassword(const Rendering& rendering)
{
    static const QRegularExpression password(uR"(password["']?:[ \t]*["']?([^\s"'].*)|://[^\s:/]*:([^\s@]+)@)"_s);
    for (auto matches = password.globalMatch(rendering.text()); matches.hasNext();) {
        const QRegularExpressionMatch match = matches.next();
        const int group = match.lastCapturedIndex();
        const Span value = Span::between(match.capturedStart(group), match.capturedEnd(group));
        const Traits traits = rendering.trace(value).traits;
        if (traits.testFlag(Trait::Erb) && !traits.testFlag(Trait::Failed))
            return true;
    }
    return false;
}

SourcePtr withUnknownPasswords(const SourcePtr& source)
{
    static const QRegularExpression computed(uR"((?m)^([ \t]*password: *)["']?<%=[^%\n]*%>["']?(?=[ \t]*\r?$))"_s);
    const QString text = QString(source->text()).replace(computed, u"\\1"_s + AppConfig::unknownValue.toString());
    return SourceFile::make(source->path(), text, source->encoding());
}

} // namespace fixtura
