#pragma once

#include "core/source/text_edit.h"

namespace fixtura
{

/// What a find bar asks for.
struct TextSearch {
    /// Each match with its replacement. In a regular expression's, \1 is the first group and \n a line break.
    [[nodiscard]] Result<QList<TextEdit>> matchesIn(const SourceFile& source) const;

    QString text;
    QString replacement;
    bool matchesCase = false;
    bool isRegularExpression = false;
};

} // namespace fixtura
