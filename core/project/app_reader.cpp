#include "core/project/app_reader.h"

#include "core/project/app_code.h"
#include "core/resolve/cast.h"
#include "core/schema/schema_readers.h"
#include "core/source/files.h"

#include <QDir>

namespace fixtura
{
namespace
{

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
    Value::Map boot = m_app ? Value::Map() : sandboxBootRequest(m_root, layout, facts);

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
                findPatchedIdentify(m_root, path, facts);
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
                findingAtText(m_root, Settings::fileName.toString(), className.toString() + u':', Severity::Error,
                              Tr::tr("There is no model %1.").arg(className.toString()), Rule::Settings));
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

} // namespace fixtura
