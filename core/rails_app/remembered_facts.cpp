#include "core/rails_app/remembered_facts.h"

#include "core/base/json.h"
#include "core/base/logging.h"
#include "core/ruby/ruby_process.h"
#include "core/source/files.h"

#include <QDir>
#include <QProcessEnvironment>

namespace fixtura
{

namespace
{

Result<Value> readStoredFacts(const Result<QString>& path)
{
    FIXTURA_TRY(path);
    const auto bytes = readFile(*path);
    FIXTURA_TRY(bytes);
    return parseJson(*bytes);
}

Result<> writeStoredFacts(const Result<QString>& path, const Value& facts)
{
    FIXTURA_TRY(path);
    return writeFile(*path, toJson(facts).toUtf8(), FileAccess::OwnerOnly);
}

QString stampOfVariables()
{
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    // The shell changes these by itself.
    for (const QString& name : {u"_"_s, u"PWD"_s, u"OLDPWD"_s, u"SHLVL"_s})
        variables.remove(name);
    QStringList lines = variables.toStringList();
    lines.sort();
    return fingerprint(lines.join(QChar(0)));
}

} // namespace

RememberedFacts::RememberedFacts(QString root, const QString& command, const QStringList& inputs)
    : m_root(std::move(root)), m_name(fingerprint(m_root + u'\n' + command)),
      m_inputStamp(fingerprint(QString::fromUtf8(bridgeScript())) + stampOfVariables() + stampOf(inputs))
{
}

QString RememberedFacts::stampOf(const QStringList& paths) const
{
    QString stamps;
    for (const QString& path : paths)
        stamps += describeStamp(stampOfFile(QDir(m_root).filePath(path))) + u' ' + path + u'\n';
    return fingerprint(stamps);
}

Result<QString> RememberedFacts::path() const
{
    const auto folder = privateFolder(u"facts"_s);
    FIXTURA_TRY(folder);
    return QString(*folder + u'/' + m_name + u".json"_s);
}

void RememberedFacts::recall()
{
    const auto stored = readStoredFacts(path());
    if (!stored || (*stored)[u"version"].integer() != formatVersion ||
        (*stored)[u"inputs"].toString() != m_inputStamp) {
        qCDebug(factsLog) << "No facts are stored for the app's files as they are";
        return;
    }
    m_loadedStamp = stampOf((*stored)[u"description"][u"files"].toStrings());
    if ((*stored)[u"loaded"].toString() != m_loadedStamp) {
        qCDebug(factsLog) << "A file that Rails had loaded has changed";
        return;
    }
    m_description = (*stored)[u"description"];
    for (const Value& pair : (*stored)[u"answers"].items()) {
        if (pair.items().size() == 2)
            m_answers.insert(pair.items()[0], pair.items()[1]);
    }
}

void RememberedFacts::remember(const Value& description)
{
    m_description = description;
    m_loadedStamp = stampOf(description[u"files"].toStrings());
    m_answers.clear();
    store();
}

void RememberedFacts::store() const
{
    if (m_description[u"files"].isNull()) {
        qCDebug(factsLog) << "Nothing tells which files this Rails has read, so its facts are not stored";
        return;
    }
    Value::List answers;
    for (auto answer = m_answers.cbegin(); answer != m_answers.cend(); ++answer)
        answers.emplace_back(Value::List{answer.key(), *answer});
    const Value stored = Value::Map{{u"version"_s, formatVersion},
                                    {u"inputs"_s, m_inputStamp},
                                    {u"loaded"_s, m_loadedStamp},
                                    {u"description"_s, m_description},
                                    {u"answers"_s, answers}};
    if (const auto written = writeStoredFacts(path(), stored); !written)
        qCDebug(factsLog).noquote() << written.error().toString();
}

} // namespace fixtura
