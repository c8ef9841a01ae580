#include "core/formats/yaml_writer.h"

#include "core/formats/yaml_text.h"

#include <QUuid>

#include <yaml-cpp/emitter.h>

#include <algorithm>

namespace fixtura
{
namespace
{

/// yaml-cpp lays out the record. What it cannot spell for Psych (`|-`, tags, ERB, some escapes) goes in as a
/// placeholder, which is replaced afterwards.
class RecordWriter
{
public:
    QString write(const YamlRecord& record)
    {
        m_yaml << YAML::BeginMap << YAML::Key;
        if (record.labelIsVerbatim)
            writeVerbatim(record.label);
        else
            writeText(record.label, false);
        m_yaml << YAML::Value << (record.fields.isEmpty() ? YAML::Flow : YAML::Block) << YAML::BeginMap;
        for (const YamlField& field : record.fields) {
            m_yaml << YAML::Key;
            writeText(field.key, false);
            m_yaml << YAML::Value;
            if (field.verbatim.isEmpty())
                writeValue(field.value, true);
            else
                writeVerbatim(field.verbatim);
        }
        m_yaml << YAML::EndMap << YAML::EndMap;

        const QStringList parts = escapeErb(QString::fromUtf8(m_yaml.c_str())).split(placeholder());
        QString text = parts.first();
        for (qsizetype index = 1; index < parts.size(); ++index)
            text += m_verbatim.value(index - 1) + parts[index];
        return text + u'\n';
    }

private:
    static const QString& placeholder()
    {
        static const QString text = u'x' + QUuid::createUuid().toString(QUuid::Id128);
        return text;
    }

    void writeVerbatim(const QString& yaml)
    {
        m_verbatim.append(yaml);
        m_yaml << placeholder().toStdString();
    }

    void writeText(const QString& text, bool mayBeBlock)
    {
        const auto isUnusual = [](QChar c) {
            return (!c.isPrint() && c != u'\n' && c != u'\t') || c == QChar::LineSeparator ||
                   c == QChar::ParagraphSeparator;
        };
        if (mayBeBlock && isBlockSafe(text))
            writeVerbatim(escapeErb(blockYaml(text, u"    "_s, u"\n"_s)));
        else if (text == u"<<")
            writeVerbatim(u"!!str \"<<\""_s);
        else if (std::ranges::any_of(text, isUnusual))
            writeVerbatim(escapeErb(inlineYaml(text)));
        else if (isPlainSafe(text))
            m_yaml << text.toStdString();
        else
            m_yaml << YAML::DoubleQuoted << text.toStdString();
    }

    void writeValue(const Value& value, bool mayBeBlock)
    {
        if (value.isText())
            return writeText(value.toString(), mayBeBlock);
        if ((value.items().empty() && value.entries().empty()) || !value.tag().isEmpty())
            return writeVerbatim(escapeErb(inlineYaml(value)));
        m_yaml << (value.is(Value::Kind::List) ? YAML::BeginSeq : YAML::BeginMap);
        for (const Value& item : value.items())
            writeValue(item, false);
        for (const auto& [key, item] : value.entries()) {
            writeValue(key, false);
            writeValue(item, false);
        }
        m_yaml << (value.is(Value::Kind::List) ? YAML::EndSeq : YAML::EndMap);
    }

    YAML::Emitter m_yaml;
    QStringList m_verbatim;
};

} // namespace

QString writeYamlRecord(const YamlRecord& record)
{
    return RecordWriter().write(record);
}

QString writeYamlRecords(const QList<YamlRecord>& records)
{
    QStringList texts;
    for (const YamlRecord& record : records)
        texts.append(writeYamlRecord(record));
    return texts.join(u'\n');
}

} // namespace fixtura
