#include "core/rails_app/app_config.h"

#include "core/erb/template.h"
#include "core/formats/readers.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{

Result<AppConfig> AppConfig::read(const QString& root, const QString& path,
                                  const std::function<Result<Rendering>(const SourcePtr&)>& render)
{
    if (!QDir(root).exists(path))
        return AppConfig();
    const auto source = SourceFile::read(root, path);
    FIXTURA_TRY(source);
    if (!hasErb((*source)->text()))
        return parse(Rendering(*source));
    const auto rendering = render(*source);
    FIXTURA_TRY(rendering);
    return parse(*rendering);
}

Result<AppConfig> AppConfig::parse(Rendering rendering)
{
    const SourcePtr source = rendering.source();
    const QString path = source->path();
    // The findings quote the code, which may hold a password.
    if (rendering.isBroken)
        return Error{Tr::tr("The sandbox cannot evaluate the ERB here."), path,
                     rendering.findings.first().position().line};
    rendering.findings.clear();
    const auto document = readYaml(rendering);
    static const QRegularExpression secretKey(u"(?i)password|secret|url"_s);
    // So may the parser's words, as when a password starts like an alias.
    if (!document &&
        source->text().section(u'\n', document.error().line - 1, document.error().line - 1).contains(secretKey))
        return Error{Tr::tr("YAML cannot read this line. Put the value in quotes."), path, document.error().line};
    FIXTURA_TRY(document);
    AppConfig config;
    config.m_path = path;
    config.m_document = *document;
    return config;
}

Result<> AppConfig::requireKnown(const Value& entry, const QStringList& keys) const
{
    for (const QString& key : keys) {
        if (isUnknown(entry[key].toString()))
            return Error{Tr::tr("The sandbox cannot evaluate the ERB for \"%1\". Give the database by its URL instead.")
                             .arg(key),
                         m_path};
    }
    return {};
}

} // namespace fixtura
