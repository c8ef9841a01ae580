#include "core/rails_app/app_reader.h"

#include "core/base/logging.h"
#include "core/base/parallel.h"
#include "core/base/ranges.h"
#include "core/database/dialect.h"
#include "core/erb/render.h"
#include "core/erb/template.h"
#include "core/rails_app/app_config.h"
#include "core/rails_app/app_description.h"
#include "core/rails_app/boot_plan.h"
#include "core/rails_app/bundle.h"
#include "core/rails_app/config_passwords.h"
#include "core/rails_app/configured_associations.h"
#include "core/rails_app/database_entries.h"
#include "core/rails_app/migrations.h"
#include "core/rails_app/schema_files.h"
#include "core/resolve/cast.h"
#include "core/schema/model_inference.h"
#include "core/schema/schema_readers.h"
#include "core/schema/table_names.h"
#include "core/settings/user_settings.h"

#include <QRegularExpression>
#include <QThread>

namespace fixtura
{
namespace
{

/// What follows from the version of Rails and the kind of database.
void adoptBundle(const Bundle& bundle, const QString& adapter, AppFacts& facts)
{
    facts.gemNamespaces = bundle.namespaces();
    facts.railsVersion = QVersionNumber::fromString(bundle.railsVersion);
    const auto engine = engineNamed(adapter);
    facts.verifiesForeignKeys = !isBeforeRails(facts.railsVersion, {7});
    if (engine && !Dialect::of(*engine).isVerifiedByRails())
        facts.verifiesForeignKeys = false;
    facts.casting.takesPointsAsMaps = facts.railsVersion >= QVersionNumber(8);
    facts.casting.endsRangesAtInfinity = facts.railsVersion >= QVersionNumber(8, 1);
    if (facts.railsVersion >= QVersionNumber(8, 1))
        facts.casting.json = JsonStyle::Compact;
}

} // namespace

Value startRequest(const QString& root, Timestamp now, const QString& environment)
{
    return Value::Map{{u"do"_s, u"start"_s},
                      {u"root"_s, root},
                      {u"seconds"_s, now.seconds},
                      {u"nanoseconds"_s, now.nanoseconds},
                      {u"environment"_s, environment}};
}

AppReader::AppReader(const QString& root, const Settings& settings, ProjectOptions options,
                     std::shared_ptr<PasswordHashes> hashes)
    : m_root(root), m_settings(settings), m_options(std::move(options)), m_hashes(std::move(hashes)),
      m_now(m_options.now.value_or(currentTime())),
      m_translations(std::make_shared<ParseCache>(m_options.cachesParsing ? u"translations of "_s + root : QString())),
      m_host(root, settings.limits, m_options.secrets, m_hashes, m_translations), m_recording(openRecording()),
      m_sandbox({.root = root,
                 .limits = settings.limits,
                 .host = [this](const Value& question) { return answer(question); },
                 .access = m_host.access(),
                 .isTrusted = !m_options.appCommand.isEmpty() || isTrusted(root),
                 .recording = m_recording}),
      m_loadedEnvironment(root, m_options.loadedEnvironment), m_schemas(root, m_sandbox, m_host, m_database)
{
    if (m_recording)
        m_now = m_recording->now();
    m_sandbox.start();
}

std::shared_ptr<Recording> AppReader::openRecording() const
{
    const bool isPreview = m_hashes->allowsStandIns;
    if (!m_options.usesRecording || !isPreview || !m_options.appCommand.isEmpty())
        return nullptr;
    const QStringList settings{QString::number(isTrusted(m_root)), QString::number(m_settings.limits.erbSeconds),
                               QString::number(m_settings.limits.erbMegabytes)};
    const Recording::Circumstances circumstances{.root = m_root,
                                                 .settings = settings,
                                                 .now = m_now,
                                                 .isClockSet = m_options.now.has_value(),
                                                 .mayReplay = !m_options.asksAppAgain};
    auto recording = std::make_shared<Recording>(circumstances, m_host.access());
    // Its clock and its password hashes are not those that a load needs.
    if (recording->isReplaying())
        m_hashes->gaveStandIn = true;
    return recording;
}

void AppReader::discardRecording()
{
    if (m_recording)
        m_recording->discard();
}

void AppReader::saveCaches()
{
    // A file of secrets may be Ruby.
    if (!m_host.access()->hasGivenSecret())
        m_translations->save();
    if (m_recording)
        m_recording->save();
}

Result<Value> AppReader::answer(const Value& question)
{
    const QString kind = question[u"ask"].toString();
    if (kind == u"table")
        return describeTable(question[u"about"].toString());
    if (kind != u"loaded_environment")
        return m_host.answer(question);
    // A preview needs no signature that the app would accept, and so no secret.
    if (question[u"about"].text() == u"secret_key_base" && m_hashes->allowsStandIns) {
        m_hashes->gaveStandIn = true;
        return Value(Value::Map{{u"value"_s, u"stand-in"_s}, {u"is_stand_in"_s, true}});
    }
    const bool isAnother = m_options.loadedEnvironment != m_options.environment && m_options.secrets == Secrets::Given;
    if (!isAnother)
        return Value();
    m_host.access()->noteSecret();
    return m_loadedEnvironment.setting(question[u"about"]);
}

Value AppReader::describeTable(const QString& name) const
{
    const Table* table = m_schema.table(name);
    if (!table)
        return {};
    Value::Map defaults;
    Value::Map formats;
    for (const Column& column : table->columns) {
        if (column.type == ColumnType::Json)
            defaults.emplace_back(column.name, column.defaultValue);
        else
            defaults.emplace_back(column.name, cast(column.defaultValue, column, {}));
        if (column.isArray)
            continue;
        if (column.type == ColumnType::Json)
            formats.emplace_back(column.name, u"json"_s);
        else if (column.type == ColumnType::Text)
            formats.emplace_back(column.name, u"text"_s);
    }
    return Value::Map{
        {u"primary_key"_s, Value::fromStrings(table->primaryKey)}, {u"defaults"_s, defaults}, {u"formats"_s, formats}};
}

AppFacts AppReader::read(const AppLayout& layout)
{
    AppFacts facts;
    facts.now = m_now;
    facts.limits = m_settings.limits;
    facts.findings = m_settings.findings;
    if (!m_options.appCommand.trimmed().isEmpty())
        m_app = std::make_unique<OwnRails>(m_root, m_settings.limits, m_options, layout, facts.now);
    facts.configuredClasses = m_settings.modelsOfSets;

    const auto sandboxed = boot(layout, facts);
    facts.findings += m_leftOut;
    facts.fillsMissingValues = m_database.isLax;
    facts.adapter = m_database.adapterWith(m_bundle);
    adoptBundle(m_bundle, facts.adapter, facts);

    const auto reply = preferOwnRails(sandboxed, facts);
    facts.lacksHostApp = !layout.engineFiles.isEmpty() && layout.configurationFiles.isEmpty() && !facts.isFromApp;
    facts.isUnread = !reply;
    facts.hasTestHelper = !layout.helperFiles.isEmpty();
    if (reply) {
        AppDescription description(m_root, *reply, m_host);
        description.addSettings(facts);
        m_schemas.nameTablesAsRailsDoes(facts);
        adoptModels(description, facts);
        m_baseClass = description.baseClass();
    } else {
        facts.findings.append(Finding::fromError(
            reply.error().rule, {Tr::tr("The app cannot be read. %1").arg(reply.error().message), u"app/models"_s}));
    }

    if (layout.modelFiles.isEmpty() && !facts.isFromApp) {
        facts.modelsAreInferred = true;
        facts.models.removeIf([&](const Models::iterator& model) { return !facts.schema.table(model->table); });
        facts.models.insert(inferModels(facts.schema, facts.inflector));
    }
    return withSettings(std::move(facts));
}

const Result<Value, RubyFailure>& AppReader::configure(const AppLayout& layout)
{
    if (m_configured)
        return *m_configured;
    m_bundle = Bundle::read(m_root, layout.bundleFiles);
    auto reply = m_sandbox.setUp(startRequest(m_root, m_now, m_options.environment));
    if (reply)
        reply = setUpSandbox(configureRequest(m_root, layout, m_bundle));
    return m_configured.emplace(reply);
}

Result<Rendering> AppReader::renderConfig(const AppLayout& layout, const SourcePtr& source)
{
    if (const auto& configured = configure(layout); !configured)
        return Error{configured.error().message, u"config/application.rb"_s};
    if (!m_configFiles.contains(source->path()))
        m_configFiles.emplace(source->path(), fixtura::render(source, m_sandbox, AppConfig::unknownValue.toString()));
    const Rendering& rendering = m_configFiles.at(source->path());
    if (printsPassword(rendering))
        m_host.access()->noteSecret();
    if (needsTrust() && !rendering.findings.isEmpty())
        return Error{rendering.findings.first().message, source->path()};
    return rendering;
}

/// Keeps what bears on the rows, and hands the entries to the app's code.
Result<Value, RubyFailure> AppReader::readDatabaseYml(const AppLayout& layout)
{
    const auto file = AppConfig::read(m_root, layout.databaseBase + databaseYmlPath, [&](const SourcePtr& source) {
        if (m_recording)
            return renderConfig(layout, withUnknownPasswords(source));
        return renderConfig(layout, source);
    });
    Value sections;
    if (file) {
        m_database = DatabaseTraits::of(file->document());
        sections = withSharedSettings(file->document());
    } else {
        qCDebug(lossLog).noquote() << file.error().toString();
    }
    return m_sandbox.setUp(Value::Map{{u"do"_s, u"databases"_s},
                                      {u"adapter"_s, m_database.adapterWith(m_bundle)},
                                      {u"sections"_s, sections},
                                      {u"unknown"_s, AppConfig::unknownValue.toString()}});
}

Result<Value> AppReader::databaseVariables(const AppLayout& layout)
{
    auto reply = configure(layout);
    if (reply)
        reply = m_sandbox.call(
            Value::Map{{u"do"_s, u"database_variables"_s}, {u"unknown"_s, AppConfig::unknownValue.toString()}});
    if (!reply)
        return Error{reply.error().message, u"config/application.rb"_s};
    return (*reply)[u"variables"];
}

Result<Value, RubyFailure> AppReader::boot(const AppLayout& layout, AppFacts& facts)
{
    std::atomic<bool> isBooting = true;
    const QFutureSynchronizer<void> translating(startInBackground([&, paths = filesToTranslateAhead(layout)] {
        for (const QString& path : paths) {
            if (!isBooting)
                return;
            m_host.code().prepare(path);
        }
    }));
    const auto stopTranslating = qScopeGuard([&] { isBooting = false; });

    facts.renamings = readRenamings(m_root);
    const auto& configured = configure(layout);
    FIXTURA_TRY(configured);
    FIXTURA_TRY(readDatabaseYml(layout));
    QStringList schemaFiles = m_settings.schemaFiles;
    if (schemaFiles.isEmpty()) {
        schemaFiles = chooseSchemaFiles(
            m_root, layout, m_database,
            {(*configured)[u"schema_format"].toString(), QVersionNumber::fromString(m_bundle.railsVersion)});
    }
    m_schemas.read(schemaFiles, m_database.adapterWith(m_bundle), m_options, facts);
    m_schema = facts.schema;
    return setUpSandbox(bootRequest(layout, findLikelyModels(layout, m_host.code()), m_schema));
}

/// Where Rails does not boot, the sandbox's description stays.
Result<Value, RubyFailure> AppReader::preferOwnRails(const Result<Value, RubyFailure>& sandboxed, AppFacts& facts)
{
    if (!m_app)
        return sandboxed;
    const Value told = m_app->describe();
    if (told.isNull())
        return sandboxed;
    facts.isFromApp = true;
    m_distrustsSandbox = !sandboxed || !(*sandboxed)[u"patches"].items().empty() || m_app->changesIds();
    facts.findings.removeIf([&](const Finding& finding) {
        return finding.rule == Rule::NeedsApp && finding.file() != facts.schema.origin;
    });
    if (!sandboxed)
        return told;
    // Only the sandbox sees these being declared.
    Value::Map description = told.entries();
    description.emplace_back(u"inflections"_s, (*sandboxed)[u"inflections"]);
    Value::Map settings = told[u"settings"].entries();
    for (const QString& name : {u"loads_all"_s, u"named_sets"_s})
        settings.emplace_back(name, (*sandboxed)[u"settings"][name]);
    description.emplace(description.begin(), u"settings"_s, settings);
    return Value(description);
}

Rendering AppReader::render(const SourcePtr& source)
{
    if (m_app && (m_app->isRunning() || (m_distrustsSandbox && hasErb(source->text())))) {
        if (RubyProcess* rails = m_app->booted())
            return fixtura::render(source, *rails);
    }
    Rendering rendering = fixtura::render(source, m_sandbox);
    if (!m_app || rendering.isExact())
        return rendering;
    qCDebug(fallbackLog) << source->path() << "needs the app's own Rails, since the sandbox is unsure of it";
    if (RubyProcess* rails = m_app->booted())
        return fixtura::render(source, *rails);
    return rendering;
}

Result<Value::List, RubyFailure> AppReader::askSandbox(const Value::List& questions)
{
    const auto reply = m_sandbox.call(Value::Map{{u"do"_s, u"answer"_s}, {u"questions"_s, questions}});
    FIXTURA_TRY(reply);
    if (const Value& problem = (*reply)[u"error"]; !problem.isNull()) {
        const Loss loss{.code = Tr::tr("the app's own ids"), .reason = problem.toString()};
        return RubyFailure{Rule::NeedsApp, loss.describe() + u' ' + hintAtOwnRails()};
    }
    return (*reply)[u"answers"].items();
}

/// A file that crashes the sandbox, or never ends in it, is lost as a whole, and the others are read again.
Result<Value, RubyFailure> AppReader::setUpSandbox(const Value& request)
{
    constexpr int mostLostFiles = 3;
    for (int lostFiles = 0;; ++lostFiles) {
        auto reply = m_sandbox.setUp(request);
        if (reply || lostFiles == mostLostFiles)
            return reply;
        if (m_sandbox.fileBeingRead().isEmpty() || QThread::currentThread()->isInterruptionRequested())
            return reply;
        const QString path = m_host.inProject(m_sandbox.fileBeingRead());
        m_host.code().leaveOut(path, reply.error().message);
        m_leftOut.append(Finding::fromError(
            Rule::NeedsApp, {Tr::tr("The sandbox has left this file out. %1").arg(reply.error().message), path, 1},
            Severity::Warning));
    }
}

/// Tells whether there were any new ones.
bool AppReader::adoptModels(AppDescription& description, AppFacts& facts) const
{
    const QStringList names = description.addModels(facts);
    for (const QString& name : names) {
        const auto model = facts.models.find(name);
        if (model == facts.models.end())
            continue;
        if (model->table.contains(u'.'))
            model->table = m_schemas.nameAlongSearchPath(model->table);
        if (const Table* table = facts.schema.table(model->table))
            model->table = table->name;
        const bool namesPrimary = model->database == u"primary" || model->database == m_database.entryOf({}).name;
        DatabaseSchema* primary = findItem(facts.databaseSchemas, QString(), &DatabaseSchema::database);
        if (namesPrimary && primary && !schemaOfModel(facts.databaseSchemas, *model))
            primary->models.append(name);
        adoptUnitedNames(*model, facts.databaseSchemas, facts.schema);
    }
    inferLostFacts(facts, names);
    return !names.isEmpty();
}

std::shared_ptr<const AppFacts> AppReader::lookUp(const AppFacts& facts, const WantedClasses& wanted)
{
    QList<WantedClass> fresh;
    QStringList names;
    for (const WantedClass& one : wanted) {
        if (!m_lookedUp.contains(one)) {
            m_lookedUp.insert(one);
            fresh.append(one);
            names.append(one.name);
        }
    }
    if (fresh.isEmpty())
        return nullptr;
    if (facts.isUnread || facts.isFromApp || facts.modelsAreInferred)
        return nullptr;
    const auto reply = m_sandbox.call(Value::Map{{u"do"_s, u"look_up"_s}, {u"names"_s, Value::fromStrings(names)}});
    if (!reply) {
        qCDebug(lossLog).noquote() << "These classes cannot be looked up:" << names << reply.error().message;
        return nullptr;
    }

    auto more = std::make_shared<AppFacts>(facts);
    AppDescription description(m_root, *reply, m_host);
    bool hasChanged = adoptModels(description, *more);
    for (const WantedClass& one : std::as_const(fresh)) {
        if (!one.set.isEmpty() && inferModel(*more, one))
            hasChanged = true;
    }
    if (!hasChanged)
        return nullptr;
    return more;
}

AppFacts AppReader::withSettings(AppFacts facts)
{
    WantedClasses missing;
    for (const auto& [className, associations] : m_settings.associations.entries()) {
        if (!facts.model(className.toString()))
            missing.insert({className.toString()});
    }
    if (const auto more = lookUp(facts, missing))
        facts = *more;
    addConfiguredAssociations(m_root, m_settings.associations, facts);
    return facts;
}

} // namespace fixtura
