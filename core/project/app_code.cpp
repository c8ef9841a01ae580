#include "core/project/app_code.h"

#include "core/schema/app_facts.h"
#include "core/source/files.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

/// Empty if the file cannot be read.
QString codeOf(const QString& root, const QString& path)
{
    const auto bytes = readFile(QDir(root).filePath(path));
    return bytes ? QString::fromUtf8(*bytes) : QString();
}

/// The files outside the models' folders that the app loads as it boots, and in which it declares associations:
/// initializers, and what they require from lib.
QStringList findModelPatches(const QString& root, const AppLayout& layout, const QMap<QString, QString>& settingCode)
{
    static const QRegularExpression declaration(uR"((?m)^[^#\n]*\b(?:belongs_to|has_and_belongs_to_many)[ (]+:)"_s);
    static const QRegularExpression requirement(uR"((?m)^(?![ \t]*#).*\brequire(?:_relative)?\b.*)"_s);
    QString requirements;
    QStringList initializers;
    for (auto file = settingCode.cbegin(); file != settingCode.cend(); ++file) {
        for (const auto& match : requirement.globalMatch(*file))
            requirements += match.captured() + u'\n';
        if (file.key().contains(u"initializers/") && declaration.match(*file).hasMatch())
            initializers.append(file.key());
    }
    const QStringList words = requirements.split(QRegularExpression(uR"(\W+)"_s));
    QStringList patches;
    for (const auto& [path, relative] : layout.autoloadFiles) {
        const QString top = relative.section(u'/', 0, 0).section(u'.', 0, 0);
        if (path.startsWith(u"lib/") && words.contains(top) && declaration.match(codeOf(root, path)).hasMatch())
            patches.append(path);
    }
    return patches + initializers;
}

void findPatchedIdentifyIn(const QString& root, const QString& path, const QString& code, AppFacts& facts)
{
    static const QRegularExpression definition(uR"(def (self\.|[\w:]*FixtureSet\.)?(composite_)?identify\b)"_s);
    const auto match = definition.match(code);
    if (match.hasMatch() && (code.contains(u"Fixture") || code.contains(u"fixture_set"))) {
        facts.hasUnknownIds = true;
        facts.findings.append(findingAtText(
            root, path, match.captured(), Severity::Warning,
            Tr::tr(
                "The app changes how labels become ids. Without its own Rails (--use-app) the ids are Rails' usual ones.")));
    }
}

} // namespace

Value::Map sandboxBootRequest(const QString& root, const AppLayout& layout, AppFacts& facts)
{
    static const QRegularExpression subclass(uR"(^\s*class\s+[\w:]+\s*<\s*[A-Z:])"_s,
                                             QRegularExpression::MultilineOption);
    static const QRegularExpression setting(uR"(config\.(time_zone|active_record|active_storage|x\.)|DATE_FORMATS)"_s);
    Value::List autoload;
    for (const auto& [path, relative] : layout.autoloadFiles)
        autoload.push_back(Value::fromStrings({path, relative}));
    // Every model is read anyway, and one message with them all is quicker than a question for each.
    Value::List models;
    Value::Map sources;
    for (const auto& [path, relative] : layout.modelFiles) {
        const QString code = codeOf(root, path);
        if (!subclass.match(code).hasMatch())
            continue;
        models.emplace_back(relative);
        if (isInside(root, path)) {
            sources.emplace_back(path, code);
            findPatchedIdentifyIn(root, path, code, facts);
        }
    }
    QStringList settings;
    QMap<QString, QString> settingCode;
    for (const QString& path : layout.settingFiles) {
        const QString code = *settingCode.insert(path, codeOf(root, path));
        findPatchedIdentifyIn(root, path, code, facts);
        if (!path.contains(u"initializers/") || setting.match(code).hasMatch())
            settings.append(path);
    }
    return Value::Map{{u"do"_s, u"boot"_s},
                      {u"autoload"_s, autoload},
                      {u"models"_s, models},
                      {u"sources"_s, sources},
                      {u"patches"_s, Value::fromStrings(findModelPatches(root, layout, settingCode))},
                      {u"settings"_s, Value::fromStrings(settings)},
                      {u"engines"_s, Value::fromStrings(layout.engineFiles)},
                      {u"helpers"_s, Value::fromStrings(layout.helperFiles)}};
}

void findPatchedIdentify(const QString& root, const QString& path, AppFacts& facts)
{
    findPatchedIdentifyIn(root, path, codeOf(root, path), facts);
}

Finding findingAtText(const QString& root, const QString& path, const QString& text, Severity severity,
                      const QString& message, Rule rule)
{
    const auto source = SourceFile::read(root, path);
    if (!source)
        return Finding::fromError(rule, {message, path}, severity);
    const qsizetype at = std::max<qsizetype>((*source)->text().indexOf(text), 0);
    return {severity, rule, *source, Span::between(at, at + text.size()), message};
}

} // namespace fixtura
