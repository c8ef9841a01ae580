#include "core/formats/psych_dump.h"

#include "core/base/dates.h"
#include "core/formats/psych_scalar.h"

#include <QRegularExpression>

#include <yaml.h>

#include <algorithm>

namespace fixtura
{
namespace
{

/// Whether the text has a line break other than the one or two that it may end in.
bool hasInnerBreak(const QString& text)
{
    const qsizetype breaks = text.count(u'\n');
    if (text.endsWith(u"\n\n"))
        return breaks > 2;
    if (text.endsWith(u'\n'))
        return breaks > 1;
    return breaks > 0;
}

class PsychEmitter
{
public:
    PsychEmitter()
    {
        yaml_emitter_initialize(&m_emitter);
        yaml_emitter_set_unicode(&m_emitter, 1);
        yaml_emitter_set_indent(&m_emitter, 2);
        const auto append = [](void* output, unsigned char* bytes, size_t size) {
            static_cast<QByteArray*>(output)->append(reinterpret_cast<const char*>(bytes), qsizetype(size));
            return 1;
        };
        yaml_emitter_set_output(&m_emitter, append, &m_output);
    }
    ~PsychEmitter() { yaml_emitter_delete(&m_emitter); }
    Q_DISABLE_COPY_MOVE(PsychEmitter)

    QString dump(const Value& value)
    {
        send(yaml_stream_start_event_initialize(&m_event, YAML_UTF8_ENCODING));
        send(yaml_document_start_event_initialize(&m_event, nullptr, nullptr, nullptr, 0));
        write(value);
        send(yaml_document_end_event_initialize(&m_event, /*implicit=*/int(!value.isNull())));
        send(yaml_stream_end_event_initialize(&m_event));
        return QString::fromUtf8(m_output);
    }

private:
    static yaml_char_t* chars(QByteArray& bytes) { return reinterpret_cast<yaml_char_t*>(bytes.data()); }
    static yaml_char_t* tagOrNull(QByteArray& tag) { return tag.isEmpty() ? nullptr : chars(tag); }

    void send(int initialized)
    {
        if (initialized != 0)
            yaml_emitter_emit(&m_emitter, &m_event);
    }

    void write(const Value& value)
    {
        QByteArray tag = value.tag().toUtf8();
        if (value.isTaggedText())
            return writeScalar(value.entries()[0].second.toString(),
                               tag == "!ruby/regexp" ? YAML_ANY_SCALAR_STYLE : YAML_SINGLE_QUOTED_SCALAR_STYLE, tag);
        switch (value.kind()) {
        case Value::Kind::List:
            send(yaml_sequence_start_event_initialize(&m_event, nullptr, nullptr, 1, YAML_BLOCK_SEQUENCE_STYLE));
            for (const Value& item : value.items())
                write(item);
            return send(yaml_sequence_end_event_initialize(&m_event));
        case Value::Kind::Map:
            send(yaml_mapping_start_event_initialize(&m_event, nullptr, tagOrNull(tag), tag.isEmpty(),
                                                     YAML_BLOCK_MAPPING_STYLE));
            for (const auto& [key, item] : value.entries()) {
                write(key);
                write(item);
            }
            return send(yaml_mapping_end_event_initialize(&m_event));
        case Value::Kind::Binary:
            if (const QByteArray bytes = value.toBytes();
                std::ranges::any_of(bytes, [](char byte) { return uchar(byte) >= 0x80; }))
                return writeScalar(QString::fromLatin1(bytes.toBase64()), YAML_LITERAL_SCALAR_STYLE, "!binary");
            [[fallthrough]];
        case Value::Kind::Text: return writeText(value.toString());
        case Value::Kind::Time: {
            QString text = formatIso8601(value.time(), 9).replace(u'T', u' ');
            return writeScalar(text.insert(text.indexOf(u'.') + 10, u' '), YAML_ANY_SCALAR_STYLE);
        }
        default: return writeScalar(plainSpelling(value), YAML_ANY_SCALAR_STYLE);
        }
    }

    void writeText(const QString& text)
    {
        static const QRegularExpression startsOddly(uR"(^\W[^"]*$)"_s, QRegularExpression::UseUnicodePropertiesOption);
        static const QRegularExpression brokenOctal(u"^0[0-7]*[89]"_s);
        if (text == u"<<")
            writeScalar(text, YAML_SINGLE_QUOTED_SCALAR_STYLE, "tag:yaml.org,2002:str");
        else if (hasInnerBreak(text))
            writeScalar(text, YAML_LITERAL_SCALAR_STYLE);
        else if (text == u"y" || text == u"n" || startsOddly.match(text).hasMatch())
            writeScalar(text, YAML_DOUBLE_QUOTED_SCALAR_STYLE);
        else if (!readPlainScalar(text).isText() || brokenOctal.match(text).hasMatch())
            writeScalar(text, YAML_SINGLE_QUOTED_SCALAR_STYLE);
        else
            writeScalar(text, YAML_PLAIN_SCALAR_STYLE);
    }

    void writeScalar(const QString& text, yaml_scalar_style_t style, QByteArray tag = {})
    {
        QByteArray bytes = text.toUtf8();
        send(yaml_scalar_event_initialize(&m_event, nullptr, tagOrNull(tag), chars(bytes), int(bytes.size()),
                                          tag.isEmpty(), tag.isEmpty(), style));
    }

    yaml_emitter_t m_emitter{};
    yaml_event_t m_event{};
    QByteArray m_output;
};

} // namespace

QString dumpLikePsych(const Value& value)
{
    return PsychEmitter().dump(value);
}

} // namespace fixtura
