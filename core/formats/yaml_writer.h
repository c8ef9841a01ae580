#pragma once

#include "core/base/value.h"

/// All the YAML that Fixtura writes into files is spelt here.
namespace fixtura
{

enum class YamlContext { Block, Flow };

/// Whether Psych reads the text, written without quotes, back as that very text.
[[nodiscard]] bool isPlainSafe(const QString& text, YamlContext context = YamlContext::Block);

/// Whether the text survives as a `|` block.
[[nodiscard]] bool isBlockSafe(const QString& text);

/// One line of YAML that Psych reads back as the value. Text keeps the quote given, where that can hold it.
[[nodiscard]] QString inlineYaml(const Value& value, YamlContext context = YamlContext::Block, QChar quote = {});

/// A `|` block for text that isBlockSafe(), without a final line break.
[[nodiscard]] QString blockYaml(const QString& text, const QString& indentation, const QString& lineBreak);

/// Keeps text from becoming code when the file is rendered.
[[nodiscard]] QString escapeErb(QString text);

struct YamlField {
    QString key;
    Value value;
    /// YAML, which may hold ERB, to write in place of the value.
    QString verbatim;
    /// Each with its `#`.
    QStringList commentsAbove;
};

struct YamlRecord {
    QString label;
    QList<YamlField> fields;
    /// The label holds ERB, and is written as it is.
    bool labelIsVerbatim = false;
};

/// How the file that a record goes into sets its fields.
struct YamlLayout {
    QString indentation = u"  "_s;
    QString lineBreak = u"\n"_s;
    /// For lists and mappings.
    YamlContext structures = YamlContext::Block;
};

/// What follows the colon of a record's label.
[[nodiscard]] QString writeYamlFields(const QList<YamlField>& fields, const YamlLayout& layout);

/// A record of a fixture file as a person would write it, with quotes only where Psych needs them, block text for
/// several lines, and `<%` escaped. It ends in a line break.
[[nodiscard]] QString writeYamlRecord(const YamlRecord& record);

/// The records with a blank line between them.
[[nodiscard]] QString writeYamlRecords(const QList<YamlRecord>& records);

} // namespace fixtura
