#pragma once

#include <QString>

#include <utility>

namespace fixtura
{

/// A syntax error in libyaml's words, with offsets into the text.
struct YamlError {
    QString problem;
    int offset = 0;
    /// What it was reading, and where that starts.
    QString context;
    int contextOffset = 0;
};

/// The offset of the likely cause, and a message that names it.
[[nodiscard]] std::pair<int, QString> explainYamlError(QStringView text, const YamlError& error);

} // namespace fixtura
