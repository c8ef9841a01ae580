#include "core/rails_app/app_description.h"

#include "core/base/controls.h"
#include "core/base/logging.h"
#include "core/ruby/sandbox_host.h"
#include "core/source/files.h"

#include <QRegularExpression>

namespace fixtura
{
namespace
{

Finding findingAt(const Loss& loss)
{
    return Finding::fromError(Rule::NeedsApp, {loss.describe() + u' ' + hintAtOwnRails(), loss.file, loss.line},
                              Severity::Warning);
}

bool bearsOnWholeApp(const Loss& loss)
{
    static const QStringList calls = {u"set_fixture_class"_s, u"irregular"_s, u"acronym"_s, u"fixture_patch"_s};
    static const QStringList settings = {u"time_zone"_s, u"default_timezone"_s, u"table_name_prefix"_s,
                                         u"table_name_suffix"_s, u"pluralize_table_names"_s};
    // Gems have settings of these names too.
    const bool isOfRails = loss.file.startsWith(u"config/application") || loss.file.contains(u"environments/") ||
                           loss.code.contains(u"Rails.") || loss.code.contains(u"ActiveRecord") ||
                           loss.code.contains(u"active_record");
    return std::ranges::any_of(loss.declarations, [&](const Declaration& declaration) {
        return declaration.kind != Declaration::Kind::Enum &&
               (calls.contains(declaration.name) || (isOfRails && settings.contains(declaration.name)));
    });
}

/// The sandbox will refuse to encrypt these, where otherwise they would be stored as plain text.
void addLostEncryption(Model& model)
{
    for (const LossPtr& loss : std::as_const(model.losses)) {
        for (const auto& [kind, name] : loss->declarations) {
            if (kind == Declaration::Kind::EncryptedAttribute && name.isEmpty())
                model.lostEncryption = loss;
            else if (kind == Declaration::Kind::EncryptedAttribute)
                model.encrypted.append(name);
        }
    }
    model.encrypted.removeDuplicates();
}

} // namespace

AppDescription::AppDescription(QString root, Value description, SandboxHost& host)
    : m_root(std::move(root)), m_description(std::move(description)), m_host(host)
{
}

void AppDescription::addSettings(AppFacts& facts)
{
    for (const Value& rule : m_description[u"inflections"].items())
        facts.inflector.addRule(rule.toStrings());
    for (const auto& [set, model] : m_description[u"fixture_classes"].entries())
        facts.fixtureClasses.insert(set.toString(), model.toString());
    for (const QString& path : m_description[u"fixture_paths"].toStrings()) {
        if (isInside(m_root, path))
            facts.fixturePaths.append(m_host.inProject(path));
    }
    facts.hasOwnUuidType = m_description[u"has_uuid_type"].isTruthy() && !facts.adapter.startsWith(u"post");
    facts.tableNamePrefix = m_description[u"table_name_prefix"].toString();
    facts.tableNameSuffix = m_description[u"table_name_suffix"].toString();
    facts.pluralizesTableNames = m_description[u"pluralize_table_names"] != Value(false);
    if (m_description[u"default_timezone"].toString() == u"local")
        facts.casting.storageZone = QTimeZone::systemTimeZone();

    const Value& settings = m_description[u"settings"];
    if (settings[u"verifies_foreign_keys"] == Value(false))
        facts.verifiesForeignKeys = false;
    if (settings[u"escapes_html"] == Value(false) && facts.casting.json == JsonStyle::Rails)
        facts.casting.json = JsonStyle::Script;
    facts.namesItsSets = settings[u"loads_all"] == Value(false);
    facts.loadsAllSets = settings[u"loads_all"].isTruthy();
    facts.namedSets = settings[u"named_sets"].toStrings();
    if (const Value& classes = settings[u"yaml_classes"]; !classes.isNull())
        facts.permittedYamlClasses = classes.toStrings();
    facts.protectedEnvironments = settings[u"protected_environments"].toStrings();
    facts.excludedSets = settings[u"excluded_sets"].toStrings();
    if (!settings[u"other_files"].isNull())
        facts.otherFilesFolder = m_host.inProject(settings[u"other_files"].toString());
    reportPatches(facts);
    reportLostSettings(facts);
    if (lossLog().isDebugEnabled()) {
        for (qint64 number = 0; number < std::ssize(m_description[u"losses"].items()); ++number)
            qCDebug(lossLog).noquote() << lossAt(number)->describe();
    }
}

void AppDescription::reportPatches(AppFacts& facts) const
{
    for (const Value& patch : m_description[u"patches"].items()) {
        const bool changesIds = patch[u"changes_ids"].isTruthy();
        if (changesIds && m_description[u"applies_id_patch"].isTruthy()) {
            facts.hasPatchedIds = true;
            continue;
        }
        facts.hasUnknownIds |= changesIds;
        QString message;
        if (changesIds) {
            message =
                Tr::tr(
                    "The app changes how labels become ids. Without its own Rails (%1) the ids are Rails' usual ones.")
                    .arg(nameOf(Control::UseApp));
        } else {
            message = Tr::tr(
                "The app patches Rails' fixture classes here. Fixtura ignores the patch, so its rows may differ.");
        }
        const QString file = m_host.inProject(patch[u"file"].toString()).section(u'#', 0, 0);
        facts.findings.append(
            Finding::fromError(Rule::NeedsApp, {message, file, patch[u"line"].smallInteger()}, Severity::Warning));
    }
}

void AppDescription::reportLostSettings(AppFacts& facts)
{
    if (const Value& zone = m_description[u"missing_zone"]; !zone.isNull()) {
        const QString message =
            Tr::tr("This system does not know the time zone \"%1\", so ERB uses UTC. Is tzdata installed?")
                .arg(zone.toString());
        facts.findings.append(findingAtText(m_root, u"config/application.rb"_s, u"config.time_zone"_s,
                                            Severity::Warning, message, Rule::NeedsApp));
    }
    for (const Value& number : m_description[u"app_losses"].items()) {
        const LossPtr loss = lossAt(number);
        if (loss->code.contains(u"encryption", Qt::CaseInsensitive) && !loss->code.contains(u"_key") &&
            !loss->code.contains(u"_salt"))
            facts.hasUnknownEncryption = true;
        if (loss->code.contains(u"yaml_column_permitted_classes") || loss->code.contains(u"use_yaml_unsafe_load"))
            facts.permittedYamlClasses.reset();
        if (loss->code.contains(u"Encryption.configure"))
            facts.lostEncryptionKeys = loss;
        if (bearsOnWholeApp(*loss)) {
            facts.findings.append(findingAt(*loss));
            continue;
        }
        // As in `Kiln.enum :fuel, SomeGem::FUELS`.
        QString receiver = loss->code.section(u'.', 0, 0);
        if (loss->declarations.isEmpty() || receiver == loss->code)
            continue;
        if (receiver.startsWith(u"::"))
            receiver.remove(0, 2);
        facts.lossesOutsideClasses.insert(receiver, loss);
    }
}

Model AppDescription::baseClass()
{
    static const QRegularExpression callOnOtherClass(
        uR"(\A(?!(::)?(ActiveRecord::Base|ApplicationRecord)\.)[\w:]+\.(establish_connection|connects_to)\b)"_s);
    const Value& told = m_description[u"base_class"];
    Model base{.name = u"ActiveRecord::Base"_s, .connection = told[u"connection"]};
    for (const Value* numbers : {&told[u"losses"], &m_description[u"app_losses"]}) {
        for (const Value& number : numbers->items()) {
            if (const LossPtr loss = lossAt(number); !loss->code.contains(callOnOtherClass))
                base.losses.append(loss);
        }
    }
    return base;
}

void AppDescription::reportAllLosses(AppFacts& facts)
{
    for (qint64 number = 0; number < std::ssize(m_description[u"losses"].items()); ++number)
        facts.findings.append(findingAt(*lossAt(number)));
}

QStringList AppDescription::addModels(AppFacts& facts)
{
    QStringList added;
    for (const Value& entry : m_description[u"models"].items()) {
        const QString name = entry[u"name"].toString();
        if (facts.models.contains(name) || facts.unreadableModels.contains(name))
            continue;
        Model& model = *facts.models.insert(name, readWithLosses(entry));
        model.losses += facts.lossesOutsideClasses.values(name);
        if (m_description[u"encrypts_fixtures"].isTruthy())
            addLostEncryption(model);
        added.append(name);
    }
    for (const auto& [name, number] : m_description[u"failures"].entries()) {
        facts.unreadableModels.insert(name.toString(), lossAt(number));
        added.append(name.toString());
    }
    return added;
}

Model AppDescription::readWithLosses(const Value& entry)
{
    Model model = readModel(entry);
    for (const Value& number : entry[u"losses"].items())
        model.losses.append(lossAt(number));
    for (const Value& number : entry[u"namespace_losses"].items())
        model.namespaceLosses.append(lossAt(number));
    // In the app's own Rails, which tells no file, such an association fails just the same.
    if (entry[u"file"].isNull())
        return model;
    for (const auto& [subject, reason] : entry[u"failures"].entries())
        model.losses.append(lossOfFact(entry, subject.toString(), reason.toString()));
    return model;
}

/// For the table or an association of a model whose code ran, but which cannot be worked out.
LossPtr AppDescription::lossOfFact(const Value& entry, const QString& subject, const QString& reason) const
{
    const QString model = entry[u"name"].toString();
    Loss loss{.reason = reason};
    if (subject == u"table_name") {
        loss.code = model + u'.' + subject;
        loss.declarations = {{Declaration::Kind::Table, subject}};
    } else {
        loss.code = model + u'#' + subject;
        loss.declarations = {{Declaration::Kind::Association, subject}};
    }
    return std::make_shared<const Loss>(loss);
}

LossPtr AppDescription::lossAt(const Value& number)
{
    LossPtr& loss = m_losses[number.integer()];
    if (!loss) {
        const Value::List& all = m_description[u"losses"].items();
        Value told;
        if (size_t(number.integer()) < all.size())
            told = all[size_t(number.integer())];
        const QString path = told[u"file"].toString();
        const QString reason = told[u"reason"].toString();
        if (isInside(m_root, path)) {
            const int statement = told[u"statement"].smallInteger();
            loss = std::make_shared<const Loss>(m_host.code().describeLoss(m_host.inProject(path), statement, reason));
        } else {
            loss = std::make_shared<const Loss>(Loss{.code = path, .reason = reason, .isOpaque = true});
        }
    }
    return loss;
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
