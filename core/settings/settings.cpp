#include "core/settings/settings.h"

#include "core/base/dates.h"
#include "core/formats/readers.h"

#include <QDir>
#include <QRegularExpression>

namespace fixtura
{
namespace
{

class SettingsReader
{
public:
    SettingsReader(SourcePtr source, Settings& settings) : m_source(std::move(source)), m_settings(settings) {}

    void read(const Value& document)
    {
        if (!document.isNull() && !document.is(Value::Kind::Map))
            return complain({}, Tr::tr("The settings must be a mapping."));
        if (document[u"version"].integer(1) > Settings::formatVersion)
            return complain(u"version"_s, Tr::tr("These settings are for a newer Fixtura."));
        for (const auto& [key, value] : document.entries())
            readEntry(key.toString(), value);
    }

private:
    void readEntry(const QString& key, const Value& value)
    {
        const QHash<QString, QStringList*> lists = {{u"fixtures"_s, &m_settings.fixtureFolders},
                                                    {u"models"_s, &m_settings.modelFolders},
                                                    {u"schema"_s, &m_settings.schemaFiles},
                                                    {u"ignore"_s, &m_settings.ignored}};
        if (QStringList* paths = lists.value(key)) {
            for (const QString& path : value.toStrings())
                paths->append(QDir::cleanPath(path));
        } else if (key == u"encoding") {
            m_settings.encoding = value.toBytes();
        } else if (key == u"sets") {
            for (const auto& [set, choice] : value.entries()) {
                if (choice.isText())
                    m_settings.modelsOfSets.insert(set.toString(), choice.toString());
                else
                    m_settings.modelsOfSets.insert(set.toString(), choice[u"model"].toString());
            }
        } else if (key == u"associations") {
            m_settings.associations = value;
        } else if (key == u"selections") {
            readSelections(value);
        } else if (key == u"rules") {
            for (const auto& [rule, word] : value.entries())
                readSeverity(rule.toString(), word);
        } else if (key == u"baseline") {
            m_settings.baseline = QDir::cleanPath(value.toString());
        } else if (key == u"limits") {
            for (const auto& [name, bound] : value.entries())
                readLimit(name.toString(), bound.integer());
        } else if (key != u"version") {
            complainOfKey(key, lists.keys() << u"encoding"_s << u"sets"_s << u"associations"_s << u"limits"_s
                                            << u"selections"_s << u"rules"_s << u"baseline"_s);
        }
    }

    void readSelections(const Value& selections)
    {
        const QString form = Tr::tr(
            "A selection is a name with a list of sets and records, as in checkout: [products, \"orders:unpaid\"].");
        if (!selections.isNull() && !selections.is(Value::Kind::Map))
            return complain(u"selections"_s, form);
        for (const auto& [name, items] : selections.entries()) {
            if (items.toStrings().isEmpty() || items.is(Value::Kind::Map) ||
                std::ranges::any_of(items.items(), &Value::isCollection))
                complain(name.toString(), form);
            else
                m_settings.selections.insert(name.toString(), items.toStrings());
        }
    }

    void readSeverity(const QString& rule, const Value& word)
    {
        if (!ruleNames().contains(rule))
            return complain(
                rule, withSuggestion(Tr::tr("There is no rule \"%1\".").arg(rule), nearestWord(rule, ruleNames())));
        // YAML reads a bare off as false.
        if (word == Value(false) || word.toString() == u"off") {
            m_settings.severities.insert(rule, std::nullopt);
            return;
        }
        for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Note}) {
            if (word.toString() == nameOf(severity))
                m_settings.severities.insert(rule, severity);
        }
        if (!m_settings.severities.contains(rule))
            complain(rule, Tr::tr("One of: %1.").arg(u"error, warning, note, off"_s));
    }

    void readLimit(const QString& name, qint64 bound)
    {
        constexpr qint64 ample = qint64(1) << 40;
        Limits& limits = m_settings.limits;
        const QHash<QString, std::pair<qint64*, qint64>> known = {
            {u"file_megabytes"_s, {&limits.fileMegabytes, Limits::mostMegabytes}},
            {u"rendered_megabytes"_s, {&limits.renderedMegabytes, Limits::mostMegabytes}},
            {u"nesting"_s, {&limits.nesting, Limits::mostNesting}},
            {u"alias_values"_s, {&limits.aliasValues, ample}},
            {u"erb_megabytes"_s, {&limits.erbMegabytes, ample}},
            {u"erb_seconds"_s, {&limits.erbSeconds, secondsPerDay}}};
        const auto [limit, most] = known.value(name);
        if (!limit)
            complainOfKey(name, known.keys());
        else if (bound < 1 || bound > most)
            complain(name, Tr::tr("%1 must be a whole number from 1 to %2.").arg(name, QString::number(most)));
        else
            *limit = bound;
    }

    void complainOfKey(const QString& key, const QStringList& known)
    {
        complain(key, withSuggestion(Tr::tr("There is no setting \"%1\".").arg(key), nearestWord(key, known)));
    }

    void complain(const QString& key, const QString& message)
    {
        const qsizetype at = std::max<qsizetype>(m_source->text().indexOf(key + u':'), 0);
        m_settings.findings.append(
            {Severity::Error, Rule::Settings, m_source, Span::between(at, at + key.size()), message});
    }

    SourcePtr m_source;
    Settings& m_settings;
};

} // namespace

Settings Settings::read(const QString& root)
{
    Settings settings;
    if (!QDir(root).exists(fileName.toString()))
        return settings;
    const auto source = SourceFile::read(root, fileName.toString());
    if (!source) {
        settings.findings.append(Finding::fromError(Rule::Settings, source.error()));
        return settings;
    }
    const auto document = readYaml(Rendering(*source));
    if (document)
        SettingsReader(*source, settings).read(*document);
    else
        settings.findings.append(Finding::fromError(Rule::Settings, document.error()));
    return settings;
}

} // namespace fixtura
