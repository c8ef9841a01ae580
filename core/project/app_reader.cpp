#include "core/project/app_reader.h"

#include "core/resolve/cast.h"
#include "core/schema/schema_readers.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

Finding findingAtText(const QString& root, const QString& path, const QString& text, Severity severity,
                      const QString& message)
{
    const auto source = SourceFile::read(root, path);
    if (!source)
        return Finding::fromError(Rule::NeedsApp, {message, path}, severity);
    const qsizetype at = std::max<qsizetype>((*source)->text().indexOf(text), 0);
    return {severity, Rule::NeedsApp, *source, Span::between(at, at + text.size()), message};
}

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

/// Fills in what Rails would derive from an association's name.
Association configuredAssociation(const QString& name, const Value& description, const Model& owner,
                                  const Inflector& inflector)
{
    Association link = readAssociation(name, description);
    const bool isList = link.kind == Association::Kind::List;
    if (description[u"polymorphic"].isTruthy()) {
        link.kind = Association::Kind::Polymorphic;
        link.typeColumn = link.typeColumn.isEmpty() ? name + u"_type"_s : link.typeColumn;
    }
    if (link.target.isEmpty() && link.kind != Association::Kind::Polymorphic)
        link.target = isList ? classNameOf(name, inflector) : inflector.camelize(name);
    if (link.foreignKey.isEmpty())
        link.foreignKey = {(isList ? inflector.singularize(name) : name) + u"_id"_s};
    if (isList && link.ownerKey.isEmpty())
        link.ownerKey = inflector.underscore(owner.name).section(u'/', -1) + u"_id"_s;
    return link;
}

} // namespace

Value startRequest(const QString& root, Timestamp now, const QString& environment, const QStringList& inflectionFiles)
{
    return Value::Map{{u"do"_s, u"start"_s},           {u"root"_s, root},
                      {u"seconds"_s, now.seconds},     {u"nanoseconds"_s, now.nanoseconds},
                      {u"environment"_s, environment}, {u"inflections"_s, Value::fromStrings(inflectionFiles)}};
}

AppReader::AppReader(const QString& root, const Settings& settings, const ProjectOptions& options)
    : m_root(root), m_settings(settings), m_options(options), m_host(root, settings.limits),
      m_sandbox({root, settings.limits, {}, [this](const Value& question) { return answer(question); }})
{
    m_sandbox.start();
    if (!options.appCommand.trimmed().isEmpty()) {
        m_app = std::make_unique<RubyProcess>(
            RubyProcess::Options{root, settings.limits, options.appCommand, m_sandbox.options().host});
        m_app->start();
    }
}

Result<Value> AppReader::answer(const Value& question)
{
    if (question[u"ask"].toString() != u"table")
        return m_host.answer(question);
    const Table* table = m_schema.table(question[u"about"].toString());
    if (!table)
        return Value();
    Value::Map defaults;
    for (const Column& column : table->columns)
        defaults.emplace_back(column.name, column.type == ColumnType::Json ? column.defaultValue
                                                                           : cast(column.defaultValue, column, {}));
    return Value(Value::Map{{u"primary_key"_s, Value::fromStrings(table->primaryKey)}, {u"defaults"_s, defaults}});
}

AppFacts AppReader::read(const AppLayout& layout)
{
    AppFacts facts;
    facts.now = m_options.now.value_or(currentTime());
    facts.findings = m_settings.findings;
    facts.isFromApp = m_app != nullptr;
    // The sandbox is still starting, so the time that this takes is free.
    Value::Map boot = m_app ? Value::Map() : sandboxBootRequest(layout, facts);

    auto reply = m_sandbox.setUp(startRequest(m_root, facts.now, u"test"_s, layout.inflectionFiles));
    for (const QString& path : reply ? layout.schemaFiles : QStringList())
        readSchema(path, facts);
    if (layout.schemaFiles.isEmpty() && m_options.catalog)
        facts.schema = *m_options.catalog;
    m_schema = facts.schema;

    if (reply && m_app) {
        reply = m_app->setUp(Value::Map{{u"do"_s, u"boot"_s},
                                        {u"helpers"_s, Value::fromStrings(layout.helperFiles)},
                                        {u"seconds"_s, facts.now.seconds},
                                        {u"freezes"_s, m_options.now.has_value()}});
    } else if (reply) {
        Value::Map keys;
        for (const Table& table : std::as_const(m_schema.tables))
            keys.emplace_back(table.name, Value::fromStrings(table.primaryKey));
        boot.emplace_back(u"primary_keys"_s, std::move(keys));
        reply = m_sandbox.setUp(std::move(boot));
        for (const QString& path : filesRead()) {
            if (!layout.settingFiles.contains(path))
                findPatchedIdentify(path, codeOf(m_root, path), facts);
        }
    }
    if (reply)
        adopt(*reply, facts);
    else
        facts.findings.append(Finding::fromError(
            reply.error().rule, {Tr::tr("The app cannot be read. %1").arg(reply.error().message), u"app/models"_s}));

    if (layout.modelFiles.isEmpty() && !m_app) {
        facts.modelsAreInferred = true;
        Models inferred = inferModels(facts.schema, facts.inflector);
        facts.models.removeIf([&](const Models::iterator& model) { return !facts.schema.table(model->table); });
        facts.models.insert(inferred);
    }
    applySettings(facts);
    return facts;
}

void AppReader::readSchema(const QString& path, AppFacts& facts)
{
    const auto source = SourceFile::read(m_root, path);
    if (!source) {
        facts.findings.append(Finding::fromError(Rule::Syntax, source.error()));
        return;
    }
    if (path.endsWith(u".sql")) {
        readStructureSql((*source)->text(), facts.schema);
    } else {
        const auto reply =
            m_sandbox.call(Value::Map{{u"do"_s, u"schema"_s}, {u"code"_s, (*source)->text()}, {u"file"_s, path}});
        const Value error = reply ? (*reply)[u"error"] : Value::Map{{u"message"_s, reply.error().message}};
        if (!error.isNull()) {
            facts.findings.append(Finding::fromError(
                Rule::Syntax, {Tr::tr("The schema cannot be read: %1").arg(error[u"message"].toString()), path,
                               error[u"line"].smallInteger()}));
            return;
        }
        const QString version = facts.schema.version;
        readSchemaCalls((*reply)[u"calls"], facts.schema);
        facts.schema.version = version.isEmpty() ? facts.schema.version : version;
    }
    if (!facts.schema.isKnown())
        facts.schema.origin = path;
}

Value::Map AppReader::sandboxBootRequest(const AppLayout& layout, AppFacts& facts) const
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
        const QString code = codeOf(m_root, path);
        if (!subclass.match(code).hasMatch())
            continue;
        models.emplace_back(relative);
        if (isInside(m_root, path)) {
            sources.emplace_back(path, code);
            findPatchedIdentify(path, code, facts);
        }
    }
    QStringList settings;
    QMap<QString, QString> settingCode;
    for (const QString& path : layout.settingFiles) {
        const QString code = *settingCode.insert(path, codeOf(m_root, path));
        findPatchedIdentify(path, code, facts);
        if (!path.contains(u"initializers/") || setting.match(code).hasMatch())
            settings.append(path);
    }
    return Value::Map{{u"do"_s, u"boot"_s},
                      {u"autoload"_s, autoload},
                      {u"models"_s, models},
                      {u"sources"_s, sources},
                      {u"patches"_s, Value::fromStrings(findModelPatches(m_root, layout, settingCode))},
                      {u"settings"_s, Value::fromStrings(settings)},
                      {u"engines"_s, Value::fromStrings(layout.engineFiles)},
                      {u"helpers"_s, Value::fromStrings(layout.helperFiles)}};
}

void AppReader::adopt(const Value& description, AppFacts& facts) const
{
    const QDir root(m_root);
    for (const Value& rule : description[u"inflections"].items())
        facts.inflector.addRule(rule.toStrings());
    for (const Value& entry : description[u"models"].items()) {
        const Model model = readModel(entry);
        facts.models.insert(model.name, model);
    }
    for (const auto& [set, model] : description[u"fixture_classes"].entries())
        facts.fixtureClasses.insert(set.toString(), model.toString());
    for (const auto& [model, reason] : description[u"unreadable"].entries())
        facts.unreadableModels.insert(model.toString(), reason.toString());
    for (const QString& path : description[u"fixture_paths"].toStrings()) {
        if (isInside(m_root, path))
            facts.fixturePaths.append(QDir::cleanPath(root.relativeFilePath(root.absoluteFilePath(path))));
    }
    for (const Value& gap : description[u"gaps"].items()) {
        const QString code = gap[u"code"].toString();
        facts.findings.append(
            findingAtText(m_root, root.relativeFilePath(gap[u"file"].toString()), code, Severity::Warning,
                          Tr::tr("The sandbox cannot evaluate %1: %2. The app's own Rails may (--use-app).")
                              .arg(abridged(code), gap[u"message"].toString())));
    }
    facts.tableNamePrefix = description[u"table_name_prefix"].toString();
    facts.tableNameSuffix = description[u"table_name_suffix"].toString();
    facts.pluralizesTableNames = description[u"pluralize_table_names"].isTruthy();
    if (description[u"default_timezone"].toString() == u"local")
        facts.storageZone = QTimeZone::systemTimeZone();
}

void AppReader::applySettings(AppFacts& facts) const
{
    facts.configuredClasses = m_settings.modelsOfSets;
    for (const auto& [className, associations] : m_settings.associations.entries()) {
        const auto model = facts.models.find(className.toString());
        if (model == facts.models.end()) {
            facts.findings.append(
                Finding::fromError(Rule::Settings, {Tr::tr("There is no model %1.").arg(className.toString()),
                                                    Settings::fileName.toString()}));
            continue;
        }
        for (const auto& [name, description] : associations.entries()) {
            const Association link = configuredAssociation(name.toString(), description, *model, facts.inflector);
            model->associations.removeIf([&](const Association& other) { return other.name == link.name; });
            if (description != Value(false))
                model->associations.append(link);
        }
    }
}

void AppReader::findPatchedIdentify(const QString& path, const QString& code, AppFacts& facts) const
{
    static const QRegularExpression definition(uR"(def (self\.|[\w:]*FixtureSet\.)?(composite_)?identify\b)"_s);
    const auto match = definition.match(code);
    if (match.hasMatch() && (code.contains(u"Fixture") || code.contains(u"fixture_set"))) {
        facts.hasUnknownIds = true;
        facts.findings.append(findingAtText(
            m_root, path, match.captured(), Severity::Warning,
            Tr::tr(
                "The app changes how labels become ids. Without its own Rails (--use-app) the ids are Rails' usual ones.")));
    }
}

} // namespace fixtura
