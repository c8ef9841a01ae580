#pragma once

#include "core/base/value.h"

#include <optional>

namespace fixtura
{

/// What Ruby's YAML.dump gives, which is what Rails stores for a list or a mapping in a text column.
[[nodiscard]] QString dumpLikePsych(const Value& value);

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

} // namespace fixtura
