#include "core/project/app_config.h"

#include "core/erb/render.h"
#include "core/erb/template.h"
#include "core/formats/readers.h"
#include "core/project/app_reader.h"
#include "core/project/user_settings.h"
#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

const QString unknownValue = u"fixtura_unknown_value"_s;

} // namespace

Result<AppConfig> AppConfig::read(const QString& root, const QString& path, const QString& environment)
{
    AppConfig config;
    config.m_path = path;
    if (!QDir(root).exists(path))
        return config;
    const auto source = SourceFile::read(root, path);
    FIXTURA_TRY(source);
    SandboxHost host(root, {});
    RubyProcess ruby({.root = root,
                      .host = [&](const Value& question) { return host.answer(question); },
                      .access = host.access(),
                      .isTrusted = isTrusted(root)});
    if (hasErb((*source)->text())) {
        if (const auto started = ruby.setUp(startRequest(root, currentTime(), environment)); !started)
            return Error{started.error().message, path};
    }
    Rendering rendering = render(*source, ruby, unknownValue);
    // The findings quote the code, which may hold a password.
    if (ruby.needsTrust())
        return Error{rendering.findings.first().message, path};
    if (rendering.isBroken)
        return Error{Tr::tr("The sandbox cannot evaluate the ERB here."), path,
                     rendering.findings.first().position().line};
    rendering.findings.clear();
    const auto document = readYaml(rendering);
    static const QRegularExpression secretKey(u"(?i)password|secret|url"_s);
    // So may the parser's words, as when a password starts like an alias.
    if (!document &&
        (*source)->text().section(u'\n', document.error().line - 1, document.error().line - 1).contains(secretKey))
        return Error{Tr::tr("YAML cannot read this line. Put the value in quotes."), path, document.error().line};
    FIXTURA_TRY(document);
    config.m_document = *document;
    return config;
}

Result<> AppConfig::requireKnown(const Value& entry, const QStringList& keys) const
{
    for (const QString& key : keys) {
        if (entry[key].toString().contains(unknownValue))
            return Error{Tr::tr("The sandbox cannot evaluate the ERB for \"%1\". Give the database by its URL instead.")
                             .arg(key),
                         m_path};
    }
    return {};
}

} // namespace fixtura
